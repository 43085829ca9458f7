//! What a word looks like, whatever its letters.

use compact_str::CompactString;
use tamiz_lexer::Kind;

/// The letter case of a word.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Case {
    Lower,
    Capitalized,
    Upper,
    /// It has no letters with a case.
    None,
}

impl Case {
    /// In the order in which packs number them.
    pub const ALL: [Self; 4] = [Self::Lower, Self::Capitalized, Self::Upper, Self::None];

    pub fn of(word: &str) -> Self {
        if !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Self::Lower;
        }
        let capitals = word.chars().filter(|c| c.is_uppercase()).count();
        match (capitals, word.chars().any(char::is_lowercase)) {
            (0, true) => Self::Lower,
            (0, false) => Self::None,
            (2.., false) => Self::Upper,
            _ => Self::Capitalized,
        }
    }

    pub fn has_capital(self) -> bool {
        matches!(self, Self::Capitalized | Self::Upper)
    }
}

/// A word in lower case. The general conversion is slow, and few words need it.
pub(crate) fn lower(word: &str) -> CompactString {
    if word.chars().any(|c| !c.is_ascii() && !c.is_lowercase()) {
        return CompactString::from_str_to_lowercase(word);
    }
    let mut lower = CompactString::new(word);
    lower.make_ascii_lowercase();
    lower
}

/// Whether the dictionary has anything to say about tokens of this kind.
pub(crate) fn is_lexical(kind: Kind) -> bool {
    matches!(kind, Kind::Word | Kind::Abbreviation)
}

/// The kind and case of a token, and for a number the pattern of its digits, which tells a year from an amount.
pub(crate) fn shape(word: &str, kind: Kind, case: Case) -> CompactString {
    const LONGEST_PATTERN: usize = 5;
    let mut shape = CompactString::from(kind.as_str());
    match kind {
        Kind::Number => {
            shape.extend(word.chars().take(LONGEST_PATTERN).map(|c| if c.is_numeric() { '9' } else { c }));
        }
        _ if is_lexical(kind) => {
            shape.push(char::from(b'0' + case as u8));
            shape.extend(word.contains(char::is_numeric).then_some('9'));
        }
        _ => {}
    }
    shape
}

/// The last `letters` characters of `word`, if it has that many.
pub(crate) fn ending(word: &str, letters: usize) -> Option<&str> {
    match letters.checked_sub(1) {
        Some(skipped) => word.char_indices().nth_back(skipped).map(|(at, _)| &word[at..]),
        None => Some(""),
    }
}

/// The part of speech that Universal Dependencies gives a kind of token, for when the treebank has no example.
pub(crate) fn default_upos(kind: Kind) -> &'static str {
    match kind {
        Kind::Punct => "PUNCT",
        Kind::Number | Kind::Roman | Kind::Hex | Kind::Date | Kind::Time | Kind::Phone => "NUM",
        Kind::Ordinal => "ADJ",
        Kind::Mention => "PROPN",
        Kind::Percent | Kind::Email | Kind::Url | Kind::Emoji | Kind::Emoticon | Kind::Symbol => "SYM",
        _ => "X",
    }
}

/// Whether one token of this kind says how to tag the next. One mark or symbol says nothing of another.
pub(crate) fn is_uniform(kind: Kind) -> bool {
    !matches!(kind, Kind::Punct | Kind::Symbol | Kind::Other)
}
