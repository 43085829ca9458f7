//! Hashed weights: one flat table, in which a feature's hash is the start of its row of lanes.

use std::ops::AddAssign;

use multiversion::multiversion;

use crate::features::{AROUND, Context};
use crate::slot::{MOST_LANES, Slot};

/// The width of a row. Rows overlap, but each uses only a few of its lanes.
pub(crate) const LANES: usize = 256;
/// The first lanes, which are summed all at once. Few words need any others.
pub(crate) const VECTOR_LANES: usize = 64;

/// A view of the table: small integers when tagging, floats when training.
#[derive(Clone, Copy)]
pub(crate) struct Weights<'a, W> {
    table: &'a [W],
    shift: u32,
}

/// A stored weight.
pub(crate) trait Weight: Copy {
    type Sum: Copy + Default + AddAssign + From<Self>;

    fn score(sum: Self::Sum) -> f32;
}

impl Weight for f32 {
    type Sum = f32;

    fn score(sum: f32) -> f32 {
        sum
    }
}

/// How many steps of a stored weight make one nat.
pub(crate) const STEPS: f32 = 32.0;

impl Weight for i8 {
    type Sum = i32;

    fn score(sum: i32) -> f32 {
        sum as f32 / STEPS
    }
}

impl<'a, W: Weight> Weights<'a, W> {
    /// Views a table of a power of two of weights, and [`LANES`] more for the last row.
    pub fn new(table: &'a [W]) -> Option<Self> {
        let rows = u32::try_from(table.len().checked_sub(LANES)?).ok()?;
        (rows.is_power_of_two() && rows > 1).then(|| Self { table, shift: u32::BITS - rows.ilog2() })
    }

    #[inline]
    pub fn place(&self, feature: u32) -> usize {
        (feature >> self.shift) as usize
    }

    /// The score of features that have a single weight.
    #[inline]
    pub fn sum(&self, features: &[u32]) -> f32 {
        let mut sum = W::Sum::default();
        features.iter().for_each(|&feature| sum += self.table[self.place(feature)].into());
        W::score(sum)
    }

    /// Adds to each candidate's score what features with a weight in each lane give it.
    #[inline]
    pub fn add_lanes(&self, features: &[u32], slot: &Slot, scores: &mut [f32]) {
        let mut sums = [W::Sum::default(); MOST_LANES];
        for (sum, &lane) in sums.iter_mut().zip(&slot.lanes) {
            features.iter().for_each(|&feature| *sum += self.table[self.place(feature) + usize::from(lane)].into());
        }
        Self::add_sums(&sums, slot, scores);
    }

    /// Adds to each candidate's score the sums of its lanes.
    #[inline]
    fn add_sums(sums: &[W::Sum; MOST_LANES], slot: &Slot, scores: &mut [f32]) {
        for (score, candidate) in scores.iter_mut().zip(&slot.candidates) {
            let mut sum = W::Sum::default();
            candidate.lane_positions().for_each(|position| sum += sums[position]);
            *score += W::score(sum);
        }
    }
}

impl Weights<'_, i8> {
    /// Adds to each candidate's score what the neighbours of the word at `at` give it.
    #[inline]
    pub fn add_context(&self, context: &Context, at: usize, slot: &Slot, scores: &mut [f32]) {
        let mut sums = [0; MOST_LANES];
        sum_around(self, &context.around(at), &slot.lanes, &mut sums);
        Self::add_sums(&sums, slot, scores);
        for (score, candidate) in scores.iter_mut().zip(&slot.candidates) {
            *score += self.sum(&context.beside(at, candidate));
        }
    }
}

/// Sums the rows of some features in each of `lanes`.
#[multiversion(targets("x86_64+avx2+bmi2"))]
fn sum_around(weights: &Weights<i8>, features: &[u32; AROUND], lanes: &[u8], sums: &mut [i32]) {
    let (mut rows, mut commonest) = ([&[0; LANES]; AROUND], [0i16; VECTOR_LANES]);
    for (row, &feature) in rows.iter_mut().zip(features) {
        *row = weights.table[weights.place(feature)..].first_chunk().unwrap_or(row);
        commonest.iter_mut().zip(*row).for_each(|(sum, &weight)| *sum += i16::from(weight));
    }
    for (sum, lane) in sums.iter_mut().zip(lanes.iter().map(|&lane| usize::from(lane))) {
        *sum = match commonest.get(lane) {
            Some(&sum) => sum.into(),
            None => rows.iter().map(|row| i32::from(row[lane])).sum(),
        };
    }
}
