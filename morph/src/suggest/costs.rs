//! What a slip costs, by the dictionary's `TRY`, `KEY` and `MAP`.

use tamiz_rules::Suggesting;

use crate::text::unmarked;
use crate::{Casing, Costs, Stem, bare_letter};

/// The cost of one ordinary edit.
pub(super) const EDIT: u32 = 100;
const DEFAULT_KEYBOARD: &str = "qwertyuiop|asdfghjkl|zxcvbnm";

/// The costs for a word in small letters. Capitals in the dictionary are free.
pub(super) struct Hand<'d> {
    options: &'d Suggesting,
    casing: Casing,
}

impl<'d> Hand<'d> {
    pub fn new(options: &'d Suggesting, casing: Casing) -> Self {
        Self { options, casing }
    }

    /// From 0 to 10: the more frequent the letter, the likelier that it was meant.
    fn rarity(&self, letter: char) -> u16 {
        self.options.letters.chars().position(|c| c == letter).map_or(10, |rank| (rank / 3).min(10) as u16)
    }

    fn are_neighbours(&self, a: char, b: char) -> bool {
        let keyboard = if self.options.keyboard.is_empty() { DEFAULT_KEYBOARD } else { &self.options.keyboard };
        keyboard.chars().zip(keyboard.chars().skip(1)).any(|pair| pair == (a, b) || pair == (b, a))
    }

    fn are_related(&self, a: char, b: char) -> bool {
        let has = |group: &[String], letter: char| group.iter().any(|spelling| spelling.chars().eq([letter]));
        unmarked(a) == unmarked(b) || self.options.related.iter().any(|group| has(group, a) && has(group, b))
    }
}

impl Costs for Hand<'_> {
    fn change(&self, typed: char, meant: char) -> u16 {
        let is_vowel = |letter| "aeiouy".contains(bare_letter(letter));
        match self.casing.lower_letter(meant) {
            meant if meant == typed => 0,
            meant if self.are_related(typed, meant) => 35,
            meant if is_vowel(typed) && is_vowel(meant) => 85 + self.rarity(meant),
            meant if self.are_neighbours(typed, meant) => 92 + self.rarity(meant),
            meant => 102 + self.rarity(meant),
        }
    }

    fn missing(&self, meant: char) -> u16 {
        80 + self.rarity(self.casing.lower_letter(meant))
    }

    fn extra(&self, _: char) -> u16 {
        95
    }

    fn swap(&self) -> u16 {
        75
    }
}

/// A distance, with what only the two whole words show. Both are in small letters.
pub(super) fn refined(typed: &str, meant: &str, distance: u32) -> u32 {
    let undoubled = |word: &str| {
        let mut letters: Vec<char> = word.chars().collect();
        letters.dedup();
        letters
    };
    let sorted = |word: &str| {
        let mut letters: Vec<char> = word.chars().collect();
        letters.sort_unstable();
        letters
    };
    let cost = match distance {
        _ if undoubled(typed) == undoubled(meant) => distance / 2,
        EDIT.. if sorted(typed) == sorted(meant) => EDIT + (distance - EDIT) / 2,
        _ => distance,
    };
    let first = |word: &str| word.chars().next().map(bare_letter);
    cost + if first(typed) == first(meant) { 0 } else { EDIT / 4 }
}

/// Up to half an edit for a frequent stem, and a quarter for one of the user's own.
pub(super) fn frequency_bonus(stem: Stem) -> u32 {
    if stem.is_personal() { EDIT / 4 } else { (2 * stem.frequency().max(1).ilog2()).min(EDIT / 2) }
}
