//! Written stress. A derived word has one accent at most, and its last part decides where.

use compact_str::CompactString;
use unicode_normalization::char::{compose, decompose_canonical};

use super::source::Spelling;

const ACUTE: char = '\u{301}';

/// A word without acute accents. Other marks stay.
pub(crate) fn unstressed(word: &str) -> CompactString {
    if word.is_ascii() {
        return word.into();
    }
    let plain = |letter: char| {
        if letter.is_ascii() {
            return letter;
        }
        let (mut base, mut last) = (None, letter);
        decompose_canonical(letter, |part| (base, last) = (base.or(Some(part)), part));
        base.filter(|_| last == ACUTE).unwrap_or(letter)
    };
    word.chars().map(plain).collect()
}

impl Spelling {
    pub fn is_vowel(&self, letter: char) -> bool {
        self.vowels.contains(letter)
    }

    /// Joins an unstressed trunk and the form of a final or a suffix.
    pub fn join(&self, trunk: &str, form: &str) -> CompactString {
        let Some(ending) = form.strip_prefix('\'') else { return [trunk, form].into_iter().collect() };
        // Two vowels that meet make one syllable, which is stressed with no accent: ecoico.
        let meets = trunk.ends_with(|c| self.is_vowel(c)) && ending.starts_with(|c| self.is_vowel(c));
        let stressed = self.last_nucleus(trunk).filter(|_| !meets);
        let accented = |(at, letter)| compose(letter, ACUTE).filter(|_| Some(at) == stressed).unwrap_or(letter);
        trunk.char_indices().map(accented).chain(ending.chars()).collect()
    }

    /// Where the vowel is that carries the last syllable.
    fn last_nucleus(&self, trunk: &str) -> Option<usize> {
        let letters = trunk.char_indices().rev().skip_while(|&(_, letter)| !self.is_vowel(letter));
        let mut vowels = letters.take_while(|&(_, letter)| self.is_vowel(letter));
        let strong = vowels.clone().find(|&(_, vowel)| !self.weak_vowels.contains(vowel));
        strong.or_else(|| vowels.next()).map(|(at, _)| at)
    }
}
