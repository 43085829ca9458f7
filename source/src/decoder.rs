//! Bytes to text, a piece at a time.
//!
//! Text with no byte-order mark and no stated encoding is judged line by line, so that a line can be answered as soon
//! as it arrives and one bad line cannot spoil the others.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE};

use crate::{Encoding, Error, Result};

/// How much is looked at for the zero bytes of UTF-16.
const HEAD_BYTES: usize = 512;
/// A longer line is judged in parts.
const MAX_LINE_BYTES: usize = 1 << 16;
/// Damage past this many lines is mended in silence.
const MAX_DAMAGE_WARNINGS: usize = 5;

const NOT_TEXT: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "this is a ZIP archive, or an Office file: save it as text or CSV"),
    (b"\xd0\xcf\x11\xe0", "this is an Office file: save it as text or CSV"),
    (b"%PDF-", "this is a PDF file: extract its text first"),
    (b"\x89PNG", "this is a picture, not text"),
    (b"\xff\xfe\0\0", "UTF-32 is not supported: save the file as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32 is not supported: save the file as UTF-8"),
];

enum Mode {
    /// Nothing has been decoded yet.
    Start(Option<Encoding>),
    /// UTF-8, or where it is not certain, perhaps the legacy encoding.
    Utf8 {
        certain: bool,
    },
    Other(encoding_rs::Decoder),
}

pub(crate) struct Decoder {
    mode: Mode,
    legacy: Encoding,
    pending: Vec<u8>,
    line: usize,
    after_return: bool,
    seen_utf8: bool,
    seen_legacy: bool,
    damaged_lines: usize,
    pub warnings: Vec<Error>,
}

impl Decoder {
    pub fn new(stated: Option<Encoding>, legacy: Encoding) -> Self {
        Self {
            mode: Mode::Start(stated),
            legacy,
            pending: Vec::new(),
            line: 1,
            after_return: false,
            seen_utf8: false,
            seen_legacy: false,
            damaged_lines: 0,
            warnings: Vec::new(),
        }
    }

    /// Appends as much text as can be decided. No bytes at all mean the end of the input.
    pub fn push(&mut self, bytes: &[u8], text: &mut String) -> Result<()> {
        let last = bytes.is_empty();
        self.pending.extend_from_slice(bytes);
        if let Mode::Start(stated) = self.mode {
            if !last && self.pending.len() < HEAD_BYTES && !self.pending.contains(&b'\n') {
                return Ok(());
            }
            self.mode = self.detect(stated)?;
        }
        let mut pending = std::mem::take(&mut self.pending);
        let mut rest = &pending[..];
        if let Mode::Other(decoder) = &mut self.mode {
            let start = text.len();
            text.reserve(decoder.max_utf8_buffer_length(rest.len()).unwrap_or_default());
            let (encoding, damaged) = (decoder.encoding(), decoder.decode_to_string(rest, text, last).2);
            self.count_lines(&text[start..], damaged.then_some(encoding.name()));
            rest = &[];
        }
        while let Some(length) = line_length(rest).or((last && !rest.is_empty()).then_some(rest.len())) {
            self.push_line(&rest[..length], text);
            rest = &rest[length..];
        }
        pending.drain(..pending.len() - rest.len());
        self.pending = pending;
        Ok(())
    }

    fn detect(&mut self, stated: Option<Encoding>) -> Result<Mode> {
        if let Some((_, cause)) = NOT_TEXT.iter().find(|(magic, _)| self.pending.starts_with(magic)) {
            return Err(Error::new(cause));
        }
        let marked = encoding_rs::Encoding::for_bom(&self.pending);
        self.pending.drain(..marked.map_or(0, |(_, length)| length));
        let known = marked.map(|(encoding, _)| encoding).or(stated.map(|stated| stated.0));
        let encoding = known.or_else(|| {
            let guess = unmarked_utf16(&self.pending)?;
            self.warnings.push(Error::new(format!("read as {}, a guess; --encoding overrides it", guess.name())));
            Some(guess)
        });
        Ok(match encoding {
            Some(encoding) if encoding != UTF_8 => Mode::Other(encoding.new_decoder_without_bom_handling()),
            _ => Mode::Utf8 { certain: encoding.is_some() },
        })
    }

    fn push_line(&mut self, line: &[u8], text: &mut String) {
        let certain = matches!(self.mode, Mode::Utf8 { certain: true });
        match std::str::from_utf8(line) {
            // In Windows-1252, `Í…` happens to be the UTF-8 of a rare mark.
            Ok(valid) if self.seen_utf8 || !self.seen_legacy || !valid.contains(|c| ('Ɛ'..='߿').contains(&c)) => {
                self.seen_utf8 = self.seen_utf8 || !valid.is_ascii();
                text.push_str(valid);
            }
            Err(_) if certain || self.is_damaged_utf8(line) => {
                text.push_str(&String::from_utf8_lossy(line));
                self.warn_of_damage(UTF_8.name());
            }
            _ => {
                text.push_str(&self.legacy.0.decode_without_bom_handling(line).0);
                if !std::mem::replace(&mut self.seen_legacy, true) {
                    let cause = format!("not UTF-8, so read as {}, a guess; --encoding overrides it", self.legacy);
                    self.warnings.push(Error::new(cause).at_line(self.line));
                }
            }
        }
        self.end_line(line);
    }

    /// Tells UTF-8 with bad bytes from a line in the legacy encoding.
    fn is_damaged_utf8(&self, line: &[u8]) -> bool {
        let (mut good, mut bad, mut bad_letters) = (0, 0, 0);
        for chunk in line.utf8_chunks() {
            good += chunk.valid().chars().filter(|c| !c.is_ascii() && !('Ɛ'..='߿').contains(c)).count();
            good += chunk.valid().chars().filter(|c| ('Ɛ'..='߿').contains(c)).count().saturating_sub(2);
            bad += usize::from(!chunk.invalid().is_empty());
            bad_letters += usize::from(matches!(chunk.invalid(), [0xe0..=0xfc]));
        }
        let utf8_so_far = self.seen_utf8 && !self.seen_legacy;
        good >= bad || (good > 0 && !self.seen_legacy) || (utf8_so_far && bad_letters == 0)
    }

    fn count_lines(&mut self, text: &str, damaged: Option<&str>) {
        for line in text.split_inclusive(['\n', '\r']) {
            if let Some(encoding) = damaged.filter(|_| line.contains(char::REPLACEMENT_CHARACTER)) {
                self.warn_of_damage(encoding);
            }
            self.end_line(line.as_bytes());
        }
    }

    fn end_line(&mut self, line: &[u8]) {
        let second_half = self.after_return && line == b"\n";
        self.line += usize::from(matches!(line, [.., b'\n' | b'\r']) && !second_half);
        self.after_return = line.ends_with(b"\r");
    }

    fn warn_of_damage(&mut self, encoding: &str) {
        self.damaged_lines += 1;
        if self.damaged_lines <= MAX_DAMAGE_WARNINGS {
            let more = if self.damaged_lines == MAX_DAMAGE_WARNINGS { "; any more go unreported" } else { "" };
            let cause = format!("bytes that are not {encoding} were replaced with U+FFFD{more}");
            self.warnings.push(Error::new(cause).at_line(self.line));
        }
    }
}

/// The length of the first line, or of the first part of an overlong one. `None` if more bytes are needed to tell.
fn line_length(bytes: &[u8]) -> Option<usize> {
    let starts_character = |&at: &usize| bytes[at] & 0xc0 != 0x80;
    memchr::memchr2(b'\n', b'\r', &bytes[..bytes.len().min(MAX_LINE_BYTES)]).map(|at| at + 1).or_else(|| {
        (bytes.len() > MAX_LINE_BYTES)
            .then(|| (MAX_LINE_BYTES - 3..=MAX_LINE_BYTES).rfind(starts_character).unwrap_or(MAX_LINE_BYTES))
    })
}

/// In UTF-16, every other byte of Latin text is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    let pairs = bytes[..bytes.len().min(HEAD_BYTES)].chunks_exact(2);
    let mostly_zero = |side: usize| {
        2 * pairs.clone().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count() > pairs.len().max(2)
    };
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| mostly_zero(side)).map(|(_, encoding)| encoding)
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "año\r\n¿Qué?\r\n“SÍ”\r\nSÍ…";

    /// Decodes at once and byte by byte, which must agree.
    fn decode(bytes: &[u8], stated: Option<&str>) -> (String, Vec<String>) {
        let [whole, dripped] = [bytes.len().max(1), 1].map(|step| {
            let mut decoder = Decoder::new(stated.map(|name| name.parse().unwrap()), Encoding::WINDOWS_1252);
            let mut text = String::new();
            bytes.chunks(step).chain([&[][..]]).for_each(|piece| decoder.push(piece, &mut text).unwrap());
            (text, decoder.warnings.iter().map(Error::to_string).collect::<Vec<_>>())
        });
        assert_eq!(whole, dripped);
        whole
    }

    fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(order).collect()
    }

    #[test]
    fn marked_encodings_need_no_warning() {
        let marked = format!("\u{feff}{TEXT}");
        let files = [
            TEXT.into(),
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
        ];
        for bytes in files {
            assert_eq!(decode(&bytes, None), (TEXT.to_owned(), vec![]));
        }
        assert_eq!(decode(b"", None), (String::new(), vec![]));
    }

    #[test]
    fn a_guess_is_reported_once() {
        let legacy = encoding_rs::WINDOWS_1252.encode(TEXT).0.into_owned();
        for bytes in [legacy, utf16(TEXT, u16::to_le_bytes), utf16(TEXT, u16::to_be_bytes)] {
            let (text, warnings) = decode(&bytes, None);
            assert_eq!((&*text, warnings.len()), (TEXT, 1));
        }
    }

    #[test]
    fn a_stated_encoding_is_obeyed() {
        assert_eq!(decode(b"t\xfbz \xf5", Some("latin-2")), ("tűz ő".to_owned(), vec![]));
        assert_eq!(decode(b"a\xf1o", Some("UTF8")).0, "a\u{fffd}o");
        assert_eq!(decode(b"a\x96o", Some("mac_roman")).0, "año");
    }

    #[test]
    fn one_bad_byte_costs_one_character() {
        let (text, warnings) = decode(b"a\xc3\xb1o\r\nm\xc3\xa1s \xff\r\nx\xc3y\r\ns\xc3\xad", None);
        assert_eq!(text, "año\r\nmás \u{fffd}\r\nx\u{fffd}y\r\nsí");
        assert!(warnings[0].starts_with("line 2: ") && warnings[1].starts_with("line 3: "), "{warnings:?}");
    }

    #[test]
    fn files_joined_from_two_encodings_keep_every_accent() {
        assert_eq!(decode(b"a\xc3\xb1o\nm\xe1s\ns\xc3\xad\n", None).0, "año\nmás\nsí\n");
    }

    #[test]
    fn an_overlong_line_is_never_cut_inside_a_character() {
        let line = format!("a{}", "ñ".repeat(MAX_LINE_BYTES));
        let (mut decoder, mut text) = (Decoder::new(None, Encoding::WINDOWS_1252), String::new());
        line.as_bytes().chunks(999).chain([&[][..]]).for_each(|piece| decoder.push(piece, &mut text).unwrap());
        assert!(text == line && decoder.warnings.is_empty());
    }
}
