//! `tamiz tag`

use std::process::ExitCode;

use tamiz::format::json::{self, Origin};
use tamiz::format::table;
use tamiz::{Pipeline, Sentence, Token, Word, Worker};
use tamiz_source::{Error, Result};

use crate::export::{Added, Export};
use crate::given::conllu::Block;
use crate::options::{Format, Language, Layout, Repair};
use crate::sentences::SentenceWriter;
use crate::stream::{Chunk, Output, Stream, Unit};

const EXAMPLES: &str = "\
Examples:
  echo 'damelo xfa' | tamiz tag
  tamiz tag --format jsonl --all chat.txt
  tamiz tag --lang en --wrapped --format conllu book.txt
  tamiz tag --input conllu treebank.conllu
  tamiz tag --column message --output tagged.csv export.csv";

/// Give each token its standard spelling, lemma, part of speech and features
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Running text, or CoNLL-U whose words are kept
    #[arg(short, long, default_value = "text")]
    input: Input,

    /// How to write the result [default: table, or conllu for CoNLL-U input]
    #[arg(short, long)]
    format: Option<Format>,

    /// Add every reading of each token, with its score (table and jsonl)
    #[arg(long)]
    all: bool,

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

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Input {
    Text,
    Conllu,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let format = args.format.unwrap_or(if args.input == Input::Conllu { Format::Conllu } else { Format::Table });
    if args.all && format == Format::Conllu {
        return Err(Error::new("CoNLL-U has room for one reading: use --all with --format table or jsonl"));
    }
    let options = args.repair.options().all_readings(args.all).wrapped(args.layout.wrapped);
    let pipeline = args.language.pipeline(options.spans(format != Format::Conllu))?;
    let writer = SentenceWriter { format, colour: args.layout.colour(&args.stream), table: table::tagged };
    let new_worker = || pipeline.worker();
    match args.input {
        _ if args.export.is_chosen() => tag_export(&args, &pipeline),
        Input::Text => args.stream.run(args.layout.unit(), new_worker, |worker, chunk, out| {
            worker.tag_each(&chunk.text, |sentence| writer.write_numbered(out, &sentence, chunk));
            Ok(())
        }),
        Input::Conllu => {
            args.stream.run(Unit::Block, new_worker, |worker, chunk, out| tag_conllu(worker, chunk, out, &writer))
        }
    }?;
    Ok(ExitCode::SUCCESS)
}

fn tag_conllu(worker: &mut Worker, chunk: &Chunk, out: &mut Output, writer: &SentenceWriter) -> Result<()> {
    for block in Block::all(chunk) {
        let block = block?;
        let sentence = worker.tag_tokens(&block.text, &block.given_tokens())?;
        if writer.format == Format::Conllu {
            block.write_tagged(&mut out.text, &sentence);
        } else if !sentence.tokens().is_empty() {
            writer.write(&mut out.text, &sentence, &block.text, Origin::default());
        }
    }
    Ok(())
}

/// Adds the mended text, the lemmas and the parts of speech, and then the whole result where there is room for it.
fn tag_export(args: &Args, pipeline: &Pipeline) -> Result<()> {
    let whole = match args.format {
        Some(Format::Conllu) => Some(Added::Text("conllu")),
        Some(Format::Jsonl) => Some(Added::Json("sentences")),
        None if args.all || args.export.is_json() => Some(Added::Json("sentences")),
        Some(Format::Table) | None => None,
    };
    let added: Vec<_> = ["norm", "lemmas", "upos"].map(Added::Text).into_iter().chain(whole).collect();
    args.export.run(
        &args.stream,
        &added,
        || pipeline.worker(),
        |worker, text, values| {
            let sentences = worker.tag(text);
            values[0] = worker.normalize(text).to_string();
            join_words(&mut values[1], &sentences, Word::lemma);
            join_words(&mut values[2], &sentences, Word::upos);
            match whole {
                Some(Added::Json(_)) => json::sentences(&mut values[3], sentences),
                Some(Added::Text(_)) => {
                    sentences.iter().for_each(|it| tamiz::format::conllu::sentence(&mut values[3], it, text))
                }
                None => {}
            }
        },
    )
}

/// One item for each word, with spaces between items and none inside.
fn join_words(out: &mut String, sentences: &[Sentence], item: fn(&Word) -> &str) {
    for word in sentences.iter().flat_map(Sentence::tokens).flat_map(Token::words) {
        if !out.is_empty() {
            out.push(' ');
        }
        out.extend(item(word).chars().map(|c| if c.is_whitespace() { '_' } else { c }));
    }
}
