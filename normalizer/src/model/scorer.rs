//! A linear score plus one small hidden layer, over the features of a candidate. The error model is one of these, and
//! the ranker of suggestions another.

use std::path::Path;

use multiversion::multiversion;
use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_source::{Error, Result, read_text, rows};

use super::features::{Feature, Features};

/// The linear score, and then the hidden units.
pub type Lanes<const N: usize> = [f32; N];
pub const ERROR_LANES: usize = 32;
pub const SUGGESTION_LANES: usize = 24;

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

/// Rows that files of format 1 have, and that nothing reads.
const RETIRED: [&str; 3] = ["FitGainSign", "LinkBefore", "LinkAfter"];

/// The rows of a scorer that has learned nothing.
pub fn cautious<const N: usize>() -> Vec<Lanes<N>> {
    let mut rows = vec![[0.0; N]; Feature::NAMES.len()];
    CAUTIOUS.iter().for_each(|&(feature, weight)| rows[feature as usize][0] = weight);
    rows
}

/// Reads rows of a name and its weights.
pub fn read_rows<const N: usize>(path: &Path) -> Result<Vec<Lanes<N>>> {
    let mut weights = vec![[0.0; N]; Feature::NAMES.len()];
    for (number, line) in rows(&read_text(path)?) {
        let fault = |cause: String| Error::new(cause).in_file(path).at_line(number);
        let (name, values) = line.split_once('\t').unwrap_or((line, ""));
        if RETIRED.contains(&name) {
            continue;
        }
        let row = Feature::NAMES.iter().position(|&other| other == name);
        let row = row.ok_or_else(|| fault(format!("`{name}` is not a feature")))?;
        let values = values.split('\t').map(|value| value.parse().ok().filter(|value: &f32| value.is_finite()));
        let values = values.collect::<Option<Vec<_>>>().and_then(|values| values.try_into().ok());
        weights[row] = values.ok_or_else(|| fault(format!("expected {N} numbers")))?;
    }
    Ok(weights)
}

/// A row of weights for each feature.
#[derive(Clone)]
pub struct Scorer<const N: usize>(Array<Lanes<N>>);

impl<const N: usize> Scorer<N> {
    pub fn open(pack: &Pack, name: &str) -> Result<Self> {
        pack.array(name).map(Self)
    }

    pub fn of(rows: &[Lanes<N>]) -> Result<Self> {
        let mut writer = PackWriter::default();
        writer.array("rows", rows);
        Self::open(&writer.finish(), "rows")
    }

    #[inline]
    pub fn sums(&self) -> Sums<'_, N> {
        Sums::new(&self.0)
    }
}

/// The weighted sums of some features.
#[derive(Clone, Copy)]
pub struct Sums<'a, const N: usize> {
    rows: &'a [Lanes<N>],
    pub lanes: Lanes<N>,
}

impl<'a, const N: usize> Sums<'a, N> {
    pub fn new(rows: &'a [Lanes<N>]) -> Self {
        Self { rows, lanes: [0.0; N] }
    }

    #[inline]
    pub fn plus(self, features: &Features) -> Self {
        Self { lanes: add_rows(self.lanes, self.rows, features), ..self }
    }

    /// The logarithm of the odds of the candidate, out of context.
    #[inline]
    pub fn score(&self) -> f32 {
        self.lanes[0] + self.output(Feature::Output)
    }

    /// An output row's first weight, plus what the rest of it makes of the hidden units.
    #[inline]
    pub fn output(&self, row: Feature) -> f32 {
        let Some(weights) = self.rows.get(row as usize) else { return 0.0 };
        let mut products: Lanes<N> = std::array::from_fn(|lane| self.lanes[lane].max(0.0) * weights[lane]);
        products[0] = if row == Feature::Output { 0.0 } else { weights[0] };
        // Eight running sums fit a vector, and their order is fixed.
        let add = |sums: [f32; 8], next: &[f32; 8]| std::array::from_fn(|lane| sums[lane] + next[lane]);
        products.as_chunks().0.iter().fold([0.0; 8], add).iter().sum()
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn add_rows<const N: usize>(mut lanes: Lanes<N>, rows: &[Lanes<N>], features: &Features) -> Lanes<N> {
    for &(feature, value) in &features.0 {
        let Some(row) = rows.get(feature as usize) else { continue };
        for lane in 0..N {
            lanes[lane] += row[lane] * value;
        }
    }
    lanes
}

/// Turns scores into the logarithms of probabilities.
pub fn log_softmax(scores: &mut [f32]) {
    let best = scores.iter().copied().fold(f32::NEG_INFINITY, f32::max);
    let total = best + scores.iter().map(|score| (score - best).exp()).sum::<f32>().ln();
    scores.iter_mut().for_each(|score| *score -= total);
}
