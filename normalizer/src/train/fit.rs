//! Fits a ranker's weights with Adam, to the softmax over each example's candidates.

use std::fmt::Write;

use fastrand::Rng;
use smallvec::SmallVec;

use crate::model::context::log_softmax;
use crate::model::features::{Feature, Sink};
use crate::model::ranker::{LANES, Lanes, OUTPUT, Tally, cautious};

const BATCH: usize = 128;
const RATE: f32 = 0.012;
/// The pull of the hidden layer towards zero at each step, relative to the rate.
const DECAY: f32 = 0.1;

/// The features of a candidate that are not zero.
#[derive(Debug, Clone, Default)]
pub struct Features(pub Vec<(Feature, f32)>);

impl Sink for Features {
    fn add(&mut self, feature: Feature, value: f32) {
        self.0.push((feature, value));
    }
}

/// One choice.
pub struct Example {
    features: Vec<(Feature, f32)>,
    /// Where each candidate's features end.
    ends: SmallVec<[u16; 8]>,
    /// None if the word is to be left.
    pub right: Option<usize>,
    may_leave: bool,
    /// Whether the word is wrong and no candidate is right.
    pub is_beyond_reach: bool,
}

impl Example {
    pub fn new(may_leave: bool) -> Self {
        Self { features: Vec::new(), ends: SmallVec::new(), right: None, may_leave, is_beyond_reach: false }
    }

    pub fn push(&mut self, features: &Features, is_right: bool) {
        self.right = if is_right { Some(self.ends.len()) } else { self.right };
        self.features.extend_from_slice(&features.0);
        self.ends.push(self.features.len() as u16);
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    fn candidates(&self) -> impl Iterator<Item = &[(Feature, f32)]> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        starts.zip(&self.ends).map(|(start, &end)| &self.features[start.into()..end.into()])
    }

    fn add_gradient(&self, rows: &[Lanes], gradient: &mut [Lanes]) {
        let tally = |features: &[(Feature, f32)]| {
            let mut tally = Tally { rows, sums: [0.0; LANES] };
            features.iter().for_each(|&(feature, value)| tally.add(feature, value));
            tally
        };
        let tallies: SmallVec<[Tally<'_>; 8]> = self.candidates().map(tally).collect();
        let mut scores: SmallVec<[f32; 8]> = tallies.iter().map(Tally::score).collect();
        scores.extend(self.may_leave.then_some(0.0));
        log_softmax(&mut scores);
        for (at, (features, Tally { sums, .. })) in self.candidates().zip(&tallies).enumerate() {
            let error = scores[at].exp() - f32::from(self.right == Some(at));
            if error.abs() < 1e-4 {
                continue;
            }
            let mut slopes: Lanes = std::array::from_fn(|lane| error * rows[0][lane] * f32::from(sums[lane] > 0.0));
            slopes[0] = error;
            (1..LANES).for_each(|lane| gradient[0][lane] += error * sums[lane].max(0.0));
            for &(feature, value) in features {
                gradient[1 + feature as usize].iter_mut().zip(slopes).for_each(|(sum, slope)| *sum += slope * value);
            }
        }
    }
}

/// The rows of a ranker that has been shown this many examples, drawn at random.
pub fn fit(examples: &[&Example], shown: usize) -> Vec<Lanes> {
    let (mut rng, mut rows) = (Rng::with_seed(3), cautious());
    rows.iter_mut().flat_map(|row| &mut row[1..]).for_each(|weight| *weight = 0.5 * (rng.f32() - 0.5));
    // The running means of each gradient and of its square.
    let mut moments = vec![(0.0f32, 0.0f32); rows.len() * LANES];

    let steps = if examples.is_empty() { 0 } else { shown / BATCH };
    for step in 0..steps {
        let mut gradient = vec![[0.0; LANES]; rows.len()];
        (0..BATCH).for_each(|_| examples[rng.usize(..examples.len())].add_gradient(&rows, &mut gradient));
        let rate = RATE * (1.0 - step as f32 / steps as f32) * (step as f32 / 200.0).min(1.0);
        let each = rows.as_flattened_mut().iter_mut().zip(gradient.as_flattened()).zip(&mut moments);
        for (at, ((weight, slope), (mean, square))) in each.enumerate() {
            // The tiny terms keep idle moments out of the subnormal range, where arithmetic is slow.
            *mean += 0.1 * (slope - *mean) + 1e-20;
            *square += 0.005 * (slope * slope - *square) + 1e-20;
            let decay = if at % LANES == 0 { 0.0 } else { DECAY * *weight };
            *weight -= rate * (*mean / (square.sqrt() + 0.01) + decay);
        }
    }
    rows
}

/// Rows as a ranker's file holds them.
pub fn to_table(rows: &[Lanes]) -> String {
    let mut table = "# A feature, its linear weight, and its weight in each hidden unit.\n".to_owned();
    for (name, row) in [OUTPUT].iter().chain(Feature::NAMES).zip(rows) {
        let weights: Vec<_> = row.iter().map(|weight| format!("{weight:.3}")).collect();
        let _ = writeln!(table, "{name}\t{}", weights.join("\t"));
    }
    table
}
