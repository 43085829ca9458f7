//! How carefully a sentence was written, which says how far to trust each word of it.

use tamiz_lexer::Kind;

use crate::Standing;
use crate::candidates::reader::Word;
use crate::candidates::set::Fault;
use crate::model::features::{Feature, Features};
use crate::model::term::Punctuation;
use crate::spelling::Case;

/// Shorter sentences are not taken for formal prose.
const FORMAL_WORDS: usize = 10;

/// How many words are of each sort.
#[derive(Default)]
struct Counts {
    words: usize,
    marked: usize,
    unmarked: usize,
    keyed: usize,
    unkeyed: usize,
    chatty: usize,
    misspelled: usize,
    foreign: usize,
    regional: usize,
    lower: usize,
    upper: usize,
}

impl Counts {
    #[inline]
    fn add(&mut self, word: &Word) {
        self.words += 1;
        self.marked += usize::from(word.is_marked);
        self.unmarked += usize::from(matches!(word.fault, Some(Fault::Unmarked | Fault::Unkeyed)));
        self.keyed += usize::from(word.is_keyed);
        self.unkeyed += usize::from(word.fault == Some(Fault::Unkeyed));
        self.chatty += usize::from(word.fault == Some(Fault::Chatty));
        self.misspelled += usize::from(word.fault == Some(Fault::Slip));
        self.foreign += usize::from(word.standing == Standing::Foreign);
        self.regional += usize::from(word.is_regional);
        self.lower += usize::from(word.case == Case::Lower);
        self.upper += usize::from(word.case == Case::Upper);
    }
}

#[derive(Default)]
pub struct Care {
    counts: Counts,
    starts_lower: bool,
    is_punctuated: bool,
    has_opening_mark: bool,
    has_stop: bool,
    asks: bool,
    is_post: bool,
    /// Whether the caller's region prefers regional forms.
    in_region: bool,
}

impl Care {
    pub fn new(in_region: bool) -> Self {
        Self { in_region, ..Self::default() }
    }

    #[inline]
    pub fn add_word(&mut self, word: &Word) {
        self.starts_lower |= self.counts.words == 0 && word.case == Case::Lower;
        self.counts.add(word);
    }

    /// Counts a token that is no word.
    pub fn add_other(&mut self, kind: Kind, punctuation: Punctuation) {
        self.is_post |= matches!(kind, Kind::Mention | Kind::Hashtag | Kind::Url);
        self.is_punctuated |= punctuation.ends_clause() && punctuation != Punctuation::Boundary;
        self.has_opening_mark |= punctuation == Punctuation::Opening;
        self.has_stop |= punctuation == Punctuation::Stop;
        self.asks |= punctuation == Punctuation::Question;
    }

    /// Whether the sentence is written in capitals.
    pub fn is_shouted(&self) -> bool {
        self.counts.upper > self.counts.lower && self.counts.upper * 2 >= self.counts.words
    }

    /// Whether its letter case can be trusted.
    pub fn is_cased(&self) -> bool {
        !self.starts_lower && !self.is_shouted()
    }

    /// Whether the region or one of its words calls for regional forms.
    pub fn is_regional(&self) -> bool {
        self.in_region || self.counts.regional > 0
    }

    /// Whether it is long, capitalized and punctuated, with no sign of chat, and has lost every accent.
    pub fn is_unaccented_prose(&self) -> bool {
        let Counts { words, marked, unmarked, chatty, .. } = self.counts;
        words >= FORMAL_WORDS && marked + chatty == 0 && unmarked > 0 && !self.starts_lower && self.is_punctuated
    }

    /// The features of the sentence apart from one of its words, which is no evidence about itself.
    pub fn describe(&self, word: &Word, out: &mut Features) {
        let (all, mut own) = (&self.counts, Counts::default());
        own.add(word);
        let mut some = |count: usize, one, several| {
            out.flag(one, count >= 1);
            out.flag(several, count >= 2);
        };
        some(all.marked - own.marked, Feature::OneMarked, Feature::SeveralMarked);
        some(all.unmarked - own.unmarked, Feature::OneUnmarked, Feature::SeveralUnmarked);
        some(all.chatty - own.chatty, Feature::OneChatty, Feature::SeveralChatty);
        some(all.misspelled - own.misspelled, Feature::OneMisspelled, Feature::SeveralMisspelled);
        out.flag(Feature::Keyed, all.keyed > 0);
        out.flag(Feature::Unkeyed, all.unkeyed > own.unkeyed);
        out.flag(Feature::Regional, self.in_region || all.regional > own.regional);
        out.put(Feature::ForeignShare, 3.0 * (all.foreign - own.foreign) as f32 / all.words as f32);
        out.flag(Feature::Uncapitalized, self.starts_lower);
        out.flag(Feature::Unpunctuated, !self.is_punctuated);
        out.flag(Feature::OpeningMark, self.has_opening_mark);
        out.flag(Feature::FinalStop, self.has_stop);
        out.flag(Feature::UnaccentedProse, self.is_unaccented_prose());
        out.flag(Feature::Post, self.is_post);
        out.flag(Feature::Question, self.asks);
        out.flag(Feature::Shouted, self.is_shouted());
        out.put(Feature::Words, (all.words.min(40) as f32 / 10.0).sqrt() - 1.0);
    }
}
