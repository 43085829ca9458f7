//! `tamiz train`

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ValueHint;
use flate2::Compression;
use flate2::write::GzEncoder;
use indicatif::{ProgressBar, ProgressStyle};
use tamiz_analyzer::{Analyzer, Evidence};
use tamiz_lexer::Lexer;
use tamiz_morph::Dictionary;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Error, Result};
use tamiz_tagger::{GoldSentence, Training};

use crate::stream::Sink;

const EXAMPLES: &str = "\
Examples:
  tamiz train -d fr_FR --treebank fr-train.conllu --output fr.pack
  tamiz train --source my-language --treebank train.conllu --output my.pack
  tamiz train --source dictionaries/en --treebank ewt-train.conllu.gz";

/// Make a pack that tags, from a dictionary or grammar and a Universal Dependencies treebank
///
/// The same files always give the same pack.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, group = clap::ArgGroup::new("lexicon").required(true).multiple(true))]
pub struct Args {
    /// A Hunspell or Ispell dictionary: a name such as fr_FR, or a path without its extension
    #[arg(short, long, value_name = "NAME|PATH", group = "lexicon")]
    dictionary: Option<PathBuf>,

    /// A language's source folder, as for `tamiz compile`
    #[arg(long, value_name = "FOLDER", value_hint = ValueHint::DirPath, group = "lexicon")]
    source: Option<PathBuf>,

    /// Labelled sentences in CoNLL-U, perhaps gzipped (may be repeated)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, required = true)]
    treebank: Vec<PathBuf>,

    /// More CoNLL-U, in which only some words are labelled, perhaps with only some features (may be repeated)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    hints: Vec<PathBuf>,

    /// Labelled sentences that are not in the treebank, to calibrate the confidence on (may be repeated)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    held_out: Vec<PathBuf>,

    /// How many times to go through the sentences
    #[arg(long, value_name = "N", default_value_t = 8, value_parser = clap::value_parser!(u16).range(1..))]
    epochs: u16,

    /// The pack to write [default: store the tagger in the source folder, for `tamiz compile` to pick up]
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath, required_unless_present = "source")]
    output: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let in_source = args.source.as_ref().map(|folder| folder.join(tamiz_tagger::MODEL_FILE));
    let inputs = [&args.treebank[..], &args.hints, &args.held_out].concat();
    // Opened first, so that a bad path does not cost a whole training.
    let mut sink = Sink::create(args.output.as_deref().or(in_source.as_deref()), &inputs)?;
    let (treebank, hints, held_out) = (read_all(&args.treebank)?, read_all(&args.hints)?, read_all(&args.held_out)?);
    let untrained = untrained(args.source.as_deref(), args.dictionary.as_deref(), &treebank)?;
    let (lexer, analyzer) = (Lexer::open(&untrained)?, analyzer_of(&untrained)?);
    let regions = tamiz::Language::regions_of(&untrained, tamiz::Lang::default())?;

    let bar = ProgressBar::no_length().with_style(progress_style());
    let report = |done: usize, steps: usize| {
        bar.set_length(steps as u64);
        bar.set_position(done as u64);
    };
    let training = Training {
        treebank: &treebank,
        hints: &hints,
        held_out: &held_out,
        regions: &regions,
        epochs: args.epochs.into(),
    };
    let tagger = tamiz_tagger::train(training, &lexer, &analyzer, &report).map_err(|it| it.in_file(&inputs[0]))?;
    bar.finish_and_clear();

    if args.output.is_some() {
        let mut writer = PackWriter::extending(&untrained);
        tamiz_tagger::install(&tagger, args.source.as_deref(), &untrained, &mut writer)?;
        sink.write_bytes(writer.finish().as_bytes())?;
    } else {
        sink.write_bytes(&gzipped(tagger.as_bytes()).map_err(Error::new)?)?;
    }
    sink.finish().map(|()| ExitCode::SUCCESS)
}

fn read_all(paths: &[PathBuf]) -> Result<Vec<GoldSentence>> {
    paths.iter().try_fold(Vec::new(), |mut sentences, path| {
        sentences.extend(tamiz_tagger::read_treebank(path)?);
        Ok(sentences)
    })
}

/// The pack of the source folder, with the dictionary in place of any that the folder has.
fn untrained(source: Option<&Path>, dictionary: Option<&Path>, treebank: &[GoldSentence]) -> Result<Pack> {
    let mut writer = PackWriter::default();
    if let Some(folder) = source {
        writer.include(&tamiz_compiler::compile(folder)?);
    }
    if let Some(name) = dictionary {
        tamiz_morph::compile(&tamiz_rules::load(name)?, &mut writer)?;
    }
    let pack = writer.finish();
    if source.is_some() {
        return Ok(pack);
    }
    // A bare dictionary brings no evidence for the guesser, so the treebank's text is its raw corpus.
    let analyzer = analyzer_of(&pack)?;
    let mut writer = PackWriter::extending(&pack);
    Evidence::gather(&analyzer, treebank.iter().flatten().map(|token| token.text.as_str())).write(&mut writer);
    Ok(writer.finish())
}

fn analyzer_of(pack: &Pack) -> Result<Analyzer> {
    Analyzer::open(pack, Dictionary::open(pack)?)
}

fn progress_style() -> ProgressStyle {
    ProgressStyle::with_template("training {wide_bar} {percent}%, {eta} left").unwrap_or(ProgressStyle::default_bar())
}

fn gzipped(bytes: &[u8]) -> std::io::Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    encoder.finish()
}
