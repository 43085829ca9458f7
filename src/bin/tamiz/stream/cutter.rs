//! Cuts decoded text into chunks of whole units.

use tamiz_source::{Result, TextReader};

use super::chunk::{Chunk, Position, first_line};
use super::input::Input;
use crate::export::Dialect;

/// Small enough to share a file evenly and keep the output in the cache, large enough to make locks rare.
pub const CHUNK_BYTES: usize = 8 << 10;
/// A longer line or paragraph is cut in parts.
const MAX_TEXT_BYTES: usize = 64 << 10;
/// A longer block is cut between lines.
const MAX_BLOCK_BYTES: usize = 1 << 20;
/// A longer record is refused.
const MAX_RECORD_BYTES: usize = 16 << 20;

/// What a job must see whole.
#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    /// A line of text.
    Line,
    /// Lines of text, up to a blank one.
    Paragraph,
    /// A line that cannot be cut.
    Record,
    /// Such lines, up to a blank one.
    Block,
    /// A row of a table, whose quoted cells may hold line breaks.
    Row(Dialect),
}

pub struct Cutter {
    pub unit: Unit,
    input: Input,
    /// `None` once the current file is all in the buffer.
    reader: Option<TextReader<'static>>,
    buffer: String,
    /// How much of the buffer has been handed out.
    taken: usize,
    position: Position,
}

impl Cutter {
    pub(super) fn new(input: Input, unit: Unit) -> Self {
        Self { unit, input, reader: None, buffer: String::new(), taken: 0, position: Position::default() }
    }

    /// Fills `chunk` with the units that have arrived, up to about `size` bytes, and waits only if there is none.
    /// Returns `false` at the end of the input.
    pub fn next(&mut self, chunk: &mut Chunk, size: usize) -> Result<bool> {
        loop {
            let length = self.ready(size)?;
            if length > 0 {
                chunk.text.clear();
                chunk.text.push_str(&self.buffer[self.taken..][..length]);
                chunk.start.clone_from(&self.position);
                self.position.advance(&chunk.text);
                self.taken += length;
                return Ok(true);
            }
            if !self.read()? {
                return Ok(false);
            }
        }
    }

    /// What has arrived and is in no chunk yet.
    pub fn upcoming(&self) -> &str {
        &self.buffer[self.taken..]
    }

    /// Makes the last chunk part of the input again.
    pub fn put_back(&mut self, chunk: &Chunk) {
        self.taken -= chunk.text.len();
        self.position.clone_from(&chunk.start);
    }

    fn read(&mut self) -> Result<bool> {
        self.buffer.drain(..std::mem::take(&mut self.taken));
        if let Some(reader) = &mut self.reader {
            if !reader.read(&mut self.buffer)? {
                self.reader = None;
                if !self.buffer.is_empty() && !self.buffer.ends_with(['\n', '\r']) {
                    self.buffer.push('\n');
                }
            }
            return Ok(true);
        }
        let Some((reader, start)) = self.input.next_file()? else { return Ok(false) };
        (self.reader, self.position) = (Some(reader), start);
        Ok(true)
    }

    /// The length of the next chunk, or 0 if more must be read.
    fn ready(&self, size: usize) -> Result<usize> {
        let complete = self.reader.is_none();
        let text = &self.buffer[self.taken..];
        // A line feed may yet follow a return.
        let text = if complete { text } else { text.strip_suffix('\r').unwrap_or(text) };
        let limit = self.unit.limit();
        let mut end = 0;
        while end < size.min(text.len()) {
            let rest = &text[end..];
            match self.unit.length(rest, complete) {
                Some(length) if length <= limit => end += length,
                _ if end > 0 => break,
                _ if rest.len() > limit => return self.first_part(rest, limit),
                _ if complete => return Err(self.fault("a quotation mark opens a cell and never closes it")),
                _ => break,
            }
        }
        Ok(end)
    }

    /// Where to cut an overlong unit: at the best place in the second half of its first `limit` bytes.
    fn first_part(&self, text: &str, limit: usize) -> Result<usize> {
        let boundary = |at: usize| (0..=at).rfind(|&at| text.is_char_boundary(at)).unwrap_or_default();
        let (middle, end) = (boundary(limit / 2), boundary(limit - 1));
        let after = |marks: &[&str]| {
            let ends = marks.iter().filter_map(|mark| Some(middle + text[middle..end].rfind(mark)? + mark.len()));
            ends.max()
        };
        let whole_line = || {
            let last = memchr::memrchr2(b'\n', b'\r', &text.as_bytes()[..end])?;
            Some(last + first_line(&text[last..]).1.len())
        };
        match self.unit {
            Unit::Line | Unit::Paragraph => {
                let sentence_end = after(&[". ", "? ", "! ", ".\n", ".\r\n"]);
                Ok(sentence_end.or_else(whole_line).or_else(|| after(&[" ", "\t"])).unwrap_or(end))
            }
            Unit::Block => whole_line().ok_or_else(|| self.fault(format!("the line is over {} MiB", limit >> 20))),
            Unit::Record | Unit::Row(_) => {
                Err(self.fault(format!("the record is over {} MiB, or a quotation mark is left open", limit >> 20)))
            }
        }
    }

    fn fault(&self, cause: impl std::fmt::Display) -> tamiz_source::Error {
        Chunk { text: String::new(), start: self.position.clone() }.error(self.position.lines + 1, cause)
    }
}

impl Unit {
    /// The units of a chunk's text, each with its ending.
    pub fn split(self, mut text: &str) -> impl Iterator<Item = &str> {
        std::iter::from_fn(move || {
            let unit;
            (unit, text) = text.split_at(self.length(text, true).unwrap_or(text.len()));
            (!unit.is_empty()).then_some(unit)
        })
    }

    fn limit(self) -> usize {
        match self {
            Self::Line | Self::Paragraph => MAX_TEXT_BYTES,
            Self::Block => MAX_BLOCK_BYTES,
            Self::Record | Self::Row(_) => MAX_RECORD_BYTES,
        }
    }

    /// The length of the first unit in `text`, with its ending. `complete` says that no more text will come.
    fn length(self, text: &str, complete: bool) -> Option<usize> {
        let mut end = 0;
        loop {
            let (line, ending) = first_line(&text[end..]);
            end += line.len() + ending.len();
            match self {
                Self::Row(dialect) => return dialect.row_length(text, complete),
                _ if ending.is_empty() => return complete.then_some(end),
                Self::Line | Self::Record => return Some(end),
                Self::Paragraph | Self::Block if line.trim_ascii().is_empty() => return Some(end),
                Self::Paragraph | Self::Block => {}
            }
        }
    }
}
