//! Where two members meet: the ways to cut there, and the checks on the letters around the cut.

use std::borrow::Cow;

use tamiz_rules::{CompoundPattern, Compounding};

use crate::{Casing, Form};

/// One way to cut a word in two.
pub(super) struct Joint<'a> {
    /// The word, with whatever was simplified at the joint written out.
    pub word: Cow<'a, str>,
    /// Where the left member ends in it.
    pub at: usize,
    /// The pattern whose replacement stood at the joint.
    pub simplified: Option<&'a CompoundPattern>,
}

impl<'a> Joint<'a> {
    /// The plain cut at `at`, and one for each pattern whose replacement stands there.
    pub fn all(compounding: &'a Compounding, word: &'a str, at: usize) -> impl Iterator<Item = Self> {
        let restored = compounding.patterns.iter().filter_map(move |pattern| {
            let rest = word[at..].strip_prefix(pattern.replacement.as_deref()?)?;
            let word = [&word[..at], &pattern.left, &pattern.right, rest].concat().into();
            Some(Self { word, at: at + pattern.left.len(), simplified: Some(pattern) })
        });
        std::iter::once(Self { word: word.into(), at, simplified: None }).chain(restored)
    }

    pub fn left(&self) -> &str {
        &self.word[..self.at]
    }

    /// Where the right member may start: at the cut, or a letter before it if one of three may have been dropped.
    pub fn right_starts(&self, compounding: &Compounding) -> impl Iterator<Item = usize> + use<> {
        let mut before = self.left().chars().rev();
        let last = before.next().filter(|_| compounding.simplified_triple);
        let doubled = last.filter(|&last| before.next() == Some(last) && before.next().is_some());
        std::iter::once(self.at).chain(doubled.map(|letter| self.at - letter.len_utf8()))
    }

    /// Whether the letters on either side forbid a joint here.
    pub fn is_misspelled(&self, compounding: &Compounding, casing: Casing) -> bool {
        let (mut before, mut after) = (self.left().chars().rev(), self.word[self.at..].chars());
        let (Some(left), Some(right), None) = (before.next(), after.next(), self.simplified) else { return false };
        let is_capital = |c: char| casing.lower_letter(c) != c;
        compounding.check_triple && left == right && (before.next() == Some(left) || after.next() == Some(left))
            || compounding.check_case && (is_capital(left) || is_capital(right)) && left != '-' && right != '-'
    }

    /// Whether the patterns let these two members meet, with the right one starting at `start`.
    pub fn admits(&self, compounding: &Compounding, left: &Form, right: &Form, start: usize) -> bool {
        let has_flags = |pattern: &CompoundPattern| {
            pattern.left_flag.is_none_or(|flag| left.has_flag(flag))
                && pattern.right_flag.is_none_or(|flag| right.has_flag(flag))
        };
        if let Some(pattern) = self.simplified {
            return has_flags(pattern);
        }
        let (before, after) = self.word.split_at(start);
        !compounding.patterns.iter().any(|pattern| {
            let mut letters = after.chars();
            before.ends_with(if pattern.left_is_stem { left.stem.text() } else { &pattern.left })
                && pattern.right.chars().all(|wanted| letters.next().is_some_and(|c| wanted == '.' || wanted == c))
                && has_flags(pattern)
        })
    }
}
