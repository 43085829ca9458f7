//! Five-bit codes for the letters of bare spellings.

use compact_str::CompactString;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

/// A word in codes, with an [`EDGE`] at each end.
pub type Codes = SmallVec<[u8; 24]>;

/// The code of the start and of the end of a word.
pub const EDGE: u8 = 0;
/// The code of every letter that has none of its own. No listed word has it.
pub const STRANGE: u8 = 31;

/// Up to 30 letters.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Alphabet(Vec<char>);

impl Alphabet {
    /// The first letters that fit.
    pub fn new(letters: impl IntoIterator<Item = char>) -> Self {
        let mut distinct = Vec::new();
        for letter in letters {
            if !distinct.contains(&letter) && distinct.len() < usize::from(STRANGE - 1) {
                distinct.push(letter);
            }
        }
        Self(distinct)
    }

    pub fn letters(&self) -> &[char] {
        &self.0
    }

    /// `^` and `$` stand for the edges.
    pub fn code(&self, letter: char) -> u8 {
        match self.0.iter().position(|&other| other == letter) {
            Some(at) => at as u8 + 1,
            None if matches!(letter, '^' | '$') => EDGE,
            None => STRANGE,
        }
    }

    /// The codes of a bare word.
    pub fn codes(&self, word: &str) -> Codes {
        let letters =
            word.chars().map(|letter| Some(self.code(letter)).filter(|&code| code != EDGE).unwrap_or(STRANGE));
        [EDGE].into_iter().chain(letters).chain([EDGE]).collect()
    }

    /// The letters that have these codes.
    pub fn decode(&self, codes: &[u8]) -> CompactString {
        codes.iter().filter_map(|&code| self.letter(code)).collect()
    }

    #[inline]
    pub fn letter(&self, code: u8) -> Option<char> {
        self.0.get(usize::from(code).checked_sub(1)?).copied()
    }

    /// The codes of a bare word, if each of its letters has one.
    pub fn encode(&self, word: &str) -> Option<Codes> {
        Some(self.codes(word)).filter(|codes| !codes.contains(&STRANGE))
    }
}
