//! `tamiz detect`

use std::fmt::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::ValueHint;
use foldhash::HashMap;
use tamiz::{Builder, Lang, Pipeline};
use tamiz_normalizer::Profile;
use tamiz_source::{Error, Result};

use crate::stream::{Chunk, Stream, Unit};

const CHUNK_BYTES: usize = 1 << 16;

const EXAMPLES: &str = "\
Examples:
  echo 'jó reggelt' | tamiz detect
  tamiz detect --train eu basque.txt --output eu.profile
  tamiz detect --profile eu.profile messages.txt";

/// Name the language of each line: es, en, hu, or und for any other
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// One more language to detect, made with --train (may be repeated)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    profile: Vec<PathBuf>,

    /// Learn the language of the input, and write its profile under this code
    #[arg(long, value_name = "CODE", value_parser = language_code, conflicts_with = "profile", help_heading = "Training")]
    train: Option<String>,

    /// The input is not text, but rows of a word, a tab and its frequency
    #[arg(long, requires = "train", help_heading = "Training")]
    frequencies: bool,

    /// How many words the profile lists
    #[arg(long, value_name = "N", default_value_t = 100_000, requires = "train", help_heading = "Training")]
    size: usize,

    #[command(flatten)]
    stream: Stream,
}

fn language_code(code: &str) -> Result<String, &'static str> {
    let is_code =
        (2..=35).contains(&code.len()) && code.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    is_code.then(|| code.to_owned()).ok_or("expected a language code, such as eu or pt-BR")
}

pub fn run(args: Args) -> Result<ExitCode> {
    match &args.train {
        Some(code) => train(code, &args),
        None => detect(&args),
    }
    .map(|()| ExitCode::SUCCESS)
}

fn detect(args: &Args) -> Result<()> {
    let pipeline = args.profile.iter().fold(Pipeline::builder(Lang::Es), Builder::profile_file).build()?;
    let answer = |(): &mut (), line: &str, out: &mut String| {
        let detection = pipeline.detect(line);
        let _ = writeln!(out, "{}\t{:.3}", detection.lang(), detection.confidence());
    };
    args.stream.each_line(|| (), answer)
}

fn train(code: &str, args: &Args) -> Result<()> {
    let (mut cutter, mut sink) = args.stream.open(Unit::Line)?;
    if sink.is_terminal() {
        return Err(Error::new("a profile is not text: name a file for it with --output"));
    }
    let (mut counts, mut chunk) = (HashMap::<String, f64>::default(), Chunk::default());
    while cutter.next(&mut chunk, CHUNK_BYTES)? {
        let mut add = |word: &str, count| *counts.entry(word.to_owned()).or_default() += count;
        if !args.frequencies {
            Profile::words_of(&chunk.text).for_each(|word| add(word, 1.0));
            continue;
        }
        for line in chunk.lines().filter(|line| !line.text.trim().is_empty()) {
            let fault = || chunk.error(line.number, "expected a word, a tab and its frequency");
            let (word, count) = frequency_row(line.text).ok_or_else(fault)?;
            add(word, count);
        }
    }
    let profile = Profile::train(code, counts.iter().map(|(word, &count)| (word.as_str(), count)), args.size)?;
    sink.write_bytes(profile.to_pack().as_bytes())?;
    sink.finish()
}

fn frequency_row(line: &str) -> Option<(&str, f64)> {
    let (word, count) = line.split_once('\t')?;
    Some((word.trim(), count.trim().parse().ok().filter(|count: &f64| count.is_finite() && *count >= 0.0)?))
}
