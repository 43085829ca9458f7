//! A hash table of records, by their tokens.

use std::ops::Deref;

use smallvec::SmallVec;
use tamiz_pack::{free_place, prefetch, probes, same_bytes, stable_hash};

use super::bytes::{Reader, push_piece};

/// The bits of a place that say where an entry starts. The rest are a part of its key's hash.
const OFFSET_MASK: u32 = (1 << 24) - 1;

/// Of an entry, in bytes.
const USUAL_LENGTH: usize = 48;

/// All that a token's record depends on.
#[derive(Clone, Copy)]
pub(crate) struct Key<'a> {
    text: &'a str,
    sort: u8,
    hash: u64,
}

impl<'a> Key<'a> {
    /// The sort of a word that comes with no value and no split. Packs hold no other.
    pub const PLAIN_WORD: u8 = 0;

    #[inline]
    pub fn new(text: &'a str, sort: u8) -> Self {
        Self { text, sort, hash: stable_hash(text) }
    }

    pub fn len(self) -> usize {
        self.text.len()
    }

    fn fingerprint(self) -> u32 {
        self.hash as u32 & !OFFSET_MASK
    }
}

#[derive(Clone, Default)]
pub(crate) struct Shelf<Places = Vec<u32>, Entries = Vec<u8>> {
    /// Where an entry starts, plus one, and its fingerprint. 0 if it is free.
    pub places: Places,
    /// For each, its key's sort and text, and its record.
    pub entries: Entries,
}

impl<Places: Deref<Target = [u32]>, Entries: Deref<Target = [u8]>> Shelf<Places, Entries> {
    #[inline]
    pub fn get(&self, key: Key) -> Option<&[u8]> {
        let places = &*self.places;
        for place in probes(key.hash, places.len()).map(|at| places[at]).take_while(|&place| place != 0) {
            if place & !OFFSET_MASK == key.fingerprint() {
                let mut entry = Reader(self.entries.get((place & OFFSET_MASK).wrapping_sub(1) as usize..)?);
                if entry.byte() == key.sort && same_bytes(entry.piece(), key.text.as_bytes()) {
                    return Some(entry.piece());
                }
            }
        }
        None
    }

    /// Starts to load the records of some keys. In two rounds, so that the waits of each overlap.
    pub fn prefetch<'k>(&self, keys: impl Iterator<Item = Key<'k>>) {
        let (places, entries) = (&*self.places, &*self.entries);
        let probed = |key: Key| probes(key.hash, places.len()).map(|at| &places[at]);
        let keys: SmallVec<[Key; 32]> = keys.inspect(|&key| probed(key).take(1).for_each(prefetch)).collect();
        for key in keys {
            let place = probed(key).find(|&&place| place == 0 || place & !OFFSET_MASK == key.fingerprint());
            let entry = place.and_then(|place| entries.get((place & OFFSET_MASK) as usize..)).unwrap_or_default();
            entry.iter().step_by(USUAL_LENGTH).take(2).for_each(prefetch);
        }
    }
}

impl Shelf {
    pub fn with_room_for(records: usize) -> Self {
        Self { places: vec![0; records * 4 / 3 + 1], entries: Vec::new() }
    }

    /// Adds a record, unless there is no more room.
    pub fn insert(&mut self, key: Key, record: &[u8]) {
        if let Some(place) =
            free_place(key.hash, &mut self.places).filter(|_| self.entries.len() < OFFSET_MASK as usize)
        {
            *place = key.fingerprint() | (self.entries.len() as u32 + 1);
            self.entries.push(key.sort);
            push_piece(&mut self.entries, key.text.as_bytes());
            push_piece(&mut self.entries, record);
        }
    }

    pub fn clear(&mut self) {
        self.places.fill(0);
        self.entries.clear();
    }
}
