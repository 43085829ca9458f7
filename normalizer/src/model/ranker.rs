//! The ranker: a linear score plus one small hidden layer. Leaving the word alone scores 0.

use std::path::Path;

use tamiz_pack::{Array, Pack};
use tamiz_source::{Error, Result, read_text, rows};

use super::features::{Feature, Sink};

/// The linear score, and then the hidden units.
pub const LANES: usize = 24;
/// The name of the row that weighs the hidden units. It is stored first, and the features' rows follow.
pub const OUTPUT: &str = "Output";

pub type Lanes = [f32; LANES];

/// The linear weights of a language that has no trained ones, and the start of training. They favour leaving a word
/// alone: only a sure accent, a stretched word, a chat spelling or a light slip in a long word is mended.
const CAUTIOUS: [(Feature, f32); 20] = [
    (Feature::Bias, -1.0),
    (Feature::Known, -6.0),
    (Feature::Derived, -4.0),
    (Feature::Foreign, -3.0),
    (Feature::Length, 2.5),
    (Feature::MayStand, -6.0),
    (Feature::OnlyMarks, 4.5),
    (Feature::FromChat, 12.0),
    (Feature::ChatRank, -2.0),
    (Feature::Unstretched, 4.5),
    (Feature::Laughter, 3.0),
    (Feature::Edits, -1.0),
    (Feature::Behind, -3.0),
    (Feature::Ahead, 1.5),
    (Feature::StrayMarks, -2.0),
    (Feature::Split, -3.0),
    (Feature::CapitalAtStart, -2.5),
    (Feature::CapitalInside, -8.0),
    (Feature::Acronym, -8.0),
    (Feature::FitGain, 2.0),
];

/// The rows of a ranker that has learned nothing.
pub fn cautious() -> Vec<Lanes> {
    let mut rows = vec![[0.0; LANES]; 1 + Feature::NAMES.len()];
    CAUTIOUS.iter().for_each(|&(feature, weight)| rows[1 + feature as usize][0] = weight);
    rows
}

/// Reads rows of a name and its weights.
pub fn read_rows(path: &Path) -> Result<Vec<Lanes>> {
    let mut weights = vec![[0.0; LANES]; 1 + Feature::NAMES.len()];
    for (number, line) in rows(&read_text(path)?) {
        let fault = |cause: String| Error::new(cause).in_file(path).at_line(number);
        let (name, values) = line.split_once('\t').unwrap_or((line, ""));
        let row = [OUTPUT].iter().chain(Feature::NAMES).position(|&other| other == name);
        let row = row.ok_or_else(|| fault(format!("`{name}` is not a feature")))?;
        let values = values.split('\t').map(|value| value.parse().ok().filter(|value: &f32| value.is_finite()));
        let values = values.collect::<Option<Vec<_>>>().and_then(|values| values.try_into().ok());
        weights[row] = values.ok_or_else(|| fault(format!("expected {LANES} numbers")))?;
    }
    Ok(weights)
}

#[derive(Clone)]
pub struct Ranker(Array<Lanes>);

impl Ranker {
    pub fn open(pack: &Pack, name: &str) -> Result<Self> {
        pack.array(name).map(Self)
    }

    /// Goes on from the sums of earlier features.
    #[inline]
    pub fn tally(&self, sums: Lanes) -> Tally<'_> {
        Tally { rows: &self.0, sums }
    }
}

/// The weighted sums of some features.
#[derive(Clone, Copy)]
pub struct Tally<'a> {
    pub rows: &'a [Lanes],
    pub sums: Lanes,
}

impl Tally<'_> {
    #[inline]
    pub fn plus(mut self, sums: &Lanes) -> Self {
        self.sums.iter_mut().zip(sums).for_each(|(sum, more)| *sum += more);
        self
    }

    #[inline]
    pub fn score(&self) -> f32 {
        let output = self.rows.first().unwrap_or(&[0.0; LANES]);
        let hidden: Lanes = std::array::from_fn(|lane| self.sums[lane].max(0.0) * output[lane]);
        self.sums[0] + hidden[1..].iter().sum::<f32>()
    }
}

impl Sink for Tally<'_> {
    #[inline]
    fn add(&mut self, feature: Feature, value: f32) {
        if let Some(row) = self.rows.get(1 + feature as usize) {
            self.sums.iter_mut().zip(row).for_each(|(sum, weight)| *sum += weight * value);
        }
    }
}
