//! Phone numbers, the one kind of token that holds ordinary spaces.

use std::ops::RangeInclusive;

use logos::Logos;

use crate::Kind;
use crate::chars::{self, is_letter_or_digit, starts_with};
use crate::scan::{Found, Place};

/// With the country code, by ITU-T E.164.
const DIGITS: RangeInclusive<usize> = 9..=15;
/// A figure after this many digits and a space is the next token.
const USUAL_DIGITS: usize = 11;
const MAX_PHONE_BYTES: usize = 40;

#[derive(Logos)]
enum Shape {
    #[regex(r"(\+[1-9][0-9]*|\(\+[1-9][0-9]{0,2}\))([ \u{a0}]9)?([-. \u{a0}]?\([0-9]{1,4}\))?([-./ \u{a0}]?[0-9]{2,}|[- ][1-9][- ][0-9]{2,})*")]
    International,
}

pub(crate) fn phone(place: Place) -> Option<Found> {
    let text = place.rest;
    let national = || place.language.habits.phones.iter().filter_map(|pattern| matching(pattern, text)).max();
    let length = international(text).or_else(|| national().filter(|_| !follows_digits(place.before)))?;
    let after = &text[length..];
    let goes_on = starts_with(after, |c| is_letter_or_digit(c) || c == '%')
        || (after.starts_with(['.', ',', '-']) && starts_with(&after[1..], |c| c.is_ascii_digit()));
    (!goes_on).then(|| Found::new(length, Kind::Phone))
}

fn international(text: &str) -> Option<usize> {
    if !text.starts_with('+') && !text.starts_with("(+") {
        return None;
    }
    let mut shapes = Shape::lexer(chars::window(text, MAX_PHONE_BYTES));
    shapes.next()?.ok()?;
    let figure = shapes.slice();
    let digits = |end: usize| figure[..end].bytes().filter(u8::is_ascii_digit).count();
    let mut spaces = figure.match_indices(chars::is_blank).map(|(at, _)| at);
    let end = spaces.find(|&at| digits(at) >= USUAL_DIGITS).unwrap_or(figure.len());
    DIGITS.contains(&digits(end)).then_some(end)
}

/// The length of the start of `text` that fits `pattern`. A round figure is an amount.
fn matching(pattern: &str, text: &str) -> Option<usize> {
    let mut typed = text.chars();
    for wanted in pattern.chars() {
        typed.next().filter(|&c| match wanted {
            '#' => c.is_ascii_digit(),
            ' ' => chars::is_blank(c),
            _ => c == wanted,
        })?;
    }
    let length = text.len() - typed.as_str().len();
    (!text[..length].ends_with("000")).then_some(length)
}

/// The tail of a longer figure in groups is no phone number.
fn follows_digits(before: &str) -> bool {
    before.strip_suffix(chars::is_blank).is_some_and(|before| before.ends_with(|c: char| c.is_ascii_digit()))
}
