//! A hash index from spellings to entries, behind a Bloom filter that turns most misses away in one load.

use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_source::Result;

use super::hash::mixed;

/// With thirteen bits a key or more, and two probes, one miss in forty or fewer gets through.
const KEYS_A_WORD: usize = 5;

#[derive(Default)]
pub(crate) struct StemIndex {
    filter: Array<u64>,
    /// First a mask, and then the slots. Under the mask a slot holds an entry's number plus one, and above it a part
    /// of the entry's hash. Four in five are taken: the filter keeps most misses from the long runs that this makes.
    slots: Array<u32>,
}

impl StemIndex {
    /// `keys` pairs a hash with an entry, whose number is below `entries`.
    pub fn write(name: &str, keys: &[(u64, u32)], entries: usize, writer: &mut PackWriter) {
        let mut filter = vec![0u64; keys.len().div_ceil(KEYS_A_WORD).next_power_of_two()];
        let mask = (entries as u32 + 1).next_power_of_two() - 1;
        let mut slots = vec![0u32; keys.len() * 5 / 4 + 1];
        for &(hash, entry) in keys {
            let (word, bits) = filter_bits(hash, filter.len());
            filter[word] |= bits;
            let (mut at, fingerprint) = slot_of(hash, mask, slots.len());
            while slots[at] != 0 {
                at = after(at, slots.len());
            }
            slots[at] = fingerprint | (entry + 1);
        }
        slots.insert(0, mask);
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
        let (mask, slots) = self.slots.split_first().map_or((0, &[][..]), |(&mask, slots)| (mask, slots));
        let (mut at, fingerprint) = slot_of(hash, mask, slots.len());
        let mut left = slots.len();
        std::iter::from_fn(move || {
            loop {
                left = left.checked_sub(1)?;
                let slot = *slots.get(at).filter(|&&slot| slot != 0)?;
                at = after(at, slots.len());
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
fn slot_of(hash: u64, mask: u32, slots: usize) -> (usize, u32) {
    let hash = mixed(hash);
    (((u64::from(hash as u32) * slots as u64) >> 32) as usize, (hash >> 24) as u32 & !mask)
}

#[inline]
fn after(slot: usize, slots: usize) -> usize {
    if slot + 1 == slots { 0 } else { slot + 1 }
}
