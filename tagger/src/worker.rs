use std::ops::Range;
use std::sync::Arc;

use compact_str::CompactStringExt;
use tamiz_lexer::Kind;

use crate::cache::Cache;
use crate::calibration::calibrated;
use crate::features::{self, Context, mix};
use crate::label::Label;
use crate::lattice::Lattice;
use crate::preparer::Preparer;
use crate::slot::{Slot, Slots};
use crate::weights::Weights;
use crate::{Choice, Tagger};

/// Longer tokens seldom come back, and would make the cache's size depend on the text.
const LONGEST_CACHED: usize = 48;

/// How much longer the cache keeps a token that had to be analysed than one that the pack holds.
const ANALYSED_WORTH: u8 = 3;

/// In nats. It settles `vivís` as a singular, and still lets a clear context keep `salí` in the past.
const VOSEO_BONUS: f32 = 3.0;

/// A token to tag.
#[derive(Debug, Clone, Copy)]
pub struct Input<'a> {
    /// Its standard spelling.
    pub text: &'a str,
    /// Its kind.
    pub kind: Kind,
    /// Its value, if it is a number.
    pub value: Option<&'a str>,
    /// The words that it must be split into. If there are none, the tagger decides.
    pub words: &'a [&'a str],
}

/// The way of addressing someone that the text is expected to use.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Variety {
    /// The treebank's.
    Standard,
    /// Readings that the grammar labels as voseo are preferred.
    Voseo,
}

/// Tags one sentence at a time: [`clear`](Self::clear), [`push`](Self::push) each token, [`solve`](Self::solve), and
/// read the outcome of each word.
pub struct Worker {
    preparer: Preparer,
    cache: Cache<(Kind, Slots)>,
    transitions: Transitions,
    slots: Vec<Arc<Slot>>,
    context: Context,
    lattice: Lattice,
}

impl Worker {
    pub(crate) fn new(tagger: Tagger) -> Self {
        Self {
            preparer: Preparer::new(tagger),
            cache: Cache::new(),
            transitions: Transitions::default(),
            slots: Vec::new(),
            context: Context::default(),
            lattice: Lattice::default(),
        }
    }

    /// Starts a new sentence.
    pub fn clear(&mut self) {
        self.slots.clear();
    }

    /// Adds a token, and returns the places of its words in the sentence.
    pub fn push(&mut self, token: &Input) -> Range<usize> {
        let start = self.slots.len();
        // The same text may have another value beside other words, as `9:30` has before `pm`.
        let parts = [token.text, token.value.unwrap_or_default()];
        let is_plain = token.words.is_empty() && token.value.is_none();
        let long_key = (!is_plain).then(|| parts.iter().chain(token.words).join_compact("\n"));
        let key = long_key.as_deref().unwrap_or(token.text);
        match self.cache.get(key) {
            Some((kind, slots)) if *kind == token.kind => slots.iter().for_each(|slot| self.slots.push(slot.clone())),
            _ => {
                let (slots, worth) = match self.preparer.stored(token) {
                    Some(slots) => (slots, 1),
                    None => (self.preparer.analysed(token), ANALYSED_WORTH),
                };
                self.slots.extend(slots.iter().cloned());
                if key.len() <= LONGEST_CACHED {
                    self.cache.insert(key.into(), (token.kind, slots), worth);
                }
            }
        }
        start..self.slots.len()
    }

    /// Weighs the candidates of every word in their context.
    pub fn solve(&mut self, variety: Variety) {
        let voseo_bonus = if variety == Variety::Voseo { VOSEO_BONUS } else { -VOSEO_BONUS / 2.0 };
        let Self { slots, context, lattice, transitions, .. } = self;
        let weights = Weights::new(&self.preparer.tagger.weights);
        context.fill(slots.iter().map(|slot| &**slot));
        lattice.clear();
        for (at, slot) in slots.iter().enumerate() {
            let (before, here) = (&slots[at.saturating_sub(1)].candidates[..], &slot.candidates[..]);
            let priors = here.iter().map(|candidate| candidate.prior + voseo_bonus * f32::from(candidate.is_voseo));
            match weights {
                Some(weights) => lattice.push(
                    priors,
                    |scores| weights.add_context(context, at, slot, scores),
                    |left, right| transitions.factor(&before[left].label, &here[right].label, weights),
                ),
                None => lattice.push(priors, |_| {}, |_, _| 1.0),
            }
        }
        lattice.solve();
    }

    /// The likeliest candidate of a word, and the probability that it is right.
    #[inline]
    pub fn best(&self, word: usize) -> (Choice, f32) {
        let slot = &self.slots[word];
        let (candidate, probability) = if slot.is_ambiguous() { self.lattice.best(word) } else { (0, 1.0) };
        (
            Choice { slot: slot.clone(), candidate },
            calibrated(probability * slot.coverage, &self.preparer.tagger.calibration),
        )
    }

    /// Every candidate of a word, with its probability among them.
    pub fn candidates(&self, word: usize) -> impl Iterator<Item = (Choice, f32)> {
        let choice = move |candidate| Choice { slot: self.slots[word].clone(), candidate };
        self.lattice.probabilities(word).enumerate().map(move |(candidate, share)| (choice(candidate), share))
    }
}

/// The factors of the pairs of labels met lately. A few thousand pairs make most of any text.
struct Transitions(Vec<(u32, u32, f32)>);

impl Default for Transitions {
    fn default() -> Self {
        Self(vec![(0, 0, 0.0); Self::SIZE])
    }
}

impl Transitions {
    const SIZE: usize = 1 << 14;

    #[inline]
    fn factor(&mut self, left: &Label, right: &Label, weights: Weights<i8>) -> f32 {
        let entry = &mut self.0[(mix(left.id, right.id) >> (u32::BITS - Self::SIZE.ilog2())) as usize];
        if (entry.0, entry.1) != (left.id, right.id) {
            *entry = (left.id, right.id, Self::weigh(left, right, weights));
        }
        entry.2
    }

    #[cold]
    fn weigh(left: &Label, right: &Label, weights: Weights<i8>) -> f32 {
        weights.sum(&features::transition(left, right)).exp()
    }
}
