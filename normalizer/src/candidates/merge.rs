//! Two tokens that may be one word: one that was split apart, or one that sounds like them.

use compact_str::format_compact;
use smallvec::smallvec;

use super::candidate::{Candidate, Piece, Route};
use super::reader::Word;
use super::set::{Alternative, CandidateSet};
use crate::Standing;
use crate::knowledge::Knowledge;
use crate::model::features::{Feature, Features};
use crate::spelling::{Case, MarkErrors, lower, unaccented};

/// Two known words are joined into a third with their letters only if that is this much likelier, in nats. The
/// confusion sets have the pairs that are common as they stand.
const LEAST_LEAD: f32 = 5.0;

/// A quick test, which nearly all pairs of known words fail.
#[inline]
pub fn is_possible(a: &Word, b: &Word, knowledge: &Knowledge) -> bool {
    let (model, own, key) = (&knowledge.model, &knowledge.own_words, a.key.joined(b.key));
    let is_listed = || model.words.may_be_common(key) || model.confusions.may_have(key);
    let is_users = || !own.is_empty() && own.list.group(key).is_some();
    !a.is_own && !b.is_own && (!are_words(a, b) || is_listed() || is_users())
}

fn are_words(a: &Word, b: &Word) -> bool {
    a.standing == Standing::Known && b.standing == Standing::Known
}

/// The words that two tokens may stand for together, if there are any.
pub fn candidates([a, b]: [&Word; 2], tokens: [&str; 2], knowledge: &Knowledge) -> Option<CandidateSet> {
    let (model, words, own, key) =
        (&knowledge.model, &knowledge.model.words, &knowledge.own_words, a.key.joined(b.key));
    let is_second_half = b.case == Case::Lower || (a.case == b.case && a.case == Case::Upper);
    let joined = if are_words(a, b) { words.common_group(key) } else { words.group(key) }.filter(|_| is_second_half);
    let users = if own.is_empty() { None } else { own.list.group(key) };
    let may_sound_alike = is_second_half && model.confusions.may_have(key);
    if joined.is_none() && users.is_none() && !may_sound_alike {
        return None;
    }
    let text = lower(&format_compact!("{} {}", tokens[0], tokens[1]));
    let (letters, phrase) = (unaccented(&text), model.vocabulary.phrase(&text, &[a.term, b.term], &model.bigrams));
    let is_likely = |&id: &_| !are_words(a, b) || phrase.cost - words.entry(id).cost() >= LEAST_LEAD;
    let mut places: Vec<_> =
        joined.iter().flat_map(|&group| words.members(group).filter(is_likely).map(move |id| (group, id))).collect();
    let homophones = model.confusions.meanings(&letters).filter(|&(_, steps)| steps == 0 && is_second_half);
    places.extend(homophones.filter_map(|(meant, _)| words.find(meant)));
    places.sort_unstable();
    places.dedup();
    let may_offer =
        |word| !knowledge.forbids(word) && !knowledge.is_offensive(word) && !model.customs.is_optional(word);
    places.retain(|&(_, id)| words.entry(id).listing().is_standard() && may_offer(words.spelling(id)));

    let candidate = |text: &str, piece| Candidate::new(text.into(), smallvec![piece], Route::Split, 0.0, words);
    let listed = places.into_iter().map(|(group, id)| candidate(words.spelling(id), Piece::listed(words, group, id)));
    let users = users.map(|id| (own.list.spelling(id), Piece { entry: own.list.entry(id), place: None }));
    let users = users.map(|(text, piece)| Candidate { is_own: true, ..candidate(text, piece) });
    let alternative = |candidate: Candidate| {
        let (mut out, marks) = (Features::default(), MarkErrors::between(&text, &candidate.text));
        out.flag(Feature::Bias, true);
        out.flag(Feature::Merged, true);
        out.flag(Feature::Known, are_words(a, b));
        out.flag(Feature::Unknown, a.standing == Standing::Unknown);
        out.flag(Feature::MergesNonWord, b.standing == Standing::Unknown);
        out.flag(Feature::Foreign, [a, b].iter().any(|word| word.standing == Standing::Foreign));
        out.flag(Feature::Name, [a, b].iter().any(|word| word.standing == Standing::Name));
        out.flag(Feature::OneLetter, tokens.iter().any(|token| token.len() == 1));
        out.flag(Feature::Homophone, unaccented(&candidate.text) != letters);
        out.flag(Feature::MissingMarks, !marks.missing.is_empty());
        out.flag(Feature::StrayMarks, marks.stray > 0);
        out.put(Feature::Cost, (candidate.cost(model) - 11.0) / 4.0);
        Alternative::new(candidate, out, &phrase, model)
    };
    let alternatives: Box<[_]> = users.into_iter().chain(listed).map(alternative).collect();
    let standing = if are_words(a, b) { Standing::Known } else { Standing::Unknown };
    let letters = letters.chars().count();
    let set = CandidateSet {
        phrase,
        letters,
        standing,
        alternatives,
        fault: None,
        is_abbreviation: false,
        must_change: false,
    };
    (!set.alternatives.is_empty()).then_some(set)
}
