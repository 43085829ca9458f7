//! Locutions, spelled numbers, dates and named entities for tamiz.
//!
//! Spans never overlap. Dates and abbreviations are taken first, then names, and then, among the tokens that are
//! left, numbers and locutions.

mod compile;
mod date;
mod entity;
mod number;
mod phrase;
mod span;
mod vocabulary;

use std::ops::Range;
use std::sync::Arc;

use tamiz_pack::Pack;
use tamiz_source::Result;

pub use compile::compile;
pub use entity::train::{Example, train};
pub use span::{Input, Span, SpanKind};

use crate::entity::Recognizer;
use crate::phrase::Phrases;
use crate::vocabulary::{Entry, Vocabulary, extend_key};

const DATE_PATTERNS: &str = "spans.dates";

/// What a language knows of spans. Immutable, and cheap to clone.
#[derive(Clone)]
pub struct Spanner(Arc<Tables>);

struct Tables {
    vocabulary: Vocabulary,
    dates: Vec<date::Pattern>,
    entities: Recognizer,
}

impl Spanner {
    /// Views a pack's span sections. Without them it finds nothing.
    pub fn open(pack: &Pack) -> Result<Self> {
        let dates = if pack.has(DATE_PATTERNS) { pack.settings(DATE_PATTERNS)? } else { Vec::new() };
        Ok(Self(Arc::new(Tables { vocabulary: Vocabulary::open(pack)?, dates, entities: Recognizer::open(pack)? })))
    }

    /// A finder with buffers of its own, for one thread.
    pub fn worker(&self) -> Worker {
        Worker { tables: self.0.clone(), key: String::new(), entries: Vec::new(), scratch: entity::Scratch::default() }
    }
}

/// Finds spans, one sentence at a time.
pub struct Worker {
    tables: Arc<Tables>,
    key: String,
    /// One for each token of the sentence.
    entries: Vec<Entry>,
    scratch: entity::Scratch,
}

impl Worker {
    /// Appends the spans of a sentence, in order.
    pub fn find(&mut self, tokens: &[Input], out: &mut Vec<Span>) {
        self.look_up(tokens);
        let Tables { vocabulary, dates, entities } = &*self.tables;
        let (entries, first) = (&self.entries, out.len());
        let mut phrases = Phrases { vocabulary, key: &mut self.key };
        let has_dates = entries.iter().any(|&entry| date::is_calendar_word(entry));
        let date = |run: Range<usize>| has_dates.then(|| date::span(dates, &tokens[run.clone()], &entries[run]))?;

        // A lone `Julio` or `Domingo` may be a name, so it waits for the last round.
        scan(0..tokens.len(), out, |run| {
            let date = date(run.clone()).filter(|span| span.tokens.len() > 1);
            let (tokens, entry) = (&tokens[run.clone()], entries[run.start]);
            date.or_else(|| phrases.abbreviation(tokens, entry)).or_else(|| phrases.uncapitalized_name(tokens, entry))
        });
        let mut names = entities.reader(tokens, &mut self.scratch);
        fill_gaps(tokens.len(), first, out, |gap, out| names.find(gap, out));
        fill_gaps(tokens.len(), first, out, |gap, out| {
            scan(gap, out, |run| {
                let (tokens, entries) = (&tokens[run.clone()], &entries[run.clone()]);
                let (number, locution) = (number::span(tokens, entries), phrases.locution(tokens, entries[0]));
                locution.into_iter().chain(number).max_by_key(|span| span.tokens.end).or_else(|| date(run))
            });
        });
    }

    fn look_up(&mut self, tokens: &[Input]) {
        self.entries.clear();
        for token in tokens {
            self.key.clear();
            extend_key(&mut self.key, token.norm);
            self.entries.push(self.tables.vocabulary.entry(&self.key));
        }
    }
}

/// Goes through some tokens from the left. `read` gives the span that a run starts with, counted from that start.
fn scan(mut run: Range<usize>, out: &mut Vec<Span>, mut read: impl FnMut(Range<usize>) -> Option<Span>) {
    while !run.is_empty() {
        match read(run.clone()) {
            Some(span) => {
                let tokens = run.start..run.start + span.tokens.end;
                run.start = tokens.end;
                out.push(Span { tokens, ..span });
            }
            None => run.start += 1,
        }
    }
}

/// Calls `find` on each run of tokens that the spans from `first` on leave free, and keeps those spans in order.
fn fill_gaps(length: usize, first: usize, out: &mut Vec<Span>, mut find: impl FnMut(Range<usize>, &mut Vec<Span>)) {
    let mut start = 0;
    for taken in first..out.len() {
        let taken = out[taken].tokens.clone();
        find(start..taken.start, out);
        start = taken.end;
    }
    find(start..length, out);
    out[first..].sort_unstable_by_key(|span| span.tokens.start);
}
