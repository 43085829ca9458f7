//! Compares ways to rank the guesser's hypotheses: `compare_guessers FOLDER DICTIONARY CORPUS GOLD`.
//!
//! Models 0a to 3 are those of Novák, Nagy and Oravecz, "Corpus assisted development of a Hungarian morphological
//! analyser and guesser". All choose among the same hypotheses, for the words of GOLD that the dictionary rejects. Of
//! CORPUS only the forms are read. A choice is right if its lemma is, letter case aside; in the stricter figure its
//! signature must also agree with the gold features, as the listed words of GOLD show them to go together.

mod common;

use std::collections::BTreeMap;
use std::path::Path;

use foldhash::{HashMap, HashSet};
use tamiz_analyzer::{Evidence, Reading, Worker};
use tamiz_source::{Result, read_text};

const HYPOTHESES: usize = 40;

fn main() -> std::process::ExitCode {
    common::run("compare_guessers FOLDER DICTIONARY CORPUS GOLD", compare)
}

/// A hypothesis, as the paper sees it.
struct Hypothesis {
    stem: String,
    category: String,
    suffixes: String,
}

impl From<&Reading> for Hypothesis {
    fn from(reading: &Reading) -> Self {
        let word = &reading.words[0];
        let (category, suffixes) = word.tag.xpos().split_once('+').unwrap_or((word.tag.xpos(), ""));
        // The paper tells only verbs from nominals.
        let category = if category.contains("vrb") { "verb" } else { "nominal" };
        Self { stem: word.lemma.to_lowercase().into(), category: category.into(), suffixes: suffixes.into() }
    }
}

fn hypotheses(worker: &mut Worker, form: &str) -> Vec<Hypothesis> {
    let mut readings = Vec::new();
    worker.guessed_at_most(form, HYPOTHESES, &mut readings);
    readings.iter().map(Hypothesis::from).collect()
}

fn analyses(worker: &mut Worker, form: &str) -> Vec<Hypothesis> {
    let mut readings = Vec::new();
    worker.known(form, &mut readings);
    readings.iter().map(Hypothesis::from).collect()
}

/// Occurrences of each sequence of suffixes.
type Histogram = BTreeMap<String, f64>;

#[derive(Default)]
struct Corpus {
    forms: HashMap<String, f64>,
    /// Occurrences of the analysed words of each stem.
    stems: HashMap<String, f64>,
    by_category: HashMap<String, Histogram>,
    /// Of each guessed stem and category.
    by_guess: HashMap<(String, String), Histogram>,
}

impl Corpus {
    fn count(worker: &mut Worker, forms: &BTreeMap<&str, f64>) -> Self {
        let mut corpus = Self::default();
        for (form, &count) in forms {
            *corpus.forms.entry(form.to_lowercase()).or_default() += count;
            let known = analyses(worker, form);
            if known.is_empty() {
                for Hypothesis { stem, category, suffixes } in hypotheses(worker, form) {
                    *corpus.by_guess.entry((stem, category)).or_default().entry(suffixes).or_default() += count;
                }
            }
            for Hypothesis { stem, category, suffixes } in known {
                *corpus.stems.entry(stem).or_default() += count;
                *corpus.by_category.entry(category).or_default().entry(suffixes).or_default() += count;
            }
        }
        corpus
    }

    fn stem_frequency(&self, guess: &Hypothesis) -> f64 {
        self.forms.get(&guess.stem).copied().unwrap_or(0.0)
    }

    /// As `frequency`, but last if the dictionary has the stem only in another category.
    fn filtered(worker: &mut Worker, guess: &Hypothesis, frequency: f64) -> f64 {
        let known = analyses(worker, &guess.stem);
        let is_compatible = |other: &Hypothesis| other.stem == guess.stem && other.category == guess.category;
        if known.is_empty() || known.iter().any(is_compatible) { frequency } else { -1.0 }
    }

    /// The occurrences of a stem, times the likeness of its suffixes to those of its category.
    fn histogram_measure(&self, guess: &Hypothesis) -> f64 {
        let own = self.by_guess.get(&(guess.stem.clone(), guess.category.clone()));
        let (Some(own), Some(all)) = (own, self.by_category.get(&guess.category)) else { return 0.0 };
        let (own_total, all_total): (f64, f64) = (own.values().sum(), all.values().sum());
        let overlap =
            |(suffixes, count): (&String, &f64)| (count / own_total).min(all.get(suffixes).unwrap_or(&0.0) / all_total);
        own_total * own.iter().map(overlap).sum::<f64>()
    }
}

/// The best hypothesis by a measure. Ties go to the uninflected nominal, as in model 0b, and then to the longer stem.
fn best(guesses: &[Hypothesis], mut measure: impl FnMut(&Hypothesis) -> f64) -> Option<&Hypothesis> {
    let keyed =
        guesses.iter().rev().map(|guess| (measure(guess), (guess.category == "nominal", guess.stem.len()), guess));
    keyed.max_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1))).map(|(_, _, guess)| guess)
}

/// For one model: the right types and tokens by lemma, and by lemma and inflection.
#[derive(Default)]
struct Tally([f64; 4]);

fn compare([folder, dictionary, corpus, gold]: [String; 4]) -> Result<()> {
    let (corpus, gold) = (read_text(Path::new(&corpus))?, read_text(Path::new(&gold))?);
    let plain = common::analyzer(Path::new(&folder), &dictionary, &Evidence::default())?;
    let forms = counts(common::words(&corpus).map(|columns| columns[0]).filter(|form| is_word(form)));
    let trained = common::analyzer(Path::new(&folder), &dictionary, &Evidence::gather(&plain, forms.keys().copied()))?;
    let (mut worker, mut trained) = (plain.worker(), trained.worker());
    let corpus = Corpus::count(&mut worker, &forms);
    let gold =
        counts(common::words(&gold).map(|columns| (columns[0], columns[1], columns[4])).filter(|word| is_word(word.0)));
    let agreeing = agreements(&mut worker, gold.keys());

    let (mut tallies, mut totals) = (BTreeMap::<&str, Tally>::new(), [0.0; 2]);
    for (&(form, lemma, feats), &count) in gold.iter().filter(|(word, _)| !plain.dictionary().check(word.0)) {
        let (guesses, informed) = (hypotheses(&mut worker, form), hypotheses(&mut trained, form));
        let mut add = |model, guess: Option<&Hypothesis>, weight: f64| {
            let right = guess.filter(|guess| guess.stem == lemma.to_lowercase());
            let strict = right.filter(|guess| {
                feats == "_" && guess.stem == form.to_lowercase() || agreeing.contains(&(guess.suffixes.clone(), feats))
            });
            let gains =
                [right, strict].map(|guess| weight * f64::from(guess.is_some())).map(|gain| [gain, gain * count]);
            tallies
                .entry(model)
                .or_default()
                .0
                .iter_mut()
                .zip(gains.as_flattened())
                .for_each(|(sum, gain)| *sum += gain);
        };
        guesses.iter().for_each(|guess| add("0a random choice", Some(guess), 1.0 / guesses.len() as f64));
        let bare = Hypothesis { stem: form.to_lowercase(), category: "nominal".into(), suffixes: "NOM".into() };
        add("0b noun in the nominative", Some(&bare), 1.0);
        let frequency = |guess: &Hypothesis| corpus.stem_frequency(guess);
        add("1a stem frequency", best(&guesses, frequency), 1.0);
        add(
            "1b stem frequency, filtered",
            best(&guesses, |guess| Corpus::filtered(&mut worker, guess, frequency(guess))),
            1.0,
        );
        let hybrid = |guess: &Hypothesis| corpus.stems.get(&guess.stem).copied().unwrap_or_else(|| frequency(guess));
        add("2 hybrid frequency", best(&guesses, |guess| Corpus::filtered(&mut worker, guess, hybrid(guess))), 1.0);
        add("3 suffix histograms", best(&guesses, |guess| corpus.histogram_measure(guess)), 1.0);
        add("affix fit", guesses.first(), 1.0);
        add("affix fit and corpus (shipped)", informed.first(), 1.0);
        totals = [totals[0] + 1.0, totals[1] + count];
    }
    println!("{} types, {} tokens\nmodel\tlemma: types\ttokens\twith inflection: types\ttokens", totals[0], totals[1]);
    for (model, Tally(sums)) in tallies {
        let shares = sums.iter().zip(totals.iter().cycle()).map(|(sum, total)| format!("{:.1}", 100.0 * sum / total));
        println!("{model}\t{}", shares.collect::<Vec<_>>().join("\t"));
    }
    Ok(())
}

/// The suffixes and gold features that go together in listed words which leave no doubt of their suffixes.
fn agreements<'a>(
    worker: &mut Worker,
    gold: impl Iterator<Item = &'a (&'a str, &'a str, &'a str)>,
) -> HashSet<(String, &'a str)> {
    let sure = |&(form, lemma, feats): &(&str, &str, &'a str)| {
        let mut right = analyses(worker, form).into_iter().filter(|analysis| analysis.stem == lemma.to_lowercase());
        let first = right.next()?;
        right.all(|other| other.suffixes == first.suffixes).then_some((first.suffixes, feats))
    };
    gold.filter_map(sure).collect()
}

fn is_word(form: &str) -> bool {
    form.contains(char::is_alphabetic)
}

fn counts<T: Ord>(items: impl Iterator<Item = T>) -> BTreeMap<T, f64> {
    items.fold(BTreeMap::new(), |mut counts, item| {
        *counts.entry(item).or_default() += 1.0;
        counts
    })
}
