//! The window network. It turns what surrounds a place into a vector, and a phrase fits there by the dot product of
//! that with its own. All of it is in integers, so every processor gives the same answer.

use multiversion::multiversion;
use serde::{Deserialize, Serialize};
use tamiz_pack::{Array, Pack};
use tamiz_source::Result;

use super::products::multiply;
use super::term::{Phrase, Row};
use super::window::{INPUTS, Window};

pub const SETTINGS: &str = "context.network";
pub const INPUT_TABLE: &str = "context.network.inputs";
pub const HIDDEN_LAYER: &str = "context.network.hidden";
pub const OUTPUT_LAYER: &str = "context.network.output";
pub const PHRASE_TABLE: &str = "context.network.phrases";

/// The width of an input.
pub const EMBEDDING: usize = 48;
pub const WIDTH: usize = INPUTS * EMBEDDING;
pub const HIDDEN: usize = 128;
/// The first half meets a phrase's first word, and the second half its last.
pub const OUTPUT: usize = 64;
/// The bits that are dropped from the sums of the hidden layer, so that they fit in sixteen.
const HIDDEN_SHIFT: u32 = 6;

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct Settings {
    /// The product of the four tables' steps.
    pub step: f32,
}

/// What the network makes of a window.
pub struct Context([i32; OUTPUT]);

/// It has no biases: each window has a row for every fact, which serves as one.
#[derive(Clone, Default)]
pub struct Network {
    settings: Settings,
    inputs: Array<[i8; EMBEDDING]>,
    hidden: Array<[i8; WIDTH]>,
    output: Array<[i8; HIDDEN]>,
    phrases: Array<[i8; OUTPUT]>,
}

impl Network {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(SETTINGS) {
            return Ok(Self::default());
        }
        Ok(Self {
            settings: pack.settings(SETTINGS)?,
            inputs: pack.array(INPUT_TABLE)?,
            hidden: pack.array(HIDDEN_LAYER)?,
            output: pack.array(OUTPUT_LAYER)?,
            phrases: pack.array(PHRASE_TABLE)?,
        })
    }

    pub fn read(&self, window: &Window) -> Context {
        let (mut hidden, mut output) = ([0; HIDDEN], [0; OUTPUT]);
        multiply(&self.hidden, &embed(window, &self.inputs), &mut hidden);
        let hidden = hidden.map(|sum| (sum >> HIDDEN_SHIFT).clamp(0, i16::MAX.into()) as i16);
        multiply(&self.output, &hidden, &mut output);
        Context(output)
    }

    /// The logarithm of how much likelier a phrase is in a context than its cost says, but for a constant.
    pub fn fit(&self, context: &Context, phrase: &Phrase) -> f32 {
        (dot(context, phrase, &self.phrases) << HIDDEN_SHIFT) as f32 * self.settings.step
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn embed(window: &Window, table: &[[i8; EMBEDDING]]) -> [i16; WIDTH] {
    let mut inputs = [0; WIDTH];
    for (input, rows) in inputs.as_chunks_mut().0.iter_mut().zip(&window.0) {
        *input = sum_rows(rows, table);
    }
    inputs
}

#[multiversion(targets("x86_64+avx2"))]
fn dot(context: &Context, phrase: &Phrase, table: &[[i8; OUTPUT]]) -> i64 {
    let mut vector = sum_rows(&phrase.first.rows(), table);
    if phrase.first != phrase.last {
        vector[OUTPUT / 2..].copy_from_slice(&sum_rows(&phrase.last.rows(), table)[OUTPUT / 2..]);
        vector.iter_mut().zip(sum_rows(&[phrase.row], table)).for_each(|(sum, own)| *sum += own);
    }
    context.0.iter().zip(vector).map(|(&unit, weight)| i64::from(unit) * i64::from(weight)).sum()
}

#[inline(always)]
fn sum_rows<const N: usize>(rows: &[Row], table: &[[i8; N]]) -> [i16; N] {
    let mut sums = [0; N];
    for weights in rows.iter().filter_map(|&row| table.get(usize::from(row))) {
        for at in 0..N {
            sums[at] += i16::from(weights[at]);
        }
    }
    sums
}
