//! Sentences as aligned tables, for people to read.

use std::fmt::Write;

use compact_str::{CompactString, format_compact};
use unicode_width::UnicodeWidthStr;

use crate::{Sentence, Token, Word};

/// A wider cell pushes the rest of its own row to the right, and leaves the other rows alone.
const MAX_WIDTH: usize = 32;

/// Each column's heading, and the width that suits most sentences.
const TAG_COLUMNS: [(&str, usize); 6] =
    [("TOKEN", 12), ("STANDARD", 12), ("LEMMA", 12), ("POS", 5), ("CONF", 4), ("FEATURES", 0)];
const TOKEN_COLUMNS: [(&str, usize); 3] = [("TOKEN", 16), ("KIND", 12), ("VALUE", 0)];

/// Whether to write a terminal's colour codes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Colour {
    /// Plain text.
    Off,
    /// Corrections stand out, and headings recede.
    On,
}

/// What a piece of text is, which decides its colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    /// No colour.
    Plain,
    /// Headings and readings that lost.
    Faint,
    /// A correction.
    Mended,
}

impl Colour {
    /// Appends `text` in `ink`.
    pub fn paint(self, out: &mut String, ink: Ink, text: &str) {
        match (self, ink) {
            (Self::Off, _) | (_, Ink::Plain) => out.push_str(text),
            (Self::On, Ink::Faint) => out.extend(["\x1b[2m", text, "\x1b[0m"]),
            (Self::On, Ink::Mended) => out.extend(["\x1b[1;32m", text, "\x1b[0m"]),
        }
    }
}

type Row<'a, const N: usize> = (Ink, [Cell<'a>; N]);

enum Cell<'a> {
    Text(&'a str),
    Made(CompactString),
}

impl<'a> Cell<'a> {
    /// Control characters are spelled out, so that text cannot drive the terminal.
    fn new(text: &'a str) -> Self {
        if text.contains(char::is_control) { Self::Made(visible(text)) } else { Self::Text(text) }
    }

    fn text(&self) -> &str {
        match self {
            Self::Text(text) => text,
            Self::Made(text) => text,
        }
    }
}

fn visible(text: &str) -> CompactString {
    let mut shown = CompactString::default();
    for c in text.chars() {
        match c {
            _ if !c.is_control() => shown.push(c),
            _ if c.is_whitespace() => shown.push(' '),
            _ => shown.extend(c.escape_default()),
        }
    }
    shown
}

/// Appends a row for each word of a tagged sentence, a line for each span, and a blank line.
pub fn tagged(out: &mut String, sentence: &Sentence, colour: Colour) {
    let mut rows = Vec::with_capacity(sentence.tokens().len() + 4);
    for token in sentence.tokens() {
        let ink = if token.norm() == token.text() { Ink::Plain } else { Ink::Mended };
        push_rows(&mut rows, ink, [token.text(), token.norm()], token.confidence(), token.words());
        for reading in token.readings() {
            push_rows(&mut rows, Ink::Faint, ["  ?", reading.norm()], reading.score(), reading.words());
        }
    }
    align(out, TAG_COLUMNS, &rows, colour);
    for span in sentence.spans() {
        let _ = write!(out, "[{}] {}", span.kind().as_str(), visible(span.text()));
        out.extend(span.value().into_iter().flat_map(|value| [" = ", value]));
        out.push('\n');
    }
    out.push('\n');
}

/// Appends a row for each token of a sentence, with its kind and value, and a blank line.
pub fn tokens(out: &mut String, sentence: &Sentence, colour: Colour) {
    let rows: Vec<_> = sentence.tokens().iter().map(|token| (Ink::Plain, cells(token).map(Cell::new))).collect();
    align(out, TOKEN_COLUMNS, &rows, colour);
    out.push('\n');
}

/// How many columns of a terminal a text takes. It has no control characters.
fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

fn cells<'a>(token: &'a Token) -> [&'a str; 3] {
    [token.text(), token.kind().as_str(), token.value().unwrap_or_default()]
}

/// The first word shares the token's row, and the others follow it.
fn push_rows<'a>(rows: &mut Vec<Row<'a, 6>>, ink: Ink, [text, norm]: [&'a str; 2], score: f32, words: &'a [Word]) {
    let row = |text, norm, score, word: Option<&'a Word>| {
        let [lemma, upos, feats] = word.map_or([""; 3], |word| [word.lemma(), word.upos(), word.feats()]);
        (ink, [Cell::new(text), Cell::new(norm), Cell::new(lemma), Cell::Text(upos), score, Cell::new(feats)])
    };
    rows.push(row(text, norm, Cell::Made(format_compact!("{score:.2}")), words.first()));
    rows.extend(words.iter().skip(1).map(|word| row("", "", Cell::Text(""), Some(word))));
}

fn align<const N: usize>(out: &mut String, columns: [(&str, usize); N], rows: &[Row<N>], colour: Colour) {
    let widths: [usize; N] = std::array::from_fn(|column| {
        let widths = rows.iter().map(|(_, cells)| width(cells[column].text()));
        widths.filter(|&width| width <= MAX_WIDTH).fold(columns[column].1, usize::max)
    });
    let heading = (Ink::Faint, columns.map(|(heading, _)| Cell::Text(heading)));
    for (ink, cells) in std::iter::once(&heading).chain(rows) {
        let mut padding = 0;
        for (column, text) in cells.iter().map(Cell::text).enumerate() {
            if !text.is_empty() {
                out.extend(std::iter::repeat_n(' ', std::mem::take(&mut padding)));
                let is_spelling = column == 1;
                colour.paint(out, if *ink == Ink::Faint || is_spelling { *ink } else { Ink::Plain }, text);
            }
            padding += widths[column].saturating_sub(width(text)) + 2;
        }
        out.push('\n');
    }
}
