use std::fmt;
use std::ops::Range;

use compact_str::CompactString;

use super::Place;

/// A text and the changes that mend it. It displays as the mended text.
#[derive(Debug, Clone)]
pub struct Normalized<'t> {
    pub(crate) original: &'t str,
    pub(crate) changes: Vec<Change<'t>>,
}

impl<'t> Normalized<'t> {
    /// The text as it was typed.
    pub fn original(&self) -> &'t str {
        self.original
    }

    /// The changes, in order. They never overlap, and nothing outside them differs.
    pub fn changes(&self) -> &[Change<'t>] {
        &self.changes
    }
}

impl fmt::Display for Normalized<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut written = 0;
        for change in &self.changes {
            out.write_str(&self.original[written..change.bytes().start])?;
            out.write_str(change.norm())?;
            written = change.bytes().end;
        }
        out.write_str(&self.original[written..])
    }
}

/// One repair.
#[derive(Debug, Clone)]
pub struct Change<'t> {
    pub(crate) place: Place<'t>,
    pub(crate) norm: CompactString,
    pub(crate) confidence: f32,
    pub(crate) alternatives: Vec<String>,
}

impl<'t> Change<'t> {
    /// What was typed.
    pub fn text(&self) -> &'t str {
        self.place.text
    }

    /// Where that is in the input, in UTF-8 bytes.
    pub fn bytes(&self) -> Range<usize> {
        self.place.bytes()
    }

    /// Where that is in the input, in code points.
    pub fn chars(&self) -> Range<usize> {
        self.place.chars()
    }

    /// What replaces it.
    pub fn norm(&self) -> &str {
        &self.norm
    }

    /// The probability that the replacement is right.
    pub fn confidence(&self) -> f32 {
        self.confidence
    }

    /// Other spellings that may have been meant, best first.
    pub fn alternatives(&self) -> &[String] {
        &self.alternatives
    }
}
