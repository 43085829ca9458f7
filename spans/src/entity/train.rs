//! Trains the entity model: logistic regression by AdaGrad, on the questions that the gold names lead to.

use foldhash::HashMap;
use tamiz_pack::Pack;
use tamiz_source::Result;

use super::features::Feature;
use super::weights::{self, Row};
use super::{CLASSES, Judge, Question, Recognizer, Scratch, Walk};
use crate::{Input, Span};

const EPOCHS: usize = 20;
const LEARNING_RATE: f32 = 0.08;
/// How often a lesson is shown without the words of the name, and how often any one feature is left out.
const NAME_DROPOUT: f32 = 0.3;
const FEATURE_DROPOUT: f32 = 0.25;
/// The most rows kept. The pack's table has twice as many slots, of 8 bytes each.
const ROWS: usize = 65_535;
/// Integer steps to one nat.
const SCALE: f32 = 40.0;

/// A sentence with its names.
pub struct Example<'a> {
    /// The tokens.
    pub tokens: Vec<Input<'a>>,
    /// Its names. One whose kind is no class of entity teaches only where names start and end.
    pub names: Vec<Span>,
}

/// Gives the contents of a language's `entities.bin`, using the gazetteer in its pack. The same examples always give
/// the same bytes.
pub fn train(pack: &Pack, examples: &[Example]) -> Result<Vec<u8>> {
    let recognizer = Recognizer::open(pack)?;
    let (mut course, mut scratch) = (Course::default(), Scratch::default());
    for Example { tokens, names } in examples {
        let mut teacher = Teacher { names, course: &mut course };
        Walk::new(&recognizer.gazetteer, tokens, &mut scratch).find(0..tokens.len(), &mut teacher, &mut Vec::new());
    }
    // The second fit lets the rows that are kept make up for those that are not.
    let kept = course.strongest(&course.fit(&vec![true; course.features.len()]));
    let quantized = |weight: f32| (weight * SCALE).round() as i8;
    let rows = course.features.iter().zip(course.fit(&kept));
    let mut rows: Vec<_> = rows.map(|(feature, row)| Row { feature: feature.0, weights: row.map(quantized) }).collect();
    rows.retain(|row| row.weights != [0; 4]);
    rows.sort_unstable_by_key(|row| row.feature);
    Ok(weights::file(&rows))
}

/// Answers from the gold names, and writes each question down.
struct Teacher<'a> {
    names: &'a [Span],
    course: &'a mut Course,
}

impl Judge for Teacher<'_> {
    fn answer(&mut self, question: &Question, features: &[Feature]) -> usize {
        let starting = |at: usize| self.names.iter().find(|name| name.tokens.start == at);
        let answer = match question {
            Question::Starts(at) => Some(starting(*at).is_some().into()),
            Question::IsTitle(quoted) => starting(quoted.start).map(|name| (name.tokens == *quoted).into()),
            Question::Reaches(name, next) => starting(name.start).map(|name| name.tokens.contains(next).into()),
            Question::Class(name) => {
                starting(name.start).and_then(|name| CLASSES.iter().position(|&class| class == name.kind))
            }
        };
        if let Some(answer) = answer {
            self.course.add(features, question.answers(), answer);
        }
        answer.unwrap_or_default()
    }
}

struct Lesson {
    /// Positions in [`Course::features`].
    features: Vec<usize>,
    answers: usize,
    right: usize,
}

#[derive(Default)]
struct Course {
    lessons: Vec<Lesson>,
    features: Vec<Feature>,
    counts: Vec<u32>,
    positions: HashMap<Feature, usize>,
}

impl Course {
    fn add(&mut self, features: &[Feature], answers: usize, right: usize) {
        let mut position = |&feature: &Feature| {
            let position = *self.positions.entry(feature).or_insert(self.features.len());
            if position == self.features.len() {
                self.features.push(feature);
                self.counts.push(0);
            }
            self.counts[position] += 1;
            position
        };
        let features = features.iter().map(&mut position).collect();
        self.lessons.push(Lesson { features, answers, right });
    }

    fn fit(&self, is_used: &[bool]) -> Vec<[f32; 4]> {
        let mut random = fastrand::Rng::with_seed(1);
        let mut weights = vec![[0.0; 4]; self.features.len()];
        let mut squares = vec![0.1f32; self.features.len()];
        let (mut order, mut shown): (Vec<_>, Vec<usize>) = (self.lessons.iter().collect(), Vec::new());
        for _ in 0..EPOCHS {
            random.shuffle(&mut order);
            for lesson in &order {
                let hides_name = random.f32() < NAME_DROPOUT;
                shown.clear();
                shown.extend(lesson.features.iter().filter(|&&at| {
                    is_used[at] && !(hides_name && self.features[at].is_lexical()) && random.f32() >= FEATURE_DROPOUT
                }));
                let errors = lesson.errors(shown.iter().map(|&at| &weights[at]));
                let square: f32 = errors.iter().map(|error| error * error).sum();
                for &at in &shown {
                    squares[at] += square;
                    let step = LEARNING_RATE / squares[at].sqrt();
                    weights[at].iter_mut().zip(errors).for_each(|(weight, error)| *weight -= step * error);
                }
            }
        }
        weights
    }

    /// Marks the features that do the most work.
    fn strongest(&self, weights: &[[f32; 4]]) -> Vec<bool> {
        let work =
            |at: usize| weights[at].iter().map(|weight| weight.abs()).sum::<f32>() * (self.counts[at] as f32).sqrt();
        let mut order: Vec<usize> = (0..weights.len()).collect();
        order.sort_by(|&a, &b| work(b).total_cmp(&work(a)));
        let mut kept = vec![false; weights.len()];
        order.iter().take(ROWS).for_each(|&at| kept[at] = true);
        kept
    }
}

impl Lesson {
    /// For each answer, its probability under these rows less what it should be.
    fn errors<'a>(&self, rows: impl Iterator<Item = &'a [f32; 4]>) -> [f32; 4] {
        let scores = rows.fold([0.0f32; 4], |sum, row| std::array::from_fn(|answer| sum[answer] + row[answer]));
        let best = scores[..self.answers].iter().copied().fold(f32::MIN, f32::max);
        let odds: [f32; 4] = std::array::from_fn(|at| if at < self.answers { (scores[at] - best).exp() } else { 0.0 });
        let total: f32 = odds.iter().sum();
        std::array::from_fn(|answer| odds[answer] / total - f32::from(answer == self.right))
    }
}
