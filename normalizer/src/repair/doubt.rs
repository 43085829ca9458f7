//! All that is known of a doubtful word out of context, which is what workers cache.

use compact_str::CompactString;
use smallvec::SmallVec;

use super::candidate::{Candidate, Route};
use super::dictionary::Lookup;
use super::finder::{Finder, Purpose};
use super::search::Searcher;
use super::typed::Typed;
use crate::Standing;
use crate::model::Model;
use crate::model::context::Contrast;
use crate::model::features::{Feature, Sink};
use crate::model::ranker::{LANES, Lanes, Ranker};
use crate::model::words::{Entry, Listing};
use crate::normalizer::Knowledge;
use crate::spelling::{Case, MarkErrors, squeezed};

/// How many candidates a word in a text keeps.
const MOST_IN_TEXT: usize = 6;
/// Edits this light are taken as made until the ranker has spoken.
const LIGHT_EDITS: f32 = 4.0;
/// The logarithm of the share below which a spelling is rare in its group.
const RARE_MARKS: f32 = -4.2;
/// Sounds are compared only for candidates this near the best, because it is slow.
const SOUNDED_WITHIN: f32 = 5.0;

/// What a word suggests about its writer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Symptom {
    None,
    /// It lacks an accent that it cannot do without.
    Unmarked,
    /// It is abbreviated, stretched or spelled by ear.
    Chatty,
}

pub struct Doubt {
    /// The token, which with the purpose is the key in the cache.
    pub token: CompactString,
    pub purpose: Purpose,
    pub typed: Typed,
    pub candidates: Vec<Candidate>,
    /// The ranker's sums for each candidate, from the features that hold in any sentence.
    pub sums: Vec<Lanes>,
    /// What its neighbours see until it is decided.
    pub guess: Entry,
    pub symptom: Symptom,
    /// Whether it surely lacks an accented letter that has a key of its own.
    pub lacks_keyed: bool,
    /// Whether it is a known word and its candidates only add marks, so that the context model may settle it alone.
    pub is_about_marks: bool,
    /// For such a word, if it is listed.
    pub contrasts: Option<Box<[Contrast]>>,
    /// Whether every candidate has marks that are rare in its group.
    pub has_usual_marks: bool,
    pub is_hyphenated: bool,
    /// Whether a chat table lists it and does not let it stand.
    pub is_abbreviation: bool,
    /// Whether the user's table does, so that it must be replaced.
    pub is_own_abbreviation: bool,
}

impl Doubt {
    pub fn new(
        token: &str,
        purpose: Purpose,
        knowledge: &Knowledge,
        lookup: &mut Lookup,
        searcher: &mut Searcher,
    ) -> Self {
        let model = &knowledge.model;
        let typed = Typed::new(token, knowledge.forbids(token), model, lookup);
        let mut finder = Finder { knowledge, lookup, searcher, typed, found: Vec::new() };
        finder.find(purpose);
        let Finder { typed, found: mut candidates, .. } = finder;
        let (in_text, is_own) = (!matches!(purpose, Purpose::Suggestions(_)), knowledge.own_chat.has(&typed.word));
        let is_abbreviation = knowledge.chat_for(&typed.word).replaces(&typed.word);
        if is_own && in_text {
            candidates.retain(|candidate| candidate.chat_rank.is_some());
        }
        candidates.sort_by_cached_key(|it| {
            (!it.is_own, (8.0 * (it.rough_cost(model) - it.usual_fit(&model.words) / 2.0)) as i32)
        });
        candidates.truncate(if in_text { MOST_IN_TEXT } else { usize::MAX });
        candidates.shrink_to_fit();
        let mut doubt = Self {
            token: token.into(),
            purpose,
            guess: typed.piece.entry,
            typed,
            sums: Vec::new(),
            symptom: Symptom::None,
            lacks_keyed: false,
            is_about_marks: false,
            contrasts: None,
            has_usual_marks: candidates.iter().all(|it| it.usual_fit(&model.words) < RARE_MARKS),
            is_hyphenated: token.contains('-'),
            is_abbreviation,
            is_own_abbreviation: is_own && is_abbreviation && !candidates.is_empty(),
            candidates,
        };
        let adds_marks = |it: &Candidate| it.route == Route::Marks && it.chat_rank.is_none() && it.times_seen == 0;
        doubt.is_about_marks = doubt.typed.standing == Standing::Known && doubt.candidates.iter().all(adds_marks);
        let place = doubt.typed.piece.place.filter(|_| doubt.is_about_marks && !doubt.candidates.is_empty());
        doubt.contrasts = place.map(|place| model.context.contrasts(&model.words, place));
        doubt.diagnose(model);
        doubt.sum_up(if in_text { &model.text_ranker } else { &model.word_ranker }, model);
        doubt
    }

    fn diagnose(&mut self, model: &Model) {
        let (typed, Some(best)) = (&self.typed, self.candidates.first()) else { return };
        let is_odd = matches!(typed.standing, Standing::Unknown | Standing::Foreign | Standing::Derived);
        let is_word = best.listing.is_some_and(Listing::is_standard);
        let is_light = is_word && best.edits <= LIGHT_EDITS && typed.standing == Standing::Unknown;
        let is_clear = is_odd && is_word && best.cost(model) + 1.0 < typed.at_home;
        self.symptom = match best.route {
            Route::Marks if is_clear && MarkErrors::between(&typed.word, &best.text).only_missing() => {
                Symptom::Unmarked
            }
            Route::Marks => Symptom::None,
            _ if typed.case == Case::Capital && !typed.stretched => Symptom::None,
            _ if self.is_abbreviation || is_light || typed.stretched || best.route == Route::Laughter => {
                Symptom::Chatty
            }
            _ => Symptom::None,
        };
        let is_missing = |letter| best.text.contains(letter) && !typed.word.contains(letter);
        self.lacks_keyed = self.symptom == Symptom::Unmarked && model.customs.keyed.contains(is_missing);
        if self.symptom != Symptom::None || (best.route == Route::Marks && typed.piece.place.is_none() && is_odd) {
            self.guess = best.pieces[0].entry;
        }
    }

    fn sum_up(&mut self, ranker: &Ranker, model: &Model) {
        if self.candidates.is_empty() {
            return;
        }
        let mut word = ranker.tally([0.0; LANES]);
        self.typed.describe(model, &mut word);
        // `collect` would leave room for four, and most cached words have one.
        let mut sums = Vec::with_capacity(self.candidates.len());
        sums.extend(self.describe_each(model, word).map(|tally| tally.sums));
        self.sums = sums;
    }

    /// Adds the features of each candidate to its own copy of `word`.
    pub fn describe_each<S: Sink + Clone>(&self, model: &Model, word: S) -> impl Iterator<Item = S> {
        let costs: SmallVec<[f32; 8]> = self.candidates.iter().map(|candidate| candidate.rough_cost(model)).collect();
        let best = costs.iter().copied().fold(f32::INFINITY, f32::min);
        let next = costs.iter().copied().filter(|&cost| cost > best).fold(best + 5.0, f32::min);
        let mut sound = None;
        let describe = move |(candidate, cost): (&Candidate, f32)| {
            let mut out = word.clone();
            candidate.describe(&self.typed, model, &mut out);
            out.put(Feature::Behind, (cost - best).min(12.0) / 3.0);
            out.put(Feature::Ahead, if cost == best { (next - best) / 3.0 } else { 0.0 });
            if candidate.route == Route::Edits && cost - best < SOUNDED_WITHIN {
                let sound = sound.get_or_insert_with(|| model.phonetics.key(&squeezed(&self.typed.word, 2)));
                let distance = strsim::levenshtein(sound, &model.phonetics.key(&candidate.text));
                out.flag(Feature::SoundsAlike, distance == 0);
                out.put(Feature::SoundDistance, (distance.min(3) as f32 - 2.0) / 2.0);
            }
            out
        };
        self.candidates.iter().zip(costs).map(describe)
    }
}
