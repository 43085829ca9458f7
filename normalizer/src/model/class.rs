//! Word classes, which let context speak for words that the training text seldom shows.

use bytemuck::{Pod, Zeroable};
use tamiz_analyzer::Reading;
use tamiz_pack::stable_hash;

use crate::sketch::mix;

const PARTS_OF_SPEECH: [&str; 15] =
    ["X", "PROPN", "PUNCT", "NUM", "NOUN", "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "PRON", "SCONJ", "VERB"];
const FINITE: u16 = PARTS_OF_SPEECH.len() as u16;
const SUBORDINATOR: u16 = 13;
const DETAIL_BITS: u16 = 12;
/// A second part of speech belongs to the class if it costs at most this much more than the first.
const NEARLY_AS_LIKELY: f32 = 2.5;

/// A part of speech, with finite verbs set apart, and a hash of the features.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default, Pod, Zeroable)]
#[repr(transparent)]
pub struct Class(pub u16);

impl Class {
    /// How many values [`Self::detail`] has.
    pub const DETAILS: u16 = 1 << DETAIL_BITS;
    pub const UNKNOWN: Self = Self(0);
    pub const NAME: Self = Self(1 << DETAIL_BITS);
    pub const PUNCTUATION: Self = Self(2 << DETAIL_BITS);
    pub const NUMBER: Self = Self(3 << DETAIL_BITS);

    /// The class of a word with these readings, cheapest first.
    pub fn of(readings: &[Reading]) -> Self {
        let tag = |reading: &Reading| reading.words.first().map(|word| word.tag.clone());
        let Some((best, main)) = readings.first().and_then(|best| Some((best, tag(best)?))) else {
            return Self::UNKNOWN;
        };
        let likely = readings.iter().filter(|reading| reading.cost <= best.cost + NEARLY_AS_LIKELY);
        let may_subordinate = likely.clone().filter_map(tag).any(|other| other.upos() == "SCONJ");
        let second = likely.filter_map(tag).find(|other| other.upos() != main.upos());
        let detail = mix(stable_hash(main.feats()), stable_hash(second.as_ref().map_or("", |tag| tag.upos())));
        let detail = mix(mix(detail, stable_hash(main.upos())), best.words.len() > 1) as u16 >> (16 - DETAIL_BITS);
        match PARTS_OF_SPEECH.iter().position(|&name| name == main.upos()) {
            _ if main.feats().contains("VerbForm=Fin") => Self(FINITE << DETAIL_BITS | detail),
            _ if may_subordinate => Self(SUBORDINATOR << DETAIL_BITS | detail),
            Some(1) => Self::NAME,
            part => Self((part.unwrap_or(0) as u16) << DETAIL_BITS | detail),
        }
    }

    /// The part of speech alone.
    pub fn coarse(self) -> u16 {
        self.0 >> DETAIL_BITS
    }

    /// The hash of its features.
    pub fn detail(self) -> u16 {
        self.0 % Self::DETAILS
    }

    /// Whether it is a noun or a name.
    #[cfg(feature = "train")]
    pub fn is_nominal(self) -> bool {
        matches!(PARTS_OF_SPEECH.get(usize::from(self.coarse())), Some(&("NOUN" | "PROPN")))
    }

    /// Whether it is a function word's.
    #[cfg(feature = "train")]
    pub fn is_closed(self) -> bool {
        matches!(PARTS_OF_SPEECH.get(usize::from(self.coarse())), Some(&("ADP" | "CCONJ" | "DET" | "PRON")))
    }

    pub fn may_subordinate(self) -> bool {
        self.coarse() == SUBORDINATOR
    }

    pub fn is_finite_verb(self) -> bool {
        self.coarse() == FINITE
    }
}
