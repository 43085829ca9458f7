//! Named entities. A linear model answers a few questions at each capitalized word, and no others cost anything:
//! does a name start here, does it reach that next word, and of what class is it?

mod features;
mod gazetteer;
pub(crate) mod train;
mod weights;

use std::cell::OnceCell;
use std::ops::Range;
use std::path::Path;

use tamiz_lexer::Kind;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;

use self::features::{Cue, Feature, Sentence};
use self::gazetteer::Gazetteer;
use self::weights::Weights;
use crate::{Input, Span, SpanKind};

/// The classes, in the order of the model's outputs.
const CLASSES: [SpanKind; 4] = [SpanKind::Person, SpanKind::Location, SpanKind::Organization, SpanKind::Other];
/// The most tokens in a name.
const LONGEST_NAME: usize = 16;
/// The most tokens between two capitalized words of one name: `de la`.
const LONGEST_LINK: usize = 3;

/// What the model is asked. It answers with a class, or with 1 for yes and 0 for no.
enum Question {
    /// Does a name start at this token?
    Starts(usize),
    /// Is all of this quotation one name?
    IsTitle(Range<usize>),
    /// Does the name that holds these tokens reach that later one?
    Reaches(Range<usize>, usize),
    Class(Range<usize>),
}

impl Question {
    fn answers(&self) -> usize {
        if matches!(self, Self::Class(_)) { CLASSES.len() } else { 2 }
    }
}

/// Answers questions: the model when tagging, the gold data when training.
trait Judge {
    fn answer(&mut self, question: &Question, features: &[Feature]) -> usize;
}

impl Judge for &Weights {
    fn answer(&mut self, question: &Question, features: &[Feature]) -> usize {
        let scores = self.scores(features);
        (0..question.answers()).rev().max_by_key(|&answer| scores[answer]).unwrap_or_default()
    }
}

pub(crate) fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    gazetteer::compile(folder, writer)?;
    weights::compile(folder, writer)
}

pub(crate) struct Recognizer {
    gazetteer: Gazetteer,
    weights: Weights,
}

#[derive(Default)]
pub(crate) struct Scratch {
    cues: Vec<OnceCell<Cue>>,
    features: Vec<Feature>,
}

impl Recognizer {
    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self { gazetteer: Gazetteer::open(pack)?, weights: Weights::open(pack)? })
    }

    pub fn reader<'a>(&'a self, tokens: &'a [Input<'a>], scratch: &'a mut Scratch) -> Reader<'a> {
        Reader { walk: Walk::new(&self.gazetteer, tokens, scratch), weights: &self.weights }
    }
}

/// Finds the names of one sentence.
pub(crate) struct Reader<'a> {
    walk: Walk<'a>,
    weights: &'a Weights,
}

impl Reader<'_> {
    /// Appends the names that lie within a run of tokens.
    pub fn find(&mut self, run: Range<usize>, out: &mut Vec<Span>) {
        if !self.weights.is_empty() {
            self.walk.find(run, &mut self.weights, out);
        }
    }
}

/// The way through a sentence, which is the same whoever the judge.
struct Walk<'a> {
    sentence: Sentence<'a>,
    features: &'a mut Vec<Feature>,
}

impl<'a> Walk<'a> {
    fn new(gazetteer: &'a Gazetteer, tokens: &'a [Input<'a>], scratch: &'a mut Scratch) -> Self {
        scratch.cues.clear();
        scratch.cues.resize(tokens.len(), OnceCell::new());
        Self { sentence: Sentence::new(tokens, gazetteer, &scratch.cues), features: &mut scratch.features }
    }

    fn find(&mut self, run: Range<usize>, judge: &mut impl Judge, out: &mut Vec<Span>) {
        let mut at = run.start;
        while at < run.end {
            if self.sentence.looks_named(at) && self.ask(judge, Question::Starts(at)) == 1 {
                let tokens = self.extent(at..run.end.min(at + LONGEST_NAME), judge);
                let kind = CLASSES[self.ask(judge, Question::Class(tokens.clone()))];
                at = tokens.end;
                out.push(Span { tokens, kind, value: None });
            } else {
                at += 1;
            }
        }
    }

    /// The name that starts with the first token of `room`.
    fn extent(&mut self, room: Range<usize>, judge: &mut impl Judge) -> Range<usize> {
        if let Some(title) = self.quotation(room.clone())
            && self.ask(judge, Question::IsTitle(title.clone())) == 1
        {
            return title;
        }
        let mut name = room.start..room.start + 1;
        while let Some(next) = self.next_part(name.end..room.end)
            && self.ask(judge, Question::Reaches(name.clone(), next)) == 1
        {
            name.end = next + 1;
        }
        name
    }

    /// The quoted tokens, if `room` starts just after a quotation mark and holds the next one.
    fn quotation(&self, room: Range<usize>) -> Option<Range<usize>> {
        let is_quote =
            |at: usize| matches!(self.sentence.tokens[at].text, "\"" | "'" | "«" | "»" | "“" | "”" | "„" | "‘" | "’");
        room.start.checked_sub(1).filter(|&before| is_quote(before))?;
        Some(room.start..room.clone().find(|&at| is_quote(at))?).filter(|quoted| quoted.len() > 1)
    }

    /// The next token that could be the end of the name: a capitalized word, or a number that follows at once.
    fn next_part(&self, room: Range<usize>) -> Option<usize> {
        let is_number = |at: usize| at == room.start && self.sentence.tokens[at].kind == Kind::Number;
        room.clone().take(LONGEST_LINK + 1).find(|&at| self.sentence.looks_named(at) || is_number(at))
    }

    fn ask(&mut self, judge: &mut impl Judge, question: Question) -> usize {
        self.features.clear();
        self.sentence.describe(&question, self.features);
        judge.answer(&question, self.features)
    }
}
