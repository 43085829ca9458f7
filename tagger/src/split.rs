//! Asks the analyser about a token, and decides how many words it is.

use std::sync::Arc;

use compact_str::CompactString;
use smallvec::{SmallVec, smallvec};
use tamiz_analyzer::{Morph, MorphRole, Origin, Reading};
use tamiz_lexer::Kind;
use tamiz_region::Regions;

use crate::Input;
use crate::candidates::{Analysed, Analysis};
use crate::script::capitalize;
use crate::shape::{self, Case};
use crate::slot::Role;
use crate::tables::{Key, Observation, Tables};

/// In bytes. Shorter words of two roots, like `Teófilo`, are often given names.
const SHORTEST_CLASSICAL: usize = 10;

type Forms = SmallVec<[CompactString; 4]>;

/// Turns tokens into analysed words.
pub(crate) struct Splitter<'a> {
    pub analyzer: &'a mut tamiz_analyzer::Worker,
    pub regions: &'a Regions,
}

impl Splitter<'_> {
    /// The words of a token: those that it is given with, or else its likeliest split.
    pub fn words(&mut self, token: &Input, tables: &Tables) -> SmallVec<[Analysed; 1]> {
        let lower = shape::lower(token.text);
        [Key::Split(&lower), Key::Form(&lower, Role::Whole)].into_iter().for_each(|key| tables.prefetch(key));
        let readings = self.readings(token.text, token.kind);
        let forms = match token.words {
            [] => self.likeliest_split(token, &lower, &readings, tables),
            given => given.iter().copied().map(CompactString::from).collect(),
        };
        let matching: SmallVec<[&Reading; 8]> = readings.iter().filter(|it| it.words.len() == forms.len()).collect();
        let count = forms.len();
        let is_respelled = |it: &Reading| it.spelling != token.text && shape::lower(&it.spelling) != lower;
        let lacks_accent = readings.first().is_some_and(|it| it.origin == Origin::Known && is_respelled(it));
        let words = forms.into_iter().enumerate().map(|(position, form)| {
            let mut analyses: Vec<Analysis> =
                matching.iter().map(|reading| analysis(reading, position, self.regions)).collect();
            if analyses.is_empty() && count > 1 {
                let alone = self.readings(&form, token.kind);
                analyses.extend(
                    alone.iter().filter(|it| it.words.len() == 1).map(|reading| analysis(reading, 0, self.regions)),
                );
            }
            let value = token.value.filter(|_| count == 1).map(CompactString::from);
            Analysed { form, kind: token.kind, value, role: Role::of(position, count), lacks_accent, analyses }
        });
        words.collect()
    }

    /// Whether some reading of a word has a usage label, regional or not.
    pub fn has_usage(&mut self, word: &str) -> bool {
        self.readings(word, Kind::Word).iter().any(|reading| !reading.usage.is_empty())
    }

    /// The readings of a token, cheapest first. Only a word that is not listed is taken apart or guessed.
    fn readings(&mut self, text: &str, kind: Kind) -> Vec<Reading> {
        let mut readings = Vec::new();
        if !shape::is_lexical(kind) {
            return readings;
        }
        self.analyzer.known(text, &mut readings);
        if readings.is_empty() {
            self.analyzer.accent_blind(text, &mut readings);
        }
        if readings.is_empty() && Case::of(text) == Case::Lower {
            self.analyzer.known(&capitalize(text), &mut readings);
            if !readings.is_empty() {
                self.prefer_derived(text, &mut readings);
            }
        }
        if readings.is_empty() {
            self.add_unlisted(text, &mut readings);
        }
        readings
    }

    /// A word with a Greek or Latin root may be listed only as the name of a department, and is no name in small letters.
    fn prefer_derived(&mut self, text: &str, names: &mut Vec<Reading>) {
        let mut derived = Vec::new();
        self.analyzer.derived(text, &mut derived);
        // A listed word that serves as a root has no gloss.
        let is_root = |morph: &Morph| morph.role == MorphRole::Root && !morph.gloss.is_empty();
        let is_classical = |it: &Reading| it.morphs.len() > 1 && is_root(&it.morphs[0]);
        if text.len() >= SHORTEST_CLASSICAL && derived.first().is_some_and(|it| it.spelling == text && is_classical(it))
        {
            *names = derived;
        }
    }

    fn add_unlisted(&mut self, text: &str, readings: &mut Vec<Reading>) {
        self.analyzer.derived(text, readings);
        self.analyzer.guessed(text, readings);
        readings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    }

    /// Analyses a word again, as if the dictionary did not list it.
    pub fn forget(&mut self, word: &mut Analysed) {
        let mut readings = Vec::new();
        self.add_unlisted(&word.form, &mut readings);
        word.analyses = readings
            .iter()
            .filter(|it| it.words.len() == 1)
            .map(|reading| analysis(reading, 0, self.regions))
            .collect();
    }

    fn likeliest_split(&self, token: &Input, lower: &str, readings: &[Reading], tables: &Tables) -> Forms {
        let whole = || smallvec![token.text.into()];
        if !shape::is_lexical(token.kind) {
            return whole();
        }
        let seen_split = tables.get(Key::Split(lower)).first();
        // Many names end like a verb with a clitic.
        let may_be_name = |reading: &Reading| reading.origin == Origin::Guessed && Case::of(token.text).has_capital();
        let analysed_split = readings.first().filter(|it| it.words.len() > 1 && !may_be_name(it));
        let is_listed = readings.first().is_some_and(|reading| reading.origin == Origin::Known);
        if analysed_split.is_none() && seen_split.is_none() && is_listed {
            return whole();
        }
        let seen_whole = tables.get(Key::Form(lower, Role::Whole));
        let times_whole: u32 = seen_whole.iter().map(Observation::total).sum();
        let seen_split = seen_split.filter(|split| split.total() > times_whole);
        match (analysed_split, seen_split) {
            (Some(reading), _) if times_whole < 2 || seen_split.is_some() => {
                as_typed(reading.words.iter().map(|word| word.form.clone()).collect(), token.text)
            }
            (_, Some(seen)) => as_typed(tables.forms(seen).collect(), token.text),
            _ if is_listed || times_whole > 0 => whole(),
            _ => split_tail(token.text, tables).unwrap_or_else(whole),
        }
    }
}

fn analysis(reading: &Reading, position: usize, regions: &Regions) -> Analysis {
    let is_host = position == 0;
    Analysis {
        word: reading.words[position].clone(),
        origin: if is_host { reading.origin } else { Origin::Known },
        cost: reading.cost,
        is_regional: is_host && regions.usages().any(|label| reading.has_usage(label)),
        morphs: (is_host && !reading.morphs.is_empty()).then(|| Arc::new(reading.morphs.clone())),
    }
}

/// Gives the forms of a token's words the token's letter case.
fn as_typed(mut forms: Forms, token: &str) -> Forms {
    match (Case::of(token), forms.first_mut()) {
        (Case::Upper, _) => forms.iter_mut().for_each(|form| *form = form.to_uppercase()),
        (Case::Capitalized, Some(first)) => *first = capitalize(first),
        _ => {}
    }
    forms
}

fn split_tail(token: &str, tables: &Tables) -> Option<Forms> {
    tables.tails.iter().find_map(|tail| {
        let (head, typed_tail) = token.split_at_checked(token.len().checked_sub(tail.len())?)?;
        (!head.is_empty() && typed_tail.eq_ignore_ascii_case(tail)).then(|| smallvec![head.into(), typed_tail.into()])
    })
}
