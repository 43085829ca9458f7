use std::io::Read;
use std::path::Path;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::{Error, Result, TextReader};

pub(crate) const GZIP_MAGIC: [u8; 2] = [0x1f, 0x8b];

const TIDYING: [(&str, &str); 7] = [
    ("\r\n", "\n"),
    ("\r", "\n"),
    ("\u{a0}", " "),
    ("\u{ad}", ""),
    ("\u{200b}", ""),
    ("\u{2060}", ""),
    ("\u{feff}", ""),
];

/// Reads a whole file, and inflates it if it is gzipped.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let failed = |cause| Error::new(cause).in_file(path);
    let bytes = std::fs::read(path).map_err(failed)?;
    if !bytes.starts_with(&GZIP_MAGIC) {
        return Ok(bytes);
    }
    let mut inflated = Vec::new();
    flate2::read::MultiGzDecoder::new(&bytes[..]).read_to_end(&mut inflated).map_err(failed)?;
    Ok(inflated)
}

/// Reads a whole table, word list or grammar, in any encoding, and tidies it as [`decode_text`] does.
pub fn read_text(path: &Path) -> Result<String> {
    decode_text(std::fs::File::open(path).map_err(|cause| Error::new(cause).in_file(path))?, path)
}

/// Decodes all of `source`, which messages call `name`, and undoes what editors do to text unasked.
///
/// Lines end in `\n`, accents are composed, no-break spaces are spaces, and soft hyphens and zero-width spaces are gone.
pub fn decode_text(source: impl Read + Send, name: &Path) -> Result<String> {
    let (mut reader, mut text) = (TextReader::new(source, name, None)?, String::new());
    while reader.read(&mut text)? {}
    for (typed, plain) in TIDYING {
        if memchr::memmem::find(text.as_bytes(), typed.as_bytes()).is_some() {
            text = text.replace(typed, plain);
        }
    }
    // Nothing below U+0300 composes, and its UTF-8 has no byte this high.
    if text.bytes().fold(0, u8::max) >= 0xcc && !is_nfc(&text) {
        text = text.nfc().collect();
    }
    Ok(text)
}

/// The lines of a table with their numbers, without blank lines and `# ` comments.
pub fn rows(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty() && *line != "#" && !line.starts_with("# "))
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_list_from_any_editor_reads_as_a_clean_one() {
        let saved = "\u{feff}cancio\u{301}n\r\nsin\u{a0}fal\u{ad}ta\rfin\u{200b}";
        assert_eq!(decode_text(saved.as_bytes(), Path::new("a")).unwrap(), "canción\nsin falta\nfin");
    }

    #[test]
    fn gzip_is_inflated_and_must_be_whole() {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
        encoder.write_all("año\n".as_bytes()).unwrap();
        let packed = encoder.finish().unwrap();
        assert_eq!(decode_text(&packed[..], Path::new("a.gz")).unwrap(), "año\n");
        assert!(decode_text(&packed[..packed.len() - 9], Path::new("a.gz")).is_err());
    }

    #[test]
    fn a_spreadsheet_is_refused_by_name() {
        let error = decode_text(&b"PK\x03\x04"[..], Path::new("a.xlsx")).unwrap_err();
        assert!(error.to_string().starts_with("a.xlsx: this is a ZIP archive"));
    }
}
