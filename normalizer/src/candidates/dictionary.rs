//! Questions to the dictionary, about the words that the word list does not hold.

use compact_str::CompactString;
use tamiz_analyzer::{Analyzer, Reading};

use crate::spelling::{bare, distance, lower, squeezed};

/// The cost of an edit in one of the dictionary's own suggestions.
const EDIT: f32 = 6.0;
/// The cost of one that only swaps, doubles or undoubles letters, which seldom turns one word into another by chance.
const REARRANGEMENT: f32 = 2.0;
/// The cost of each place further down its list.
const LATER: f32 = 0.5;

pub struct Lookup {
    pub analyzer: tamiz_analyzer::Worker,
    readings: Vec<Reading>,
}

impl Lookup {
    pub fn new(analyzer: &Analyzer) -> Self {
        Self { analyzer: analyzer.worker(), readings: Vec::new() }
    }

    pub fn known(&mut self, word: &str) -> &[Reading] {
        self.ask(word, tamiz_analyzer::Worker::known)
    }

    pub fn accent_blind(&mut self, word: &str) -> &[Reading] {
        self.ask(word, tamiz_analyzer::Worker::accent_blind)
    }

    pub fn derived(&mut self, word: &str) -> &[Reading] {
        self.ask(word, tamiz_analyzer::Worker::derived)
    }

    fn ask(&mut self, word: &str, question: fn(&mut tamiz_analyzer::Worker, &str, &mut Vec<Reading>)) -> &[Reading] {
        self.readings.clear();
        question(&mut self.analyzer, word, &mut self.readings);
        &self.readings
    }

    /// The dictionary's own suggestions, each with a cost of edits. It is slow, and knows nothing of frequency.
    pub fn suggestions(&self, word: &str) -> Vec<(CompactString, f32)> {
        let typed = bare(word);
        let priced = |(rank, text): (usize, String)| {
            let meant = bare(&lower(&text));
            let edit = if letters(&meant) == letters(&typed) { REARRANGEMENT } else { EDIT };
            (text.into(), edit * distance(&typed, &meant) as f32 + LATER * rank as f32)
        };
        self.analyzer.analyzer().dictionary().suggest(word).into_iter().enumerate().map(priced).collect()
    }
}

/// The letters of a word, in order, whatever their places and however often each is repeated in a row.
fn letters(word: &str) -> Vec<char> {
    let mut letters: Vec<char> = squeezed(word, 1).chars().collect();
    letters.sort_unstable();
    letters
}
