//! De-flexion: every way to take affixes off a word, whatever the stem that is left.

use std::ops::ControlFlow::{self, Continue};

use crate::tables::affixes::{AffixTable, Tries};
use crate::tables::hash::Key;
use crate::tables::index::Filter;
use crate::tables::trie::{Member, Order, Trie};
use crate::text::{Accents, Bytes};
use crate::{Affix, Affixes, Flag};

/// A family of ways to peel a word. The names are for dictionaries whose main side is the end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Shape {
    /// A prefix, with or without a suffix.
    Prefixed,
    /// One suffix.
    Suffixed,
    /// Two suffixes.
    Twofold,
    /// A prefix and two suffixes.
    PrefixedTwofold,
}

impl Shape {
    /// In the order of precedence that Hunspell gives them.
    pub const ALL: &[Self] = &[Self::Prefixed, Self::Suffixed, Self::Twofold, Self::PrefixedTwofold];
    /// The likeliest first, for when the order changes no verdict.
    pub const LIKELIEST: &[Self] = &[Self::Suffixed, Self::Prefixed, Self::Twofold, Self::PrefixedTwofold];
}

/// The groups of rules that were undone, each empty if there was none in that part.
#[derive(Clone, Copy, Default)]
pub(crate) struct Layers<'d> {
    pub inner: &'d [Member],
    pub outer: &'d [Member],
    pub opposite: &'d [Member],
}

impl<'d> Layers<'d> {
    /// Each choice of one rule from each group, where the first affix on the stem has a flag that `is_wanted`.
    #[inline]
    pub fn choices(
        &self,
        table: &'d AffixTable,
        is_wanted: impl Fn(u32) -> bool,
        mut visit: impl FnMut(Affixes<'d>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        for at in 0..self.opposite.len().max(1) {
            let opposite = self.opposite.get(at).and_then(|member| table.get(member.affix));
            if self.inner.is_empty() {
                visit(Affixes { opposite, ..Affixes::default() })?;
            }
            let brought = opposite.map(Affix::flag_set);
            for member in self.inner {
                if !is_wanted(member.flag) && !brought.is_some_and(|flags| flags.has(Flag(member.flag))) {
                    continue;
                }
                let inner = table.get(member.affix);
                if self.outer.is_empty() {
                    visit(Affixes { inner, outer: None, opposite })?;
                }
                for outer in self.outer {
                    visit(Affixes { inner, outer: table.get(outer.affix), opposite })?;
                }
            }
        }
        Continue(())
    }
}

/// Receives a stem that might exist, and the rules that would lead from it to the word.
pub(crate) type Visit<'v, 'd> = dyn FnMut(Key, &Layers<'d>) -> ControlFlow<()> + 'v;

pub(crate) struct Peeler<'d> {
    tries: &'d Tries,
    order: Order,
    /// Stems that neither admits are not passed on.
    filters: [Filter<'d>; 2],
}

impl<'d> Peeler<'d> {
    #[inline]
    pub fn new(table: &'d AffixTable, accents: Accents, order: Order, filters: [Filter<'d>; 2]) -> Self {
        Self { tries: table.tries(accents), order, filters }
    }

    #[inline]
    pub fn admits(&self, hash: u64) -> bool {
        self.filters[0].admits(hash) || self.filters[1].admits(hash)
    }

    pub fn peel(&self, word: Key, shapes: &[Shape], visit: &mut Visit<'_, 'd>) -> ControlFlow<()> {
        let has_twofold = !self.tries.outer.is_empty();
        shapes.iter().try_for_each(|shape| match shape {
            Shape::Prefixed => self.under_prefix(word, |base, layers| {
                if self.admits(base.hash) {
                    visit(base, &layers)?;
                }
                self.last(&self.tries.main, base, layers, visit)
            }),
            Shape::Suffixed => self.last(&self.tries.main, word, Layers::default(), visit),
            Shape::Twofold if has_twofold => self.twofold(word, Layers::default(), visit),
            Shape::PrefixedTwofold if has_twofold => {
                self.under_prefix(word, |base, layers| self.twofold(base, layers, visit))
            }
            Shape::Twofold | Shape::PrefixedTwofold => Continue(()),
        })
    }

    fn under_prefix(&self, word: Key, mut visit: impl FnMut(Key, Layers<'d>) -> ControlFlow<()>) -> ControlFlow<()> {
        self.tries.opposite.undo(
            word,
            self.order,
            |_| true,
            |undone| visit(undone.base(&mut Bytes::new()), Layers { opposite: undone.members(), ..Layers::default() }),
        )
    }

    fn twofold(&self, word: Key, layers: Layers<'d>, visit: &mut Visit<'_, 'd>) -> ControlFlow<()> {
        self.tries.outer.undo(
            word,
            self.order,
            |_| true,
            |undone| {
                let layers = Layers { outer: undone.members(), ..layers };
                self.last(&self.tries.inner, undone.base(&mut Bytes::new()), layers, visit)
            },
        )
    }

    /// Takes off the affix next to the stem.
    fn last(&self, trie: &'d Trie, word: Key, layers: Layers<'d>, visit: &mut Visit<'_, 'd>) -> ControlFlow<()> {
        // A copy stays in registers.
        let [main, personal] = self.filters;
        trie.undo(
            word,
            self.order,
            |hash| main.admits(hash) || personal.admits(hash),
            |undone| visit(undone.base(&mut Bytes::new()), &Layers { inner: undone.members(), ..layers }),
        )
    }
}
