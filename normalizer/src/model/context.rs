//! What the neighbours say: which words go together, and which spelling of a group fits.

use multiversion::multiversion;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use tamiz_pack::{Array, Pack};
use tamiz_source::Result;

use super::network::{self, Network, Units};
use super::scene::Window;
use super::words::{Entry, WordId, WordList};
use crate::sketch::{Sketch, mix, to_nats};

pub const SETTINGS: &str = "normalizer.context";
pub const PAIRS: &str = "normalizer.context.pairs";
pub const WEIGHTS: &str = "normalizer.context.weights";

/// Added to a link so that it can be stored without a sign.
pub const LINK_OFFSET: f32 = 12.0;
/// The link between two kinds of word that the training text never had side by side.
pub const UNSEEN_KINDS: f32 = -2.0;
/// Weights are stored in these parts of a nat.
pub const WEIGHT_STEPS: f32 = 24.0;
/// Words more frequent than this need no help from their class.
const FUNCTION_WORD: f32 = 7.6;
/// What each of the two models counts for. Their errors differ, so together they can be a little surer than either.
const SAY: f32 = 0.53;
/// In nats. The linear model next to never undoes such a lead in the network.
const PLAIN_LEAD: f32 = 4.0;
const RARE_GROUP: f32 = 11.0;
pub const CUES: usize = 40;

/// A value for each spelling of a group.
pub type PerSpelling = SmallVec<[f32; 4]>;

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct Settings {
    /// The logarithm of the length of the training text.
    pub log_tokens: f32,
}

/// What one spelling has that another of its group lacks.
pub struct Contrast {
    weights: Units,
    /// Out of context, in nats.
    lead: f32,
}

#[derive(Clone, Default)]
pub struct Context {
    settings: Settings,
    /// Pointwise mutual information, for pairs of words and for pairs of kinds.
    pairs: Sketch,
    /// A linear model over cues. A power of two of slots, each with a fingerprint and a weight.
    weights: Array<[u8; 2]>,
    network: Network,
}

impl Context {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(SETTINGS) {
            return Ok(Self::default());
        }
        Ok(Self {
            settings: pack.settings(SETTINGS)?,
            pairs: Sketch(pack.array(PAIRS)?),
            weights: pack.array(WEIGHTS)?,
            network: Network::open(pack)?,
        })
    }

    /// The logarithm of how much more often `b` follows `a` than chance would have it.
    pub fn link(&self, a: Entry, b: Entry) -> f32 {
        let stored = |key| self.pairs.get(key).map(|steps| to_nats(steps) - LINK_OFFSET);
        stored(word_pair(a, b)).unwrap_or_else(|| {
            let kinds = stored(kind_pair(a, b)).unwrap_or(if self.weights.is_empty() { 0.0 } else { UNSEEN_KINDS });
            unlisted_link(kinds, self.settings.log_tokens - a.cost() - b.cost())
        })
    }

    /// Starts to load what [`Self::link`] will read.
    pub fn prefetch_link(&self, a: Entry, b: Entry) {
        self.pairs.prefetch(word_pair(a, b));
        self.pairs.prefetch(kind_pair(a, b));
    }

    /// How the network tells one spelling of a group from each of the others.
    pub fn contrasts(&self, words: &WordList, (group, own): (WordId, WordId)) -> Box<[Contrast]> {
        let weights = |id| self.network.weights(subjects(words, group, id).for_network(true));
        let contrast = |id| {
            let (own_weights, other_weights) = (weights(own), weights(id));
            let weights = std::array::from_fn(|unit| own_weights[unit] - other_weights[unit]);
            Contrast { weights, lead: words.entry(id).cost() - words.entry(own).cost() }
        };
        words.members(group).filter(|&id| id != own).map(contrast).collect()
    }

    /// Whether the network, which is the quicker model, all but rules out those others.
    pub fn is_plainly(&self, contrasts: &[Contrast], window: &Window) -> bool {
        let hidden = self.network.hidden(window);
        contrasts.iter().all(|contrast| contrast.lead + network::score(&hidden, &contrast.weights) > PLAIN_LEAD)
    }

    /// The score of each spelling of a group in a window: the logarithm of its probability, but for a constant.
    pub fn scores(&self, words: &WordList, group: WordId, window: &Window) -> PerSpelling {
        let members = words.members(group);
        if members.len() == 1 || self.weights.is_empty() {
            return members.map(|id| -words.entry(id).cost()).collect();
        }
        let (cues, hidden, mut scores) = (cues(window), self.network.hidden(window), PerSpelling::new());
        for id in members {
            let subjects = subjects(words, group, id);
            let linear: i32 = subjects.for_cues(true).map(|subject| weigh(subject, &cues, &self.weights)).sum();
            let neural = network::score(&hidden, &self.network.weights(subjects.for_network(true)));
            scores.push(SAY * (linear as f32 / WEIGHT_STEPS + neural) - words.entry(id).cost());
        }
        scores
    }
}

/// The sum of the weights of a subject with each cue.
#[multiversion(targets("x86_64+avx2"))]
fn weigh(subject: u32, cues: &[u32; CUES], weights: &[[u8; 2]]) -> i32 {
    // Hashing, loading and comparing are separate loops, so that the first and the last run in vectors.
    let (mut places, mut fingerprints, mut slots, mut sum) = ([0; CUES], [0; CUES], [0; CUES], 0);
    for at in 0..CUES {
        (places[at], fingerprints[at]) = weight_place(weight_key(subject, cues[at]), weights.len());
    }
    for at in 0..CUES {
        slots[at] = u16::from_le_bytes(weights[places[at]]);
    }
    for at in 0..CUES {
        sum += if slots[at] as u8 == fingerprints[at] { i32::from(slots[at].cast_signed() >> 8) } else { 0 };
    }
    sum
}

/// The link of a pair that is not listed: that of its kinds, less the surprise if it was to be expected often.
pub fn unlisted_link(kinds: f32, log_expected: f32) -> f32 {
    kinds - (log_expected + kinds).max(0.0)
}

pub fn word_pair(a: Entry, b: Entry) -> u64 {
    mix(mix(1, a.key), b.key)
}

pub fn kind_pair(a: Entry, b: Entry) -> u64 {
    mix(mix(2, kind(a)), kind(b))
}

/// Whether a word is frequent enough to be a kind of its own.
pub fn is_function_word(entry: Entry) -> bool {
    entry.cost() < FUNCTION_WORD
}

/// A function word itself, or the class of any other word.
pub fn kind(entry: Entry) -> u32 {
    if is_function_word(entry) { entry.key } else { entry.class.0.into() }
}

/// What the weights of a spelling go by. The bare one, against which the others are measured, has only its class.
#[derive(Clone, Copy)]
pub struct Subjects {
    class: Option<u32>,
    /// From the last mark on, which pools the words of a tense.
    ending: Option<u32>,
    itself: Option<u32>,
    is_rare: bool,
}

impl Subjects {
    /// Training leaves the spelling itself out where it only stands in for another word.
    #[inline]
    pub fn for_cues(self, with_itself: bool) -> impl Iterator<Item = u32> {
        [self.class, self.ending, self.itself.filter(|_| with_itself)].into_iter().flatten()
    }

    /// The network has no room for rare spellings.
    #[inline]
    pub fn for_network(self, with_itself: bool) -> impl Iterator<Item = u32> {
        self.for_cues(with_itself && !self.is_rare)
    }
}

#[inline]
pub fn subjects(words: &WordList, group: WordId, id: WordId) -> Subjects {
    let (entry, head) = (words.entry(id), words.entry(group));
    let spelling = (!entry.is_bare()).then(|| words.spelling_bytes(id));
    let hash = |seed, bytes: &[u8]| bytes.iter().fold(seed, |hash, &byte| mix(hash, byte)) as u32;
    let ending = |spelling: &[u8]| {
        let last_mark = spelling.iter().rposition(|&byte| byte == b'\'' || !byte.is_ascii()).unwrap_or(0);
        hash(2 + u64::from(entry.class.coarse()), &spelling[last_mark..])
    };
    Subjects {
        class: (!is_function_word(head)).then(|| mix(entry.class.0.into(), entry.is_bare()) as u32),
        ending: spelling.filter(|_| !is_function_word(head)).map(ending),
        itself: spelling.map(|spelling| hash(1, spelling)),
        is_rare: head.cost() > RARE_GROUP,
    }
}

#[inline]
pub fn weight_key(subject: u32, cue: u32) -> u32 {
    (subject ^ cue).wrapping_mul(0x9e37_79b9) >> 4
}

/// The slot of a weight, and its fingerprint.
#[inline]
pub fn weight_place(key: u32, slots: usize) -> (usize, u8) {
    ((key >> 8) as usize & slots.wrapping_sub(1), key as u8)
}

/// The hashed facts about a window. Stored weights depend on their order.
pub fn cues(window: &Window) -> [u32; CUES] {
    let ([b1, b2, b3], [a1, a2, a3]) = (window.before, window.after);
    let (mood, casing) = (window.mood as u32, window.casing as u32);
    let (class, coarse) = (|it: Entry| u32::from(it.class.0), |it: Entry| u32::from(it.class.coarse()));
    let (verb_before, verb_after) = (class(window.verb_before), u32::from(window.verb_after.0));
    let facts: [[u32; 2]; CUES] = [
        [0, 0],
        [mood, 0],
        [casing, 0],
        [b1.key, 0],
        [a1.key, 0],
        [b2.key, 0],
        [a2.key, 0],
        [kind(b3), 0],
        [b1.key, a1.key],
        [b2.key, b1.key],
        [a1.key, a2.key],
        [class(b1), 0],
        [class(a1), 0],
        [kind(b1), coarse(a1)],
        [coarse(b1), kind(a1)],
        [kind(b2), kind(b1)],
        [kind(a1), kind(a2)],
        [class(b2), coarse(b1)],
        [coarse(a1), coarse(a2) << 8 | coarse(a3)],
        [coarse(b1) << 8 | coarse(b2), coarse(a1) << 8 | casing],
        [kind(b1), mood],
        [verb_before, 0],
        [verb_after, 0],
        [window.opener.key, u32::from(verb_before != 0) << 8 | u32::from(verb_after != 0)],
        [window.opener.key, verb_before],
        [window.opener.key, window.verb_before.key],
        [window.length, mood],
        [window.length << 1 | u32::from(window.follows_name), coarse(b1)],
        [coarse(b1) << 8 | coarse(b2), coarse(b3)],
        [u32::from(verb_before != 0) << 8 | u32::from(verb_after != 0), kind(b1)],
        [window.opener.key, window.opener.before[0].key],
        [window.opener.before[0].key ^ window.opener.key, window.opener.before[1].key],
        [kind(b1), verb_before],
        [coarse(b1) << 8 | window.verb_distance, u32::from(verb_after != 0) << 8 | coarse(a1)],
        [kind(b1), class(a1)],
        [class(b1), kind(a1)],
        [window.first_verb.0.into(), u32::from(window.opener.key != 0)],
        [b1.key, casing],
        [kind(b2), coarse(b1) << 8 | coarse(a1)],
        [kind(b1), window.verb_distance],
    ];
    let mut cues = [0; CUES];
    for (at, (cue, [a, b])) in (1u32..).zip(cues.iter_mut().zip(facts)) {
        let mixed = (a ^ at.wrapping_mul(0x632b_e5ab)).wrapping_mul(0x85eb_ca6b).rotate_left(15) ^ b;
        *cue = mixed.wrapping_mul(0xc2b2_ae35).rotate_left(13);
    }
    cues
}

/// Turns scores into the logarithms of probabilities.
pub fn log_softmax(scores: &mut [f32]) {
    let best = scores.iter().copied().fold(f32::NEG_INFINITY, f32::max);
    let total = best + scores.iter().map(|score| (score - best).exp()).sum::<f32>().ln();
    scores.iter_mut().for_each(|score| *score -= total);
}
