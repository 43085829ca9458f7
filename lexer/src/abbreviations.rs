//! Dots that belong to a word.

use crate::Kind;
use crate::chars::{is_capitalized, is_letter_or_digit, last_word, leading_letters, starts_with, upcoming};
use crate::language::{Language, Role};
use crate::scan::{Found, Place};

/// The most groups of letters in one abbreviation.
const MAX_PARTS: usize = 8;

/// These end an abbreviation, with or without a dot before them: `n.º`, `Mª`.
const RAISED: [char; 2] = ['º', 'ª'];

/// The longest abbreviation that starts here.
pub(crate) fn abbreviation(place: Place) -> Option<Found> {
    let text = place.rest;
    let (mut end, mut longest, mut initials) = (0, None, true);
    for parts in 1..=MAX_PARTS {
        let letters = leading_letters(&text[end..]);
        end += letters.len();
        initials &= is_initial(letters);
        let after = &text[end..];
        if letters.is_empty() {
            break;
        }
        if parts == 1 && letters.ends_with(RAISED) && letters.chars().count() > 1 && !after.starts_with('.') {
            return Some(Found::new(end, Kind::Abbreviation));
        }
        if !after.starts_with('.') || after.starts_with("...") {
            // The last dot is often left out: `EE.UU`, `p.m`.
            let whole = parts > 1 && !starts_with(after, is_letter_or_digit);
            let capitals = initials && !text[..end].contains(char::is_lowercase);
            if whole && (capitals || is_listed(place.language, &format!("{}.", &text[..end]), after)) {
                longest = Some(end);
            }
            break;
        }
        end += 1;
        let (candidate, after) = text.split_at(end);
        if is_listed(place.language, candidate, after)
            || (initials && (parts > 1 || is_spaced_part(place, end) || is_name_initial(place, end)))
        {
            longest = Some(end);
        }
        if parts == 1 && letters.len() <= 3 && after.starts_with(RAISED) {
            return Some(Found::new(end + 'º'.len_utf8(), Kind::Abbreviation));
        }
    }
    longest.map(|length| Found::new(length, Kind::Abbreviation))
}

/// One letter, or a doubled capital, which marks a plural.
fn is_initial(letters: &str) -> bool {
    let mut letters = letters.chars().filter(|&c| !crate::chars::clings(c));
    match (letters.next(), letters.next(), letters.next()) {
        (Some(first), None, _) => first.is_uppercase() || first.is_lowercase(),
        (Some(first), Some(second), None) => first == second && first.is_uppercase(),
        _ => false,
    }
}

fn is_listed(language: &Language, candidate: &str, after: &str) -> bool {
    let roles = language.roles(candidate);
    [Role::Abbreviations, Role::ClosingAbbreviations, Role::Titles].into_iter().any(|role| roles.has(role))
        || (roles.has(Role::BeforeNumbers) && starts_with_number(upcoming(after)))
}

fn starts_with_number(text: &str) -> bool {
    let word = leading_letters(text);
    starts_with(text, |c| c.is_ascii_digit()) || (word.len() > 1 && word.bytes().all(|letter| b"IVX".contains(&letter)))
}

/// One letter of an abbreviation that is written with spaces: `p. ej.`, `a. C.`
fn is_spaced_part(place: Place, end: usize) -> bool {
    let next = upcoming(&place.rest[end..]);
    let word = leading_letters(next);
    let is_part = word.len() == 1 || (word.len() == 2 && !word.contains(char::is_uppercase));
    let previous = last_word(place.before);
    (is_part && next[word.len()..].starts_with('.')) || (previous.len() == 2 && previous.ends_with('.'))
}

/// Tells `George W. Bush` from `vitamina C. Luego` and `Felipe V. Su hijo`.
fn is_name_initial(place: Place, end: usize) -> bool {
    let (initial, after) = place.rest.split_at(end);
    let next = upcoming(after);
    let word = leading_letters(next);
    let next_is_initial = is_initial(word) && next[word.len()..].starts_with('.');
    let next_is_name = starts_with(word, char::is_uppercase) && !place.language.lists(word, Role::SentenceOpeners);
    let previous = last_word(place.before);
    let inside_name = is_capitalized(previous) && !word.is_empty() && !is_capitalized(word);
    leading_letters(initial).chars().filter(|c| c.is_uppercase()).count() == 1
        && !place.language.lists(previous, Role::BeforeLetters)
        && !(place.language.habits.ordinal_dot && initial.starts_with(['I', 'V', 'X']))
        && (next_is_initial || next_is_name || inside_name || next.starts_with(','))
}
