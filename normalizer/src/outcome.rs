//! What the normalizer says of a sentence.

use std::ops::Range;

use compact_str::CompactString;

/// The decisions on one sentence. A token that is in neither list is right as it stands, or is no word.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Outcome {
    /// The repairs, in order.
    pub changes: Vec<Change>,
    /// The doubtful words that were left alone, in order.
    pub kept: Vec<Kept>,
    /// Whether the region, or a word that can only be a regional form, calls for regional readings.
    pub is_regional: bool,
}

impl Outcome {
    pub(crate) fn clear(&mut self) {
        self.changes.clear();
        self.kept.clear();
        self.is_regional = false;
    }
}

/// A repair.
#[derive(Debug, Clone, PartialEq)]
pub struct Change {
    /// The tokens that it replaces: one, or two for a word that was split apart.
    pub tokens: Range<usize>,
    /// The standard spelling, in the letter case of the tokens. Several words are separated by spaces.
    pub text: CompactString,
    /// The probability that it is right.
    pub confidence: f32,
    /// The runners-up, best first. One may be the text as typed.
    pub alternatives: Vec<Suggestion>,
}

/// A spelling that the writer may have meant.
#[derive(Debug, Clone, PartialEq)]
pub struct Suggestion {
    /// The spelling.
    pub text: CompactString,
    /// Its probability.
    pub confidence: f32,
}

/// A word that might have been changed and was not.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Kept {
    /// Its place among the tokens.
    pub token: usize,
    /// What it is taken for.
    pub standing: Standing,
    /// The probability that leaving it is right.
    pub confidence: f32,
}

/// What a word is, as it was typed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Standing {
    /// A form of a listed word.
    Known,
    /// A name that the language's texts attest.
    Name,
    /// Well formed from known parts.
    Derived,
    /// A word of another language.
    Foreign,
    /// None of those.
    Unknown,
}
