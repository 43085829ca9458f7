//! The paths through a lattice. Each token can be left as it is, which scores 0, so only changes are edges.

use std::ops::Range;

use smallvec::{SmallVec, smallvec};

/// A change to some tokens.
pub trait Change {
    fn tokens(&self) -> Range<usize>;
    /// The logarithm of its odds against leaving them.
    fn score(&self) -> f32;
}

pub type PerEdge<T> = SmallVec<[T; 8]>;

/// Cuts edges, in the order of their starts, into runs that share no token. Each run is decided on its own.
pub fn runs<E: Change>(edges: &[E]) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let mut end = edges.get(start)?.tokens().end;
        let overlaps = |edge: &&E| {
            let overlaps = edge.tokens().start < end;
            end = end.max(edge.tokens().end);
            overlaps
        };
        let length = edges[start..].iter().take_while(overlaps).count();
        start += length;
        Some(start - length..start)
    })
}

/// Where each edge of a run starts and ends, counted from the run's start, and how many tokens the run has.
fn places<E: Change>(run: &[E]) -> (PerEdge<(usize, usize)>, usize) {
    let origin = run[0].tokens().start;
    let places: PerEdge<_> =
        run.iter().map(|edge| (edge.tokens().start - origin, edge.tokens().end - origin)).collect();
    let length = places.iter().map(|place| place.1).max().unwrap_or(0);
    (places, length)
}

/// The share of all paths that goes through each edge of a run: the forward-backward algorithm.
pub fn shares<E: Change>(run: &[E]) -> PerEdge<f32> {
    let (places, length) = places(run);
    let mut forward: PerEdge<f32> = smallvec![f32::NEG_INFINITY; length + 1];
    let mut backward = forward.clone();
    (forward[0], backward[length]) = (0.0, 0.0);
    let mut edges = run.iter().zip(&places).peekable();
    for at in 0..length {
        forward[at + 1] = log_add(forward[at + 1], forward[at]);
        while let Some((edge, &(_, end))) = edges.next_if(|(_, place)| place.0 == at) {
            forward[end] = log_add(forward[end], forward[at] + edge.score());
        }
    }
    let mut edges = run.iter().zip(&places).rev().peekable();
    for at in (0..length).rev() {
        backward[at] = backward[at + 1];
        // Nothing starts before the run, so nothing needs the sum from there.
        while let Some((edge, &(_, end))) = edges.next_if(|(_, place)| at > 0 && place.0 == at) {
            backward[at] = log_add(backward[at], edge.score() + backward[end]);
        }
    }
    let share = |(edge, (start, end)): (&E, (usize, usize))| {
        (forward[start] + edge.score() + backward[end] - forward[length]).exp()
    };
    run.iter().zip(places).map(share).map(|share| share.min(1.0)).collect()
}

/// The edges of the best path through a run, in order, when each pays a `toll`: the Viterbi algorithm.
pub fn best<E: Change>(run: &[E], toll: impl Fn(&E) -> f32) -> PerEdge<usize> {
    let (places, length) = places(run);
    // From each token on: the best score, and the edge that it starts with.
    let mut best: PerEdge<(f32, Option<usize>)> = smallvec![(0.0, None); length + 1];
    let mut edges = places.iter().enumerate().rev().peekable();
    for at in (0..length).rev() {
        best[at] = (best[at + 1].0, None);
        while let Some((number, &(_, end))) = edges.next_if(|(_, place)| place.0 == at) {
            let score = run[number].score() - toll(&run[number]) + best[end].0;
            if score > best[at].0 {
                best[at] = (score, Some(number));
            }
        }
    }
    let (mut path, mut at) = (PerEdge::new(), 0);
    while at < length {
        path.extend(best[at].1);
        at = best[at].1.map_or(at + 1, |number| places[number].1);
    }
    path
}

fn log_add(a: f32, b: f32) -> f32 {
    if a == f32::NEG_INFINITY { b } else { a.max(b) + (-(a - b).abs()).exp().ln_1p() }
}

#[cfg(test)]
mod tests {
    use super::*;

    impl Change for (Range<usize>, f32) {
        fn tokens(&self) -> Range<usize> {
            self.0.clone()
        }

        fn score(&self) -> f32 {
            self.1.ln()
        }
    }

    #[test]
    fn a_merge_competes_with_the_changes_to_its_halves() {
        let edges = [(3..4, 2.0), (3..5, 8.0), (4..5, 3.0), (5..6, 0.5)];
        assert_eq!(runs(&edges).collect::<Vec<_>>(), [0..3, 3..4]);
        // The paths weigh 1, 2, 3, 2 × 3 and 8.
        let twentieths: Vec<_> = shares(&edges[..3]).iter().map(|share| (share * 20.0).round()).collect();
        assert_eq!(twentieths, [8.0, 8.0, 9.0]);
        assert_eq!(best(&edges[..3], |_| 0.0)[..], [1]);
        assert_eq!(best(&edges[..3], |edge| edge.0.len() as f32 - 1.0)[..], [0, 2]);
        assert!(best(&edges[3..], |_| 0.0).is_empty());
    }
}
