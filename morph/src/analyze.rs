//! Morphological analysis.

use std::ops::ControlFlow::{self, Break, Continue};

use tamiz_rules::MAX_WORD_BYTES;

use crate::check::Judge;
use crate::compound::{self, Setting};
use crate::finder::Finder;
use crate::form::Place;
use crate::peel::Shape;
use crate::tables::flags::Traits;
use crate::tables::hash::Key;
use crate::tables::trie::Order;
use crate::variants::{Typed, Variant};
use crate::{Accents, Analysis, Case, Dictionary, Form, Member, Mode, Stem, Verdict, bare, breaks};

impl Dictionary {
    /// Passes each analysis of `word`: its stems, then its affixed forms with the longest affixes first, then compounds.
    ///
    /// `Casa` and `CASA` get the analyses of a name `Casa` and then those of `casa`. A word that fails
    /// [`Self::check`] has none.
    pub fn analyze<'d>(&'d self, word: &str, mode: Mode, mut visit: impl FnMut(&Analysis<'d>)) {
        if word.len() <= MAX_WORD_BYTES {
            self.analyze_converted(&self.convert_input(word), mode, &mut visit);
        }
    }

    /// What [`Self::analyze`] passes, as a list.
    pub fn analyses(&self, word: &str, mode: Mode) -> Vec<Analysis<'_>> {
        let mut found = Vec::new();
        self.analyze(word, mode, |analysis| found.push(analysis.clone()));
        found
    }

    /// Passes each simple analysis of the words that differ from `word` only in accents, or not at all.
    ///
    /// [`Analysis::spelling`] gives the true spelling. Letter case is treated as by [`Self::analyze`].
    pub fn analyze_accent_blind<'d>(&'d self, word: &str, mut visit: impl FnMut(&Analysis<'d>)) {
        if word.len() > MAX_WORD_BYTES {
            return;
        }
        let word = bare(&self.convert_input(word));
        let finder = Finder::new(self, Accents::Blind, Order::LongestFirst);
        let may_be_forbidden = self.may_forbid();
        let _ = Typed::new(&word).variants(self, &mut |variant| {
            simple_forms(&finder, variant.text, variant.refuses, &mut |form| {
                if !may_be_forbidden || self.check(&form.spelling()) {
                    visit(&form.into());
                }
                Continue(())
            })
        });
    }

    /// Passes each simple form that is spelled just like `word`, letter case included.
    pub fn analyze_exact<'d>(&'d self, word: &str, mut visit: impl FnMut(&Form<'d>)) {
        if word.len() > MAX_WORD_BYTES || self.may_forbid() && !self.check(word) {
            return;
        }
        let finder = Finder::new(self, Accents::Exact, Order::LongestFirst);
        let _ = simple_forms(&finder, word, Traits::SHADOW, &mut |form| {
            visit(&form);
            Continue(())
        });
    }

    /// The stems that are spelled just like `text`, be they words by themselves or not.
    pub fn lookup(&self, text: &str) -> Vec<Stem<'_>> {
        self.stems_matching(text, Accents::Exact)
    }

    /// The stems that differ from `text` only in accents, or not at all.
    pub fn lookup_accent_blind(&self, text: &str) -> Vec<Stem<'_>> {
        self.stems_matching(&bare(text), Accents::Blind)
    }

    fn stems_matching(&self, key: &str, accents: Accents) -> Vec<Stem<'_>> {
        let mut found = Vec::new();
        let _ = Finder::new(self, accents, Order::LongestFirst).stems(Key::new(key.as_bytes()), |stem| {
            found.extend(Some(stem).filter(|stem| !stem.traits().has(Traits::SHADOW)));
            Continue(())
        });
        found
    }

    /// Whether a word can be wrong although some stem and affixes make it.
    #[inline]
    pub(crate) fn may_forbid(&self) -> bool {
        self.options().forbidden_word.is_some() || self.options().forbid_warn || self.strikes_out()
    }

    /// Most words are cleared by this, with no search for compounds.
    fn may_be_forbidden(&self, typed: Typed) -> bool {
        let judge = Judge::new(self, Setting::default());
        let mut stop_if_forbidden = |variant: Variant| match judge.simple(variant.text, variant.refuses) {
            Verdict::Forbidden => Break(()),
            _ => Continue(()),
        };
        self.options().forbid_warn || typed.variants(self, &mut stop_if_forbidden).is_break()
    }

    fn analyze_converted<'d>(&'d self, word: &str, mode: Mode, visit: &mut dyn FnMut(&Analysis<'d>)) {
        let typed = Typed::new(word);
        if self.may_forbid() && self.may_be_forbidden(typed) && self.unbroken_verdict(word) == Verdict::Forbidden {
            return;
        }
        let mut found = 0;
        let mut report = |analysis: &Analysis<'d>, found: &mut usize| {
            visit(analysis);
            *found += 1;
            if mode == Mode::First { Break(()) } else { Continue(()) }
        };
        let finder = Finder::new(self, Accents::Exact, Order::LongestFirst);
        let _ = typed.variants(self, &mut |variant| {
            simple_forms(&finder, variant.text, variant.refuses, &mut |form| report(&form.into(), &mut found))
        });
        if (found == 0 || mode == Mode::All) && compound::is_possible(self.options()) {
            let _ = self.compounds(typed, &mut |analysis| report(analysis, &mut found));
        }
        if found == 0 {
            let _ = self.broken(word, mode).iter().try_for_each(|analysis| report(analysis, &mut found));
        }
    }

    fn compounds<'d>(
        &'d self,
        typed: Typed,
        visit: &mut dyn FnMut(&Analysis<'d>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let setting = Setting { is_capitalized: typed.case != Case::Lower, ..Setting::default() };
        let judge = Judge::new(self, setting);
        typed.variants(self, &mut |variant| {
            if judge.simple(variant.text, variant.refuses) == Verdict::Forbidden {
                return Continue(());
            }
            compound::analyses(self, &judge.finder, variant.text, setting, &mut |analysis| {
                let is_refused =
                    analysis.leading.iter().take(1).any(|first| first.form.stem.traits().has(variant.refuses));
                if is_refused { Continue(()) } else { visit(analysis) }
            })
        })
    }

    /// A word that is right in parts: the first analysis of each part but the last, and every analysis of that.
    fn broken(&self, word: &str, mode: Mode) -> Vec<Analysis<'_>> {
        let analyses = |part: &str, mode| {
            let mut found = Vec::new();
            self.analyze_converted(part, mode, &mut |analysis| found.push(analysis.clone()));
            found
        };
        let parts = breaks::parts(self, word).unwrap_or_default();
        let Some(last) = parts.last().filter(|last| last.len() < word.len()) else { return Vec::new() };
        let (mut leading, mut written) = (Vec::new(), parts[0].start);
        for pair in parts.windows(2) {
            // A number has no analysis, and goes into the text of the next member.
            if let Some(first) = analyses(&word[pair[0].clone()], Mode::First).pop() {
                leading.push(Member { form: first.head, text: word[written..pair[1].start].into() });
                written = pair[1].start;
            }
        }
        match leading.last_mut() {
            Some(member) => member.text.push_str(&word[written..last.start]),
            None if written < last.start => return Vec::new(),
            None => {}
        }
        let mut found = analyses(&word[last.clone()], mode);
        found.iter_mut().for_each(|analysis| drop(analysis.leading.splice(..0, leading.iter().cloned())));
        found
    }
}

/// The stems that spell `word`, and then the forms with affixes.
#[inline]
fn simple_forms<'d>(
    finder: &Finder<'d>,
    word: &str,
    refuses: Traits,
    visit: &mut dyn FnMut(Form<'d>) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let word = Key::new(word.as_bytes());
    let refuses = refuses | Traits::FORBIDDEN;
    finder.stems(word, |stem| match stem.traits().has(refuses | Traits::NEED_AFFIX | Traits::ONLY_IN_COMPOUND) {
        true => Continue(()),
        false => visit(Form::bare(stem)),
    })?;
    finder.affixed(word, Shape::LIKELIEST, Place::Alone, &mut |form| match form.stem.traits().has(refuses) {
        true => Continue(()),
        false => visit(form),
    })
}
