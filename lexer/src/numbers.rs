//! Tokens that start with a digit, and their values.

use compact_str::{CompactString, ToCompactString, format_compact};
use logos::Logos;

use crate::chars::{self, is_letter, is_letter_or_digit, leading_letters, starts_with, upcoming};
use crate::language::{Hyphens, Language, Role};
use crate::scan::{Found, Place};
use crate::{Kind, calendar};

/// A longer figure has no value.
const MAX_FIGURE_BYTES: usize = 64;

#[derive(Logos, Clone, Copy, PartialEq)]
#[logos(subpattern decimal = r"[0-9]+([.,][0-9]+|[\u{2009}\u{202f}][0-9]{3})*")]
enum Shape {
    #[regex("(?&decimal)", priority = 2)]
    Decimal,
    #[regex("[0-9]+([.,][0-9]+)?[eE][-+−]?[0-9]{1,3}")]
    Scientific,
    /// A handwritten decimal comma, or feet and inches: `1'75`.
    #[regex("[0-9]+['’´][0-9]{1,2}")]
    Apostrophe,
    #[regex("0[xX][0-9a-fA-F]+")]
    Hex,
    #[regex("[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?", priority = 9)]
    Time,
    #[regex(r"[0-9]{1,2}(/[0-9]{1,2}/|-[0-9]{1,2}-|\.[0-9]{1,2}\.)([0-9]{2}|[0-9]{4})", priority = 9)]
    #[regex(r"[0-9]{4}(/[0-9]{1,2}/|-[0-9]{1,2}-|\.[0-9]{1,2}\.)[0-9]{1,2}", priority = 9)]
    Date,
    #[regex(r"[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}(:[0-9]{2}(\.[0-9]+)?)?(Z|[-+][0-9]{2}:[0-9]{2})?")]
    Timestamp,
    /// Scores, ranges, fractions and references: `2-1`, `3/4`, `2.12:28`.
    #[regex("(?&decimal)(([-–/](?&decimal))+|(:[0-9]+)+)", priority = 1)]
    Chain,
}

/// The number, date or time that starts here. `None` if the digits are part of a word, as in `100pre`.
pub(crate) fn number(place: Place) -> Option<Found> {
    let mut shapes = Shape::lexer(chars::window(place.rest, MAX_FIGURE_BYTES));
    let shape = shapes.next()?.ok()?;
    let (figure, after) = place.rest.split_at(shapes.span().end);
    let language = place.language;
    let whole = |kind, value| Found::with_value(figure.len(), kind, value);
    let found = match shape {
        _ if starts_with(after, |c| c.is_ascii_digit()) => return None,
        Shape::Hex | Shape::Scientific if starts_with(after, is_letter) => return None,
        Shape::Apostrophe => {
            let is_decimal = language.habits.decimal_mark == Some(',');
            whole(Kind::Number, is_decimal.then(|| figure.replace(chars::is_apostrophe, ".").into()))
        }
        Shape::Hex => whole(Kind::Hex, hex_value(&figure[2..])),
        Shape::Scientific => {
            whole(Kind::Number, Some(figure.replace(',', ".").replace('E', "e").replace('−', "-").into()))
        }
        Shape::Time => calendar::time(language, figure, after).unwrap_or_else(|| whole(Kind::Number, None)),
        Shape::Date => calendar::date(language, figure, after).unwrap_or_else(|| whole(Kind::Number, None)),
        Shape::Timestamp => whole(Kind::Date, calendar::timestamp(figure)),
        Shape::Chain => match figure.find(['-', '–']).filter(|_| language.habits.hyphens == Hyphens::Split) {
            Some(dash) => decimal(place, dash)?,
            None if after.starts_with('%') => Found::new(figure.len() + 1, Kind::Percent),
            None => whole(Kind::Number, None),
        },
        Shape::Decimal => decimal(place, figure.find(',').filter(|_| in_list(place)).unwrap_or(figure.len()))?,
    };
    Some(found)
}

/// Whether a digit and a comma come just before, as they do for the `2` of `1,2,3`.
fn in_list(place: Place) -> bool {
    matches!(place.before.as_bytes(), [.., b'0'..=b'9', b','])
}

/// A number with its minus sign. After a word or a number, the sign is a hyphen.
pub(crate) fn negative(place: Place) -> Option<Found> {
    let (_, sign) = chars::first(place.rest)?;
    let rest = &place.rest[sign..];
    let opens = place.before.chars().next_back().is_none_or(|c| c.is_whitespace() || "([=:<>≤≥".contains(c));
    if !opens || !starts_with(rest, |c| c.is_ascii_digit()) {
        return None;
    }
    let found = number(Place { rest, ..place }).filter(|found| matches!(found.kind, Kind::Number | Kind::Percent))?;
    Some(Found::with_value(sign + found.length, found.kind, format_compact!("-{}", found.value?)))
}

pub(crate) fn hex_value(digits: &str) -> Option<CompactString> {
    u128::from_str_radix(digits, 16).ok().map(|value| value.to_compact_string())
}

/// Digits with marks between them, and whatever ending makes them a percentage, an ordinal or a word.
fn decimal(place: Place, length: usize) -> Option<Found> {
    let language = place.language;
    let (figure, after) = place.rest.split_at(length);
    let value = match read_decimal(figure, language.habits.decimal_mark) {
        Reading::Value(value) => Some(value),
        Reading::Ambiguous => None,
        // A list such as `1,2,3` falls apart, and a version such as `1.2.3` stays whole.
        Reading::Malformed => match figure.find(',') {
            Some(comma) => return decimal(place, comma),
            None => None,
        },
    };
    if let Some(sign) = after.chars().next().filter(|c| matches!(c, '%' | '％')) {
        return Some(Found::with_value(length + sign.len_utf8(), Kind::Percent, value));
    }
    let is_integer = figure.bytes().all(|byte| byte.is_ascii_digit());
    if let Some(ending) = ordinal_ending(language, figure, after).filter(|_| is_integer) {
        return Some(Found::with_value(length + ending, Kind::Ordinal, value));
    }
    (!is_integer || !continues_as_word(language, after)).then(|| Found::with_value(length, Kind::Number, value))
}

fn ordinal_ending(language: &Language, figure: &str, after: &str) -> Option<usize> {
    let dot = usize::from(after.starts_with('.'));
    let letters = leading_letters(&after[dot..]);
    let end = dot + letters.len();
    // A floor and its door, `2ºB`, but not degrees.
    if matches!(letters.strip_prefix(['º', 'ª']).map(str::as_bytes), Some([door @ b'A'..=b'Z']) if !b"CF".contains(door))
    {
        return Some(end - 1);
    }
    if !letters.is_empty() {
        let is_ending = matches!(letters, "º" | "ª") || language.lists(&after[..end], Role::OrdinalEndings);
        // `2da. vez`
        let final_dot =
            after[end..].strip_prefix('.').is_some_and(|rest| starts_with(upcoming(rest), char::is_lowercase));
        return (is_ending && !starts_with(&after[end..], is_letter_or_digit)).then_some(end + usize::from(final_dot));
    }
    // A year before a capital more often ends its sentence.
    let ends_sentence = || figure.len() > 3 && starts_with(upcoming(&after[dot..]), char::is_uppercase);
    (has_ordinal_dot(language, after) && !ends_sentence()).then_some(1)
}

/// Whether `after` starts with the dot of an ordinal. At the end of a line it is a full stop.
pub(crate) fn has_ordinal_dot(language: &Language, after: &str) -> bool {
    language.habits.ordinal_dot
        && after.strip_prefix('.').is_some_and(|rest| !rest.starts_with('.') && !upcoming(rest).is_empty())
}

/// Whether what follows some digits makes a word of them: `2day`, `23-F`, `80's`, but not `5kg`.
fn continues_as_word(language: &Language, after: &str) -> bool {
    let letters = leading_letters(after);
    match chars::first(after) {
        Some(('-', _)) => language.habits.hyphens == Hyphens::Join && starts_with(&after[1..], char::is_uppercase),
        Some((c, length)) if chars::is_apostrophe(c) => leading_letters(&after[length..]).len() == 1,
        Some(('º', _)) => false,
        _ => starts_with(letters, is_letter) && !language.lists(letters, Role::Units),
    }
}

enum Reading {
    Value(CompactString),
    /// `1,234` in a language with no decimal mark.
    Ambiguous,
    Malformed,
}

/// Reads digits and marks by their shape, and by the language's habit where the shape allows two readings.
fn read_decimal(figure: &str, decimal_mark: Option<char>) -> Reading {
    let Some(last) = figure.rfind(['.', ',']) else {
        return ungrouped(figure).map_or(Reading::Malformed, Reading::Value);
    };
    let (whole, mark, fraction) = (&figure[..last], char::from(figure.as_bytes()[last]), &figure[last + 1..]);
    let as_fraction = ungrouped(whole).filter(|_| !whole.contains(mark) && fraction.is_ascii());
    match (as_fraction.map(|whole| format_compact!("{whole}.{fraction}")), ungrouped(figure)) {
        (Some(fractional), Some(integer)) => match decimal_mark {
            Some(habit) => Reading::Value(if habit == mark { fractional } else { integer }),
            None => Reading::Ambiguous,
        },
        (Some(value), None) | (None, Some(value)) => Reading::Value(value),
        (None, None) => Reading::Malformed,
    }
}

/// The digits of a whole number that is plain, or in groups of three with the same mark between them.
fn ungrouped(figure: &str) -> Option<CompactString> {
    let Some(mark) = figure.chars().find(|c| !c.is_ascii_digit()) else {
        let zeros = figure.bytes().take(figure.len().saturating_sub(1)).take_while(|&digit| digit == b'0').count();
        return Some(figure[zeros..].into());
    };
    let mut groups = figure.split(mark);
    let regular = groups.next().is_some_and(|first| first.len() <= 3 && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit()));
    regular.then(|| figure.split(mark).collect())
}
