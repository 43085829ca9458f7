//! Classes of characters, and short looks around a place in the text.

use unicode_properties::{GeneralCategoryGroup, UnicodeGeneralCategory};

use crate::clean::double_encoded;

/// How far a rule may look past white space or along a neighbouring word. This keeps the lexer linear.
const REACH: usize = 48;

/// The first character and its length in bytes. A double-encoded one counts as the character that was meant.
#[inline]
pub(crate) fn first(text: &str) -> Option<(char, usize)> {
    let c = text.chars().next()?;
    if c.is_ascii() { Some((c, 1)) } else { double_encoded(text).or(Some((c, c.len_utf8()))) }
}

pub(crate) fn is_letter(c: char) -> bool {
    // Circled and squared letters are alphabetic, but people use them as pictures.
    c.is_alphabetic() && !matches!(c, 'ℹ' | 'Ⓐ'..='ⓩ' | '🄰'..='🆉')
}

pub(crate) fn is_letter_or_digit(c: char) -> bool {
    c.is_ascii_digit() || is_letter(c)
}

/// Soft hyphens, zero-width characters and marks of direction.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// Whether `c` belongs to whatever precedes it.
pub(crate) fn clings(c: char) -> bool {
    is_invisible(c) || (c >= '\u{300}' && c.general_category_group() == GeneralCategoryGroup::Mark)
}

pub(crate) fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '’' | '‘' | '´' | '`' | 'ʼ')
}

pub(crate) fn is_line_break(c: char) -> bool {
    matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace() && !is_line_break(c)
}

/// The length of the run of characters that pass `test`.
pub(crate) fn run(text: &str, test: impl Fn(char) -> bool) -> usize {
    let mut end = 0;
    while let Some((_, length)) = first(&text[end..]).filter(|&(c, _)| test(c)) {
        end += length;
    }
    end
}

pub(crate) fn starts_with(text: &str, test: impl Fn(char) -> bool) -> bool {
    first(text).is_some_and(|(c, _)| test(c))
}

/// At most `limit` bytes from the start of `text`.
pub(crate) fn window(text: &str, limit: usize) -> &str {
    let end = (0..=limit.min(text.len())).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or_default()]
}

/// The start of what follows on the same line, past any blanks.
pub(crate) fn upcoming(text: &str) -> &str {
    let near = window(text, REACH).trim_start_matches(|c| is_blank(c) || is_invisible(c));
    near.split(is_line_break).next().unwrap_or_default()
}

/// The letters at the start of `text`.
pub(crate) fn leading_letters(text: &str) -> &str {
    let near = window(text, REACH);
    &near[..run(near, |c| is_letter(c) || clings(c))]
}

/// The word that `text` ends with, apart from blanks. It includes a final dot.
pub(crate) fn last_word(text: &str) -> &str {
    let start = (text.len().saturating_sub(REACH)..text.len()).find(|&start| text.is_char_boundary(start));
    let near = text[start.unwrap_or(text.len())..].trim_end_matches(is_blank);
    let letters = near.strip_suffix('.').unwrap_or(near);
    &near[letters.trim_end_matches(|c| is_letter(c) || clings(c)).len()..]
}

pub(crate) fn is_capitalized(word: &str) -> bool {
    starts_with(word, char::is_uppercase) && word.chars().any(char::is_lowercase)
}
