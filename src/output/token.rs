use std::ops::Range;

use compact_str::CompactString;
use smallvec::SmallVec;

use super::{Place, Reading, Word};
use crate::Kind;

/// A token, with its standard spelling and its words. It borrows the text.
#[derive(Debug, Clone)]
pub struct Token<'t> {
    pub(crate) place: Place<'t>,
    pub(crate) kind: Kind,
    pub(crate) status: Status,
    pub(crate) confidence: f32,
    pub(crate) words: SmallVec<[Word; 1]>,
    pub(crate) rare: Option<Box<Rare>>,
}

/// What most tokens lack, boxed so that they stay small.
#[derive(Debug, Clone, Default)]
pub(crate) struct Rare {
    pub value: Option<CompactString>,
    pub norm: Option<CompactString>,
    pub alternatives: Vec<String>,
    pub readings: Vec<Reading>,
}

impl<'t> Token<'t> {
    /// A token as the lexer leaves it.
    pub(crate) fn new(place: Place<'t>, kind: Kind, value: Option<CompactString>) -> Self {
        let rare = value.is_some().then(|| Box::new(Rare { value, ..Rare::default() }));
        Self { place, kind, status: Status::Unknown, confidence: 1.0, words: SmallVec::new(), rare }
    }

    pub(crate) fn rare_mut(&mut self) -> &mut Rare {
        self.rare.get_or_insert_default()
    }

    /// The token as it was typed.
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

    /// What sort of token it is.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The value of a number, date or time, where the language leaves no doubt: `1234.56`, `2025-12-24`, `21:30`.
    pub fn value(&self) -> Option<&str> {
        self.rare.as_ref()?.value.as_deref()
    }

    /// Its standard spelling. That holds spaces if the token stands for several words (`xfa`), and is empty if the
    /// token is the rest of a word that was typed apart (`bien` in `tam bien`).
    pub fn norm(&self) -> &str {
        self.rare.as_ref().and_then(|rare| rare.norm.as_deref()).unwrap_or(self.place.text)
    }

    /// How it was understood.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The probability that its spelling, lemmas and tags are all right.
    pub fn confidence(&self) -> f32 {
        self.confidence
    }

    /// Its syntactic words: one, or several for a contraction, a verb with clitics or a one-to-many repair.
    /// [`Worker::tokenize`](crate::Worker::tokenize) leaves this empty.
    pub fn words(&self) -> &[Word] {
        &self.words
    }

    /// Other spellings that a corrected token may have meant, best first.
    pub fn alternatives(&self) -> &[String] {
        self.rare.as_ref().map_or(&[], |rare| &rare.alternatives)
    }

    /// Every reading that was weighed, best first, if [`Options::all_readings`](crate::Options::all_readings) is set.
    pub fn readings(&self) -> &[Reading] {
        self.rare.as_ref().map_or(&[], |rare| &rare.readings)
    }
}

/// How a token was understood.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Status {
    /// The dictionary has it, or it needs none, like a number or a comma.
    Known,
    /// It is built from known parts.
    Derived,
    /// It was misspelled.
    Corrected,
    /// Its lemma and tag come from its ending and its place in the sentence.
    Guessed,
    /// It is a word of another language.
    Foreign,
    /// None of these.
    Unknown,
}

impl Status {
    /// Its name in the output formats.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Known => "known",
            Self::Derived => "derived",
            Self::Corrected => "corrected",
            Self::Guessed => "guessed",
            Self::Foreign => "foreign",
            Self::Unknown => "unknown",
        }
    }

    pub(crate) fn of(origin: tamiz_analyzer::Origin) -> Self {
        match origin {
            tamiz_analyzer::Origin::Known => Self::Known,
            tamiz_analyzer::Origin::Derived => Self::Derived,
            tamiz_analyzer::Origin::Guessed => Self::Guessed,
        }
    }
}
