//! A sentence as the context model sees it: without accents, and with its punctuation reduced to clause edges.

use std::ops::Range;

use tamiz_lexer::Kind;
use tamiz_pack::stable_hash;

use super::class::Class;
use super::words::Entry;
use crate::sketch::mix;

/// How many neighbours count on each side.
pub const NEAR: usize = 3;
/// How far ahead a verb still counts.
const VERB_REACH: usize = 8;
const COMMA_KEY: u64 = 2;
const SIGN_COST: f32 = 4.0;
const EDGE_KEY: u64 = 1;

/// What the punctuation says of a clause.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mood {
    Unpunctuated,
    Statement,
    Question,
    Exclamation,
}

/// What the letter case of a word says.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Casing {
    /// Nothing: the word starts a clause, or the sentence is all in one case.
    Silent,
    Lower,
    Capital,
}

/// The surroundings of a word.
#[derive(Debug, Clone, Copy)]
pub struct Window {
    /// The nearest first.
    pub before: [Entry; NEAR],
    pub after: [Entry; NEAR],
    pub mood: Mood,
    pub casing: Casing,
    /// The last finite verb.
    pub verb_before: Entry,
    /// The class of the next one, short of any punctuation.
    pub verb_after: Class,
    /// How far back that is, from 1 to 4, or 0 if there is none.
    pub verb_distance: u32,
    /// The class of the sentence's first finite verb, if that comes earlier. It sets the tense of the rest.
    pub first_verb: Class,
    pub opener: Opener,
    /// How long the sentence is, from 0 to 3.
    pub length: u32,
    /// Whether a name comes earlier in it, as the subject of a report does.
    pub follows_name: bool,
}

/// The subordinating word whose clause has had no finite verb yet. Its key is 0 if there is none.
#[derive(Debug, Clone, Copy, Default)]
pub struct Opener {
    pub key: u32,
    /// The nearest first. They tell `para que` from `dijo que`.
    pub before: [Entry; 2],
}

/// What lies behind a token.
#[derive(Clone, Copy, Default)]
struct Past {
    /// The places, plus one, of the first and the last finite verb and of the opener. 0 is for none.
    first_verb: u32,
    last_verb: u32,
    opener: u32,
}

impl Window {
    /// The surroundings of one of several words that stand where this window's word did.
    pub fn around(
        mut self,
        words: impl DoubleEndedIterator<Item = Entry> + ExactSizeIterator + Clone,
        at: usize,
    ) -> Self {
        let push = |side: &mut [Entry; NEAR], word| *side = [word, side[0], side[1]];
        words.clone().take(at).for_each(|word| push(&mut self.before, word));
        words.skip(at + 1).rev().for_each(|word| push(&mut self.after, word));
        self
    }
}

/// One entry for each token.
#[derive(Default)]
pub struct Scene {
    pub entries: Vec<Entry>,
    moods: Vec<Mood>,
    pasts: Vec<Past>,
    /// Where the tokens start that no punctuation has given a mood yet.
    open_from: usize,
    first_name: Option<usize>,
}

impl Scene {
    pub fn clear(&mut self) {
        self.entries.clear();
        self.moods.clear();
        self.pasts.clear();
        self.open_from = 0;
        self.first_name = None;
    }

    pub fn push_word(&mut self, entry: Entry) {
        let (mut past, place) = (self.pasts.last().copied().unwrap_or_default(), self.entries.len() as u32);
        let last = self.entries.last().map_or(Class::UNKNOWN, |last| last.class);
        if last.is_finite_verb() {
            past = Past {
                first_verb: if past.first_verb == 0 { place } else { past.first_verb },
                last_verb: place,
                opener: 0,
            };
        } else if last.may_subordinate() {
            past.opener = place;
        }
        self.pasts.push(past);
        self.first_name = self.first_name.or((entry.class == Class::NAME).then_some(self.entries.len()));
        self.entries.push(entry);
        self.moods.push(Mood::Unpunctuated);
    }

    /// Adds a token that is no word.
    pub fn push_other(&mut self, kind: Kind, text: &str) {
        let by_kind = |class| Entry::new(stable_hash(kind.as_str()), class, SIGN_COST);
        self.push_word(match kind {
            Kind::Punct if text == "," => Entry::new(COMMA_KEY, Class::PUNCTUATION, SIGN_COST),
            Kind::Punct if text.starts_with(['.', '…', '!', '¡', '¿']) && !text.contains('?') => edge(),
            Kind::Punct if text.contains('?') => Entry::new(stable_hash("?"), Class::PUNCTUATION, SIGN_COST),
            Kind::Punct if text.starts_with(['"', '“', '”', '«', '»', '\'', '‘', '’']) => {
                by_kind(Class::PUNCTUATION)
            }
            Kind::Punct | Kind::Symbol => Entry::new(stable_hash(text), Class::PUNCTUATION, SIGN_COST),
            Kind::Emoji | Kind::Emoticon | Kind::Mention | Kind::Hashtag | Kind::Url => edge(),
            Kind::Abbreviation | Kind::Email | Kind::Other => by_kind(Class::NAME),
            _ => by_kind(Class::NUMBER),
        });
        let mood = match text.chars().next() {
            _ if kind != Kind::Punct => return,
            _ if text.contains('?') => Mood::Question,
            Some('!') => Mood::Exclamation,
            Some('.' | '…' | '¿' | '¡') => Mood::Statement,
            _ => return,
        };
        self.moods[self.open_from..].fill(mood);
        self.open_from = self.moods.len();
    }

    /// Whether punctuation ends any clause.
    pub fn is_punctuated(&self) -> bool {
        self.open_from > 0
    }

    /// Whether a token has only punctuation, other than a comma, or nothing just before it.
    pub fn starts_clause(&self, at: usize) -> bool {
        at.checked_sub(1)
            .map(|at| self.entries[at])
            .is_none_or(|it| it.class == Class::PUNCTUATION && it.key != COMMA_KEY as u32)
    }

    /// The entry just before a token. Punctuation there also tells whether a question follows.
    pub fn before(&self, at: usize) -> Entry {
        let mut entry = at.checked_sub(1).map_or_else(edge, |before| self.entries[before]);
        if entry.class == Class::PUNCTUATION && self.moods.get(at) == Some(&Mood::Question) {
            entry.key = mix(entry.key.into(), 0u8) as u32;
        }
        entry
    }

    /// The entry of a token, or an edge past the end.
    pub fn at(&self, at: usize) -> Entry {
        self.entries.get(at).copied().unwrap_or_else(edge)
    }

    pub fn window(&self, tokens: Range<usize>, casing: Casing) -> Window {
        let after = self.entries[tokens.end..].iter().take(VERB_REACH).map(|entry| entry.class);
        let mut clause_after = after.take_while(|&class| class != Class::PUNCTUATION);
        let Past { first_verb, last_verb, opener } = self.pasts[tokens.start];
        let back =
            |place: u32, steps| place.checked_sub(steps).map_or_else(Entry::default, |at| self.entries[at as usize]);
        Window {
            before: std::array::from_fn(|step| self.before(tokens.start.saturating_sub(step))),
            after: std::array::from_fn(|step| self.at(tokens.end + step)),
            mood: self.moods[tokens.start],
            casing,
            verb_before: back(last_verb, 1),
            verb_distance: if last_verb == 0 { 0 } else { ((tokens.start as u32 + 1 - last_verb).ilog2() + 1).min(4) },
            first_verb: back(first_verb, 1).class,
            verb_after: clause_after.find(|class| class.is_finite_verb()).unwrap_or_default(),
            opener: Opener { key: back(opener, 1).key, before: [2, 3].map(|steps| back(opener, steps)) },
            length: (self.entries.len() as u32 / 8).min(3),
            follows_name: self.first_name.is_some_and(|at| at < tokens.start),
        }
    }
}

fn edge() -> Entry {
    Entry::new(EDGE_KEY, Class::PUNCTUATION, SIGN_COST)
}
