//! The `.dic` file.

use tamiz_source::{Error, Result};

use super::notation::{Notation, number};
use crate::locate::File;
use crate::{Charset, MAX_WORD_BYTES, Stem, Warnings};

pub(super) fn read(file: &File, notation: &Notation, stems: &mut Vec<Stem>, warnings: &mut Warnings) -> Result<()> {
    let mut lines = file.lines().peekable();
    let announced = lines.peek().and_then(|(_, line)| count(line));
    if announced.is_some() {
        lines.next();
    }
    let before = stems.len();
    stems.reserve(announced.unwrap_or(0).min(file.bytes.len() / 4));
    for (number, line) in lines {
        let mut warn = |cause: String| warnings.add(&file.path, number, cause);
        let stem = entry(line, notation, file.marked, &mut warn);
        stems.extend(stem.map_err(|cause| Error::new(cause).in_file(&file.path).at_line(number))?);
    }
    match (announced, stems.len() - before) {
        (None, _) => warnings.add(&file.path, 1, "the first line is not the number of words"),
        (Some(announced), found) if announced != found => {
            warnings.add(&file.path, 1, format!("the file announces {announced} words and has {found}"));
        }
        _ => {}
    }
    Ok(())
}

/// The count may have a remark after it, but `1st/p` is a word.
fn count(line: &[u8]) -> Option<usize> {
    let first = line.trim_ascii_start().split(|&byte| byte.is_ascii_whitespace() || byte == b'#').next()?;
    number(first).filter(|_| first.iter().all(u8::is_ascii_digit))
}

fn entry(line: &[u8], notation: &Notation, marked: bool, warn: &mut dyn FnMut(String)) -> Result<Option<Stem>, String> {
    if line.first().is_none_or(u8::is_ascii_whitespace) || line.starts_with(b"#") && line.contains(&b' ') {
        return Ok(None);
    }
    let (word, flags, fields) = split(line);
    let mut text = match std::str::from_utf8(word) {
        Ok(text) if marked || notation.charset == Charset::Utf8 => text.to_owned(),
        Err(_) if notation.charset == Charset::Utf8 => {
            warn("the word is not UTF-8; it is left out".to_owned());
            return Ok(None);
        }
        _ => notation.text(word),
    };
    if word.contains(&b'\\') {
        text = text.replace("\\/", "/");
    }
    if text.len() > MAX_WORD_BYTES {
        warn(format!("the word has more than {MAX_WORD_BYTES} bytes; it is left out"));
        return Ok(None);
    }
    let flags = flags.map_or(Ok(Vec::new()), |flags| notation.flag_list(flags, warn))?;
    Ok(Some(Stem { text, flags, fields: notation.fields(fields)?, frequency: 0 }))
}

/// The word, its flags and its fields. A word may hold spaces, so fields start at a tab, at `xx:`, or after the flags.
fn split(line: &[u8]) -> (&[u8], Option<&[u8]>, &[u8]) {
    for (at, &byte) in line.iter().enumerate().skip(1) {
        match byte {
            b'/' if line[at - 1] != b'\\' => {
                let rest = &line[at + 1..];
                let (flags, fields) =
                    rest.split_at(rest.iter().position(u8::is_ascii_whitespace).unwrap_or(rest.len()));
                return (&line[..at], Some(flags), fields);
            }
            b'\t' | b' ' if byte == b'\t' || line.get(at + 3) == Some(&b':') => {
                return (line[..at].trim_ascii_end(), None, &line[at..]);
            }
            _ => {}
        }
    }
    (line.trim_ascii_end(), None, &[])
}
