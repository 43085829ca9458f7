//! `tamiz generate`

use std::process::ExitCode;

use tamiz::{Options, Worker};
use tamiz_morph::Dictionary;
use tamiz_source::{Error, Result};

use super::analyze::rows::{self, Tags};
use super::analyze::{is_plain, one_language};
use crate::options::{Format, Language};
use crate::stream::write_output;

const EXAMPLES: &str = "\
Examples:
  tamiz generate caber
  tamiz generate tener 'Mood=Sub|Number=Plur'
  tamiz generate poner --like tuviera
  tamiz generate -d hu_HU alma 'is:PLUR is:ACC'
  tamiz generate -d en_US city --like dogs";

/// Show the forms of a lemma: all, those with some features, or those like an example
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The dictionary form of a word
    lemma: String,

    /// What the forms must have, such as `Mood=Imp|Number=Plur`; with -d, fields such as `is:plur`
    feats: Option<String>,

    /// Inflect it as this word is inflected
    #[arg(long, value_name = "WORD", conflicts_with = "feats")]
    like: Option<String>,

    /// How to write the forms
    #[arg(short, long, default_value = "table")]
    format: Format,

    #[command(flatten)]
    language: Language,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = one_language(&args.language, Options::default().depth(tamiz::Depth::Derived))?;
    let dictionary = &pipeline.language().dictionary;
    let (lemma, feats) = (tamiz_lexer::clean(&args.lemma), args.feats.as_deref().unwrap_or_default());
    let mut lines = Lines { format: args.format, text: String::new(), seen: Default::default() };
    let answer = |lines: &mut Lines, feats: &str, example: Option<&str>| match is_plain(&args.language) {
        true => from_dictionary(lines, dictionary, &lemma, feats, example),
        false => from_language(lines, &mut pipeline.worker(), &lemma, feats, example),
    };
    let example = args.like.as_deref().map(tamiz_lexer::clean);
    answer(&mut lines, feats, example.as_deref());
    // Hunspell takes the example in the place of the features.
    if lines.text.is_empty() && !feats.is_empty() && dictionary.check(feats) {
        answer(&mut lines, "", Some(feats));
    }
    if lines.text.is_empty() {
        return Err(Error::new(
            match (&example, dictionary.check(&lemma) || !dictionary.stems_of(&lemma).is_empty()) {
                (_, false) => format!("`{lemma}` is not in the dictionary"),
                (Some(example), _) if !dictionary.check(example) => format!("`{example}` is not in the dictionary"),
                (Some(example), _) => format!("`{lemma}` has no form like `{example}`"),
                (None, _) if feats.is_empty() => format!("`{lemma}` is not a lemma; `tamiz stem` shows its lemmas"),
                (None, _) => format!("`{lemma}` is not a lemma that has a form with `{feats}`"),
            },
        ));
    }
    write_output(&lines.text).map(|()| ExitCode::SUCCESS)
}

fn from_language(lines: &mut Lines, worker: &mut Worker, lemma: &str, feats: &str, example: Option<&str>) {
    let Some(example) = example else {
        return worker.generate(lemma, feats).iter().for_each(|word| lines.add(&word.into()));
    };
    let models: Vec<_> =
        worker.analyze(example).iter().filter_map(|reading| reading.words().first().cloned()).collect();
    let forms = worker.generate(lemma, "");
    // A feature that no form of the lemma has, such as another gender of a noun, is the example's own.
    let is_offered = |feature: &&str| forms.iter().any(|form| form.feats().split('|').any(|own| own == *feature));
    for model in models.iter().filter(|model| forms.iter().any(|form| is_same_class(form.upos(), model.upos()))) {
        let wanted: Vec<_> = model.feats().split('|').filter(is_offered).collect();
        let alike =
            forms.iter().filter(|form| wanted.iter().all(|feature| form.feats().split('|').any(|own| own == *feature)));
        alike.filter(|form| is_same_class(form.upos(), model.upos())).for_each(|form| lines.add(&form.into()));
    }
}

fn is_same_class(a: &str, b: &str) -> bool {
    a == b || [a, b].iter().all(|upos| ["VERB", "AUX"].contains(upos))
}

fn from_dictionary(lines: &mut Lines, dictionary: &Dictionary, lemma: &str, fields: &str, example: Option<&str>) {
    if let Some(example) = example {
        return dictionary
            .generate_like(lemma, example)
            .iter()
            .for_each(|form| lines.add(&Tags::untagged(form, lemma)));
    }
    let wanted: Vec<_> = fields.split(['|', ',', ' ']).filter(|field| !field.is_empty()).collect();
    let mut forms = dictionary.generate(lemma, &wanted);
    // The plainest first: a Hungarian noun has hundreds of plural accusatives, once possessors are counted.
    forms.sort_by_cached_key(|(_, form)| form.fields().count());
    for (text, form) in forms {
        let fields = dictionary.notation(&form.into()).split_whitespace().collect::<Vec<_>>().join("+");
        lines.add(&Tags { xpos: &fields, ..Tags::untagged(&dictionary.convert_output(&text), lemma) });
    }
}

/// The output, with no form twice.
struct Lines {
    format: Format,
    text: String,
    seen: foldhash::HashSet<[String; 5]>,
}

impl Lines {
    fn add(&mut self, word: &Tags) {
        if !self.seen.insert(word.values().map(String::from)) {
            return;
        }
        match self.format {
            Format::Table => rows::row(&mut self.text, word.values()),
            Format::Conllu => rows::sentence(&mut self.text, word.form, std::slice::from_ref(word), ""),
            Format::Jsonl => {
                self.text.push('{');
                word.members(&mut self.text);
                self.text.push_str("}\n");
            }
        }
    }
}
