//! How an Ispell dictionary writes its letters.

use super::tokens::{self, Token};
use crate::Charset;
use crate::locate::File;

/// The names of alternative string types that say what each letter is, the best first.
const KNOWN_TYPES: [&str; 5] = ["utf8", "latin1", "latin2", "latin9", "latin0"];

pub(super) struct Letters {
    charset: Charset,
    /// Letters that are written as several ASCII characters, such as `a"`, the longest first.
    strings: Vec<(Vec<u8>, String)>,
}

impl Letters {
    pub fn declared(aff: &File, word_lists: &[File]) -> Self {
        let mut default_type = String::new();
        let mut types: Vec<(String, Vec<[Vec<u8>; 2]>)> = Vec::new();
        let simplified = |name: &[u8]| String::from_utf8_lossy(name).to_lowercase().replace('-', "");
        for (_, line) in tokens::lines(aff) {
            let [Token::Word(keyword), Token::Word(first), rest @ ..] = &line[..] else { continue };
            match (&keyword[..], rest, types.last_mut()) {
                (b"defstringtype", ..) => default_type = simplified(first),
                (b"altstringtype", ..) => types.push((simplified(first), Vec::new())),
                (b"altstringchar", [Token::Word(standard)], Some((_, pairs))) => {
                    pairs.push([standard.clone(), first.clone()])
                }
                _ => {}
            }
        }
        let is_utf8 = word_lists.iter().all(|file| std::str::from_utf8(&file.bytes).is_ok())
            && aff.lines().all(|(_, line)| {
                line.split(|&byte| byte == b'#').take(1).all(|code| std::str::from_utf8(code).is_ok())
            });
        let charset =
            if is_utf8 { Charset::Utf8 } else { Charset::named(&default_type).unwrap_or_else(Charset::latin1) };
        let known = KNOWN_TYPES.iter().find_map(|known| types.iter().find(|(name, _)| name == known));
        let mut strings = Vec::new();
        if let Some((name, pairs)) = known {
            let alternative = Charset::named(name).unwrap_or_else(Charset::latin1);
            strings.extend(
                pairs.iter().map(|[standard, letter]| (standard.clone(), alternative.decode(letter).into_owned())),
            );
        }
        strings.retain(|(standard, letter)| !standard.is_empty() && charset.decode(standard) != **letter);
        strings.sort_by_key(|(standard, _)| std::cmp::Reverse(standard.len()));
        Self { charset, strings }
    }

    pub fn text(&self, mut bytes: &[u8]) -> String {
        let (mut text, mut plain) = (String::new(), 0);
        while !self.strings.is_empty() && plain < bytes.len() {
            match self.strings.iter().find(|(standard, _)| bytes[plain..].starts_with(standard)) {
                Some((standard, letter)) => {
                    text += &self.charset.decode(&bytes[..plain]);
                    text += letter;
                    (bytes, plain) = (&bytes[plain + standard.len()..], 0);
                }
                None => plain += 1,
            }
        }
        text + &self.charset.decode(bytes)
    }

    /// Rules are written in capitals, and apply to words in small letters.
    pub fn lower(&self, bytes: &[u8]) -> String {
        self.text(bytes).to_lowercase()
    }

    /// The letters of a range such as `a-eñ`.
    pub fn range(&self, inside: &[u8]) -> Vec<char> {
        let written: Vec<char> = self.text(inside).chars().collect();
        let (mut letters, mut rest) = (Vec::new(), &written[..]);
        loop {
            rest = match rest {
                [from, '-', to, rest @ ..] => {
                    letters.extend((*from..=*to).take(256));
                    rest
                }
                [letter, rest @ ..] => {
                    letters.push(*letter);
                    rest
                }
                [] => return letters,
            };
        }
    }
}
