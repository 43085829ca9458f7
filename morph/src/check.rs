//! Spell checking.

use std::ops::ControlFlow::{Break, Continue};

use tamiz_rules::MAX_WORD_BYTES;

use crate::compound::{self, Setting};
use crate::finder::Finder;
use crate::form::Place;
use crate::peel::Shape;
use crate::tables::flags::Traits;
use crate::tables::hash::Key;
use crate::tables::trie::Order;
use crate::variants::Typed;
use crate::{Accents, Case, Dictionary, Form, Stem, breaks};

/// What a dictionary says of a word.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Verdict<'d> {
    /// It is this stem, as it stands.
    Listed(Stem<'d>),
    /// It is this stem with affixes.
    Affixed(Stem<'d>),
    /// It is a compound that starts with this stem.
    Compound(Stem<'d>),
    /// It is right on both sides of a hyphen, or of another break point.
    Broken,
    /// It is a number, or nothing but dots.
    NoWord,
    /// It is listed as wrong.
    Forbidden,
    /// The dictionary cannot make it.
    Unknown,
}

impl<'d> Verdict<'d> {
    /// Whether the word is right.
    #[inline]
    pub fn is_correct(self) -> bool {
        !matches!(self, Self::Forbidden | Self::Unknown)
    }

    /// Whether the word is right, but marked as more often a misspelling of another.
    pub fn is_rare(self) -> bool {
        self.traits().has(Traits::WARN)
    }

    /// The stem that makes the word right.
    #[inline]
    pub fn stem(self) -> Option<Stem<'d>> {
        match self {
            Self::Listed(stem) | Self::Affixed(stem) | Self::Compound(stem) => Some(stem),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn traits(self) -> Traits {
        self.stem().map_or(Traits::NONE, Stem::traits)
    }
}

impl Dictionary {
    /// Whether `word` is spelled right, by all of Hunspell's rules.
    #[inline]
    pub fn check(&self, word: &str) -> bool {
        self.verdict(word).is_correct()
    }

    /// Whether `word` is spelled right, and on what grounds.
    pub fn verdict(&self, word: &str) -> Verdict<'_> {
        if word.len() > MAX_WORD_BYTES {
            return Verdict::Unknown;
        }
        let word = self.convert_input(word);
        match self.unbroken_verdict(&word) {
            Verdict::Unknown if breaks::parts(self, &word).is_some() => Verdict::Broken,
            verdict => verdict,
        }
    }

    /// The verdict on a word that has been through the input conversions, taken whole.
    pub(crate) fn unbroken_verdict(&self, word: &str) -> Verdict<'_> {
        let typed = Typed::new(word);
        if typed.text.is_empty() || typed.is_number() {
            return Verdict::NoWord;
        }
        let judge = Judge::new(self, Setting { is_capitalized: typed.case != Case::Lower, ..Setting::default() });
        let mut verdict = Verdict::Unknown;
        let _ = typed.variants(self, &mut |variant| {
            let found = judge.spelling(variant.text, variant.refuses);
            if found == Verdict::Forbidden {
                verdict = found;
            }
            if variant.is_decisive && verdict == Verdict::Forbidden {
                return Break(());
            }
            if found.is_correct() && !found.traits().has(variant.refuses) {
                verdict = found;
                return Break(());
            }
            Continue(())
        });
        if self.options().forbid_warn && verdict.is_rare() { Verdict::Forbidden } else { verdict }
    }
}

/// Gives the verdict on spellings, as they stand.
pub(crate) struct Judge<'d> {
    dictionary: &'d Dictionary,
    pub finder: Finder<'d>,
    shapes: &'static [Shape],
    setting: Setting,
}

impl<'d> Judge<'d> {
    #[inline]
    pub fn new(dictionary: &'d Dictionary, setting: Setting) -> Self {
        let options = dictionary.options();
        let readings_may_disagree =
            options.forbidden_word.or(options.keep_case).or(options.warn).is_some() || dictionary.strikes_out();
        let shapes = if readings_may_disagree { Shape::ALL } else { Shape::LIKELIEST };
        // The first reading of a member decides whether it may stand in a compound.
        let order = if readings_may_disagree || compound::is_possible(options) {
            Order::ShortestFirst
        } else {
            Order::LongestFirst
        };
        Self { dictionary, finder: Finder::new(dictionary, Accents::Exact, order), shapes, setting }
    }

    /// The first reading decides. Shadow stems are passed over if `refuses` has them.
    #[inline]
    pub fn spelling(&self, spelling: &str, refuses: Traits) -> Verdict<'d> {
        match self.simple(spelling, refuses) {
            Verdict::Unknown if compound::is_possible(self.dictionary.options()) => self.compound(spelling),
            verdict => verdict,
        }
    }

    #[inline]
    pub fn simple(&self, spelling: &str, refuses: Traits) -> Verdict<'d> {
        match self.first_form(spelling, refuses) {
            None => Verdict::Unknown,
            Some(form) if form.stem.is_forbidden() => Verdict::Forbidden,
            Some(form) if form.affixes.is_empty() => Verdict::Listed(form.stem),
            Some(form) => Verdict::Affixed(form.stem),
        }
    }

    pub fn compound(&self, spelling: &str) -> Verdict<'d> {
        compound::first_stem(self.dictionary, &self.finder, spelling, self.setting)
            .map_or(Verdict::Unknown, Verdict::Compound)
    }

    #[inline]
    pub fn first_form(&self, spelling: &str, refuses: Traits) -> Option<Form<'d>> {
        let word = Key::new(spelling.as_bytes());
        let hidden = if refuses.has(Traits::SHADOW) { Traits::SHADOW } else { Traits::NONE };
        let mut is_first = true;
        let listed = self.finder.first_stem(word, |stem| {
            let traits = stem.traits();
            std::mem::take(&mut is_first) && traits.has(Traits::FORBIDDEN)
                || !traits.has(Traits::NEED_AFFIX | Traits::ONLY_IN_COMPOUND | Traits::FORBIDDEN | hidden)
        });
        let is_visible = |form: &Form| !form.stem.traits().has(hidden);
        listed.map(Form::bare).or_else(|| self.finder.first_affixed(word, self.shapes, Place::Alone, is_visible))
    }
}
