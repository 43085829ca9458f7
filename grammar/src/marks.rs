//! Marks: the lexical features that steer a word through the grammar and never show in its tags.

use std::ops::{BitAnd, BitOr, Sub};

use tamiz_source::Result;

use crate::limits;
use crate::names::Table;

/// A set of marks.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Marks([u128; limits::MARKS.most / 128]);

impl Marks {
    pub fn named<S: AsRef<str>>(names: impl IntoIterator<Item = S>, declared: &Table<()>) -> Result<Self> {
        names.into_iter().try_fold(Self::default(), |mut marks, name| {
            let number = declared.number(name.as_ref())?;
            marks.0[number / 128] |= 1 << (number % 128);
            Ok(marks)
        })
    }

    pub fn meets(self, other: Self) -> bool {
        self & other != Self::default()
    }

    fn combine(mut self, other: Self, operation: impl Fn(u128, u128) -> u128) -> Self {
        self.0.iter_mut().zip(other.0).for_each(|(ours, theirs)| *ours = operation(*ours, theirs));
        self
    }
}

impl BitOr for Marks {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        self.combine(other, |a, b| a | b)
    }
}

impl BitAnd for Marks {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        self.combine(other, |a, b| a & b)
    }
}

impl Sub for Marks {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.combine(other, |a, b| a & !b)
    }
}

/// One term of a rule's `if`: `a`, `a|b`, or either after `!`.
#[derive(Clone, Copy)]
pub struct Test {
    pub any_of: Marks,
    pub wanted: bool,
}

impl Test {
    pub fn parse(term: &str, declared: &Table<()>) -> Result<Self> {
        let names = term.strip_prefix('!');
        Ok(Self { any_of: Marks::named(names.unwrap_or(term).split('|'), declared)?, wanted: names.is_none() })
    }

    pub fn holds(&self, marks: Marks) -> bool {
        marks.meets(self.any_of) == self.wanted
    }
}
