//! What the scorers are told of a candidate. Stored weights go by this order, so a new feature is added at the end.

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
    /// No feature: its row weighs the hidden units.
    Output,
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
    /// It is alone between quotation marks.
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

    /// The share that the candidate's marks have among the spellings of its letters, and how much more that is than
    /// the share of those typed.
    Fit,
    FitGain,
    /// How much less it costs than the typed word.
    PriorGain,
    /// No features: their rows give the weights of the network's evidence and of the bigrams'.
    NetworkWeight,
    BigramWeight,
    /// The typed word has marks and the candidate has none, although few people type one for no reason.
    DropsMarks,
    /// It has the marks on the same letters, but other ones: `quedò`.
    OtherMarks,

    // Only the error model has the rest.
    /// The typed word is a word too, and sounds the same or is one slip away.
    Homophone,
    RealWordSlip,
    /// The chat table does not let the typed word stand.
    Abbreviation,
    Hyphenated,
    OptionalMarks,
    TypedRegional,
    MeantRegional,
    /// The caller's region, or another word of the sentence, calls for regional forms.
    Regional,
    OneMisspelled,
    SeveralMisspelled,
    OpeningMark,
    FinalStop,
    UnaccentedProse,
    /// It has a mention, a hashtag or a link. More of the unknown words of such posts are names and slang.
    Post,
}

/// The features of a candidate that are not zero.
#[derive(Debug, Clone, Default)]
pub struct Features(pub Vec<(Feature, f32)>);

impl Features {
    #[inline]
    pub fn put(&mut self, feature: Feature, value: f32) {
        if value != 0.0 {
            self.0.push((feature, value));
        }
    }

    #[inline]
    pub fn flag(&mut self, feature: Feature, holds: bool) {
        self.put(feature, f32::from(holds));
    }
}
