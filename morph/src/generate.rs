//! Generation: from stems to words.

use std::ops::ControlFlow::{self, Continue};

use compact_str::CompactString;
use foldhash::HashMap;
use tamiz_rules::{Flag, MAX_WORD_BYTES, Side};

use crate::form::{Place, attach};
use crate::tables::affixes::AffixTable;
use crate::tables::flags::Flags;
use crate::tables::text;
use crate::{Affix, Affixes, Dictionary, Form, Stem};

/// The fields of derivational suffixes and prefixes.
const DERIVATIONS: [&str; 3] = ["ds:", "dp:", "sp:"];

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
        self.candidate_forms(stem, &|_| true, &mut |word, form| {
            if self.is_made(word) { visit(word, form) } else { Continue(()) }
        })
    }

    /// Passes those of [`Self::forms`] whose prefix, if they have one, `takes_prefix`, and that are `wanted`.
    ///
    /// A Hungarian stem has millions of forms. This spares spelling most of them, and checking the rest.
    pub fn forms_where<'d>(
        &'d self,
        stem: Stem<'d>,
        takes_prefix: impl Fn(Affix<'d>) -> bool,
        mut wanted: impl FnMut(&Form<'d>) -> bool,
        mut visit: impl FnMut(&str, &Form<'d>),
    ) {
        let _ = self.candidate_forms(stem, &takes_prefix, &mut |word, form| {
            if wanted(form) && self.is_made(word) {
                visit(word, form);
            }
            Continue::<()>(())
        });
    }

    /// What the rules make of a stem, some of which the dictionary may forbid.
    pub(crate) fn candidate_forms<'d, B>(
        &'d self,
        stem: Stem<'d>,
        takes_prefix: &dyn Fn(Affix<'d>) -> bool,
        visit: &mut dyn FnMut(&str, &Form<'d>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if stem.is_forbidden() {
            return Continue(());
        }
        let inflector = Inflector::new(self.affix_table(), stem.bytes(), stem.flag_set(), takes_prefix);
        inflector.run(&mut |word, affixes| visit(word, &Form { stem, affixes }))
    }

    /// Whether a word that the rules make passes [`Self::check`], which most do without being asked.
    pub(crate) fn is_made(&self, word: &str) -> bool {
        let is_plain = || !self.may_forbid() && !word.ends_with("..") && self.convert_input(word) == word;
        !word.is_empty() && word.len() <= MAX_WORD_BYTES && (is_plain() || self.check(word))
    }

    /// Passes all that [`Self::try_forms`] finds.
    pub fn forms<'d>(&'d self, stem: Stem<'d>, visit: impl FnMut(&str, &Form<'d>)) {
        self.forms_where(stem, |_| true, |_| true, visit);
    }

    /// Passes each word that a stem, listed or not, would make with these affix classes. The stem itself comes first.
    pub fn inflect<'d>(&'d self, stem: &str, classes: &[Flag], mut visit: impl FnMut(&str, &Affixes<'d>)) {
        let mut sorted: Vec<u32> = classes.iter().map(|flag| flag.0).collect();
        sorted.sort_unstable();
        sorted.dedup();
        let needs_affix = self.options().need_affix.is_some_and(|flag| classes.contains(&flag));
        let inflector = Inflector::new(self.affix_table(), stem.as_bytes(), Flags::loose(&sorted), &|_| true);
        let _ = inflector.run(&mut |word, affixes| {
            if !(needs_affix && affixes.is_empty()) {
                visit(word, &affixes);
            }
            Continue::<()>(())
        });
    }

    /// The standard forms of `lemma` that have all of `fields`, such as `is:plur`, each with its spelling.
    ///
    /// A field may be given without its name, as `plur`. Affixes whose fields say that they derive another word are
    /// left out, unless one of those fields is asked for.
    pub fn generate(&self, lemma: &str, fields: &[&str]) -> Vec<(CompactString, Form<'_>)> {
        let is = |field: &str, wanted: &str| field == wanted || field.get(3..) == Some(wanted);
        let belongs = |affix: Affix| {
            let own = || affix.fields().split(' ');
            !own().any(|field| DERIVATIONS.iter().any(|name| field.starts_with(name)))
                || own().any(|field| fields.iter().any(|wanted| is(field, wanted)))
        };
        let is_wanted = |form: &Form| {
            !form.is_substandard()
                && form.affixes.attached().all(belongs)
                && fields.iter().all(|wanted| form.fields().any(|field| is(field, wanted)))
        };
        let mut found = Vec::new();
        for stem in self.stems_of(&self.convert_input(lemma)) {
            self.forms_where(stem, belongs, is_wanted, |word, form| found.push((word.into(), *form)));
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
    takes_prefix: &'s dyn Fn(Affix<'d>) -> bool,
    /// The affixes of the opposite side in each class that has come up.
    opposites: HashMap<Flag, Vec<Affix<'d>>>,
}

impl<'d, 's> Inflector<'d, 's> {
    fn new(
        table: &'d AffixTable,
        stem: &'s [u8],
        flags: Flags<'s>,
        takes_prefix: &'s dyn Fn(Affix<'d>) -> bool,
    ) -> Self {
        Self { table, stem, flags, takes_prefix, opposites: HashMap::default() }
    }

    fn run<B>(mut self, visit: &mut Visit<'_, 'd, B>) -> ControlFlow<B> {
        let opposites: Vec<_> = self.flags.iter().flat_map(|flag| self.opposite_class(flag).to_vec()).collect();
        self.finish(self.stem, Affixes::default(), &opposites, visit)?;
        // A prefix can bring a suffix class that the stem does not have.
        let brought = opposites.iter().flat_map(|affix| affix.continuation()).filter(|&flag| !self.flags.has(flag));
        for inner in self.main_rules(self.flags.iter().chain(distinct(brought))) {
            let Some(once) = attach(inner, self.stem) else { continue };
            let affixes = Affixes { inner: Some(inner), ..Affixes::default() };
            self.finish(&once, affixes, &opposites, visit)?;
            for outer in self.main_rules(inner.continuation()) {
                let Some(twice) = attach(outer, &once) else { continue };
                self.finish(&twice, Affixes { outer: Some(outer), ..affixes }, &opposites, visit)?;
            }
        }
        Continue(())
    }

    /// Passes `base` as it is, and under each affix of the opposite side.
    fn finish<B>(
        &mut self,
        base: &[u8],
        affixes: Affixes<'d>,
        opposites: &[Affix<'d>],
        visit: &mut Visit<'_, 'd, B>,
    ) -> ControlFlow<B> {
        let flags = self.flags;
        let is_licensed = |affixes: &Affixes| affixes.license(flags, Place::Alone).is_ok();
        if is_licensed(&affixes) {
            visit(text(base), affixes)?;
        }
        let mut add = |&opposite: &Affix<'d>| {
            let affixes = Affixes { opposite: Some(opposite), ..affixes };
            let word = is_licensed(&affixes).then(|| attach(opposite, base)).flatten();
            word.map_or(Continue(()), |word| visit(text(&word), affixes))
        };
        opposites.iter().try_for_each(&mut add)?;
        let brought = affixes
            .attached()
            .flat_map(Affix::continuation)
            .filter(|&flag| self.table.is_opposite(flag) && !flags.has(flag));
        distinct(brought).into_iter().try_for_each(|flag| self.opposite_class(flag).iter().try_for_each(&mut add))
    }

    fn opposite_class(&mut self, flag: Flag) -> &[Affix<'d>] {
        let (table, takes_prefix) = (self.table, self.takes_prefix);
        let is_taken = |affix: &Affix<'d>| affix.side() == Side::Suffix || takes_prefix(*affix);
        self.opposites
            .entry(flag)
            .or_insert_with(|| table.class_on(table.opposite_side(), flag).filter(is_taken).collect())
    }

    fn main_rules<I: Iterator<Item = Flag>>(&self, classes: I) -> impl Iterator<Item = Affix<'d>> + use<'d, 's, I> {
        let (table, takes_prefix) = (self.table, self.takes_prefix);
        let rules = classes.flat_map(move |flag| table.class_on(table.main_side, flag));
        rules.filter(move |affix| affix.side() == Side::Suffix || takes_prefix(*affix))
    }
}

fn distinct(flags: impl Iterator<Item = Flag>) -> Vec<Flag> {
    let mut flags: Vec<_> = flags.collect();
    flags.sort_unstable();
    flags.dedup();
    flags
}
