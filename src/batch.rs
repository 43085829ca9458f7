//! Sentences between the normalizer and the tagger.
//!
//! The code and tables of the two do not fit in a processor's cache together, so each takes many sentences in a row.

use tamiz_lexer::Token;
use tamiz_normalizer::Outcome;

use crate::output::Placer;
use crate::passages::Passage;
use crate::stages::Stages;
use crate::{Options, Sentence};

const MOST_TOKENS: usize = 4096;

/// A sentence that the normalizer has seen.
struct Mended<'t> {
    /// The place of its language among the worker's.
    language: usize,
    passage: Passage<'t>,
    tokens: Vec<Token>,
    repairs: Outcome,
}

pub(crate) struct Batch<'t> {
    placer: Placer<'t>,
    sentences: Vec<Mended<'t>>,
    tokens: usize,
}

impl<'t> Batch<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { placer: Placer::new(text), sentences: Vec::new(), tokens: 0 }
    }

    /// Lets the normalizer see a sentence, and keeps it for the tagger.
    pub fn push(
        &mut self,
        languages: &mut [Stages],
        language: usize,
        passage: Passage<'t>,
        tokens: &[Token],
        options: &Options,
    ) {
        let stages = &mut languages[language];
        // The entries of each later sentence load while the one before it is tagged.
        if self.sentences.is_empty() {
            stages.expect(passage.text, tokens);
        }
        stages.repair(passage.text, tokens, options);
        self.tokens += tokens.len();
        self.sentences.push(Mended { language, passage, tokens: tokens.to_vec(), repairs: stages.repairs.clone() });
    }

    pub fn is_full(&self) -> bool {
        self.tokens >= MOST_TOKENS
    }

    /// Tags the sentences and hands them over, in order.
    pub fn finish(&mut self, languages: &mut [Stages], options: &Options, visit: &mut impl FnMut(Sentence<'t>)) {
        self.tokens = 0;
        let mut sentences = self.sentences.drain(..);
        while let Some(Mended { language, passage, tokens, repairs }) = sentences.next() {
            if let Some(next) = sentences.as_slice().first() {
                languages[next.language].expect(next.passage.text, &next.tokens);
            }
            let stages = &mut languages[language];
            let mut sentence = stages.sentence(passage, &tokens, &mut self.placer);
            sentence.respell(&repairs);
            stages.choose_readings(&mut sentence, &[], repairs.is_regional, options);
            stages.find_spans(&mut sentence, self.placer.input, options);
            visit(sentence);
        }
    }
}
