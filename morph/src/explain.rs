//! Why a word was refused.

use std::fmt;
use std::ops::ControlFlow::Continue;

use tamiz_rules::MAX_WORD_BYTES;

use crate::finder::Finder;
use crate::form::Place;
use crate::peel::Shape;
use crate::tables::flags::Traits;
use crate::tables::hash::Key;
use crate::tables::trie::Order;
use crate::variants::Typed;
use crate::{Accents, Affix, Dictionary, Form, Refusal, Side, Verdict};

const MAX_NEAR_MISSES: usize = 1000;

/// A listed stem and affixes that would spell a word, but do not make it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct NearMiss<'d> {
    /// The stem and the affixes.
    pub form: Form<'d>,
    /// The first rule that they break.
    pub refusal: Refusal<'d>,
}

impl Dictionary {
    /// The ways in which `word` is almost a simple word, the nearest first.
    pub fn near_misses(&self, word: &str) -> Vec<NearMiss<'_>> {
        if word.len() > MAX_WORD_BYTES {
            return Vec::new();
        }
        let word = self.convert_input(word);
        let (typed, casing) = (Typed::new(&word), self.casing());
        let (mut misses, mut tried) = (Vec::new(), Vec::new());
        let _ = typed.variants(self, &mut |variant| {
            tried.push(variant.text.to_owned());
            self.candidates(variant.text, &mut |form| {
                let wrong_case = form.stem.traits().has(variant.refuses).then_some(Refusal::LetterCase);
                misses.extend(self.refusal(&form).or(wrong_case).map(|refusal| NearMiss { form, refusal }));
            });
            Continue(())
        });
        for recased in [casing.lower(typed.text), casing.title(typed.text), casing.upper(typed.text)] {
            if !tried.iter().any(|text| *text == recased) {
                self.analyze_exact(&recased, |&form| misses.push(NearMiss { form, refusal: Refusal::LetterCase }));
            }
        }
        misses.sort_by_key(|miss| (miss.refusal.remoteness(), miss.form.affixes.attached().count()));
        misses.truncate(MAX_NEAR_MISSES);
        misses
    }

    /// Every listed stem that some affixes would turn into `word`, flags and conditions aside.
    fn candidates<'d>(&'d self, word: &str, visit: &mut dyn FnMut(Form<'d>)) {
        let finder = Finder::new(self, Accents::Exact, Order::LongestFirst);
        let word = Key::new(word.as_bytes());
        let mut pass = |form| {
            visit(form);
            Continue(())
        };
        let _ = finder.stems(word, |stem| pass(Form::bare(stem)));
        let _ = finder.peeler.peel(word, Shape::LIKELIEST, &mut |base, layers| {
            finder.stems(base, |stem| {
                layers.choices(self.affix_table(), |_| true, |affixes| pass(Form { stem, affixes }))
            })
        });
    }

    fn refusal<'d>(&'d self, form: &Form<'d>) -> Option<Refusal<'d>> {
        let rules =
            form.affixes.license(form.stem.flag_set(), Place::Alone).and_then(|()| form.affixes.fit(form.stem.bytes()));
        let is_forbidden =
            || form.stem.traits().has(Traits::FORBIDDEN) || self.verdict(&form.spelling()) == Verdict::Forbidden;
        rules.err().or_else(|| is_forbidden().then_some(Refusal::Forbidden))
    }
}

impl Refusal<'_> {
    /// Most stems lack most flags, so that says the least.
    fn remoteness(self) -> u8 {
        match self {
            Self::MissingFlag(_) => 3,
            Self::MissingContinuation(_) => 2,
            Self::Condition(_) => 1,
            _ => 0,
        }
    }
}

impl fmt::Display for Refusal<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::MissingFlag(affix) => write!(out, "the stem does not take {affix}"),
            Self::MissingContinuation(affix) => write!(out, "{affix} may not follow the affix before it"),
            Self::Condition(affix) if affix.condition().0.is_empty() => {
                write!(out, "{affix} would leave nothing of the stem")
            }
            Self::Condition(affix) => {
                let edge = if affix.side() == Side::Prefix { "starts with" } else { "ends in" };
                write!(out, "{affix} needs a base that {edge} {}", affix.condition())
            }
            Self::NoCrossProduct(affix) => write!(out, "{affix} does not combine with an affix of the other side"),
            Self::HalfCircumfix => out.write_str("one half of a circumfix lacks the other"),
            Self::NeedsAffix => out.write_str("it is no word without a further affix"),
            Self::OnlyInCompound => out.write_str("it is right only inside a compound"),
            Self::AtJoint(affix) => write!(out, "{affix} may not stand at that place of a compound"),
            Self::Forbidden => out.write_str("it is listed as wrong"),
            Self::LetterCase => out.write_str("it is right only in the dictionary's letter case"),
        }
    }
}

/// As a grammar book has it: `re-`, `-ies`.
impl fmt::Display for Affix<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let append = if self.append().is_empty() { "∅" } else { self.append() };
        if self.side() == Side::Prefix { write!(out, "{append}-") } else { write!(out, "-{append}") }
    }
}
