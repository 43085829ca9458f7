//! `tamiz lexicon`

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::{Mutex, PoisonError};

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};
use tamiz::{Kind, Options};
use tamiz_analyzer::{MissingLemma, Word};
use tamiz_rules::PersonalWord;
use tamiz_source::{Error, Result};

use super::guess::or_blank;
use crate::options::Language;
use crate::stream::{Chunk, Output, Sink, Stream, Unit, write_output};

const EXAMPLES: &str = "\
Examples:
  tamiz lexicon suggest reviews.txt -o words.txt
  tamiz lexicon add wasapear --like pasear --to words.txt
  tamiz tag --words words.txt chat.txt";

/// How many of a lemma's forms are shown as evidence.
const FORMS_SHOWN: usize = 8;

/// Find missing words, and add them by example
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Suggest(Suggest),
    Add(Add),
}

/// Rank the lemmas that a corpus has and the dictionary lacks, as a list that --words reads
#[derive(clap::Args)]
#[command(after_help = "Each row has lemma/model, part of speech, occurrences, and the commonest forms.")]
struct Suggest {
    /// Leave out lemmas that occur fewer times
    #[arg(long, value_name = "N", default_value_t = 3)]
    min_count: u64,

    /// The most lemmas to list
    #[arg(long, value_name = "N")]
    limit: Option<usize>,

    /// Count capitalized words too
    #[arg(long)]
    names: bool,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    stream: Stream,
}

/// Show the forms of a new word that inflects like a listed one, and add it to a word list
#[derive(clap::Args)]
struct Add {
    /// The new lemma
    word: String,

    /// A listed lemma that it inflects like
    #[arg(long, value_name = "MODEL")]
    like: String,

    /// The word list to add it to, which is made if need be [default: only show the forms]
    #[arg(long, value_name = "FILE", value_hint = clap::ValueHint::FilePath)]
    to: Option<PathBuf>,

    #[command(flatten)]
    language: Language,
}

pub fn run(args: Args) -> Result<ExitCode> {
    match args.action {
        Action::Suggest(suggest) => suggest.run(),
        Action::Add(add) => add.run(),
    }
    .map(|()| ExitCode::SUCCESS)
}

impl Suggest {
    fn run(&self) -> Result<()> {
        let pipeline = self.language.pipeline(Options::default())?;
        let language = pipeline.language();
        let counts = Mutex::new(HashMap::<CompactString, u64>::default());
        let count = |tokens: &mut Vec<tamiz_lexer::Token>, chunk: &Chunk, _: &mut Output| {
            for line in chunk.lines() {
                language.lexer.tokenize(line.text, tokens);
                let words = tokens.iter().filter(|token| token.kind == Kind::Word);
                let words = words.map(|token| tamiz_lexer::clean(&line.text[token.bytes.clone()]));
                for word in words.filter(|word| self.is_wanted(word) && !language.dictionary.check(word)) {
                    *counts.lock().unwrap_or_else(PoisonError::into_inner).entry(word.into()).or_default() += 1;
                }
            }
            Ok(())
        };
        let (cutter, sink) = self.stream.open(Unit::Line)?;
        let mut sink = self.stream.drive(cutter, sink, Vec::new, count)?;
        let counts = counts.into_inner().unwrap_or_else(PoisonError::into_inner);
        let missing = language.analyzer.missing_lemmas(counts.iter().map(|(form, &count)| (form.as_str(), count)));
        let listed = missing.iter().filter(|lemma| lemma.count() >= self.min_count);
        sink.write_text(&listed.take(self.limit.unwrap_or(usize::MAX)).map(row).collect::<String>())?;
        sink.finish()
    }

    fn is_wanted(&self, word: &str) -> bool {
        word.chars().count() > 2
            && !word.contains(char::is_numeric)
            && (self.names || !word.contains(char::is_uppercase))
    }
}

fn row(missing: &MissingLemma) -> String {
    let model = missing.model.as_deref().map(str::to_owned);
    let entry = PersonalWord { text: missing.lemma.to_string(), model, ..PersonalWord::default() };
    let forms = missing.forms.iter().take(FORMS_SHOWN).map(|(form, count)| format!("{form} {count}"));
    format!("{entry}\t{}\t{}\t{}\n", or_blank(&missing.class), missing.count(), forms.collect::<Vec<_>>().join(", "))
}

impl Add {
    fn run(&self) -> Result<()> {
        let [word, model] = [&self.word, &self.like].map(|text| tamiz_lexer::clean(text.trim()).into_owned());
        let entry = PersonalWord { text: word.clone(), model: Some(model.clone()), ..PersonalWord::default() };
        let is_one_line = !entry.to_string().contains(char::is_control);
        if !is_one_line || tamiz_rules::parse_words(&entry.to_string())? != std::slice::from_ref(&entry) {
            return Err(Error::new(format!("`{entry}` cannot be a line of a word list: expected a word and a model")));
        }
        let pipeline = self.language.pipeline(Options::default())?;
        let analyzer = &pipeline.language().analyzer;
        if analyzer.dictionary().stems_of(&model).is_empty() {
            return Err(Error::new(format!("`{model}` is not a listed lemma; `tamiz stem` gives the lemma of a form")));
        }
        let forms = analyzer.with_words(std::slice::from_ref(&entry)).worker().generate(&word, "");
        let model_forms = analyzer.worker().generate(&model, "");
        let (own, wanted) = (changes(&forms), changes(&model_forms));
        if own.intersection(&wanted).count() * 2 < wanted.len() {
            return Err(Error::new(format!(
                "`{word}` cannot inflect like `{model}`: choose a model that ends as it does"
            )));
        }
        self.to.iter().try_for_each(|path| append(path, &entry))?;
        write_output(&forms.iter().fold(String::new(), |mut rows, word| {
            let [upos, xpos, feats] = [word.tag.upos(), word.tag.xpos(), word.tag.feats()].map(or_blank);
            let _ = writeln!(rows, "{}\t{}\t{upos}\t{xpos}\t{feats}", word.form, word.lemma);
            rows
        }))
    }
}

/// How each form differs from its lemma: the end that it loses and the one that it gains.
fn changes(forms: &[Word]) -> HashSet<(&str, &str)> {
    let shared = |word: &Word| {
        word.lemma.chars().zip(word.form.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum()
    };
    forms
        .iter()
        .map(|word| (word, shared(word)))
        .map(|(word, at): (_, usize)| (&word.lemma[at..], &word.form[at..]))
        .collect()
}

/// Rewrites the whole list, which leaves it in UTF-8 whatever it was saved in.
fn append(path: &Path, entry: &PersonalWord) -> Result<()> {
    let mut text = if path.exists() { tamiz_source::read_text(path)? } else { String::new() };
    if tamiz_rules::parse_words(&text).map_err(|error| error.in_file(path))?.contains(entry) {
        return Ok(());
    }
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    let mut sink = Sink::create(Some(path), &[])?;
    sink.write_text(&format!("{text}{entry}\n"))?;
    sink.finish()
}
