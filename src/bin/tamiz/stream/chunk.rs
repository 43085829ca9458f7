use std::sync::Arc;

use tamiz::format::json::Origin;
use tamiz_source::Error;

pub const STANDARD_INPUT: &str = "-";

/// A place in the input.
#[derive(Clone, Default)]
pub struct Position {
    /// The file's name as it was given, or `-`.
    pub file: Arc<str>,
    /// Whether the command reads other files too.
    pub among_several: bool,
    /// The lines before it.
    pub lines: usize,
    /// The characters before it in its line.
    pub column: usize,
    pub bytes: usize,
    pub chars: usize,
}

impl Position {
    /// What messages call the file.
    pub fn label(&self) -> &str {
        if &*self.file == STANDARD_INPUT { "standard input" } else { &self.file }
    }

    pub fn advance(&mut self, text: &str) {
        let bytes = text.as_bytes();
        let lone_returns = memchr::memchr_iter(b'\r', bytes).filter(|at| bytes.get(at + 1) != Some(&b'\n'));
        self.lines += memchr::memchr_iter(b'\n', bytes).count() + lone_returns.count();
        self.column = match memchr::memrchr2(b'\n', b'\r', bytes) {
            Some(end) => text[end + 1..].chars().count(),
            None => self.column + text.chars().count(),
        };
        self.bytes += text.len();
        self.chars += text.chars().count();
    }
}

/// Whole units of one file, or a part of an overlong unit.
#[derive(Default)]
pub struct Chunk {
    /// With the line endings of the input. A file's last line has one too.
    pub text: String,
    pub start: Position,
}

/// A line, or a part of an overlong one.
pub struct Line<'a> {
    pub text: &'a str,
    /// `\n`, `\r\n` or `\r`. Empty if the line goes on in the next chunk.
    pub ending: &'a str,
    /// Counted from 1.
    pub number: usize,
    /// The characters of this line in earlier chunks.
    pub column: usize,
}

impl Chunk {
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        let (mut rest, mut number, mut column) = (&*self.text, self.start.lines, self.start.column);
        std::iter::from_fn(move || {
            let (text, ending) = first_line(rest);
            rest = &rest[text.len() + ending.len()..];
            number += 1;
            let line = Line { text, ending, number, column: std::mem::take(&mut column) };
            (!text.is_empty() || !ending.is_empty()).then_some(line)
        })
    }

    /// What JSON offsets are shifted by.
    pub fn origin(&self) -> Origin<'_> {
        let Position { bytes, chars, among_several, file, .. } = &self.start;
        Origin { bytes: *bytes, chars: *chars, file: among_several.then_some(file) }
    }

    /// A fault in one line of this chunk's file.
    pub fn error(&self, line: usize, cause: impl std::fmt::Display) -> Error {
        Error::new(cause).in_file(self.start.label()).at_line(line)
    }
}

/// The first line of `text`, and its ending.
pub fn first_line(text: &str) -> (&str, &str) {
    let (line, rest) = text.split_at(memchr::memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len()));
    (line, &rest[..if rest.starts_with("\r\n") { 2 } else { rest.len().min(1) }])
}
