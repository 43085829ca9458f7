//! The factors of the pairs of labels met lately. A few thousand pairs make most of any text.

use crate::features::{self, mix};
use crate::label::Label;
use crate::weights::Weights;

const SIZE: usize = 1 << 13;

pub(crate) struct Transitions(Vec<(u32, u32, f32)>);

impl Transitions {
    pub fn new() -> Self {
        Self(vec![(0, 0, 0.0); SIZE])
    }

    #[inline]
    pub fn factor(&mut self, left: &Label, right: &Label, weights: Weights<i8>) -> f32 {
        let entry = &mut self.0[(mix(left.id, right.id) >> (u32::BITS - SIZE.ilog2())) as usize];
        if (entry.0, entry.1) != (left.id, right.id) {
            *entry = (left.id, right.id, weigh(left, right, weights));
        }
        entry.2
    }
}

#[cold]
fn weigh(left: &Label, right: &Label, weights: Weights<i8>) -> f32 {
    weights.sum(&features::transition(left, right)).exp()
}
