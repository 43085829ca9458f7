//! A first pass over a sentence: which words are in doubt, and what the rest says of its writer.

use std::sync::Arc;

use compact_str::CompactString;
use tamiz_lexer::{Kind, Token};
use tamiz_pack::stable_hash;

use super::dictionary::Lookup;
use super::doubt::{Doubt, Symptom};
use super::finder::{Purpose, RARE};
use super::search::Searcher;
use crate::Standing;
use crate::model::features::{Feature, Sink};
use crate::model::scene::{Casing, Scene};
use crate::model::words::Entry;
use crate::normalizer::Knowledge;
use crate::spelling::{Case, bare, lower, marks};

const CACHE_SLOTS: usize = 1 << 13;

/// Looks into doubtful words, and remembers the latest.
pub struct Examiner {
    lookup: Lookup,
    searcher: Searcher,
    /// Two slots for each hash, the more recently used first.
    cache: Vec<(u32, Option<Arc<Doubt>>)>,
}

impl Examiner {
    pub fn new(lookup: Lookup) -> Self {
        Self { lookup, searcher: Searcher::default(), cache: Vec::new() }
    }

    pub fn examine(&mut self, token: &str, purpose: Purpose, knowledge: &Knowledge) -> Doubt {
        Doubt::new(token, purpose, knowledge, &mut self.lookup, &mut self.searcher)
    }

    /// The doubt about a token in a text.
    pub fn doubt(&mut self, token: &str, knowledge: &Knowledge) -> Arc<Doubt> {
        self.cache.resize(CACHE_SLOTS, (0, None));
        let hash = stable_hash(token);
        let (first, check) = ((hash as usize % CACHE_SLOTS) & !1, (hash >> 32) as u32);
        for at in [first, first + 1] {
            if let (stored, Some(doubt)) = &self.cache[at]
                && *stored == check
                && doubt.token == token
            {
                let doubt = Arc::clone(doubt);
                self.cache.swap(first, at);
                return doubt;
            }
        }
        // A newcomer takes the second slot, so that words seen once do not push out those in use.
        let doubt = Arc::new(self.examine(token, Purpose::Text, knowledge));
        self.cache[first + 1] = (check, Some(Arc::clone(&doubt)));
        doubt
    }
}

/// A token after the first pass.
#[derive(Default)]
pub struct Slot {
    /// Its letter case, if it is a word.
    pub case: Option<Case>,
    /// Its bare spelling, if it is a word that may be changed.
    pub bare: CompactString,
    pub doubt: Option<Arc<Doubt>>,
    /// Whether it has a mark that takes some care to type.
    marked: bool,
}

impl Slot {
    pub fn standing(&self) -> Option<Standing> {
        self.doubt.as_ref().map(|doubt| doubt.typed.standing)
    }

    fn has(&self, symptom: Symptom) -> bool {
        self.doubt.as_ref().is_some_and(|doubt| doubt.symptom == symptom)
    }
}

/// How many of a sentence's words are of each sort.
#[derive(Default)]
struct Counts {
    words: usize,
    marked: usize,
    unmarked: usize,
    chatty: usize,
    foreign: usize,
    lower: usize,
    upper: usize,
}

#[derive(Default)]
pub struct Sentence {
    pub slots: Vec<Slot>,
    pub scene: Scene,
    counts: Counts,
    starts_lower: bool,
}

impl Sentence {
    pub fn read(&mut self, text: &str, tokens: &[Token], knowledge: &Knowledge, examiner: &mut Examiner) {
        self.slots.clear();
        self.scene.clear();
        self.counts = Counts::default();
        for token in tokens {
            let typed = text.get(token.bytes.clone()).unwrap_or_default();
            if token.kind == Kind::Word && !typed.is_empty() {
                self.read_word(typed, knowledge, examiner);
            } else {
                self.scene.push_other(token.kind, typed);
                self.slots.push(Slot::default());
            }
        }
        self.starts_lower = self.slots.iter().find_map(|slot| slot.case) == Some(Case::Lower);
    }

    fn read_word(&mut self, token: &str, knowledge: &Knowledge, examiner: &mut Examiner) {
        let (case, word) = (Case::of(token), lower(token));
        let mut slot = Slot { case: Some(case), bare: bare(&word), doubt: None, marked: false };
        slot.marked = slot.bare != word && marks(&word).any(|mark| !knowledge.model.customs.keyed.contains(mark));
        let entry =
            if let Some((group, _)) = knowledge.own_words.written(&word).and(knowledge.own_words.list.find(&word)) {
                slot.bare.clear();
                knowledge
                    .model
                    .words
                    .find(&word)
                    .map_or(knowledge.own_words.list.entry(group), |it| knowledge.model.words.entry(it.0))
            } else if let Some(entry) = beyond_doubt(&word, &slot.bare, case, knowledge) {
                entry
            } else {
                slot.doubt.insert(examiner.doubt(token, knowledge)).guess
            };
        self.count(&slot);
        self.scene.push_word(entry);
        self.slots.push(slot);
    }

    fn count(&mut self, slot: &Slot) {
        let counts = &mut self.counts;
        counts.words += 1;
        counts.marked += usize::from(slot.marked);
        counts.lower += usize::from(slot.case == Some(Case::Lower));
        counts.upper += usize::from(slot.case == Some(Case::Upper));
        counts.unmarked += usize::from(slot.has(Symptom::Unmarked));
        counts.chatty += usize::from(slot.has(Symptom::Chatty));
        counts.foreign += usize::from(slot.standing() == Some(Standing::Foreign));
    }

    /// Whether the sentence is written in capitals.
    pub fn is_shouted(&self) -> bool {
        self.counts.upper > self.counts.lower && self.counts.upper * 2 >= self.counts.words
    }

    pub fn casing(&self, at: usize) -> Casing {
        match self.slots[at].case {
            Some(Case::Lower) if self.starts_lower => Casing::Silent,
            Some(Case::Lower) => Casing::Lower,
            _ if self.is_shouted() || self.scene.starts_clause(at) => Casing::Silent,
            _ => Casing::Capital,
        }
    }

    /// The features of the sentence apart from one of its words.
    pub fn describe_rest(&self, at: usize, out: &mut impl Sink) {
        let (slot, counts) = (&self.slots[at], &self.counts);
        let mut some = |count: usize, own: bool, one, several| {
            out.flag(one, count - usize::from(own) >= 1);
            out.flag(several, count - usize::from(own) >= 2);
        };
        some(counts.marked, slot.marked, Feature::OneMarked, Feature::SeveralMarked);
        some(counts.unmarked, slot.has(Symptom::Unmarked), Feature::OneUnmarked, Feature::SeveralUnmarked);
        some(counts.chatty, slot.has(Symptom::Chatty), Feature::OneChatty, Feature::SeveralChatty);
        let foreign = counts.foreign - usize::from(slot.standing() == Some(Standing::Foreign));
        out.put(Feature::ForeignShare, 3.0 * foreign as f32 / counts.words as f32);
        out.flag(Feature::Uncapitalized, self.starts_lower);
        out.flag(Feature::Unpunctuated, !self.scene.is_punctuated());
        out.flag(Feature::Shouted, self.is_shouted());
        out.put(Feature::Words, (counts.words.min(40) as f32 / 10.0).sqrt() - 1.0);
    }
}

/// The entry of a word's group, if the word is right whatever surrounds it. Most words take only this path.
#[inline]
fn beyond_doubt(word: &str, bare: &str, case: Case, knowledge: &Knowledge) -> Option<Entry> {
    let (model, hash) = (&knowledge.model, stable_hash(bare));
    let group = model.words.group(hash)?;
    let head = model.words.entry(group);
    let own = if head.is_bare() && word == bare { head } else { model.words.entry(model.words.member(group, word)?) };
    let may_lack_marks = own.may_lack_marks() || (own.may_be_bare_name() && case != Case::Lower);
    let is_listed = || [&model.chat, &model.seen, &knowledge.own_chat].iter().any(|table| table.has(word, hash));
    (own.listing().is_standard() && own.cost() < RARE && !may_lack_marks && !is_listed()).then_some(head)
}
