//! `--column`: CSV and TSV.

use tamiz_source::{Error, Result, warn};

use super::Added;
use super::dialect::{Dialect, unquote};
use crate::stream::{Chunk, Cutter, Sink, Stream, Unit};

/// How many lines of titles and notes may stand above the header.
const MAX_TITLE_LINES: usize = 50;
const NEARBY_LINES: usize = 5;

struct Header {
    dialect: Dialect,
    names: Vec<String>,
    /// The index of the column that holds the text.
    column: usize,
}

pub fn run<W>(
    stream: &Stream,
    column: &str,
    added: &[Added],
    new_worker: impl Fn() -> W + Sync,
    answer: impl Fn(&mut W, &str, &mut [String]) + Sync,
) -> Result<()> {
    if stream.files.len() > 1 {
        return Err(Error::new("--column reads one file at a time, since each has its own header"));
    }
    let (mut cutter, mut sink) = stream.open(Unit::Record)?;
    let Some(header) = copy_header(&mut cutter, &mut sink, column, added)? else { return sink.finish() };
    cutter.unit = Unit::Row(header.dialect);
    let new_worker = || (new_worker(), vec![String::new(); added.len()]);
    let sink = stream.drive(cutter, sink, new_worker, |(worker, values), chunk, out| {
        let mut place = chunk.start.clone();
        for row in Unit::Row(header.dialect).split(&chunk.text) {
            if header.extend_row(&mut out.text, row, values, |text, values| answer(worker, text, values)) {
                warn(&chunk.error(place.lines + 1, "the row has more cells than the header; they follow the new ones"));
            }
            place.advance(row);
        }
        Ok(())
    })?;
    sink.finish()
}

/// Copies the lines down to the header, and adds the new names to it. `None` if the input is empty.
fn copy_header(cutter: &mut Cutter, sink: &mut Sink, column: &str, added: &[Added]) -> Result<Option<Header>> {
    let (mut chunk, mut above) = (Chunk::default(), String::new());
    while chunk.start.lines < MAX_TITLE_LINES && cutter.next(&mut chunk, 1)? {
        let found = Header::find(&chunk.text, column);
        let is_title = |header: &Header| header.width() == 1 && has_wider_header(cutter.upcoming(), column);
        let Some(rough) = found.filter(|header| !is_title(header)) else {
            above.push_str(&chunk.text);
            continue;
        };
        // A later name may hold a line break.
        cutter.put_back(&chunk);
        cutter.unit = Unit::Row(rough.dialect);
        cutter.next(&mut chunk, 1)?;
        let header = Header::find(&chunk.text, column).unwrap_or(rough);
        let is_taken = |name: &str| header.names.iter().any(|taken| taken == name);
        let mut names: Vec<_> = added.iter().map(|added| added.name(&header.names[header.column], is_taken)).collect();
        header.extend_row(&mut above, &chunk.text, &mut names.clone(), |_, values| values.swap_with_slice(&mut names));
        sink.write_text(&above)?;
        return Ok(Some(header));
    }
    let rows = above.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    let width = |line: &&str| Dialect::USUAL.map(|dialect| dialect.cells(line).count()).into_iter().max();
    match rows.take(NEARBY_LINES).collect::<Vec<_>>().into_iter().rev().max_by_key(width) {
        Some(likely) => {
            let shown: String = likely.chars().take(200).collect();
            Err(chunk.error(1, format!("no column is named `{column}`; the header seems to be `{shown}`")))
        }
        None => Ok(None),
    }
}

/// Whether the next few lines have a better header than a title that happens to be the column's name.
fn has_wider_header(below: &str, column: &str) -> bool {
    Unit::Record.split(below).take(NEARBY_LINES).any(|row| Header::find(row, column).is_some_and(|it| it.width() > 1))
}

impl Header {
    /// How many columns have a name.
    fn width(&self) -> usize {
        self.names.iter().filter(|name| !name.is_empty()).count()
    }

    /// The row as a header, if some delimiter gives it a cell named `column`. Case counts only between equals.
    fn find(row: &str, column: &str) -> Option<Self> {
        let row = row.trim_end_matches(['\n', '\r']);
        let wanted = plain_name(column);
        let dialects = Dialect::USUAL.into_iter().chain([Dialect::ONE_COLUMN]);
        let headers = dialects.filter_map(|dialect| {
            let names: Vec<_> = dialect.cells(row).map(|cell| plain_name(&unquote(cell))).collect();
            let exact = names.iter().position(|name| *name == wanted);
            let column =
                exact.or_else(|| names.iter().position(|name| name.to_lowercase() == wanted.to_lowercase()))?;
            Some(Self { dialect, names, column })
        });
        headers.max_by_key(|header| header.names.len())
    }

    /// Appends `row` with new cells, which `answer` fills from its text. Returns whether it had text past the header.
    fn extend_row(
        &self,
        out: &mut String,
        row: &str,
        values: &mut [String],
        answer: impl FnOnce(&str, &mut [String]),
    ) -> bool {
        let body = row.trim_end_matches(['\n', '\r']);
        if body.trim_matches(' ').is_empty() {
            out.push_str(row);
            return false;
        }
        values.iter_mut().for_each(String::clear);
        let text = unquote(self.dialect.cells(body).nth(self.column).unwrap_or_default());
        if !text.is_empty() {
            answer(&text, values);
        }
        let kept = self.dialect.cells(body).take(self.names.len());
        let (count, length) = kept.fold((0, 0), |(count, length), cell| (count + 1, length + cell.len() + 1));
        let (kept, surplus) = body.split_at(length - 1);
        let written = if self.dialect == Dialect::ONE_COLUMN { Dialect::USUAL[0] } else { self.dialect };
        if written != self.dialect && kept.contains(',') && unquote(kept) == kept {
            out.extend(["\"", &kept.replace('"', "\"\""), "\""]);
        } else {
            out.push_str(kept);
        }
        (count..self.names.len()).for_each(|_| written.push_cell(out, ""));
        values.iter().for_each(|value| written.push_cell(out, value));
        out.push_str(&row[kept.len()..]);
        surplus.bytes().any(|byte| byte != self.dialect.delimiter)
    }
}

fn plain_name(name: &str) -> String {
    tamiz_lexer::clean(name).split_whitespace().collect::<Vec<_>>().join(" ")
}
