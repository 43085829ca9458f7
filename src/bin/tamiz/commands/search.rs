//! `tamiz search`

use std::cmp::Reverse;
use std::process::ExitCode;

use clap::ValueEnum;
use tamiz::Options;
use tamiz_morph::{Accents, Dictionary, Stem, UnitCosts, field};
use tamiz_phonetic::Phonetics;
use tamiz_source::Result;

use super::analyze::one_language;
use super::analyze::rows::{self, Tags};
use crate::options::{Format, Language};
use crate::stream::write_output;

const EXAMPLES: &str = "\
Examples:
  tamiz search 'hepat*'
  tamiz search --accent-blind 'c?ncion'
  tamiz search --distance 2 ospitl
  tamiz search --sound vaka";

/// Find stems by wildcard, without accents, by edit distance or by sound
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// What to look for: `*` stands for any letters, `?` for one, and `[abc]` for one of these
    pattern: String,

    /// Disregard the accents of vowels
    #[arg(short, long)]
    accent_blind: bool,

    /// Find stems within this many edits of a word, nearest first
    #[arg(long, value_name = "EDITS", value_parser = clap::value_parser!(u16).range(0..=4), conflicts_with = "accent_blind")]
    distance: Option<u16>,

    /// Find stems that sound like a word, nearest first
    #[arg(long, value_name = "METHOD", num_args = 0..=1, require_equals = true, default_missing_value = "language")]
    #[arg(conflicts_with_all = ["accent_blind", "distance"])]
    sound: Option<Sound>,

    /// The most stems to show
    #[arg(long, value_name = "N")]
    limit: Option<usize>,

    /// How to write the stems
    #[arg(short, long, default_value = "table")]
    format: Format,

    #[command(flatten)]
    language: Language,
}

#[derive(Clone, Copy, ValueEnum)]
enum Sound {
    /// The language's own sounds, or Double Metaphone if it describes none
    Language,
    Metaphone,
    Soundex,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = one_language(&args.language, Options::default())?;
    let dictionary = &pipeline.language().dictionary;
    let pattern = tamiz_lexer::clean(&args.pattern);
    let pattern = dictionary.convert_input(&pattern);
    let stems = match (args.sound, args.distance) {
        (Some(Sound::Language), _) => by_sound(dictionary, &pattern, &Phonetics::open(&pipeline.language().pack)?),
        (Some(Sound::Metaphone), _) => by_sound(dictionary, &pattern, &Phonetics::DoubleMetaphone),
        (Some(Sound::Soundex), _) => by_sound(dictionary, &pattern, &Phonetics::Soundex),
        (None, Some(edits)) => by_distance(dictionary, &pattern, edits),
        (None, None) => dictionary.search(&pattern, if args.accent_blind { Accents::Blind } else { Accents::Exact }),
    };
    let mut out = String::new();
    // The allomorphs that a grammar makes for its rules, such as `cuentar`, are no words.
    let shown = stems.into_iter().filter(|stem| stem.is_word() || stem.lemma() == stem.text());
    shown.take(args.limit.unwrap_or(usize::MAX)).for_each(|stem| write(&mut out, dictionary, stem, args.format));
    write_output(&out).map(|()| ExitCode::SUCCESS)
}

fn by_distance<'d>(dictionary: &'d Dictionary, word: &str, edits: u16) -> Vec<Stem<'d>> {
    let mut found = dictionary.near_stems(word, &UnitCosts, edits);
    found.sort_by_key(|(stem, cost)| (*cost, Reverse(stem.frequency())));
    found.into_iter().map(|(stem, _)| stem).collect()
}

fn by_sound<'d>(dictionary: &'d Dictionary, word: &str, phonetics: &Phonetics) -> Vec<Stem<'d>> {
    let key = phonetics.key(word);
    let alike =
        dictionary.stems().filter(|stem| !key.is_empty() && !stem.is_forbidden() && phonetics.key(stem.text()) == key);
    let mut found: Vec<_> = alike.map(|stem| (phonetics.distance(word, stem.text()), stem)).collect();
    found.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.frequency().cmp(&a.1.frequency())));
    found.into_iter().map(|(_, stem)| stem).collect()
}

fn write(out: &mut String, dictionary: &Dictionary, stem: Stem, format: Format) {
    let (text, lemma) = (dictionary.convert_output(stem.text()), dictionary.convert_output(stem.lemma()));
    let category = field(stem.fields(), "po:").unwrap_or_default();
    match format {
        Format::Table => rows::row(out, [&text, &lemma, category, &stem.frequency().to_string()]),
        Format::Conllu => rows::sentence(out, &text, &[Tags { xpos: category, ..Tags::untagged(&text, &lemma) }], ""),
        Format::Jsonl => {
            out.push('{');
            rows::members(
                out,
                [("text", &*text), ("lemma", &lemma), ("category", category), ("fields", stem.fields())],
            );
            out.push_str(&format!(",\"frequency\":{}}}\n", stem.frequency()));
        }
    }
}
