//! The last answers to one question. The normalizer asks about a sentence's unlisted words, and then the tagger does.

use compact_str::CompactString;
use tamiz_pack::{same_bytes, stable_hash};

use crate::Reading;

const PLACES: usize = 512;
/// In bytes. Longer words seldom come back, and would take room without bound.
const LONGEST: usize = 64;

/// A place for each hash. There are none until the first answer.
#[derive(Default)]
pub(crate) struct Memo(Vec<Option<(CompactString, Box<[Reading]>)>>);

impl Memo {
    pub fn get(&self, word: &str) -> Option<&[Reading]> {
        let (asked, readings) = self.0.get(place(word))?.as_ref()?;
        same_bytes(asked.as_bytes(), word.as_bytes()).then_some(readings)
    }

    pub fn add(&mut self, word: &str, readings: &[Reading]) {
        if word.len() <= LONGEST {
            self.0.resize(PLACES, None);
            self.0[place(word)] = Some((word.into(), readings.into()));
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
        let mut memo = Memo::default();
        for number in 0..10_000 {
            let word = format!("w{number}");
            assert!(memo.get(&word).is_none() && memo.get("").is_none());
            memo.add(&word, &[]);
            assert!(memo.get(&word).is_some());
        }
        assert_eq!(memo.0.len(), PLACES);
    }
}
