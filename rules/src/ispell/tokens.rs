//! The tokens of an Ispell affix file, whose layout is free.

use crate::locate::File;

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Token {
    /// A keyword, a letter or a string, with its quotes and escapes undone.
    Word(Vec<u8>),
    /// `[a-z]`, or `[^aeiou]` if negated.
    Range { negated: bool, inside: Vec<u8> },
    /// One of `-`, `>`, `,`, `:`, `.`, `*` and `~`.
    Mark(u8),
    /// A comment that annotates the rules after it: `#GR` or `#GP`, and its text.
    Note(Note, Vec<u8>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Note {
    Category,
    Inflection,
}

const MARKS: &[u8] = b"->,:.*";

/// The tokens of each line that has any, with the line's number.
pub(super) fn lines(file: &File) -> impl Iterator<Item = (usize, Vec<Token>)> {
    file.lines().map(|(number, line)| (number, tokens(line))).filter(|(_, tokens)| !tokens.is_empty())
}

fn tokens(mut rest: &[u8]) -> Vec<Token> {
    let mut tokens = Vec::new();
    loop {
        rest = rest.trim_ascii_start();
        let Some((&first, tail)) = rest.split_first() else { return tokens };
        let starts_flag =
            matches!(&tokens[..], [Token::Word(word), ..] if word == b"flag") && !tokens.contains(&Token::Mark(b':'));
        let token;
        (token, rest) = match first {
            b'#' => {
                // A note at the end of a rule is about that rule.
                let note = [(b"GR", Note::Category), (b"GP", Note::Inflection)].into_iter().find_map(|(name, note)| {
                    let text =
                        tail.strip_prefix(name).filter(|text| text.first().is_none_or(u8::is_ascii_whitespace))?;
                    Some(Token::Note(note, text.to_vec()))
                });
                tokens.splice(..0, note);
                return tokens;
            }
            b'"' => quoted(tail, b'"', Token::Word),
            b'[' => {
                let negated = tail.starts_with(b"^");
                quoted(&tail[usize::from(negated)..], b']', |inside| Token::Range { negated, inside })
            }
            _ if MARKS.contains(&first) || first == b'~' && starts_flag => (Token::Mark(first), tail),
            _ => {
                let (word, rest) = unescaped(rest, |byte| byte.is_ascii_whitespace() || b"->,:.*#[".contains(&byte));
                (Token::Word(word), rest)
            }
        };
        tokens.push(token);
    }
}

fn quoted(text: &[u8], close: u8, token: impl FnOnce(Vec<u8>) -> Token) -> (Token, &[u8]) {
    let (inside, rest) = unescaped(text, |byte| byte == close);
    (token(inside), rest.get(1..).unwrap_or_default())
}

/// The bytes up to one that `ends` them, and the rest.
fn unescaped(mut rest: &[u8], ends: impl Fn(u8) -> bool) -> (Vec<u8>, &[u8]) {
    let mut bytes = Vec::new();
    while let Some((&byte, tail)) = rest.split_first().filter(|(byte, _)| !ends(**byte)) {
        let (byte, length) = if byte == b'\\' { escape(tail) } else { (byte, 0) };
        bytes.push(byte);
        rest = &tail[length..];
    }
    (bytes, rest)
}

/// The byte that the text after a backslash stands for, and how long that text is.
fn escape(text: &[u8]) -> (u8, usize) {
    let number = |digits: &[u8], radix: u32, most: usize| {
        let values = digits.iter().take(most).map_while(|&digit| char::from(digit).to_digit(radix));
        values.fold((0u8, 0), |(sum, length), value| ((u32::from(sum) * radix + value) as u8, length + 1))
    };
    match text {
        [] => (b'\\', 0),
        [b'0'..=b'7', ..] => number(text, 8, 3),
        [b'x', digits @ ..] if digits.first().is_some_and(u8::is_ascii_hexdigit) => {
            let (byte, length) = number(digits, 16, 2);
            (byte, length + 1)
        }
        [letter, ..] => {
            (b"nrtvfb".iter().position(|known| known == letter).map_or(*letter, |at| b"\n\r\t\x0b\x0c\x08"[at]), 1)
        }
    }
}
