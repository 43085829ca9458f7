//! A word with its candidates: all that the model needs of it, whatever its sentence.

use std::sync::Arc;

use compact_str::CompactString;
use tamiz_analyzer::{Morph, Origin};

use crate::candidates::Familiarity;
use crate::features::{hash, mix};
use crate::label::{Family, Label};
use crate::lanes::Lanes;
use crate::shape::Case;

/// Where a word stands in its token.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Whole,
    Head,
    Tail,
}

impl Role {
    pub fn of(position: usize, words: usize) -> Self {
        match (position, words) {
            (_, 1) => Self::Whole,
            (0, _) => Self::Head,
            _ => Self::Tail,
        }
    }
}

pub(crate) struct Slot {
    pub form: CompactString,
    pub clues: Clues,
    /// Never empty. The likeliest out of context is first.
    pub candidates: Vec<Candidate>,
    pub familiarity: Familiarity,
    /// The share of words like this one whose right reading is among the candidates.
    pub coverage: f32,
}

#[derive(Debug)]
pub(crate) struct Candidate {
    pub lemma: CompactString,
    pub label: Arc<Label>,
    pub origin: Origin,
    /// Whether the dictionary has this very reading.
    pub is_listed: bool,
    /// Whether it has a usage label that some region lists.
    pub is_regional: bool,
    pub morphs: Option<Arc<Vec<Morph>>>,
    pub lexeme: u32,
    /// The score of all that does not depend on the neighbours.
    pub prior: f32,
}

/// What a word tells its neighbours, as hashes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Clues {
    pub word: u32,
    pub ending: u32,
    pub shape: u32,
    /// The parts of speech that it may well have.
    pub options: u32,
    /// The class, tag, lexeme and family of its likeliest candidate.
    pub class: u32,
    pub tag: u32,
    pub lexeme: u32,
    pub family: Family,
    pub case: Case,
}

impl Clues {
    /// What lies beyond either end of a sentence.
    pub const EDGE: Self = Self {
        word: 1,
        ending: 1,
        shape: 1,
        options: 1,
        class: 1,
        tag: 1,
        lexeme: 1,
        family: Family::Other,
        case: Case::None,
    };
}

impl Slot {
    pub fn is_ambiguous(&self) -> bool {
        self.candidates.len() > 1
    }

    /// Drops the candidates that `keep` refuses, unless that is all of them.
    pub fn retain(&mut self, keep: impl Fn(&Clues, &Candidate) -> bool) {
        if self.candidates.iter().any(|candidate| keep(&self.clues, candidate)) {
            self.candidates.retain(|candidate| keep(&self.clues, candidate));
        }
    }

    /// The lanes of each candidate.
    pub fn lanes(&self) -> impl Iterator<Item = Lanes> + Clone {
        self.candidates.iter().map(|candidate| candidate.label.lanes)
    }
}

impl Candidate {
    /// A guess that nothing speaks for yet.
    pub fn new(lemma: CompactString, label: Arc<Label>) -> Self {
        Self {
            lexeme: lexeme(&lemma, &label),
            lemma,
            label,
            origin: Origin::Guessed,
            is_listed: false,
            is_regional: false,
            morphs: None,
            prior: 0.0,
        }
    }
}

/// A hash of a lemma and its part of speech.
#[inline]
pub(crate) fn lexeme(lemma: &str, label: &Label) -> u32 {
    mix(hash(lemma), label.upos)
}
