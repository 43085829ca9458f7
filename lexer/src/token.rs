use std::fmt;
use std::ops::Range;

use compact_str::CompactString;

/// A stretch of text with no white space at either end.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Token {
    /// Where it is in the text.
    pub bytes: Range<usize>,
    /// What it is.
    pub kind: Kind,
    /// The standard form of a number, date or time, where the language leaves no doubt.
    pub value: Option<CompactString>,
}

/// What a token is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Kind {
    /// Letters, perhaps with digits, inner hyphens or apostrophes: `casa`, `salu2`, `don't`.
    Word,
    /// An abbreviation or initial, with its dots: `Dra.`, `EE.UU.`
    Abbreviation,
    /// `1.234,56`, `6,02e23`, `2-1`
    Number,
    /// `3.º`, `21st`
    Ordinal,
    /// `XXI`
    Roman,
    /// `0xFF`, `#00ff7f`
    Hex,
    /// `12,5%`
    Percent,
    /// `24/12/2025`
    Date,
    /// `21:30`
    Time,
    /// `+34 612 345 678`
    Phone,
    /// `info@example.com`
    Email,
    /// `https://example.com/a`, `example.com`
    Url,
    /// `@ana`
    Mention,
    /// `#finde`
    Hashtag,
    /// One whole emoji sequence.
    Emoji,
    /// `:-)`, `xD`
    Emoticon,
    /// A punctuation mark, or a run of the same one.
    Punct,
    /// A mathematical, currency or other sign.
    Symbol,
    /// File names, control characters, and words past the limit of length.
    Other,
}

impl Kind {
    /// The name that output formats use.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Word => "word",
            Self::Abbreviation => "abbreviation",
            Self::Number => "number",
            Self::Ordinal => "ordinal",
            Self::Roman => "roman",
            Self::Hex => "hex",
            Self::Percent => "percent",
            Self::Date => "date",
            Self::Time => "time",
            Self::Phone => "phone",
            Self::Email => "email",
            Self::Url => "url",
            Self::Mention => "mention",
            Self::Hashtag => "hashtag",
            Self::Emoji => "emoji",
            Self::Emoticon => "emoticon",
            Self::Punct => "punct",
            Self::Symbol => "symbol",
            Self::Other => "other",
        }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}
