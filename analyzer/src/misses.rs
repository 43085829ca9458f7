//! The last words that a look-up did not find. The normalizer asks about a sentence's words, and then the tagger does.

use compact_str::CompactString;
use tamiz_pack::{same_bytes, stable_hash};

const PLACES: usize = 512;
/// In bytes. Longer words are rare, and would not be stored inline.
const LONGEST: usize = size_of::<CompactString>();

/// A place for each hash. There are none until the first miss.
#[derive(Default)]
pub(crate) struct Misses(Vec<Option<CompactString>>);

impl Misses {
    pub fn has(&self, word: &str) -> bool {
        matches!(self.0.get(place(word)), Some(Some(missed)) if same_bytes(missed.as_bytes(), word.as_bytes()))
    }

    pub fn add(&mut self, word: &str) {
        if word.len() <= LONGEST {
            self.0.resize(PLACES, None);
            self.0[place(word)] = Some(word.into());
        }
    }
}

fn place(word: &str) -> usize {
    stable_hash(word) as usize % PLACES
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_added_words_are_had_and_the_room_is_bounded() {
        let mut misses = Misses::default();
        for number in 0..10_000 {
            let word = format!("w{number}");
            assert!(!misses.has(&word) && !misses.has(""));
            misses.add(&word);
            assert!(misses.has(&word));
        }
        assert_eq!(misses.0.len(), PLACES);
    }
}
