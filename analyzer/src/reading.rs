//! Readings: what an analysis means, as lemmas and tags.

use compact_str::CompactString;
use smallvec::SmallVec;

use crate::Tag;

/// One way to understand a token, out of context.
#[derive(Debug, Clone, PartialEq)]
pub struct Reading {
    /// How it was found.
    pub origin: Origin,
    /// The standard spelling, in the letter case of the token. It differs from the token only in accents.
    pub spelling: CompactString,
    /// How unlikely it is: the negative natural logarithm of its share of running text. Known, derived, corrected and
    /// guessed readings all compete on this scale.
    pub cost: f32,
    /// The syntactic words: one, or several for a contraction or a verb with clitics.
    pub words: SmallVec<[Word; 1]>,
    /// The parts of the first word, if it is derived, or is listed and as transparent.
    pub morphs: Vec<Morph>,
    /// The usage labels of its stem and affixes, separated by spaces: `informal`, `rare`.
    pub usage: CompactString,
}

impl Reading {
    /// Whether it has a usage label.
    pub fn has_usage(&self, label: &str) -> bool {
        self.usage.split(' ').any(|own| own == label)
    }
}

/// Sorts the readings from `first` on, cheapest first, and keeps one of those that say the same.
pub(crate) fn settle(readings: &mut Vec<Reading>, first: usize) {
    readings[first..].sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut kept = first;
    for at in first..readings.len() {
        let is_same = |other: &Reading| other.words == readings[at].words && other.spelling == readings[at].spelling;
        if !readings[first..kept].iter().any(is_same) {
            readings.swap(kept, at);
            kept += 1;
        }
    }
    readings.truncate(kept);
}

/// How a reading was found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Origin {
    /// An inflection of a listed lemma.
    Known,
    /// Productive affixes or combining forms around a known base.
    Derived,
    /// From the ending alone.
    Guessed,
}

/// A syntactic word.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Word {
    /// Its spelling when it stands alone: `da` in `dámelo`.
    pub form: CompactString,
    /// Its dictionary form.
    pub lemma: CompactString,
    /// Its part of speech and features.
    pub tag: Tag,
}

/// A part of a derived word.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Morph {
    /// The part as it is spelled in the word.
    pub text: CompactString,
    /// What it does there.
    pub role: MorphRole,
    /// What it means, in a word or two of English. Empty for a listed base.
    pub gloss: CompactString,
}

/// What a part does in a derived word.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum MorphRole {
    /// A productive prefix.
    Prefix,
    /// A Greek or Latin combining form.
    Root,
    /// A listed word.
    Base,
    /// A productive suffix.
    Suffix,
}
