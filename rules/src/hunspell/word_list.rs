//! The `.dic` file.

use tamiz_source::{Error, Result};

use super::notation::{Notation, number};
use crate::locate::{File, StemSink};
use crate::{Charset, MAX_WORD_BYTES, Stem, Warnings};

pub(super) fn read(file: &File, notation: &Notation, sink: &mut StemSink, warnings: &mut Warnings) -> Result<()> {
    let mut lines = file.lines().peekable();
    let announced = lines.peek().and_then(|(_, line)| count(line));
    if announced.is_some() {
        lines.next();
    }
    let (mut stem, mut found, mut is_misencoded) = (Stem::default(), 0, false);
    for (number, line) in lines.filter(|(_, line)| is_entry(line)) {
        let mut warn = |cause: String| warnings.add(&file.path, number, cause);
        let (word, flags, fields) = split(line);
        if let Err(cause) = read_word(word, notation, file.marked, &mut stem.text) {
            warn(format!("{cause}; it is left out"));
            // This loses words that the user can see in the file, so it is said once even unasked.
            if std::str::from_utf8(word).is_err() && !std::mem::replace(&mut is_misencoded, true) {
                let cause = "the affix file says UTF-8, and words such as this one are not; they are left out";
                tamiz_source::warn(&Error::new(cause).in_file(&file.path).at_line(number));
            }
            continue;
        }
        let described = notation.read_flags(flags, &mut stem.flags, &mut warn);
        described
            .and_then(|()| notation.read_fields(fields, &mut stem.fields))
            .map_err(|cause| Error::new(cause).in_file(&file.path).at_line(number))?;
        sink(&stem);
        found += 1;
    }
    match announced {
        None => warnings.add(&file.path, 1, "the first line is not the number of words"),
        Some(announced) if announced != found => {
            warnings.add(&file.path, 1, format!("the file announces {announced} words and has {found}"));
        }
        Some(_) => {}
    }
    Ok(())
}

/// The count may have a remark after it, but `1st/p` is a word.
fn count(line: &[u8]) -> Option<usize> {
    let first = line.trim_ascii_start().split(|&byte| byte.is_ascii_whitespace() || byte == b'#').next()?;
    number(first).filter(|_| first.iter().all(u8::is_ascii_digit))
}

/// Remarks are indented, or start with `#` and have several words.
fn is_entry(line: &[u8]) -> bool {
    line.first().is_some_and(|first| !first.is_ascii_whitespace()) && !(line.starts_with(b"#") && line.contains(&b' '))
}

fn read_word(word: &[u8], notation: &Notation, marked: bool, text: &mut String) -> Result<(), String> {
    text.clear();
    match std::str::from_utf8(word) {
        Ok(word) if marked || notation.charset == Charset::Utf8 => text.push_str(word),
        Err(_) if notation.charset == Charset::Utf8 => return Err("the word is not UTF-8".to_owned()),
        _ => text.push_str(&notation.charset.decode(word)),
    }
    if word.contains(&b'\\') {
        *text = text.replace("\\/", "/");
    }
    if text.len() > MAX_WORD_BYTES {
        return Err(format!("the word has more than {MAX_WORD_BYTES} bytes"));
    }
    notation.drop_ignored(text);
    Ok(())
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
