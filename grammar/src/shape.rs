//! The algebra of affix conditions.

use tamiz_rules::{CharSet, Condition, Side};

/// What one end of a word looks like: a set of characters for each position, counted inward from that end.
#[derive(Clone, Default, PartialEq, Eq, Hash, Debug)]
pub struct Shape(pub Vec<CharSet>);

impl Shape {
    /// The shape of the words that have `text` on that side.
    pub fn literal(text: &str, side: Side) -> Self {
        Self(inward(text.chars(), side).into_iter().map(|c| CharSet::OneOf(vec![c])).collect())
    }

    /// The words of both shapes, if there are any.
    pub fn and(&self, other: &Self) -> Option<Self> {
        let positions = 0..self.0.len().max(other.0.len());
        positions.map(|at| intersection(self.at(at), other.at(at))).collect::<Option<_>>().map(Self)
    }

    /// The words of this shape and not of the other, as shapes that share no word.
    pub fn without(&self, other: &Self) -> Vec<Self> {
        if self.and(other).is_none() {
            return vec![self.clone()];
        }
        let first_differing_at = |at: usize| {
            let mut sets = other.0[..at].to_vec();
            sets.push(complement(&other.0[at])?);
            self.and(&Self(sets))
        };
        (0..other.0.len()).filter_map(first_differing_at).collect()
    }

    pub fn at(&self, position: usize) -> &CharSet {
        self.0.get(position).unwrap_or(&CharSet::Any)
    }

    pub fn to_condition(&self, side: Side) -> Condition {
        Condition(inward(self.0.iter().cloned(), side))
    }
}

/// Turns reading order into order from the end on that side, and back.
pub fn inward<T>(items: impl DoubleEndedIterator<Item = T>, side: Side) -> Vec<T> {
    match side {
        Side::Prefix => items.collect(),
        Side::Suffix => items.rev().collect(),
    }
}

pub fn allows(set: &CharSet, c: char) -> bool {
    match set {
        CharSet::Any => true,
        CharSet::OneOf(chars) => chars.contains(&c),
        CharSet::NoneOf(chars) => !chars.contains(&c),
    }
}

fn complement(set: &CharSet) -> Option<CharSet> {
    match set {
        CharSet::Any => None,
        CharSet::OneOf(chars) => Some(CharSet::NoneOf(chars.clone())),
        CharSet::NoneOf(chars) => Some(CharSet::OneOf(chars.clone())),
    }
}

fn intersection(first: &CharSet, second: &CharSet) -> Option<CharSet> {
    match (first, second) {
        (CharSet::Any, other) | (other, CharSet::Any) => Some(other.clone()),
        (CharSet::OneOf(chars), other) | (other, CharSet::OneOf(chars)) => {
            let shared: Vec<char> = chars.iter().copied().filter(|&c| allows(other, c)).collect();
            (!shared.is_empty()).then_some(CharSet::OneOf(shared))
        }
        (CharSet::NoneOf(first), CharSet::NoneOf(second)) => {
            let mut excluded = [&first[..], second].concat();
            excluded.sort_unstable();
            excluded.dedup();
            Some(CharSet::NoneOf(excluded))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_difference_holds_each_remaining_word_once() {
        let shape = |text| Shape::literal(text, Side::Suffix);
        let pieces = shape("ar").without(&shape("guar"));
        let holding = |word| pieces.iter().filter(|piece| piece.and(&shape(word)).is_some()).count();
        assert_eq!(["cantar", "actuar", "menguar", "comer"].map(holding), [1, 1, 0, 0]);
    }
}
