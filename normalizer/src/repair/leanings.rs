//! What is known of a repair that the ranker's training text does not teach.

use super::candidate::Route;
use super::choice::{Choice, Offer};
use crate::Standing;
use crate::model::words::Listing;
use crate::spelling::Case;

/// What `Options::voseo` adds to the score of a voseo form.
pub const VOSEO_BONUS: f32 = 2.5;
/// Taken from the score of an accent for a known word among too few others. Training text has few such fragments, and
/// would make a sentence of each.
const FRAGMENT_CAUTION: f32 = 1.8;
/// Spoiling a right word is worse than leaving one without its accent, so a close call changes nothing.
const HARM_CAUTION: f32 = 0.4;
/// The least score of a change that needs no evidence.
const PRESUMED: f32 = 1.0;
/// The context model learns partly from text that lacks accents, and so favours them too little by this much.
const ACCENT_LEAD: f32 = 0.8;
/// The same for names and optional accents, which edited text often goes without too.
const DOUBTFUL_ACCENT_LEAD: f32 = 0.3;
/// The most that an accent gains from there being none in a sentence that may well need none.
const MOST_SUSPICION: f32 = 1.0;

impl Choice<'_> {
    /// The final score of an offer that the ranker scored so.
    pub(super) fn adjusted(&self, offer: &Offer<'_>, ranked: f32) -> f32 {
        let is_accent = offer.candidate.route == Route::Marks;
        let score = if is_accent { self.accent_score(offer, ranked) } else { ranked };
        let bonus = match offer.candidate.listing {
            Some(Listing::Voseo) if self.options.voseo => VOSEO_BONUS,
            _ if self.doubt.is_about_marks && self.sentence.is_blameless_fragment() => -FRAGMENT_CAUTION,
            _ => 0.0,
        };
        let is_presumed = if is_accent {
            self.is_accidental_voseo()
        } else {
            offer.candidate.chat_rank == Some(0) && self.is_plain_abbreviation()
        };
        (score + bonus).max(if is_presumed { PRESUMED } else { f32::MIN })
    }

    /// The score of another spelling of the same letters.
    fn accent_score(&self, offer: &Offer<'_>, ranked: f32) -> f32 {
        let (share, typed) = (self.knowledge.model.customs.accented_share, &self.doubt.typed);
        let lead =
            if typed.case == Case::Lower && !offer.candidate.is_optional { ACCENT_LEAD } else { DOUBTFUL_ACCENT_LEAD };
        let may_be_right = typed.standing == Standing::Known || typed.case != Case::Lower;
        let by_context = offer.fit_gain.filter(|_| may_be_right).map(|gain| gain + lead);
        let is_suspect =
            share > 0.0 && !self.options.keep_known && self.sentence.has_no_marks() && self.sentence.is_formal();
        match by_context {
            // In prose that has lost every accent, the typed spelling is no evidence.
            Some(score) if is_suspect && self.sentence.is_unaccented_prose() => score,
            _ if is_suspect => ranked + (share * self.sentence.words() as f32).min(MOST_SUSPICION),
            _ if self.doubt.is_about_marks => ranked - HARM_CAUTION,
            _ => ranked,
        }
    }

    /// Whether the chat table replaces the word, and nothing hints that it is a name, a loan or a habit that stands.
    fn is_plain_abbreviation(&self) -> bool {
        let typed = &self.doubt.typed;
        let is_plain = typed.standing == Standing::Unknown && typed.case == Case::Lower && typed.letters > 2;
        let was_left = || self.knowledge.model.seen.meanings(&typed.word).any(|(meant, _)| meant == typed.word);
        self.doubt.is_abbreviation && is_plain && !self.sentence.has_foreign_words() && !was_left()
    }

    /// Whether the word is a voseo form only for want of an accent, as `mandame` is where nothing else has one.
    pub(super) fn is_accidental_voseo(&self) -> bool {
        let is_voseo = |(_, id)| self.knowledge.model.words.entry(id).listing() == Listing::Voseo;
        !self.options.voseo && self.sentence.has_no_marks() && self.doubt.typed.piece.place.is_some_and(is_voseo)
    }
}
