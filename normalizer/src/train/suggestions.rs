//! Trains the ranker of suggestions.

use std::path::Path;

use fastrand::Rng;
use tamiz_source::Result;

use super::fit::{self, Example, Labelled};
use super::spoiler::Spoiler;
use super::{Trainer, edits, read_pairs};
use crate::Worker;
use crate::candidates::finder::Purpose;
use crate::candidates::set;
use crate::model::scorer::SUGGESTION_LANES;
use crate::model::{Model, WORD_RANKER_FILE};
use crate::spelling::lower;

const EXAMPLES_SHOWN: usize = 600_000;
const MADE_MISSPELLINGS: usize = 20_000;
const RUN_TOGETHER_SHARE: f32 = 0.02;

impl Trainer {
    /// Writes the word ranker, from rows of a misspelling and its word if there are any, and from made ones.
    pub fn word_ranker(&self, misspellings: Option<&Path>) -> Result<()> {
        let normalizer = self.normalizer()?;
        let (model, mut worker) = (&normalizer.knowledge.model, normalizer.worker());
        let mut pairs = misspellings.map(read_pairs).transpose()?.unwrap_or_default();
        pairs.retain(|(typed, meant)| edits::is_held_out(meant) && edits::is_near(typed, meant));
        let mut spoiler = Spoiler::new(self, model)?;
        for _ in 0..if pairs.is_empty() { MADE_MISSPELLINGS } else { pairs.len() } {
            // The list is in order of frequency, and common words are misspelled most often.
            let id = (100.0 * (model.words.len() as f32 / 200.0).powf(spoiler.rng.f32())) as u32;
            if model.words.entry(id).listing().is_standard() {
                let meant = model.words.spelling(id);
                pairs.push((spoiler.misspelling(meant).into(), meant.to_owned()));
            }
            if spoiler.rng.f32() < RUN_TOGETHER_SHARE {
                pairs.extend(run_together(model, &mut spoiler.rng));
            }
        }
        let examples: Vec<_> = pairs.iter().filter_map(|(typed, meant)| example(typed, meant, &mut worker)).collect();
        let rows = fit::fit::<SUGGESTION_LANES>(&examples.iter().collect::<Vec<_>>(), EXAMPLES_SHOWN);
        self.save(WORD_RANKER_FILE, fit::to_table(&rows).as_bytes())
    }
}

/// The example of a misspelling, if the right word is among its candidates.
fn example(typed: &str, meant: &str, worker: &mut Worker) -> Option<Example> {
    let (typed, candidates) = worker.reader.find(&lower(typed), Purpose::Suggestions(5), &worker.knowledge);
    let right = candidates.iter().position(|candidate| candidate.text == lower(meant))?;
    let labelled = |(at, features)| Labelled { tokens: 0..1, features, evidence: None, is_right: at == right };
    Some(set::describe(&typed, &candidates, &worker.knowledge.model).into_iter().enumerate().map(labelled).collect())
}

/// Two common words that go together, without and with their space.
fn run_together(model: &Model, rng: &mut Rng) -> Option<(String, String)> {
    let mut common = || 2000f32.powf(rng.f32()) as u32;
    let goes_together = |&(a, b): &_| model.bigrams.link(model.words.unigram(a), model.words.unigram(b)) > 1.5;
    let (a, b) = (0..100).map(|_| (common(), common())).find(goes_together)?;
    let words = [a, b].map(|id| model.words.spelling(id));
    Some((words.concat(), words.join(" ")))
}
