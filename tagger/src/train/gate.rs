//! Teaches the gate to foresee the large model: AdaGrad on the likelihood of that model's choice.

use crate::Worker;
use crate::features::GATE_FEATURES;
use crate::gate::place;
use crate::weights::quantized;

const EPOCHS: usize = 4;
const LEARNING_RATE: f32 = 0.1;
const DAMPING: f32 = 0.1;
/// The large model counts as sure from this probability on.
const SURE: f32 = 0.8;
const MOST_WEIGHTS: usize = 1 << 18;

/// For each ambiguous word, its features and its target: 1 if the first candidate is sure, 0 if the second is.
#[derive(Default)]
pub(super) struct Lessons(Vec<([u32; GATE_FEATURES], f32)>);

impl Lessons {
    /// Adds the words of the sentence that a worker with no gate has just solved.
    pub fn add(&mut self, worker: &Worker) {
        let target = |shares: Vec<f32>| match shares[..] {
            [first, ..] if first >= SURE => 1.0,
            [_, second, ..] if second >= SURE => 0.0,
            _ => 0.5,
        };
        self.0.extend(worker.gate_examples().map(|(features, shares)| (features, target(shares))));
    }

    pub fn into_weights(mut self) -> Vec<i8> {
        let size = (4 * self.0.len()).next_power_of_two().min(MOST_WEIGHTS);
        let (mut weights, mut squares) = (vec![0.0; size], vec![DAMPING; size]);
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..EPOCHS {
            random.shuffle(&mut self.0);
            for (features, target) in &self.0 {
                let places = features.map(|feature| place(feature, size));
                let logit: f32 = places.iter().map(|&at| weights[at]).sum();
                let gradient = target - 1.0 / (1.0 + (-logit).exp());
                for at in places {
                    squares[at] += gradient * gradient;
                    weights[at] += LEARNING_RATE * gradient / f32::sqrt(squares[at]);
                }
            }
        }
        quantized(&weights)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gate::{Gate, verdict};

    #[test]
    fn it_settles_only_the_words_that_always_went_one_way() {
        let features = |word: u32| std::array::from_fn(|at| (word * 100 + at as u32) << 12);
        let lesson = |turn: u32| {
            let disputed = if turn.is_multiple_of(10) { 0.0 } else { 1.0 };
            [(features(0), 1.0), (features(1), 0.0), (features(2), disputed), (features(3), 0.5)]
        };
        let mut writer = tamiz_pack::PackWriter::default();
        writer.array("gate", &Lessons((0..500).flat_map(lesson).collect()).into_weights());
        let gate = Gate(writer.finish().array("gate").unwrap());
        let verdicts = [0, 1, 2, 3, 4].map(|word| verdict(gate.logit(&features(word))));
        assert_eq!(verdicts, [Some(0), Some(1), None, None, None]);
        assert_eq!(verdict(Gate::default().logit(&features(0))), None);
    }
}
