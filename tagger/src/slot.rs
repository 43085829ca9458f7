//! A word with its candidates: all that the model needs of it, computed once and cached.

use std::sync::Arc;

use compact_str::CompactString;
use smallvec::SmallVec;
use tamiz_analyzer::{Morph, Origin};
use tamiz_lexer::Kind;

use crate::features::{hash, mix};
use crate::label::{Family, Label, LaneSet};
use crate::shape::{self, Case};

/// The most lanes that can tell a slot's candidates apart: one for each bit of [`Candidate::lanes`].
pub(crate) const MOST_LANES: usize = u32::BITS as usize;

/// Where a word stands in its token.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Role {
    Whole,
    Head,
    Tail,
}

impl Role {
    pub fn of(position: usize, words: usize) -> Self {
        match (position, words) {
            (_, 1) => Self::Whole,
            (0, _) => Self::Head,
            _ => Self::Tail,
        }
    }
}

/// The slots of one token's words.
pub(crate) type Slots = SmallVec<[Arc<Slot>; 2]>;

#[derive(Debug)]
pub(crate) struct Slot {
    pub form: CompactString,
    pub clues: Clues,
    /// Never empty. The likeliest out of context is first.
    pub candidates: Box<[Candidate]>,
    /// The lanes that some candidates have and others lack. No other weight can change the outcome.
    pub lanes: SmallVec<[u8; MOST_LANES]>,
    /// The share of words like this one whose right reading is among the candidates.
    pub coverage: f32,
}

#[derive(Debug)]
pub(crate) struct Candidate {
    pub lemma: CompactString,
    pub label: Arc<Label>,
    pub origin: Origin,
    /// Whether the dictionary has this very reading.
    pub is_listed: bool,
    pub is_voseo: bool,
    pub morphs: Option<Arc<Vec<Morph>>>,
    /// Bit `n` is set if it has the lane at `n` in [`Slot::lanes`].
    pub lanes: u32,
    /// A hash of the lemma and part of speech.
    pub lexeme: u32,
    /// The score of all that does not depend on the neighbours.
    pub prior: f32,
}

/// What a word tells its neighbours, as hashes.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Clues {
    pub word: u32,
    pub ending: u32,
    pub shape: u32,
    /// The parts of speech that it may well have.
    pub options: u32,
    /// The class, tag, lexeme and family of its likeliest candidate.
    pub class: u32,
    pub tag: u32,
    pub lexeme: u32,
    pub family: Family,
    pub case: Case,
}

impl Clues {
    /// What lies beyond either end of a sentence.
    pub const EDGE: Self = Self {
        word: 1,
        ending: 1,
        shape: 1,
        options: 1,
        class: 1,
        tag: 1,
        lexeme: 1,
        family: Family::Other,
        case: Case::None,
    };

    /// The clues that a word's spelling gives. The rest are an edge's.
    pub fn of_spelling(form: &str, lower: &str, kind: Kind, role: Role) -> Self {
        let case = Case::of(form);
        Self {
            word: mix(hash(lower), role as u32),
            ending: hash(shape::ending(lower, 3).unwrap_or(lower)),
            shape: hash(&shape::shape(form, kind, case)),
            case,
            ..Self::EDGE
        }
    }
}

impl Slot {
    pub fn new(form: CompactString, clues: Clues, candidates: Box<[Candidate]>, coverage: f32) -> Self {
        let mut slot = Self { form, clues, candidates, lanes: SmallVec::new(), coverage };
        if slot.is_ambiguous() {
            slot.choose_lanes();
        }
        slot
    }

    pub fn is_ambiguous(&self) -> bool {
        self.candidates.len() > 1
    }

    /// Drops the candidates that `keep` refuses, unless that is all of them.
    pub fn retain(&mut self, keep: impl Fn(&Clues, &Candidate) -> bool) {
        let kept = self.candidates.iter().filter(|candidate| keep(&self.clues, candidate)).count();
        if (1..self.candidates.len()).contains(&kept) {
            let mut candidates = std::mem::take(&mut self.candidates).into_vec();
            candidates.retain(|candidate| keep(&self.clues, candidate));
            self.candidates = candidates.into();
            self.choose_lanes();
        }
    }

    /// Finds the lanes in which the candidates differ.
    fn choose_lanes(&mut self) {
        let (mut in_some, mut in_all) = (LaneSet::default(), LaneSet::default().map(|none| !none));
        for own in self.candidates.iter().map(|candidate| &candidate.label.lanes) {
            in_some = std::array::from_fn(|at| in_some[at] | own[at]);
            in_all = std::array::from_fn(|at| in_all[at] & own[at]);
        }
        self.lanes.clear();
        self.candidates.iter_mut().for_each(|candidate| candidate.lanes = 0);
        for (at, (in_some, in_all)) in in_some.into_iter().zip(in_all).enumerate() {
            // Lanes are numbered commonest first, so the rarest are the ones to go.
            for bit in set_bits(in_some & !in_all).take(MOST_LANES - self.lanes.len()) {
                for candidate in &mut self.candidates {
                    candidate.lanes |= ((candidate.label.lanes[at] >> bit) as u32 & 1) << self.lanes.len();
                }
                self.lanes.push((64 * at + bit) as u8);
            }
        }
    }
}

impl Candidate {
    /// A guess that nothing speaks for yet.
    pub fn new(lemma: CompactString, label: Arc<Label>) -> Self {
        Self {
            lexeme: mix(hash(&lemma), label.upos),
            lemma,
            label,
            origin: Origin::Guessed,
            is_listed: false,
            is_voseo: false,
            morphs: None,
            lanes: 0,
            prior: 0.0,
        }
    }

    /// The positions of its lanes in [`Slot::lanes`].
    #[inline]
    pub fn lane_positions(&self) -> impl Iterator<Item = usize> + use<> {
        set_bits(self.lanes.into()).map(|position| position % MOST_LANES)
    }
}

#[inline]
fn set_bits(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lowest
    })
}
