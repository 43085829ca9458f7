//! A small model that knows when the large one would just take a word's first candidate, or its second.
//!
//! It lets most ambiguous words by for a dozen weights that stay in the processor's cache. The large model reads some
//! two thousand that do not.

use tamiz_pack::{Array, prefetch};

use crate::slot::Slot;
use crate::weights::STEPS;

/// How sure the gate must be, as a logit.
const LEAST_LOGIT: f32 = 4.6;
/// About the mean of what the large model gives the words that pass.
pub(crate) const PROBABILITY: f32 = 0.997;

/// What the gate knows of a word beside its clues.
#[derive(Clone, Copy)]
pub(crate) struct Standing {
    /// Its level of familiarity.
    pub familiarity: u8,
    /// How far the prior of its first candidate is ahead, from 1 to 17, or 0 if it must never pass.
    pub lead: u8,
}

impl Standing {
    pub fn of(slot: &Slot) -> Self {
        let rival = slot.candidates[1..].iter().map(|candidate| candidate.prior).fold(f32::MIN, f32::max);
        let lead = (2.0 * (slot.candidates[0].prior - rival) + 5.0).clamp(1.0, 17.0) as u8;
        // The user's options have a say in those.
        let has_regional = slot.candidates.iter().any(|candidate| candidate.is_regional);
        Self { familiarity: slot.familiarity.level() as u8, lead: if has_regional { 0 } else { lead } }
    }
}

/// A logistic regression, with a power of two of hashed weights. With none, it lets nothing pass.
#[derive(Clone, Default)]
pub(crate) struct Gate(pub Array<i8>);

impl Gate {
    /// Starts to load what [`Self::logit`] will read.
    #[inline]
    pub fn prefetch(&self, features: &[u32]) {
        self.weights(features).for_each(prefetch);
    }

    /// How much likelier than its second a word's first candidate is, in steps.
    #[inline]
    pub fn logit(&self, features: &[u32]) -> i32 {
        self.weights(features).map(|&weight| i32::from(weight)).sum()
    }

    #[inline]
    fn weights(&self, features: &[u32]) -> impl Iterator<Item = &i8> {
        let weights = &*self.0;
        features.iter().filter_map(|&feature| weights.get(place(feature, weights.len())))
    }
}

/// The number of the candidate that a word with this logit is sure to be, if any.
#[inline]
pub(crate) fn verdict(logit: i32) -> Option<usize> {
    (logit.abs() >= (LEAST_LOGIT * STEPS) as i32).then_some(usize::from(logit < 0))
}

#[inline]
pub(crate) fn place(feature: u32, weights: usize) -> usize {
    (feature >> 12) as usize & weights.wrapping_sub(1)
}
