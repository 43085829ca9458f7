//! The normalizer's step, and its verdicts as the caller sees them.

use std::borrow::Cow;

use tamiz_lexer::Token;
use tamiz_normalizer::{Outcome, Standing};

use super::Stages;
use crate::output::Placer;
use crate::passages::Passage;
use crate::{Change, Options, Sentence, Status};

impl Stages {
    /// Decides what to mend in a sentence.
    pub fn repair(&mut self, text: &str, tokens: &[Token], options: &Options) {
        self.normalizer.normalize(text, tokens, &options.repair, &mut self.repairs);
        let whole =
            tokens.first().zip(tokens.last()).map_or("", |(first, last)| &text[first.bytes.start..last.bytes.end]);
        if matches!(tamiz_lexer::mend_double_encoding(whole), Cow::Owned(_)) {
            self.mend_encoding(text, tokens);
        }
    }

    fn mend_encoding(&mut self, text: &str, tokens: &[Token]) {
        let changes = &mut self.repairs.changes;
        for (at, token) in tokens.iter().enumerate() {
            if let Cow::Owned(mended) = tamiz_lexer::mend_double_encoding(&text[token.bytes.clone()]) {
                let place = changes.partition_point(|change| change.tokens.end <= at);
                if changes.get(place).is_none_or(|next| next.tokens.start > at) {
                    let (tokens, text) = (at..at + 1, mended.into());
                    changes.insert(
                        place,
                        tamiz_normalizer::Change { tokens, text, confidence: 1.0, alternatives: Vec::new() },
                    );
                }
            }
        }
    }

    /// Takes the repairs as changes to the text.
    pub fn changes<'t>(
        &mut self,
        passage: Passage,
        tokens: &[Token],
        placer: &mut Placer<'t>,
    ) -> impl Iterator<Item = Change<'t>> {
        self.repairs.changes.drain(..).map(move |change| {
            let (first, last) = (&tokens[change.tokens.start], &tokens[change.tokens.end - 1]);
            Change {
                place: placer.place(passage.start + first.bytes.start..passage.start + last.bytes.end),
                alternatives: alternatives(&change),
                norm: change.text,
                confidence: change.confidence,
            }
        })
    }
}

impl Sentence<'_> {
    /// Gives each token its standard spelling, and the confidence in that.
    pub(crate) fn respell(&mut self, repairs: &Outcome) {
        let unclean = if tamiz_lexer::may_need_cleaning(self.text()) { &mut self.tokens[..] } else { &mut [] };
        for token in unclean {
            if let Cow::Owned(clean) = tamiz_lexer::clean(token.text()) {
                token.rare_mut().norm = Some(clean.into());
            }
        }
        for kept in &repairs.kept {
            let token = &mut self.tokens[kept.token];
            token.confidence = kept.confidence;
            if kept.standing == Standing::Foreign {
                token.status = Status::Foreign;
            }
        }
        for change in &repairs.changes {
            for (position, token) in self.tokens[change.tokens.clone()].iter_mut().enumerate() {
                (token.status, token.confidence) = (Status::Corrected, change.confidence);
                let rare = token.rare_mut();
                rare.norm = Some(if position == 0 { change.text.clone() } else { "".into() });
                rare.alternatives = if position == 0 { alternatives(change) } else { Vec::new() };
            }
        }
    }
}

fn alternatives(change: &tamiz_normalizer::Change) -> Vec<String> {
    change.alternatives.iter().map(|alternative| alternative.text.to_string()).collect()
}
