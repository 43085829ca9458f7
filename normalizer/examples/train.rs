//! Trains the normalizer of a language folder. tools/normalizer/rebuild.sh shows each step with its sources.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};
use tamiz_normalizer::train::{Corpus, Lessons, Quality, Trainer};
use tamiz_pack::Pack;
use tamiz_source::Result;

/// Trains the normalizer of a language folder.
#[derive(Parser)]
struct Command {
    /// The language's folder, where the result is written
    folder: PathBuf,
    /// A pack compiled from that folder, for its dictionary
    pack: PathBuf,
    #[command(subcommand)]
    step: Step,
}

#[derive(Subcommand)]
enum Step {
    /// List the attested spellings
    Words {
        /// Rows of a word and its share of running text
        frequencies: PathBuf,
        #[command(flatten)]
        corpora: Corpora,
    },
    /// Learn the error model from rows of a misspelling and its word
    Edits { misspellings: PathBuf },
    /// Count word pairs, and learn which accents fit where
    Context(Corpora),
    /// Train the ranker for words on their own
    WordRanker { misspellings: Option<PathBuf> },
    /// Train the ranker for words in a text
    TextRanker(Sources),
    /// Print the labelled messages as models that have not seen them normalize them. Writes no file
    CrossValidate {
        #[command(flatten)]
        sources: Sources,
        #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u8).range(2..))]
        folds: u8,
    },
}

#[derive(Args)]
struct Corpora {
    /// Edited prose
    #[arg(long)]
    edited: Vec<PathBuf>,
    /// Correctly spelled conversation
    #[arg(long)]
    dialog: Vec<PathBuf>,
    /// Prose as people typed it, one document a line
    #[arg(long)]
    unedited: Vec<PathBuf>,
}

#[derive(Args)]
struct Sources {
    /// Real messages: rows of a token and its standard spelling
    labelled: PathBuf,
    /// Only non-words were corrected in them
    #[arg(long)]
    keep_known: bool,
    /// Text in the language that lends this one most words
    #[arg(long)]
    foreign: PathBuf,
    #[command(flatten)]
    corpora: Corpora,
}

impl Corpora {
    fn read(&self) -> Result<Vec<Corpus>> {
        let all =
            [(&self.edited, Quality::Edited), (&self.dialog, Quality::Dialog), (&self.unedited, Quality::Unedited)];
        all.iter().flat_map(|(paths, quality)| paths.iter().map(|path| Corpus::read(path, *quality))).collect()
    }
}

impl Sources {
    fn read(&self, trainer: &Trainer) -> Result<Lessons> {
        Ok(Lessons {
            corpora: self.corpora.read()?,
            foreign: Corpus::read(&self.foreign, Quality::Dialog)?,
            labelled: trainer.labelled(&self.labelled, self.keep_known)?,
        })
    }
}

fn run(command: Command) -> Result<()> {
    let trainer = Trainer::new(&command.folder, Pack::open(&command.pack)?)?;
    match command.step {
        Step::Words { frequencies, corpora } => trainer.words(&frequencies, &corpora.read()?),
        Step::Edits { misspellings } => trainer.edits(&misspellings),
        Step::Context(corpora) => trainer.context(&corpora.read()?),
        Step::WordRanker { misspellings } => trainer.word_ranker(misspellings.as_deref()),
        Step::TextRanker(sources) => trainer.text_ranker(&sources.read(&trainer)?),
        Step::CrossValidate { sources, folds } => {
            trainer.cross_validate(&sources.read(&trainer)?, folds.into()).map(|answers| print!("{answers}"))
        }
    }
}

fn main() -> ExitCode {
    run(Command::parse()).map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}
