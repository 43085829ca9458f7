//! `tamiz compile`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ValueHint;
use tamiz_grammar::{Purpose, Settings};
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Error, Result};

use crate::stream::Sink;

const EXAMPLES: &str = "\
Examples:
  tamiz compile my-language --output my.pack
  tamiz compile dictionaries/es --hunspell es_tamiz
  tamiz compile dictionaries/en --hunspell en_US --for checking --without-usage UK";

/// Build a pack or a Hunspell dictionary from a language's source folder
///
/// With neither --output nor --hunspell, it only checks the folder. The same files always give the same bytes.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The folder with grammar.yaml
    #[arg(value_hint = ValueHint::DirPath)]
    folder: PathBuf,

    /// Write a pack, for --pack
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,

    /// Write OUT.aff and OUT.dic, for Hunspell
    #[arg(long, value_name = "OUT", value_hint = ValueHint::FilePath)]
    hunspell: Option<PathBuf>,

    #[command(flatten)]
    selection: Selection,
}

#[derive(clap::Args)]
#[command(next_help_heading = "What to compile")]
struct Selection {
    /// What the dictionary is for
    #[arg(long = "for", value_name = "PURPOSE", default_value = "analysis")]
    purpose: For,

    /// Leave out these morphemes
    #[arg(long, value_name = "MORPHEME", value_delimiter = ',')]
    without: Vec<String>,

    /// Leave out the entries and rules with these usage labels
    #[arg(long, value_name = "LABEL", value_delimiter = ',')]
    without_usage: Vec<String>,

    /// Write only these: upos, feats, xpos, derivation, usage, cost, form, words, rule, or the grammar's attributes
    #[arg(long, value_name = "KIND", value_delimiter = ',')]
    tags: Vec<String>,

    /// Keep these morphemes in the lemma
    #[arg(long, value_name = "MORPHEME", value_delimiter = ',')]
    unstemmed: Vec<String>,

    /// Give the words with these marks their regular forms too
    #[arg(long, value_name = "MARK", value_delimiter = ',')]
    lenient: Vec<String>,

    /// Move a morpheme to another level; at 0 it is spelled out in the lexicon
    #[arg(long, value_name = "MORPHEME=N", value_delimiter = ',', value_parser = parse_level)]
    level: Vec<(String, u8)>,

    /// Spell out all the levels up to this one in the lexicon
    #[arg(long, value_name = "N", default_value_t = 0)]
    bake: u8,

    /// Merge all the affix levels, so that no word has two suffixes
    #[arg(long)]
    merge: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum For {
    /// Verdicts only
    Checking,
    /// Verdicts and lemmas
    Stemming,
    /// Verdicts, lemmas and tags
    Analysis,
}

fn parse_level(text: &str) -> Result<(String, u8), &'static str> {
    let level = text.split_once('=').and_then(|(name, level)| Some((name.to_owned(), level.parse().ok()?)));
    level.ok_or("write a morpheme and its level, as in plural=0")
}

impl From<Selection> for Settings {
    fn from(selection: Selection) -> Self {
        Self {
            purpose: match selection.purpose {
                For::Checking => Purpose::Checking,
                For::Stemming => Purpose::Stemming,
                For::Analysis => Purpose::Analysis,
            },
            without_morphemes: selection.without,
            without_usages: selection.without_usage,
            tags: selection.tags,
            levels: selection.level,
            bake: selection.bake,
            merge: selection.merge,
            unstemmed: selection.unstemmed,
            lenient_marks: selection.lenient,
            list_lemmas: false,
        }
    }
}

pub fn run(args: Args) -> Result<ExitCode> {
    let (folder, settings) = (&args.folder, Settings::from(args.selection));
    if folder.is_dir() && !folder.join("grammar.yaml").exists() {
        tamiz_source::warn(&Error::new("there is no grammar.yaml here, so no word will be known").in_file(folder));
    }
    // Nothing is put in place until everything is written, so a fault leaves the old files as they were.
    let mut outputs = Vec::new();
    if args.output.is_some() || args.hunspell.is_none() {
        let pack = pack(folder, &settings)?;
        outputs.extend(args.output.map(|path| draft(&path, pack.as_bytes(), folder)).transpose()?);
    }
    if let Some(stem) = &args.hunspell {
        let rules = tamiz_grammar::read_with(folder, &Settings { list_lemmas: true, ..settings })?;
        let files = tamiz_grammar::to_hunspell(&rules)?;
        for (extension, text) in [(".aff", files.affixes), (".dic", files.stems)] {
            let mut path = stem.clone().into_os_string();
            path.push(extension);
            outputs.push(draft(path.as_ref(), text.as_bytes(), folder)?);
        }
    }
    outputs.into_iter().try_for_each(Sink::finish).map(|()| ExitCode::SUCCESS)
}

fn pack(folder: &Path, settings: &Settings) -> Result<Pack> {
    if settings.purpose == Purpose::Analysis && settings.tags.is_empty() {
        return tamiz_compiler::compile_with(folder, settings);
    }
    // The later stages of a language rest on its tags, so without them the pack ends at the dictionary.
    let mut writer = PackWriter::default();
    tamiz_lexer::compile(folder, &mut writer)?;
    tamiz_region::compile(folder, &mut writer)?;
    tamiz_morph::compile(&tamiz_grammar::read_with(folder, settings)?, &mut writer)?;
    Ok(writer.finish())
}

/// Writes a file that takes its place when the sink is finished.
fn draft(path: &Path, bytes: &[u8], folder: &Path) -> Result<Sink> {
    let is_inside =
        matches!((path.canonicalize(), folder.canonicalize()), (Ok(file), Ok(root)) if file.starts_with(&root));
    if is_inside
        && path.extension().is_some_and(|kind| ["yaml", "tsv", "txt", "gz"].iter().any(|source| kind == *source))
    {
        return Err(Error::new("this is one of the source files: choose another file for the output").in_file(path));
    }
    let mut sink = Sink::create(Some(path), &[])?;
    if sink.is_terminal() {
        return Err(Error::new("a pack is not text: give --output a file"));
    }
    sink.write_bytes(bytes)?;
    Ok(sink)
}
