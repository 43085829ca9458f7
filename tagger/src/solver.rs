//! The choice among the candidates of a sentence's words: by the gate where that is sure, and otherwise in a lattice.
//!
//! It goes through the sentence in rounds, each of which starts to load the weights that the next will read.

use std::ops::Range;

use crate::features::{AROUND, BESIDE, Context, GATE_FEATURES};
use crate::gate::{self, Gate};
use crate::label::Label;
use crate::lattice::Lattice;
use crate::record::{Catalogue, Packed, Word};
use crate::slot;
use crate::transitions::Transitions;
use crate::weights::Weights;

/// A sentence, as it was read from its records.
#[derive(Default)]
pub(crate) struct Sentence {
    pub records: Vec<u8>,
    pub words: Vec<Word>,
    pub context: Context,
}

/// What a sentence is weighed by.
#[derive(Clone, Copy)]
pub(crate) struct Scales<'a> {
    pub gate: &'a Gate,
    pub weights: Option<Weights<'a, i8>>,
    pub catalogue: &'a Catalogue,
    pub regional_bonus: f32,
}

/// Where the choice for a word is made.
#[derive(Clone, Copy)]
enum State {
    /// It is the candidate of this number, as there is no other or the gate is sure.
    Settled(usize),
    /// In this column of the lattice.
    Open(usize),
}

/// A candidate in the lattice.
struct Node {
    /// Its number in the catalogue.
    label: usize,
    prior: f32,
    beside: [u32; BESIDE],
}

pub(crate) struct Solver {
    /// The words that may pass the gate, and what it goes by.
    glances: Vec<(usize, [u32; GATE_FEATURES])>,
    states: Vec<State>,
    nodes: Vec<Node>,
    /// The nodes of each column, and for each column of an open word the features of its surroundings.
    columns: Vec<Range<usize>>,
    arounds: Vec<[u32; AROUND]>,
    transitions: Transitions,
    lattice: Lattice,
}

impl Solver {
    pub fn new() -> Self {
        let (glances, states, nodes, columns, arounds, lattice) = Default::default();
        Self { glances, states, nodes, columns, arounds, transitions: Transitions::new(), lattice }
    }

    pub fn solve(&mut self, sentence: &Sentence, scales: Scales) {
        self.settle(sentence, scales.gate);
        self.gather(sentence, scales);
        self.weigh(scales);
        self.lattice.solve();
    }

    fn settle(&mut self, Sentence { words, context, .. }: &Sentence, gate: &Gate) {
        self.states.clear();
        self.glances.clear();
        for (at, word) in words.iter().enumerate() {
            self.states.push(if word.is_ambiguous { State::Open(0) } else { State::Settled(0) });
            if word.may_pass_gate() {
                let features = context.at_a_glance(at, word.standing);
                gate.prefetch(&features);
                self.glances.push((at, features));
            }
        }
        for (at, features) in &self.glances {
            self.states[*at] = gate::verdict(gate.logit(features)).map_or(State::Open(0), State::Settled);
        }
    }

    /// Gives a column to each word that is still open, and to its neighbours. No other word bears on any choice.
    fn gather(&mut self, Sentence { records, words, context }: &Sentence, scales: Scales) {
        self.nodes.clear();
        self.columns.clear();
        self.arounds.clear();
        for (at, word) in words.iter().enumerate() {
            let (start, is_open) = (self.nodes.len(), |at| matches!(self.states.get(at), Some(State::Open(_))));
            match self.states[at] {
                State::Settled(_) if !(is_open(at.wrapping_sub(1)) | is_open(at + 1)) => continue,
                State::Settled(number) => {
                    self.nodes.push(Node {
                        label: word.candidate(records, number).label(),
                        prior: 0.0,
                        beside: [0; _],
                    });
                }
                State::Open(_) => {
                    self.states[at] = State::Open(self.columns.len());
                    let around = context.around(at);
                    scales.weights.inspect(|weights| weights.prefetch_rows(&around));
                    self.arounds.push(around);
                    self.nodes.extend(
                        word.candidates(records).map(|candidate| Node::new(candidate, word, at, context, scales)),
                    );
                }
            }
            self.columns.push(start..self.nodes.len());
        }
    }

    fn weigh(&mut self, Scales { weights, catalogue, .. }: Scales) {
        let labels: Vec<&Label> = self.nodes.iter().map(|node| &**catalogue.label(node.label)).collect();
        for (left, right) in self.columns.iter().zip(self.columns.iter().skip(1)) {
            self.transitions.prefetch(&labels[left.clone()], &labels[right.clone()]);
        }
        let (mut arounds, mut before) = (self.arounds.iter(), &labels[..0]);
        self.lattice.clear();
        for column in &self.columns {
            let (nodes, here) = (&self.nodes[column.clone()], &labels[column.clone()]);
            let score = |scores: &mut [f32]| {
                let (Some(weights), Some(around)) = (weights, arounds.next()) else { return };
                scores.iter_mut().zip(nodes).for_each(|(score, node)| *score += weights.sum(&node.beside));
                weights.add_lanes(around, here.iter().map(|label| label.lanes), scores);
            };
            let factor = |left, right| {
                weights.map_or(1.0, |weights| self.transitions.factor(before[left], here[right], weights))
            };
            self.lattice.push(nodes.iter().map(|node| node.prior), score, factor);
            before = here;
        }
    }

    /// The number of a word's likeliest candidate, and its probability.
    #[inline]
    pub fn best(&self, at: usize, word: &Word) -> (usize, f32) {
        match self.states[at] {
            State::Settled(number) => (number, if word.is_ambiguous { gate::PROBABILITY } else { 1.0 }),
            State::Open(column) => self.lattice.best(column),
        }
    }

    /// The probability of each candidate of a word. Those that the gate has ruled out share what it leaves by their priors.
    pub fn shares(&self, at: usize, Sentence { records, words, .. }: &Sentence) -> Vec<f32> {
        if let State::Open(column) = self.states[at] {
            return self.lattice.probabilities(column).collect();
        }
        let (best, probability) = self.best(at, &words[at]);
        let mut shares: Vec<f32> = words[at].candidates(records).map(|candidate| candidate.prior().exp()).collect();
        let others = |(number, odds): (usize, &f32)| if number == best { 0.0 } else { *odds };
        let total = shares.iter().enumerate().map(others).sum::<f32>().max(f32::MIN_POSITIVE);
        for (number, share) in shares.iter_mut().enumerate() {
            *share = if number == best { probability } else { (1.0 - probability) * *share / total };
        }
        shares
    }
}

impl Node {
    #[inline]
    fn new(candidate: Packed, word: &Word, at: usize, context: &Context, scales: Scales) -> Self {
        let label = scales.catalogue.label(candidate.label());
        let beside = context.beside(at, slot::lexeme(&candidate.lemma(&word.form), label), label, candidate.origin());
        scales.weights.inspect(|weights| weights.prefetch_singles(&beside));
        let prior = candidate.prior() + scales.regional_bonus * f32::from(candidate.is_regional());
        Self { label: candidate.label(), prior, beside }
    }
}
