//! Trains a tagger. The same data and settings always give the same bytes.

mod corpus;
mod counts;
mod examples;
mod gate;
mod noise;
mod optimizer;
mod pruning;

use tamiz_analyzer::Analyzer;
use tamiz_lexer::Lexer;
use tamiz_pack::{Pack, PackWriter};
use tamiz_region::Regions;
use tamiz_source::{Error, Result};

use crate::calibration::{self, Knot};
use crate::model::{
    CALIBRATION_SECTION, COVERAGE_SECTION, GATE_SECTION, HOPELESS_SECTION, VERSION, VERSION_SECTION, WEIGHTS_SECTION,
};
use crate::{GoldSentence, Tagger, Variety, Worker};
use corpus::{Corpus, FOLDS};
use counts::Counts;
use examples::Examples;
use gate::Lessons;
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
    /// The language's regions, which tell which readings are regional.
    pub regions: &'a Regions,
    /// How many times to go through them.
    pub epochs: usize,
}

/// Trains a tagger, and returns a pack of its sections. `progress` hears the steps done and their total.
pub fn train(training: Training, lexer: &Lexer, analyzer: &Analyzer, progress: &dyn Fn(usize, usize)) -> Result<Pack> {
    let steps = training.epochs + 3;
    let corpus = Corpus::analyse(&training, lexer, analyzer);
    let counts = Counts::of(&corpus);
    if counts.is_empty() {
        return Err(Error::new("the treebank has no word with both a lemma and a part of speech"));
    }
    progress(1, steps);
    let examples = Examples::build(&corpus, &counts)?;
    progress(2, steps);
    let (mut optimizer, mut records) = (Optimizer::new(examples.words()), Records::default());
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
    writer.array::<Knot>(CALIBRATION_SECTION, &[]);
    let weighed = writer.finish();
    let with_counts = |left_out| {
        let mut writer = PackWriter::extending(&weighed);
        counts.write(left_out, &mut writer);
        writer
    };

    let (mut lessons, mut analyses) = (Lessons::default(), analyzer.worker());
    for fold in (0..FOLDS).map(Some).chain([None]) {
        let mut worker = Tagger::open(&with_counts(fold).finish(), analyzer.dictionary(), training.regions)?.worker();
        for sentence in corpus.sentences.iter().filter(|sentence| sentence.fold == fold) {
            solve(&mut worker, &mut analyses, lexer, &sentence.tokens);
            lessons.add(&worker);
        }
    }
    let mut writer = with_counts(None);
    writer.array(GATE_SECTION, &lessons.into_weights());
    let uncalibrated = writer.finish();
    progress(steps, steps);

    let mut worker = Tagger::open(&uncalibrated, analyzer.dictionary(), training.regions)?.worker();
    let outcomes: Vec<_> =
        training.held_out.iter().flat_map(|gold| outcomes(&mut worker, &mut analyses, lexer, gold)).collect();
    let mut writer = PackWriter::extending(&uncalibrated);
    writer.array(CALIBRATION_SECTION, &calibration::fit(&outcomes));
    Ok(writer.finish())
}

fn solve(worker: &mut Worker, analyzer: &mut tamiz_analyzer::Worker, lexer: &Lexer, sentence: &GoldSentence) {
    worker.clear();
    for token in sentence {
        corpus::as_input(token, lexer, |input| worker.push(input, analyzer));
    }
    worker.solve(Variety::Standard);
}

/// For each word, the probability of the tagger's choice, and whether it is right.
fn outcomes(
    worker: &mut Worker,
    analyzer: &mut tamiz_analyzer::Worker,
    lexer: &Lexer,
    sentence: &GoldSentence,
) -> Vec<(f32, bool)> {
    solve(worker, analyzer, lexer, sentence);
    let words = sentence.iter().flat_map(|token| &token.words).enumerate();
    let outcomes = words.filter(|(_, gold)| !gold.tag.upos().is_empty()).map(|(at, gold)| {
        let (choice, probability) = worker.best(at);
        (probability, examples::is_right(choice.lemma(), choice.tag(), gold))
    });
    outcomes.collect()
}
