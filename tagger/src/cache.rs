//! A bounded cache of tokens that favours the ones that come back.

use compact_str::CompactString;
use tamiz_pack::{same_bytes, stable_hash};

const WAYS: usize = 8;
const FIRST_SETS: usize = 12;
/// About 2 MB of words, which is what the goal of 40 MB leaves room for.
const MOST_SETS: usize = FIRST_SETS << 6;

/// Set-associative. It starts small and grows with use, so that a worker for one short message costs little.
pub(crate) struct Cache<V> {
    sets: Vec<Set>,
    entries: Vec<Option<(CompactString, V)>>,
    insertions: usize,
}

#[derive(Clone, Default)]
struct Set {
    fingerprints: [u16; WAYS],
    uses: [u8; WAYS],
}

impl Set {
    /// It compares all the fingerprints at once, with no branch to mispredict.
    #[inline]
    fn way(&self, fingerprint: u16) -> Option<usize> {
        const ONES: u128 = u128::MAX / 0xFFFF;
        let differences = bytemuck::cast::<_, u128>(self.fingerprints) ^ (ONES * u128::from(fingerprint));
        let zeros = differences.wrapping_sub(ONES) & !differences & ONES << 15;
        (zeros != 0).then(|| zeros.trailing_zeros() as usize / 16)
    }
}

impl<V> Cache<V> {
    pub fn new() -> Self {
        Self::with_sets(FIRST_SETS)
    }

    fn with_sets(sets: usize) -> Self {
        let entries = std::iter::repeat_with(|| None).take(sets * WAYS).collect();
        Self { sets: vec![Set::default(); sets], entries, insertions: 0 }
    }

    #[inline]
    fn locate(&self, key: &str) -> (usize, u16) {
        let hash = stable_hash(key);
        (((u64::from(hash as u32) * self.sets.len() as u64) >> 32) as usize, (hash >> 48) as u16)
    }

    #[inline]
    pub fn get(&mut self, key: &str) -> Option<&V> {
        let (at, fingerprint) = self.locate(key);
        let set = &mut self.sets[at];
        let way = set.way(fingerprint)?;
        let (_, value) =
            self.entries[at * WAYS + way].as_ref().filter(|(other, _)| same_bytes(other.as_bytes(), key.as_bytes()))?;
        set.uses[way] = set.uses[way].saturating_add(1);
        Some(value)
    }

    /// Adds an entry as if it had been used so many times.
    pub fn insert(&mut self, key: CompactString, value: V, uses: u8) {
        if self.insertions > self.entries.len() / 2 && self.sets.len() < MOST_SETS {
            let old = std::mem::replace(self, Self::with_sets(4 * self.sets.len()));
            old.entries.into_iter().flatten().for_each(|(key, value)| self.insert(key, value, 1));
        }
        self.insertions += 1;
        let (at, fingerprint) = self.locate(&key);
        let set = &mut self.sets[at];
        let way = set.way(fingerprint).or_else(|| (0..WAYS).min_by_key(|&way| set.uses[way])).unwrap_or(0);
        // A set whose every entry has proved itself ages, or words that were once common would stay for ever.
        if set.uses[way] > 1 {
            set.uses = set.uses.map(|uses| uses.div_ceil(2));
        }
        (set.fingerprints[way], set.uses[way]) = (fingerprint, uses);
        self.entries[at * WAYS + way] = Some((key, value));
    }
}

#[cfg(test)]
mod tests {
    use compact_str::ToCompactString;

    use super::*;

    #[test]
    fn a_common_key_outlives_a_flood_of_rare_ones_in_bounded_room() {
        let mut cache = Cache::new();
        cache.insert("de".into(), 0, 1);
        for number in 1..200_000 {
            assert_eq!(cache.get("de"), Some(&0));
            cache.insert(number.to_compact_string(), number, 1);
            assert_eq!(cache.get(&number.to_string()), Some(&number));
        }
        assert_eq!(cache.entries.len(), MOST_SETS * WAYS);
    }
}
