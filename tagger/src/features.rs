//! The feature templates. A feature is a hash, which is also its place among the weights.
//!
//! Stored weights are tied to these hashes: changing a template needs a new version of the model.

use smallvec::SmallVec;
use tamiz_analyzer::Origin;

use crate::candidates::{Evidence, Familiarity};
use crate::gate::Standing;
use crate::label::{Family, Label};
use crate::shape::{self, Case};
use crate::slot::{Candidate, Clues};

pub(crate) fn hash(text: &str) -> u32 {
    tamiz_pack::stable_hash(text) as u32
}

#[inline]
pub(crate) fn mix(a: u32, b: u32) -> u32 {
    (a.rotate_left(15) ^ b).wrapping_mul(0x9E37_79B1)
}

/// An array of features, one for each list of clues. Each is salted with its place in the array.
macro_rules! templates {
    ($salt:literal: $([$($clue:expr),*]),* $(,)?) => {{
        let mut template: u32 = $salt;
        [$({
            template += 1;
            [$($clue),*].into_iter().fold(template.wrapping_mul(0x85EB_CA6B), mix)
        }),*]
    }};
}

/// The features of an ambiguous word that do not depend on its neighbours.
#[derive(Default, Clone)]
pub(crate) struct OwnFeatures {
    /// With a weight in each lane.
    pub word: SmallVec<[u32; 16]>,
    /// With a single weight.
    pub candidates: Vec<[u32; 13]>,
}

pub(crate) fn own(
    lower: &str,
    clues: &Clues,
    familiarity: Familiarity,
    candidates: &[(Candidate, Evidence)],
    features: &mut OwnFeatures,
) {
    features.word.clear();
    features.candidates.clear();
    if candidates.len() < 2 {
        return;
    }
    let level = familiarity.level() as u32;
    let ending = |letters| hash(shape::ending(lower, letters).unwrap_or(lower));
    let start = |letters| hash(lower.char_indices().nth(letters).map_or(lower, |(at, _)| &lower[..at]));
    features.word.extend(templates![100:
        [clues.word], [clues.word, clues.shape], [clues.shape, level], [clues.options, clues.shape], [clues.tag],
        [ending(1)], [ending(2)], [clues.ending], [ending(4)], [ending(5)], [start(2)], [start(4)],
        [u32::from(lower.contains('-')), lower.len().min(14) as u32 / 2, clues.shape],
    ]);
    features.candidates.extend((0..).zip(candidates).map(|(rank, (candidate, evidence))| {
        let Label { upos, id, class, .. } = *candidate.label;
        let (same_case, any_case) = (grade(evidence.same_case), grade(evidence.any_case));
        let (by_analysis, by_ending) = (grade(evidence.by_analysis), grade(evidence.by_ending));
        let gap = evidence.gap.map_or(0, |gap| 1 + (2.5 * gap.sqrt()).ceil() as u32);
        let source = 2 * candidate.origin as u32 + u32::from(evidence.is_direct);
        let capital = u32::from(clues.case.has_capital());
        let lemma_case = Case::of(&candidate.lemma) as u32 + 4 * u32::from(candidate.lemma == lower);
        let mut own = [by_rank(rank, level); 13];
        own[1..].copy_from_slice(&templates![200:
            [same_case, level], [any_case, level, capital], [same_case.min(1), any_case.min(1), source, upos],
            [gap, source, level], [gap, upos], [by_analysis, level], [by_analysis, gap, capital],
            [by_ending, level, capital], [source, class, level],
            [lemma_case, clues.shape, upos], [candidate.lexeme], [clues.word, id, candidate.lexeme],
        ]);
        own
    }));
}

/// The last rank with a feature of its own.
pub(crate) const LAST_RANK: u32 = 4;

/// The feature of a candidate's place in the order of their evidence.
pub(crate) fn by_rank(rank: u32, level: u32) -> u32 {
    templates![250: [rank.min(LAST_RANK), level]][0]
}

/// What names a candidate of one word, in the list of those that are dropped.
pub(crate) fn identity(clues: &Clues, candidate: &Candidate) -> u32 {
    [clues.shape, candidate.label.id, candidate.lexeme].into_iter().fold(clues.word, mix)
}

/// A share on a scale that is finest at both ends. 0 is for none at all.
fn grade(share: f32) -> u32 {
    [0.0, 0.01, 0.03, 0.08, 0.2, 0.35, 0.55, 0.75, 0.9, 0.97].iter().filter(|&&step| share > step).count() as u32
}

/// The clues of a sentence, arranged for looking around from each word.
pub(crate) struct Context {
    /// With [`MARGIN`] edges on either side.
    clues: Vec<Clues>,
    anchors: Vec<Anchors>,
    /// How the sentence uses capitals, which decides how much one means.
    style: u32,
}

const MARGIN: usize = 3;
// How many features of each sort a [`Context`] gives.
pub(crate) const AROUND: usize = 36;
pub(crate) const BESIDE: usize = 4;
pub(crate) const GATE_FEATURES: usize = 14;

/// The places in [`Context::clues`] of the nearest words that a word may depend on.
#[derive(Clone, Copy, Default)]
struct Anchors {
    verb_before: u32,
    noun_before: u32,
    verb_after: u32,
}

impl Default for Context {
    fn default() -> Self {
        Self { clues: vec![Clues::EDGE; MARGIN], anchors: Vec::new(), style: 0 }
    }
}

impl Context {
    pub fn clear(&mut self) {
        self.clues.truncate(MARGIN);
        self.anchors.clear();
    }

    #[inline]
    pub fn push(&mut self, clues: Clues) {
        self.clues.truncate(MARGIN + self.anchors.len());
        self.clues.push(clues);
        self.anchors.push(Anchors::default());
    }

    /// Ends the sentence, so that its features can be read.
    pub fn finish(&mut self) {
        self.clues.truncate(MARGIN + self.anchors.len());
        let words = MARGIN..self.clues.len();
        self.clues.extend([Clues::EDGE; MARGIN]);

        let mut nearest = Anchors::default();
        let mut cases = [0; 4];
        for ((at, clues), anchors) in words.clone().zip(&self.clues[words.clone()]).zip(&mut self.anchors) {
            *anchors = nearest;
            nearest.verb_before = if clues.family == Family::Verbal { at as u32 } else { nearest.verb_before };
            nearest.noun_before = if clues.family == Family::Nominal { at as u32 } else { nearest.noun_before };
            cases[clues.case as usize] += 1;
        }
        for (at, anchors) in words.zip(&mut self.anchors).rev() {
            anchors.verb_after = nearest.verb_after;
            nearest.verb_after = if self.clues[at].family == Family::Verbal { at as u32 } else { nearest.verb_after };
        }
        let [lower, capitalized, upper, _] = cases;
        self.style = match capitalized + upper {
            0 => 0,
            _ if upper > lower + capitalized => 1,
            capitals if capitals > 2 * lower => 2,
            _ => 3,
        };
    }

    /// The features of the word at `at` that have a weight in each lane.
    #[inline]
    pub fn around(&self, at: usize) -> [u32; AROUND] {
        let [l3, l2, l1, me, r1, r2, r3] = &self.clues[at..at + 2 * MARGIN + 1] else { return [0; AROUND] };
        let Anchors { verb_before, noun_before, verb_after } = self.anchors[at];
        let [verb, noun, next_verb] = [verb_before, noun_before, verb_after].map(|at| &self.clues[at as usize]);
        let near = |anchor: u32| (at as u32 + MARGIN as u32).abs_diff(anchor).min(4);
        let last = &self.clues[self.clues.len() - MARGIN - 1];
        templates![300:
            [l2.word], [l1.word], [r1.word], [r2.word],
            [l1.word, me.word], [me.word, r1.word], [l2.word, l1.word], [r1.word, r2.word], [l1.word, r1.word],
            [l1.word, me.word, r1.word], [l2.word, l1.word, me.word],
            [l1.ending], [r1.ending], [l1.lexeme, me.options], [me.options, r1.word],
            [l1.options, me.options], [me.options, r1.options], [l1.class, me.options, r1.class],
            [l1.class, me.word], [me.word, r1.tag], [me.lexeme, r1.class, r2.class], [l2.class, l1.class, me.word],
            [l2.tag, l1.class], [r1.options, r2.options], [l3.class, l2.class, l1.class], [r1.class, r2.class, r3.class],
            [l1.shape, me.shape, r1.shape, self.style], [l2.shape, l1.word, me.shape], [me.shape, r1.word, r2.shape],
            [u32::from(at == 0), me.shape, me.options, self.style],
            [verb.lexeme, me.options], [verb.tag, near(verb_before), me.options], [noun.tag, near(noun_before), me.class],
            [next_verb.tag, near(verb_after), me.options], [noun.lexeme, me.options],
            [self.clues[MARGIN].word, last.word, at.min(2) as u32],
        ]
    }

    /// The features of one candidate of the word at `at` that have a single weight. Most tell lemmas apart.
    #[inline]
    pub fn beside(&self, at: usize, lexeme: u32, label: &Label, origin: Origin) -> [u32; BESIDE] {
        let [l1, me, r1] = [0, 1, 2].map(|step| &self.clues[at + MARGIN - 1 + step]);
        templates![400:
            [lexeme, l1.word], [lexeme, r1.word], [lexeme, r1.class], [label.upos, origin as u32, me.shape, self.style],
        ]
    }

    /// The features by which the gate judges the word at `at`.
    #[inline]
    pub fn at_a_glance(&self, at: usize, standing: Standing) -> [u32; GATE_FEATURES] {
        let [l2, l1, me, r1, r2] = &self.clues[at + 1..at + 2 * MARGIN] else { return [0; GATE_FEATURES] };
        let (familiarity, lead, sort) = (standing.familiarity.into(), standing.lead.into(), mix(me.options, me.tag));
        templates![600:
            [familiarity, lead], [sort, familiarity], [me.word, me.shape, self.style], [sort, l1.shape, me.shape, r1.shape],
            [sort, l1.word], [sort, r1.word], [me.word, l1.word], [me.word, r1.word],
            [sort, l1.tag], [sort, r1.tag, r1.options], [me.word, l1.class, r1.class], [sort, l1.options, r1.options],
            [sort, l2.class, l1.class], [sort, r1.class, r2.class],
        ]
    }
}

/// The features of two labels in a row. They have a single weight.
pub(crate) fn transition(left: &Label, right: &Label) -> [u32; 6] {
    let agreement = left.agreeing.iter().zip(right.agreeing).fold(0, |pattern, (&left, right)| {
        3 * pattern + if left == 0 || right == 0 { 0 } else { 1 + u32::from(left == right) }
    });
    templates![500:
        [left.id, right.id], [left.class, right.class], [left.upos, right.upos],
        [left.id, right.class], [left.class, right.id], [left.upos, right.upos, agreement],
    ]
}
