//! Tokens, kinds, values and sentences for tamiz.
//!
//! Every character that is not white space is in exactly one token. Time is linear in the length of the text, and no
//! rule looks past a line break, so a text may be lexed line by line with the same result.

mod abbreviations;
mod calendar;
mod chars;
mod clean;
mod language;
mod links;
mod marks;
mod markup;
mod numbers;
mod phones;
mod plain;
mod roman;
mod scan;
mod sentences;
mod token;
mod words;

use std::ops::Range;
use std::sync::Arc;

use compact_str::CompactString;
use tamiz_pack::Pack;
use tamiz_region::Region;
use tamiz_source::Result;

pub use clean::{clean, may_need_cleaning, mend_double_encoding};
pub use language::compile;
pub use sentences::{LineBreaks, MAX_SENTENCE_TOKENS};
pub use token::{Kind, Token};
pub use words::MAX_WORD_BYTES;

use language::Language;

/// Splits the text of one language. The default knows no language. Cheap to clone.
#[derive(Clone, Default)]
pub struct Lexer {
    language: Arc<Language>,
}

impl Lexer {
    /// The lexer of a pack, or the default one if the pack has none.
    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self { language: Arc::new(Language::open(pack)?) })
    }

    /// The same lexer with a region's decimal mark and order of dates, where it has its own.
    #[must_use]
    pub fn in_region(mut self, region: &Region) -> Self {
        let habits = &mut Arc::make_mut(&mut self.language).habits;
        habits.decimal_mark = region.decimal_mark().or(habits.decimal_mark);
        habits.date_order = region.date_order().or(habits.date_order);
        self
    }

    /// Replaces the contents of `tokens` with the tokens of `text`.
    pub fn tokenize(&self, text: &str, tokens: &mut Vec<Token>) {
        tokens.clear();
        scan::tokenize(&self.language, text, tokens);
    }

    /// The sentences of `text`, as ranges that together cover its `tokens`. None is empty.
    pub fn sentences<'a>(
        &'a self,
        text: &'a str,
        tokens: &'a [Token],
        line_breaks: LineBreaks,
    ) -> impl Iterator<Item = Range<usize>> + 'a {
        sentences::Sentences::new(&self.language, text, tokens, line_breaks)
    }

    /// The kind and value of a token that someone else has split off.
    pub fn classify(&self, text: &str) -> (Kind, Option<CompactString>) {
        let found = scan::classify(&self.language, text);
        (found.kind, found.value)
    }
}
