//! A token's candidates, with all that the models need of them in any sentence. This is what workers cache.

use smallvec::SmallVec;

use super::candidate::{Candidate, Route};
use super::typed::Typed;
use crate::Standing;
use crate::knowledge::Knowledge;
use crate::model::Model;
use crate::model::features::{Feature, Features};
use crate::model::term::{Phrase, Term};
use crate::model::words::Listing;
use crate::spelling::{Case, MarkErrors, lower, squeezed};

/// How many candidates a word in a text keeps.
const MOST_CANDIDATES: usize = 9;
/// Edits this light are habits of spelling, and dearer ones are slips.
const LIGHT_EDITS: f32 = 4.0;
const ONE_SLIP: f32 = 7.0;
/// Sounds are compared only for candidates this near the best, because it is slow.
const SOUNDED_WITHIN: f32 = 5.0;

/// What a word that is surely wrong says of its writer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    /// It lacks a mark that it cannot do without.
    Unmarked,
    /// It lacks an accented letter that has a key of its own.
    Unkeyed,
    /// It is abbreviated, stretched or spelled by ear.
    Chatty,
    Slip,
}

/// A candidate, ready for the lattice.
pub struct Alternative {
    pub candidate: Candidate,
    pub terms: SmallVec<[Term; 2]>,
    pub phrase: Phrase,
    pub features: Features,
}

impl Alternative {
    /// Adds the features that only the error model has. `typed` is what it would replace.
    pub fn new(candidate: Candidate, mut features: Features, typed: &Phrase, model: &Model) -> Self {
        let terms = candidate.terms(model);
        let phrase = model.vocabulary.phrase(&lower(&candidate.text), &terms, &model.bigrams);
        features.put(Feature::PriorGain, (typed.cost - phrase.cost) / 4.0);
        features.flag(Feature::OptionalMarks, candidate.is_optional);
        features.flag(Feature::MeantRegional, candidate.listing == Some(Listing::Regional));
        features.0.shrink_to_fit();
        Self { candidate, terms, phrase, features }
    }
}

/// What one token, or two in a row, may stand for.
pub struct CandidateSet {
    /// What was typed.
    pub phrase: Phrase,
    pub letters: usize,
    pub standing: Standing,
    /// The likeliest first.
    pub alternatives: Box<[Alternative]>,
    pub fault: Option<Fault>,
    /// Whether a chat table lists it and does not let it stand.
    pub is_abbreviation: bool,
    /// Whether the user's table does, so that it must be replaced.
    pub must_change: bool,
}

impl CandidateSet {
    pub fn new(typed: &Typed, mut candidates: Vec<Candidate>, knowledge: &Knowledge) -> Self {
        let (model, is_users) = (&knowledge.model, knowledge.own_chat.has(&typed.word));
        let is_abbreviation = knowledge.chat_for(&typed.word).replaces(&typed.word);
        candidates.retain(|candidate| !is_users || candidate.chat_rank.is_some());
        sort(&mut candidates, model);
        candidates.truncate(MOST_CANDIDATES);
        let fault = candidates.first().and_then(|best| fault(typed, best, is_abbreviation, model));
        let phrase = Phrase::from(typed.piece.term(&typed.word, model));
        let own = typed.piece.own_entry(&model.words);
        let alternative = |(mut features, candidate): (Features, Candidate)| {
            if candidate.route == Route::Marks && typed.piece.place.is_some() && candidate.listing.is_some() {
                features.put(Feature::FitGain, (own.cost() - candidate.pieces[0].own_entry(&model.words).cost()) / 3.0);
            }
            features.flag(Feature::RealWordSlip, candidate.route == Route::Edits && typed.standing == Standing::Known);
            features.flag(Feature::Abbreviation, is_abbreviation);
            features.flag(Feature::Hyphenated, typed.word.contains('-'));
            features.flag(Feature::TypedRegional, own.listing() == Listing::Regional);
            Alternative::new(candidate, features, &phrase, model)
        };
        let must_change = is_users && is_abbreviation;
        let alternatives = describe(typed, &candidates, model).into_iter().zip(candidates).map(alternative).collect();
        Self {
            phrase,
            letters: typed.letters,
            standing: typed.standing,
            alternatives,
            fault,
            is_abbreviation,
            must_change,
        }
    }

    /// Whether what was typed may well be right.
    pub fn is_right(&self) -> bool {
        self.standing == Standing::Known && !self.is_abbreviation
    }

    /// What its neighbours see until it is decided, if that is not what was typed.
    pub fn guess(&self) -> Option<&Alternative> {
        self.alternatives.first().filter(|_| self.fault.is_some())
    }
}

/// Puts the user's words first, and the rest by a rough cost.
pub fn sort(candidates: &mut [Candidate], model: &Model) {
    let cost = |it: &Candidate| it.rough_cost(model) - it.usual_fit(&model.words) / 2.0;
    candidates.sort_by_cached_key(|it| (!it.is_own, (8.0 * cost(it)) as i32));
}

/// The features of each candidate that hold in any sentence.
pub fn describe(typed: &Typed, candidates: &[Candidate], model: &Model) -> Vec<Features> {
    let costs: SmallVec<[f32; 8]> = candidates.iter().map(|candidate| candidate.rough_cost(model)).collect();
    let best = costs.iter().copied().fold(f32::INFINITY, f32::min);
    let next = costs.iter().copied().filter(|&cost| cost > best).fold(best + 5.0, f32::min);
    let mut sound = None;
    let describe = |(candidate, cost): (&Candidate, f32)| {
        let mut out = Features(Vec::with_capacity(40));
        typed.describe(model, &mut out);
        candidate.describe(typed, model, &mut out);
        out.put(Feature::Behind, (cost - best).min(12.0) / 3.0);
        out.put(Feature::Ahead, if cost == best { (next - best) / 3.0 } else { 0.0 });
        if candidate.route == Route::Edits && cost - best < SOUNDED_WITHIN {
            let sound = sound.get_or_insert_with(|| model.phonetics.key(&squeezed(&typed.word, 2)));
            let distance = strsim::levenshtein(sound, &model.phonetics.key(&candidate.text));
            out.flag(Feature::SoundsAlike, distance == 0);
            out.put(Feature::SoundDistance, (distance.min(3) as f32 - 2.0) / 2.0);
        }
        out
    };
    candidates.iter().zip(costs).map(describe).collect()
}

fn fault(typed: &Typed, best: &Candidate, is_abbreviation: bool, model: &Model) -> Option<Fault> {
    let is_odd = matches!(typed.standing, Standing::Unknown | Standing::Foreign | Standing::Derived);
    let is_word = best.listing.is_some_and(Listing::is_standard);
    let is_clear = is_odd && is_word && best.cost(model) + 1.0 < typed.at_home;
    let is_unknown = is_word && typed.standing == Standing::Unknown;
    let is_missing = |letter| best.text.contains(letter) && !typed.word.contains(letter);
    match best.route {
        Route::Marks if !is_clear || !MarkErrors::between(&typed.word, &best.text).only_missing() => None,
        Route::Marks if model.customs.keyed.contains(is_missing) => Some(Fault::Unkeyed),
        Route::Marks => Some(Fault::Unmarked),
        _ if typed.stretched => Some(Fault::Chatty),
        _ if typed.case == Case::Capital => None,
        Route::Laughter => Some(Fault::Chatty),
        _ if is_abbreviation || (is_unknown && best.edits <= LIGHT_EDITS) => Some(Fault::Chatty),
        _ if is_unknown && is_clear && best.edits <= ONE_SLIP => Some(Fault::Slip),
        _ => None,
    }
}
