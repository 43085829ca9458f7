//! Trains the model that chooses among the spellings of a group: logistic regression on top of their frequencies.

use fastrand::Rng;
use foldhash::HashMap;
use smallvec::SmallVec;

use crate::model::context::{self, CUES, PerSpelling, WEIGHT_STEPS};
use crate::model::network::INPUTS;
use crate::model::words::{WordId, WordList};

const SLOTS: usize = 1 << 18;
const EPOCHS: usize = 6;
const RATE: f32 = 0.12;
/// The share of cues that each example hides, so that no one of them is leant on.
const DROPOUT: f32 = 0.2;
/// What AdaGrad's sum of squares starts from. It damps the first steps of rare cues.
const DAMPING: f32 = 0.5;
/// Examples with a smaller error teach nothing.
const LEAST_ERROR: f32 = 0.005;

pub struct Example {
    pub group: WordId,
    pub right: WordId,
    pub cues: [u32; CUES],
    pub inputs: [u32; INPUTS],
    pub weight: f32,
    /// Whether the text had another word of the same class here.
    pub is_borrowed: bool,
}

#[derive(Clone, Copy, Default)]
struct Weight {
    value: f32,
    /// The sum of the squares of its gradients.
    squares: f32,
    /// The sum of their sizes, which tells how much it has been needed.
    need: f32,
}

trait Weights {
    fn value(&self, key: u32) -> f32;
    fn weight(&mut self, key: u32) -> Option<&mut Weight>;
}

impl Weights for HashMap<u32, Weight> {
    fn value(&self, key: u32) -> f32 {
        self.get(&key).map_or(0.0, |weight| weight.value)
    }

    fn weight(&mut self, key: u32) -> Option<&mut Weight> {
        Some(self.entry(key).or_default())
    }
}

/// The weights that have a slot, with their fingerprints.
struct Slots(Vec<(u8, Weight)>);

impl Weights for Slots {
    fn value(&self, key: u32) -> f32 {
        let (at, fingerprint) = context::weight_place(key, self.0.len());
        if self.0[at].0 == fingerprint { self.0[at].1.value } else { 0.0 }
    }

    fn weight(&mut self, key: u32) -> Option<&mut Weight> {
        let (at, fingerprint) = context::weight_place(key, self.0.len());
        let (owner, weight) = &mut self.0[at];
        (*owner == fingerprint).then_some(weight)
    }
}

/// The slots of a trained model. A first pass with room for every weight shows which deserve one.
pub fn fit(examples: &mut [Example], words: &WordList, rng: &mut Rng) -> Vec<[u8; 2]> {
    let mut all = HashMap::<u32, Weight>::default();
    epoch(examples, &mut all, words, rng);
    let mut by_worth: Vec<(f32, u32)> = all.iter().map(|(&key, it)| (it.value.abs() * it.need, key)).collect();
    by_worth.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.cmp(&b.1)));

    let mut slots = Slots(vec![(0, Weight::default()); SLOTS]);
    for (at, fingerprint) in by_worth.into_iter().map(|(_, key)| context::weight_place(key, SLOTS)) {
        slots.0[at].0 = fingerprint;
    }
    (0..EPOCHS).for_each(|_| epoch(examples, &mut slots, words, rng));
    let stored = |(fingerprint, weight): (u8, Weight)| match (weight.value * WEIGHT_STEPS).round() as i8 {
        0 => [0, 0],
        steps => [fingerprint, steps.cast_unsigned()],
    };
    slots.0.into_iter().map(stored).collect()
}

fn epoch(examples: &mut [Example], weights: &mut impl Weights, words: &WordList, rng: &mut Rng) {
    rng.shuffle(examples);
    for example in &*examples {
        let cues: SmallVec<[u32; CUES]> = example.cues.into_iter().filter(|_| rng.f32() >= DROPOUT).collect();
        let keys = |id| {
            let subjects = context::subjects(words, example.group, id).for_cues(!example.is_borrowed);
            subjects.flat_map(|subject| cues.iter().map(move |&cue| context::weight_key(subject, cue)))
        };
        let score = |id| keys(id).map(|key| weights.value(key)).sum::<f32>() / (1.0 - DROPOUT) - words.entry(id).cost();
        let mut scores: PerSpelling = words.members(example.group).map(score).collect();
        context::log_softmax(&mut scores);
        for (id, score) in words.members(example.group).zip(scores) {
            let error = (score.exp() - f32::from(id == example.right)) * example.weight;
            for key in keys(id).take_while(|_| error.abs() > LEAST_ERROR) {
                let Some(weight) = weights.weight(key) else { continue };
                weight.squares += error * error;
                weight.need += error.abs();
                weight.value -= RATE * error / (weight.squares + DAMPING).sqrt();
            }
        }
    }
}
