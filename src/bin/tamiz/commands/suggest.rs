//! `tamiz suggest`

use std::process::ExitCode;

use tamiz::Options;
use tamiz_source::Result;

use crate::options::Language;
use crate::stream::Stream;

const EXAMPLES: &str = "\
Examples:
  echo hospitl | tamiz suggest";

/// Suggest spellings for a word on each line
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
        out.push_str(line.trim());
        worker.suggest(line.trim(), args.limit).iter().for_each(|suggestion| out.extend(["\t", suggestion]));
        out.push('\n');
    };
    args.stream.each_line(|| pipeline.worker(), answer).map(|()| ExitCode::SUCCESS)
}
