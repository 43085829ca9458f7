//! The stems, listed or not, that affixes would turn into a word.

use std::ops::ControlFlow::{self, Break, Continue};

use tamiz_rules::MAX_WORD_BYTES;

use crate::form::Place;
use crate::peel::{Layers, Peeler, Shape};
use crate::tables::affixes::AffixTable;
use crate::tables::flags::Flags;
use crate::tables::hash::Key;
use crate::tables::index::Filter;
use crate::tables::text;
use crate::tables::trie::Order;
use crate::{Accents, Affixes, Dictionary, Flag, FlagDigest};

/// A word with some letters taken off and put back. Many rules do the same, and not all of them fit the stem.
pub struct Deflection<'d, 'w> {
    /// What is left.
    pub stem: &'w str,
    layers: Layers<'d>,
    table: &'d AffixTable,
}

impl Dictionary {
    /// Passes each way to undo affixes of `word`. The word itself is not passed, and a stem may be passed again.
    pub fn deflect<'d>(&'d self, word: &str, mut visit: impl FnMut(&Deflection<'d, '_>)) {
        if word.len() > MAX_WORD_BYTES {
            return;
        }
        let table = self.affix_table();
        let peeler = Peeler::new(table, Accents::Exact, Order::LongestFirst, [Filter::EVERYTHING; 2]);
        let _ = peeler.peel(Key::new(word.as_bytes()), Shape::LIKELIEST, &mut |stem, &layers| {
            if !stem.bytes.is_empty() {
                visit(&Deflection { stem: text(stem.bytes), layers, table });
            }
            Continue(())
        });
    }
}

impl<'d> Deflection<'d, '_> {
    /// Passes each choice of affixes that go together and whose conditions hold, but for most of those that need other
    /// `flags` of the stem. [`Affixes::stem_flags`] says which it would need.
    #[inline]
    pub fn each(&self, flags: FlagDigest, mut visit: impl FnMut(Affixes<'d>)) {
        let _ = self.choices(flags, &mut |affixes| {
            visit(affixes);
            Continue(())
        });
    }

    /// Whether there is any such choice.
    pub fn is_possible(&self) -> bool {
        self.choices(FlagDigest::ALL, &mut |_| Break(())).is_break()
    }

    fn choices(&self, flags: FlagDigest, visit: &mut dyn FnMut(Affixes<'d>) -> ControlFlow<()>) -> ControlFlow<()> {
        let choose = |affixes: Affixes<'d>| {
            // Most choices are of two suffixes that do not go together, which is quick to see.
            let clashes =
                affixes.inner.zip(affixes.outer).is_some_and(|(inner, outer)| !inner.flag_set().has(outer.flag()));
            if clashes || affixes.fit(self.stem.as_bytes()).is_err() {
                return Continue(());
            }
            let mut needed = [affixes.inner, affixes.opposite].map(|affix| affix.map_or(0, |affix| affix.flag().0));
            needed.sort_unstable();
            affixes.license(Flags::loose(&needed), Place::Alone).map_or(Continue(()), |()| visit(affixes))
        };
        self.layers.choices(self.table, |flag| flags.may_have(Flag(flag)), choose)
    }
}
