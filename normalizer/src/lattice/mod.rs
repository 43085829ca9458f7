//! The lattice of a sentence's spellings, and the choice of a path through it.
//!
//! An edge respells one token or two. Its score is the logarithm of its odds against leaving them: what the error model
//! says of typing it so, plus what the context model says of it there.

mod build;
mod care;
mod edge;
pub mod paths;
pub mod sentence;

use crate::candidates::own_words;
use crate::model::Model;
use crate::model::features::Features;
use crate::model::term::{Phrase, Term};
pub use build::{BEAM, Input};
pub use edge::{Edge, Evidence};
use sentence::Sentence;

/// Once an edge is this far ahead or behind, changes to its neighbours no longer turn it.
const SETTLED: f32 = 6.0;
/// How often a sentence is decoded at most, each time with the last choices as context.
const ROUNDS: usize = 3;
/// The score of what the user's chat table demands.
const DEMANDED: f32 = 50.0;

#[derive(Default)]
pub struct Lattice {
    /// In the order of their tokens.
    pub edges: Vec<Edge>,
    /// Buffers.
    place: Features,
    shown: Vec<Term>,
}

impl Lattice {
    /// Chooses a path. Each round shows the context model the choices of the last, so that they come to agree.
    pub fn decode(&mut self, sentence: &mut Sentence, model: &Model) {
        for round in 0..ROUNDS {
            self.score(sentence, model, round == 0);
            self.choose(sentence.care.is_unaccented_prose());
            if !self.edges.iter().any(|edge| edge.score.abs() < SETTLED) || !self.show(sentence) {
                break;
            }
        }
    }

    /// Asks the context model about every edge, or again about those that are not settled yet.
    pub fn score(&mut self, sentence: &Sentence, model: &Model, is_first: bool) {
        for rivals in self.edges.chunk_by_mut(|a, b| a.tokens == b.tokens) {
            if !is_first && is_settled(rivals) {
                continue;
            }
            let (tokens, set) = (rivals[0].tokens.clone(), rivals[0].set.clone());
            let context = model.network.read(&sentence.window(&tokens));
            let fit = |phrase: &Phrase| model.network.fit(&context, phrase) - phrase.cost;
            let links = |phrase: &Phrase| model.bigrams.around(sentence.neighbours(&tokens), phrase);
            let typed_fit = fit(&set.phrase);
            for edge in rivals.iter_mut() {
                let phrase = &set.alternatives[edge.number].phrase;
                edge.evidence.network = fit(phrase) - typed_fit;
                if !is_first {
                    edge.evidence.bigrams = links(phrase) - links(&set.phrase);
                }
                edge.score =
                    edge.error + edge.weights.times(edge.evidence) + if set.must_change { DEMANDED } else { 0.0 };
            }
            for at in 0..rivals.iter().take_while(|edge| edge.alternative().candidate.is_own).count() {
                let scored = rivals.iter().map(|edge| (&edge.alternative().candidate, edge.score));
                rivals[at].score = own_words::score(&rivals[at].alternative().candidate, set.letters, scored);
            }
        }
    }

    /// Marks the best path, on which each change pays for the harm that it might do. In prose that has lost every
    /// accent, no spelling was its writer's choice, and none pays.
    fn choose(&mut self, is_unaccented_prose: bool) {
        for run in paths::runs(&self.edges).collect::<paths::PerEdge<_>>() {
            let run = &mut self.edges[run];
            let toll = |edge: &Edge| if is_unaccented_prose { 0.0 } else { edge.harm().ln() };
            let (shares, best) = (paths::shares(run), paths::best(run, toll));
            for (number, (edge, share)) in run.iter_mut().zip(shares).enumerate() {
                (edge.confidence, edge.is_chosen) = (share, best.contains(&number));
            }
        }
    }

    /// Shows the chosen spellings of single tokens, and says whether that changed the reading.
    fn show(&mut self, sentence: &mut Sentence) -> bool {
        std::mem::swap(&mut self.shown, &mut sentence.terms);
        let mut chosen = self.edges.iter().filter(|edge| edge.is_chosen && edge.tokens.len() == 1).peekable();
        sentence.show(|at, _| chosen.next_if(|edge| edge.tokens.start == at).map(|edge| &edge.alternative().terms));
        self.shown != sentence.terms
    }
}

/// Whether one of some rivals, or leaving their tokens, is far ahead of all else.
fn is_settled(rivals: &[Edge]) -> bool {
    let scores = || rivals.iter().map(|edge| edge.score).chain([0.0]);
    let best = scores().fold(0.0, f32::max);
    scores().filter(|&score| score > best - SETTLED).count() == 1
}
