//! `tamiz check`

use std::ops::Range;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};

use clap::ValueEnum;
use tamiz::format::json;
use tamiz::{Kind, Options, Pipeline};
use tamiz_morph::{Checker, Verdict, WordFinder};
use tamiz_rules::{Location, Warnings};
use tamiz_source::{Error, Result};

use super::analyze::{one_language, rows};
use crate::options::Language;
use crate::stream::{Line, Stream, Unit};

const EXAMPLES: &str = "\
Examples:
  tamiz check carta.txt
  tamiz check -d en_US --words names.txt --suggest README.md

The exit code is 1 if there is a misspelling.";

const SUGGESTIONS: usize = 5;
/// Soft hyphens and zero-width characters, which do not end a word.
const INVISIBLE: [char; 4] = ['\u{AD}', '\u{200B}', '\u{2060}', '\u{FEFF}'];

/// List misspelled words, with file, line and column
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Add corrections to each word
    #[arg(short, long)]
    suggest: bool,

    /// Refuse words that are regular derivations of listed ones; with -d they always are
    #[arg(long)]
    strict: bool,

    /// List the harmless faults of the dictionary given with -d
    #[arg(long, requires = "dictionary")]
    warnings: bool,

    /// How to write the misspellings
    #[arg(short, long, default_value = "text")]
    format: Format,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    stream: Stream,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// `file:line:column: word`
    Text,
    Jsonl,
}

pub fn run(args: Args) -> Result<ExitCode> {
    if let Some(name) = args.language.dictionary.as_ref().filter(|_| args.warnings) {
        warn_of_faults(&Location::find(name)?)?;
    }
    let pipeline = one_language(&args.language, Options::default())?;
    let found = AtomicBool::new(false);
    args.stream.run(
        Unit::Line,
        || Reader::new(&args, &pipeline),
        |reader, chunk, out| {
            chunk.lines().for_each(|line| reader.check(&chunk.start.file, &line, &mut out.text));
            found.fetch_or(reader.has_found, Ordering::Relaxed);
            Ok(())
        },
    )?;
    Ok(if found.into_inner() { ExitCode::from(1) } else { ExitCode::SUCCESS })
}

fn warn_of_faults(location: &Location) -> Result<()> {
    let mut warnings = Warnings::default();
    location.read(&mut warnings)?;
    warnings.iter().for_each(tamiz_source::warn);
    if let more @ 1.. = warnings.total() - warnings.iter().count() {
        tamiz_source::warn(&Error::new(format!("and {more} more")));
    }
    Ok(())
}

/// What one thread needs.
struct Reader<'a> {
    args: &'a Args,
    pipeline: &'a Pipeline,
    checker: Checker,
    /// With `-d`, the dictionary says what a word is. Otherwise the language's lexer does.
    finder: Option<WordFinder>,
    analyzer: Option<tamiz_analyzer::Worker>,
    corrector: Option<tamiz::Worker>,
    tokens: Vec<tamiz_lexer::Token>,
    places: Vec<Range<usize>>,
    has_found: bool,
}

impl<'a> Reader<'a> {
    fn new(args: &'a Args, pipeline: &'a Pipeline) -> Self {
        let language = pipeline.language();
        let is_plain = args.language.dictionary.is_some() || args.language.lang.lang() == tamiz::Lang::Hu;
        let finder = || INVISIBLE.into_iter().fold(WordFinder::new([&language.dictionary]), WordFinder::with);
        Self {
            args,
            pipeline,
            checker: Checker::new(language.dictionary.clone()),
            finder: is_plain.then(finder),
            analyzer: (!is_plain && !args.strict).then(|| language.analyzer.worker()),
            corrector: (!is_plain && args.suggest).then(|| pipeline.worker()),
            tokens: Vec::new(),
            places: Vec::new(),
            has_found: false,
        }
    }

    fn check(&mut self, file: &str, line: &Line, out: &mut String) {
        let mut places = std::mem::take(&mut self.places);
        match &self.finder {
            Some(finder) => places.extend(finder.find(line.text)),
            None => {
                self.pipeline.language().lexer.tokenize(line.text, &mut self.tokens);
                places.extend(
                    self.tokens.iter().filter(|token| token.kind == Kind::Word).map(|token| token.bytes.clone()),
                );
            }
        }
        let (mut column, mut counted) = (line.column + 1, 0);
        for place in places.drain(..) {
            let word = &line.text[place.clone()];
            if !self.checker.check(word) && !self.is_right_after_all(word) {
                column += line.text[std::mem::replace(&mut counted, place.start)..place.start].chars().count();
                self.report(out, file, [line.number, column], word.trim_end_matches('.'));
            }
        }
        self.places = places;
    }

    /// Whether a word that is not listed as it stands is only encoded otherwise, or is derived.
    fn is_right_after_all(&mut self, word: &str) -> bool {
        let dictionary = &self.pipeline.language().dictionary;
        let clean = tamiz_lexer::clean(word);
        if !clean.chars().any(char::is_alphabetic) || clean != word && dictionary.check(&clean) {
            return true;
        }
        let Some(analyzer) = self.analyzer.as_mut().filter(|_| dictionary.verdict(&clean) != Verdict::Forbidden) else {
            return false;
        };
        // A word that only lacks its accent is misspelled, whatever else it could be taken for.
        let mut readings = Vec::new();
        analyzer.accent_blind(&clean, &mut readings);
        if readings.is_empty() {
            analyzer.derived(&clean, &mut readings);
        }
        readings.iter().any(|reading| reading.spelling == *clean)
    }

    fn report(&mut self, out: &mut String, file: &str, [line, column]: [usize; 2], word: &str) {
        self.has_found = true;
        let mut suggestions = match &mut self.corrector {
            Some(corrector) => corrector.suggest(word, SUGGESTIONS),
            None if self.args.suggest => self.pipeline.language().dictionary.suggest(&tamiz_lexer::clean(word)),
            None => Vec::new(),
        };
        suggestions.truncate(SUGGESTIONS);
        match self.args.format {
            Format::Text if suggestions.is_empty() => out.push_str(&format!("{file}:{line}:{column}: {word}\n")),
            Format::Text => out.push_str(&format!("{file}:{line}:{column}: {word} → {}\n", suggestions.join(", "))),
            Format::Jsonl => {
                out.push('{');
                rows::members(out, [("text", word), ("file", file)]);
                out.push_str(&format!(",\"line\":{line},\"column\":{column}"));
                if self.args.suggest {
                    out.push_str(",\"suggestions\":");
                    json::list(out, &suggestions, |out, suggestion| json::string(out, suggestion));
                }
                out.push_str("}\n");
            }
        }
    }
}
