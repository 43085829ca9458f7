//! A small neural network that says which spelling of a group fits. Unlike the linear model beside it, it carries what it
//! learns of `cómo` over to `dónde`, and combines facts that no cue pairs.

use multiversion::multiversion;
use tamiz_pack::{Array, Pack};
use tamiz_source::Result;

use super::context::kind;
use super::scene::Window;
use super::words::Entry;

pub const INPUT_ROWS: &str = "normalizer.context.network.inputs";
pub const OUTPUT_ROWS: &str = "normalizer.context.network.outputs";

pub const UNITS: usize = 32;
pub const INPUTS: usize = 26;
/// Weights are stored in these parts of one.
pub const STEPS: f32 = 64.0;
/// Rarer neighbours are known only by their class.
const RAREST_NEIGHBOUR: f32 = 9.8;

/// A value for each unit of the hidden layer, in steps.
pub type Units = [i16; UNITS];

/// Two tables, each of a power of two of rows, in which a hash is the number of its row.
#[derive(Clone, Default)]
pub struct Network {
    inputs: Array<[i8; UNITS]>,
    outputs: Array<[i8; UNITS]>,
}

impl Network {
    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self { inputs: pack.array(INPUT_ROWS)?, outputs: pack.array(OUTPUT_ROWS)? })
    }

    pub fn hidden(&self, window: &Window) -> Units {
        activate(window, &self.inputs)
    }

    /// The output weights of a spelling with these subjects.
    pub fn weights(&self, subjects: impl Iterator<Item = u32>) -> Units {
        sum_rows(subjects, &self.outputs)
    }
}

/// What some output weights make of the hidden layer, in nats.
#[inline]
pub fn score(hidden: &Units, weights: &Units) -> f32 {
    let sum: i32 = hidden.iter().zip(weights).map(|(&unit, &weight)| i32::from(unit) * i32::from(weight)).sum();
    sum as f32 / (STEPS * STEPS)
}

#[multiversion(targets("x86_64+avx2"))]
fn activate(window: &Window, rows: &[[i8; UNITS]]) -> Units {
    sum_rows(inputs(window).into_iter(), rows).map(|sum| sum.max(0))
}

#[inline(always)]
fn sum_rows(hashes: impl Iterator<Item = u32>, rows: &[[i8; UNITS]]) -> Units {
    let mut sums = [0; UNITS];
    for weights in hashes.filter_map(|hash| rows.get(row(hash, rows.len()))) {
        sums.iter_mut().zip(weights).for_each(|(sum, &weight)| *sum += i16::from(weight));
    }
    sums
}

#[inline]
pub fn row(hash: u32, rows: usize) -> usize {
    (hash.wrapping_mul(0x9e37_79b9) >> 12) as usize & rows.wrapping_sub(1)
}

/// The hashed facts about a window. Stored weights depend on their order.
#[inline(always)]
pub fn inputs(window: &Window) -> [u32; INPUTS] {
    let ([b1, b2, b3], [a1, a2, a3]) = (window.before, window.after);
    let (class, coarse) = (|it: Entry| u32::from(it.class.0), |it: Entry| u32::from(it.class.coarse()));
    let word = |it: Entry| if it.cost() < RAREST_NEIGHBOUR { it.key } else { 0 };
    let mut facts = [
        word(b1),
        word(a1),
        class(b1),
        class(a1),
        coarse(b1),
        coarse(a1),
        kind(b2),
        kind(a2),
        coarse(b2),
        coarse(a2),
        kind(b3),
        kind(a3),
        coarse(b3),
        coarse(a3),
        window.mood as u32,
        window.casing as u32,
        class(window.verb_before),
        word(window.verb_before),
        window.verb_distance,
        window.first_verb.0.into(),
        window.verb_after.0.into(),
        u32::from(window.verb_after.is_finite_verb()),
        window.opener.key,
        word(window.opener.before[0]),
        word(window.opener.before[1]),
        window.length << 1 | u32::from(window.follows_name),
    ];
    for (number, fact) in (1u32..).zip(&mut facts) {
        *fact = (*fact ^ number.wrapping_mul(0x632b_e5ab)).wrapping_mul(0x85eb_ca6b).rotate_left(15);
    }
    facts
}
