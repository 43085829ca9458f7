//! What can be said of a word as it was typed.

use std::sync::OnceLock;

use compact_str::{CompactString, format_compact};
use tamiz_analyzer::Reading;

use super::candidate::Piece;
use super::dictionary::Lookup;
use super::shapes;
use crate::Standing;
use crate::model::Model;
use crate::model::class::Class;
use crate::model::features::{Feature, Features};
use crate::model::key::Key;
use crate::model::words::Listing;
use crate::spelling::{Case, bare, is_stretched, lower, squeezed};

/// The cost of a word that no text has shown.
pub const UNSEEN: f32 = 20.0;
/// A word is foreign if another language's texts have it this much more often, in nats.
const FOREIGN_FREQUENCY: f32 = 1.0;
/// Or if no texts have it, and another language explains its spelling this much better.
const FOREIGN_SPELLING: f32 = 9.0;
/// A rarer pair of genders is likelier to be near a misspelling by chance than to be made inclusive.
const RAREST_INCLUSIVE: f32 = 14.5;

pub struct Typed {
    /// In lower case.
    pub word: CompactString,
    pub bare: CompactString,
    pub key: Key,
    pub case: Case,
    pub letters: usize,
    pub standing: Standing,
    /// Its cost under that standing.
    pub cost: f32,
    pub piece: Piece,
    /// Whether it has a letter three times in a row.
    pub stretched: bool,
    /// Whether it is a word for people with an ending that names no gender.
    pub is_inclusive: bool,
    /// Its cost in the language's texts, where misspellings count too.
    pub at_home: f32,
    /// Its least cost in another language's.
    abroad: f32,
    /// Whether it is listed though the dictionary lacks it.
    attested: bool,
    /// The cost of its spelling, and how much less that is in the language that lends most words. Seldom needed.
    spelling: OnceLock<(f32, f32)>,
}

impl Typed {
    pub fn new(token: &str, is_wrong: bool, model: &Model, lookup: &mut Lookup) -> Self {
        let word = lower(token);
        let (bare, own, others) = (bare(&word), model.profiles.own.as_ref(), &model.profiles.others);
        own.into_iter().chain(others).for_each(|profile| profile.prefetch(&word));
        let mut typed = Self {
            key: Key::of(&bare),
            case: Case::of(token),
            letters: bare.chars().count(),
            standing: Standing::Unknown,
            cost: UNSEEN,
            piece: Piece::unlisted(&bare, Class::UNKNOWN, UNSEEN),
            stretched: is_stretched(&word),
            at_home: own.and_then(|own| own.listed_cost(&word)).unwrap_or(UNSEEN),
            abroad: others.iter().filter_map(|other| other.listed_cost(&word)).fold(UNSEEN, f32::min),
            attested: false,
            is_inclusive: false,
            spelling: OnceLock::new(),
            word,
            bare,
        };
        if is_wrong {
            // Whoever says so knows better than the texts that have it.
            (typed.at_home, typed.abroad) = (UNSEEN, UNSEEN);
        } else {
            typed.identify(token, model, lookup);
        }
        typed
    }

    /// Spares it the slow test of how odd its letters are, which says nothing of a known word in a text.
    pub fn skip_spelling(&mut self) {
        self.spelling = OnceLock::from((0.0, 0.0));
    }

    fn spelling(&self, model: &Model) -> (f32, f32) {
        *self.spelling.get_or_init(|| {
            let (letters, profiles) = (squeezed(&self.word, 2), &model.profiles);
            let Some(own) = profiles.own.as_ref().map(|own| own.spelling_cost(&letters)) else { return (0.0, 0.0) };
            (own, profiles.others.first().map_or(0.0, |lender| own - lender.spelling_cost(&letters)))
        })
    }

    fn identify(&mut self, token: &str, model: &Model, lookup: &mut Lookup) {
        let mut listing = None;
        if let Some((group, id)) = model.words.find(&self.word) {
            let entry = model.words.entry(id);
            (self.piece, self.cost, listing) =
                (Piece::listed(&model.words, group, id), entry.cost(), Some(entry.listing()));
        }
        self.attested = listing == Some(Listing::Attested);
        if listing.is_some_and(Listing::is_standard) || shapes::is_regular_laughter(&self.bare, &model.customs) {
            self.standing = Standing::Known;
        } else if listing == Some(Listing::Name) {
            self.standing =
                if self.case == Case::Lower && self.is_foreign(model) { Standing::Foreign } else { Standing::Name };
        } else if let readings @ [best, ..] = lookup.known(&tamiz_lexer::clean(token)) {
            let is_name = Class::of(readings) == Class::NAME;
            self.take(if is_name { Standing::Name } else { Standing::Known }, best, readings, model);
        } else if let Some(readings) = self.as_inclusive(model, lookup) {
            self.take(Standing::Derived, &readings[0], &readings, model);
            self.is_inclusive = true;
        } else if self.is_foreign(model) {
            self.standing = Standing::Foreign;
        }
        if self.piece.place.is_none() && self.piece.entry.class == Class::UNKNOWN && self.case != Case::Lower {
            self.piece.entry.class = Class::NAME;
        }
    }

    /// The readings of the masculine that it stands for, if it is an inclusive form.
    fn as_inclusive(&self, model: &Model, lookup: &mut Lookup) -> Option<Vec<Reading>> {
        model.customs.inclusive.iter().find_map(|[neutral, masculine, feminine]| {
            let stem = self.word.strip_suffix(neutral).filter(|stem| stem.len() > 1)?;
            let mut with_gender = |ending, gender| {
                let word = format_compact!("{stem}{ending}");
                let (_, id) = model.words.find(&word)?;
                let has_gender = |it: &&Reading| it.words[0].tag.feats().contains(gender);
                let is_common = model.words.entry(id).cost() < RAREST_INCLUSIVE;
                let readings =
                    is_common.then(|| lookup.known(&word).iter().filter(has_gender).cloned().collect::<Vec<_>>());
                readings.filter(|readings| !readings.is_empty())
            };
            with_gender(feminine, "Fem").and_then(|_| with_gender(masculine, "Masc"))
        })
    }

    /// Takes an unknown word for a derived one, if one of these readings is spelled as it is.
    pub fn try_derived(&mut self, readings: &[Reading], model: &Model) {
        if let Some(best) = readings.iter().find(|reading| lower(&reading.spelling) == self.word) {
            self.take(Standing::Derived, best, readings, model);
        }
    }

    fn take(&mut self, standing: Standing, best: &Reading, readings: &[Reading], model: &Model) {
        self.standing = standing;
        // Had it been as frequent as its lemma suggests, the word list would hold it.
        self.cost = if model.words.is_empty() { best.cost.min(UNSEEN) } else { best.cost.max(self.at_home.min(17.0)) };
        self.piece.entry = Piece::unlisted(&self.bare, Class::of(readings), self.cost).entry;
    }

    fn is_foreign(&self, model: &Model) -> bool {
        if self.abroad < UNSEEN {
            self.abroad + FOREIGN_FREQUENCY < self.at_home
        } else {
            self.case == Case::Lower && !self.stretched && self.spelling(model).1 > FOREIGN_SPELLING
        }
    }

    pub fn has_digits(&self) -> bool {
        self.word.contains(char::is_numeric)
    }

    pub fn describe(&self, model: &Model, out: &mut Features) {
        out.flag(Feature::Bias, true);
        out.put(standing_feature(self.standing), 1.0);
        if !matches!(self.standing, Standing::Foreign | Standing::Unknown) {
            out.put(Feature::TypedCost, (self.cost.min(32.0) - 14.0) / 5.0);
        }
        out.put(Feature::SeenAtHome, (UNSEEN - self.at_home).max(0.0) / 6.0);
        out.put(Feature::SeenAbroad, (UNSEEN - self.abroad) / 6.0);
        let (spelling, exotic) = self.spelling(model);
        if spelling > 0.0 {
            out.put(Feature::Oddness, (spelling / (self.letters + 1) as f32 - 2.5).min(3.0));
        }
        out.put(Feature::Exotic, (exotic / 6.0).clamp(-2.5, 2.5));
        out.flag(Feature::OneLetter, self.letters == 1);
        out.flag(Feature::TwoLetters, self.letters == 2);
        out.flag(Feature::ThreeLetters, self.letters == 3);
        out.put(Feature::Length, (self.letters.clamp(1, 14) as f32 / 5.0).ln());
        out.flag(Feature::NoVowels, !self.bare.contains(|letter| model.customs.vowels.contains(letter)));
        out.flag(Feature::Attested, self.attested);
        out.flag(Feature::Stretched, self.stretched);
        out.flag(Feature::HasMarks, self.word != self.bare);
        out.flag(Feature::HasDigits, self.has_digits());
        self.describe_listings(model, out);
    }

    fn describe_listings(&self, model: &Model, out: &mut Features) {
        let (mut left, mut changed) = (0, 0);
        for (meant, count) in model.seen.meanings(&self.word) {
            *if meant == self.word { &mut left } else { &mut changed } += count;
        }
        out.put(Feature::TimesLeft, (left as f32).ln_1p() / 2.0);
        out.put(Feature::TimesChanged, (changed as f32).ln_1p() / 2.0);
        out.flag(Feature::InChatTable, model.chat.has(&self.word));
        let own_rank = model.chat.meanings(&self.word).position(|(meant, _)| meant == self.word);
        out.put(Feature::MayStand, own_rank.map_or(0.0, |rank| if rank == 0 { 1.0 } else { 0.5 }));
    }
}

fn standing_feature(standing: Standing) -> Feature {
    match standing {
        Standing::Known => Feature::Known,
        Standing::Name => Feature::Name,
        Standing::Derived => Feature::Derived,
        Standing::Foreign => Feature::Foreign,
        Standing::Unknown => Feature::Unknown,
    }
}
