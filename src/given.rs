//! Text that someone else has already split into tokens.

use std::ops::Range;

use crate::output::Placer;
use crate::passages::Passage;
use crate::stages::Stages;
use crate::{Normalized, Sentence, Worker};

/// A token that someone else has split off, such as a line of CoNLL-U.
#[derive(Debug, Clone)]
pub struct GivenToken<'w> {
    bytes: Range<usize>,
    pub(crate) words: Vec<&'w str>,
}

impl<'w> GivenToken<'w> {
    /// The token at these bytes of the text.
    pub fn new(bytes: Range<usize>) -> Self {
        Self { bytes, words: Vec::new() }
    }

    /// Gives its words: `de` and `el` for `del`, or the token itself to keep it whole. Without them tamiz decides.
    #[must_use]
    pub fn words(mut self, words: impl IntoIterator<Item = &'w str>) -> Self {
        self.words = words.into_iter().collect();
        self
    }
}

impl Worker {
    /// Tags one sentence whose tokens are given, and keeps them as they are.
    ///
    /// It fails if the tokens are empty, overlap, are out of order, or do not lie on the text's characters.
    pub fn tag_tokens<'t>(&mut self, text: &'t str, given: &[GivenToken]) -> Result<Sentence<'t>, crate::Error> {
        let options = self.options.clone();
        let stages = self.stages_for(text);
        let tokens = stages.classify(text, given)?;
        let mut sentence = stages.sentence(Passage { text, start: 0 }, &tokens, &mut Placer::new(text));
        stages.repair(text, &tokens, &options);
        // A repair may not change how many words there are where that is given.
        let is_fixed = |tokens: Range<usize>| given[tokens].iter().any(|token| !token.words.is_empty());
        stages
            .repairs
            .changes
            .retain(|it| it.tokens.len() == 1 && !it.text.contains(' ') || !is_fixed(it.tokens.clone()));
        sentence.respell(&stages.repairs);
        stages.choose_readings(&mut sentence, given, stages.repairs.is_regional, &options);
        stages.find_spans(&mut sentence, text, &options);
        Ok(sentence)
    }

    /// Mends one message whose tokens are given. Each change covers whole tokens: one, or those of a word typed apart.
    ///
    /// It fails as [`Self::tag_tokens`] does.
    pub fn normalize_tokens<'t>(
        &mut self,
        text: &'t str,
        given: &[GivenToken],
    ) -> Result<Normalized<'t>, crate::Error> {
        let options = self.options.clone();
        let stages = self.stages_for(text);
        let tokens = stages.classify(text, given)?;
        stages.repair(text, &tokens, &options);
        let changes = stages.changes(Passage { text, start: 0 }, &tokens, &mut Placer::new(text)).collect();
        Ok(Normalized { original: text, changes })
    }
}

impl Stages {
    fn classify(&self, text: &str, given: &[GivenToken]) -> Result<Vec<tamiz_lexer::Token>, crate::Error> {
        let mut end = 0;
        let tokens = given.iter().map(|GivenToken { bytes, .. }| {
            let token = text.get(bytes.clone()).filter(|token| !token.is_empty() && bytes.start >= end);
            let token = token.ok_or_else(|| {
                crate::Error::new(format!(
                    "the token at bytes {bytes:?} is empty, out of order, or not part of the text"
                ))
            })?;
            end = bytes.end;
            let (kind, value) = self.language.lexer.classify(token);
            Ok(tamiz_lexer::Token { bytes: bytes.clone(), kind, value })
        });
        tokens.collect()
    }
}
