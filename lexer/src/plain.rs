//! A short cut for ordinary words and marks, which are nineteen tokens in twenty. It changes no result.

use crate::language::Language;
use crate::{Kind, MAX_WORD_BYTES, roman};

/// The length and kind of the token at `start`, if no other rule could claim it.
#[inline(always)]
pub(crate) fn token(language: &Language, text: &str, start: usize) -> Option<(usize, Kind)> {
    let rest = &text.as_bytes()[start..];
    let length = latin_word(rest);
    let is_word = match rest[length..] {
        [b',' | b'.' | b')' | b'"', b' ' | b'\n', ..] if length == 0 => return Some((1, Kind::Punct)),
        [b' ' | b'\n' | b'\r' | b',' | b')' | b'"' | b'?' | b'!' | b';', ..] | [] => true,
        [b'.', b' ' | b'\n', ..] => length > 2 && !language.roles(&text[start..=start + length]).any(),
        _ => false,
    };
    let numeral_or_face = match rest[0] {
        b'x' | b'X' => true,
        b'u' => rest.starts_with(b"uw"),
        b'i' | b'v' => roman::may_be_lower_case(&rest[..length]),
        first => length == 1 && first.is_ascii_uppercase(),
    };
    (is_word && !numeral_or_face && (1..=MAX_WORD_BYTES).contains(&length)).then_some((length, Kind::Word))
}

/// The length of the small Latin letters at the start, after at most one capital.
#[inline(always)]
fn latin_word(bytes: &[u8]) -> usize {
    let mut length = usize::from(bytes[0].is_ascii_uppercase());
    loop {
        length += bytes[length..].first_chunk().map_or(0, small_letters);
        match bytes[length..] {
            [b'a'..=b'z', ..] => length += 1,
            // à to ÿ, without ÷ and the letters that begin double-encoded signs.
            [0xc3, 0xa0 | 0xa1 | 0xa3..=0xae | 0xb1..=0xb6 | 0xb8..=0xbf, ..] => length += 2,
            _ => return length,
        }
    }
}

/// How many of these bytes are a to z before the first that is not. A loop would mispredict once for every word.
#[inline(always)]
fn small_letters(bytes: &[u8; 16]) -> usize {
    const EACH: u128 = u128::MAX / 0xff;
    let bytes = u128::from_le_bytes(*bytes);
    // Adding the distance to 0x80 sets the high bit of each byte that has reached `letter`.
    let at_least = |letter: u8| (bytes & (EACH * 0x7f)) + EACH * u128::from(0x80 - letter);
    let others = (!at_least(b'a') | at_least(b'z' + 1) | bytes) & (EACH * 0x80);
    others.trailing_zeros() as usize / 8
}
