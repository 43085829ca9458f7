//! The hash by which a word is looked up. It ignores case and marks, and that of two words joined costs nothing more.

use tamiz_pack::Array;

use crate::sketch::mix;
use crate::spelling::base_letter;

const BASE: u64 = 0x2545_f491_4f6c_dd1d;

/// Of [`BASE`], up to the length of nearly any word.
static POWERS: [u64; 32] = {
    let (mut powers, mut at) = ([1; 32], 1);
    while at < powers.len() {
        powers[at] = BASE.wrapping_mul(powers[at - 1]);
        at += 1;
    }
    powers
};

/// A polynomial in the letters of a bare spelling. Stored tables depend on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Key {
    sum: u64,
    power: u64,
}

impl Key {
    const EMPTY: Self = Self { sum: 0, power: 1 };

    /// The key of a lower-case word.
    pub fn of(word: &str) -> Self {
        word.chars().filter(|&c| c != '\'').fold(Self::EMPTY, |key, letter| key.then(base_letter(letter).into()))
    }

    /// The key of a word, not overlong, of unaccented lower-case letters, but for the first, which may be a capital.
    #[inline]
    pub fn of_plain(word: &str) -> Option<Self> {
        let (first, rest) = word.as_bytes().split_first().filter(|(first, _)| first.is_ascii_alphabetic())?;
        let mut sum = u64::from(first.to_ascii_lowercase());
        for &byte in rest {
            sum = sum.wrapping_mul(BASE).wrapping_add(byte.is_ascii_lowercase().then_some(byte.into())?);
        }
        Some(Self { sum, power: *POWERS.get(word.len())? })
    }

    #[inline]
    fn then(self, letter: u64) -> Self {
        self.joined(Self { sum: letter, power: BASE })
    }

    /// The key of this word with another run on to it.
    #[inline]
    pub fn joined(self, next: Self) -> Self {
        Self {
            sum: self.sum.wrapping_mul(next.power).wrapping_add(next.sum),
            power: self.power.wrapping_mul(next.power),
        }
    }

    #[inline]
    pub fn hash(self) -> u64 {
        mix(0, self.sum ^ (self.sum >> 32))
    }
}

/// A Bloom filter of keys, in a power of two of words.
#[derive(Clone, Default)]
pub struct KeyFilter(pub Array<u64>);

impl KeyFilter {
    pub fn build(hashes: impl Iterator<Item = u64>, words: usize) -> Vec<u64> {
        let mut filter = vec![0; words];
        hashes.map(|hash| filter_place(hash, words)).for_each(|(at, bits)| filter[at] |= bits);
        filter
    }

    #[inline]
    pub fn may_have(&self, key: Key) -> bool {
        let filter = &*self.0;
        let (at, bits) = filter_place(key.hash(), filter.len());
        filter.get(at).is_some_and(|word| word & bits == bits)
    }
}

#[inline]
fn filter_place(hash: u64, words: usize) -> (usize, u64) {
    ((hash >> 18) as usize & words.wrapping_sub(1), 1 << (hash & 63) | 1 << (hash >> 6 & 63) | 1 << (hash >> 12 & 63))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_a_bare_spelling_gives_one_key() {
        assert_eq!(Key::of_plain("Tambien"), Some(Key::of("también")));
        assert_eq!(Key::of("tam").joined(Key::of("bién")), Key::of("tambien"));
        assert_ne!(Key::of("casa").hash(), Key::of("saca").hash());
        assert_eq!(["caSa", "año", "b4", ""].map(Key::of_plain), [None; 4]);
    }
}
