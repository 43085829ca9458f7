//! `tamiz tokenize`

use std::process::ExitCode;

use tamiz::Options;
use tamiz::format::table;
use tamiz_source::Result;

use crate::options::{Format, Language, Layout};
use crate::sentences::SentenceWriter;
use crate::stream::Stream;

const EXAMPLES: &str = "\
Examples:
  echo 'Son 1.234,56€ el 24/12/2025 ;)' | tamiz tokenize
  tamiz tokenize --lang en --wrapped --format jsonl book.txt";

/// Split text into sentences and tokens, with no dictionary work
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How to write the tokens
    #[arg(short, long, default_value = "table")]
    format: Format,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    layout: Layout,

    #[command(flatten)]
    stream: Stream,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = args.language.pipeline(Options::default().wrapped(args.layout.wrapped))?;
    let writer = SentenceWriter { format: args.format, colour: args.layout.colour(&args.stream), table: table::tokens };
    args.stream.run(
        args.layout.unit(),
        || pipeline.worker(),
        |worker, chunk, out| {
            worker.tokenize(&chunk.text).iter().for_each(|sentence| writer.write_numbered(out, sentence, chunk));
            Ok(())
        },
    )?;
    Ok(ExitCode::SUCCESS)
}
