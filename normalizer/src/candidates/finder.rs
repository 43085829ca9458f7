//! Finds the candidates for a word.

use compact_str::CompactString;
use smallvec::smallvec;
use tamiz_analyzer::Reading;

use super::candidate::{Candidate, Piece, Pieces, Route};
use super::dictionary::Lookup;
use super::search::{Query, Reach, Searcher};
use super::typed::{Typed, UNSEEN};
use super::{own_words, shapes, split, variants};
use crate::Standing;
use crate::knowledge::Knowledge;
use crate::model::class::Class;
use crate::model::key::Key;
use crate::model::words::{Listing, WordId, is_searchable};
use crate::sketch::to_nats;
use crate::spelling::{Case, MarkErrors, bare, lower, squeezed, unaccented};

/// Longer words, once unstretched, are not searched for.
const LONGEST: usize = 40;
/// A known word this rare may well be a slip for a common one, and a short one all the more.
const RARE: f32 = 16.3;
const RARE_IF_SHORT: f32 = 14.5;
const SHORT: usize = 6;
/// The least cost of a word that the dictionary has and the word list does not.
const UNLISTED: f32 = 17.0;
/// If the word list has nothing within this cost of edits, the dictionary is searched too.
const CLOSE: f32 = 4.0;
/// In a text, it is not if a word has this rough cost, which is that of an unlisted one after a light edit.
const UNRIVALLED: f32 = 12.5;
/// Shorter words are all in the word list.
const SHORTEST_UNLISTED: usize = 5;
const MOST_VARIANTS: usize = 3;

const fn once(total: f32) -> Reach {
    Reach { first: total, last: total, step: 0.0, margin: 5.0, wanted: 1, kept: 6, work: 400 }
}

/// For a word that is probably right: one sound or one light slip from a common word.
const NEAR: Reach = once(10.5);
/// For a word that may be a name or a loan: one slip.
const MIDDLE: Reach = once(13.0);
/// For a well-formed derivative: one slip, from a word that may be rare.
const DERIVED: Reach = once(14.0);
/// Late letters are edited first, so the work runs out on several edits near the start, which seldom find the word.
const FAR: Reach = Reach { first: 13.0, last: 18.0, step: 2.5, margin: 5.0, wanted: 1, kept: 6, work: 300 };
const SUGGESTING: Reach = Reach { first: 17.0, last: 34.0, step: 5.0, margin: 11.0, wanted: 5, kept: 8, work: 3000 };

/// Whether a known word is open to more than marks and the tables.
pub fn is_suspect(cost: f32, letters: usize) -> bool {
    cost >= if letters <= SHORT { RARE_IF_SHORT } else { RARE }
}

/// Why candidates are wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// To decide whether to change a word in a text.
    Text,
    /// The same, for a capitalized word inside a clause. It is taken for a name, whose letters stay.
    Name,
    /// To list at least this many for a word that is taken to be wrong.
    Suggestions(usize),
}

/// The candidates for one word, as they are found.
pub struct Finder<'a> {
    pub knowledge: &'a Knowledge,
    pub lookup: &'a mut Lookup,
    pub searcher: &'a mut Searcher,
    pub typed: Typed,
    pub found: Vec<Candidate>,
}

impl Finder<'_> {
    pub fn find(&mut self, purpose: Purpose) {
        let in_text = !matches!(purpose, Purpose::Suggestions(_));
        let is_right = in_text && self.typed.standing == Standing::Known;
        if in_text && self.stands() {
            if self.typed.standing == Standing::Unknown {
                self.typed.standing = Standing::Name;
            }
            return;
        }
        if in_text && self.typed.case == Case::Mixed && self.typed.word.contains('-') && !is_right {
            self.hyphenated();
        } else if !in_text || self.typed.case != Case::Mixed {
            let is_rare_capital = in_text && self.typed.case == Case::Capital && self.typed.at_home >= UNSEEN;
            let is_name = purpose == Purpose::Name || is_rare_capital;
            self.other_marks(is_right, is_name && self.typed.word != self.typed.bare);
            self.listed_meanings();
            let is_settled = in_text && self.is_abbreviation();
            if is_settled {
                self.found.retain(|it| it.chat_rank.is_some() || it.times_seen > 0);
            }
            if !is_settled && purpose == Purpose::Text {
                self.confusions();
            }
            let is_suspect = is_suspect(self.typed.cost, self.typed.letters) && !self.knowledge.model.words.is_empty();
            if !is_settled && (!is_right || is_suspect) && (purpose != Purpose::Name || self.typed.stretched) {
                self.other_letters(if in_text { Purpose::Text } else { purpose });
            }
        }
        if !is_right {
            self.own_words();
        }
        if !self.found.is_empty() {
            self.sift();
        }
    }

    /// The same letters with other marks. A name that has some can only be lacking more.
    fn other_marks(&mut self, is_right: bool, only_more: bool) {
        let (model, word) = (&self.knowledge.model, self.typed.word.clone());
        if let Some(group) = model.words.group(self.typed.key) {
            let may_be_name = !is_right || self.typed.case != Case::Lower;
            self.offer_group(group, Route::Marks, 0.0, |listing, _| may_be_name || listing != Listing::Name);
        } else if word.contains('-') && !is_right {
            self.hyphenated();
        }
        if !is_right && !only_more && !self.found.iter().any(|it| it.listing.is_some_and(Listing::is_standard)) {
            let readings = self.lookup.accent_blind(&word).to_vec();
            self.offer_readings(&readings, Route::Marks, 0.0);
        }
        let only_more = only_more || model.customs.is_optional(&word);
        self.found.retain(|it| !only_more || MarkErrors::between(&word, &it.text).only_missing());
    }

    /// Gives each part of a word such as `teórico-práctico` its usual marks. No list has those whole.
    fn hyphenated(&mut self) {
        let words = &self.knowledge.model.words;
        let mut piece = self.typed.piece;
        let mut usual = |part| {
            let group = words.group(Key::of(part))?;
            // A finite verb is no part of such a word.
            let id = words.members(group).find(|&id| !words.entry(id).class.is_finite_verb())?;
            let usual = Some(words.spelling(id))
                .filter(|it| MarkErrors::between(part, it).only_missing() && !it.contains('\''))?;
            // The whole is as sure as a part that was mended.
            piece = Piece::listed(words, group, id);
            Some(usual)
        };
        let parts: Vec<&str> = self.typed.word.split('-').map(|part| usual(part).unwrap_or(part)).collect();
        self.offer(Candidate::new(parts.join("-").into(), smallvec![piece], Route::Marks, 0.0, words));
    }

    /// The words and phrases that sound the same, and the common words that a slip turns into this one.
    fn confusions(&mut self) {
        let letters = unaccented(&self.typed.word);
        for (meant, steps) in self.knowledge.model.confusions.meanings(&letters) {
            let route = if steps == 0 { Route::Homophone } else { Route::Edits };
            self.offer_text(meant, route, to_nats(steps as u8));
        }
    }

    fn is_abbreviation(&self) -> bool {
        self.knowledge.chat_for(&self.typed.word).replaces(&self.typed.word)
    }

    fn listed_meanings(&mut self) {
        let (model, word) = (&self.knowledge.model, self.typed.word.clone());
        let chat = self.knowledge.chat_for(&word);
        // A stretched abbreviation is still that abbreviation.
        let unlisted =
            self.typed.standing == Standing::Unknown && !chat.has(&word) && chat.replaces(&squeezed(&word, 1));
        let ends_doubled = word.chars().next_back() == word.chars().nth_back(1) && self.typed.letters > 2;
        let short = if unlisted && (self.typed.stretched || ends_doubled) { squeezed(&word, 1) } else { word.clone() };
        for (rank, (meant, _)) in chat.meanings(&short).enumerate() {
            if let Some(candidate) = self.offer_text(meant, Route::Table, 0.0) {
                candidate.chat_rank = Some(rank.min(9) as u8);
            }
        }
        for (meant, count) in model.seen.meanings(&word) {
            if let Some(candidate) = self.offer_text(meant, Route::Table, 0.0) {
                candidate.times_seen = count;
            }
        }
    }

    fn other_letters(&mut self, purpose: Purpose) {
        let (model, letters) = (&self.knowledge.model, squeezed(&self.typed.bare, 2));
        let laughter = shapes::mended_laughter(&letters, &model.customs);
        if self.typed.has_digits() {
            return self.spelled_digits();
        } else if let Some(laughter) = laughter.filter(|_| purpose == Purpose::Text) {
            if self.typed.standing != Standing::Known {
                self.offer_text(&laughter, Route::Laughter, 0.0);
            }
            return;
        } else if letters.chars().count() > LONGEST || (purpose == Purpose::Text && !self.is_searched_in_text()) {
            return;
        }
        let is_explained = purpose == Purpose::Text && self.is_explained();
        if is_explained && self.only_lacks_marks() {
            return;
        }
        if !is_explained && purpose == Purpose::Text {
            self.recognize_derivative();
        }
        let is_unheard_of =
            self.typed.standing == Standing::Known && self.typed.cost >= RARE && self.typed.letters <= SHORT;
        let reach = if is_explained && !is_unheard_of { NEAR } else { self.reach(purpose) };
        self.search(&letters, reach, Route::Edits, 0.0);
        if !is_explained {
            self.unstretched();
            for candidate in split::candidates(&self.typed, model) {
                self.offer(candidate);
            }
            self.derivations(purpose);
            self.search_dictionary(&letters, purpose);
        }
    }

    /// A word typed with both a capital and an accent was typed with care.
    fn is_searched_in_text(&self) -> bool {
        let has_accents = self.typed.case == Case::Capital && !self.typed.word.is_ascii() && !self.typed.stretched;
        let is_plain_name = has_accents || (self.typed.standing == Standing::Name && self.typed.case != Case::Lower);
        self.typed.letters > 1 && !is_plain_name && self.typed.bare.chars().all(char::is_alphabetic)
    }

    /// Whether the word is known, or is an abbreviation or a word that lacks its marks.
    fn is_explained(&self) -> bool {
        let is_word = |it: &Candidate| it.listing.is_some_and(Listing::is_standard);
        let explains = |it: &Candidate| it.chat_rank.is_some() || (it.route != Route::Edits && is_word(it));
        self.typed.standing == Standing::Known || self.found.iter().any(explains)
    }

    /// Whether it is a long word without its marks, which no slip for another word can rival.
    fn only_lacks_marks(&self) -> bool {
        let is_common = |it: &Candidate| {
            it.route == Route::Marks
                && it.listing == Some(Listing::Standard)
                && it.pieces[0].entry.cost() < RARE_IF_SHORT
        };
        self.typed.standing != Standing::Known && self.typed.letters > SHORT && self.found.iter().any(is_common)
    }

    /// A stretched word that no dictionary has, such as a name or an interjection.
    fn unstretched(&mut self) {
        let (own, short) = (self.knowledge.model.profiles.own.as_ref(), squeezed(&self.typed.word, 1));
        if self.typed.stretched && short.len() > 1 && own.and_then(|own| own.listed_cost(&short)).is_some() {
            self.offer_text(&short, Route::Edits, 1.0);
        }
    }

    fn reach(&self, purpose: Purpose) -> Reach {
        let typed = &self.typed;
        match (purpose, typed.standing) {
            (Purpose::Suggestions(wanted), _) => {
                let wanted = SUGGESTING.wanted.max(wanted);
                Reach { wanted, kept: wanted + 3, ..SUGGESTING }
            }
            _ if typed.letters <= 2 => NEAR,
            (_, Standing::Derived) if typed.case != Case::Capital => DERIVED,
            (_, Standing::Unknown) if typed.case != Case::Capital && typed.letters > 4 => FAR,
            _ => MIDDLE,
        }
    }

    fn search(&mut self, letters: &str, reach: Reach, route: Route, spent: f32) {
        let model = &self.knowledge.model;
        let query = Query { codes: &model.customs.alphabet.codes(letters), stretched: self.typed.stretched };
        for hit in self.searcher.search(&model.words.trie.0, &model.rules, query, reach).to_vec() {
            if model.words.entry(hit.group).key != self.typed.key.hash() as u32 {
                let rarest = model.words.entry(hit.group).cost() + 5.0;
                let wanted = |listing, cost| is_searchable(listing, cost) && cost < rarest;
                self.offer_group(hit.group, route, spent + hit.edits(), wanted);
            }
        }
    }

    fn recognize_derivative(&mut self) {
        if self.typed.standing == Standing::Unknown && !self.typed.stretched {
            self.typed.try_derived(self.lookup.derived(&self.typed.word), &self.knowledge.model);
        }
    }

    /// A well-formed derived word stands, and one that lacks only its accent gets it.
    fn derivations(&mut self, purpose: Purpose) {
        let is_needed = purpose == Purpose::Text || !self.has_within(2.0 * CLOSE);
        if is_needed && self.typed.standing == Standing::Unknown && !self.typed.stretched {
            self.recognize_derivative();
            if self.typed.standing == Standing::Unknown {
                let readings = self.lookup.derived(&self.typed.word).to_vec();
                self.offer_readings(&readings, Route::Marks, CLOSE);
            }
        }
    }

    /// Reaches the inflections and clitic forms that the word list lacks.
    fn search_dictionary(&mut self, letters: &str, purpose: Purpose) {
        let model = &self.knowledge.model;
        let is_unrivalled = |it: &Candidate| it.route == Route::Edits && it.rough_cost(model) < UNRIVALLED;
        let is_settled = match purpose {
            Purpose::Text => self.has_within(CLOSE) || self.found.iter().any(is_unrivalled),
            _ => self.has_within(1.5 * CLOSE),
        };
        let may_be_wrong = self.typed.standing == Standing::Unknown && self.typed.case != Case::Capital;
        let is_wanted = purpose != Purpose::Text || (may_be_wrong && self.typed.letters >= SHORTEST_UNLISTED);
        if is_wanted && !is_settled {
            for (variant, edits) in variants::of(letters, self.typed.stretched, MOST_VARIANTS, model) {
                let readings = self.lookup.accent_blind(&variant).to_vec();
                self.offer_readings(&readings, Route::Edits, edits);
            }
        }
        if is_wanted && model.words.is_empty() {
            for (text, edits) in self.lookup.suggestions(&squeezed(&self.typed.word, 2)) {
                self.offer_text(&text, if text.contains(' ') { Route::Split } else { Route::Edits }, edits);
            }
        }
    }

    fn has_within(&self, edits: f32) -> bool {
        self.found.iter().any(|it| it.route != Route::Split && it.edits <= edits)
    }

    fn spelled_digits(&mut self) {
        for (letters, cost) in shapes::spelled_digits(&self.typed.bare, &self.knowledge.model.customs) {
            if letters.len() <= LONGEST {
                self.search(&letters, NEAR, Route::Digits, cost);
            }
        }
        // A digit that stands for no sound is part of a name or a code.
        let letters: CompactString = self.typed.bare.chars().filter(|c| !c.is_numeric()).collect();
        self.found.retain(|it| it.route != Route::Digits || bare(&it.text) != letters);
    }

    fn own_words(&mut self) {
        let (Knowledge { model, own_words: own, .. }, letters) = (self.knowledge, squeezed(&self.typed.bare, 2));
        if own.is_empty() || letters.chars().count() > LONGEST {
            return;
        }
        let query = Query { codes: &model.customs.alphabet.codes(&letters), stretched: self.typed.stretched };
        let reach = once(own_words::allowance(self.typed.letters) + 4.0);
        let hits = self.searcher.search(&own.list.trie.0, &model.rules, query, reach).iter();
        let hits = hits.filter(|hit| hit.edits() < own_words::allowance(self.typed.letters));
        let same_letters = own.list.group(self.typed.key).map(|group| (group, 0.0));
        for (group, edits) in hits.map(|hit| (hit.group, hit.edits())).chain(same_letters).collect::<Vec<_>>() {
            let (word, route) = (own.list.spelling(group), if edits > 0.0 { Route::Edits } else { Route::Marks });
            let pieces = smallvec![Piece { entry: own.list.entry(group), place: None }];
            if let Some(candidate) = self.offer(Candidate::new(word.into(), pieces, route, edits, &model.words)) {
                candidate.is_own = true;
            }
        }
    }

    fn offer_group(&mut self, group: WordId, route: Route, edits: f32, wanted: impl Fn(Listing, f32) -> bool) {
        let words = &self.knowledge.model.words;
        for id in words.members(group).filter(|&id| wanted(words.entry(id).listing(), words.entry(id).cost())) {
            let pieces = smallvec![Piece::listed(words, group, id)];
            self.offer(Candidate::new(words.spelling(id).into(), pieces, route, edits, words));
        }
    }

    fn offer_readings(&mut self, readings: &[Reading], route: Route, edits: f32) {
        let words = &self.knowledge.model.words;
        for reading in readings {
            let text = lower(&reading.spelling);
            let pieces = smallvec![self.piece(&text, Some(std::slice::from_ref(reading)))];
            let mut candidate = Candidate::new(text, pieces, route, edits, words);
            let is_regional = self.knowledge.is_regional(reading);
            candidate.listing = candidate.listing.or(is_regional.then_some(Listing::Regional));
            self.offer(candidate);
        }
    }

    fn offer_text(&mut self, text: &str, route: Route, edits: f32) -> Option<&mut Candidate> {
        let pieces: Pieces = text.split(' ').map(|word| self.piece(&lower(word), None)).collect();
        self.offer(Candidate::new(text.into(), pieces, route, edits, &self.knowledge.model.words))
    }

    fn piece(&mut self, word: &str, readings: Option<&[Reading]>) -> Piece {
        let words = &self.knowledge.model.words;
        if let Some((group, id)) = words.find(word) {
            return Piece::listed(words, group, id);
        }
        let readings = readings.unwrap_or_else(|| self.lookup.known(word));
        let cost = readings.first().map_or(UNLISTED, |best| best.cost.min(UNSEEN + 4.0));
        Piece::unlisted(&bare(word), Class::of(readings), if words.is_empty() { cost } else { cost.max(UNLISTED) })
    }

    /// Adds a candidate, or improves the route of one that has the same text. The typed word is no candidate.
    fn offer(&mut self, candidate: Candidate) -> Option<&mut Candidate> {
        if candidate.text == self.typed.word || candidate.text.is_empty() {
            return None;
        }
        let Some(at) = self.found.iter().position(|other| other.text == candidate.text) else {
            self.found.push(candidate);
            return self.found.last_mut();
        };
        let old = &mut self.found[at];
        if candidate.route != Route::Table && (old.route == Route::Table || candidate.edits < old.edits) {
            (old.route, old.edits) = (candidate.route, candidate.edits);
        }
        Some(old)
    }
}
