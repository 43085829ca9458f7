//! Trains the network that chooses among the spellings of a group: AdaGrad on top of their frequencies, with dropout.

use fastrand::Rng;
use smallvec::SmallVec;
use tamiz_pack::PackWriter;

use super::accents::Example;
use crate::model::context::{self, PerSpelling};
use crate::model::network::{INPUT_ROWS, INPUTS, OUTPUT_ROWS, STEPS, UNITS, row};
use crate::model::words::WordList;

const INPUT_ROW_COUNT: usize = 1 << 13;
const OUTPUT_ROW_COUNT: usize = 1 << 11;
const EPOCHS: usize = 8;
const RATE: f32 = 0.07;
/// The share of inputs that each example hides.
const DROPOUT: f32 = 0.2;
/// What a row's sum of squared gradients starts from.
const DAMPING: f32 = 0.3;
/// Examples with a smaller error teach nothing.
const LEAST_ERROR: f32 = 0.002;

type Units = [f32; UNITS];

#[derive(Clone)]
struct Row {
    weights: Units,
    squares: f32,
}

impl Row {
    fn descend(&mut self, gradient: &Units, rate: f32) {
        self.squares += dot(gradient, gradient) / UNITS as f32;
        let step = rate / self.squares.sqrt();
        let most = f32::from(i8::MAX) / STEPS;
        for (weight, slope) in self.weights.iter_mut().zip(gradient) {
            *weight = (*weight - step * slope).clamp(-most, most);
        }
    }
}

struct Network {
    inputs: Vec<Row>,
    outputs: Vec<Row>,
}

/// Adds the sections of a trained network.
pub fn fit(examples: &mut [Example], words: &WordList, rng: &mut Rng, writer: &mut PackWriter) {
    let mut rows = |count, spread: f32| -> Vec<Row> {
        let new_row = |_| Row { weights: std::array::from_fn(|_| spread * (rng.f32() - 0.5)), squares: DAMPING };
        (0..count).map(new_row).collect()
    };
    let mut network = Network { inputs: rows(INPUT_ROW_COUNT, 0.1), outputs: rows(OUTPUT_ROW_COUNT, 0.05) };
    for epoch in 0..EPOCHS {
        rng.shuffle(examples);
        let rate = RATE * (1.0 - epoch as f32 / EPOCHS as f32);
        examples.iter().for_each(|example| network.learn(example, rate, words, rng));
    }
    let stored =
        |rows: &[Row]| -> Vec<_> { rows.iter().map(|row| row.weights.map(|it| (it * STEPS).round() as i8)).collect() };
    writer.array(INPUT_ROWS, &stored(&network.inputs));
    writer.array(OUTPUT_ROWS, &stored(&network.outputs));
}

impl Network {
    fn learn(&mut self, example: &Example, rate: f32, words: &WordList, rng: &mut Rng) {
        let shown = example.inputs.iter().filter(|_| rng.f32() >= DROPOUT);
        let shown: SmallVec<[usize; INPUTS]> = shown.map(|&input| row(input, self.inputs.len())).collect();
        let mut sums = [0.0; UNITS];
        shown.iter().for_each(|&at| add(&mut sums, &self.inputs[at].weights, 1.0 / (1.0 - DROPOUT)));
        let hidden = sums.map(|sum| sum.max(0.0));

        let outputs = self.outputs.len();
        let rows_of = |id| {
            let subjects = context::subjects(words, example.group, id);
            subjects.for_network(!example.is_borrowed).map(move |subject| row(subject, outputs))
        };
        let score =
            |id| rows_of(id).map(|at| dot(&self.outputs[at].weights, &hidden)).sum::<f32>() - words.entry(id).cost();
        let mut scores: PerSpelling = words.members(example.group).map(score).collect();
        context::log_softmax(&mut scores);
        if 1.0 - scores[(example.right - example.group) as usize].exp() < LEAST_ERROR {
            return;
        }
        let mut slopes = [0.0; UNITS];
        for (id, score) in words.members(example.group).zip(scores) {
            let error = (score.exp() - f32::from(id == example.right)) * example.weight;
            for at in rows_of(id) {
                add(&mut slopes, &self.outputs[at].weights, error);
                self.outputs[at].descend(&hidden.map(|unit| unit * error), rate);
            }
        }
        let slopes = std::array::from_fn(|unit| if hidden[unit] > 0.0 { slopes[unit] } else { 0.0 });
        shown.iter().for_each(|&at| self.inputs[at].descend(&slopes, rate));
    }
}

fn add(sums: &mut Units, more: &Units, scale: f32) {
    sums.iter_mut().zip(more).for_each(|(sum, more)| *sum += scale * more);
}

fn dot(a: &Units, b: &Units) -> f32 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
