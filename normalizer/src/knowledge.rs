//! A language's model, with the caller's region and what the user has added.

use compact_str::CompactString;
use tamiz_analyzer::Reading;
use tamiz_morph::{Dictionary, Verdict};
use tamiz_region::{Region, Regions};

use crate::candidates::candidate::Candidate;
use crate::candidates::own_words::OwnWords;
use crate::model::Model;
use crate::model::table::Table;
use crate::spelling::Case;

#[derive(Clone)]
pub struct Knowledge {
    pub model: Model,
    pub regions: Regions,
    pub region: Option<Region>,
    pub own_words: OwnWords,
    pub own_chat: Table,
    /// The dictionary, if the user has struck words out of it. The word list knows nothing of that.
    pub struck_out: Option<Dictionary>,
}

impl Knowledge {
    #[inline]
    pub fn forbids(&self, word: &str) -> bool {
        self.struck_out.as_ref().is_some_and(|dictionary| matches!(dictionary.verdict(word), Verdict::Forbidden))
    }

    pub fn is_offensive(&self, word: &str) -> bool {
        self.model.customs.offensive.iter().any(|it| it == word)
    }

    /// The user's chat table if it lists a word, and otherwise the language's.
    pub fn chat_for(&self, word: &str) -> &Table {
        if self.own_chat.has(word) { &self.own_chat } else { &self.model.chat }
    }

    /// Whether a reading has a usage label that some region prefers.
    pub fn is_regional(&self, reading: &Reading) -> bool {
        self.regions.usages().any(|label| reading.has_usage(label))
    }

    pub fn prefers_regional(&self) -> bool {
        self.region.as_ref().is_some_and(|region| region.usages().next().is_some())
    }

    /// A candidate in the letter case of what was typed. The capitals of a user's word stay.
    pub fn written(&self, candidate: &Candidate, case: Case, typed: &str) -> CompactString {
        match self.own_words.written(&candidate.text).filter(|_| candidate.is_own) {
            Some(own) => case.apply(own),
            None if case == Case::Mixed && typed.contains('-') => {
                let parts = typed.split('-').zip(candidate.text.split('-'));
                let part = |(typed, meant)| match Case::of(typed) {
                    Case::Mixed => CompactString::from(typed),
                    case => case.apply(meant),
                };
                parts.map(part).collect::<Vec<_>>().join("-").into()
            }
            None => case.apply(&candidate.text),
        }
    }
}
