//! The lemmas that a corpus has and the dictionary lacks.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use compact_str::CompactString;
use tamiz_morph::{Dictionary, Stem, field};

use crate::Analyzer;
use crate::conventions::grammatical;
use crate::guess::{Guess, Shares, share_out};

/// How many listed stems on each side of a lemma, in the order of their endings, are tried as its model.
const NEIGHBOURS: usize = 400;

/// A lemma to add to a word list, and why.
#[derive(Debug, Clone, PartialEq)]
pub struct MissingLemma {
    /// The lemma.
    pub lemma: CompactString,
    /// A listed lemma that it inflects like, if there is one.
    pub model: Option<CompactString>,
    /// Its part of speech, as the dictionary names it.
    pub class: CompactString,
    /// Its forms in the corpus and how often each occurs, commonest first.
    pub forms: Vec<(CompactString, u64)>,
    /// How many distinct forms bear it out, each counted by the probability that it belongs here.
    pub support: f32,
}

impl MissingLemma {
    /// How often it occurs in the corpus.
    pub fn count(&self) -> u64 {
        self.forms.iter().map(|(_, count)| count).sum()
    }

    /// Many forms show that a word is real and its paradigm right, and many occurrences that it matters.
    fn rank(&self) -> f32 {
        self.support * (self.count() as f32).ln_1p()
    }
}

/// A form that has gone to its likeliest lemma.
struct Witness<'a> {
    form: &'a str,
    count: u64,
    share: f32,
    guess: Guess<'a>,
}

impl Analyzer {
    /// The unlisted lemmas behind the counted forms of a corpus, best attested first. A form that only lacks its
    /// accents is taken for a listed word.
    pub fn missing_lemmas<'w>(&self, counts: impl IntoIterator<Item = (&'w str, u64)>) -> Vec<MissingLemma> {
        let (mut worker, mut readings) = (self.worker(), Vec::new());
        let mut is_missing = |form: &str| {
            readings.clear();
            worker.accent_blind(form, &mut readings);
            readings.is_empty() && !self.dictionary.check(form)
        };
        let counts: BTreeMap<_, _> = counts.into_iter().filter(|(form, _)| is_missing(form)).collect();
        let shared = share_out(&mut worker, self, None, &counts.keys().copied().collect::<Vec<_>>());
        let mut groups = BTreeMap::<CompactString, Vec<Witness>>::new();
        for ((form, count), shares) in counts.into_iter().zip(shared) {
            if let Some((guess, share)) = likeliest(shares) {
                groups.entry(guess.lemma.clone()).or_default().push(Witness { form, count, share, guess });
            }
        }
        let models = Models::new(&self.dictionary);
        let mut missing: Vec<_> =
            groups.into_iter().map(|(lemma, witnesses)| models.describe(lemma, witnesses)).collect();
        missing.sort_by(|a, b| b.rank().total_cmp(&a.rank()));
        missing
    }
}

/// The best guess for the likeliest lemma in its likeliest class, and the probability of that lemma.
fn likeliest(Shares { guesses, shares }: Shares) -> Option<(Guess, f32)> {
    let total = |is_counted: &dyn Fn(&Guess) -> bool| -> f32 {
        guesses.iter().zip(&shares).filter(|(guess, _)| is_counted(guess)).map(|(_, share)| share).sum()
    };
    let merit = |own: &Guess| {
        let is_same_class = |other: &Guess| class(other.model) == class(own.model);
        (total(&|other| other.lemma == own.lemma), total(&|other| other.lemma == own.lemma && is_same_class(other)))
    };
    let merits: Vec<_> = guesses.iter().map(merit).collect();
    let best =
        guesses.into_iter().zip(merits).rev().max_by(|(_, a), (_, b)| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    best.map(|(guess, (share, _))| (guess, share))
}

fn class(stem: Stem<'_>) -> &str {
    field(stem.fields(), "po:").unwrap_or_default()
}

/// The stems that can stand for a paradigm in a word list, sorted from their last letter.
struct Models<'d>(Vec<(CompactString, Stem<'d>)>);

impl<'d> Models<'d> {
    fn new(dictionary: &'d Dictionary) -> Self {
        // A word list would copy every homonym of the model.
        let is_fit =
            |stem: &Stem| stem.is_word() && stem.lemma() == stem.text() && dictionary.lookup(stem.text()).len() == 1;
        let mut stems: Vec<_> = dictionary.stems().filter(is_fit).map(|stem| (backwards(stem.text()), stem)).collect();
        stems.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        Self(stems)
    }

    fn describe(&self, lemma: CompactString, mut witnesses: Vec<Witness>) -> MissingLemma {
        witnesses.sort_by_key(|witness| Reverse(witness.count));
        let model = self.model(&lemma, &witnesses);
        let class = class(model.unwrap_or(witnesses[0].guess.model)).into();
        MissingLemma {
            lemma,
            model: model.map(|stem| stem.text().into()),
            class,
            forms: witnesses.iter().map(|witness| (witness.form.into(), witness.count)).collect(),
            support: witnesses.iter().map(|witness| witness.share).sum(),
        }
    }

    /// The stem that takes the affixes of the most forms, is of their class, ends most like the lemma, and is commonest.
    fn model(&self, lemma: &str, witnesses: &[Witness]) -> Option<Stem<'d>> {
        let key = backwards(lemma);
        let place = self.0.partition_point(|(other, _)| *other < key);
        let near = &self.0[place.saturating_sub(NEIGHBOURS)..self.0.len().min(place + NEIGHBOURS)];
        let is_capitalized = |text: &str| text.starts_with(char::is_uppercase);
        let merit = |(other, stem): &&(CompactString, Stem)| {
            let takes = |witness: &&Witness| witness.guess.affixes.stem_flags().all(|flag| stem.has_flag(flag));
            let is_alike =
                |witness: &&Witness| grammatical(witness.guess.model.fields()).eq(grammatical(stem.fields()));
            let shared = other.chars().zip(key.chars()).take_while(|(a, b)| a == b).count().min(4);
            (
                witnesses.iter().filter(takes).count(),
                witnesses.iter().filter(is_alike).count(),
                shared,
                stem.frequency(),
            )
        };
        let best =
            near.iter().filter(|(_, stem)| is_capitalized(stem.text()) == is_capitalized(lemma)).max_by_key(merit)?;
        (merit(&best).0 > 0).then_some(best.1)
    }
}

fn backwards(text: &str) -> CompactString {
    text.chars().rev().collect()
}
