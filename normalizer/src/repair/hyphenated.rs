//! Accents in words that a hyphen joins, such as `teórico-práctico` or `Córdoba-Málaga`. No list has those whole.

use compact_str::CompactString;

use super::choice::Choice;
use crate::Depth;
use crate::model::key::Key;
use crate::spelling::{Case, MarkErrors, lower};

/// How sure such a repair is. No ranker has learnt from them, as they are too few.
pub const CONFIDENCE: f32 = 0.9;
/// How much likelier, in nats, the accented spelling of a part must be than one that is a word too.
const LEAD: f32 = 1.0;

/// A hyphenated token with the marks that its parts lack, if they lack any.
pub fn mended(choice: &Choice<'_>) -> Option<CompactString> {
    let (token, options, words) = (&choice.doubt.token, choice.options, &choice.knowledge.model.words);
    let is_allowed = options.depth >= Depth::AccentBlind && options.min_confidence <= CONFIDENCE;
    if !is_allowed || words.group(choice.doubt.typed.key).is_some() {
        return None;
    }
    let may_replace_words = choice.sentence.has_no_marks() && !options.keep_known;
    let mend = |part: &str| {
        let typed = lower(part);
        let group = words.group(Key::of(&typed)).filter(|_| Case::of(part) != Case::Mixed)?;
        // A finite verb is no part of such a word.
        let usual = words.members(group).find(|&id| !words.entry(id).class.is_finite_verb())?;
        let is_outdone = |id| may_replace_words && words.entry(id).cost() > words.entry(usual).cost() + LEAD;
        let is_wanted = words.member(group, &typed).is_none_or(is_outdone);
        let usual = words.spelling(usual);
        (is_wanted && MarkErrors::between(&typed, usual).only_missing()).then(|| Case::of(part).apply(usual))
    };
    let parts: Vec<CompactString> = token.split('-').map(|part| mend(part).unwrap_or_else(|| part.into())).collect();
    Some(CompactString::from(parts.join("-"))).filter(|mended| mended != token)
}
