//! A word with its candidates: all that the model needs of it, computed once and cached.

use std::sync::Arc;

use compact_str::CompactString;
use smallvec::SmallVec;
use tamiz_analyzer::{Morph, Origin};

use crate::label::{Family, Label};
use crate::shape::Case;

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
}

impl Slot {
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
    pub fn choose_lanes(&mut self) {
        // Sets of lanes, a bit for each.
        let (mut in_some, mut in_all) = ([0; 4], [u64::MAX; 4]);
        for candidate in &self.candidates {
            let mut own = [0; 4];
            candidate.label.lanes.iter().for_each(|&lane| own[usize::from(lane / 64)] |= 1 << (lane % 64));
            in_some = std::array::from_fn(|at| in_some[at] | own[at]);
            in_all = std::array::from_fn(|at| in_all[at] & own[at]);
        }
        let differing = (0..4).flat_map(|at| set_bits(in_some[at] & !in_all[at]).map(move |bit| (64 * at + bit) as u8));
        // Lanes are numbered commonest first, so the rarest are the ones to go.
        self.lanes = differing.take(MOST_LANES).collect();
        for candidate in &mut self.candidates {
            let positions = candidate.label.lanes.iter().filter_map(|lane| self.lanes.binary_search(lane).ok());
            candidate.lanes = positions.fold(0, |bits, position| bits | 1 << position);
        }
    }
}

impl Candidate {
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
