//! Trains the normalizer of a language folder. tools/normalizer/rebuild.sh shows each step with its sources.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};
use tamiz_normalizer::train::{Corpus, Lessons, Trainer};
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
    /// Learn the costs of edits from rows of a misspelling and its word
    Edits { misspellings: PathBuf },
    /// Count pairs of words
    Bigrams(Corpora),
    /// List the right words that are typed for others
    Confusions {
        /// Rows of a word and a sound key, if the folder has no sounds.yaml
        #[arg(long)]
        pronunciations: Option<PathBuf>,
        #[command(flatten)]
        corpora: Corpora,
    },
    /// Train the window network
    Network {
        /// How many times it is shown the corpora
        #[arg(long)]
        epochs: f32,
        #[command(flatten)]
        corpora: Corpora,
    },
    /// Train the ranker for words on their own
    WordRanker { misspellings: Option<PathBuf> },
    /// Train the error model
    ErrorModel(Sources),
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
    /// A text, as GENRE:WEIGHT:PATH. The genres are edited, formal, dialog, context and unedited
    #[arg(long)]
    corpus: Vec<String>,
}

#[derive(Args)]
struct Sources {
    /// Real messages: rows of a token and its standard spelling
    labelled: PathBuf,
    /// Only non-words were corrected in them
    #[arg(long)]
    keep_known: bool,
    /// Text in the language that lends this one most words, written as a corpus is
    #[arg(long)]
    foreign: String,
    #[command(flatten)]
    corpora: Corpora,
}

impl Corpora {
    fn read(&self) -> Result<Vec<Corpus>> {
        self.corpus.iter().map(|name| name.parse()).collect()
    }
}

impl Sources {
    fn read(&self, trainer: &Trainer) -> Result<Lessons> {
        Ok(Lessons {
            corpora: self.corpora.read()?,
            foreign: self.foreign.parse()?,
            labelled: trainer.labelled(&self.labelled, self.keep_known)?,
        })
    }
}

fn run(command: Command) -> Result<()> {
    let trainer = Trainer::new(&command.folder, Pack::open(&command.pack)?)?;
    match command.step {
        Step::Words { frequencies, corpora } => trainer.words(&frequencies, &corpora.read()?),
        Step::Edits { misspellings } => trainer.edits(&misspellings),
        Step::Bigrams(corpora) => trainer.bigrams(&corpora.read()?),
        Step::Confusions { pronunciations, corpora } => trainer.confusions(&corpora.read()?, pronunciations.as_deref()),
        Step::Network { epochs, corpora } => trainer.network(&corpora.read()?, epochs),
        Step::WordRanker { misspellings } => trainer.word_ranker(misspellings.as_deref()),
        Step::ErrorModel(sources) => trainer.error_model(&sources.read(&trainer)?),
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
