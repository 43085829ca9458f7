use std::ops::Range;

use compact_str::CompactStringExt;
use tamiz_lexer::Kind;

use crate::cache::Cache;
use crate::calibration::calibrated;
use crate::features::GATE_FEATURES;
use crate::preparer::Preparer;
use crate::record::{self, Catalogue, Key, Packed, Word};
use crate::solver::{Scales, Sentence, Solver};
use crate::weights::Weights;
use crate::{Choice, Tagger};

/// Most shorter tokens are common enough to be in the processor's cache.
const SHORTEST_RARE: usize = 5;

/// In nats. It settles `vivís` as a singular, and still lets a clear context keep `salí` in the past.
const REGIONAL_BONUS: f32 = 3.0;

/// A token to tag.
#[derive(Debug, Clone, Copy)]
pub struct Input<'a> {
    /// Its standard spelling.
    pub text: &'a str,
    /// Its kind.
    pub kind: Kind,
    /// Its value, if it is a number.
    pub value: Option<&'a str>,
    /// The words that it must be split into. If there are none, the tagger decides.
    pub words: &'a [&'a str],
}

/// The variety of the language that the text is expected to be in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Variety {
    /// The treebank's.
    Standard,
    /// Regional readings are preferred: those with a usage label that some region lists.
    Regional,
}

/// Tags one sentence at a time: [`clear`](Self::clear), [`push`](Self::push) each token, [`solve`](Self::solve), and
/// read the outcome of each word.
pub struct Worker {
    preparer: Preparer,
    catalogue: Catalogue,
    cache: Cache,
    sentence: Sentence,
    solver: Solver,
}

impl Worker {
    pub(crate) fn new(tagger: Tagger) -> Self {
        let catalogue = Catalogue::new(tagger.frequent.catalogue.clone(), tagger.tables.clone());
        Self {
            preparer: Preparer::new(tagger),
            catalogue,
            cache: Cache::new(),
            sentence: Sentence::default(),
            solver: Solver::new(),
        }
    }

    /// Starts a new sentence.
    pub fn clear(&mut self) {
        if self.catalogue.is_full() {
            *self = Self::new(self.preparer.tagger.clone());
        }
        self.sentence.records.clear();
        self.sentence.words.clear();
        self.sentence.context.clear();
    }

    /// Starts to load what these tokens will need. It changes no answer, and pays if other work comes before they do.
    pub fn expect<'t>(&self, tokens: impl Iterator<Item = &'t str>) {
        let rare = tokens.filter(|token| token.len() >= SHORTEST_RARE);
        self.preparer.tagger.frequent.records.prefetch(rare.map(|token| Key::new(token, Key::PLAIN_WORD)));
    }

    /// Adds a token, and returns the places of its words in the sentence. `analyzer` has the tagger's dictionary.
    pub fn push(&mut self, token: &Input, analyzer: &mut tamiz_analyzer::Worker) -> Range<usize> {
        let (first, start) = (self.sentence.words.len(), self.sentence.records.len());
        if token.words.is_empty() && token.value.is_none() {
            self.append_record(token, token.text, token.kind == Kind::Word, analyzer);
        } else {
            // The same text may have another value beside other words, as `9:30` has before `pm`.
            let parts = [token.text, token.value.unwrap_or_default()];
            self.append_record(token, &parts.iter().chain(token.words).join_compact("\n"), false, analyzer);
        }
        record::read(token.text, &self.sentence.records, start, &self.catalogue, |word, clues| {
            self.sentence.words.push(word);
            self.sentence.context.push(clues);
        });
        first..self.sentence.words.len()
    }

    #[inline]
    fn append_record(&mut self, token: &Input, key: &str, is_plain_word: bool, analyzer: &mut tamiz_analyzer::Worker) {
        let key = Key::new(key, if is_plain_word { Key::PLAIN_WORD } else { 1 + token.kind as u8 });
        if is_plain_word && let Some(record) = self.preparer.tagger.frequent.records.get(key) {
            return self.sentence.records.extend_from_slice(record);
        }
        let write =
            |out: &mut _| record::write(token.text, self.preparer.slots(token, analyzer), &mut self.catalogue, out);
        self.cache.append(key, &mut self.sentence.records, write);
    }

    /// Weighs the candidates of every word in their context.
    pub fn solve(&mut self, variety: Variety) {
        let regional_bonus = if variety == Variety::Regional { REGIONAL_BONUS } else { -REGIONAL_BONUS / 2.0 };
        let Tagger { gate, weights, .. } = &self.preparer.tagger;
        self.sentence.context.finish();
        self.solver.solve(
            &self.sentence,
            Scales { gate, weights: Weights::new(weights), catalogue: &self.catalogue, regional_bonus },
        );
    }

    /// The likeliest candidate of a word, and the probability that it is right.
    #[inline]
    pub fn best(&self, at: usize) -> (Choice, f32) {
        let word = &self.sentence.words[at];
        let (number, probability) = self.solver.best(at, word);
        let confidence = calibrated(probability * word.coverage, &self.preparer.tagger.calibration);
        (self.choice(word, word.candidate(&self.sentence.records, number)), confidence)
    }

    /// Every candidate of a word, with its probability among them.
    pub fn candidates(&self, at: usize) -> impl Iterator<Item = (Choice, f32)> {
        let word = &self.sentence.words[at];
        let choices = word.candidates(&self.sentence.records).map(|candidate| self.choice(word, candidate));
        choices.zip(self.solver.shares(at, &self.sentence))
    }

    /// For each word that may pass the gate, what the gate goes by and the probability of each candidate.
    pub(crate) fn gate_examples(&self) -> impl Iterator<Item = ([u32; GATE_FEATURES], Vec<f32>)> {
        let Sentence { words, context, .. } = &self.sentence;
        let passable = words.iter().enumerate().filter(|(_, word)| word.may_pass_gate());
        passable.map(|(at, word)| (context.at_a_glance(at, word.standing), self.solver.shares(at, &self.sentence)))
    }

    #[inline]
    fn choice(&self, word: &Word, candidate: Packed) -> Choice {
        Choice {
            form: word.form.clone(),
            lemma: candidate.lemma(&word.form),
            label: self.catalogue.label(candidate.label()).clone(),
            origin: candidate.origin(),
            morphs: candidate.morphs(),
        }
    }
}
