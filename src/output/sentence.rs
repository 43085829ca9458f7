use std::ops::Range;

use compact_str::CompactString;

use super::{Place, Token};
use crate::SpanKind;

/// A sentence, with its tokens and the spans among them. It borrows the text.
#[derive(Debug, Clone)]
pub struct Sentence<'t> {
    pub(crate) place: Place<'t>,
    pub(crate) lang: CompactString,
    pub(crate) tokens: Vec<Token<'t>>,
    pub(crate) spans: Vec<Span<'t>>,
}

impl<'t> Sentence<'t> {
    /// The sentence as it was typed, from its first token to its last.
    pub fn text(&self) -> &'t str {
        self.place.text
    }

    /// Where it is in the input, in UTF-8 bytes.
    pub fn bytes(&self) -> Range<usize> {
        self.place.bytes()
    }

    /// Where it is in the input, in code points.
    pub fn chars(&self) -> Range<usize> {
        self.place.chars()
    }

    /// The language that it was read in, such as `es`, or `und` if that is not known.
    pub fn lang(&self) -> &str {
        &self.lang
    }

    /// Its tokens. White space makes none.
    pub fn tokens(&self) -> &[Token<'t>] {
        &self.tokens
    }

    /// Its locutions, numbers, dates and names, in order.
    pub fn spans(&self) -> &[Span<'t>] {
        &self.spans
    }
}

/// Tokens that mean something together: a locution, a number, a date or a name.
#[derive(Debug, Clone)]
pub struct Span<'t> {
    pub(crate) place: Place<'t>,
    pub(crate) kind: SpanKind,
    pub(crate) tokens: Range<usize>,
    pub(crate) value: Option<CompactString>,
}

impl<'t> Span<'t> {
    /// The span as it was typed.
    pub fn text(&self) -> &'t str {
        self.place.text
    }

    /// Where it is in the input, in UTF-8 bytes.
    pub fn bytes(&self) -> Range<usize> {
        self.place.bytes()
    }

    /// Where it is in the input, in code points.
    pub fn chars(&self) -> Range<usize> {
        self.place.chars()
    }

    /// What it is.
    pub fn kind(&self) -> SpanKind {
        self.kind
    }

    /// Its tokens, as indexes into [`Sentence::tokens`].
    pub fn tokens(&self) -> Range<usize> {
        self.tokens.clone()
    }

    /// The value of a number or date: `2345`, `1998-05-03`.
    pub fn value(&self) -> Option<&str> {
        self.value.as_deref()
    }
}
