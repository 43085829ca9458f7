//! What the ranker is told. Stored weights go by this order, so a new feature is added at the end.

macro_rules! features {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Feature { $($(#[$doc])* $name),* }

        impl Feature {
            pub const NAMES: &[&str] = &[$(stringify!($name)),*];
        }
    };
}

features! {
    Bias,

    // The word as typed.
    Known,
    Name,
    Derived,
    Foreign,
    Unknown,
    /// Its cost as a known word, a name or a derived word.
    TypedCost,
    /// How often the language's texts have it, right or wrong.
    SeenAtHome,
    /// How often another language has it.
    SeenAbroad,
    /// How unlike the language's words it is spelled.
    Oddness,
    /// How much better another language explains its spelling.
    Exotic,
    OneLetter,
    TwoLetters,
    ThreeLetters,
    Length,
    NoVowels,
    Stretched,
    HasMarks,
    HasDigits,
    /// How often labelled messages left it, and how often they changed it.
    TimesLeft,
    TimesChanged,
    InChatTable,
    /// The chat table allows it to stand.
    MayStand,
    /// Edited text has it, though the dictionary does not.
    Attested,

    // The candidate.
    OnlyMarks,
    FromChat,
    ChatRank,
    TimesSeen,
    ShareSeen,
    Searched,
    Unstretched,
    Split,
    Merged,
    /// The token that it takes in is no word.
    MergesNonWord,
    FromDigits,
    Laughter,
    /// The dictionary offers it, and the word list lacks it.
    Unlisted,
    Edits,
    EditsPerLetter,
    /// How far its edits and cost fall behind the best candidate's.
    Behind,
    /// How far the best candidate is ahead of the next.
    Ahead,
    MissingMarks,
    MissingKeyedMarks,
    StrayMarks,
    Cost,
    /// How much more frequent it is than the typed word.
    Gain,
    /// How much more often texts have its very spelling, marks and all.
    SpellingGain,
    MeantName,
    MeantAttested,
    MoreWords,
    /// The weakest link between its words.
    InnerLink,
    SoundsAlike,
    SoundDistance,
    Distance,
    SameStart,
    SameEnd,
    SameConsonants,
    /// The share of its letters with which the typed word starts too.
    SharedStart,
    Longer,
    Shorter,

    // The place of the word.
    StartsClause,
    EndsClause,
    MentionAfter,
    CapitalAtStart,
    CapitalInside,
    Acronym,
    CapitalsNear,
    NumberBefore,
    NumberAfter,
    /// It touches a hyphen, a sign or a digit.
    Glued,
    Quoted,
    ForeignNear,
    UnknownNear,
    Question,

    // The rest of the sentence.
    KeepKnown,
    OneMarked,
    SeveralMarked,
    OneUnmarked,
    SeveralUnmarked,
    /// Another word has an accented letter that has a key, or lacks one.
    Keyed,
    Unkeyed,
    OneChatty,
    SeveralChatty,
    ForeignShare,
    /// It does not start with a capital.
    Uncapitalized,
    Unpunctuated,
    Shouted,
    Words,

    // The candidate in its place.
    /// How well its marks fit.
    Fit,
    /// How much better they fit than those that were typed.
    FitGain,
    FitGainSign,
    /// How much better it goes with each neighbour than the typed word does.
    LinkBefore,
    LinkAfter,

    /// The typed word has marks and the candidate has none, although few people type one for no reason.
    DropsMarks,
    /// It has the marks on the same letters, but other ones: `quedò`.
    OtherMarks,
}

/// Takes features one at a time.
pub trait Sink {
    fn add(&mut self, feature: Feature, value: f32);

    #[inline]
    fn put(&mut self, feature: Feature, value: f32) {
        if value != 0.0 {
            self.add(feature, value);
        }
    }

    #[inline]
    fn flag(&mut self, feature: Feature, holds: bool) {
        if holds {
            self.add(feature, 1.0);
        }
    }
}
