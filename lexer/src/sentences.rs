//! Where sentences end.

use std::ops::Range;

use crate::chars::{self, is_line_break, starts_with};
use crate::language::{Language, Role};
use crate::{Kind, Token};

/// A longer sentence is cut in parts, after a punctuation mark if its second half has one.
pub const MAX_SENTENCE_TOKENS: usize = 500;

/// What a line break means.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum LineBreaks {
    /// It ends a sentence, as in chat.
    #[default]
    EndSentences,
    /// It is a space. Only a blank line ends a sentence.
    Wrap,
}

/// How surely a token ends its sentence.
#[derive(Clone, Copy, PartialEq)]
enum Stop {
    /// `.`
    Full,
    /// `!` and `?`
    Tone,
    /// `...` and `etc.`
    BeforeCapital,
    /// Other abbreviations.
    BeforeOpener,
}

pub(crate) struct Sentences<'a> {
    language: &'a Language,
    text: &'a str,
    tokens: &'a [Token],
    line_breaks: LineBreaks,
    start: usize,
}

impl Iterator for Sentences<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        let start = self.start;
        (start < self.tokens.len()).then(|| {
            self.start = self.end();
            start..self.start
        })
    }
}

impl<'a> Sentences<'a> {
    pub fn new(language: &'a Language, text: &'a str, tokens: &'a [Token], line_breaks: LineBreaks) -> Self {
        Self { language, text, tokens, line_breaks, start: 0 }
    }

    fn end(&self) -> usize {
        let limit = self.start + MAX_SENTENCE_TOKENS;
        let mut stop = None;
        for next in self.start + 1..=limit {
            if next == self.tokens.len() || self.breaks_before(next) {
                return next;
            }
            stop = self.stop(next - 1).or(stop);
            if let Some(pending) = stop.filter(|_| !self.trails(next)) {
                if self.ends_before(next, pending) {
                    return next;
                }
                stop = None;
            }
        }
        let second_half = limit - MAX_SENTENCE_TOKENS / 2..limit;
        second_half.rev().find(|&at| self.tokens[at].kind == Kind::Punct).map_or(limit, |mark| mark + 1)
    }

    fn text(&self, at: usize) -> &'a str {
        &self.text[self.tokens[at].bytes.clone()]
    }

    fn first(&self, at: usize) -> char {
        let text = self.text(at).trim_start_matches(chars::is_invisible);
        chars::first(text).map_or(' ', |(c, _)| c)
    }

    fn gap_before(&self, at: usize) -> &'a str {
        &self.text[self.tokens[at - 1].bytes.end..self.tokens[at].bytes.start]
    }

    #[inline(always)]
    fn breaks_before(&self, at: usize) -> bool {
        let (start, end) = (self.tokens[at - 1].bytes.end, self.tokens[at].bytes.start);
        // Most gaps are one space or nothing.
        end - start > usize::from(self.text.as_bytes()[start] == b' ') && self.has_break_before(at)
    }

    fn has_break_before(&self, at: usize) -> bool {
        let gap = self.gap_before(at);
        match self.line_breaks {
            LineBreaks::EndSentences => gap.contains(is_line_break),
            LineBreaks::Wrap => gap.matches(is_line_break).count() - gap.matches("\r\n").count() > 1,
        }
    }

    #[inline]
    fn stop(&self, at: usize) -> Option<Stop> {
        match self.tokens[at].kind {
            Kind::Punct => match self.first(at) {
                '.' if self.text(at).contains("..") => Some(Stop::BeforeCapital),
                '…' => Some(Stop::BeforeCapital),
                // The number of an item in a list.
                '.' if at == self.start + 1 && matches!(self.tokens[self.start].kind, Kind::Number | Kind::Roman) => {
                    None
                }
                '.' | '。' | '।' => Some(Stop::Full),
                '!' | '?' | '‽' | '！' | '？' | '؟' => Some(Stop::Tone),
                _ => None,
            },
            Kind::Abbreviation => match self.language.roles(self.text(at)) {
                roles if roles.has(Role::Titles) => None,
                roles if roles.has(Role::ClosingAbbreviations) => Some(Stop::BeforeCapital),
                _ => self.text(at).ends_with('.').then_some(Stop::BeforeOpener),
            },
            _ => None,
        }
    }

    /// Whether a token after a stop still belongs to its sentence.
    fn trails(&self, at: usize) -> bool {
        match self.tokens[at].kind {
            Kind::Emoji | Kind::Emoticon => true,
            Kind::Punct => match self.first(at) {
                ')' | ']' | '}' | '»' | '”' | '’' | '.' | '…' | '!' | '?' => true,
                '"' | '\'' => self.gap_before(at).is_empty(),
                _ => false,
            },
            _ => false,
        }
    }

    fn ends_before(&self, next: usize, stop: Stop) -> bool {
        if matches!(self.first(next), ',' | ';' | ':') {
            return false;
        }
        // Dashes, quotation marks and brackets may open a sentence, or go on with this one.
        let is_lead_in = |at: usize| self.tokens[at].kind == Kind::Punct && !matches!(self.first(at), '¿' | '¡');
        let head = (next..self.tokens.len())
            .take(4)
            .take_while(|&at| at == next || !self.breaks_before(at))
            .find(|&at| !is_lead_in(at))
            .unwrap_or(next);
        let inverted = matches!(self.first(head), '¿' | '¡');
        let capital = self.first(head).is_uppercase()
            || (inverted && starts_with(&self.text[self.tokens[head].bytes.end..], char::is_uppercase));
        let spaced = !self.gap_before(next).is_empty();
        let quoted = head > next || matches!(self.first(next - 1), ')' | ']' | '»' | '”' | '’' | '"' | '\'');
        let lower_case = self.first(head).is_lowercase();
        match stop {
            Stop::Full | Stop::Tone if capital || inverted => true,
            Stop::Full => (spaced || self.first(next - 1) == '。') && !(quoted && lower_case),
            Stop::Tone => !(quoted || (lower_case && self.began_with_capital())),
            Stop::BeforeCapital => capital,
            Stop::BeforeOpener => capital && (inverted || self.language.lists(self.text(head), Role::SentenceOpeners)),
        }
    }

    /// Someone who writes capitals would have written one after `!` for a new sentence.
    fn began_with_capital(&self) -> bool {
        let near = chars::window(&self.text[self.tokens[self.start].bytes.start..], 16);
        near.chars().find(|c| c.is_alphabetic()).is_some_and(char::is_uppercase)
    }
}
