//! `tamiz normalize`

use std::process::ExitCode;

use tamiz::format::json::{self, Origin};
use tamiz::format::table::{Colour, Ink};
use tamiz::{Normalized, Pipeline, Worker};
use tamiz_source::{Error, Result};

use crate::export::{Added, Export};
use crate::given;
use crate::options::{Language, Layout, Repair};
use crate::stream::{Chunk, Stream, Unit};

const EXAMPLES: &str = "\
Examples:
  echo 'holaaa q tal' | tamiz normalize
  tamiz normalize --words products.txt --min-confidence 0.9 chat.txt
  tamiz normalize --format jsonl chat.txt
  tamiz normalize --column message --output clean.csv export.csv
  tamiz normalize --field text tweets.jsonl";

/// Mend the spelling, and leave all else as it is
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Running text, or one token a line with a blank line between messages
    #[arg(short, long, default_value = "text")]
    input: Input,

    /// The mended text, or JSON Lines that also list the changes
    #[arg(short, long, default_value = "text")]
    format: Format,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    repair: Repair,

    #[command(flatten)]
    layout: Layout,

    #[command(flatten)]
    export: Export,

    #[command(flatten)]
    stream: Stream,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Input {
    Text,
    Tokens,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Jsonl,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = args.language.pipeline(args.repair.options().wrapped(args.layout.wrapped))?;
    let (new_worker, colour) = (|| pipeline.worker(), args.layout.colour(&args.stream));
    match (args.input, args.format) {
        _ if args.export.is_chosen() => normalize_export(&args, &pipeline),
        (Input::Text, Format::Text) => args.stream.run(args.layout.unit(), new_worker, |worker, chunk, out| {
            write_mended(&mut out.text, &worker.normalize(&chunk.text), colour);
            Ok(())
        }),
        (Input::Text, Format::Jsonl) => args.stream.run(args.layout.unit(), new_worker, |worker, chunk, out| {
            write_changes(&mut out.text, worker, chunk, args.layout.unit());
            Ok(())
        }),
        (Input::Tokens, Format::Text) => args.stream.run(Unit::Block, new_worker, given::tokens::normalize),
        (Input::Tokens, Format::Jsonl) => Err(Error::new("--input tokens writes tokens, so it takes no --format")),
    }?;
    Ok(ExitCode::SUCCESS)
}

fn write_mended(out: &mut String, normalized: &Normalized, colour: Colour) {
    let mut copied = 0;
    for change in normalized.changes() {
        out.push_str(&normalized.original()[copied..change.bytes().start]);
        colour.paint(out, Ink::Mended, change.norm());
        copied = change.bytes().end;
    }
    out.push_str(&normalized.original()[copied..]);
}

/// One object for each line or paragraph.
fn write_changes(out: &mut String, worker: &mut Worker, chunk: &Chunk, unit: Unit) {
    let mut origin = chunk.origin();
    for text in unit.split(&chunk.text) {
        json::normalized(out, &worker.normalize(text.trim_end_matches(['\n', '\r'])), origin);
        out.push('\n');
        origin.bytes += text.len();
        origin.chars += text.chars().count();
    }
}

fn normalize_export(args: &Args, pipeline: &Pipeline) -> Result<()> {
    let changes = (args.format == Format::Jsonl).then_some(Added::Json("changes"));
    let added: Vec<_> = std::iter::once(Added::Text("norm")).chain(changes).collect();
    args.export.run(
        &args.stream,
        &added,
        || pipeline.worker(),
        |worker, text, values| {
            let normalized = worker.normalize(text);
            write_mended(&mut values[0], &normalized, Colour::Off);
            values[1..].iter_mut().for_each(|value| json::changes(value, normalized.changes(), Origin::default()));
        },
    )
}
