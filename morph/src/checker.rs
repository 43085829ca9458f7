//! Checking and analysing running text, in which a few thousand words make most of the whole.

use std::ops::Range;

use crate::{Affix, AffixId, Affixes, Analysis, Dictionary, Form, Mode, StemId};

/// Few enough that the verdicts leave the processor's cache to the dictionary.
const VERDICT_BITS: u32 = 13;
const ANALYSIS_BITS: u32 = 15;
/// A key holds a word of up to this many bytes, and a byte for its length and its verdict.
const MAX_REMEMBERED: usize = 15;
const CORRECT: u128 = 1 << 127;
/// How many forms are remembered before all are forgotten.
const MAX_FORMS: usize = 1 << 16;
const NO_AFFIX: u32 = u32::MAX;

/// Gives the answers of a [`Dictionary`], and remembers the recent ones in under three megabytes. One for each thread.
pub struct Checker {
    dictionary: Dictionary,
    verdicts: Vec<u128>,
    /// A key, and the word's stretch of `forms`. Empty until the first analysis.
    analyses: Vec<(u128, Range<usize>)>,
    /// The numbers of a stem and of its three affixes.
    forms: Vec<[u32; 4]>,
}

impl Checker {
    /// A checker that has seen no word yet.
    pub fn new(dictionary: Dictionary) -> Self {
        Self { dictionary, verdicts: vec![0; 1 << VERDICT_BITS], analyses: Vec::new(), forms: Vec::new() }
    }

    /// As [`Dictionary::check`].
    #[inline]
    pub fn check(&mut self, word: &str) -> bool {
        let Some(key) = packed(word.as_bytes()) else { return self.dictionary.check(word) };
        let slot = &mut self.verdicts[place(key, VERDICT_BITS)];
        if *slot & !CORRECT != key {
            *slot = if self.dictionary.check(word) { key | CORRECT } else { key };
        }
        *slot & CORRECT != 0
    }

    /// As [`Dictionary::analyze`] with [`Mode::SimpleFirst`].
    #[inline]
    pub fn analyze(&mut self, word: &str, mut visit: impl FnMut(&Analysis)) {
        let Some(key) = packed(word.as_bytes()) else { return self.dictionary.analyze(word, Mode::SimpleFirst, visit) };
        let Some((_, stretch)) = self.analyses.get(place(key, ANALYSIS_BITS)).filter(|slot| slot.0 == key) else {
            return self.analyze_anew(word, key, &mut visit);
        };
        for &[stem, inner, outer, opposite] in &self.forms[stretch.clone()] {
            let [inner, outer, opposite] = [inner, outer, opposite].map(|id| self.dictionary.affix(AffixId(id)));
            if let Some(stem) = self.dictionary.stem(StemId(stem)) {
                visit(&Form { stem, affixes: Affixes { inner, outer, opposite } }.into());
            }
        }
    }

    fn analyze_anew(&mut self, word: &str, key: u128, visit: &mut dyn FnMut(&Analysis)) {
        if self.analyses.is_empty() || self.forms.len() >= MAX_FORMS {
            self.analyses.clear();
            self.analyses.resize(1 << ANALYSIS_BITS, (0, 0..0));
            self.forms.clear();
        }
        let (start, mut is_simple) = (self.forms.len(), true);
        self.dictionary.analyze(word, Mode::SimpleFirst, |analysis| {
            let Form { stem, affixes: Affixes { inner, outer, opposite } } = analysis.head;
            let number = |affix: Option<Affix>| affix.map_or(NO_AFFIX, |affix| affix.id().0);
            self.forms.push([stem.id().0, number(inner), number(outer), number(opposite)]);
            is_simple &= !analysis.is_compound();
            visit(analysis);
        });
        match is_simple {
            true => self.analyses[place(key, ANALYSIS_BITS)] = (key, start..self.forms.len()),
            false => self.forms.truncate(start),
        }
    }
}

#[inline]
fn place(key: u128, bits: u32) -> usize {
    let folded = key as u64 ^ ((key >> 64) as u64).wrapping_mul(0xD6E8_FEB8_6659_FD93);
    (folded.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - bits)) as usize
}

/// A short word and its length as one number, which is never 0. Two loads that may overlap take any length.
#[inline]
fn packed(word: &[u8]) -> Option<u128> {
    let letters = match word.len() {
        length @ 1..4 => u128::from(u32::from_le_bytes([word[0], word[length / 2], word[length - 1], 0])),
        4..8 => {
            u128::from(u32::from_le_bytes(*word.first_chunk()?))
                | u128::from(u32::from_le_bytes(*word.last_chunk()?)) << 32
        }
        8..=MAX_REMEMBERED => {
            u128::from(u64::from_le_bytes(*word.first_chunk()?))
                | u128::from(u64::from_le_bytes(*word.last_chunk()?) >> 8) << 64
        }
        _ => return None,
    };
    Some(letters | (word.len() as u128) << 120)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_that_differ_in_any_one_byte_or_in_length_have_different_keys() {
        let mut keys = std::collections::HashSet::new();
        for length in 1..=MAX_REMEMBERED {
            for changed in 0..=length {
                let word: Vec<u8> = (0..length).map(|at| if at == changed { 0xFF } else { 0 }).collect();
                let key = packed(&word).unwrap();
                assert!(key != 0 && key & CORRECT == 0 && keys.insert(key), "{word:?}");
            }
        }
    }
}
