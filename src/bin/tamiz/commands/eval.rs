//! `tamiz eval`

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::ValueHint;
use tamiz::{GivenToken, Token, Worker};
use tamiz_source::Result;
use tamiz_tagger::{GoldSentence, GoldToken, GoldWord};

use crate::options::{Language, Repair};
use crate::stream::write_output;

const EXAMPLES: &str = "\
Examples:
  tamiz eval es-dev.conllu
  tamiz eval --pack fr.pack --errors 20 fr-dev.conllu";

/// The lower ends of the rows of the calibration table.
const CONFIDENCE_BANDS: [f32; 7] = [0.0, 0.55, 0.65, 0.75, 0.85, 0.95, 0.99];

/// Measure tagging, and its confidence, against a treebank that did not train the pack
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Labelled sentences in CoNLL-U, perhaps gzipped
    #[arg(value_name = "GOLD", value_hint = ValueHint::FilePath)]
    gold: PathBuf,

    /// Take the capitals and accents out of the text first, and leave names out of the count
    #[arg(long)]
    careless: bool,

    /// Also list the N commonest kinds of error
    #[arg(long, value_name = "N", default_value_t = 0)]
    errors: usize,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    repair: Repair,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let mut worker = args.language.pipeline(args.repair.options())?.worker();
    let mut report = Report { errors_shown: args.errors, skips_names: args.careless, ..Report::default() };
    for mut sentence in tamiz_tagger::read_treebank(&args.gold)? {
        if args.careless {
            sentence.iter_mut().for_each(GoldToken::make_careless);
        }
        report.add_sentence(&mut worker, &sentence).map_err(|error| error.in_file(&args.gold))?;
    }
    write_output(&report.to_string()).map(|()| ExitCode::SUCCESS)
}

#[derive(Default)]
struct Report {
    errors_shown: usize,
    skips_names: bool,
    words: usize,
    /// How many words have the right part of speech, features and lemma.
    right: [usize; 3],
    bands: [Band; CONFIDENCE_BANDS.len()],
    /// Each kind of error, with the forms that it befell.
    errors: BTreeMap<String, BTreeMap<String, usize>>,
}

#[derive(Default)]
struct Band {
    tokens: usize,
    confidence: f64,
    right: usize,
}

impl Report {
    fn add_sentence(&mut self, worker: &mut Worker, gold: &GoldSentence) -> Result<()> {
        let (mut text, mut given) = (String::new(), Vec::new());
        for token in gold {
            let forms = token.words.iter().map(|word| word.form.as_str());
            given.push(GivenToken::new(text.len()..text.len() + token.text.len()).words(forms));
            text.extend([&token.text, " "]);
        }
        let tagged = worker.tag_tokens(&text, &given)?;
        tagged.tokens().iter().zip(gold).for_each(|(token, gold)| self.add_token(token, gold));
        Ok(())
    }

    fn add_token(&mut self, token: &Token, gold: &GoldToken) {
        let is_left_out =
            |word: &GoldWord| word.tag.upos().is_empty() || self.skips_names && word.tag.upos() == "PROPN";
        if gold.words.iter().any(is_left_out) {
            return;
        }
        let mut is_all_right = true;
        for (word, gold) in token.words().iter().zip(&gold.words) {
            let lemma = if gold.lemma.is_empty() { word.lemma() } else { &gold.lemma };
            let answers = [(word.upos(), gold.tag.upos()), (word.feats(), gold.tag.feats()), (word.lemma(), lemma)];
            self.words += 1;
            self.right
                .iter_mut()
                .zip(answers)
                .for_each(|(right, (ours, theirs))| *right += usize::from(ours == theirs));
            let kind = match answers.iter().position(|(ours, theirs)| ours != theirs) {
                Some(0) => format!("{} taken for {}", gold.tag.upos(), word.upos()),
                Some(1) => format!(
                    "{} [{}] taken for [{}]",
                    word.upos(),
                    lacking(answers[1].1, answers[1].0),
                    lacking(answers[1].0, answers[1].1)
                ),
                Some(_) => format!("{} with another lemma", word.upos()),
                None => continue,
            };
            let example =
                if word.lemma() == lemma { gold.form.to_string() } else { format!("{}>{}", gold.form, word.lemma()) };
            *self.errors.entry(kind).or_default().entry(example).or_default() += 1;
            is_all_right = false;
        }
        let band =
            &mut self.bands[CONFIDENCE_BANDS.iter().rposition(|&least| token.confidence() >= least).unwrap_or(0)];
        band.tokens += 1;
        band.confidence += f64::from(token.confidence());
        band.right += usize::from(is_all_right);
    }

    fn write_errors(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        const EXAMPLES_SHOWN: usize = 12;
        let kinds = commonest(self.errors.iter().map(|(kind, forms)| ((kind, forms), forms.values().sum())));
        for ((kind, forms), count) in kinds.take(self.errors_shown) {
            write!(out, "\n{count:>6}  {}:", kind.escape_debug())?;
            for (form, _) in commonest(forms.iter().map(|(form, count)| (form, *count))).take(EXAMPLES_SHOWN) {
                write!(out, " {}", form.escape_debug())?;
            }
        }
        if self.errors_shown > 0 { writeln!(out) } else { Ok(()) }
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "words     {}", self.words)?;
        for (name, right) in ["upos", "feats", "lemma"].iter().zip(self.right) {
            writeln!(out, "{name:<10}{:.2}", 100.0 * right as f64 / self.words.max(1) as f64)?;
        }
        writeln!(out, "\nconfidence    tokens   mean  right")?;
        for (at, band) in self.bands.iter().enumerate().filter(|(_, band)| band.tokens > 0) {
            let (from, to) = (CONFIDENCE_BANDS[at], CONFIDENCE_BANDS.get(at + 1).unwrap_or(&1.0));
            let (mean, right) = (band.confidence / band.tokens as f64, band.right as f64 / band.tokens as f64);
            writeln!(out, "{from:.2} to {to:.2} {:>7}  {mean:.3}  {right:.3}", band.tokens)?;
        }
        self.write_errors(out)
    }
}

/// The features of `feats` that `other` lacks.
fn lacking(feats: &str, other: &str) -> String {
    feats.split('|').filter(|feature| !other.split('|').any(|it| it == *feature)).collect::<Vec<_>>().join("|")
}

fn commonest<T>(counts: impl Iterator<Item = (T, usize)>) -> impl Iterator<Item = (T, usize)> {
    let mut counts: Vec<_> = counts.collect();
    counts.sort_by_key(|(_, count)| std::cmp::Reverse(*count));
    counts.into_iter()
}
