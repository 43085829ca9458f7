//! Options that several commands share. Those of input and output are in [`crate::stream`].

use std::io::IsTerminal;
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{ValueEnum, ValueHint};
use tamiz::format::table::Colour;
use tamiz::{Builder, Locale, Options, Pipeline};
use tamiz_source::Result;

use crate::stream::{Stream, Unit};

/// More would only cost memory.
const MAX_THREADS: usize = 256;

/// The value of `--threads`, or else the number of cores.
pub fn thread_count(chosen: Option<NonZeroUsize>) -> usize {
    chosen.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from).min(MAX_THREADS)
}

/// Which language, dictionary and words to use.
#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Language")]
pub struct Language {
    /// es, en or hu, with any region (es-MX, es-AR, en-GB), or auto to detect it for each line
    #[arg(short, long, value_name = "CODE", default_value_t)]
    pub lang: Locale,

    /// A Hunspell or Ispell dictionary: a name such as fr_FR, or a path without its extension
    #[arg(short, long, value_name = "NAME|PATH")]
    pub dictionary: Option<PathBuf>,

    /// A pack made by `tamiz compile` or `tamiz train`
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub pack: Option<PathBuf>,

    /// Your own words, one a line, which are never corrected (may be repeated)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub words: Vec<PathBuf>,

    /// Your own chat abbreviations, in YAML (may be repeated)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub chat: Vec<PathBuf>,

    /// One more language to detect, from `tamiz detect --train` (may be repeated)
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub profile: Vec<PathBuf>,
}

impl Language {
    pub fn builder(&self) -> Builder {
        let builder = self.lang.builder();
        let builder = self.dictionary.iter().fold(builder, Builder::dictionary);
        let builder = self.pack.iter().fold(builder, Builder::pack);
        let builder = self.words.iter().fold(builder, Builder::words_file);
        let builder = self.chat.iter().fold(builder, Builder::chat_file);
        self.profile.iter().fold(builder, Builder::profile_file)
    }

    pub fn pipeline(&self, options: Options) -> Result<Pipeline> {
        self.builder().options(options).build()
    }
}

/// How freely to mend.
#[derive(clap::Args)]
#[command(next_help_heading = "Corrections")]
pub struct Repair {
    /// How far to go with a word that the dictionary does not list; each level includes those before it
    #[arg(long, value_name = "LEVEL", default_value = "guessed")]
    pub depth: Depth,

    /// Make only the changes that have at least this confidence, from 0 to 1
    #[arg(long, value_name = "P", value_parser = probability)]
    pub min_confidence: Option<f32>,

    /// Never re-accent or replace a correctly spelled word; chat abbreviations of two letters or more are still expanded
    #[arg(long)]
    pub keep_known: bool,
}

impl Repair {
    pub fn options(&self) -> Options {
        let options = Options::default().depth(self.depth.into()).keep_known(self.keep_known);
        self.min_confidence.into_iter().fold(options, Options::min_confidence)
    }
}

fn probability(text: &str) -> Result<f32, &'static str> {
    text.parse().ok().filter(|value| (0.0..=1.0).contains(value)).ok_or("expected a number from 0 to 1, such as 0.8")
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Depth {
    Exact,
    AccentBlind,
    Derived,
    Corrected,
    Guessed,
}

impl From<Depth> for tamiz::Depth {
    fn from(depth: Depth) -> Self {
        match depth {
            Depth::Exact => Self::Exact,
            Depth::AccentBlind => Self::AccentBlind,
            Depth::Derived => Self::Derived,
            Depth::Corrected => Self::Corrected,
            Depth::Guessed => Self::Guessed,
        }
    }
}

/// How running text is laid out, on its way in and out.
#[derive(clap::Args)]
#[command(next_help_heading = "Input and output")]
pub struct Layout {
    /// Join the lines of a paragraph; by default a line break ends a sentence, as in chat
    #[arg(long)]
    pub wrapped: bool,

    /// When to show corrections in colour; auto heeds NO_COLOR
    #[arg(long, value_name = "WHEN", default_value = "auto", alias = "colour")]
    color: clap::ColorChoice,
}

impl Layout {
    pub fn unit(&self) -> Unit {
        if self.wrapped { Unit::Paragraph } else { Unit::Line }
    }

    pub fn colour(&self, stream: &Stream) -> Colour {
        let refused = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || std::env::var_os("TERM").is_some_and(|terminal| terminal == "dumb");
        match self.color {
            clap::ColorChoice::Always => Colour::On,
            clap::ColorChoice::Auto if !refused && stream.output.is_none() && std::io::stdout().is_terminal() => {
                Colour::On
            }
            _ => Colour::Off,
        }
    }
}

/// How sentences are written.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Table,
    Jsonl,
    Conllu,
}
