//! Trains a tagger. The same data and settings always give the same bytes.

mod corpus;
mod counts;
mod examples;
mod noise;
mod optimizer;
mod pruning;

use tamiz_analyzer::Analyzer;
use tamiz_lexer::Lexer;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Error, Result};

use crate::calibration::{self, Knot};
use crate::model::{
    CALIBRATION_SECTION, COVERAGE_SECTION, HOPELESS_SECTION, VERSION, VERSION_SECTION, WEIGHTS_SECTION,
};
use crate::{GoldSentence, Tagger, Variety, Worker};
use corpus::Corpus;
use counts::Counts;
use examples::Examples;
use optimizer::Optimizer;
use pruning::Records;

/// What to learn from.
#[derive(Clone, Copy)]
pub struct Training<'a> {
    /// Fully labelled sentences.
    pub treebank: &'a [GoldSentence],
    /// Sentences in which only some words are labelled, and those perhaps with only some features. They teach the
    /// contexts that the treebank lacks, and add nothing to its counts.
    pub hints: &'a [GoldSentence],
    /// Labelled sentences to calibrate the confidence on. They change no tag.
    pub held_out: &'a [GoldSentence],
    /// How many times to go through them.
    pub epochs: usize,
}

/// Trains a tagger, and returns a pack of its sections. `progress` hears the steps done and their total.
pub fn train(training: Training, lexer: &Lexer, analyzer: &Analyzer, progress: &dyn Fn(usize, usize)) -> Result<Pack> {
    let steps = training.epochs + 2;
    let corpus = Corpus::analyse(&training, lexer, analyzer);
    let counts = Counts::of(&corpus);
    if counts.is_empty() {
        return Err(Error::new("the treebank has no word with both a lemma and a part of speech"));
    }
    progress(1, steps);
    let examples = Examples::build(&corpus, &counts)?;
    progress(2, steps);
    let mut optimizer = Optimizer::new(examples.words(), counts.lanes.len());
    let mut records = Records::default();
    for epoch in 0..training.epochs {
        let is_last = epoch + 1 == training.epochs;
        optimizer.epoch(&examples, 1.0 - epoch as f32 / training.epochs as f32, is_last.then_some(&mut records));
        progress(epoch + 3, steps);
    }
    let mut writer = PackWriter::default();
    writer.settings(VERSION_SECTION, &VERSION);
    writer.array(WEIGHTS_SECTION, &optimizer.quantized());
    writer.array(COVERAGE_SECTION, &examples.coverage());
    writer.array(HOPELESS_SECTION, &records.hopeless());
    counts.write(None, &mut writer);
    writer.array::<Knot>(CALIBRATION_SECTION, &[]);
    let uncalibrated = writer.finish();

    let mut worker = Tagger::open(&uncalibrated, analyzer.clone())?.worker();
    let outcomes: Vec<_> = training.held_out.iter().flat_map(|gold| outcomes(&mut worker, lexer, gold)).collect();
    let mut writer = PackWriter::extending(&uncalibrated);
    writer.array(CALIBRATION_SECTION, &calibration::fit(&outcomes));
    Ok(writer.finish())
}

/// For each word, the probability of the tagger's choice, and whether it is right.
fn outcomes(worker: &mut Worker, lexer: &Lexer, sentence: &GoldSentence) -> Vec<(f32, bool)> {
    worker.clear();
    for token in sentence {
        corpus::as_input(token, lexer, |input| worker.push(input));
    }
    worker.solve(Variety::Standard);
    let words = sentence.iter().flat_map(|token| &token.words).enumerate();
    let outcomes = words.filter(|(_, gold)| !gold.tag.upos().is_empty()).map(|(at, gold)| {
        let (choice, probability) = worker.best(at);
        (probability, examples::is_right(choice.candidate(), gold))
    });
    outcomes.collect()
}
