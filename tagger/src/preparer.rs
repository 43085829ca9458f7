//! Makes the slots of a token: all that can be said of it out of context.

use smallvec::SmallVec;
use tamiz_analyzer::Origin;

use crate::candidates::{Analysed, Gatherer};
use crate::features::{self, OwnFeatures};
use crate::slot::Slot;
use crate::split::Splitter;
use crate::weights::Weights;
use crate::{Input, Tagger, shape};

/// In nats. Context hardly ever lifts an unlisted candidate from further behind.
const WIDEST_PRIOR_GAP: f32 = 6.0;

pub(crate) struct Preparer {
    pub tagger: Tagger,
    gatherer: Gatherer,
    own: OwnFeatures,
}

impl Preparer {
    pub fn new(tagger: Tagger) -> Self {
        let (gatherer, own) = Default::default();
        Self { tagger, gatherer, own }
    }

    /// A slot for each of a token's words.
    pub fn slots(&mut self, token: &Input, analyzer: &mut tamiz_analyzer::Worker) -> impl Iterator<Item = Slot> {
        let words = Splitter { analyzer, regions: &self.tagger.regions }.words(token, &self.tagger.tables);
        words.into_iter().map(|word| self.slot(&word))
    }

    fn slot(&mut self, word: &Analysed) -> Slot {
        let mut slot = self.gatherer.slot(word, &self.tagger.tables, &mut self.own);
        let familiarity = slot.familiarity;
        let untrained_coverage = if slot.candidates[0].origin == Origin::Known { 1.0 } else { 0.5 };
        // A link or an emoji is new to the treebank, but that does not make it doubtful.
        let is_doubtful = shape::is_lexical(word.kind) || slot.is_ambiguous();
        let coverage = self.tagger.coverage.get(familiarity.level()).filter(|_| is_doubtful);
        slot.coverage = coverage.copied().unwrap_or(untrained_coverage);
        if let Some(weights) = Weights::new(&self.tagger.weights).filter(|_| slot.is_ambiguous()) {
            let mut priors: SmallVec<[f32; 16]> = self.own.candidates.iter().map(|own| weights.sum(own)).collect();
            weights.add_lanes(&self.own.word, slot.lanes(), &mut priors);
            slot.candidates.iter_mut().zip(priors).for_each(|(candidate, prior)| candidate.prior = prior);
            let best = slot.candidates.iter().map(|candidate| candidate.prior).fold(f32::MIN, f32::max);
            let hopeless = if familiarity.count > 0 { &self.tagger.hopeless[..] } else { &[] };
            slot.retain(|clues, candidate| {
                let is_within_reach = candidate.is_listed || candidate.prior > best - WIDEST_PRIOR_GAP;
                is_within_reach && hopeless.binary_search(&features::identity(clues, candidate)).is_err()
            });
        }
        if word.lacks_accent && familiarity.count == 0 {
            slot.candidates.iter_mut().for_each(|candidate| candidate.origin = Origin::Guessed);
        }
        slot
    }
}
