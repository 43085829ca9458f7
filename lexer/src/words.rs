//! Where a word ends.

use crate::chars::{self, clings, is_apostrophe, is_letter, is_letter_or_digit, leading_letters, starts_with};
use crate::language::{Hyphens, Language, Role};
use crate::scan::{Found, Place};
use crate::{Kind, numbers};

/// A longer word is of the kind [`Kind::Other`], and passes through every stage as it is.
pub const MAX_WORD_BYTES: usize = 256;

/// More letters than this after an `@` are a mention, not the end of a word such as `tod@s`.
const MAX_LETTERS_AFTER_AT: usize = 2;

pub(crate) fn word(place: Place) -> Found {
    let length = length(place.language, place.rest);
    let digits_only = place.rest[..length].bytes().all(|byte| byte.is_ascii_digit());
    Found::new(length, if digits_only { Kind::Number } else { Kind::Word })
}

fn length(language: &Language, text: &str) -> usize {
    let mut end = 0;
    loop {
        let start = end;
        end += chars::run(&text[end..], |c| is_letter_or_digit(c) || clings(c));
        let Some((sign, length)) = chars::first(&text[end..]) else { return end };
        let (part, after) = (&text[start..end], &text[end + length..]);
        if part.is_empty() || sign.is_whitespace() {
            return end;
        } else if joins(language, part, sign, after) {
            end += length;
        } else {
            return unbroken(language, text, end).unwrap_or(end);
        }
    }
}

/// Whether `sign`, between the letters of `part` and the text `after`, is inside a word.
fn joins(language: &Language, part: &str, sign: char, after: &str) -> bool {
    match sign {
        '-' | '‐' | '‑' | '–' => {
            starts_with(after, is_letter_or_digit) && hyphen_joins(language, part, sign, after)
        }
        '@' => {
            let letters = leading_letters(after);
            letters.chars().count() <= MAX_LETTERS_AFTER_AT
                && !starts_with(&after[letters.len()..], |c| c.is_ascii_digit() || c == '_')
        }
        '²' | '³' | '₀'..='₉' => part.ends_with(is_letter),
        '_' => starts_with(after, is_letter_or_digit),
        '·' => starts_with(after, is_letter),
        '&' => part.len() <= 4 && part.ends_with(char::is_uppercase) && starts_with(after, char::is_uppercase),
        _ => is_apostrophe(sign) && starts_with(after, is_letter),
    }
}

fn hyphen_joins(language: &Language, part: &str, hyphen: char, after: &str) -> bool {
    match language.habits.hyphens {
        Hyphens::Split => hyphen != '–' && language.lists(part, Role::Prefixes),
        Hyphens::Join => hyphen != '–',
        Hyphens::Inflect => !language.lists(leading_letters(after), Role::Particles),
    }
}

/// The end of a listed word that goes on past the sign at `sign`: `km/h`, `w/`, `C++`.
fn unbroken(language: &Language, text: &str, sign: usize) -> Option<usize> {
    let signs = chars::run(chars::window(&text[sign..], 2), |c| matches!(c, '/' | '+' | '#'));
    let end = sign + signs + leading_letters(&text[sign + signs..]).len();
    (signs > 0 && language.lists(&text[..end], Role::Unbroken)).then_some(end)
}

/// A listed particle with the hyphen that ties it to the word before: the `-e` of `tudod-e`.
pub(crate) fn particle(place: Place) -> Option<Found> {
    let letters = leading_letters(place.rest.strip_prefix('-')?);
    (place.before.ends_with(is_letter) && place.language.lists(letters, Role::Particles))
        .then(|| Found::new(1 + letters.len(), Kind::Word))
}

/// Extends a token over what an inflecting language ties to it.
pub(crate) fn with_ending(language: &Language, text: &str, found: Found) -> Found {
    let (token, after) = text.split_at(found.length);
    let through_ending = |kind| Found::new(found.length + 1 + length(language, &after[1..]), kind);
    let has_ending = after.strip_prefix('-').is_some_and(|ending| starts_with(ending, is_letter));
    let is_reference = || token.ends_with(|c: char| c.is_ascii_digit()) && found.value.is_none();
    match found.kind {
        Kind::Url | Kind::Email | Kind::Mention | Kind::Hashtag if has_ending => through_ending(found.kind),
        Kind::Punct | Kind::Emoji | Kind::Emoticon => found,
        // A compound that shares its last member with the next one: `kül- és belföld`.
        Kind::Word if after.starts_with("- ") || after.starts_with("-,") => Found::new(found.length + 1, Kind::Word),
        // `I-10.` and `5–9.`
        Kind::Word | Kind::Number if is_reference() && numbers::has_ordinal_dot(language, after) => {
            Found::new(found.length + 1, Kind::Ordinal)
        }
        // `95/46/EK`
        Kind::Number if is_reference() && after.strip_prefix('/').is_some_and(|name| starts_with(name, is_letter)) => {
            through_ending(Kind::Word)
        }
        kind if kind != Kind::Word && has_ending => through_ending(Kind::Word),
        _ => found,
    }
}
