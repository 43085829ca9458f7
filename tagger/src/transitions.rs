//! The factors of the pairs of labels met lately. A few thousand pairs make most of any text.

use tamiz_pack::prefetch;

use crate::features::{self, mix};
use crate::label::Label;
use crate::weights::Weights;

const SIZE: usize = 1 << 13;

pub(crate) struct Transitions(Vec<(u32, u32, f32)>);

impl Transitions {
    pub fn new() -> Self {
        Self(vec![(0, 0, 0.0); SIZE])
    }

    /// Starts to load the factors of each of some labels with each of others.
    #[inline]
    pub fn prefetch(&self, lefts: &[&Label], rights: &[&Label]) {
        lefts.iter().for_each(|left| rights.iter().for_each(|right| prefetch(&self.0[place(left, right)])));
    }

    #[inline]
    pub fn factor(&mut self, left: &Label, right: &Label, weights: Weights<i8>) -> f32 {
        let entry = &mut self.0[place(left, right)];
        if (entry.0, entry.1) != (left.id, right.id) {
            *entry = (left.id, right.id, weigh(left, right, weights));
        }
        entry.2
    }
}

#[inline]
fn place(left: &Label, right: &Label) -> usize {
    (mix(left.id, right.id) >> (u32::BITS - SIZE.ilog2())) as usize
}

#[cold]
fn weigh(left: &Label, right: &Label, weights: Weights<i8>) -> f32 {
    weights.sum(&features::transition(left, right)).exp()
}
