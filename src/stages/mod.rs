//! The steps that one sentence goes through.

mod readings;
mod spelling;

use std::sync::Arc;

use smallvec::SmallVec;
use tamiz_normalizer::Outcome;

use crate::language::Language;
use crate::output::Placer;
use crate::passages::Passage;
use crate::{Options, Sentence, Span, Token};

/// One language's workers, and the buffers between them.
pub(crate) struct Stages {
    pub language: Arc<Language>,
    pub normalizer: tamiz_normalizer::Worker,
    tagger: tamiz_tagger::Worker,
    spanner: tamiz_spans::Worker,
    pub tokens: Vec<tamiz_lexer::Token>,
    pub repairs: Outcome,
    /// For each token, where its words end among the tagger's.
    word_ends: Vec<usize>,
    spans: Vec<tamiz_spans::Span>,
}

impl Stages {
    pub fn new(language: Arc<Language>) -> Self {
        Self {
            normalizer: language.normalizer.worker(),
            tagger: language.tagger.worker(),
            spanner: language.spanner.worker(),
            language,
            tokens: Vec::new(),
            repairs: Outcome::default(),
            word_ends: Vec::new(),
            spans: Vec::new(),
        }
    }

    /// A sentence as the lexer leaves it.
    pub fn sentence<'t>(
        &self,
        passage: Passage,
        tokens: &[tamiz_lexer::Token],
        placer: &mut Placer<'t>,
    ) -> Sentence<'t> {
        let place = |token: &tamiz_lexer::Token| {
            let place = placer.place(passage.start + token.bytes.start..passage.start + token.bytes.end);
            Token::new(place, token.kind, token.value.clone())
        };
        let tokens: Vec<Token> = tokens.iter().map(place).collect();
        let place = match (tokens.first(), tokens.last()) {
            (Some(first), Some(last)) => first.place.through(&last.place, placer.input),
            _ => placer.place(passage.start..passage.start),
        };
        Sentence { place, lang: self.language.code.clone(), tokens, spans: Vec::new() }
    }

    /// Adds the locutions, numbers, dates and names.
    pub fn find_spans<'t>(&mut self, sentence: &mut Sentence<'t>, input: &'t str, options: &Options) {
        if options.skips_spans {
            return;
        }
        let Sentence { tokens, spans, .. } = sentence;
        let inputs = tokens.iter().map(|token| {
            let (lemma, upos) = token.words.first().map_or(("", ""), |word| (word.lemma(), word.upos()));
            tamiz_spans::Input {
                text: token.text(),
                norm: token.norm(),
                lemma,
                kind: token.kind,
                value: token.value(),
                upos,
            }
        });
        self.spanner.find(&inputs.collect::<SmallVec<[_; 64]>>(), &mut self.spans);
        spans.extend(self.spans.drain(..).map(|span| {
            let place = tokens[span.tokens.start].place.through(&tokens[span.tokens.end - 1].place, input);
            Span { place, kind: span.kind, tokens: span.tokens, value: span.value }
        }));
    }
}
