//! Fits the weights: AdaGrad on the likelihood of the allowed candidates, with dropout.

use smallvec::SmallVec;

use super::examples::{Example, Examples};
use super::pruning::Records;
use crate::candidates::Familiarity;
use crate::features::{self, Context};
use crate::lattice::Lattice;
use crate::slot::MOST_LANES;
use crate::weights::{LANES, STEPS, VECTOR_LANES, Weights};

const LEARNING_RATE: f32 = 0.05;
/// What a weight's sum of squared gradients starts at. It keeps the first steps in proportion to the error.
const DAMPING: f32 = 0.6;
/// The share of features hidden from each word. No feature can then settle a word alone, which keeps the
/// probabilities honest on new text.
const DROPOUT: f32 = 0.25;
/// Smaller gradients are not worth a visit to memory.
const LEAST_GRADIENT: f32 = 0.005;

type Features = SmallVec<[u32; 64]>;

pub(super) struct Optimizer {
    weights: Vec<f32>,
    squares: Vec<f32>,
    random: fastrand::Rng,
    context: Context,
    /// For each word, the features with lanes that escaped dropout.
    active: Vec<Features>,
    /// Over all paths, and over the paths that the labels allow.
    free: Lattice,
    right: Lattice,
}

impl Optimizer {
    /// The table grows with the treebank, up to what stays near a processor's cache. More lanes need more room.
    pub fn new(words: usize, lanes: usize) -> Self {
        let largest = if lanes > VECTOR_LANES { 1 << 21 } else { 1 << 20 };
        let size = (16 * words).next_power_of_two().clamp(1 << 12, largest) + LANES;
        Self {
            weights: initial_weights(size),
            squares: vec![DAMPING; size],
            random: fastrand::Rng::with_seed(2),
            context: Context::default(),
            active: Vec::new(),
            free: Lattice::default(),
            right: Lattice::default(),
        }
    }

    /// Goes through the sentences once, with steps scaled by `pace`. `records` hears how each candidate fared.
    pub fn epoch(&mut self, examples: &Examples, pace: f32, mut records: Option<&mut Records>) {
        let mut order: Vec<&Vec<Example>> = examples.sentences.iter().collect();
        self.random.shuffle(&mut order);
        let mut gradients = Vec::new();
        for sentence in order {
            self.weigh(sentence);
            if let Some(records) = &mut records {
                let ambiguous = sentence.iter().enumerate().filter(|(_, example)| example.word.slot.is_ambiguous());
                ambiguous.for_each(|(at, example)| records.add(example, self.free.probabilities(at)));
            }
            self.gradients(sentence, &mut gradients);
            for (place, gradient) in gradients.drain(..) {
                self.squares[place] += gradient * gradient;
                self.weights[place] += LEARNING_RATE * pace * gradient / self.squares[place].sqrt();
            }
        }
    }

    fn weigh(&mut self, sentence: &[Example]) {
        let Some(weights) = Weights::new(&self.weights) else { return };
        self.context.fill(sentence.iter().map(|example| &example.word.slot));
        self.active.resize_with(sentence.len(), Features::new);
        self.free.clear();
        for (at, Example { word, .. }) in sentence.iter().enumerate() {
            let (before, here) = (&sentence[at.saturating_sub(1)].word.slot.candidates, &word.slot.candidates);
            let score = |scores: &mut [f32]| {
                let all = self.context.around(at).into_iter().chain(word.own.word.iter().copied());
                self.active[at] = all.filter(|_| self.random.f32() >= DROPOUT).collect();
                weights.add_lanes(&self.active[at], &word.slot, scores);
                for ((score, candidate), own) in scores.iter_mut().zip(here).zip(&word.own.candidates) {
                    *score /= 1.0 - DROPOUT;
                    *score += weights.sum(own) + weights.sum(&self.context.beside(at, candidate));
                }
            };
            let factor = |left: usize, right: usize| {
                weights.sum(&features::transition(&before[left].label, &here[right].label)).exp()
            };
            self.free.push(here.iter().map(|_| 0.0), score, factor);
        }
        self.right.clone_from(&self.free);
        sentence.iter().enumerate().for_each(|(at, example)| self.right.restrict(at, example.allowed));
        self.free.solve();
        self.right.solve();
    }

    /// For each weight at stake, how much more often the allowed paths use it than all paths do.
    fn gradients(&self, sentence: &[Example], out: &mut Vec<(usize, f32)>) {
        let Some(weights) = Weights::new(&self.weights) else { return };
        let mut add = |features: &[u32], lane: u8, gradient: f32| {
            if gradient.abs() >= LEAST_GRADIENT {
                out.extend(features.iter().map(|&feature| (weights.place(feature) + usize::from(lane), gradient)));
            }
        };
        for (at, Example { word, .. }) in sentence.iter().enumerate() {
            let here = &word.slot.candidates;
            let errors =
                self.right.probabilities(at).zip(self.free.probabilities(at)).map(|(right, free)| right - free);
            let mut by_lane = [0.0; MOST_LANES];
            for ((candidate, own), error) in here.iter().zip(&word.own.candidates).zip(errors) {
                candidate.lane_positions().for_each(|position| by_lane[position] += error);
                add(own, 0, error);
                add(&self.context.beside(at, candidate), 0, error);
            }
            word.slot.lanes.iter().zip(by_lane).for_each(|(&lane, error)| add(&self.active[at], lane, error));
            let Some(before) = at.checked_sub(1).map(|at| &sentence[at].word.slot.candidates) else { continue };
            for ((left, right, allowed), (_, _, any)) in
                self.right.pair_probabilities(at).zip(self.free.pair_probabilities(at))
            {
                add(&features::transition(&before[left].label, &here[right].label), 0, allowed - any);
            }
        }
    }

    pub fn quantized(&self) -> Vec<i8> {
        self.weights.iter().map(|weight| (weight * STEPS).round() as i8).collect()
    }
}

/// Weights that follow the evidence, which is all that a small treebank has to go by for most words.
fn initial_weights(size: usize) -> Vec<f32> {
    const STEP_DOWN: f32 = 0.5;
    let mut table = vec![0.0; size];
    for (rank, level) in
        (1..=features::LAST_RANK).flat_map(|rank| (0..Familiarity::LEVELS as u32).map(move |level| (rank, level)))
    {
        if let Some(place) = Weights::new(&table).map(|weights| weights.place(features::by_rank(rank, level))) {
            table[place] = -STEP_DOWN * rank as f32;
        }
    }
    table
}
