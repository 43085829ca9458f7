//! The hypotheses for one word: a stem, a paradigm and an inflection.

use std::cell::OnceCell;
use std::ops::Range;

use compact_str::CompactString;
use smallvec::SmallVec;
use tamiz_morph::{Affix, Affixes, Case, FlagDigest, Stem, field};
use tamiz_pack::same_bytes;

use super::evidence::Table;
use super::looks_like_ending;
use super::paradigms::{Change, Fit, Paradigms};
use crate::Analyzer;
use crate::interpret::Interpreter;

/// What any word pays for being new.
const NOVELTY_COST: f32 = 6.0;
/// What a lemma saves if it is listed, although not with this inflection.
const LISTED_BONUS: f32 = 1.5;
/// For reading a capitalized word as a common one. Most new words with a capital are names.
const CAPITAL_COST: f32 = 4.0;
/// For leaving in the stem what looks like an ending after a hyphen.
const STRAY_ENDING_COST: f32 = 6.0;
/// A hypothesis this much costlier than the cheapest is dropped.
const WIDEST_GAP: f32 = 8.0;
const SHORTEST_STEM: usize = 2;

pub(super) struct Hypothesis<'d> {
    pub cost: f32,
    pub stem: CompactString,
    pub lemma: CompactString,
    pub model: Stem<'d>,
    pub affixes: Affixes<'d>,
}

/// Cheapest first.
pub(super) fn hypotheses<'d>(
    analyzer: &'d Analyzer,
    interpreter: &mut Interpreter,
    evidence: &Table,
    word: &str,
) -> Vec<Hypothesis<'d>> {
    let paradigms = analyzer.tables.guesser.paradigms.get_or_init(|| Paradigms::count(&analyzer.dictionary));
    let (stems, fits, found) = (Vec::with_capacity(16), Vec::with_capacity(128), Vec::with_capacity(16));
    let mut search = Search { analyzer, interpreter, paradigms, evidence, stems, fits, found, most: f32::MAX };
    search.add_word(word, 0.0);
    if matches!(Case::of(word), Case::Title | Case::Upper) {
        search.add_word(&analyzer.dictionary.casing().lower(word), CAPITAL_COST);
    }
    search.found.retain(|hypothesis| hypothesis.cost <= search.most);
    search.found.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    search.found
}

/// A hypothetical stem. Many rules lead to the same one.
struct NewStem<'d> {
    text: CompactString,
    /// That of its spelling and its novelty, and what the corpus takes off that.
    cost: f32,
    bonus: f32,
    fits: Range<usize>,
    /// The flags of all its fits.
    flags: FlagDigest,
    /// Looked up only if some paradigm takes it.
    homonyms: OnceCell<Vec<Stem<'d>>>,
}

struct Search<'d, 's> {
    analyzer: &'d Analyzer,
    interpreter: &'s mut Interpreter,
    paradigms: &'d Paradigms,
    evidence: &'s Table,
    stems: Vec<NewStem<'d>>,
    fits: Vec<Fit<'d>>,
    found: Vec<Hypothesis<'d>>,
    /// The highest cost that can still be kept.
    most: f32,
}

impl<'d> Search<'d, '_> {
    fn add_word(&mut self, word: &str, cost: f32) {
        let whole = self.stem_number(word);
        self.add(whole, Affixes::default(), cost);
        self.analyzer.dictionary.deflect(word, |deflection| {
            // A prefix that says nothing of grammar is as well left in the stem.
            let is_inflection = |prefix: Affix| prefix.fields().contains("is:") || prefix.fields().starts_with("ip:");
            let Some(at) = (deflection.stem.len() >= SHORTEST_STEM).then(|| self.stem_number(deflection.stem)) else {
                return;
            };
            if cost + self.stems[at].cost - self.stems[at].bonus <= self.most {
                deflection.each(self.stems[at].flags, |affixes| {
                    if affixes.prefixes().all(is_inflection) {
                        self.add(at, affixes, cost);
                    }
                });
            }
        });
    }

    fn add(&mut self, stem: usize, affixes: Affixes<'d>, word_cost: f32) {
        let stem = &self.stems[stem];
        let (text, stem_cost) = (stem.text.as_str(), word_cost + stem.cost - stem.bonus);
        if stem_cost > self.most {
            return;
        }
        for (model, share) in self.licensing(stem, affixes) {
            let homonyms = stem.homonyms.get_or_init(|| self.analyzer.dictionary.lookup(unhyphenated(text)));
            let is_listed = homonyms.iter().any(|other| field(other.fields(), "po:") == field(model.fields(), "po:"));
            let mut cost = stem_cost - share.ln() - if is_listed { LISTED_BONUS } else { 0.0 };
            if cost <= self.most {
                cost +=
                    self.evidence.inflection_cost(&self.interpreter.meaning(self.analyzer, model, affixes), affixes);
            }
            if cost <= self.most
                && let Some(lemma) = Change::of(model).and_then(|change| change.apply(text))
            {
                self.most = self.most.min(cost + WIDEST_GAP);
                let lemma = unhyphenated(&lemma).into();
                self.found.push(Hypothesis { cost, stem: text.into(), lemma, model, affixes });
            }
        }
    }

    /// The place of a stem, which is added if it is new.
    fn stem_number(&mut self, text: &str) -> usize {
        if let Some(at) = self.stems.iter().rposition(|stem| same_bytes(stem.text.as_bytes(), text.as_bytes())) {
            return at;
        }
        let (spelled, first) = (self.paradigms.spell(text), self.fits.len());
        let has_stray_ending = || text.rsplit_once('-').is_some_and(|(_, tail)| looks_like_ending(tail));
        let stray_cost =
            if text.bytes().any(|byte| byte == b'-') && has_stray_ending() { STRAY_ENDING_COST } else { 0.0 };
        self.fits.extend(spelled.fits(&self.analyzer.dictionary));
        self.stems.push(NewStem {
            text: text.into(),
            cost: spelled.cost + (NOVELTY_COST + stray_cost),
            bonus: self.evidence.lemma_bonus(unhyphenated(text)),
            fits: first..self.fits.len(),
            flags: self.fits[first..].iter().map(|fit| fit.flags).collect(),
            homonyms: OnceCell::new(),
        });
        self.stems.len() - 1
    }

    /// A model of each category of paradigms that take these affixes, and the share of them all.
    fn licensing(&self, stem: &NewStem<'d>, affixes: Affixes) -> impl Iterator<Item = (Stem<'d>, f32)> + use<'d> {
        let flags: SmallVec<[_; 2]> = affixes.stem_flags().collect();
        let takes = |fit: &&Fit| {
            let has = |&flag| fit.flags.may_have(flag) && fit.model.has_flag(flag);
            if affixes.is_empty() { fit.model.is_word() } else { flags.iter().all(has) }
        };
        let mut merged = SmallVec::<[(u32, Stem, f32); 8]>::new();
        for fit in self.fits[stem.fits.clone()].iter().filter(takes) {
            match merged.iter_mut().find(|(category, ..)| *category == fit.category) {
                Some((.., share)) => *share += fit.share,
                None => merged.push((fit.category, fit.model, fit.share)),
            }
        }
        merged.into_iter().map(|(_, model, share)| (model, share))
    }
}

/// The hyphen that joins an ending is no part of the lemma.
fn unhyphenated(stem: &str) -> &str {
    stem.strip_suffix('-').filter(|kept| !kept.is_empty()).unwrap_or(stem)
}
