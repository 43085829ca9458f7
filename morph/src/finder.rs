//! Finds the forms that spell one word, with no regard to letter case or compounding.

use std::ops::ControlFlow::{self, Break, Continue};

use crate::form::Place;
use crate::peel::{Layers, Peeler, Shape};
use crate::tables::affixes::AffixTable;
use crate::tables::flags::digest;
use crate::tables::hash::Key;
use crate::tables::index::Filter;
use crate::tables::lexicon::Lexicon;
use crate::tables::trie::Order;
use crate::{Accents, Dictionary, Form, Stem};

pub(crate) struct Finder<'d> {
    pub peeler: Peeler<'d>,
    table: &'d AffixTable,
    lexicon: &'d Lexicon,
    personal: Option<&'d Lexicon>,
    accents: Accents,
}

impl<'d> Finder<'d> {
    #[inline]
    pub fn new(dictionary: &'d Dictionary, accents: Accents, order: Order) -> Self {
        let (table, lexicon, personal) = (dictionary.affix_table(), dictionary.lexicon(), dictionary.personal());
        let filter = |lexicon: &'d Lexicon| lexicon.index(accents).filter();
        let filters = [filter(lexicon), personal.map_or(Filter::NOTHING, filter)];
        Self { peeler: Peeler::new(table, accents, order, filters), table, lexicon, personal, accents }
    }

    pub fn has_complex_prefixes(&self) -> bool {
        self.table.main_side == crate::Side::Prefix
    }

    /// The first homonym of each spelling that matches, the user's before the dictionary's.
    #[inline]
    fn spellings(&self, key: Key, mut visit: impl FnMut(Stem<'d>) -> ControlFlow<()>) -> ControlFlow<()> {
        let mut struck_out = None;
        if let Some(personal) = self.personal {
            for first in personal.find(key, self.accents) {
                struck_out = struck_out.or(first.is_forbidden().then(|| first.bytes()));
                visit(first)?;
            }
        }
        for first in self.lexicon.find(key, self.accents) {
            if struck_out != Some(first.bytes()) {
                visit(first)?;
            }
            if self.accents == Accents::Exact {
                break;
            }
        }
        Continue(())
    }

    /// The stems that are spelled like the word.
    #[inline]
    pub fn stems(&self, word: Key, mut visit: impl FnMut(Stem<'d>) -> ControlFlow<()>) -> ControlFlow<()> {
        if !self.peeler.admits(word.hash) {
            return Continue(());
        }
        self.spellings(word, |first| first.homonyms().try_for_each(&mut visit))
    }

    #[inline]
    pub fn first_stem(&self, word: Key, mut is_wanted: impl FnMut(Stem<'d>) -> bool) -> Option<Stem<'d>> {
        let mut found = None;
        let _ = self.stems(word, |stem| keep_if(is_wanted(stem), stem, &mut found));
        found
    }

    /// The forms with affixes that may stand at `place`.
    pub fn affixed(
        &self,
        word: Key,
        shapes: &[Shape],
        place: Place,
        visit: &mut dyn FnMut(Form<'d>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        self.peeler.peel(word, shapes, &mut |base, layers| {
            self.spellings(base, |first| self.licensed(first, layers, place, visit))
        })
    }

    #[inline]
    pub fn first_affixed(
        &self,
        word: Key,
        shapes: &[Shape],
        place: Place,
        mut is_wanted: impl FnMut(&Form<'d>) -> bool,
    ) -> Option<Form<'d>> {
        let mut found = None;
        let _ = self.affixed(word, shapes, place, &mut |form| keep_if(is_wanted(&form), form, &mut found));
        found
    }

    fn licensed(
        &self,
        first: Stem<'d>,
        layers: &Layers<'d>,
        place: Place,
        visit: &mut dyn FnMut(Form<'d>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let held = first.homonyms().fold(0, |held, stem| held | stem.flag_set().digest);
        layers.choices(
            self.table,
            |flag| held & digest(flag) != 0,
            |affixes| {
                for stem in first.homonyms() {
                    if affixes.license(stem.flag_set(), place).and_then(|()| affixes.fit(stem.bytes())).is_ok() {
                        visit(Form { stem, affixes })?;
                    }
                }
                Continue(())
            },
        )
    }
}

#[inline]
fn keep_if<T>(is_wanted: bool, value: T, kept: &mut Option<T>) -> ControlFlow<()> {
    if !is_wanted {
        return Continue(());
    }
    *kept = Some(value);
    Break(())
}
