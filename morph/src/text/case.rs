use compact_str::CompactString;
use tamiz_rules::Options;

/// The letter case of a word.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Case {
    /// No capitals: `casa`.
    Lower,
    /// One capital, the first character: `Casa`.
    Title,
    /// No small letters: `CASA`.
    Upper,
    /// Anything else: `iPod`, `McDonald`.
    Mixed,
}

impl Case {
    /// The case of `word`.
    #[inline]
    pub fn of(word: &str) -> Self {
        // Small letters of Latin-1 are 0xC3 and a byte from 0xA0, so most words need no decoding.
        let has_no_capital =
            |bytes: &[u8]| bytes.iter().all(|byte| matches!(byte, ..b'A' | b'['..=0x7F | 0xA0..=0xBF | 0xC3));
        match word.as_bytes() {
            all if has_no_capital(all) => Self::Lower,
            [b'A'..=b'Z', rest @ ..] if has_no_capital(rest) => Self::Title,
            _ => Self::decoded(word),
        }
    }

    fn decoded(word: &str) -> Self {
        let is_capital = |c: char| c.is_uppercase() && Casing::PLAIN.lower_letter(c) != c;
        match word.chars().filter(|&c| is_capital(c)).count() {
            0 => Self::Lower,
            1 if word.starts_with(is_capital) => Self::Title,
            _ if !word.chars().any(|c| c.is_lowercase() && Casing::PLAIN.upper_letter(c) != c) => Self::Upper,
            _ => Self::Mixed,
        }
    }
}

/// A language's way between capitals and small letters. It maps letter to letter, so `ß` stays as it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Casing {
    /// Whether `i` goes with `İ`, and `ı` with `I`.
    pub(crate) turkic: bool,
}

impl Casing {
    const PLAIN: Self = Self { turkic: false };

    pub(crate) fn of(options: &Options) -> Self {
        Self { turkic: ["tr", "az", "crh"].iter().any(|code| options.language_code().eq_ignore_ascii_case(code)) }
    }

    /// The small letter.
    #[inline]
    pub fn lower_letter(self, letter: char) -> char {
        match letter {
            'I' if self.turkic => 'ı',
            _ if letter.is_ascii() => letter.to_ascii_lowercase(),
            _ => letter.to_lowercase().next().unwrap_or(letter),
        }
    }

    /// The capital.
    #[inline]
    pub fn upper_letter(self, letter: char) -> char {
        match letter {
            'i' if self.turkic => 'İ',
            _ if letter.is_ascii() => letter.to_ascii_uppercase(),
            _ => Some(letter.to_uppercase())
                .filter(|upper| upper.len() == 1)
                .and_then(|mut u| u.next())
                .unwrap_or(letter),
        }
    }

    /// `word` in small letters.
    pub fn lower(self, word: &str) -> CompactString {
        if word.is_ascii() && !self.turkic {
            let mut lower = CompactString::new(word);
            lower.make_ascii_lowercase();
            return lower;
        }
        word.chars().map(|c| self.lower_letter(c)).collect()
    }

    /// `word` in capitals.
    pub fn upper(self, word: &str) -> CompactString {
        word.chars().map(|c| self.upper_letter(c)).collect()
    }

    /// `word` with a capital first, and the rest as it is.
    pub fn capitalized(self, word: &str) -> CompactString {
        let mut chars = word.chars();
        chars.next().map(|c| self.upper_letter(c)).into_iter().chain(chars).collect()
    }

    /// `word` with a capital first, and the rest in small letters.
    pub fn title(self, word: &str) -> CompactString {
        let mut chars = word.chars();
        chars.next().map(|c| self.upper_letter(c)).into_iter().chain(chars.map(|c| self.lower_letter(c))).collect()
    }

    /// A dictionary's spelling, with at least the capitals that `case` asks for.
    pub fn apply(self, case: Case, spelling: &str) -> CompactString {
        match case {
            Case::Lower | Case::Mixed => spelling.into(),
            Case::Title => self.capitalized(spelling),
            Case::Upper => self.upper(spelling),
        }
    }
}
