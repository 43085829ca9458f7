//! Walks a text sentence by sentence, in the language of each line.

use std::sync::Arc;

use tamiz_lexer::{LineBreaks, Token};

use crate::language::Language;
use crate::stages::Stages;
use crate::{Lang, Worker};

/// A line, or with [`Options::wrapped`](crate::Options::wrapped) a paragraph. No sentence crosses from one to the next.
#[derive(Clone, Copy)]
pub(crate) struct Passage<'t> {
    pub text: &'t str,
    /// Where it starts in the input, in bytes.
    pub start: usize,
}

impl Worker {
    /// Calls `visit` with the stages of every language, the place of a sentence's among them, and its tokens, whose
    /// offsets count from the start of their passage.
    pub(crate) fn each_sentence<'t>(
        &mut self,
        text: &'t str,
        mut visit: impl FnMut(&mut [Stages], usize, Passage<'t>, &[Token]),
    ) {
        let line_breaks = if self.options.wrapped { LineBreaks::Wrap } else { LineBreaks::EndSentences };
        for passage in passages(text, self.options.wrapped) {
            let at = self.language_of(passage.text);
            let (language, mut tokens) =
                (self.stages[at].language.clone(), std::mem::take(&mut self.stages[at].tokens));
            language.lexer.tokenize(passage.text, &mut tokens);
            for sentence in language.lexer.sentences(passage.text, &tokens, line_breaks) {
                visit(&mut self.stages, at, passage, &tokens[sentence]);
            }
            self.stages[at].tokens = tokens;
        }
    }

    /// The stages of the language that `text` is in.
    pub(crate) fn stages_for(&mut self, text: &str) -> &mut Stages {
        let at = self.language_of(text);
        &mut self.stages[at]
    }

    fn language_of(&mut self, text: &str) -> usize {
        if self.pipeline.lang != Lang::Auto || text.trim().is_empty() {
            return 0;
        }
        let code = self.pipeline.detector.get().detect(text).language;
        let at = self.stages.iter().position(|stages| stages.language.code == code).or_else(|| {
            self.stages.push(Stages::new(Arc::new(Language::detected(code, &self.pipeline.personal).ok()?)));
            Some(self.stages.len() - 1)
        });
        at.unwrap_or(0)
    }
}

fn passages(text: &str, wrapped: bool) -> impl Iterator<Item = Passage<'_>> {
    let mut start = 0;
    std::iter::from_fn(move || {
        let rest = &text.as_bytes()[start..];
        let mut line_start = 0;
        let mut ends =
            memchr::memchr2_iter(b'\n', b'\r', rest).filter(|&at| !rest[at..].starts_with(b"\r\n")).map(|at| at + 1);
        let ends_passage =
            |&end: &usize| !wrapped || rest[std::mem::replace(&mut line_start, end)..end].trim_ascii().is_empty();
        let length = ends.find(ends_passage).unwrap_or(rest.len());
        let passage = Passage { text: &text[start..start + length], start };
        start += length;
        (length > 0).then_some(passage)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn passages_are_lines_or_paragraphs_with_any_line_ending() {
        let split = |wrapped| passages("a\r\nb\n \nc\rd", wrapped).map(|passage| passage.text).collect::<Vec<_>>();
        assert_eq!(split(false), ["a\r\n", "b\n", " \n", "c\r", "d"]);
        assert_eq!(split(true), ["a\r\nb\n \n", "c\rd"]);
    }
}
