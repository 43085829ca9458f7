//! `tamiz suggest`

use std::process::ExitCode;

use tamiz::Options;
use tamiz_source::Result;

use crate::options::Language;
use crate::stream::Stream;

const EXAMPLES: &str = "\
Each line is taken to be one misspelled word, so a right one gets its nearest neighbours. The answer is the word and
then its suggestions, best first, separated by tabs. `tamiz check` finds the misspelled words of a text.

Examples:
  echo hospitl | tamiz suggest
  echo recieve | tamiz suggest --lang en --limit 1
  tamiz suggest --words products.txt queries.txt";

/// Suggest spellings for the word on each line
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The most suggestions for a word
    #[arg(long, value_name = "N", default_value_t = 5)]
    limit: usize,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    stream: Stream,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = args.language.pipeline(Options::default())?;
    let answer = |worker: &mut tamiz::Worker, line: &str, out: &mut String| {
        // A tab of the input must not pass for the start of a suggestion.
        out.extend(line.trim().chars().map(|c| if c == '\t' { ' ' } else { c }));
        worker.suggest(line.trim(), args.limit).iter().for_each(|suggestion| out.extend(["\t", suggestion]));
        out.push('\n');
    };
    args.stream.each_line(|| pipeline.worker(), answer).map(|()| ExitCode::SUCCESS)
}
