//! The walk over a text, and the order in which the kinds of token are tried.

use compact_str::CompactString;

use crate::chars::{self, clings, is_invisible, is_letter, is_letter_or_digit};
use crate::language::{Hyphens, Language};
use crate::{Kind, MAX_WORD_BYTES, Token, abbreviations, links, marks, markup, numbers, phones, plain, roman, words};

/// A place where a token starts.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub language: &'a Language,
    pub before: &'a str,
    pub rest: &'a str,
}

/// A token that starts at some [`Place`].
pub(crate) struct Found {
    pub length: usize,
    pub kind: Kind,
    pub value: Option<CompactString>,
}

impl Found {
    pub fn new(length: usize, kind: Kind) -> Self {
        Self { length, kind, value: None }
    }

    pub fn with_value(length: usize, kind: Kind, value: impl Into<Option<CompactString>>) -> Self {
        Self { length, kind, value: value.into() }
    }
}

pub(crate) fn tokenize(language: &Language, text: &str, tokens: &mut Vec<Token>) {
    let bytes = text.as_bytes();
    let mut at = 0;
    while let Some(&byte) = bytes.get(at) {
        if byte == b' ' || byte == b'\n' {
            at += 1;
        } else if let Some((length, kind)) = plain::token(language, text, at) {
            tokens.push(Token { bytes: at..at + length, kind, value: None });
            at += length + usize::from(bytes.get(at + length) == Some(&b' '));
        } else if let Some(space) = text[at..].chars().next().filter(|c| c.is_whitespace()) {
            at += space.len_utf8();
        } else {
            let Found { length, kind, value } = padded_token(language, text, at);
            tokens.push(Token { bytes: at..at + length, kind, value });
            at += length;
        }
    }
}

/// The token at `start`, with the invisible characters and stray accents that touch it.
fn padded_token(language: &Language, text: &str, start: usize) -> Found {
    let lead = chars::run(&text[start..], is_invisible);
    let (before, rest) = text.split_at(start + lead);
    if rest.chars().next().is_none_or(char::is_whitespace) {
        return Found::new(lead, Kind::Other);
    }
    let mut found = token(Place { language, before, rest });
    if language.habits.hyphens == Hyphens::Inflect {
        found = words::with_ending(language, rest, found);
    }
    found.length += lead + chars::run(&rest[found.length..], clings);
    if found.kind == Kind::Word && found.length > MAX_WORD_BYTES {
        found.kind = Kind::Other;
    }
    found
}

fn token(place: Place) -> Found {
    match chars::first(place.rest).map_or(' ', |(c, _)| c) {
        '0'..='9' => marks::keycap(place)
            .or_else(|| links::address(place))
            .or_else(|| phones::phone(place))
            .or_else(|| numbers::number(place))
            .unwrap_or_else(|| words::word(place)),
        c if is_letter(c) => links::address(place)
            .or_else(|| marks::emoticon(place))
            .or_else(|| marks::degrees(place))
            .or_else(|| abbreviations::abbreviation(place))
            .unwrap_or_else(|| {
                let word = words::word(place);
                roman::numeral(place, word.length).unwrap_or(word)
            }),
        c => match c {
            '@' => links::mention(place),
            '#' => marks::keycap(place).or_else(|| links::hashtag(place)),
            '<' | '&' | '\x1b' => markup::code(place),
            '*' => marks::keycap(place),
            '+' | '(' => phones::phone(place),
            '-' | '−' => numbers::negative(place).or_else(|| words::particle(place)),
            _ => None,
        }
        .or_else(|| marks::emoticon(place))
        .unwrap_or_else(|| marks::mark(place)),
    }
}

pub(crate) fn classify(language: &Language, text: &str) -> Found {
    let text = text.trim();
    if text.is_empty() || plain::token(language, text, 0) == Some((text.len(), Kind::Word)) {
        return Found::new(text.len(), if text.is_empty() { Kind::Other } else { Kind::Word });
    }
    let first = padded_token(language, text, 0);
    match &text[first.length..] {
        "" => first,
        // In running text these are told from a full stop by what follows.
        "." if first.kind == Kind::Word => Found::new(text.len(), Kind::Abbreviation),
        "." if language.habits.ordinal_dot && first.kind == Kind::Number => Found { kind: Kind::Ordinal, ..first },
        "." => first,
        _ if text.len() > MAX_WORD_BYTES => Found::new(text.len(), Kind::Other),
        _ if text.chars().any(is_letter) => Found::new(text.len(), Kind::Word),
        _ if text.chars().any(is_letter_or_digit) => Found::new(text.len(), Kind::Number),
        _ => first,
    }
}
