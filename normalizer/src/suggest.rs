//! The spellings that a word on its own may stand for.

use crate::candidates::candidate::Candidate;
use crate::candidates::finder::Purpose;
use crate::candidates::{own_words, set};
use crate::model::scorer::log_softmax;
use crate::model::words::Listing;
use crate::spelling::Case;
use crate::{Suggestion, Worker};

/// More suggestions than this are never searched for.
const MOST_SUGGESTIONS: usize = 100;
/// In nats. The ranker's frequencies are those of all regions together.
const REGIONAL_LEAD: f32 = 2.5;

impl Worker {
    /// Up to `limit` other spellings of a word that is taken to be wrong, best first.
    pub fn suggest(&mut self, word: &str, limit: usize) -> Vec<Suggestion> {
        if word.len() > tamiz_lexer::MAX_WORD_BYTES || !word.contains(char::is_alphabetic) {
            return Vec::new();
        }
        let (knowledge, model) = (&*self.knowledge, &self.knowledge.model);
        let (typed, mut candidates) =
            self.reader.find(word, Purpose::Suggestions(limit.min(MOST_SUGGESTIONS)), knowledge);
        set::sort(&mut candidates, model);
        let score = |(candidate, features): (&Candidate, _)| {
            let is_preferred = candidate.listing == Some(Listing::Regional) && knowledge.prefers_regional();
            model.word_ranker.sums().plus(&features).score() + if is_preferred { REGIONAL_LEAD } else { 0.0 }
        };
        let mut scores: Vec<f32> =
            candidates.iter().zip(set::describe(&typed, &candidates, model)).map(score).collect();
        for (at, own) in candidates.iter().enumerate().filter(|(_, candidate)| candidate.is_own) {
            scores[at] = own_words::score(own, typed.letters, candidates.iter().zip(scores.iter().copied()));
        }
        log_softmax(&mut scores);
        let mut ranked: Vec<_> = candidates.iter().zip(scores).collect();
        ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
        let suggestion = |(candidate, score): (&Candidate, f32)| {
            let is_name = candidate.listing == Some(Listing::Name) && typed.case == Case::Lower;
            let text = knowledge.written(candidate, if is_name { Case::Capital } else { typed.case }, word);
            Suggestion { text, confidence: score.exp() }
        };
        ranked.into_iter().take(limit).map(suggestion).collect()
    }
}
