//! Which candidates become edges.

use std::ops::Range;
use std::sync::Arc;

use super::sentence::{Sentence, Source, is_joiner};
use super::{Edge, Evidence, Lattice};
use crate::candidates::candidate::{Candidate, Route};
use crate::candidates::merge;
use crate::candidates::set::CandidateSet;
use crate::knowledge::Knowledge;
use crate::model::features::{Feature, Features};
use crate::{Depth, Options, Standing};

/// An edge that the bigrams put this far behind, in nats, is dropped before the network is asked.
pub const BEAM: f32 = 7.0;

/// What a lattice is built from.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub source: Source<'a>,
    pub sentence: &'a Sentence,
    pub knowledge: &'a Knowledge,
    pub options: &'a Options,
}

impl Lattice {
    /// Adds an edge for each candidate that the options allow and that is within the `beam`.
    pub fn build(&mut self, input: Input, beam: f32) {
        self.edges.clear();
        let words = || (0..input.source.tokens.len()).filter_map(|at| Some((at, input.sentence.word(at)?)));
        for (at, set) in words().filter_map(|(at, word)| Some((at, word.candidates.as_ref()?))) {
            let (neighbours, bigrams) = (input.sentence.neighbours(&(at..at + 1)), &input.knowledge.model.bigrams);
            bigrams.prefetch(neighbours, &set.phrase);
            set.alternatives.iter().for_each(|it| bigrams.prefetch(neighbours, &it.phrase));
        }
        for (at, word) in words() {
            if let Some(set) = &word.candidates {
                self.add(input, at..at + 1, set, beam);
            }
            if let Some(set) = input.merged(at) {
                self.add(input, at..at + 2, &set, beam);
            }
        }
    }

    fn add(&mut self, input: Input, tokens: Range<usize>, set: &Arc<CandidateSet>, beam: f32) {
        let (model, neighbours) = (&input.knowledge.model, input.sentence.neighbours(&tokens));
        let (typed_links, mut place) = (model.bigrams.around(neighbours, &set.phrase), None);
        for (number, it) in set.alternatives.iter().enumerate() {
            // Until the network is asked, the bigrams stand in for it.
            let links = model.bigrams.around(neighbours, &it.phrase) - typed_links;
            let gain = set.phrase.cost - it.phrase.cost + links;
            let is_pruned = |score: f32| score < -beam && set.is_right() && !it.candidate.is_own;
            // No right word is likelier to be typed for another than for itself, so the error model can only lower it.
            if is_pruned(gain) || !input.allows(&it.candidate, set, tokens.start) {
                continue;
            }
            let place = *place.get_or_insert_with(|| {
                input.describe_place(tokens.start, &mut self.place);
                model.errors.sums().plus(&self.place)
            });
            let sums = place.plus(&it.features);
            let [network, bigrams] =
                [Feature::NetworkWeight, Feature::BigramWeight].map(|row| sums.output(row).max(0.0));
            let (error, weights) = (sums.score(), Evidence { network, bigrams });
            let evidence = Evidence { network: gain, bigrams: links };
            if !is_pruned(error + weights.times(evidence)) {
                let (tokens, set, score) = (tokens.clone(), set.clone(), error);
                self.edges.push(Edge {
                    tokens,
                    set,
                    number,
                    error,
                    weights,
                    evidence,
                    score,
                    confidence: 0.0,
                    is_chosen: false,
                });
            }
        }
    }
}

impl Input<'_> {
    /// Replaces `out` with the features that all the edges from a word share.
    pub fn describe_place(self, at: usize, out: &mut Features) {
        out.0.clear();
        out.flag(Feature::KeepKnown, self.options.keep_known);
        self.sentence.describe(self.source, at, out);
    }

    /// The candidates for a token and the next together.
    #[inline]
    fn merged(self, at: usize) -> Option<Arc<CandidateSet>> {
        let (a, b) = (self.sentence.word(at)?, self.sentence.word(at + 1)?);
        if !merge::is_possible(a, b, self.knowledge) || self.source.gap(at) != Some(" ") {
            return None;
        }
        merge::candidates([a, b], [at, at + 1].map(|at| self.source.typed(at..at + 1)), self.knowledge).map(Arc::new)
    }

    fn allows(self, candidate: &Candidate, set: &CandidateSet, at: usize) -> bool {
        let Options { keep_known, depth, .. } = *self.options;
        // Every letter is a correctly spelled word: its own name.
        let is_letter = set.letters == 1 && !set.must_change;
        let is_expansion = set.is_abbreviation && candidate.chat_rank.is_some();
        let is_kept = keep_known && (is_letter || (set.standing == Standing::Known && !is_expansion));
        let needs = if candidate.route == Route::Marks { Depth::AccentBlind } else { Depth::Corrected };
        let is_wanted = !candidate.is_optional || self.sentence.care.is_unaccented_prose();
        depth >= needs && is_wanted && !is_kept && !self.is_label(at, set) && !self.is_clipped(at)
    }

    /// Whether the writer marked a dropped sound, as in `chillin'`. In a quotation, that is the closing mark.
    fn is_clipped(self, at: usize) -> bool {
        matches!(self.source.touching(at)[1], Some('\'' | '’')) && !self.source.ends_single_quotation(at)
    }

    /// Whether it is a letter stuck to a sign, as in `-s` and `d)`, or a letter or code with a capital inside a clause.
    fn is_label(self, at: usize, set: &CandidateSet) -> bool {
        let [before, after] = self.source.touching(at);
        let is_stuck = before.is_some_and(|sign| is_joiner(sign) || sign == '?')
            || after.is_some_and(|sign| is_joiner(sign) || sign == ')');
        let (is_letter, is_code) = (set.letters == 1, self.source.typed(at..at + 1).contains(char::is_numeric));
        !set.must_change && ((is_letter && is_stuck) || ((is_letter || is_code) && self.sentence.is_capitalized(at)))
    }
}
