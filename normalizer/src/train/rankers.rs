//! Trains the two rankers, and cross-validates the one for text.

use std::fmt::Write;
use std::path::Path;
use std::sync::Arc;

use fastrand::Rng;
use tamiz_lexer::Kind;
use tamiz_pack::PackWriter;
use tamiz_source::Result;

use super::corpus::Part;
use super::examples::{self, Labels};
use super::messages::{Item, Message};
use super::spoiler::{Spoiler, Style};
use super::{Corpus, Labelled, Quality, Trainer, edits, fit, read_pairs};
use crate::model::edits::Edit;
use crate::model::noise::Noise;
use crate::model::ranker::{Lanes, Ranker};
use crate::model::table::{Meanings, Table};
use crate::model::{Model, SEEN_FILE, TEXT_RANKER_FILE, WORD_RANKER_FILE};
use crate::spelling::Case;
use crate::{Normalizer, Options, Outcome};

/// Each labelled message is seen with a table of replacements made of the others, in this many parts.
const INNER_FOLDS: usize = 10;
/// How many made examples one from a labelled message is worth.
const LABELLED_REPEATS: usize = 20;
const EPOCHS: usize = 10;
const WORD_EXAMPLES_SHOWN: usize = 300_000;
const MADE_MISSPELLINGS: usize = 20_000;
const RUN_TOGETHER_SHARE: f32 = 0.02;

/// What the text ranker learns from.
pub struct Lessons {
    /// The corpora that the word list and the context model were counted on.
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

    /// Writes the text ranker, and the table of replacements that the labelled messages show.
    pub fn text_ranker(&self, lessons: &Lessons) -> Result<()> {
        let (seen, rows) = self.course(lessons)?.learn(&lessons.labelled.messages.iter().collect::<Vec<_>>())?;
        let mut table = "# A word, what labelled messages made of it, and how often.\n".to_owned();
        for (word, (meant, count)) in seen.iter().flat_map(|(word, all)| all.iter().map(move |it| (word, it))) {
            let _ = writeln!(table, "{word}\t{meant}\t{count}");
        }
        self.save(SEEN_FILE, table.as_bytes())?;
        self.save(TEXT_RANKER_FILE, fit::to_table(&rows).as_bytes())
    }

    /// The labelled messages, each normalized by a ranker and a table that were trained without it.
    pub fn cross_validate(&self, lessons: &Lessons, folds: usize) -> Result<String> {
        let (course, all) = (self.course(lessons)?, lessons.labelled.messages.iter().collect::<Vec<_>>());
        let options = Options { keep_known: lessons.labelled.keep_known, ..Options::default() };
        let (mut answers, mut outcome) = (vec![String::new(); all.len()], Outcome::default());
        for fold in 0..folds {
            let (seen, rows) = course.learn(&without_fold(&all, fold, folds))?;
            let mut worker = with_ranker(&with_seen(&course.normalizer, &seen)?, &rows)?.worker();
            for (message, answer) in all.iter().zip(&mut answers).skip(fold).step_by(folds) {
                let (text, tokens) = message.laid_out();
                worker.normalize(&text, &tokens, &options, &mut outcome);
                *answer = message.to_rows(&outcome);
            }
        }
        Ok(answers.join("\n"))
    }

    /// Writes the word ranker, from rows of a misspelling and its word if there are any, and from made ones.
    pub fn word_ranker(&self, misspellings: Option<&Path>) -> Result<()> {
        let (normalizer, rules, no_chat) = (self.normalizer()?, self.rules()?, Meanings::new());
        let (model, mut worker) = (&normalizer.knowledge.model, normalizer.worker());
        let mut pairs = misspellings.map(read_pairs).transpose()?.unwrap_or_default();
        pairs.retain(|(typed, meant)| edits::is_held_out(meant) && edits::is_near(typed, meant));
        let mut spoiler = Spoiler::new(&model.customs, &rules, &no_chat);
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
        let example = |(typed, meant): &(String, String)| examples::from_misspelling(typed, meant, &mut worker);
        let examples: Vec<_> = pairs.iter().filter_map(example).collect();
        let rows = fit::fit(&examples.iter().collect::<Vec<_>>(), WORD_EXAMPLES_SHOWN);
        self.save(WORD_RANKER_FILE, fit::to_table(&rows).as_bytes())
    }

    fn rules(&self) -> Result<Vec<Edit>> {
        crate::model::edits::in_folder(&self.folder, &Noise::in_folder(&self.folder)?)
    }

    fn course<'a>(&self, lessons: &'a Lessons) -> Result<Course<'a>> {
        let (normalizer, rules) = (with_seen(&self.normalizer()?, &Meanings::new())?, self.rules()?);
        let (model, chat) = (&normalizer.knowledge.model, normalizer.knowledge.model.chat.to_meanings());
        let foreign: Vec<_> =
            lessons.foreign.lines(Part::HeldOut).map(|line| Message::new(line, &self.lexer)).collect();
        let (mut spoiler, mut made) = (Spoiler::new(&model.customs, &rules, &chat), Vec::new());
        for corpus in &lessons.corpora {
            let (passes, labels) = match corpus.quality {
                Quality::Dialog => (6, Labels::Complete),
                Quality::Edited => (5, Labels::Complete),
                Quality::Unedited => (1, Labels::Unedited),
            };
            for excerpt in corpus.sentences(Part::HeldOut, &self.lexer, &model.words).iter().filter(|it| it.is_careful)
            {
                let clean = std::iter::repeat_n(Message::new(excerpt.text, &self.lexer), passes);
                made.extend(clean.map(|clean| (imitate(clean, corpus.quality, &foreign, &mut spoiler), labels)));
            }
        }
        Ok(Course { normalizer: normalizer.clone(), made, labelled: &lessons.labelled })
    }
}

/// What every fold starts from.
struct Course<'a> {
    /// With no table of replacements.
    normalizer: Normalizer,
    /// The held-out sentences, spoiled in various styles.
    made: Vec<(Message, Labels)>,
    labelled: &'a Labelled,
}

impl Course<'_> {
    /// The table of replacements and the ranker that some of the labelled messages teach, with the made ones.
    fn learn(&self, messages: &[&Message]) -> Result<(Meanings, Vec<Lanes>)> {
        let (mut plain, mut made, mut real) = (self.normalizer.worker(), Vec::new(), Vec::new());
        let readings: &[_] =
            if self.labelled.keep_known { &[Labels::KeptKnown, Labels::NonWordsOnly] } else { &[Labels::Complete] };
        for fold in 0..INNER_FOLDS {
            let seen = self.labelled.replacements(&without_fold(messages, fold, INNER_FOLDS), &mut plain);
            let mut worker = with_seen(&self.normalizer, &seen)?.worker();
            for message in messages.iter().skip(fold).step_by(INNER_FOLDS) {
                readings.iter().for_each(|&labels| examples::from_message(message, labels, &mut worker, &mut real));
            }
        }
        // Such a word was not right as it stood, and real messages have enough of them to make the ranker timid.
        real.retain(|example| !example.is_beyond_reach);
        let seen = self.labelled.replacements(messages, &mut plain);
        let mut worker = with_seen(&self.normalizer, &seen)?.worker();
        self.made.iter().for_each(|(message, labels)| examples::from_message(message, *labels, &mut worker, &mut made));
        let repeated = real.iter().cycle().take(real.len() * LABELLED_REPEATS / readings.len());

        Ok((seen, fit::fit(&made.iter().chain(repeated).collect::<Vec<_>>(), made.len() * EPOCHS)))
    }
}

/// Two common words that go together, without and with their space.
fn run_together(model: &Model, rng: &mut Rng) -> Option<(String, String)> {
    let mut common = || 2000f32.powf(rng.f32()) as u32;
    let goes_together = |&(a, b): &_| model.context.link(model.words.entry(a), model.words.entry(b)) > 1.5;
    let (a, b) = (0..100).map(|_| (common(), common())).find(goes_together)?;
    let words = [a, b].map(|id| model.words.spelling(id));
    Some((words.concat(), words.join(" ")))
}

/// A clean sentence as some writer might type it.
fn imitate(mut message: Message, quality: Quality, foreign: &[Message], spoiler: &mut Spoiler<'_>) -> Message {
    let rng = &mut spoiler.rng;
    let is_chat = rng.f32() < if quality == Quality::Dialog { 0.6 } else { 0.15 };
    let style = match rng.u8(..10) {
        _ if is_chat => Style::chat(rng),
        0..5 => Style::default(),
        5..8 => Style::unaccented(rng),
        _ => Style::hurried(rng),
    };
    // Names seldom start the sentences of a corpus, and often start messages.
    let name = message.0.iter().skip(1).position(|item| Case::of(&item.typed) == Case::Capital);
    if let Some(before) = name.filter(|_| quality == Quality::Edited && rng.f32() < 0.12) {
        message.0.drain(..=before);
    }
    if is_chat && rng.f32() < 0.85 {
        message.make_casual(rng);
    }
    let mut message = spoiler.spoil(message, style);
    if is_chat && spoiler.rng.f32() < 0.05 {
        message.0.extend(spoiler.laughter());
    }
    let rng = &mut spoiler.rng;
    if let Some(other) = rng.choice(foreign).filter(|_| rng.f32() < 0.06) {
        borrow(&mut message, other, rng);
    }
    if rng.f32() < 0.04 {
        message.0.iter_mut().for_each(|item| item.typed = Case::Upper.apply(&item.typed));
    }
    message
}

/// Puts in a word or a phrase of another language.
fn borrow(message: &mut Message, other: &Message, rng: &mut Rng) {
    let (start, length) = (rng.usize(..=other.0.len()), [1, 1, 2, 3, 12][rng.usize(..5)]);
    let loans = other.0[start..].iter().filter(|item| item.kind == Kind::Word && (length > 2 || item.typed.len() > 3));
    let place = rng.usize(..=message.0.len());
    if message.0.get(place).is_none_or(|next| !next.meant.is_empty()) {
        message.0.splice(
            place..place,
            loans.take(length).map(|item| Item { is_loan: true, ..Item::new(&item.meant, Kind::Word) }),
        );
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

fn with_ranker(normalizer: &Normalizer, rows: &[Lanes]) -> Result<Normalizer> {
    let (mut normalizer, mut writer) = (normalizer.clone(), PackWriter::default());
    writer.array("ranker", rows);
    Arc::make_mut(&mut normalizer.knowledge).model.text_ranker = Ranker::open(&writer.finish(), "ranker")?;
    Ok(normalizer)
}
