//! Fits a scorer, so that the right path through each example has as large a share of all paths as can be.

use std::fmt::Write;
use std::ops::Range;

use fastrand::Rng;

use super::adam::Adam;
use crate::lattice::Evidence;
use crate::lattice::paths::{self, Change, PerEdge};
use crate::model::features::{Feature, Features};
use crate::model::scorer::{Lanes, Sums, cautious};

const BATCH: usize = 512;
const RATE: f32 = 0.005;
/// The pull of the hidden layer towards zero at each step, relative to the rate.
const DECAY: f32 = 0.03;
/// The lead of every candidate where the word is known to be wrong, so that leaving it has no share.
const SURELY_WRONG: f32 = 30.0;

/// An edge with its label.
pub struct Labelled {
    pub tokens: Range<usize>,
    pub features: Features,
    /// None for a word on its own that is known to be wrong.
    pub evidence: Option<Evidence>,
    pub is_right: bool,
}

/// A run of edges.
pub type Example = Box<[Labelled]>;

struct Scored<'a, const N: usize> {
    edge: &'a Labelled,
    sums: Sums<'a, N>,
    /// Each output row, with what its value is multiplied by.
    outputs: [(Feature, f32); 3],
    score: f32,
}

impl<const N: usize> Change for Scored<'_, N> {
    fn tokens(&self) -> Range<usize> {
        self.edge.tokens.clone()
    }

    fn score(&self) -> f32 {
        self.score
    }
}

fn add_gradient<'a, const N: usize>(example: &'a Example, rows: &'a [Lanes<N>], gradient: &mut [Lanes<N>]) {
    let score = |edge: &'a Labelled| {
        let Labelled { features, evidence, .. } = edge;
        let (sums, Evidence { network, bigrams }) = (Sums::new(rows).plus(features), evidence.unwrap_or_default());
        let outputs = [(Feature::Output, 1.0), (Feature::NetworkWeight, network), (Feature::BigramWeight, bigrams)];
        let score = outputs.iter().map(|&(row, times)| sums.output(row) * times).sum::<f32>() + sums.lanes[0];
        Scored { edge, sums, outputs, score: score + if evidence.is_none() { SURELY_WRONG } else { 0.0 } }
    };
    let scored: PerEdge<_> = example.iter().map(score).collect();
    for (Scored { edge, sums, outputs, .. }, share) in scored.iter().zip(paths::shares(&scored)) {
        let error = share - f32::from(edge.is_right);
        if error.abs() < 1e-4 {
            continue;
        }
        let mut slopes = [0.0; N];
        for &(row, times) in outputs {
            let (row, error) = (row as usize, error * times);
            gradient[row][0] += error;
            for lane in (1..N).filter(|&lane| sums.lanes[lane] > 0.0) {
                gradient[row][lane] += error * sums.lanes[lane];
                slopes[lane] += error * rows[row][lane];
            }
        }
        slopes[0] = error;
        for &(feature, value) in &edge.features.0 {
            gradient[feature as usize].iter_mut().zip(slopes).for_each(|(sum, slope)| *sum += slope * value);
        }
    }
}

/// The rows of a scorer that has been shown this many examples, drawn at random.
pub fn fit<const N: usize>(examples: &[&Example], shown: usize) -> Vec<Lanes<N>> {
    let (mut rng, mut rows) = (Rng::with_seed(3), cautious::<N>());
    rows.iter_mut().flat_map(|row| &mut row[1..]).for_each(|weight| *weight = 0.5 * (rng.f32() - 0.5));
    for row in [Feature::NetworkWeight, Feature::BigramWeight] {
        rows[row as usize] = std::array::from_fn(|lane| if lane == 0 { 0.5 } else { 0.0 });
    }
    let (mut adam, steps) = (Adam::new(rows.len() * N), if examples.is_empty() { 0 } else { shown / BATCH });
    for step in 0..steps {
        let (mut gradient, rate) = (vec![[0.0; N]; rows.len()], RATE * (1.0 - step as f32 / steps as f32));
        (0..BATCH).for_each(|_| add_gradient(examples[rng.usize(..examples.len())], &rows, &mut gradient));
        adam.step(rows.as_flattened_mut(), gradient.as_flattened(), rate);
        rows.iter_mut().flat_map(|row| &mut row[1..]).for_each(|weight| *weight -= rate * DECAY * *weight);
    }
    rows
}

/// Rows as a scorer's file holds them.
pub fn to_table<const N: usize>(rows: &[Lanes<N>]) -> String {
    let mut table = "# A feature, its linear weight, and its weight in each hidden unit.\n".to_owned();
    for (name, row) in Feature::NAMES.iter().zip(rows) {
        let weights: Vec<_> = row.iter().map(|weight| format!("{weight:.3}")).collect();
        let _ = writeln!(table, "{name}\t{}", weights.join("\t"));
    }
    table
}
