//! Roman numerals, and the words that only look like them.

use compact_str::ToCompactString;

use crate::chars::{is_capitalized, last_word, leading_letters, upcoming};
use crate::language::Role;
use crate::scan::{Found, Place};
use crate::{Kind, numbers};

/// For each decimal place: its worth, and the letters for one, five and ten of it.
const PLACES: [(u32, [u8; 3]); 4] = [(1000, *b"M\0\0"), (100, *b"CDM"), (10, *b"XLC"), (1, *b"IVX")];

/// The digits from 1 to 9, as indexes into those letters.
const DIGITS: [&[usize]; 9] = [&[0], &[0, 0], &[0, 0, 0], &[0, 1], &[1], &[1, 0], &[1, 0, 0], &[1, 0, 0, 0], &[0, 2]];

/// The word of `length` bytes as a numeral, if it is one here.
pub(crate) fn numeral(place: Place, length: usize) -> Option<Found> {
    let (word, after) = place.rest.split_at(length);
    let value = value(word)?;
    let language = place.language;
    let announced = || language.lists(last_word(place.before), Role::BeforeRoman);
    let small = value < 40;
    let dot = usize::from(small && numbers::has_ordinal_dot(language, after));
    let is_numeral = if word.bytes().all(|byte| byte.is_ascii_lowercase()) {
        small && length > 1 && !language.lists(word, Role::NotRoman) && announced()
    } else if word.bytes().any(|byte| byte.is_ascii_lowercase()) {
        false
    } else if length == 1 {
        small && (dot > 0 || announced())
    } else if language.lists(word, Role::NotRoman) {
        small && (dot > 0 || announced() || is_capitalized(leading_letters(upcoming(after))))
    } else {
        true
    };
    is_numeral.then(|| Found::with_value(length + dot, Kind::Roman, value.to_compact_string()))
}

/// A quick test that spares most words the rest.
pub(crate) fn may_be_lower_case(word: &[u8]) -> bool {
    word.iter().all(|letter| b"ivx".contains(letter))
}

/// The value of a numeral in its standard form.
fn value(word: &str) -> Option<u32> {
    let mut rest = word.as_bytes();
    if !rest.iter().all(|letter| b"IVXLCDMivx".contains(letter)) {
        return None;
    }
    let mut total = 0;
    for (worth, letters) in PLACES {
        let starts_rest = |digit: &[usize]| {
            digit.len() <= rest.len() && digit.iter().zip(rest).all(|(&at, c)| letters[at] == c.to_ascii_uppercase())
        };
        let longest = (1..).zip(DIGITS).filter(|(_, digit)| starts_rest(digit)).max_by_key(|(_, digit)| digit.len());
        if let Some((count, digit)) = longest {
            total += count * worth;
            rest = &rest[digit.len()..];
        }
    }
    (rest.is_empty() && total > 0).then_some(total)
}
