//! Looks tokens up, finds the candidates of those in doubt, and remembers the latest.

use std::sync::Arc;

use compact_str::CompactString;
use tamiz_analyzer::Analyzer;
use tamiz_pack::{same_bytes, stable_hash};

use super::candidate::Candidate;
use super::dictionary::Lookup;
use super::finder::{Finder, Purpose, is_suspect};
use super::search::Searcher;
use super::set::{CandidateSet, Fault};
use super::typed::Typed;
use crate::Standing;
use crate::knowledge::Knowledge;
use crate::model::key::Key;
use crate::model::term::Term;
use crate::model::words::{Entry, Listing};
use crate::spelling::{Case, lower, marks};

pub const CACHE_SLOTS: usize = 1 << 12;
/// Rarer words that are beyond doubt are quick to look up again, and would push others out of the cache.
const RAREST_CACHED: f32 = 10.0;

/// A word, before its sentence is looked at.
#[derive(Clone)]
pub struct Word {
    pub case: Case,
    pub key: Key,
    /// As it was typed.
    pub term: Term,
    /// None if it is right whatever surrounds it.
    pub candidates: Option<Arc<CandidateSet>>,
    pub standing: Standing,
    pub fault: Option<Fault>,
    /// Whether it is one of the user's words, which never change.
    pub is_own: bool,
    /// Whether it has a mark that takes some care to type.
    pub is_marked: bool,
    /// Whether it has an accented letter with a key of its own.
    pub is_keyed: bool,
    /// Whether it can only be a regional form, with or without its marks.
    pub is_regional: bool,
}

#[derive(Clone)]
struct Slot {
    token: CompactString,
    purpose: Purpose,
    word: Word,
}

pub struct Reader {
    pub lookup: Lookup,
    searcher: Searcher,
    /// Two slots for each hash, the more recently used first.
    cache: Vec<Option<Slot>>,
}

impl Reader {
    /// `slots` is a power of two.
    pub fn new(analyzer: &Analyzer, slots: usize) -> Self {
        Self { lookup: Lookup::new(analyzer), searcher: Searcher::default(), cache: vec![None; slots] }
    }

    /// What a token is as typed, and what it may stand for.
    pub fn find(&mut self, token: &str, purpose: Purpose, knowledge: &Knowledge) -> (Typed, Vec<Candidate>) {
        let mut typed = Typed::new(token, knowledge.forbids(token), &knowledge.model, &mut self.lookup);
        if typed.standing == Standing::Known && !matches!(purpose, Purpose::Suggestions(_)) {
            // The chat table knows better than a dictionary in which `osea` is a form of a rare verb.
            if typed.letters > 1 && knowledge.chat_for(&typed.word).replaces(&typed.word) {
                typed = Typed::new(token, true, &knowledge.model, &mut self.lookup);
            } else {
                typed.skip_spelling();
            }
        }
        let (lookup, searcher) = (&mut self.lookup, &mut self.searcher);
        let mut finder = Finder { knowledge, lookup, searcher, typed, found: Vec::new() };
        finder.find(purpose);
        (finder.typed, finder.found)
    }

    /// The word that a token is, from the cache if it is there.
    #[inline]
    pub fn read(&mut self, token: &str, purpose: Purpose, knowledge: &Knowledge) -> Word {
        let first = stable_hash(token) as usize & (self.cache.len() - 2);
        for at in [first, first + 1] {
            if let Some(slot) = &self.cache[at]
                && same_bytes(slot.token.as_bytes(), token.as_bytes())
                && slot.purpose == purpose
            {
                let word = slot.word.clone();
                if at != first {
                    self.cache.swap(first, at);
                }
                return word;
            }
        }
        let word = self.look_up(token, purpose, knowledge);
        if word.candidates.is_some() || word.standing != Standing::Known || word.term.unigram.cost() < RAREST_CACHED {
            // A newcomer takes the second slot, so that words seen once do not push out those in use.
            self.cache[first + 1] = Some(Slot { token: token.into(), purpose, word: word.clone() });
        }
        word
    }

    #[inline(never)]
    fn look_up(&mut self, token: &str, purpose: Purpose, knowledge: &Knowledge) -> Word {
        let (model, spelling, case) = (&knowledge.model, lower(token), Case::of(token));
        let key = Key::of_plain(token).unwrap_or_else(|| Key::of(&spelling));
        let own = own_entry(&spelling, key, knowledge);
        let (term, standing, candidates, is_regional);
        if let Some(entry) = own.or_else(|| beyond_doubt(token, &spelling, key, case, knowledge)) {
            term = model.vocabulary.term(&spelling, entry.class, entry.cost());
            (standing, candidates, is_regional) = (Standing::Known, None, entry.listing() == Listing::Regional);
        } else {
            let (typed, found) = self.find(token, purpose, knowledge);
            let set = CandidateSet::new(&typed, found, knowledge);
            is_regional = case == Case::Lower && is_only_regional(&typed, &set, knowledge);
            (term, standing) = (set.phrase.first, set.standing);
            candidates = (!set.alternatives.is_empty()).then(|| Arc::new(set));
        }
        let has_key = |mark| model.customs.keyed.contains(mark);
        Word {
            is_marked: standing == Standing::Known && !marks(&spelling).all(has_key),
            is_keyed: marks(&spelling).any(has_key),
            fault: candidates.as_ref().and_then(|set| set.fault),
            is_own: own.is_some(),
            case,
            key,
            term,
            candidates,
            standing,
            is_regional,
        }
    }
}

/// The entry of one of the user's words.
fn own_entry(word: &str, key: Key, knowledge: &Knowledge) -> Option<Entry> {
    let (own, words) = (&knowledge.own_words, &knowledge.model.words);
    let group = if own.is_empty() { None } else { own.list.group(key) }?;
    own.list.member(group, word)?;
    Some(words.find(word).map_or(own.list.entry(group), |(_, id)| words.entry(id)))
}

/// The entry of a word that is the only spelling of its letters, and that nothing is mistaken for.
fn beyond_doubt(token: &str, word: &str, key: Key, case: Case, knowledge: &Knowledge) -> Option<Entry> {
    let (model, words) = (&knowledge.model, &knowledge.model.words);
    let group = words.group(key).filter(|&group| words.members(group).len() == 1)?;
    let entry = words.entry(group);
    let is_spelled_so =
        if token.is_ascii() && !token.contains('\'') { entry.is_bare() } else { words.spelling(group) == word };
    let is_word = match entry.listing() {
        Listing::Name => case == Case::Capital,
        listing => listing.is_standard() && !is_suspect(entry.cost(), token.len()),
    };
    let tables = [&model.chat, &model.seen, &model.confusions, &knowledge.own_chat];
    let is_listed = || tables.iter().any(|table| table.may_have(key));
    (is_spelled_so && is_word && !is_listed() && !knowledge.forbids(token)).then_some(entry)
}

/// `tenés` and `tenes` are, and `mandame` is not: it may be `mándame` without its accent.
fn is_only_regional(typed: &Typed, set: &CandidateSet, knowledge: &Knowledge) -> bool {
    let words = &knowledge.model.words;
    let is_regional = |id| words.entry(id).listing() == Listing::Regional;
    let is_plain = |id| words.entry(id).listing() == Listing::Standard;
    match typed.piece.place {
        Some((group, id)) => is_regional(id) && (typed.word != typed.bare || !words.members(group).any(is_plain)),
        None => set.fault == Some(Fault::Unmarked) && set.alternatives[0].candidate.listing == Some(Listing::Regional),
    }
}
