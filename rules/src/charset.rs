//! The encodings that a dictionary may declare.

use std::borrow::Cow;

/// UTF-8, or an encoding of one byte a character.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Charset {
    /// UTF-8.
    Utf8,
    /// ASCII, and these characters for the bytes above it.
    Legacy(Box<[char; 128]>),
}

impl Charset {
    /// The encoding of a name as `SET` or `iconv` spells it.
    pub fn named(name: &str) -> Option<Self> {
        let name: String = name.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect();
        let label = match name.trim_start_matches("microsoft") {
            "utf8" => return Some(Self::Utf8),
            "isciidevanagari" | "xisciias" => return Some(Self::table(iscii)),
            "tis620" | "tis6202533" => "windows-874".to_owned(),
            "koi8r" => "koi8-r".to_owned(),
            "koi8u" => "koi8-u".to_owned(),
            "iso885916" => "iso-8859-16".to_owned(),
            "latin9" => "l9".to_owned(),
            other => other.replace("windows", "cp"),
        };
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).filter(|found| found.is_single_byte())?;
        Some(Self::of(encoding))
    }

    /// What a dictionary is in when it does not say.
    pub fn latin1() -> Self {
        Self::of(encoding_rs::WINDOWS_1252)
    }

    fn of(encoding: &'static encoding_rs::Encoding) -> Self {
        Self::table(|byte| encoding.decode_without_bom_handling(&[byte]).0.chars().next())
    }

    fn table(decode: impl Fn(u8) -> Option<char>) -> Self {
        Self::Legacy(Box::new(std::array::from_fn(|at| decode(128 + at as u8).unwrap_or(char::REPLACEMENT_CHARACTER))))
    }

    /// Decodes text. Bytes that mean nothing become U+FFFD.
    pub fn decode<'a>(&self, bytes: &'a [u8]) -> Cow<'a, str> {
        match self {
            Self::Legacy(high) if !bytes.is_ascii() => {
                bytes.iter().map(|&byte| byte.checked_sub(128).map_or(byte as char, |at| high[at as usize])).collect()
            }
            _ => std::str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed),
        }
    }

    /// Encodes text. Characters that the encoding lacks become `?`.
    pub fn encode<'a>(&self, text: &'a str) -> Cow<'a, [u8]> {
        let Self::Legacy(high) = self else { return Cow::Borrowed(text.as_bytes()) };
        let byte = |c: char| match c.is_ascii() {
            true => c as u8,
            false => high.iter().position(|&known| known == c).map_or(b'?', |at| 128 + at as u8),
        };
        text.chars().map(byte).collect()
    }
}

/// Devanagari in the Indian standard IS 13194, which `encoding_rs` does not have.
fn iscii(byte: u8) -> Option<char> {
    let from = |first: u8, code: u32| char::from_u32(code + u32::from(byte - first));
    match byte {
        0xA1..=0xA3 => from(0xA1, 0x901),
        0xA4..=0xAA => from(0xA4, 0x905),
        0xAB..=0xAD => from(0xAB, 0x90E),
        0xAE => Some('\u{90D}'),
        0xAF..=0xB1 => from(0xAF, 0x912),
        0xB2 => Some('\u{911}'),
        0xB3..=0xCD => from(0xB3, 0x915),
        0xCE => Some('\u{95F}'),
        0xCF..=0xD8 => from(0xCF, 0x930),
        0xD9 => Some('\u{200D}'),
        0xDA..=0xDF => from(0xDA, 0x93E),
        0xE0..=0xE2 => from(0xE0, 0x946),
        0xE3 => Some('\u{945}'),
        0xE4..=0xE6 => from(0xE4, 0x94A),
        0xE7 => Some('\u{949}'),
        0xE8 => Some('\u{94D}'),
        0xE9 => Some('\u{93C}'),
        0xEA => Some('\u{964}'),
        0xF1..=0xFA => from(0xF1, 0x966),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_of_the_format_has_a_name() {
        let parts = (1..=11).chain(13..=16).map(|part| format!("ISO8859-{part}"));
        for name in parts.chain(["KOI8-R", "KOI8-U", "cp1251", "microsoft-cp1251", "TIS620-2533"].map(String::from)) {
            assert!(matches!(Charset::named(&name), Some(Charset::Legacy(_))), "{name}");
        }
        assert_eq!(Charset::named("EBCDIC"), None);
    }

    #[test]
    fn text_survives_the_way_there_and_back() {
        let samples: [(&str, &[u8], &str); 3] = [
            ("ISO-8859-2", b"\xf5sz", "ősz"),
            ("KOI8-R", b"\xc4\xc1", "да"),
            ("ISCII-DEVANAGARI", b"\xb3\xda\xcc", "काम"),
        ];
        for (name, bytes, text) in samples {
            let charset = Charset::named(name).unwrap();
            assert_eq!((&*charset.decode(bytes), &*charset.encode(text)), (text, bytes));
        }
    }
}
