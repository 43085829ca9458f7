//! Hashed weights: one flat table, with a part for rows of lanes and a smaller one for features that have a single weight.

use std::ops::AddAssign;

use multiversion::multiversion;
use tamiz_pack::prefetch;

use crate::lanes::{LANES, Lanes};

/// The first lanes, which are summed all at once. Few words need any others.
pub(crate) const VECTOR_LANES: usize = 64;

/// A row starts at a multiple of this. Its later blocks are found by exclusive or, so that its first lanes are in one
/// cache line, and yet the commonest lanes of all rows are spread evenly.
const BLOCK: usize = 16;
const BLOCKS: usize = VECTOR_LANES / BLOCK;
/// How many times larger the part for rows is.
const ROWS_FOR_A_SINGLE: usize = 4;

/// A view of the table: small integers when tagging, floats when training. Rows overlap, but each uses few lanes.
#[derive(Clone, Copy)]
pub(crate) struct Weights<'a, W> {
    table: &'a [W],
    /// The size of the part for rows, which is a power of two and comes first.
    rows: usize,
    shift: u32,
}

/// The size of a table whose part for rows has this one.
pub(crate) fn table_size(rows: usize) -> usize {
    rows + rows / ROWS_FOR_A_SINGLE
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

pub(crate) fn quantized(weights: &[f32]) -> Vec<i8> {
    weights.iter().map(|weight| (weight * STEPS).round() as i8).collect()
}

impl Weight for i8 {
    type Sum = i32;

    fn score(sum: i32) -> f32 {
        sum as f32 / STEPS
    }
}

impl<'a, W: Weight> Weights<'a, W> {
    /// Views a table, if [`table_size`] could have given its size.
    pub fn new(table: &'a [W]) -> Option<Self> {
        let bits = u32::try_from(table.len()).ok()?.checked_ilog2()?;
        let rows = 1 << bits;
        (rows >= LANES && table.len() == table_size(rows)).then(|| Self { table, rows, shift: u32::BITS - bits })
    }

    #[inline]
    pub fn single_place(&self, feature: u32) -> usize {
        self.rows + (feature >> self.shift) as usize / ROWS_FOR_A_SINGLE
    }

    #[inline]
    pub fn lane_place(&self, feature: u32, lane: usize) -> usize {
        ((feature >> self.shift) as usize & !(BLOCK - 1)) ^ lane
    }

    /// The score of features that have a single weight.
    #[inline]
    pub fn sum(&self, features: &[u32]) -> f32 {
        let mut sum = W::Sum::default();
        features.iter().for_each(|&feature| sum += self.table[self.single_place(feature)].into());
        W::score(sum)
    }

    fn sum_lane(&self, features: &[u32], lane: usize) -> W::Sum {
        let mut sum = W::Sum::default();
        features.iter().for_each(|&feature| sum += self.table[self.lane_place(feature, lane)].into());
        sum
    }

    /// Adds to each score the sums of its label's lanes.
    #[inline]
    fn add_sums(labels: impl Iterator<Item = Lanes> + Clone, scores: &mut [f32], sum_lane: impl Fn(usize) -> W::Sum) {
        let differing = Lanes::differing(labels.clone());
        for (score, lanes) in scores.iter_mut().zip(labels) {
            let mut sum = W::Sum::default();
            lanes.among(differing).each(|lane| sum += sum_lane(lane));
            *score += W::score(sum);
        }
    }
}

impl Weights<'_, f32> {
    /// Adds to each label's score what features with a weight in each lane give it.
    pub fn add_lanes(&self, features: &[u32], labels: impl Iterator<Item = Lanes> + Clone, scores: &mut [f32]) {
        Self::add_sums(labels, scores, |lane| self.sum_lane(features, lane));
    }
}

impl Weights<'_, i8> {
    /// Starts to load what [`Self::sum`] will read.
    #[inline]
    pub fn prefetch_singles(&self, features: &[u32]) {
        features.iter().for_each(|&feature| prefetch(&self.table[self.single_place(feature)]));
    }

    /// Starts to load what [`Self::add_lanes`] will read.
    #[inline]
    pub fn prefetch_rows(&self, features: &[u32]) {
        features.iter().for_each(|&feature| prefetch(&self.table[self.lane_place(feature, 0)]));
    }

    /// Adds to each label's score what features with a weight in each lane give it.
    #[inline]
    pub fn add_lanes(&self, features: &[u32], labels: impl Iterator<Item = Lanes> + Clone, scores: &mut [f32]) {
        let commonest = sum_rows(self, features);
        let sum_lane =
            |lane| commonest.get(lane).map_or_else(|| self.sum_lane(features, lane), |&sum: &i16| sum.into());
        Self::add_sums(labels, scores, sum_lane);
    }
}

#[multiversion(targets("x86_64+avx2+bmi2"))]
fn sum_rows(weights: &Weights<i8>, features: &[u32]) -> [i16; VECTOR_LANES] {
    let (mut sums, (lines, _)) = ([0; VECTOR_LANES], weights.table.as_chunks::<VECTOR_LANES>());
    for start in features.iter().map(|&feature| weights.lane_place(feature, 0)) {
        let (blocks, _) = lines[start / VECTOR_LANES].as_chunks::<BLOCK>();
        let row: [_; BLOCKS] = std::array::from_fn(|number| blocks[((start / BLOCK) ^ number) % BLOCKS]);
        sums.iter_mut().zip(row.as_flattened()).for_each(|(sum, &weight)| *sum += i16::from(weight));
    }
    sums
}
