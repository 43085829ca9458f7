//! What is never mended, and what is never offered.

use super::candidate::Candidate;
use super::finder::Finder;
use crate::Standing;
use crate::model::key::Key;
use crate::model::words::Listing;
use crate::spelling::{bare, squeezed};

impl Finder<'_> {
    /// Whether it is an inclusive form, a loan, a brand or a regional word, which stays as it is.
    pub(super) fn stands(&self) -> bool {
        let (knowledge, word, model) = (self.knowledge, &self.typed.word, &self.knowledge.model);
        let is_listed = self.typed.is_inclusive || model.loans.has(word) || knowledge.regions.has_word(word);
        if !is_listed || knowledge.own_chat.has(word) || knowledge.forbids(word) {
            return false;
        }
        // Outside its region, it is likelier to be an abbreviation, or a commoner word without its marks or stretched.
        let is_commoner = |id| model.words.spelling(id) != word && model.words.entry(id).listing().is_standard();
        let unstretched = model.words.common_group(Key::of(&squeezed(word, 1)));
        let is_rivalled = model.words.group(self.typed.key).into_iter().chain(unstretched).any(is_commoner);
        let is_local = knowledge.region.as_ref().is_some_and(|region| region.has_word(word));
        let is_mostly_replaced =
            || model.seen.meanings(word).max_by_key(|it| it.1).is_some_and(|it| it.0 != word && it.1 > 1);
        match self.typed.standing {
            _ if model.chat.has(word) || is_mostly_replaced() => is_local,
            Standing::Known => {
                !is_rivalled
                    && model.words.group(self.typed.key).is_none_or(|group| model.words.members(group).len() == 1)
            }
            _ => is_local || !is_rivalled,
        }
    }

    /// Drops the candidates that must not be offered, and notes those that are optional.
    pub(super) fn sift(&mut self) {
        self.found.iter_mut().for_each(|it| it.is_optional = self.knowledge.model.customs.is_optional(&it.text));
        // A word that is only stretched is no other word, and a hum is none at all.
        let letters = squeezed(&self.typed.bare, 1);
        let is_unstretched = |it: &Candidate| squeezed(&bare(&it.text), 1) == letters;
        let is_word = |it: &Candidate| {
            it.listing.is_some_and(Listing::is_standard) && !self.knowledge.model.chat.replaces(&letters)
        };
        if self.typed.stretched && (letters.len() == 1 || self.found.iter().any(|it| is_unstretched(it) && is_word(it)))
        {
            self.found.retain(|it| it.is_own || (letters.len() > 1 && is_unstretched(it)));
        }
        // An apostrophe at either end of a word is a quotation mark.
        self.found.retain(|it| it.text != self.typed.word.trim_matches('\''));
        self.found.retain(|it| !it.text.split(' ').any(|word| self.knowledge.forbids(word)));
        let is_offensive = |text: &str| text.split(' ').any(|part| self.knowledge.is_offensive(part));
        self.found.retain(|it| it.chat_rank.is_some() || !is_offensive(&it.text) || is_unstretched(it));
    }
}
