//! A word's first look-up, which for most words is the only one.

use compact_str::CompactString;

use super::finder::is_suspect;
use crate::model::key::Key;
use crate::model::words::{Entry, Listing};
use crate::normalizer::Knowledge;
use crate::spelling::{Case, lower};

pub struct Glance {
    pub key: Key,
    pub case: Case,
    /// Its lower case, unless it has only unaccented letters of which none but the first is a capital.
    pub unusual: Option<CompactString>,
}

impl Glance {
    #[inline]
    pub fn of(token: &str) -> Self {
        if let Some(key) = Key::of_plain(token) {
            let case = if token.as_bytes()[0].is_ascii_lowercase() { Case::Lower } else { Case::Capital };
            return Self { key, case, unusual: None };
        }
        let word = lower(token);
        let case = if word == token { Case::Lower } else { Case::of(token) };
        Self { key: Key::of(&word), case, unusual: Some(word) }
    }

    /// The entry of one of the user's words.
    #[inline]
    pub fn own_entry(&self, token: &str, knowledge: &Knowledge) -> Option<Entry> {
        let (own, words) = (&knowledge.own_words, &knowledge.model.words);
        let group = if own.is_empty() { None } else { own.list.group(self.key) }?;
        own.list.member(group, &lower(token))?;
        Some(words.group(self.key).map_or(own.list.entry(group), |group| words.entry(group)))
    }

    /// The entry of its group, if it is right whatever surrounds it.
    #[inline]
    pub fn beyond_doubt(&self, token: &str, knowledge: &Knowledge) -> Option<Entry> {
        let (model, words) = (&knowledge.model, &knowledge.model.words);
        let group = words.group(self.key)?;
        let head = words.entry(group);
        let own = match &self.unusual {
            None if head.is_bare() => head,
            None => return None,
            Some(word) => words.entry(words.member(group, word)?),
        };
        let is_word = match own.listing() {
            Listing::Name => self.case == Case::Capital && knowledge.own_words.is_empty(),
            listing => listing.is_standard() && !is_suspect(own.cost(), token.len()),
        };
        let may_lack_marks = own.may_lack_marks() || (own.may_be_bare_name() && self.case != Case::Lower);
        let tables = [&model.chat, &model.seen, &knowledge.own_chat];
        (is_word && !may_lack_marks && !tables.iter().any(|table| table.may_have(self.key))).then_some(head)
    }
}
