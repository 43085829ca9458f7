//! Running text to learn from.

use std::path::Path;
use std::str::FromStr;

use fastrand::Rng;
use tamiz_lexer::{Kind, Lexer, LineBreaks};
use tamiz_source::{Error, Result, read_text};

use crate::model::key::Key;
use crate::model::words::WordList;
use crate::spelling::{bare, lower};

/// Text is held out in blocks of about this many bytes, so that the names of one story mostly stay on one side.
const BLOCK: usize = 4_000;
const HELD_OUT_ONE_IN: usize = 12;
/// A line of unedited text is careful if it lacks at most one mark for this many that it has.
const MARKS_PER_LAPSE: usize = 40;

/// What kind of text a corpus holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Genre {
    /// Edited prose, which writes the optional accents.
    Edited,
    /// Other correctly spelled prose or speeches.
    Formal,
    /// Correctly spelled conversation, from which chat is imitated.
    Dialog,
    /// The same, but no source of words or their frequencies: it is dated, contrived, or has the answers of a test.
    Context,
    /// Prose as people typed it, one document a line.
    Unedited,
}

impl Genre {
    pub(super) fn is_conversation(self) -> bool {
        matches!(self, Self::Dialog | Self::Context)
    }
}

/// A text file.
pub struct Corpus {
    pub(super) genre: Genre,
    /// How many times each of its sentences counts.
    pub(super) weight: f32,
    text: String,
}

/// Reads the file that `GENRE:WEIGHT:PATH` names.
impl FromStr for Corpus {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let fault = || {
            Error::new("expected edited, formal, dialog, context or unedited, a weight and a path, with colons between")
        };
        let [genre, weight, path] = name.splitn(3, ':').collect::<Vec<_>>()[..] else { return Err(fault()) };
        let mut genres = [Genre::Edited, Genre::Formal, Genre::Dialog, Genre::Context, Genre::Unedited].into_iter();
        let genre = genres.find(|it| format!("{it:?}").eq_ignore_ascii_case(genre)).ok_or_else(fault)?;
        Ok(Self { genre, weight: weight.parse().map_err(|_| fault())?, text: read_text(Path::new(path))? })
    }
}

/// The error model learns from text that the context model has not seen, or it would trust that too much.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Counted,
    HeldOut,
}

/// A sentence whose marks can be trusted.
#[derive(Clone, Copy)]
pub(super) struct Excerpt<'a> {
    pub text: &'a str,
    pub genre: Genre,
    pub weight: f32,
}

impl Corpus {
    pub(super) fn lines(&self, part: Part) -> impl Iterator<Item = &str> {
        let placed = self.text.lines().scan(0, |end, line| Some((std::mem::replace(end, *end + line.len()), line)));
        let is_held_out = |start: usize| start / BLOCK % HELD_OUT_ONE_IN == HELD_OUT_ONE_IN / 2;
        placed.filter(move |&(start, _)| is_held_out(start) == (part == Part::HeldOut)).map(|(_, line)| line)
    }
}

/// The sentences of one part of each corpus.
pub(super) fn excerpts<'a>(corpora: &'a [Corpus], part: Part, lexer: &Lexer, words: &WordList) -> Vec<Excerpt<'a>> {
    let (mut tokens, mut excerpts) = (Vec::new(), Vec::new());
    for (&Corpus { genre, weight, .. }, line) in
        corpora.iter().flat_map(|it| it.lines(part).map(move |line| (it, line)))
    {
        lexer.tokenize(line, &mut tokens);
        let typed = tokens.iter().filter(|token| token.kind == Kind::Word).map(|token| &line[token.bytes.clone()]);
        if genre != Genre::Unedited || is_careful(typed, words) {
            for range in lexer.sentences(line, &tokens, LineBreaks::EndSentences) {
                let text = &line[tokens[range.start].bytes.start..tokens[range.end - 1].bytes.end];
                excerpts.push(Excerpt { text, genre, weight });
            }
        }
    }
    excerpts
}

/// Each excerpt about as many times as `times` says, shuffled.
pub(super) fn draw<'a>(excerpts: &[Excerpt<'a>], times: impl Fn(&Excerpt) -> f32, rng: &mut Rng) -> Vec<Excerpt<'a>> {
    let copies = |excerpt: &Excerpt<'a>| std::iter::repeat_n(*excerpt, (times(excerpt) + rng.f32()) as usize);
    let mut drawn: Vec<_> = excerpts.iter().flat_map(copies).collect();
    rng.shuffle(&mut drawn);
    drawn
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
