//! Imitates writers of every degree of care, from the faultless to the hurried. What the error model believes of
//! people, it learns from the shares in this file.

use compact_str::CompactString;
use foldhash::HashMap;
use tamiz_analyzer::Reading;
use tamiz_lexer::{Kind, Lexer};
use tamiz_source::Result;

use super::Trainer;
use super::corpus::{Excerpt, Genre};
use super::messages::{Item, Message};
use super::spoiler::{Spoiler, Style};
use crate::candidates::dictionary::Lookup;
use crate::knowledge::Knowledge;
use crate::model::Model;
use crate::model::words::{Listing, WordId};
use crate::spelling::{Case, bare};

pub struct Writers<'a> {
    model: &'a Model,
    lexer: &'a Lexer,
    spoiler: Spoiler<'a>,
    /// Messages in another language.
    foreign: &'a [Message],
    /// Right words that the dictionary lacks.
    unlisted: Vec<&'a str>,
    /// The regional counterpart of each standard form that has one.
    regional: HashMap<&'a str, &'a str>,
    /// The last piece of conversation, which the next may run on from.
    previous: &'a str,
}

impl<'a> Writers<'a> {
    pub fn new(trainer: &'a Trainer, knowledge: &'a Knowledge, foreign: &'a [Message]) -> Result<Self> {
        let (model, mut lookup) = (&knowledge.model, Lookup::new(&trainer.analyzer));
        let is_unlisted = |word: &&str| lookup.accent_blind(word).is_empty() && !model.chat.has(word);
        let unlisted = model.loans.typed().chain(knowledge.regions.words()).filter(is_unlisted).collect();
        let (spoiler, regional) = (Spoiler::new(trainer, model)?, regional_forms(model, &mut lookup));
        Ok(Self { model, lexer: &trainer.lexer, spoiler, foreign, unlisted, regional, previous: "" })
    }

    /// A sentence as the context model will meet it: its words are right, or are other right words.
    pub fn as_context(&mut self, excerpt: Excerpt<'a>) -> Message {
        let (message, _) = self.composed(excerpt, 0.04);
        let style = Style::context(&mut self.spoiler.rng);
        self.spoiler.spoil(message, style)
    }

    /// A sentence as some writer might type it.
    pub fn imitate(&mut self, excerpt: Excerpt<'a>) -> Message {
        let (mut message, is_casual) = self.composed(excerpt, 0.06);
        if excerpt.genre.is_conversation() && self.spoiler.chance(0.08) {
            self.name_something(&mut message);
        }
        let rng = &mut self.spoiler.rng;
        let style = match (is_casual, rng.u8(..100)) {
            (true, 0..42) => Style::unmarked(rng),
            (true, 42..75) => Style::hurried(rng),
            (true, _) | (false, 0..6) => Style::chat(rng),
            (false, 6..24) => Style::hurried(rng),
            (false, 24..54) => Style::lapsing(),
            (false, 54..72) => Style::unaccented(rng),
            (false, _) => Style::default(),
        };
        let mut message = self.spoiler.spoil(message, style);
        if is_casual && self.spoiler.chance(0.07) {
            let place = if self.spoiler.rng.bool() { 0 } else { message.items.len() };
            message.items.splice(place..place, self.spoiler.aside());
        }
        if self.spoiler.chance(0.07) {
            self.borrow(&mut message);
        }
        if self.spoiler.chance(0.03) {
            message.items.iter_mut().for_each(|item| item.typed = Case::Upper.apply(&item.typed));
        }
        message
    }

    /// A right message made of an excerpt, and whether it is in the manner of a chat.
    fn composed(&mut self, excerpt: Excerpt<'a>, regional_share: f32) -> (Message, bool) {
        let words = &self.model.words;
        let (mut message, is_conversation) = (Message::new(excerpt.text, self.lexer), excerpt.genre.is_conversation());
        let is_regional =
            |item: &Item| words.find(&item.meant).is_some_and(|it| words.entry(it.1).listing() == Listing::Regional);
        let mut is_regional = is_conversation && message.items.iter().any(is_regional);
        let is_casual = self.spoiler.chance(if is_conversation { 0.68 } else { 0.3 });
        if is_conversation {
            let previous = Message::new(std::mem::replace(&mut self.previous, excerpt.text), self.lexer);
            if is_casual && previous.items.len() < 7 && self.spoiler.chance(0.25) {
                message = previous.run_on(message, &mut self.spoiler.rng);
            }
            if self.spoiler.chance(regional_share) {
                message.respell(|word| self.regional.get(word).map(|&form| form.into()));
                is_regional = !self.regional.is_empty();
            }
        } else if let Some(name) = message.items.iter().skip(1).position(|item| Case::of(&item.typed) == Case::Capital)
        {
            // Names seldom start the sentences of a corpus, and often start messages.
            message.items.drain(..if self.spoiler.chance(0.06) { name + 1 } else { 0 });
        }
        // Most who serve such a region say so.
        message.in_region = is_regional && self.spoiler.chance(0.9);
        if is_casual || excerpt.genre != Genre::Edited {
            message.respell(|word| self.model.customs.is_optional(word).then(|| bare(word)));
        }
        if is_casual {
            message.make_casual(&mut self.spoiler.rng);
        }
        if !is_conversation && self.spoiler.chance(if is_casual { 0.3 } else { 0.03 }) {
            self.cut_to_phrase(&mut message);
        }
        (message, is_casual)
    }

    /// Keeps only a noun with a word or two on each side, as a short answer or a search has.
    fn cut_to_phrase(&mut self, message: &mut Message) {
        let nouns: Vec<_> = (1..message.items.len()).filter(|&at| self.is_noun(&message.items[at])).collect();
        if let Some(at) = self.spoiler.rng.choice(nouns) {
            message.items.truncate(at + self.spoiler.rng.usize(1..4));
            message.items.drain(..at - 1);
        }
    }

    fn is_noun(&self, item: &Item) -> bool {
        self.model.words.find(&item.meant).is_some_and(|(_, id)| self.model.words.entry(id).class.is_nominal())
    }

    /// Puts a brand, an acronym or a regional word in place of a noun or a name.
    fn name_something(&mut self, message: &mut Message) {
        let nouns: Vec<_> = message.items.iter_mut().filter(|item| self.is_noun(item)).collect();
        let rng = &mut self.spoiler.rng;
        if let Some((item, word)) = rng.choice(nouns).zip(rng.choice(&self.unlisted)) {
            *item = Item { typed: Case::of(&item.typed).apply(word), is_loan: true, ..Item::new(word, Kind::Word) };
        }
    }

    /// Puts in a word or a phrase of another language.
    fn borrow(&mut self, message: &mut Message) {
        let rng = &mut self.spoiler.rng;
        let Some(other) = rng.choice(self.foreign) else { return };
        let (start, length) = (rng.usize(..=other.items.len()), [1, 2, 3, 4, 12][rng.usize(..5)]);
        let loans =
            other.items[start..].iter().filter(|item| item.kind == Kind::Word && (length > 2 || item.typed.len() > 3));
        let loans = loans.take(length).map(|item| Item { is_loan: true, ..Item::new(&item.meant, Kind::Word) });
        let place = [0, message.items.len(), rng.usize(..=message.items.len())][rng.usize(..3)];
        if message.items.get(place).is_none_or(|next| !next.meant.is_empty()) {
            message.items.splice(place..place, loans);
        }
    }
}

/// Pairs each regional form with the standard one that has its lemmas, person, number, mood and tense.
fn regional_forms<'a>(model: &'a Model, lookup: &mut Lookup) -> HashMap<&'a str, &'a str> {
    let sense = |reading: &Reading| -> CompactString {
        let is_shared = |feature: &&str| {
            ["Mood", "Number=", "Person", "Tense", "PronType"].iter().any(|it| feature.starts_with(it))
        };
        let words = reading.words.iter();
        words.flat_map(|word| word.tag.feats().split('|').filter(is_shared).chain([&*word.lemma])).collect()
    };
    let listed =
        |listing| (0..model.words.len() as WordId).filter(move |&id| model.words.entry(id).listing() == listing);
    let mut by_sense = HashMap::default();
    for form in listed(Listing::Regional).map(|id| model.words.spelling(id)).rev() {
        by_sense.extend(lookup.known(form).iter().map(|reading| (sense(reading), form)));
    }
    let counterpart = |form| Some((form, *by_sense.get(&sense(lookup.known(form).first()?))?));
    listed(Listing::Standard).map(|id| model.words.spelling(id)).filter_map(counterpart).collect()
}
