//! Generation: from stems to words.

use std::ops::ControlFlow::{self, Continue};

use compact_str::CompactString;
use tamiz_rules::{Flag, MAX_WORD_BYTES};

use crate::form::{Place, attach};
use crate::tables::affixes::AffixTable;
use crate::tables::flags::Flags;
use crate::tables::text;
use crate::{Affix, Affixes, Dictionary, Form, Stem};

impl Dictionary {
    /// The stems whose lemma is `lemma`: those spelled like it, and its allomorphs.
    pub fn stems_of(&self, lemma: &str) -> Vec<Stem<'_>> {
        let mut stems = self.lookup(lemma);
        stems.retain(|stem| stem.lemma() == lemma);
        let mut allomorphs: Vec<_> = self.lexicons().flat_map(|lexicon| lexicon.allomorphs(lemma)).collect();
        allomorphs.sort_by_key(|stem| stem.id());
        stems.append(&mut allomorphs);
        stems
    }

    /// Passes each word that `stem` makes outside compounds, with its form, until `visit` breaks.
    ///
    /// Every one of them passes [`Self::check`]. A word comes once for each way to make it.
    pub fn try_forms<'d, B>(
        &'d self,
        stem: Stem<'d>,
        mut visit: impl FnMut(&str, &Form<'d>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if stem.is_forbidden() {
            return Continue(());
        }
        let needs_check = self.may_forbid();
        let inflector = Inflector { table: self.affix_table(), stem: stem.bytes(), flags: stem.flag_set() };
        inflector.run(&mut |word, affixes| {
            let is_plain = || !needs_check && !word.ends_with("..") && self.convert_input(word) == word;
            match !word.is_empty() && word.len() <= MAX_WORD_BYTES && (is_plain() || self.check(word)) {
                true => visit(word, &Form { stem, affixes }),
                false => Continue(()),
            }
        })
    }

    /// Passes all that [`Self::try_forms`] finds.
    pub fn forms<'d>(&'d self, stem: Stem<'d>, mut visit: impl FnMut(&str, &Form<'d>)) {
        let _ = self.try_forms(stem, |word, form| {
            visit(word, form);
            Continue::<()>(())
        });
    }

    /// Passes each word that a stem, listed or not, would make with these affix classes. The stem itself comes first.
    pub fn inflect<'d>(&'d self, stem: &str, classes: &[Flag], mut visit: impl FnMut(&str, &Affixes<'d>)) {
        let mut sorted: Vec<u32> = classes.iter().map(|flag| flag.0).collect();
        sorted.sort_unstable();
        sorted.dedup();
        let needs_affix = self.options().need_affix.is_some_and(|flag| classes.contains(&flag));
        let inflector = Inflector { table: self.affix_table(), stem: stem.as_bytes(), flags: Flags::loose(&sorted) };
        let _ = inflector.run(&mut |word, affixes| {
            if !(needs_affix && affixes.is_empty()) {
                visit(word, &affixes);
            }
            Continue::<()>(())
        });
    }

    /// The standard forms of `lemma` that have all of `fields`, such as `is:plur`, each with its spelling.
    ///
    /// A field may be given without its name, as `plur`.
    pub fn generate(&self, lemma: &str, fields: &[&str]) -> Vec<(CompactString, Form<'_>)> {
        let mut found = Vec::new();
        for stem in self.stems_of(&self.convert_input(lemma)) {
            self.forms(stem, |word, form| {
                let has = |&wanted: &&str| form.fields().any(|field| field == wanted || field.get(3..) == Some(wanted));
                if !form.is_substandard() && fields.iter().all(has) {
                    found.push((word.into(), *form));
                }
            });
        }
        found
    }

    /// Passes every word of the dictionary that is not a compound, stem by stem, until `visit` breaks.
    pub fn expand<'d, B>(&'d self, mut visit: impl FnMut(&str, &Form<'d>) -> ControlFlow<B>) -> ControlFlow<B> {
        self.stems().try_for_each(|stem| self.try_forms(stem, &mut visit))
    }
}

type Visit<'v, 'd, B> = dyn FnMut(&str, Affixes<'d>) -> ControlFlow<B> + 'v;

/// Proposes the affixes that a stem's flags lead to. Whether they stand together is decided as in analysis.
struct Inflector<'d, 's> {
    table: &'d AffixTable,
    stem: &'s [u8],
    flags: Flags<'s>,
}

impl<'d> Inflector<'d, '_> {
    fn run<B>(&self, visit: &mut Visit<'_, 'd, B>) -> ControlFlow<B> {
        let opposites: Vec<_> = self.rules(self.flags.iter(), false).collect();
        self.finish(self.stem, Affixes::default(), &opposites, visit)?;
        // A prefix can bring a suffix class that the stem does not have.
        let brought = opposites.iter().flat_map(|affix| affix.continuation()).filter(|&flag| !self.flags.has(flag));
        for inner in self.rules(self.flags.iter().chain(distinct(brought)), true) {
            let Some(once) = attach(inner, self.stem) else { continue };
            let affixes = Affixes { inner: Some(inner), ..Affixes::default() };
            self.finish(&once, affixes, &opposites, visit)?;
            for outer in self.rules(inner.continuation(), true) {
                let Some(twice) = attach(outer, &once) else { continue };
                self.finish(&twice, Affixes { outer: Some(outer), ..affixes }, &opposites, visit)?;
            }
        }
        Continue(())
    }

    /// Passes `base` as it is, and under each affix of the opposite side.
    fn finish<B>(
        &self,
        base: &[u8],
        affixes: Affixes<'d>,
        opposites: &[Affix<'d>],
        visit: &mut Visit<'_, 'd, B>,
    ) -> ControlFlow<B> {
        let is_licensed = |affixes: &Affixes| affixes.license(self.flags, Place::Alone).is_ok();
        if is_licensed(&affixes) {
            visit(text(base), affixes)?;
        }
        let brought = affixes.attached().flat_map(Affix::continuation).filter(|&flag| !self.flags.has(flag));
        for opposite in opposites.iter().copied().chain(self.rules(distinct(brought).into_iter(), false)) {
            let affixes = Affixes { opposite: Some(opposite), ..affixes };
            if let Some(word) = attach(opposite, base).filter(|_| is_licensed(&affixes)) {
                visit(text(&word), affixes)?;
            }
        }
        Continue(())
    }

    /// The rules of these classes that are on the main side, or on the other.
    fn rules(&self, classes: impl Iterator<Item = Flag>, main: bool) -> impl Iterator<Item = Affix<'d>> {
        let table = self.table;
        let side = if main { table.main_side } else { table.opposite_side() };
        classes.flat_map(move |flag| table.class_on(side, flag))
    }
}

fn distinct(flags: impl Iterator<Item = Flag>) -> Vec<Flag> {
    let mut flags: Vec<_> = flags.collect();
    flags.sort_unstable();
    flags.dedup();
    flags
}
