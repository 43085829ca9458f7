//! The forward-backward algorithm: from the scores of candidates and of neighbouring pairs, to probabilities.

use std::ops::Range;

/// Keeps a path alive that the scores all but rule out, so that no sum is zero.
const FLOOR: f32 = 1e-9;

/// One column of candidates for each word.
#[derive(Default, Clone)]
pub(crate) struct Lattice {
    columns: Vec<Column>,
    /// For each candidate, first its score and then the exponential of that.
    nodes: Vec<f32>,
    /// For each candidate, the factor of coming from each candidate of the column before.
    edges: Vec<f32>,
    forward: Vec<f32>,
    backward: Vec<f32>,
}

#[derive(Clone)]
struct Column {
    nodes: Range<usize>,
    edges_start: usize,
}

impl Lattice {
    pub fn clear(&mut self) {
        self.columns.clear();
        self.nodes.clear();
        self.edges.clear();
    }

    /// Adds a column. `score` turns the priors into full scores, and `factor` weighs a candidate of the column before
    /// with one of this. Neither is called where there is no choice to make.
    #[inline]
    pub fn push(
        &mut self,
        priors: impl Iterator<Item = f32>,
        score: impl FnOnce(&mut [f32]),
        mut factor: impl FnMut(usize, usize) -> f32,
    ) {
        let (start, edges_start) = (self.nodes.len(), self.edges.len());
        self.nodes.extend(priors);
        let scores = &mut self.nodes[start..];
        if let [only] = scores {
            *only = 1.0;
        } else {
            score(scores);
            let best = scores.iter().copied().fold(f32::MIN, f32::max);
            scores
                .iter_mut()
                .for_each(|score| *score = if *score == best { 1.0 } else { (*score - best).exp().max(FLOOR) });
        }
        match (self.columns.last().map_or(0, |column| column.nodes.len()), scores.len()) {
            (1, 1) => self.edges.push(1.0),
            (before, here) => {
                self.edges.resize(edges_start + before * here, 0.0);
                let mut edges = self.edges[edges_start..].iter_mut();
                for right in 0..here {
                    (0..before).zip(&mut edges).for_each(|(left, edge)| *edge = factor(left, right));
                }
            }
        }
        self.columns.push(Column { nodes: start..self.nodes.len(), edges_start });
    }

    /// Rules out the candidates of a column whose bit is not set.
    pub fn restrict(&mut self, column: usize, allowed: u32) {
        for (candidate, node) in self.nodes[self.columns[column].nodes.clone()].iter_mut().enumerate() {
            *node *= (allowed >> candidate & 1) as f32;
        }
    }

    /// Sums over all paths. After this, [`Self::probabilities`] and [`Self::pair_probabilities`] can be read.
    pub fn solve(&mut self) {
        self.forward.clone_from(&self.nodes);
        self.backward.clear();
        self.backward.resize(self.nodes.len(), 1.0);
        let Self { columns, nodes, edges, forward, backward } = self;
        for pair in columns.windows(2).filter(|pair| pair[1].nodes.len() > 1) {
            let (done, rest) = forward.split_at_mut(pair[1].nodes.start);
            let (before, here) = (&done[pair[0].nodes.start..], &mut rest[..pair[1].nodes.len()]);
            let (mut edge, mut total) = (pair[1].edges_start, 0.0);
            for node in here.iter_mut() {
                let mut sum = 0.0;
                for path in before {
                    sum += path * edges[edge];
                    edge += 1;
                }
                *node *= sum;
                total += *node;
            }
            normalize(here, total);
        }
        for pair in columns.windows(2).rev().filter(|pair| pair[0].nodes.len() > 1) {
            let (rest, done) = backward.split_at_mut(pair[1].nodes.start);
            let (here, after) = (&mut rest[pair[0].nodes.start..], &nodes[pair[1].nodes.clone()]);
            let (stride, mut total) = (here.len(), 0.0);
            for (left, node) in here.iter_mut().enumerate() {
                let (mut edge, mut sum) = (pair[1].edges_start + left, 0.0);
                for (next, path) in after.iter().zip(&*done) {
                    sum += next * path * edges[edge];
                    edge += stride;
                }
                *node = sum;
                total += sum;
            }
            normalize(here, total);
        }
    }

    /// The likeliest candidate of a column, and its probability.
    #[inline]
    pub fn best(&self, column: usize) -> (usize, f32) {
        let nodes = self.columns[column].nodes.clone();
        let (mut best, mut total) = ((0, 0.0), 0.0);
        for (at, (forward, backward)) in self.forward[nodes.clone()].iter().zip(&self.backward[nodes]).enumerate() {
            let path = forward * backward;
            total += path;
            best = if path > best.1 { (at, path) } else { best };
        }
        (best.0, best.1 / total.max(f32::MIN_POSITIVE))
    }

    /// The probability of each candidate of a column.
    #[inline]
    pub fn probabilities(&self, column: usize) -> impl Iterator<Item = f32> {
        let nodes = self.columns[column].nodes.clone();
        let paths = self.forward[nodes.clone()].iter().zip(&self.backward[nodes]).map(|(a, b)| a * b);
        let total: f32 = paths.clone().sum();
        paths.map(move |path| path / total)
    }

    /// The probability of each pair of candidates of the column before and this one, as `(left, right, probability)`.
    pub fn pair_probabilities(&self, column: usize) -> impl Iterator<Item = (usize, usize, f32)> {
        let (before, here) = (self.columns[column - 1].nodes.clone(), &self.columns[column]);
        let paths = (0..before.len() * here.nodes.len()).map(move |pair| {
            let (left, right) = (pair % before.len(), pair / before.len());
            let onward = self.nodes[here.nodes.start + right] * self.backward[here.nodes.start + right];
            (left, right, self.forward[before.start + left] * self.edges[here.edges_start + pair] * onward)
        });
        let total: f32 = paths.clone().map(|(_, _, path)| path).sum();
        paths.map(move |(left, right, path)| (left, right, path / total))
    }
}

#[inline]
fn normalize(paths: &mut [f32], total: f32) {
    let scale = total.max(f32::MIN_POSITIVE).recip();
    paths.iter_mut().for_each(|path| *path *= scale);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn probabilities_are_those_of_summing_every_path() {
        let scores: [&[f32]; 4] = [&[0.5, -1.0], &[0.0, 2.0, 1.0], &[3.0], &[1.0, 0.2]];
        let factor = |left: usize, right: usize| 0.5 + (left * 2 + right * right) as f32;
        let mut lattice = Lattice::default();
        scores.iter().for_each(|column| lattice.push(column.iter().copied(), |_| {}, factor));
        lattice.solve();

        let paths: Vec<([usize; 4], f32)> = (0..12)
            .map(|n| [n % 2, n / 2 % 3, 0, n / 6])
            .map(|path| {
                let nodes: f32 = path.iter().zip(scores).map(|(&at, column)| column[at].exp()).product();
                (path, nodes * path.windows(2).map(|pair| factor(pair[0], pair[1])).product::<f32>())
            })
            .collect();
        let total: f32 = paths.iter().map(|(_, weight)| weight).sum();
        let share = |holds: &dyn Fn([usize; 4]) -> bool| {
            paths.iter().filter(|(path, _)| holds(*path)).map(|(_, weight)| weight / total).sum::<f32>()
        };
        for column in 0..4 {
            for (at, probability) in lattice.probabilities(column).enumerate() {
                assert!((probability - share(&|path| path[column] == at)).abs() < 1e-5);
            }
        }
        for (left, right, probability) in lattice.pair_probabilities(1) {
            assert!((probability - share(&|path| path[..2] == [left, right])).abs() < 1e-5);
        }
    }
}
