use bytemuck::{Pod, bytes_of};
use xxhash_rust::xxh3::xxh3_64;

use crate::{Array, Strings, prefetch};

/// A hash that is the same on every machine and in every release, and so may be stored.
#[inline]
pub fn stable_hash(text: &(impl AsRef<[u8]> + ?Sized)) -> u64 {
    xxh3_64(text.as_ref())
}

/// The slots to try for a hash, in order, in a table of `len`.
#[inline]
pub fn probes(hash: u64, len: usize) -> impl Iterator<Item = usize> {
    let start = (((hash >> 32) * len as u64) >> 32) as usize;
    (start..start + len).map(move |at| if at < len { at } else { at - len })
}

/// The first of a hash's places that holds only zeros.
pub fn free_place<T: Pod>(hash: u64, places: &mut [T]) -> Option<&mut T> {
    let is_free = |&at: &usize| bytes_of(&places[at]).iter().all(|&byte| byte == 0);
    probes(hash, places.len()).find(is_free).map(|at| &mut places[at])
}

/// Whether two short texts are the same. Most are of one word's length or less, where a call to `memcmp` costs more
/// than the comparison.
#[inline]
pub fn same_bytes(a: &[u8], b: &[u8]) -> bool {
    fn ends<const N: usize>(bytes: &[u8]) -> (Option<&[u8; N]>, Option<&[u8; N]>) {
        (bytes.first_chunk(), bytes.last_chunk())
    }
    a.len() == b.len()
        && match a.len() {
            0 => true,
            length @ 1..4 => (a[0], a[length / 2], a[length - 1]) == (b[0], b[length / 2], b[length - 1]),
            4..8 => ends::<4>(a) == ends::<4>(b),
            8..=16 => ends::<8>(a) == ends::<8>(b),
            _ => a == b,
        }
}

/// A list of distinct strings that also finds the number of a string, by open addressing.
#[derive(Clone, Default)]
pub struct Index {
    pub(crate) keys: Strings,
    /// A power of two of them. The low bits hold a key's number plus one, or 0 for a free slot. The rest hold part of
    /// the key's hash, so that a miss seldom touches the text.
    pub(crate) slots: Array<u32>,
}

impl Index {
    /// The keys, by number.
    pub fn keys(&self) -> &Strings {
        &self.keys
    }

    /// The number of `key`.
    #[inline]
    pub fn find(&self, key: impl AsRef<[u8]>) -> Option<u32> {
        self.find_bytes(key.as_ref())
    }

    /// Starts to load what [`Self::find`] will read first.
    #[inline]
    pub fn prefetch(&self, key: impl AsRef<[u8]>) {
        let (start, _) = split(stable_hash(&key), self.slots.len().wrapping_sub(1) as u32);
        self.slots.get(start as usize).inspect(|slot| prefetch(*slot));
    }

    #[inline]
    fn find_bytes(&self, key: &[u8]) -> Option<u32> {
        let slots = &*self.slots;
        let mask = slots.len().checked_sub(1)? as u32;
        let (start, fingerprint) = split(stable_hash(key), mask);
        (0..slots.len() as u32)
            .map(|step| slots[(start.wrapping_add(step) & mask) as usize])
            .take_while(|&slot| slot != 0)
            .filter(|slot| slot & !mask == fingerprint)
            .map(|slot| (slot & mask).wrapping_sub(1))
            .find(|&id| same_bytes(self.keys.bytes(id), key))
    }
}

fn split(hash: u64, mask: u32) -> (u32, u32) {
    (hash as u32 & mask, (hash >> 32) as u32 & !mask)
}

pub(crate) fn slots(keys: &[impl AsRef<str>]) -> Vec<u32> {
    let mut slots = vec![0; (keys.len() * 3 / 2 + 2).next_power_of_two()];
    let mask = slots.len() as u32 - 1;
    for (number, key) in (1..).zip(keys) {
        let (mut at, fingerprint) = split(stable_hash(key.as_ref()), mask);
        while slots[at as usize] != 0 {
            at = (at + 1) & mask;
        }
        slots[at as usize] = fingerprint | number;
    }
    slots
}
