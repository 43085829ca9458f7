//! Turns the model's probabilities into the share of words that turn out right.

use bytemuck::{Pod, Zeroable};

/// A point of the curve from probability to share.
#[derive(Debug, Clone, Copy, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Knot {
    probability: f32,
    share: f32,
}

/// Follows the straight lines from the origin through `knots` to certainty. No knots change nothing.
#[inline]
pub(crate) fn calibrated(probability: f32, knots: &[Knot]) -> f32 {
    let next = knots.iter().rposition(|knot| knot.probability <= probability).map_or(0, |at| at + 1);
    let from = next.checked_sub(1).map_or(Knot::zeroed(), |at| knots[at]);
    let to = knots.get(next).copied().unwrap_or(Knot { probability: 1.0, share: 1.0 });
    let along = (probability - from.probability) / (to.probability - from.probability).max(f32::EPSILON);
    from.share + along * (to.share - from.share)
}

/// The rising curve that fits some words, each given as its probability and whether it was right.
pub(crate) fn fit(outcomes: &[(f32, bool)]) -> Vec<Knot> {
    const BANDS: [f32; 10] = [0.0, 0.45, 0.6, 0.75, 0.85, 0.92, 0.96, 0.98, 0.99, 0.997];
    const FEWEST_WORDS: f64 = 50.0;
    // For each band: its words, the sum of their probabilities, and how many were right.
    let mut bands = [[0.0; 3]; BANDS.len()];
    for &(probability, is_right) in outcomes {
        let band = &mut bands[BANDS.iter().rposition(|&least| probability >= least).unwrap_or(0)];
        *band = [band[0] + 1.0, band[1] + f64::from(probability), band[2] + f64::from(is_right)];
    }
    let mut pooled: Vec<[f64; 3]> = Vec::new();
    for mut band in bands.into_iter().filter(|band| band[0] > 0.0) {
        while let Some(last) = pooled.pop_if(|last| last[0] < FEWEST_WORDS || last[2] / last[0] > band[2] / band[0]) {
            band = [0, 1, 2].map(|at| band[at] + last[at]);
        }
        pooled.push(band);
    }
    let knot =
        |[words, sum, right]: [f64; 3]| Knot { probability: (sum / words) as f32, share: (right / words) as f32 };
    pooled.into_iter().filter(|band| band[0] >= FEWEST_WORDS).map(knot).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_overconfident_model_is_brought_down_to_its_record() {
        let words = |probability, right_in_ten| (0..100).map(move |n| (probability, n % 10 < right_in_ten));
        let knots = fit(&words(0.5, 4).chain(words(0.9, 7)).collect::<Vec<_>>());
        for (probability, share) in [(0.0, 0.0), (0.5, 0.4), (0.7, 0.55), (0.9, 0.7), (1.0, 1.0)] {
            assert!((calibrated(probability, &knots) - share).abs() < 1e-5, "{probability}");
        }
        assert_eq!(calibrated(0.3, &[]), 0.3);
    }
}
