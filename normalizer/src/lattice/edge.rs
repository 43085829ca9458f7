//! An edge: one candidate in its place, with its scores.

use std::ops::Range;
use std::sync::Arc;

use super::paths::Change;
use crate::candidates::candidate::Route;
use crate::candidates::set::{Alternative, CandidateSet};

/// How much worse it is to change a right word than to leave a wrong one.
const HARM: f32 = 2.0;
/// The same for a change to another word, or to another person or tense.
const GRAVE_HARM: f32 = 4.0;

/// What the context model says for an edge and against the typed words, in nats, or how much each part of it counts.
#[derive(Debug, Clone, Copy, Default)]
pub struct Evidence {
    /// Frequencies included.
    pub network: f32,
    pub bigrams: f32,
}

impl Evidence {
    pub fn times(self, other: Self) -> f32 {
        self.network * other.network + self.bigrams * other.bigrams
    }
}

pub struct Edge {
    pub tokens: Range<usize>,
    pub set: Arc<CandidateSet>,
    /// Its place among the set's alternatives.
    pub number: usize,
    /// The error model's score.
    pub error: f32,
    /// The error model's trust in each part of the evidence.
    pub weights: Evidence,
    pub evidence: Evidence,
    pub score: f32,
    /// Its share of all paths.
    pub confidence: f32,
    pub is_chosen: bool,
}

impl Edge {
    pub fn alternative(&self) -> &Alternative {
        &self.set.alternatives[self.number]
    }

    /// How much worse it is to take it wrongly than to pass it by wrongly.
    pub fn harm(&self) -> f32 {
        let (typed, Alternative { candidate, phrase: meant, .. }) = (&self.set.phrase, self.alternative());
        let [a, b] = [typed, meant]
            .map(|it| Some(it.first.unigram.class).filter(|class| it.first == it.last && class.is_finite_verb()));
        match (a.zip(b), candidate.route) {
            _ if !self.set.is_right() => 1.0,
            // A regional form and the standard one say the same.
            (Some((a, b)), Route::Marks) if a == b => 1.0,
            (Some(_), _) | (_, Route::Homophone) => GRAVE_HARM,
            _ => HARM,
        }
    }
}

impl Change for Edge {
    fn tokens(&self) -> Range<usize> {
        self.tokens.clone()
    }

    fn score(&self) -> f32 {
        self.score
    }
}
