//! The form of a word that dictionaries list, whatever editors and wrong encodings have done to it.

use std::borrow::Cow;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::chars::{self, is_apostrophe, is_invisible};

/// What Windows-1252 shows for the bytes 0x80 to 0x9F.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// A word with double encoding mended, accents composed, invisible characters dropped and apostrophes straight.
/// It is borrowed if and only if nothing changes, and is empty only if `word` is.
#[inline]
pub fn clean(word: &str) -> Cow<'_, str> {
    if word.chars().all(is_plain) { Cow::Borrowed(word) } else { clean_unusual(word) }
}

/// Whether [`clean`] may change some part of a text. On a sentence it is much quicker than asking about each word.
pub fn may_need_cleaning(text: &str) -> bool {
    // With no branches, so that it runs in vectors. Past ASCII, it clears the letters of Latin-1 that are plain.
    let is_unusual = |byte: u8| (byte == b'`') | ((byte >= 0xc0) & (byte != 0xc3));
    let ends_unusual = |byte: u8| (byte == 0x82) | (byte == 0x83) | (byte == 0x85) | (byte == 0xa2) | (byte == 0xb0);
    text.bytes().fold(false, |found, byte| found | is_unusual(byte) | ends_unusual(byte))
}

#[inline]
fn is_plain(c: char) -> bool {
    matches!(c, '\0'..='_' | 'a'..='\x7f') || (matches!(c, 'À'..='ž') && !matches!(c, 'Â' | 'Ã' | 'Å' | 'â' | 'ð'))
}

fn clean_unusual(word: &str) -> Cow<'_, str> {
    let mut cleaned = mend_double_encoding(word).into_owned();
    // Joiners hold emoji together, and a quotation mark on its own is no apostrophe.
    if cleaned.chars().any(chars::is_letter_or_digit) {
        let visible = cleaned.chars().filter(|&c| !is_invisible(c));
        cleaned = visible.map(|c| if is_apostrophe(c) { '\'' } else { c }).collect();
    } else if let trimmed = cleaned.trim_matches(is_invisible)
        && !trimmed.is_empty()
    {
        cleaned = trimmed.to_owned();
    }
    if !is_nfc(&cleaned) {
        cleaned = cleaned.nfc().collect();
    }
    if cleaned == word { Cow::Borrowed(word) } else { Cow::Owned(cleaned) }
}

/// Undoes the reading of UTF-8 as Windows-1252 or Latin-1, as in `canciÃ³n`. Borrowed if nothing changes.
pub fn mend_double_encoding(text: &str) -> Cow<'_, str> {
    // Every misread character begins with a letter of Latin-1, whose first byte this is.
    if !memchr::memchr_iter(0xC3, text.as_bytes()).any(|at| double_encoded(&text[at..]).is_some()) {
        return Cow::Borrowed(text);
    }
    let (mut mended, mut rest) = (String::with_capacity(text.len()), text);
    while let Some((c, length)) = chars::first(rest) {
        mended.push(c);
        rest = &rest[length..];
    }
    Cow::Owned(mended)
}

/// The character whose misread bytes begin `text`, and how long they are there.
///
/// Only Latin letters, signs and emoji are recognized: other sequences are more likely to be real text.
pub(crate) fn double_encoded(text: &str) -> Option<(char, usize)> {
    let mut shown = text.chars();
    let lead = shown.next()?;
    let count = match lead {
        'Â' | 'Ã' | 'Å' => 2,
        'â' | 'ï' => 3,
        'ð' => 4,
        _ => return None,
    };
    let mut bytes = [lead as u8; 4];
    for byte in &mut bytes[1..count] {
        *byte = continuation_byte(shown.next()?)?;
    }
    let meant = std::str::from_utf8(&bytes[..count]).ok()?.chars().next()?;
    let likely = matches!(meant, '\u{a0}'..='ÿ' | 'Ő'..='œ' | 'Š' | 'š' | 'Ű' | 'ű' | 'Ž' | 'ž')
        || matches!(meant, '\u{2000}'..='\u{27bf}' | '\u{fe0f}' | '\u{feff}' | '\u{1f000}'..='\u{1faff}');
    likely.then(|| (meant, text.len() - shown.as_str().len()))
}

fn continuation_byte(shown: char) -> Option<u8> {
    match shown {
        '\0'..='\x7f' => None,
        '\u{80}'..='\u{bf}' => Some(shown as u8),
        _ => WINDOWS_1252.chars().position(|c| c == shown).map(|offset| 0x80 + offset as u8),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_look_at_a_sentence_misses_no_word_that_changes() {
        let words = ('\0'..=char::MAX).flat_map(|c| [format!("{c}"), format!("a{c}"), format!("{c}³n")]);
        let changing: Vec<_> = words.filter(|word| clean(word) != **word).collect();
        assert!(changing.len() > 1000 && !may_need_cleaning("el niño comió allí"));
        assert_eq!(changing.iter().find(|word| !may_need_cleaning(word)), None);
    }
}
