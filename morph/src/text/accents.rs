use compact_str::CompactString;

/// Whether accents count when words are compared.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Accents {
    /// They do.
    Exact,
    /// They do not, as [`bare`] has it.
    Blind,
}

impl Accents {
    /// The spelling that tables are keyed by.
    pub(crate) fn key(self, text: &str) -> CompactString {
        if self == Self::Blind { bare(text) } else { text.into() }
    }

    pub(crate) fn key_bytes(self, text: &[u8]) -> super::ShortBytes {
        if self == Self::Blind { bare(crate::tables::text(text)).as_bytes().into() } else { text.into() }
    }
}

/// A word without the marks on its vowels. A marked consonant is a letter of its own, so `año` is not `ano`.
pub fn bare(word: &str) -> CompactString {
    if word.is_ascii() { word.into() } else { word.chars().map(bare_letter).collect() }
}

/// A vowel without its marks, or any other letter as it is.
#[inline]
pub fn bare_letter(letter: char) -> char {
    match letter {
        ..'À' => letter,
        'à'..='å' => 'a',
        'è'..='ë' => 'e',
        'ì'..='ï' => 'i',
        'ò'..='ö' => 'o',
        'ù'..='ü' => 'u',
        _ => Some(unmarked(letter)).filter(|&base| "aeiouyAEIOUYαεηιουωΑΕΗΙΟΥΩеЕ".contains(base)).unwrap_or(letter),
    }
}

/// Any letter without its marks.
pub(crate) fn unmarked(letter: char) -> char {
    let mut base = None;
    unicode_normalization::char::decompose_canonical(letter, |part| base = base.or(Some(part)));
    base.unwrap_or(letter)
}

/// Whether `word` without its accents is `key`.
pub(crate) fn matches_bare(word: &[u8], key: &[u8]) -> bool {
    bare(crate::tables::text(word)).as_bytes() == key
}
