//! A bounded cache of records that keeps the ones that come back.

use crate::record::{Key, Shelf};

/// The most that a generation holds. Two of them take about 1 MB.
const MOST_RECORDS: usize = 6144;
const MOST_BYTES: usize = 448 << 10;
/// Longer tokens seldom come back, and would push out many others.
const LONGEST_RECORD: usize = 1 << 10;

/// When the young generation is full, it takes the place of the old. A record that is used there becomes young again.
pub(crate) struct Cache {
    young: Shelf,
    old: Shelf,
    young_records: usize,
}

impl Cache {
    pub fn new() -> Self {
        Self { young: Shelf::with_room_for(MOST_RECORDS), old: Shelf::with_room_for(MOST_RECORDS), young_records: 0 }
    }

    /// Appends the record of `key`, which `write` does if it is not here.
    #[inline]
    pub fn append(&mut self, key: Key, out: &mut Vec<u8>, write: impl FnOnce(&mut Vec<u8>)) {
        if let Some(record) = self.young.get(key) {
            return out.extend_from_slice(record);
        }
        let start = out.len();
        match self.old.get(key) {
            Some(record) => out.extend_from_slice(record),
            None => write(out),
        }
        self.insert(key, &out[start..]);
    }

    fn insert(&mut self, key: Key, record: &[u8]) {
        if key.len() + record.len() > LONGEST_RECORD {
            return;
        }
        if self.young_records == MOST_RECORDS || self.young.entries.len() > MOST_BYTES {
            std::mem::swap(&mut self.young, &mut self.old);
            self.young.clear();
            self.young_records = 0;
        }
        self.young.insert(key, record);
        self.young_records += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_common_key_outlives_a_flood_of_rare_ones_in_bounded_room() {
        let (mut cache, mut writes) = (Cache::new(), 0);
        for number in 0..100_000 {
            for (text, sort) in [("de", 0), ("de", 1), (&number.to_string(), 0)] {
                let (record, mut out) = (format!("{text} of sort {sort}").into_bytes(), Vec::new());
                cache.append(Key::new(text, sort), &mut out, |out| {
                    writes += 1;
                    out.extend(&record);
                });
                assert_eq!(out, record);
            }
        }
        assert_eq!(writes, 100_002);
        assert!(cache.young.entries.len() + cache.old.entries.len() < 2 * MOST_BYTES);
    }
}
