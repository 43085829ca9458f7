//! A hash index from spellings to entries, behind a Bloom filter that turns most misses away in one load.

use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_source::Result;

use super::hash::mixed;

/// With sixteen bits a key and two probes, about one miss in sixty gets through.
const KEYS_A_WORD: usize = 4;

#[derive(Default)]
pub(crate) struct StemIndex {
    filter: Array<u64>,
    /// A power of two of them. The low bits hold an entry's number plus one, and the rest a part of its hash.
    slots: Array<u32>,
}

impl StemIndex {
    /// `keys` pairs a hash with an entry, whose number is below `entries`.
    pub fn write(name: &str, keys: &[(u64, u32)], entries: usize, writer: &mut PackWriter) {
        let mut filter = vec![0u64; keys.len().div_ceil(KEYS_A_WORD).next_power_of_two()];
        let mut slots = vec![0u32; (keys.len() * 3 / 2).max(entries + 1).next_power_of_two()];
        let mask = slots.len() as u32 - 1;
        for &(hash, entry) in keys {
            let (word, bits) = filter_bits(hash, filter.len());
            filter[word] |= bits;
            let (mut at, fingerprint) = slot_of(hash, mask);
            while slots[at as usize] != 0 {
                at = (at + 1) & mask;
            }
            slots[at as usize] = fingerprint | (entry + 1);
        }
        writer.array(&format!("{name}.filter"), &filter);
        writer.array(&format!("{name}.slots"), &slots);
    }

    pub fn open(name: &str, pack: &Pack) -> Result<Self> {
        Ok(Self { filter: pack.array(&format!("{name}.filter"))?, slots: pack.array(&format!("{name}.slots"))? })
    }

    #[inline]
    pub fn filter(&self) -> Filter<'_> {
        Filter(&self.filter)
    }

    /// The entries that may have this hash.
    #[inline]
    pub fn candidates(&self, hash: u64) -> impl Iterator<Item = u32> {
        let slots = &*self.slots;
        let mask = slots.len().saturating_sub(1) as u32;
        let (mut at, fingerprint) = slot_of(hash, mask);
        let mut left = slots.len();
        std::iter::from_fn(move || {
            loop {
                left = left.checked_sub(1)?;
                let slot = *slots.get(at as usize).filter(|&&slot| slot != 0)?;
                at = (at + 1) & mask;
                if slot & !mask == fingerprint {
                    return Some((slot & mask).wrapping_sub(1));
                }
            }
        })
    }
}

/// Says of a hash that it is in no index, or that it may be.
#[derive(Clone, Copy)]
pub(crate) struct Filter<'a>(&'a [u64]);

impl Filter<'_> {
    pub const NOTHING: Self = Self(&[]);
    pub const EVERYTHING: Self = Self(&[u64::MAX]);

    #[inline]
    pub fn admits(self, hash: u64) -> bool {
        let (word, bits) = filter_bits(hash, self.0.len());
        self.0.get(word).is_some_and(|word| word & bits == bits)
    }
}

#[inline]
fn filter_bits(hash: u64, words: usize) -> (usize, u64) {
    let hash = mixed(hash);
    (hash as usize & words.wrapping_sub(1), 1 << (hash >> 58) | 1 << (hash >> 52 & 63))
}

#[inline]
fn slot_of(hash: u64, mask: u32) -> (u32, u32) {
    let hash = mixed(hash);
    (hash as u32 & mask, (hash >> 20) as u32 & !mask)
}
