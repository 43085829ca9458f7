//! `tamiz guess`

use std::fmt::Write;
use std::process::ExitCode;

use tamiz::Options;
use tamiz_analyzer::{Origin, Reading, Word, Worker};
use tamiz_source::Result;

use crate::options::Language;
use crate::stream::Stream;

const EXAMPLES: &str = "\
Each row is a reading: word, derived or guessed, lemma, part of speech, tag, features, confidence, morphs.

Examples:
  echo enchocolataron hepatoesplenomegalia | tamiz guess
  echo Voćához | tamiz guess --lang hu";

/// Read each word as if no dictionary listed it: by its parts, and by its ending
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The most readings for a word
    #[arg(long, value_name = "N", default_value = "5")]
    limit: std::num::NonZeroUsize,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    stream: Stream,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = args.language.pipeline(Options::default())?;
    let answer = |worker: &mut Worker, line: &str, out: &mut String| {
        for word in line.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty()) {
            let readings = readings(worker, &tamiz_lexer::clean(word), args.limit.get());
            write_rows(word, &readings, args.limit.get(), out);
        }
    };
    args.stream.each_line(|| pipeline.language().analyzer.worker(), answer).map(|()| ExitCode::SUCCESS)
}

/// Cheapest first. A guess that says the same as a derivation only lends it its cost.
fn readings(worker: &mut Worker, word: &str, limit: usize) -> Vec<Reading> {
    let (mut readings, mut guesses) = (Vec::new(), Vec::new());
    worker.derived(word, &mut readings);
    worker.guessed_at_most(word, limit.saturating_mul(2), &mut guesses);
    for guess in guesses {
        match readings.iter_mut().find(|reading| reading.words == guess.words) {
            Some(same) => same.cost = same.cost.min(guess.cost),
            None => readings.push(guess),
        }
    }
    readings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    readings
}

fn write_rows(word: &str, readings: &[Reading], limit: usize, out: &mut String) {
    let Some(best) = readings.first() else {
        return out.extend([word, "\tunknown\t_\t_\t_\t_\t_\t_\n"]);
    };
    let odds = |reading: &Reading| (best.cost - reading.cost).exp();
    let total: f32 = readings.iter().map(odds).sum();
    for reading in readings.iter().take(limit) {
        let status = if reading.origin == Origin::Derived { "derived" } else { "guessed" };
        let column = |part: fn(&Word) -> &str| joined(reading.words.iter().map(part).map(or_blank));
        let (lemma, upos) = (column(|word| &word.lemma), column(|word| word.tag.upos()));
        let (xpos, feats) = (column(|word| word.tag.xpos()), column(|word| word.tag.feats()));
        let morphs = reading.morphs.iter().map(|morph| match morph.gloss.as_str() {
            "" => morph.text.to_string(),
            gloss => format!("{} ({gloss})", morph.text),
        });
        let (confidence, morphs) = (odds(reading) / total, joined(morphs));
        let _ =
            writeln!(out, "{word}\t{status}\t{lemma}\t{upos}\t{xpos}\t{feats}\t{confidence:.2}\t{}", or_blank(&morphs));
    }
}

fn joined(parts: impl Iterator<Item = impl Into<String>>) -> String {
    parts.map(Into::into).collect::<Vec<_>>().join(" + ")
}

/// An empty column shows as `_`, as in CoNLL-U.
pub(super) fn or_blank(text: &str) -> &str {
    if text.is_empty() { "_" } else { text }
}
