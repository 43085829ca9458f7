//! Rows and cells of CSV and TSV.
//!
//! The `csv` crate is not used because it forgets how a cell was quoted, and rows must be written back as they were.

use std::borrow::Cow;

/// How a table separates its cells.
#[derive(Clone, Copy, PartialEq)]
pub struct Dialect {
    /// A line feed, in a table of one column.
    pub delimiter: u8,
}

impl Dialect {
    pub const ONE_COLUMN: Self = Self { delimiter: b'\n' };
    pub const USUAL: [Self; 4] =
        [Self { delimiter: b',' }, Self { delimiter: b';' }, Self { delimiter: b'\t' }, Self { delimiter: b'|' }];

    /// The length of the first row with its line ending, or `None` if it is not all there.
    pub fn row_length(self, text: &str, complete: bool) -> Option<usize> {
        let mut end = 0;
        loop {
            end += self.cell_length(&text[end..], complete)?;
            match text.as_bytes()[end..] {
                [] => return complete.then_some(end),
                [b'\r', b'\n', ..] => return Some(end + 2),
                [b'\r' | b'\n', ..] => return Some(end + 1),
                _ => end += 1,
            }
        }
    }

    /// The cells of a row that has no line ending, as they are written.
    pub fn cells(self, row: &str) -> impl Iterator<Item = &str> {
        let mut rest = Some(row);
        std::iter::from_fn(move || {
            let text = rest?;
            let length = self.cell_length(text, true).unwrap_or(text.len());
            rest = text.get(length + 1..);
            Some(&text[..length])
        })
    }

    /// Quotation marks enclose a cell only if the closing one ends it. In `"Hi" she said` they are text.
    fn cell_length(self, text: &str, complete: bool) -> Option<usize> {
        let bytes = text.as_bytes();
        let bare = |from: usize| {
            memchr::memchr3(self.delimiter, b'\n', b'\r', &bytes[from..]).map_or(bytes.len(), |at| from + at)
        };
        let indent = bytes.iter().take_while(|&&byte| byte == b' ').count();
        if bytes.get(indent) != Some(&b'"') {
            return Some(bare(0));
        }
        let mut end = indent + 1;
        loop {
            let Some(quote) = memchr::memchr(b'"', &bytes[end..]) else {
                // Many programs write TSV with no quoting at all.
                return (complete && self.delimiter == b'\t').then(|| bare(0));
            };
            end += quote + 1;
            if bytes.get(end) == Some(&b'"') {
                end += 1;
            } else if bytes[end..bare(end)].trim_ascii().is_empty() {
                return Some(bare(end));
            } else {
                return Some(bare(0));
            }
        }
    }

    /// Appends a delimiter and a cell that no spreadsheet will take for a formula.
    pub fn push_cell(self, out: &mut String, value: &str) {
        out.push(char::from(self.delimiter));
        let visible = value.trim_start_matches(|c: char| c.is_whitespace() || c.is_control() || c == '\u{feff}');
        let is_formula =
            value.starts_with(['\t', '\r']) || visible.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
        let guard = if is_formula { "'" } else { "" };
        // A spreadsheet may split at another delimiter than ours, and find a formula there.
        if value.contains(['"', '\n', '\r', '\t', char::from(self.delimiter)])
            || (self.delimiter != b'\t' && value.contains([',', ';']))
        {
            out.extend(["\"", guard, &value.replace('"', "\"\""), "\""]);
        } else {
            out.extend([guard, value]);
        }
    }
}

/// The text that a cell holds.
pub fn unquote(cell: &str) -> Cow<'_, str> {
    match cell.trim_matches(' ').strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inside) if !inside.contains('"') => inside.into(),
        Some(inside) if !inside.split("\"\"").any(|part| part.contains('"')) => inside.replace("\"\"", "\"").into(),
        _ => cell.into(),
    }
}
