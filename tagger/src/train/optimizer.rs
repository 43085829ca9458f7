//! Fits the weights: AdaGrad on the likelihood of the allowed candidates, with dropout.

use smallvec::SmallVec;

use super::examples::{Example, Examples};
use super::pruning::Records;
use crate::candidates::Familiarity;
use crate::features::{self, BESIDE, Context};
use crate::lanes::Lanes;
use crate::lattice::Lattice;
use crate::slot::Candidate;
use crate::weights::{Weights, quantized, table_size};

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
    /// The table grows with the treebank, up to what stays near a processor's cache.
    pub fn new(words: usize) -> Self {
        let size = table_size((16 * words).clamp(1 << 12, 1 << 20).next_power_of_two());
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
        self.context.clear();
        sentence.iter().for_each(|example| self.context.push(example.word.slot.clues));
        self.context.finish();
        self.active.resize_with(sentence.len(), Features::new);
        self.free.clear();
        for (at, Example { word, .. }) in sentence.iter().enumerate() {
            let (before, here) = (&sentence[at.saturating_sub(1)].word.slot.candidates, &word.slot.candidates);
            let score = |scores: &mut [f32]| {
                let all = self.context.around(at).into_iter().chain(word.own.word.iter().copied());
                self.active[at] = all.filter(|_| self.random.f32() >= DROPOUT).collect();
                weights.add_lanes(&self.active[at], word.slot.lanes(), scores);
                for ((score, candidate), own) in scores.iter_mut().zip(here).zip(&word.own.candidates) {
                    *score /= 1.0 - DROPOUT;
                    *score += weights.sum(own) + weights.sum(&beside(&self.context, at, candidate));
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
        let mut add = |features: &[u32], lane: Option<usize>, gradient: f32| {
            if gradient.abs() >= LEAST_GRADIENT {
                let place =
                    |feature| lane.map_or(weights.single_place(feature), |lane| weights.lane_place(feature, lane));
                out.extend(features.iter().map(|&feature| (place(feature), gradient)));
            }
        };
        for (at, Example { word, .. }) in sentence.iter().enumerate() {
            let here = &word.slot.candidates;
            let shares = self.right.probabilities(at).zip(self.free.probabilities(at));
            let errors: SmallVec<[f32; 16]> = shares.map(|(right, free)| right - free).collect();
            for ((candidate, own), &error) in here.iter().zip(&word.own.candidates).zip(&errors) {
                add(own, None, error);
                add(&beside(&self.context, at, candidate), None, error);
            }
            Lanes::differing(word.slot.lanes()).each(|lane| {
                let sharers = word.slot.lanes().zip(&errors).filter(|(lanes, _)| lanes.has(lane));
                add(&self.active[at], Some(lane), sharers.map(|(_, error)| error).sum());
            });
            let Some(before) = at.checked_sub(1).map(|at| &sentence[at].word.slot.candidates) else { continue };
            for ((left, right, allowed), (_, _, any)) in
                self.right.pair_probabilities(at).zip(self.free.pair_probabilities(at))
            {
                add(&features::transition(&before[left].label, &here[right].label), None, allowed - any);
            }
        }
    }

    pub fn quantized(&self) -> Vec<i8> {
        quantized(&self.weights)
    }
}

fn beside(context: &Context, at: usize, candidate: &Candidate) -> [u32; BESIDE] {
    context.beside(at, candidate.lexeme, &candidate.label, candidate.origin)
}

/// Weights that follow the evidence, which is all that a small treebank has to go by for most words.
fn initial_weights(size: usize) -> Vec<f32> {
    const STEP_DOWN: f32 = 0.5;
    let mut table = vec![0.0; size];
    for (rank, level) in
        (1..=features::LAST_RANK).flat_map(|rank| (0..Familiarity::LEVELS as u32).map(move |level| (rank, level)))
    {
        if let Some(place) = Weights::new(&table).map(|weights| weights.single_place(features::by_rank(rank, level))) {
            table[place] = -STEP_DOWN * rank as f32;
        }
    }
    table
}
