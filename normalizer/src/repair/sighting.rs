//! What a word is before its sentence is looked at, and a cache of that for the commonest words.

use std::sync::Arc;

use tamiz_pack::prefetch;

use super::doubt::Doubt;
use super::examiner::Examiner;
use super::finder::Purpose;
use super::glance::Glance;
use crate::Standing;
use crate::model::key::Key;
use crate::model::words::{Entry, Listing};
use crate::normalizer::Knowledge;
use crate::spelling::{Case, marks};

const CACHE_SLOTS: usize = 1 << 11;
/// Rarer words would only push common ones out of the cache.
const RAREST_CACHED: f32 = 10.5;

#[derive(Clone)]
pub struct Sighting {
    pub case: Case,
    pub key: Key,
    /// Whether it is one of the user's words, which never change.
    pub is_own: bool,
    /// What its neighbours see.
    pub entry: Entry,
    pub doubt: Option<Arc<Doubt>>,
    /// Whether the dictionary does not accept it.
    pub is_odd: bool,
    /// Whether it is a word with a mark that takes some care to type.
    pub is_marked: bool,
    /// Whether it has an accented letter with a key of its own.
    pub is_keyed: bool,
}

impl Sighting {
    pub fn new(token: &str, word: &Glance, purpose: Purpose, knowledge: &Knowledge, examiner: &mut Examiner) -> Self {
        let own = word.own_entry(token, knowledge);
        let (entry, doubt) =
            match own.or_else(|| word.beyond_doubt(token, knowledge).filter(|_| !knowledge.forbids(token))) {
                Some(entry) => (entry, None),
                None => {
                    let doubt = examiner.recall(token, purpose, knowledge);
                    (doubt.guess, Some(doubt))
                }
            };
        let is_odd = doubt.as_ref().is_some_and(|doubt| doubt.typed.standing != Standing::Known);
        let (mut is_marked, mut is_keyed) = (false, false);
        for mark in word.unusual.iter().flat_map(|word| marks(word)) {
            *if knowledge.model.customs.keyed.chars().any(|key| key == mark) {
                &mut is_keyed
            } else {
                &mut is_marked
            } = true;
        }
        let is_marked = is_marked && !is_odd && entry.listing() != Listing::Name;
        Self { case: word.case, key: word.key, is_own: own.is_some(), entry, doubt, is_odd, is_marked, is_keyed }
    }
}

/// The bytes and the length of a short token, as one number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ShortToken([u64; 2]);

impl ShortToken {
    /// That of the first `length` bytes of `rest`.
    #[inline]
    pub fn new(rest: &[u8], length: usize) -> Option<Self> {
        /// For each length, the bytes that count. The last byte is left for the length.
        static MASKS: [u128; 16] = {
            let (mut masks, mut length) = ([0; 16], 1);
            while length < masks.len() {
                masks[length] = masks[length - 1] << 8 | 0xff;
                length += 1;
            }
            masks
        };
        let padded = || std::array::from_fn(|at| rest.get(at).copied().unwrap_or(0));
        let bytes = u128::from_le_bytes(rest.first_chunk().copied().unwrap_or_else(padded)) & MASKS.get(length)?;
        Some(Self([bytes as u64, (bytes >> 64) as u64 | (length as u64) << 56]))
    }

    #[inline]
    fn place(self) -> usize {
        ((self.0[0] ^ self.0[1].rotate_left(29)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
            >> (u64::BITS - CACHE_SLOTS.ilog2())) as usize
    }
}

/// Of two words that want the same slot, the commoner keeps it.
pub struct Sightings(Vec<Line>);

/// One cache line, so that one load brings all of it.
#[derive(Clone, Default)]
#[repr(align(64))]
struct Line(Option<(ShortToken, Sighting)>);

impl Default for Sightings {
    fn default() -> Self {
        Self(vec![Line::default(); CACHE_SLOTS])
    }
}

impl Sightings {
    /// Starts to load what [`Self::get`] will read.
    #[inline]
    pub fn prefetch(&self, token: ShortToken) {
        prefetch(&self.0[token.place()]);
    }

    #[inline]
    pub fn get(&self, token: ShortToken) -> Option<&Sighting> {
        self.0[token.place()].0.as_ref().filter(|(other, _)| *other == token).map(|(_, sighting)| sighting)
    }

    pub fn offer(&mut self, token: ShortToken, sighting: &Sighting) {
        let cost = |it: &Sighting| {
            if it.case == Case::Lower { it.entry.cost() } else { it.entry.cost().max(RAREST_CACHED - 1.0) }
        };
        // What is made of a doubtful word with a capital depends on its place.
        if cost(sighting) < RAREST_CACHED && (sighting.case != Case::Capital || sighting.doubt.is_none()) {
            let slot = &mut self.0[token.place()].0;
            if slot.as_ref().is_none_or(|(_, other)| cost(sighting) < cost(other)) {
                *slot = Some((token, sighting.clone()));
            }
        }
    }
}
