//! Trains the error model on spoiled and on labelled messages, and cross-validates it on the labelled ones.

use std::path::Path;
use std::sync::Arc;

use fastrand::Rng;
use tamiz_source::Result;

use super::corpus::{self, Excerpt, Genre, Part};
use super::examples::{self, Labels};
use super::messages::Message;
use super::writers::Writers;
use super::{Corpus, LARGE_CACHE, Labelled, Trainer, fit};
use crate::model::scorer::{ERROR_LANES, Lanes, Scorer};
use crate::model::table::{Meanings, Table};
use crate::model::{ERROR_MODEL_FILE, SEEN_FILE};
use crate::{Normalizer, Options, Outcome};

/// Each labelled message is seen with a table of replacements made of the others, in this many parts.
const INNER_FOLDS: usize = 10;
/// How many made examples one from a labelled message is worth.
const LABELLED_REPEATS: usize = 40;
const KEEP_KNOWN_ONE_IN: usize = 10;
const EPOCHS: usize = 16;
/// How many times a held-out sentence is spoiled, for each time that its corpus counts.
const CONVERSATION_PASSES: f32 = 2.5;
const PROSE_PASSES: f32 = 1.5;

/// What the error model learns from.
pub struct Lessons {
    /// The corpora that the word list and the context model were trained on.
    pub corpora: Vec<Corpus>,
    /// Text in another language, from which loans are drawn.
    pub foreign: Corpus,
    /// Real messages.
    pub labelled: Labelled,
}

impl Trainer {
    /// Reads real messages. `keep_known` says that only their non-words were corrected.
    pub fn labelled(&self, path: &Path, keep_known: bool) -> Result<Labelled> {
        Labelled::read(path, keep_known, &self.lexer)
    }

    /// Writes the error model, and the table of replacements that the labelled messages show.
    pub fn error_model(&self, lessons: &Lessons) -> Result<()> {
        let (seen, rows) = self.course(lessons)?.learn(&lessons.labelled.messages.iter().collect::<Vec<_>>())?;
        self.save_table(SEEN_FILE, "A word, what labelled messages made of it, and how often.", &seen)?;
        self.save(ERROR_MODEL_FILE, fit::to_table(&rows).as_bytes())
    }

    /// The labelled messages, each normalized by an error model and a table that were trained without it.
    pub fn cross_validate(&self, lessons: &Lessons, folds: usize) -> Result<String> {
        let (course, all) = (self.course(lessons)?, lessons.labelled.messages.iter().collect::<Vec<_>>());
        let options = Options { keep_known: lessons.labelled.keep_known, ..Options::default() };
        let (mut answers, mut outcome) = (vec![String::new(); all.len()], Outcome::default());
        for fold in 0..folds {
            let (seen, rows) = course.learn(&without_fold(&all, fold, folds))?;
            let mut normalizer = with_seen(&self.normalizer()?, &seen)?;
            Arc::make_mut(&mut normalizer.knowledge).model.errors = Scorer::of(&rows)?;
            let mut worker = normalizer.worker();
            for (message, answer) in all.iter().zip(&mut answers).skip(fold).step_by(folds) {
                let (text, tokens) = message.laid_out();
                worker.normalize(&text, &tokens, &options, &mut outcome);
                *answer = message.to_rows(&outcome);
            }
        }
        Ok(answers.join("\n"))
    }

    fn course<'a>(&self, lessons: &'a Lessons) -> Result<Course<'a>> {
        let mut normalizer = with_seen(&self.normalizer()?, &Meanings::new())?;
        let foreign: Vec<_> =
            lessons.foreign.lines(Part::HeldOut).map(|line| Message::new(line, &self.lexer)).collect();
        let knowledge = Arc::clone(&normalizer.knowledge);
        let mut writers = Writers::new(self, &knowledge, &foreign)?;
        let passes =
            |it: &Excerpt| it.weight * if it.genre.is_conversation() { CONVERSATION_PASSES } else { PROSE_PASSES };
        let excerpts = corpus::excerpts(&lessons.corpora, Part::HeldOut, &self.lexer, &knowledge.model.words);
        let labels = |genre| match genre {
            Genre::Edited => Labels::Edited,
            Genre::Unedited => Labels::Unedited,
            _ => Labels::Made,
        };
        let drawn = corpus::draw(&excerpts, passes, &mut Rng::with_seed(4));
        let made = drawn.into_iter().map(|excerpt| (writers.imitate(excerpt), labels(excerpt.genre))).collect();
        // The listed loans and regional words stand in for all those that no list has.
        let unlisted = Arc::make_mut(&mut normalizer.knowledge);
        (unlisted.model.loans, unlisted.regions) = (Table::default(), knowledge.regions.without_words());
        Ok(Course { normalizer, made, labelled: &lessons.labelled })
    }
}

/// What every fold starts from.
struct Course<'a> {
    /// With no table of replacements.
    normalizer: Normalizer,
    /// The held-out sentences, as various writers might type them.
    made: Vec<(Message, Labels)>,
    labelled: &'a Labelled,
}

impl Course<'_> {
    /// The table of replacements and the error model that some of the labelled messages teach, with the made ones.
    fn learn(&self, messages: &[&Message]) -> Result<(Meanings, Vec<Lanes<ERROR_LANES>>)> {
        let (mut plain, mut made, mut real) = (self.normalizer.worker_with(LARGE_CACHE), Vec::new(), Vec::new());
        let readings: &[_] =
            if self.labelled.keep_known { &[Labels::KeptKnown, Labels::NonWordsOnly] } else { &[Labels::Complete] };
        for fold in 0..INNER_FOLDS {
            let seen = self.labelled.replacements(&without_fold(messages, fold, INNER_FOLDS), &mut plain);
            let mut worker = with_seen(&self.normalizer, &seen)?.worker();
            for message in messages.iter().skip(fold).step_by(INNER_FOLDS) {
                readings.iter().for_each(|&labels| {
                    examples::from_message(message, labels, labels == Labels::KeptKnown, &mut worker, &mut real)
                });
            }
        }
        let seen = self.labelled.replacements(messages, &mut plain);
        let mut worker = with_seen(&self.normalizer, &seen)?.worker_with(LARGE_CACHE);
        for (at, (message, labels)) in self.made.iter().enumerate() {
            // The labelled messages are too few to teach alone what holds with the option on.
            let keep_known = self.labelled.keep_known && at % KEEP_KNOWN_ONE_IN == 0;
            examples::from_message(message, *labels, keep_known, &mut worker, &mut made);
        }
        let repeated = real.iter().cycle().take(real.len() * LABELLED_REPEATS);
        Ok((seen, fit::fit(&made.iter().chain(repeated).collect::<Vec<_>>(), made.len() * EPOCHS)))
    }
}

fn without_fold<'a>(messages: &[&'a Message], fold: usize, folds: usize) -> Vec<&'a Message> {
    messages.iter().enumerate().filter(|(at, _)| at % folds != fold).map(|(_, message)| *message).collect()
}

fn with_seen(normalizer: &Normalizer, seen: &Meanings) -> Result<Normalizer> {
    let mut normalizer = normalizer.clone();
    Arc::make_mut(&mut normalizer.knowledge).model.seen = Table::new(seen)?;
    Ok(normalizer)
}
