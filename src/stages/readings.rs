//! The tagger's step: each token gets its words.

use std::ops::Range;

use tamiz_analyzer::{Origin, Tag};
use tamiz_tagger::{Choice, Input, Variety};

use super::Stages;
use crate::{Depth, GivenToken, Kind, Options, Reading, Sentence, Status, Token, Word};

/// The most readings listed for a token, whose words' candidates multiply.
const MOST_READINGS: usize = 24;

impl Stages {
    /// Lets the tagger's entries load during other work.
    pub fn expect(&self, text: &str, tokens: &[tamiz_lexer::Token]) {
        self.tagger.expect(tokens.iter().filter_map(|token| text.get(token.bytes.clone())));
    }

    /// Tags the standard spelling of each token. A `given` token may come with its split into words.
    pub fn choose_readings(
        &mut self,
        sentence: &mut Sentence,
        given: &[GivenToken],
        is_regional: bool,
        options: &Options,
    ) {
        self.tagger.clear();
        self.word_ends.clear();
        for (at, token) in sentence.tokens.iter().enumerate() {
            let end = self.push(token, given.get(at)).unwrap_or(self.word_ends.last().copied().unwrap_or(0));
            self.word_ends.push(end);
        }
        self.tagger.solve(if is_regional { Variety::Regional } else { Variety::Standard });
        let mut start = 0;
        for (token, &end) in sentence.tokens.iter_mut().zip(&self.word_ends) {
            self.fill(token, start..end, options);
            start = end;
        }
    }

    /// Gives the tagger a token's words, and returns where they end. The rest of a word typed apart has none.
    fn push(&mut self, token: &Token, given: Option<&GivenToken>) -> Option<usize> {
        let input = Input { text: token.norm(), kind: token.kind, value: token.value(), words: &[] };
        let is_corrected = token.status == Status::Corrected;
        let mut push = |input: &Input| self.tagger.push(input, self.normalizer.analyzer());
        let words = match given.map(|given| &given.words[..]).filter(|words| !words.is_empty()) {
            Some([_]) => push(&Input { words: &[input.text], ..input }),
            Some(words) => push(&Input { words, ..input }),
            None if is_corrected => {
                // What `salu2` or `=` stands for is a word, whatever the token looked like.
                let kind = |text: &str| if text.starts_with(char::is_alphabetic) { Kind::Word } else { token.kind };
                let parts = input.text.split_whitespace();
                parts.fold(None, |_, text| Some(push(&Input { text, kind: kind(text), ..input })))?
            }
            None => push(&input),
        };
        Some(words.end)
    }

    fn fill(&self, token: &mut Token, words: Range<usize>, options: &Options) {
        let mut origin = Origin::Known;
        for word in words.clone() {
            let (choice, confidence) = self.tagger.best(word);
            origin = origin.max(choice.origin());
            token.confidence *= confidence;
            token.words.push(Word(choice));
        }
        let is_too_deep = match origin {
            Origin::Known => false,
            Origin::Derived => options.repair.depth < Depth::Derived,
            Origin::Guessed => options.repair.depth < Depth::Guessed,
        };
        if words.is_empty() {
            token.words.push(unanalysed(token.text()));
        } else if is_too_deep && token.status != Status::Corrected {
            token.words = token.words.iter().map(|word| unanalysed(word.form())).collect();
            token.confidence = 0.0;
            return;
        } else if token.status == Status::Unknown && token.kind != Kind::Other {
            let says_nothing = origin == Origin::Guessed && token.words[0].upos() == "X";
            token.status = if says_nothing { Status::Unknown } else { Status::of(origin) };
        }
        if options.all_readings {
            token.rare_mut().readings = self.readings(token, words);
        }
    }

    /// The combinations of the candidates of a token's words, likeliest first.
    fn readings(&self, token: &Token, words: Range<usize>) -> Vec<Reading> {
        let start = Reading { norm: token.norm().into(), status: token.status, score: 1.0, words: Vec::new() };
        words.fold(vec![start], |readings, word| {
            let extend = |reading: &Reading, (choice, share): (Choice, f32)| {
                let mut longer = reading.clone();
                if longer.words.is_empty() && !matches!(longer.status, Status::Corrected | Status::Foreign) {
                    longer.status = Status::of(choice.origin());
                }
                longer.score *= share;
                longer.words.push(Word(choice));
                longer
            };
            let extended =
                readings.iter().flat_map(|reading| self.tagger.candidates(word).map(|next| extend(reading, next)));
            let mut extended: Vec<Reading> = extended.collect();
            extended.sort_by(|a, b| b.score.total_cmp(&a.score));
            extended.truncate(MOST_READINGS);
            extended
        })
    }
}

fn unanalysed(form: &str) -> Word {
    let word = tamiz_analyzer::Word { form: form.into(), lemma: form.into(), tag: Tag::new("X", "", "") };
    Word(Choice::new(word, Origin::Guessed, Vec::new()))
}
