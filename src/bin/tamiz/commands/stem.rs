//! `tamiz stem`

use std::process::ExitCode;

use tamiz::format::json;
use tamiz::{Options, Worker};
use tamiz_source::Result;

use super::analyze::rows::{self, Tags};
use super::analyze::{each_word, is_plain, one_language};
use crate::options::{Depth, Format, Language};
use crate::stream::Stream;

const EXAMPLES: &str = "\
Examples:
  echo 'fuimos casas' | tamiz stem
  echo almafákat | tamiz stem -d hu_HU";

/// Show the lemmas of each word, likeliest first; with -d, its stems
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How to write the stems
    #[arg(short, long, default_value = "table")]
    format: Format,

    /// How far to go with a word that the language does not list; each level includes those before it
    #[arg(long, value_name = "LEVEL", default_value = "guessed")]
    depth: Depth,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    stream: Stream,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = one_language(&args.language, Options::default().depth(args.depth.into()))?;
    let dictionary = &pipeline.language().dictionary;
    each_word(&args.stream, &pipeline, |worker, word, out| {
        let mut stems = if is_plain(&args.language) { Vec::new() } else { lemmas(worker, word) };
        if stems.is_empty() {
            stems.extend(dictionary.word_stems(word).into_iter().map(String::from));
        }
        match args.format {
            Format::Table => rows::row(out, [word].into_iter().chain(stems.iter().map(String::as_str))),
            Format::Jsonl => {
                rows::object(out, word, "stems", |out| json::list(out, &stems, |out, stem| json::string(out, stem)))
            }
            Format::Conllu if stems.is_empty() => rows::sentence(out, word, &[Tags::untagged(word, "")], ""),
            Format::Conllu => {
                stems.iter().for_each(|stem| rows::sentence(out, word, &[Tags::untagged(word, stem)], ""))
            }
        }
    })
}

/// The lemma of a verb with clitics is the verb's.
fn lemmas(worker: &mut Worker, word: &str) -> Vec<String> {
    let mut lemmas = Vec::new();
    for first in worker.analyze(word).iter().filter_map(|reading| reading.words().first()) {
        if !lemmas.iter().any(|lemma| lemma == first.lemma()) {
            lemmas.push(first.lemma().to_owned());
        }
    }
    lemmas
}
