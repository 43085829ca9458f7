//! Finds the words of a text as Hunspell does, by its letters and the dictionary's `WORDCHARS`.

use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use crate::Dictionary;

/// Tells the words of a text from the rest.
#[derive(Debug, Clone)]
pub struct WordFinder {
    /// Whether each ASCII character belongs in words.
    ascii: [bool; 128],
    others: Vec<char>,
    /// Whether an apostrophe between two letters belongs in the word.
    joins_at_apostrophes: bool,
    skips_addresses: bool,
}

impl WordFinder {
    /// A finder for the words of these dictionaries, which passes over web and mail addresses and paths.
    pub fn new<'a>(dictionaries: impl IntoIterator<Item = &'a Dictionary>) -> Self {
        let letters = Self {
            ascii: std::array::from_fn(|code| (code as u8).is_ascii_alphabetic()),
            others: Vec::new(),
            joins_at_apostrophes: false,
            skips_addresses: true,
        };
        dictionaries
            .into_iter()
            .flat_map(|dictionary| dictionary.options().word_chars.chars())
            .fold(letters, Self::with)
    }

    /// Takes one more character into words.
    #[must_use]
    pub fn with(mut self, letter: char) -> Self {
        match self.ascii.get_mut(letter as usize) {
            Some(is_letter) => *is_letter = true,
            None => self.others.push(letter),
        }
        self.joins_at_apostrophes |= is_apostrophe(letter);
        self
    }

    /// Finds words inside addresses and paths too.
    #[must_use]
    pub fn including_addresses(self) -> Self {
        Self { skips_addresses: false, ..self }
    }

    /// Where the words of `text` are, in bytes.
    pub fn find<'a>(&'a self, text: &'a str) -> impl Iterator<Item = Range<usize>> {
        let may_have_address = self.skips_addresses && text.bytes().any(|byte| matches!(byte, b'@' | b'/' | b'\\'));
        // Up to there, the text is known to hold no address.
        let (mut at, mut vetted) = (0, if may_have_address { 0 } else { text.len() });
        std::iter::from_fn(move || {
            loop {
                let start = at + text[at..].find(|c| self.is_letter(c))?;
                if start >= vetted {
                    let is_rooted = text[..start]
                        .strip_suffix('/')
                        .is_some_and(|before| !before.ends_with(|c| self.is_in_address(c)));
                    let run = &text[start..];
                    let run = &run[..run.find(|c| !self.is_in_address(c)).unwrap_or(run.len())];
                    vetted = start + run.len();
                    if is_rooted || run.contains('@') || run.contains("://") || run.contains(":\\") {
                        at = vetted;
                        continue;
                    }
                }
                at = start + self.word_length(&text[start..]);
                // Some languages have a colon inside words, but none ends a word with one.
                let end = if at > start + 1 && text[..at].ends_with(':') { at - 1 } else { at };
                return Some(start..end);
            }
        })
    }

    fn word_length(&self, text: &str) -> usize {
        let joins = |at: usize, c: char| {
            self.joins_at_apostrophes
                && is_apostrophe(c)
                && text[at + c.len_utf8()..].starts_with(|c| self.is_letter(c))
        };
        text.char_indices().find(|&(at, c)| !self.is_letter(c) && !joins(at, c)).map_or(text.len(), |(at, _)| at)
    }

    #[inline]
    fn is_letter(&self, c: char) -> bool {
        match self.ascii.get(c as usize) {
            Some(&is_letter) => is_letter,
            None => c.is_alphabetic() || is_combining_mark(c) && !is_emoji_part(c) || self.others.contains(&c),
        }
    }

    fn is_in_address(&self, c: char) -> bool {
        self.is_letter(c) || c.is_ascii_digit() || "-_\\.:/~%*$[]?!@=&#+".contains(c)
    }
}

fn is_apostrophe(c: char) -> bool {
    matches!(c, '\'' | '’')
}

/// Variation selectors and the keycap, which Unicode counts as marks.
fn is_emoji_part(c: char) -> bool {
    matches!(c, '\u{FE00}'..='\u{FE0F}' | '\u{20E3}')
}
