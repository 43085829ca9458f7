//! What goes into the span finder, and what comes out.

use std::ops::Range;

use compact_str::CompactString;
use serde::Deserialize;
use tamiz_lexer::Kind;

/// A token, with what the earlier stages found out about it.
#[derive(Debug, Clone, Copy)]
pub struct Input<'a> {
    /// The token as typed.
    pub text: &'a str,
    /// Its standard spelling, which may hold spaces.
    pub norm: &'a str,
    /// The lemma of its first word.
    pub lemma: &'a str,
    /// What the lexer took it for.
    pub kind: Kind,
    /// The lexer's value of a number.
    pub value: Option<&'a str>,
    /// The universal part of speech of its first word.
    pub upos: &'a str,
}

/// Tokens that mean one thing together.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Span {
    /// The tokens, counted from the start of the sentence.
    pub tokens: Range<usize>,
    /// What they are.
    pub kind: SpanKind,
    /// A number in digits, a date after ISO 8601, or what an abbreviation stands for.
    pub value: Option<CompactString>,
}

/// What a span is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum SpanKind {
    /// A fixed phrase, or an abbreviation of one.
    Locution,
    /// A number in words.
    Number,
    /// A date in words.
    Date,
    /// The name of a person.
    Person,
    /// The name of a place.
    Location,
    /// The name of a company, a team or an institution.
    Organization,
    /// Any other name: a title, an event, a product.
    Other,
}

impl SpanKind {
    /// Every kind, in the order in which packs number them.
    pub(crate) const ALL: [Self; 7] =
        [Self::Locution, Self::Number, Self::Date, Self::Person, Self::Location, Self::Organization, Self::Other];

    /// Its name in the output formats.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Locution => "locution",
            Self::Number => "number",
            Self::Date => "date",
            Self::Person => "person",
            Self::Location => "location",
            Self::Organization => "organization",
            Self::Other => "other",
        }
    }
}
