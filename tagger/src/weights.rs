//! Hashed weights: one flat table, in which a feature's hash is the start of its row of lanes.

use std::ops::AddAssign;

use crate::features::Context;
use crate::slot::{MOST_LANES, Slot};

/// The width of a row. Rows overlap, but each uses only a few of its lanes.
pub(crate) const LANES: usize = 256;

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
        W::score(self.sum_in_lane(features, 0))
    }

    #[inline]
    fn sum_in_lane(&self, features: &[u32], lane: u8) -> W::Sum {
        let lane = &self.table[usize::from(lane)..];
        let mut sum = W::Sum::default();
        features.iter().for_each(|&feature| sum += lane[self.place(feature)].into());
        sum
    }

    /// Adds to each candidate's score what features with a weight in each lane give it.
    #[inline]
    pub fn add_lanes(&self, features: &[u32], slot: &Slot, scores: &mut [f32]) {
        let mut sums = [W::Sum::default(); MOST_LANES];
        // Lane by lane, so that the first pass waits for the memory of all its rows at once.
        for (sum, &lane) in sums.iter_mut().zip(&slot.lanes) {
            *sum = self.sum_in_lane(features, lane);
        }
        for (score, candidate) in scores.iter_mut().zip(&slot.candidates) {
            let mut sum = W::Sum::default();
            candidate.lane_positions().for_each(|position| sum += sums[position]);
            *score += W::score(sum);
        }
    }

    /// Adds to each candidate's score what the neighbours of the word at `at` give it.
    #[inline]
    pub fn add_context(&self, context: &Context, at: usize, slot: &Slot, scores: &mut [f32]) {
        self.add_lanes(&context.around(at), slot, scores);
        for (score, candidate) in scores.iter_mut().zip(&slot.candidates) {
            *score += self.sum(&context.beside(at, candidate));
        }
    }
}
