//! The spellings that a typed word may stand for in the dictionary, by its capitals and final dots.

use std::ops::ControlFlow::{self, Continue};

use compact_str::{CompactString, format_compact};

use crate::tables::flags::Traits;
use crate::{Case, Casing, Dictionary};

/// How many `ss` of one word may be tried as `ß`.
const MAX_SHARPS: usize = 5;

/// A word as it was typed, apart from its final dots.
#[derive(Clone, Copy)]
pub(crate) struct Typed<'w> {
    pub text: &'w str,
    pub dots: usize,
    pub case: Case,
}

/// One spelling to look up.
#[derive(Clone, Copy)]
pub(crate) struct Variant<'v> {
    pub text: &'v str,
    /// Stems with any of these properties do not match it.
    pub refuses: Traits,
    /// Whether the spellings after it are void if one so far was forbidden: `Kg` may be wrong though `kg` is right.
    pub is_decisive: bool,
}

type Visit<'v> = dyn FnMut(Variant) -> ControlFlow<()> + 'v;

impl<'w> Typed<'w> {
    #[inline]
    pub fn new(word: &'w str) -> Self {
        let word = &word[word.bytes().take_while(|&byte| byte == b' ').count()..];
        let dots = word.bytes().rev().take_while(|&byte| byte == b'.').count();
        let text = &word[..word.len() - dots];
        Self { text, dots, case: Case::of(text) }
    }

    /// Digits, with single dots, commas or hyphens between them.
    #[inline]
    pub fn is_number(&self) -> bool {
        let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        self.text.as_bytes().first().is_some_and(u8::is_ascii_digit) && self.text.split(['.', ',', '-']).all(is_digits)
    }

    /// The spellings, the nearest to the typed one first.
    #[inline]
    pub fn variants(&self, dictionary: &Dictionary, visit: &mut Visit) -> ControlFlow<()> {
        match self.case {
            Case::Lower | Case::Mixed => self.with_and_without_dot(self.text, Traits::NONE, visit),
            Case::Title => self.recased(self.text, dictionary, visit),
            Case::Upper => {
                let casing = dictionary.casing();
                self.with_and_without_dot(self.text, Traits::NONE, visit)?;
                self.elided(casing, visit)?;
                if dictionary.options().check_sharps && self.text.contains("SS") {
                    self.with_sharps(&casing.lower(self.text), 0, 0, visit)?;
                    self.with_sharps(&casing.title(self.text), 0, 0, visit)?;
                }
                self.recased(&casing.title(self.text), dictionary, visit)
            }
        }
    }

    #[inline]
    fn with_and_without_dot(&self, text: &str, refuses: Traits, visit: &mut Visit) -> ControlFlow<()> {
        visit(Variant { text, refuses, is_decisive: false })?;
        self.with_dot(text, refuses, visit)
    }

    #[inline]
    fn with_dot(&self, text: &str, refuses: Traits, visit: &mut Visit) -> ControlFlow<()> {
        match self.dots {
            0 => Continue(()),
            _ => visit(Variant { text: &format_compact!("{text}."), refuses, is_decisive: false }),
        }
    }

    /// The word as a name, and in small letters.
    fn recased(&self, title: &str, dictionary: &Dictionary, visit: &mut Visit) -> ControlFlow<()> {
        let casing = dictionary.casing();
        let as_name = if self.case == Case::Upper { Traits::KEEP_CASE } else { Traits::SHADOW };
        visit(Variant { text: title, refuses: as_name, is_decisive: true })?;
        // Outside Turkic languages, `İ` is no capital of `i`.
        if casing.turkic || !title.starts_with('İ') {
            let lower = casing.lower(title);
            let may_be_capitalized =
                self.case == Case::Title && dictionary.options().check_sharps && lower.contains('ß');
            self.with_and_without_dot(
                &lower,
                if may_be_capitalized { Traits::NONE } else { Traits::KEEP_CASE },
                visit,
            )?;
        }
        self.with_dot(title, as_name, visit)
    }

    /// `SANT'ELIA` may be `sant'Elia` or `Sant'Elia`.
    fn elided(&self, casing: Casing, visit: &mut Visit) -> ControlFlow<()> {
        let Some((article, name)) = self.text.split_once('\'').filter(|(_, name)| !name.is_empty()) else {
            return Continue(());
        };
        [casing.lower(article), casing.title(article)].iter().try_for_each(|article| {
            let text = format_compact!("{article}'{}", casing.title(name));
            visit(Variant { text: &text, refuses: Traits::NONE, is_decisive: false })
        })
    }

    /// Each way to write one or more `ss`, from `from` on, as `ß`. Both take two bytes.
    fn with_sharps(&self, word: &str, from: usize, tried: usize, visit: &mut Visit) -> ControlFlow<()> {
        let Some(at) = word[from..].find("ss").map(|at| from + at).filter(|_| tried < MAX_SHARPS) else {
            return if word.contains('ß') {
                self.with_and_without_dot(word, Traits::NONE, visit)
            } else {
                Continue(())
            };
        };
        let sharp: CompactString = [&word[..at], "ß", &word[at + 2..]].into_iter().collect();
        self.with_sharps(&sharp, at + 2, tried + 1, visit)?;
        self.with_sharps(word, at + 2, tried + 1, visit)
    }
}
