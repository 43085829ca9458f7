//! The surface of a word: letter case, accents and stretched letters.
//!
//! Accents and apostrophes are both *marks*. People leave out either, and what is left is the word's *bare* spelling.

use compact_str::CompactString;
use smallvec::SmallVec;
use unicode_normalization::char::decompose_canonical;

/// Lower case, with composed accents, straight apostrophes and no invisible characters.
pub fn lower(word: &str) -> CompactString {
    if word.is_ascii() {
        let mut lower = CompactString::new(word);
        lower.make_ascii_lowercase();
        return lower;
    }
    let word = tamiz_lexer::clean(word);
    if word.contains(char::is_uppercase) { word.chars().flat_map(char::to_lowercase).collect() } else { word.into() }
}

/// A lower-case word without its marks.
pub fn bare(word: &str) -> CompactString {
    if word.bytes().all(|byte| byte.is_ascii() && byte != b'\'') {
        return word.into();
    }
    word.chars().filter(|&c| c != '\'').map(base_letter).collect()
}

/// A lower-case word or two without accents or spaces. Apostrophes stay, since they change the sound.
pub fn unaccented(text: &str) -> CompactString {
    text.chars().filter(|&c| c != ' ').map(base_letter).collect()
}

/// The letter under an accent.
#[inline]
pub fn base_letter(letter: char) -> char {
    // Decomposing is slow, and most accents are on these.
    match letter {
        ..'À' => letter,
        'à'..='å' => 'a',
        'è'..='ë' => 'e',
        'ì'..='ï' => 'i',
        'ñ' => 'n',
        'ò'..='ö' => 'o',
        'ù'..='ü' => 'u',
        _ => decomposed_base(letter),
    }
}

fn decomposed_base(letter: char) -> char {
    let (mut base, mut is_accented) = (None, true);
    decompose_canonical(letter, |part| match base {
        None => base = Some(part),
        Some(_) => is_accented &= ('\u{300}'..='\u{36f}').contains(&part),
    });
    base.filter(|_| is_accented).unwrap_or(letter)
}

/// The apostrophes and accented letters of a word.
pub fn marks(word: &str) -> impl Iterator<Item = char> {
    word.chars().filter(|&c| c == '\'' || base_letter(c) != c)
}

/// How the marks of what was typed differ from those of what was meant.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct MarkErrors {
    /// Meant and not typed.
    pub missing: SmallVec<[char; 4]>,
    /// How many were typed and not meant.
    pub stray: usize,
}

impl MarkErrors {
    pub fn between(typed: &str, meant: &str) -> Self {
        let mut errors = Self { missing: marks(meant).collect(), stray: 0 };
        for mark in marks(typed) {
            match errors.missing.iter().position(|&other| other == mark) {
                Some(at) => drop(errors.missing.remove(at)),
                None => errors.stray += 1,
            }
        }
        errors
    }

    /// Whether the writer did nothing but leave marks out.
    pub fn only_missing(&self) -> bool {
        self.stray == 0 && !self.missing.is_empty()
    }
}

/// Whether a word has a letter three times in a row.
pub fn is_stretched(word: &str) -> bool {
    let mut runs = word.chars().zip(word.chars().skip(1)).zip(word.chars().skip(2));
    runs.any(|((a, b), c)| a == b && b == c && !a.is_numeric())
}

/// The word with no letter more than `most` times in a row.
pub fn squeezed(word: &str, most: usize) -> CompactString {
    if word.is_ascii() && word.as_bytes().windows(most + 1).all(|run| run[0] != run[most]) {
        return word.into();
    }
    let (mut previous, mut run) = (None, 0);
    let within_limit = |&letter: &char| {
        run = if previous.replace(letter) == Some(letter) { run + 1 } else { 1 };
        run <= most || letter.is_numeric()
    };
    word.chars().filter(within_limit).collect()
}

/// How many letters must be added, dropped, changed or swapped to make one word of another.
pub fn distance(a: &str, b: &str) -> usize {
    // The words are mostly alike, and what they share at either end costs nothing.
    let start: usize = a.chars().zip(b.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
    let (a, b) = (&a[start..], &b[start..]);
    let end: usize = a.chars().rev().zip(b.chars().rev()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
    strsim::osa_distance(&a[..a.len() - end], &b[..b.len() - end])
}

/// The letter case of a word.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Case {
    Lower,
    /// Only the first letter is a capital.
    Capital,
    /// Two or more letters, all capitals.
    Upper,
    /// `iPhone`, `McKee`
    Mixed,
}

impl Case {
    pub fn of(word: &str) -> Self {
        if word.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return Self::Lower;
        }
        let mut capitals = word.chars().filter(|c| c.is_alphabetic()).map(char::is_uppercase);
        let first = capitals.next().unwrap_or(false);
        let (upper, lower) = capitals.fold((false, false), |(upper, lower), it| (upper || it, lower || !it));
        match (first, upper, lower) {
            (false, false, _) => Self::Lower,
            (true, false, _) => Self::Capital,
            (true, true, false) => Self::Upper,
            _ => Self::Mixed,
        }
    }

    /// Gives `word` this case. Capitals that it already has stay.
    pub fn apply(self, word: &str) -> CompactString {
        let mut letters = word.chars();
        match self {
            Self::Lower | Self::Mixed => word.into(),
            Self::Capital => letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect(),
            Self::Upper => letters.flat_map(char::to_uppercase).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ways_of_writing_one_word_have_one_lower_case() {
        assert_eq!(lower("CANCIO\u{301}N"), "canción");
        assert_eq!(lower("Don’t"), "don't");
        assert_eq!(lower("ca\u{ad}sa"), "casa");
    }

    #[test]
    fn a_bare_word_has_no_marks() {
        assert_eq!(["pingüino", "año", "don't", "한글"].map(bare), ["pinguino", "ano", "dont", "한글"]);
        assert!(MarkErrors::between("compañia", "compañía").only_missing());
        assert!(!MarkErrors::between("ésta", "está").only_missing());
    }

    #[test]
    fn squeezing_spares_digits() {
        assert_eq!(squeezed("siiii1000", 2), "sii1000");
    }

    #[test]
    fn shared_ends_do_not_change_a_distance() {
        for (a, b) in [("camión", "camino"), ("aab", "aba"), ("ñu", "ñandú"), ("", "a"), ("aaa", "aa")] {
            assert_eq!(distance(a, b), strsim::osa_distance(a, b), "{a} {b}");
        }
    }

    #[test]
    fn case_carries_over() {
        let cased = ["xq", "Xq", "XQ", "Q", "2Día"].map(|typed| Case::of(typed).apply("por qué"));
        assert_eq!(cased, ["por qué", "Por qué", "POR QUÉ", "Por qué", "Por qué"]);
        assert_eq!(Case::of("iPhone"), Case::Mixed);
    }
}
