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
/// A lemma does not take over the forms of one that is this many times commoner, lest a typing error do so.
const MOST_OUTNUMBERED: u64 = 4;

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
        let forms: Vec<_> = counts.into_iter().zip(shared).collect();
        let mut groups = BTreeMap::<CompactString, Vec<Witness>>::new();
        for (lemma, ((form, count), shares)) in assign(&forms).into_iter().zip(forms) {
            if let Some((guess, share)) = best_for(&lemma, shares) {
                groups.entry(lemma).or_default().push(Witness { form, count, share, guess });
            }
        }
        let models = Models::new(&self.dictionary);
        let mut missing: Vec<_> =
            groups.into_iter().map(|(lemma, witnesses)| models.describe(lemma, witnesses)).collect();
        missing.sort_by(|a, b| b.rank().total_cmp(&a.rank()));
        missing
    }
}

/// The lemma of each form. It is the likeliest, unless another with forms of its own explains all of that one's too:
/// `tuiteo` and `tuiteas` need no adjective once `tuiteó` has shown the verb.
fn assign(forms: &[((&str, u64), Shares)]) -> Vec<CompactString> {
    let likeliest = |shares: &Shares| {
        let lemmas =
            shares.guesses.iter().rev().map(|guess| (&guess.lemma, shares.total(|other| other.lemma == guess.lemma)));
        lemmas.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(lemma, _)| lemma.clone()).unwrap_or_default()
    };
    let mut lemmas: Vec<_> = forms.iter().map(|(_, shares)| likeliest(shares)).collect();
    let mut groups = BTreeMap::<CompactString, Vec<usize>>::new();
    lemmas.iter().enumerate().for_each(|(at, lemma)| groups.entry(lemma.clone()).or_default().push(at));
    let count = |group: &[usize]| group.iter().map(|&at| forms[at].0.1).sum::<u64>();
    let explains = |lemma: &str, group: &[usize]| {
        group.iter().all(|&at| forms[at].1.guesses.iter().any(|guess| guess.lemma == lemma))
    };
    for (lemma, own) in &groups {
        let is_wider = |rival: &&CompactString| {
            let Some(theirs) = groups.get(*rival) else { return false };
            explains(rival, own) && !explains(lemma, theirs) && count(theirs) * MOST_OUTNUMBERED >= count(own)
        };
        if let Some(rival) = forms[own[0]].1.guesses.iter().map(|guess| &guess.lemma).find(is_wider) {
            own.iter().for_each(|&at| lemmas[at].clone_from(rival));
        }
    }
    lemmas
}

/// The best guess for a lemma in its likeliest class, and the probability of that lemma.
fn best_for<'d>(lemma: &str, shares: Shares<'d>) -> Option<(Guess<'d>, f32)> {
    let of_class = |own: &Guess| shares.total(|other| other.lemma == lemma && class(other.model) == class(own.model));
    let merits: Vec<_> = shares.guesses.iter().map(of_class).collect();
    let share = shares.total(|guess| guess.lemma == lemma);
    let guesses = shares.guesses.into_iter().zip(merits).filter(|(guess, _)| guess.lemma == lemma);
    guesses.rev().max_by(|a, b| a.1.total_cmp(&b.1)).map(|(guess, _)| (guess, share))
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
