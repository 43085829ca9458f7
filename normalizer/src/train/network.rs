//! Trains the window network, in floats, and rounds it to the integers that are stored.
//!
//! Each example has two lessons. The right phrase must beat each of its rivals, which is the choice that matters. And it
//! must beat the right phrases of the other examples in its batch, which teaches where any word fits.

use fastrand::Rng;
use multiversion::multiversion;
use ndarray::linalg::general_mat_mul;
use ndarray::{Array2, ArrayView2};
use tamiz_pack::PackWriter;

use super::adam::Adam;
use crate::model::network::{self, EMBEDDING, HIDDEN, OUTPUT, Settings, WIDTH};
use crate::model::term::{NO_ROW, Phrase, Row};
use crate::model::window::{INPUTS, Window};

const BATCH: usize = 128;
const LAYER_RATE: f32 = 0.001;
const TABLE_RATE: f32 = 0.08;
/// What a row's sum of squared gradients starts from. It damps the first steps of rare words.
const DAMPING: f32 = 0.3;
/// What the second lesson counts for.
const BATCH_LESSON: f32 = 0.2;
/// The share of neighbours that are shown without their own row, so that classes learn to stand in for rare words.
const DROPOUT: f32 = 0.1;
/// No weight of a table is larger, so that a byte holds each finely enough.
const LARGEST: f32 = 2.5;
/// A rival with a smaller error teaches nothing.
const LEAST_ERROR: f32 = 0.003;

pub struct Target {
    pub phrase: Phrase,
    /// The logarithm of how often it is an example, by its cost.
    pub prior: f32,
    /// Whether it has an accent that the standard no longer asks for.
    pub is_optional: bool,
}

pub struct Example<'a> {
    pub window: Window,
    pub right: Target,
    pub rivals: &'a [Target],
    /// How much rarer the right phrase is in the corpora than its cost says, in nats.
    pub surplus: f32,
    /// Whether its text can be trusted to have the optional accents.
    pub writes_optional: bool,
}

/// An embedding table, trained with AdaGrad row by row.
struct Table<const N: usize> {
    rows: Vec<[f32; N]>,
    squares: Vec<f32>,
}

impl<const N: usize> Table<N> {
    fn new(rows: usize, spread: f32, rng: &mut Rng) -> Self {
        let mut rows: Vec<_> = (0..rows).map(|_| std::array::from_fn(|_| spread * (rng.f32() - 0.5))).collect();
        rows[usize::from(NO_ROW)] = [0.0; N];
        Self { squares: vec![DAMPING; rows.len()], rows }
    }

    #[inline(always)]
    fn sum(&self, rows: &[Row]) -> [f32; N] {
        let mut sums = [0.0; N];
        rows.iter().for_each(|&row| add(&mut sums, &self.rows[usize::from(row)], 1.0));
        sums
    }

    #[inline(always)]
    fn descend(&mut self, rows: &[Row], gradient: &[f32; N], rate: f32) {
        let square = dot(gradient, gradient) / N as f32;
        for row in rows.iter().filter(|&&row| row != NO_ROW).map(|&row| usize::from(row)) {
            self.squares[row] += square;
            let step = rate / self.squares[row].sqrt();
            for (weight, slope) in self.rows[row].iter_mut().zip(gradient) {
                *weight = (*weight - step * slope).clamp(-LARGEST, LARGEST);
            }
        }
    }

    /// Its weights, with zeros in the rows that never learned.
    fn learned(&self) -> Vec<f32> {
        let row = |(row, &squares): (&[f32; N], _)| if squares > DAMPING { *row } else { [0.0; N] };
        self.rows.iter().zip(&self.squares).flat_map(row).collect()
    }
}

impl Table<OUTPUT> {
    #[inline(always)]
    fn vector(&self, phrase: &Phrase) -> [f32; OUTPUT] {
        let mut vector = self.sum(&phrase.first.rows());
        if phrase.first != phrase.last {
            vector[OUTPUT / 2..].copy_from_slice(&self.sum(&phrase.last.rows())[OUTPUT / 2..]);
            add(&mut vector, &self.rows[usize::from(phrase.row)], 1.0);
        }
        vector
    }

    #[inline(always)]
    fn descend_phrase(&mut self, phrase: &Phrase, gradient: &[f32; OUTPUT], rate: f32) {
        if phrase.first == phrase.last {
            return self.descend(&phrase.first.rows(), gradient, rate);
        }
        for (half, term) in [phrase.first, phrase.last].into_iter().enumerate() {
            let own = std::array::from_fn(|at| if at / (OUTPUT / 2) == half { gradient[at] } else { 0.0 });
            self.descend(&term.rows(), &own, rate);
        }
        self.descend(&[phrase.row], gradient, rate);
    }
}

/// A dense layer, with a row for each unit.
struct Layer {
    weights: Array2<f32>,
    adam: Adam,
}

impl Layer {
    fn new(units: usize, inputs: usize, rng: &mut Rng) -> Self {
        let weights =
            Array2::from_shape_simple_fn((units, inputs), || (rng.f32() - 0.5) * (12.0 / inputs as f32).sqrt());
        Self { weights, adam: Adam::new(units * inputs) }
    }

    /// Learns from the slopes of its outputs, and returns those of its inputs.
    fn descend(&mut self, inputs: &Array2<f32>, slopes: &Array2<f32>, rate: f32) -> Array2<f32> {
        let (before, gradient) = (product(slopes.view(), self.weights.view()), product(slopes.t(), inputs.view()));
        self.adam.step(self.weights.as_slice_mut().unwrap_or_default(), gradient.as_slice().unwrap_or_default(), rate);
        before
    }
}

pub struct Learner {
    inputs: Table<EMBEDDING>,
    hidden: Layer,
    output: Layer,
    phrases: Table<OUTPUT>,
}

impl Learner {
    pub fn new(rows: usize, rng: &mut Rng) -> Self {
        let (hidden, output) = (Layer::new(HIDDEN, WIDTH, rng), Layer::new(OUTPUT, HIDDEN, rng));
        Self { inputs: Table::new(rows, 0.2, rng), hidden, output, phrases: Table::new(rows, 0.05, rng) }
    }

    /// Shows it some examples. The rates fall with `progress`, from 0 to 1.
    pub fn learn(&mut self, examples: &mut [Example], progress: f32, rng: &mut Rng) {
        rng.shuffle(examples);
        for example in examples.iter_mut() {
            example.window.0[..INPUTS - 1].iter_mut().filter(|_| rng.f32() < DROPOUT).for_each(|rows| rows[0] = NO_ROW);
        }
        examples.chunks(BATCH).for_each(|batch| step(self, batch, 1.02 - progress));
    }

    /// Adds the network's sections.
    pub fn write(&self, writer: &mut PackWriter) {
        let [hidden, output] = [&self.hidden, &self.output].map(|layer| layer.weights.iter().copied().collect());
        let tables = [
            (network::INPUT_TABLE, self.inputs.learned()),
            (network::HIDDEN_LAYER, hidden),
            (network::OUTPUT_LAYER, output),
            (network::PHRASE_TABLE, self.phrases.learned()),
        ];
        let mut settings = Settings { step: 1.0 };
        for (name, weights) in tables {
            let step = weights.iter().fold(f32::EPSILON, |most, weight| most.max(weight.abs())) / f32::from(i8::MAX);
            writer.array(name, &weights.iter().map(|weight| (weight / step).round() as i8).collect::<Vec<_>>());
            settings.step *= step;
        }
        writer.settings(network::SETTINGS, &settings);
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn step(learner: &mut Learner, batch: &[Example], pace: f32) {
    let Learner { inputs: input_table, hidden: hidden_layer, output: output_layer, phrases } = learner;
    let (mut inputs, mut rights) = (Array2::zeros((batch.len(), WIDTH)), Array2::zeros((batch.len(), OUTPUT)));
    for (input, rows) in chunks(&mut inputs).iter_mut().zip(batch.iter().flat_map(|example| &example.window.0)) {
        *input = input_table.sum(rows);
    }
    for (right, example) in chunks(&mut rights).iter_mut().zip(batch) {
        *right = phrases.vector(&example.right.phrase);
    }
    let hidden = product(inputs.view(), hidden_layer.weights.t()).mapv_into(|sum| sum.max(0.0));
    let mut contexts = product(hidden.view(), output_layer.weights.t());

    let errors = batch_errors(product(contexts.view(), rights.t()), batch);
    let (mut slopes, mut right_slopes) = (product(errors.view(), rights.view()), product(errors.t(), contexts.view()));
    let vectors = chunks(&mut contexts).iter().zip(chunks(&mut rights));
    let gradients = chunks(&mut slopes).iter_mut().zip(chunks(&mut right_slopes));
    for (example, ((context, right), (slope, right_slope))) in batch.iter().zip(vectors.zip(gradients)) {
        let score = dot(context, right) + example.right.prior;
        for rival in example.rivals.iter().filter(|rival| example.writes_optional || !rival.is_optional) {
            let vector = phrases.vector(&rival.phrase);
            let error = 1.0 / (1.0 + (score - dot(context, &vector) - rival.prior).exp());
            if error > LEAST_ERROR {
                add(slope, &vector, error);
                add(slope, right, -error);
                add(right_slope, context, -error);
                phrases.descend_phrase(&rival.phrase, &context.map(|unit| unit * error), TABLE_RATE * pace);
            }
        }
        phrases.descend_phrase(&example.right.phrase, right_slope, TABLE_RATE * pace);
    }

    let mut slopes = output_layer.descend(&hidden, &slopes, LAYER_RATE * pace);
    slopes.zip_mut_with(&hidden, |slope, &unit| *slope = if unit > 0.0 { *slope } else { 0.0 });
    let mut slopes = hidden_layer.descend(&inputs, &slopes, LAYER_RATE * pace);
    for (slope, rows) in chunks(&mut slopes).iter().zip(batch.iter().flat_map(|example| &example.window.0)) {
        input_table.descend(rows, slope, TABLE_RATE * pace);
    }
}

/// From the fit of each right phrase in each context of a batch, to the slopes of the softmax over those phrases.
fn batch_errors(mut fits: Array2<f32>, batch: &[Example]) -> Array2<f32> {
    for (own, row) in fits.as_slice_mut().unwrap_or_default().chunks_mut(batch.len()).enumerate() {
        row.iter_mut().zip(batch).for_each(|(fit, other)| *fit += other.surplus);
        let best = row.iter().copied().fold(f32::MIN, f32::max);
        // The floor keeps the products out of the subnormal range, where arithmetic is slow.
        row.iter_mut().for_each(|fit| *fit = (*fit - best).max(-25.0).exp());
        let total: f32 = row.iter().sum();
        row.iter_mut().for_each(|share| *share *= BATCH_LESSON / total);
        row[own] -= BATCH_LESSON;
    }
    fits
}

fn product(a: ArrayView2<f32>, b: ArrayView2<f32>) -> Array2<f32> {
    let mut product = Array2::zeros((a.nrows(), b.ncols()));
    general_mat_mul(1.0, &a, &b, 0.0, &mut product);
    product
}

fn chunks<const N: usize>(matrix: &mut Array2<f32>) -> &mut [[f32; N]] {
    matrix.as_slice_mut().unwrap_or_default().as_chunks_mut().0
}

#[inline(always)]
fn add<const N: usize>(sums: &mut [f32; N], more: &[f32; N], scale: f32) {
    sums.iter_mut().zip(more).for_each(|(sum, more)| *sum += scale * more);
}

#[inline(always)]
fn dot<const N: usize>(a: &[f32; N], b: &[f32; N]) -> f32 {
    let mut sums = [0.0; 8];
    for (a, b) in a.as_chunks::<8>().0.iter().zip(b.as_chunks::<8>().0) {
        (0..8).for_each(|lane| sums[lane] += a[lane] * b[lane]);
    }
    sums.iter().sum()
}
