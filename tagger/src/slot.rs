//! A word with its candidates: all that the model needs of it, computed once and cached.

use std::sync::Arc;

use compact_str::CompactString;
use smallvec::SmallVec;
use tamiz_analyzer::{Morph, Origin};

use crate::label::Label;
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
    pub candidates: SmallVec<[Candidate; 1]>,
    /// The lanes that some candidates have and others lack. No other weight can change the outcome.
    pub lanes: SmallVec<[u8; 16]>,
    /// The share of words like this one whose right reading is among the candidates.
    pub coverage: f32,
}

#[derive(Debug)]
pub(crate) struct Candidate {
    pub lemma: CompactString,
    pub label: Arc<Label>,
    pub origin: Origin,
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
    /// The class, tag and lexeme of its likeliest candidate.
    pub class: u32,
    pub tag: u32,
    pub lexeme: u32,
    pub case: Case,
}

impl Clues {
    /// What lies beyond either end of a sentence.
    pub const EDGE: Self =
        Self { word: 1, ending: 1, shape: 1, options: 1, class: 1, tag: 1, lexeme: 1, case: Case::None };
}

impl Slot {
    pub fn is_ambiguous(&self) -> bool {
        self.candidates.len() > 1
    }

    /// Finds the lanes in which the candidates differ.
    pub fn choose_lanes(&mut self) {
        let lanes_of = |candidate: &Candidate| candidate.label.lanes.clone();
        let mut lanes: SmallVec<[u8; 64]> = self.candidates.iter().flat_map(lanes_of).collect();
        lanes.sort_unstable();
        let differing = lanes.chunk_by(u8::eq).filter(|holders| holders.len() < self.candidates.len());
        // Lanes are numbered commonest first, so the rarest are the ones to go.
        self.lanes = differing.map(|holders| holders[0]).take(MOST_LANES).collect();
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
        let mut bits = self.lanes;
        std::iter::from_fn(move || {
            let position = (bits != 0).then(|| bits.trailing_zeros() as usize % MOST_LANES);
            bits &= bits.wrapping_sub(1);
            position
        })
    }
}
