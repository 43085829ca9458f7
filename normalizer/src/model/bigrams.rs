//! Which words go together: pointwise mutual information for pairs of spellings, backing off to their classes.

use serde::{Deserialize, Serialize};
use tamiz_pack::{Pack, stable_hash};
use tamiz_source::Result;

use super::class::Class;
use super::term::Phrase;
use crate::sketch::{Sketch, mix, to_nats, to_steps};

pub const SETTINGS: &str = "context.bigrams";
pub const LINKS: &str = "context.bigrams.links";

/// Added to a link so that it can be stored without a sign.
pub const LINK_OFFSET: f32 = 12.0;
/// The link between two categories that the training text never had side by side.
pub const UNSEEN_CATEGORIES: f32 = -2.0;
/// A word that costs less is a category of its own.
const FUNCTION_WORD: f32 = 7.6;

/// A spelling, or any other token, as the bigrams know it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Unigram {
    pub hash: u32,
    pub class: Class,
    steps: u8,
}

impl Unigram {
    pub fn new(spelling: &str, class: Class, cost: f32) -> Self {
        Self { hash: stable_hash(spelling) as u32, class, steps: to_steps(cost) }
    }

    /// The negative logarithm of its share of running text.
    pub fn cost(self) -> f32 {
        to_nats(self.steps)
    }

    /// A function word itself, or the class of any other word.
    pub fn category(self) -> u32 {
        if self.cost() < FUNCTION_WORD { self.hash } else { self.class.0.into() }
    }
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct Settings {
    /// The logarithm of the length of the training text.
    pub log_tokens: f32,
}

#[derive(Clone, Default)]
pub struct Bigrams {
    settings: Settings,
    links: Sketch,
}

impl Bigrams {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(SETTINGS) {
            return Ok(Self::default());
        }
        Ok(Self { settings: pack.settings(SETTINGS)?, links: Sketch(pack.array(LINKS)?) })
    }

    /// The logarithm of how much more often `b` follows `a` than chance would have it. With no counts it is 0.
    pub fn link(&self, a: Unigram, b: Unigram) -> f32 {
        let stored = |key| self.links.get(key).map(|steps| to_nats(steps) - LINK_OFFSET);
        stored(word_pair(a, b)).unwrap_or_else(|| {
            let unseen = if self.links.0.is_empty() { 0.0 } else { UNSEEN_CATEGORIES };
            unlisted_link(stored(category_pair(a, b)).unwrap_or(unseen), self.settings.log_tokens - a.cost() - b.cost())
        })
    }

    /// How well a phrase goes with the words before and after it.
    #[inline]
    pub fn around(&self, [before, after]: [Unigram; 2], phrase: &Phrase) -> f32 {
        self.link(before, phrase.first.unigram) + self.link(phrase.last.unigram, after)
    }

    /// Starts to load what [`Self::around`] will read first.
    #[inline]
    pub fn prefetch(&self, [before, after]: [Unigram; 2], phrase: &Phrase) {
        self.links.prefetch(word_pair(before, phrase.first.unigram));
        self.links.prefetch(word_pair(phrase.last.unigram, after));
    }
}

/// The link of a pair that is not listed: that of its categories, less the surprise if it was to be expected often.
pub fn unlisted_link(categories: f32, log_expected: f32) -> f32 {
    categories - (log_expected + categories).max(0.0)
}

pub fn word_pair(a: Unigram, b: Unigram) -> u64 {
    mix(mix(1, a.hash), b.hash)
}

pub fn category_pair(a: Unigram, b: Unigram) -> u64 {
    mix(mix(2, a.category()), b.category())
}
