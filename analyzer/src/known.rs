//! The readings of listed words.

use tamiz_morph::{Analysis, Case, Mode, Stem};

use crate::guess::looks_like_ending;
use crate::interpret::Interpreter;
use crate::reading::settle;
use crate::{Analyzer, Origin, Reading, Worker, derive, meaning};

/// Frequencies are per thousand million words.
const CORPUS_SIZE: f32 = 1e9;
/// The costs of a lemma with no frequency: in a lexicon that has counts it is rare, and in one without it is average.
const UNCOUNTED_COST: f32 = 18.0;
const AVERAGE_COST: f32 = 13.0;
/// The user's own words are common in the user's text.
const PERSONAL_COST: f32 = 11.0;
/// For each member of a compound before its last.
const MEMBER_COST: f32 = 3.0;
/// The rarity of a tag counts for less than in a guess, since the dictionary has vouched for the form.
const TAG_WEIGHT: f32 = 0.4;

impl Worker {
    /// The readings of a word that the dictionary has. `Casa` and `CASA` get those of `casa` as well as any name's.
    pub fn known(&mut self, word: &str, out: &mut Vec<Reading>) {
        let (Self { analyzer, interpreter, unknown, .. }, first) = (self, out.len());
        if unknown.get(word).is_some() {
            return;
        }
        analyzer.dictionary.analyze(word, Mode::SimpleFirst, |analysis| {
            // A speller takes `GMO-k` for two words, but the guesser knows better.
            let is_broken = analysis.leading.last().is_some_and(|member| member.text.ends_with('-'));
            if !(is_broken && word.rsplit('-').next().is_some_and(looks_like_ending)) {
                let mut reading = reading_of(analyzer, interpreter, analysis, word);
                derive::explain(analyzer, &mut reading, lemma_cost(analysis.stem()));
                out.push(reading);
            }
        });
        if out.len() == first {
            unknown.add(word, &[]);
        }
        settle(out, first);
    }

    /// The readings of the listed words that differ from this one only in accents, or not at all.
    pub fn accent_blind(&mut self, word: &str, out: &mut Vec<Reading>) {
        let (Self { analyzer, interpreter, unknown_blind, .. }, first) = (self, out.len());
        if unknown_blind.get(word).is_some() {
            return;
        }
        let (casing, case) = (analyzer.dictionary.casing(), Case::of(word));
        analyzer.dictionary.analyze_accent_blind(word, |analysis| {
            out.push(reading_of(analyzer, interpreter, analysis, &casing.apply(case, &analysis.spelling())));
        });
        if out.len() == first {
            unknown_blind.add(word, &[]);
        }
        settle(out, first);
    }
}

pub(crate) fn reading_of(
    analyzer: &Analyzer,
    interpreter: &mut Interpreter,
    analysis: &Analysis,
    spelling: &str,
) -> Reading {
    let mut reading = interpreter.reading(analyzer, &analysis.head.into(), spelling, Origin::Known);
    reading.cost += lemma_cost(analysis.stem()) + MEMBER_COST * analysis.leading.len() as f32;
    reading.cost += TAG_WEIGHT * analyzer.tables.guesser.tag_cost(&reading.words[0].tag);
    for member in analysis.leading.iter().rev() {
        reading.words[0].lemma.insert_str(0, &member.text);
    }
    reading
}

/// The negative logarithm of the share of running text that a stem's lemma has.
pub(crate) fn lemma_cost(stem: Stem) -> f32 {
    match stem.frequency() {
        _ if stem.is_personal() => PERSONAL_COST,
        0 if meaning::upos(stem).is_some() => UNCOUNTED_COST,
        0 => AVERAGE_COST,
        frequency => (CORPUS_SIZE / frequency as f32).ln(),
    }
}
