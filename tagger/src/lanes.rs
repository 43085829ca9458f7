//! A feature has one weight in each lane, and a label's score is the sum of its lanes. Rare tags thus share weights with
//! common ones.

/// How many there can be. They are numbered commonest first.
pub(crate) const LANES: usize = 256;
/// The most that are weighed for one word.
const MOST_WEIGHED: u32 = 32;

/// A bit for each lane.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Lanes([u64; LANES / 64]);

impl Lanes {
    pub fn insert(&mut self, lane: u8) {
        self.0[usize::from(lane / 64)] |= 1 << (lane % 64);
    }

    pub fn has(self, lane: usize) -> bool {
        self.0[lane / 64] >> (lane % 64) & 1 == 1
    }

    /// Those that some of the sets have and others lack. No other weight can change the choice among them.
    #[inline]
    pub fn differing(sets: impl Iterator<Item = Self>) -> Self {
        let (mut in_some, mut in_all) = (Self::default(), Self([u64::MAX; _]));
        for set in sets {
            in_some.0 = std::array::from_fn(|at| in_some.0[at] | set.0[at]);
            in_all = in_all.among(set);
        }
        let (mut differing, mut room) = (in_some.among(Self(in_all.0.map(|bits| !bits))), MOST_WEIGHED);
        for bits in differing.0.iter_mut().filter(|bits| **bits != 0) {
            while bits.count_ones() > room {
                *bits ^= 1 << bits.ilog2();
            }
            room -= bits.count_ones();
        }
        differing
    }

    #[inline]
    pub fn among(self, other: Self) -> Self {
        Self(std::array::from_fn(|at| self.0[at] & other.0[at]))
    }

    /// Passes each lane, in order.
    #[inline]
    pub fn each(self, mut visit: impl FnMut(usize)) {
        for (at, mut bits) in self.0.into_iter().enumerate() {
            while bits != 0 {
                visit(64 * at + bits.trailing_zeros() as usize);
                bits &= bits - 1;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn differing<const N: usize>(sets: [&[u8]; N]) -> Vec<usize> {
        let set = |lanes: &[u8]| {
            let mut set = Lanes::default();
            lanes.iter().for_each(|&lane| set.insert(lane));
            set
        };
        let mut found = Vec::new();
        Lanes::differing(sets.map(set).into_iter()).each(|lane| found.push(lane));
        found
    }

    #[test]
    fn only_the_commonest_lanes_that_tell_labels_apart_are_weighed() {
        assert_eq!(differing([&[0, 3, 200], &[0, 70, 200], &[0, 3]]), [3, 70, 200]);
        assert_eq!(differing([&Vec::from_iter(50..150), &[]]), Vec::from_iter(50..82));
    }
}
