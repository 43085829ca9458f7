//! A first pass over a sentence: which words are in doubt, and what the rest says of its writer.

use std::sync::Arc;

use smallvec::SmallVec;
use tamiz_lexer::{Kind, Token};

use super::candidate::Route;
use super::doubt::{Doubt, Symptom};
use super::examiner::Examiner;
use super::finder::Purpose;
use super::glance::Glance;
use super::sighting::{ShortToken, Sighting, Sightings};
use crate::Standing;
use crate::model::features::{Feature, Sink};
use crate::model::key::Key;
use crate::model::scene::{Casing, Scene};
use crate::model::words::Entry;
use crate::normalizer::Knowledge;
use crate::spelling::Case;

/// Shorter sentences are not taken for formal prose.
const FORMAL_WORDS: usize = 10;
const FRAGMENT_WORDS: usize = 3;

/// A token after the first pass.
#[derive(Default)]
pub struct Slot {
    /// Its letter case, if it is a word.
    pub case: Option<Case>,
    /// Its key, if it is a word that may be changed.
    pub key: Option<Key>,
    pub doubt: Option<Arc<Doubt>>,
    /// Whether it has a mark that takes some care to type.
    marked: bool,
    is_odd: bool,
}

impl Slot {
    pub fn standing(&self) -> Option<Standing> {
        self.doubt.as_ref().map(|doubt| doubt.typed.standing)
    }

    /// Whether it is a word that the dictionary does not accept.
    pub fn is_odd(&self) -> bool {
        self.is_odd
    }

    fn lacks_keyed(&self) -> bool {
        self.doubt.as_ref().is_some_and(|doubt| doubt.lacks_keyed)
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
    keyed: usize,
    unkeyed: usize,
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
    sightings: Sightings,
    glances: Vec<Look>,
}

/// A token at first sight.
enum Look {
    NoWord,
    Cached(Sighting),
    New(Glance, Option<ShortToken>),
}

impl Sentence {
    pub fn read(&mut self, text: &str, tokens: &[Token], knowledge: &Knowledge, examiner: &mut Examiner) {
        self.slots.clear();
        self.scene.clear();
        self.counts = Counts::default();
        let mut glances = std::mem::take(&mut self.glances);
        self.glance(text, tokens, knowledge, &mut glances);
        for (token, glance) in tokens.iter().zip(glances.drain(..)) {
            let typed = || text.get(token.bytes.clone()).unwrap_or_default();
            match glance {
                Look::NoWord => {
                    self.scene.push_other(token.kind, typed());
                    self.slots.push(Slot::default());
                }
                Look::Cached(sighting) => self.push_word(sighting),
                Look::New(word, short) => {
                    let is_name = word.case == Case::Capital && !self.scene.starts_clause(self.slots.len());
                    let purpose = if is_name { Purpose::Name } else { Purpose::Text };
                    let sighting = Sighting::new(typed(), &word, purpose, knowledge, examiner);
                    short.inspect(|&short| self.sightings.offer(short, &sighting));
                    self.push_word(sighting);
                }
            }
        }
        self.glances = glances;
        self.starts_lower = self.slots.iter().find_map(|slot| slot.case) == Some(Case::Lower);
    }

    /// Finds the words in the cache, and starts to load the entries of the others all at once.
    fn glance(&self, text: &str, tokens: &[Token], knowledge: &Knowledge, looks: &mut Vec<Look>) {
        let (words, mut keys) = (&knowledge.model.words, SmallVec::<[Key; 16]>::new());
        let short = |token: &Token| ShortToken::new(text.as_bytes().get(token.bytes.start..)?, token.bytes.len());
        tokens.iter().filter_map(short).for_each(|short| self.sightings.prefetch(short));
        looks.extend(tokens.iter().map(|token| {
            let typed = text.get(token.bytes.clone()).filter(|typed| token.kind == Kind::Word && !typed.is_empty());
            let Some(typed) = typed else { return Look::NoWord };
            let short = short(token);
            if let Some(sighting) = short.and_then(|short| self.sightings.get(short)) {
                return Look::Cached(sighting.clone());
            }
            let word = Glance::of(typed);
            words.prefetch_slots(word.key);
            keys.push(word.key);
            Look::New(word, short)
        }));
        keys.into_iter().for_each(|key| words.prefetch_entry(key));
    }

    #[inline]
    fn push_word(&mut self, Sighting { case, key, is_own, entry, doubt, is_odd, is_marked, is_keyed }: Sighting) {
        let slot = Slot { case: Some(case), key: (!is_own).then_some(key), doubt, marked: is_marked, is_odd };
        self.counts.keyed += usize::from(is_keyed);
        self.count(&slot);
        self.scene.push_word(entry);
        self.slots.push(slot);
    }

    #[inline]
    fn count(&mut self, slot: &Slot) {
        let counts = &mut self.counts;
        counts.words += 1;
        counts.marked += usize::from(slot.marked);
        counts.lower += usize::from(slot.case == Some(Case::Lower));
        counts.upper += usize::from(slot.case == Some(Case::Upper));
        if slot.doubt.is_none() {
            return;
        }
        counts.unmarked += usize::from(slot.has(Symptom::Unmarked));
        counts.unkeyed += usize::from(slot.lacks_keyed());
        counts.chatty += usize::from(slot.has(Symptom::Chatty));
        counts.foreign += usize::from(slot.standing() == Some(Standing::Foreign));
    }

    /// The entry of a token as it was typed. The scene may hold a guess at what it stands for.
    pub fn typed_entry(&self, at: usize) -> Entry {
        self.slots[at].doubt.as_ref().map_or_else(|| self.scene.at(at), |doubt| doubt.typed.piece.entry)
    }

    /// Whether the letters of a token are in doubt, and one of its nearest neighbours is in doubt too.
    pub fn sways_others(&self, at: usize) -> bool {
        let has_candidates = |at: usize| self.slots.get(at)?.doubt.as_ref().filter(|it| !it.candidates.is_empty());
        has_candidates(at)
            .is_some_and(|doubt| !doubt.is_about_marks && doubt.candidates.iter().any(|it| it.route != Route::Marks))
            && [at.wrapping_sub(1), at + 1].into_iter().any(|near| has_candidates(near).is_some())
    }

    /// Whether its writer types accents, and shows no sign of dropping any.
    pub fn is_careful(&self) -> bool {
        self.counts.marked >= 2 && self.counts.unmarked + self.counts.chatty == 0
    }

    /// Whether it is formal prose that has lost every accent, and nothing else.
    pub fn is_unaccented_prose(&self) -> bool {
        self.is_formal() && self.counts.marked == 0 && self.counts.unmarked > 0
    }

    /// Whether it is long, capitalized and punctuated, with no sign of chat.
    pub fn is_formal(&self) -> bool {
        self.counts.words >= FORMAL_WORDS && self.counts.chatty == 0 && !self.starts_lower && self.scene.is_punctuated()
    }

    pub fn has_foreign_words(&self) -> bool {
        self.counts.foreign > 0
    }

    pub fn words(&self) -> usize {
        self.counts.words
    }

    /// Whether it has no accented letter at all.
    pub fn has_no_marks(&self) -> bool {
        self.counts.marked + self.counts.keyed == 0
    }

    /// Whether it is only a few words, none of which is surely wrong.
    pub fn is_blameless_fragment(&self) -> bool {
        self.counts.words <= FRAGMENT_WORDS && self.counts.unmarked + self.counts.chatty == 0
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
        out.flag(Feature::Keyed, counts.keyed > 0);
        out.flag(Feature::Unkeyed, counts.unkeyed > usize::from(slot.lacks_keyed()));
        let foreign = counts.foreign - usize::from(slot.standing() == Some(Standing::Foreign));
        out.put(Feature::ForeignShare, 3.0 * foreign as f32 / counts.words as f32);
        out.flag(Feature::Uncapitalized, self.starts_lower);
        out.flag(Feature::Unpunctuated, !self.scene.is_punctuated());
        out.flag(Feature::Shouted, self.is_shouted());
        out.put(Feature::Words, (counts.words.min(40) as f32 / 10.0).sqrt() - 1.0);
    }
}
