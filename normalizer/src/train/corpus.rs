//! Running text to learn from.

use std::path::Path;

use tamiz_lexer::{Kind, Lexer, LineBreaks};
use tamiz_source::{Result, read_text};

use crate::model::key::Key;
use crate::model::words::WordList;
use crate::spelling::{bare, lower};

/// Text is held out in blocks of about this many bytes, so that the names of one story stay on one side.
const BLOCK: usize = 20_000;
const HELD_OUT_ONE_IN: usize = 12;
/// A line of unedited text is careful if it lacks at most one mark for this many that it has.
const MARKS_PER_LAPSE: usize = 40;

/// What kind of text a corpus holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quality {
    /// Edited prose.
    Edited,
    /// Correctly spelled conversation, from which chat is imitated.
    Dialog,
    /// Prose as people typed it, one document a line.
    Unedited,
}

/// A text file.
pub struct Corpus {
    pub(super) quality: Quality,
    text: String,
}

/// The rankers learn from text that the counts have not seen, or they would trust the counts too much.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Counted,
    HeldOut,
}

pub(super) struct Excerpt<'a> {
    pub text: &'a str,
    /// Whether its marks can be trusted.
    pub is_careful: bool,
}

impl Corpus {
    /// Reads a file.
    pub fn read(path: &Path, quality: Quality) -> Result<Self> {
        Ok(Self { quality, text: read_text(path)? })
    }

    pub(super) fn lines(&self, part: Part) -> impl Iterator<Item = &str> {
        let placed = self.text.lines().scan(0, |end, line| Some((std::mem::replace(end, *end + line.len()), line)));
        let is_held_out = |start: usize| start / BLOCK % HELD_OUT_ONE_IN == HELD_OUT_ONE_IN / 2;
        placed.filter(move |&(start, _)| is_held_out(start) == (part == Part::HeldOut)).map(|(_, line)| line)
    }

    pub(super) fn sentences(&self, part: Part, lexer: &Lexer, words: &WordList) -> Vec<Excerpt<'_>> {
        let (mut tokens, mut sentences) = (Vec::new(), Vec::new());
        for line in self.lines(part) {
            lexer.tokenize(line, &mut tokens);
            let typed = tokens.iter().filter(|token| token.kind == Kind::Word).map(|token| &line[token.bytes.clone()]);
            let is_careful = self.quality != Quality::Unedited || is_careful(typed, words);
            for range in lexer.sentences(line, &tokens, LineBreaks::EndSentences) {
                let text = &line[tokens[range.start].bytes.start..tokens[range.end - 1].bytes.end];
                sentences.push(Excerpt { text, is_careful });
            }
        }
        sentences
    }
}

fn is_careful<'a>(tokens: impl Iterator<Item = &'a str>, words: &WordList) -> bool {
    let (mut marked, mut lapses) = (0, 0);
    for word in tokens.map(lower) {
        let bare = bare(&word);
        let group = words.group(Key::of(&bare)).filter(|&group| words.entry(group).listing().is_standard());
        marked += usize::from(bare != word);
        lapses += usize::from(group.is_some_and(|group| words.member(group, &word).is_none()));
    }
    lapses * MARKS_PER_LAPSE <= marked
}
