//! Finds the candidates of common words that never win. Without them, half of the ambiguous words in a text are not.

use std::collections::BTreeMap;

use super::examples::Example;
use crate::features;

/// How often a word must occur before a candidate of it is given up. A reading of the dictionary's own may just be
/// waiting for a context that the treebank lacks, and so gets more chances than one made by analogy.
const CHANCES_IF_LISTED: u32 = 400;
const CHANCES_OTHERWISE: u32 = 25;
/// A candidate is in the running where it has this probability.
const CONTENDING: f32 = 0.25;
/// It must be in the running once in this many occurrences.
const LONGEST_DROUGHT: u32 = 1500;

#[derive(Default)]
pub(super) struct Records(BTreeMap<u32, Record>);

#[derive(Default)]
struct Record {
    occurrences: u32,
    contended: u32,
    is_listed: bool,
    is_hinted: bool,
}

impl Records {
    pub fn add(&mut self, example: &Example, probabilities: impl Iterator<Item = f32>) {
        let slot = &example.word.slot;
        for (at, (candidate, probability)) in slot.candidates.iter().zip(probabilities).enumerate() {
            let record = self.0.entry(features::identity(&slot.clues, candidate)).or_default();
            record.occurrences += 1;
            record.contended += u32::from(probability >= CONTENDING);
            record.is_listed |= candidate.is_listed;
            record.is_hinted |= example.is_hinted && example.allowed >> at & 1 == 1 && candidate.is_listed;
        }
    }

    /// The identities of the candidates to drop, sorted.
    pub fn hopeless(&self) -> Vec<u32> {
        let is_hopeless = |record: &Record| {
            let chances = if record.is_listed { CHANCES_IF_LISTED } else { CHANCES_OTHERWISE };
            !record.is_hinted
                && record.occurrences >= chances
                && record.contended * LONGEST_DROUGHT < record.occurrences
        };
        self.0.iter().filter(|(_, record)| is_hopeless(record)).map(|(&identity, _)| identity).collect()
    }
}
