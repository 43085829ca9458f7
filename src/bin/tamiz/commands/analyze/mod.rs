//! `tamiz analyze`

mod explain;
pub(super) mod rows;
mod structure;

use std::process::ExitCode;

use clap::ValueEnum;
use tamiz::format::json;
use tamiz::{Options, Pipeline, Reading, Worker};
use tamiz_morph::{Dictionary, Mode};
use tamiz_source::{Error, Result};

use self::rows::Tags;
use crate::options::{Depth, Format, Language};
use crate::stream::{Stream, Unit};

const EXAMPLES: &str = "\
Examples:
  echo 'dámelo cantaría' | tamiz analyze
  echo Haustürschlüssel | tamiz analyze -d de_DE --format jsonl
  echo cabo andé | tamiz analyze --explain";

/// Show every reading of each word, out of context
///
/// A language gives lemmas and tags. A dictionary given with -d gives its own stems, affixes and fields.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How to write the readings
    #[arg(short, long, default_value = "table")]
    format: Format,

    /// Which analyses to show
    #[arg(long, default_value = "simple")]
    mode: Search,

    /// How far to go with a word that the language does not list; each level includes those before it
    #[arg(long, value_name = "LEVEL", default_value = "guessed")]
    depth: Depth,

    /// Show the rules that made each word, or why it was refused
    #[arg(long, conflicts_with = "format")]
    explain: bool,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    stream: Stream,
}

#[derive(Clone, Copy, ValueEnum)]
enum Search {
    /// The first
    First,
    /// All, but no compounds where there is a simple reading
    Simple,
    /// All
    All,
}

impl From<Search> for Mode {
    fn from(search: Search) -> Self {
        match search {
            Search::First => Self::First,
            Search::Simple => Self::SimpleFirst,
            Search::All => Self::All,
        }
    }
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = one_language(&args.language, Options::default().depth(args.depth.into()))?;
    let (dictionary, mode) = (&pipeline.language().dictionary, args.mode.into());
    each_word(&args.stream, &pipeline, |worker, word, out| {
        if args.explain {
            let readings = if is_plain(&args.language) { Vec::new() } else { worker.analyze(word) };
            explain::write(out, dictionary, word, mode, &readings);
        } else if is_plain(&args.language) {
            structure::write(out, dictionary, word, mode, args.format);
        } else {
            let readings = worker.analyze(word);
            write_readings(
                out,
                word,
                &readings[..readings.len().min(if mode == Mode::First { 1 } else { usize::MAX })],
                args.format,
            );
        }
    })
}

/// The pipeline for a command about single words, which are too short to tell their language by.
pub(super) fn one_language(language: &Language, options: Options) -> Result<Pipeline> {
    if language.lang.lang() == tamiz::Lang::Auto {
        return Err(Error::new(
            "this command works in one language: name it with --lang, or give a dictionary with -d",
        ));
    }
    language.pipeline(options)
}

/// Whether there is only a dictionary, with no models to read its fields.
pub(super) fn is_plain(language: &Language) -> bool {
    language.dictionary.is_some() && language.pack.is_none() && language.lang.lang() != tamiz::Lang::Hu
}

/// Answers each word of the input. Words stand between spaces, and lose the punctuation around them.
pub(super) fn each_word(
    stream: &Stream,
    pipeline: &Pipeline,
    job: impl Fn(&mut Worker, &str, &mut String) + Sync,
) -> Result<ExitCode> {
    let dictionary = &pipeline.language().dictionary;
    let answer = |worker: &mut Worker, chunk: &crate::stream::Chunk, out: &mut crate::stream::Output| {
        for piece in chunk.text.split_whitespace().map(tamiz_lexer::clean).filter(|piece| !piece.is_empty()) {
            if piece.chars().any(char::is_alphanumeric) || !dictionary.lookup(&piece).is_empty() {
                job(worker, unpunctuated(dictionary, &piece), &mut out.text);
            }
        }
        Ok(())
    };
    stream.run(Unit::Line, || pipeline.worker(), answer).map(|()| ExitCode::SUCCESS)
}

/// `etc.` and `10%` stay whole if the dictionary has them so.
fn unpunctuated<'w>(dictionary: &Dictionary, piece: &'w str) -> &'w str {
    let is_punctuation = |c: char| c.is_ascii_punctuation() || "¡¿«»“”‘’„…–—".contains(c);
    let word = piece.trim_matches(is_punctuation);
    let is_listed_so = || dictionary.check(piece) && !(piece.ends_with('.') && dictionary.check(word));
    if word.is_empty() || word.len() == piece.len() || is_listed_so() { piece } else { word }
}

fn write_readings(out: &mut String, word: &str, readings: &[Reading], format: Format) {
    let tags = |reading| -> Vec<Tags> { Reading::words(reading).iter().map(Tags::from).collect() };
    match format {
        Format::Jsonl => rows::object(out, word, "readings", |out| json::list(out, readings, reading_object)),
        Format::Conllu if readings.is_empty() => rows::sentence(out, word, &[Tags::untagged(word, "")], ""),
        Format::Conllu => {
            for reading in readings {
                let mended =
                    if reading.norm() == word { String::new() } else { format!("CorrectForm={}", reading.norm()) };
                rows::sentence(out, word, &tags(reading), &mended);
            }
        }
        Format::Table if readings.is_empty() => rows::row(out, [word, word, "", "", "", "", "unknown", ""]),
        Format::Table => {
            for reading in readings {
                let [lemma, upos, xpos, feats] = Tags::columns(&tags(reading));
                let score = format!("{:.2}", reading.score());
                rows::row(out, [word, reading.norm(), &lemma, &upos, &xpos, &feats, reading.status().as_str(), &score]);
            }
        }
    }
}

fn reading_object(out: &mut String, reading: &Reading) {
    out.push('{');
    rows::members(out, [("norm", reading.norm()), ("status", reading.status().as_str())]);
    out.push_str(&format!(",\"score\":{:.4},\"words\":", reading.score()));
    json::list(out, reading.words(), |out, word| {
        out.push('{');
        Tags::from(word).members(out);
        if word.morphs().len() > 0 {
            out.push_str(",\"morphs\":");
            json::list(out, word.morphs(), |out, morph| {
                rows::flat_object(out, [("text", morph.text()), ("role", morph.role()), ("gloss", morph.gloss())]);
            });
        }
        out.push('}');
    });
    out.push('}');
}
