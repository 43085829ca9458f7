//! Questions about single words, out of context.

use compact_str::CompactString;
use tamiz_analyzer::Origin;
use tamiz_tagger::Choice;

use crate::{Depth, Pipeline, Reading, Status, Word, Worker};

impl Worker {
    /// Whether the dictionary accepts a word as it is spelled.
    pub fn check(&mut self, word: &str) -> bool {
        self.pipeline.language.dictionary.check(&tamiz_lexer::clean(word))
    }

    /// Up to `limit` spellings that a word may have meant, best first.
    pub fn suggest(&mut self, word: &str, limit: usize) -> Vec<String> {
        let suggestions = self.stages[0].normalizer.suggest(&tamiz_lexer::clean(word), limit);
        suggestions.into_iter().map(|suggestion| suggestion.text.into()).collect()
    }

    /// The readings of a word, likeliest first. A word that is not listed is looked up without its accents, then taken
    /// apart, then guessed, as far as [`Options::depth`](crate::Options::depth) allows.
    pub fn analyze(&mut self, word: &str) -> Vec<Reading> {
        type Search = fn(&mut tamiz_analyzer::Worker, &str, &mut Vec<tamiz_analyzer::Reading>);
        let searches: [(Depth, Search); 4] = [
            (Depth::Exact, tamiz_analyzer::Worker::known),
            (Depth::AccentBlind, tamiz_analyzer::Worker::accent_blind),
            (Depth::Derived, tamiz_analyzer::Worker::derived),
            (Depth::Guessed, tamiz_analyzer::Worker::guessed),
        ];
        let (word, mut found) = (tamiz_lexer::clean(word), Vec::new());
        for (depth, search) in searches {
            if found.is_empty() && depth <= self.options.repair.depth {
                search(self.stages[0].normalizer.analyzer(), &word, &mut found);
            }
        }
        let cheapest = found.first().map_or(0.0, |reading| reading.cost);
        let total: f32 = found.iter().map(|reading| (cheapest - reading.cost).exp()).sum();
        let readings = found.into_iter().map(|mut reading| {
            let as_word = |word| Word(Choice::new(word, reading.origin, std::mem::take(&mut reading.morphs)));
            Reading {
                words: reading.words.into_iter().map(as_word).collect(),
                status: if reading.spelling == word { Status::of(reading.origin) } else { Status::Corrected },
                score: (cheapest - reading.cost).exp() / total,
                norm: reading.spelling,
            }
        });
        readings.collect()
    }

    /// The forms of a lemma that have all of `feats`, such as `Mood=Imp|Number=Plur`. Empty `feats` gives every form.
    pub fn generate(&mut self, lemma: &str, feats: &str) -> Vec<Word> {
        let words = self.stages[0].normalizer.analyzer().generate(&tamiz_lexer::clean(lemma), feats);
        words.into_iter().map(|word| Word(Choice::new(word, Origin::Known, Vec::new()))).collect()
    }
}

impl Pipeline {
    /// The language of a text, whatever language the pipeline is for.
    pub fn detect(&self, text: &str) -> Detection {
        let detection = self.detector.get().detect(text);
        Detection { lang: detection.language.into(), confidence: detection.confidence }
    }
}

/// The language of a text.
#[derive(Debug, Clone, PartialEq)]
pub struct Detection {
    lang: CompactString,
    confidence: f32,
}

impl Detection {
    /// Its code, such as `es`, or `und` if it is none that tamiz knows.
    pub fn lang(&self) -> &str {
        &self.lang
    }

    /// The probability that this is right.
    pub fn confidence(&self) -> f32 {
        self.confidence
    }
}
