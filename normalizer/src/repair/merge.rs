//! Words that were split apart.

use std::ops::Range;

use compact_str::format_compact;
use smallvec::smallvec;
use tamiz_lexer::Token;

use super::candidate::{Candidate, Piece, Route};
use super::sentence::Sentence;
use crate::normalizer::Knowledge;
use crate::spelling::{Case, lower};

/// Two known words are joined only if the whole is this much likelier than the pair.
const LEAST_LEAD: f32 = 5.0;

/// The words on both sides of a stray space, as one.
pub struct Merge {
    pub tokens: Range<usize>,
    pub candidate: Candidate,
    /// How much likelier the whole is than the pair, in nats.
    pub lead: f32,
}

impl Merge {
    /// A quick test, which nearly all pairs of known words fail.
    #[inline]
    pub fn is_possible(first: usize, sentence: &Sentence, knowledge: &Knowledge) -> bool {
        let Some([a, b]) = sentence.slots.get(first..first + 2) else { return false };
        let (Some(left), Some(right)) = (a.key, b.key) else { return false };
        a.is_odd()
            || b.is_odd()
            || !knowledge.own_words.is_empty()
            || knowledge.model.words.may_be_common(left.joined(right))
    }

    /// The word that two tokens from `first` make, if one of them is no word or the pair is unheard of.
    pub fn find(
        first: usize,
        text: &str,
        tokens: &[Token],
        sentence: &Sentence,
        knowledge: &Knowledge,
    ) -> Option<Self> {
        let [a, b] = sentence.slots.get(first..first + 2)? else { return None };
        let (model, key, own_list) = (&knowledge.model, a.key?.joined(b.key?), &knowledge.own_words.list);
        let own = if own_list.is_empty() { None } else { own_list.group(key).map(|group| (own_list, group)) };
        let are_words = !a.is_odd() && !b.is_odd();
        let listed = || if are_words { model.words.common_group(key) } else { model.words.group(key) };
        let (list, group) = own.or_else(|| Some((&model.words, listed()?)))?;
        let is_second_half = b.case == Some(Case::Lower) || (a.case == b.case && a.case == Some(Case::Upper));
        if !(is_second_half || own.is_some()) || gap(text, tokens, first) != Some(" ") {
            return None;
        }
        let (entry, [a, b]) = (list.entry(group), [first, first + 1].map(|at| sentence.typed_entry(at)));
        let lead = a.cost() + b.cost() - model.context.link(a, b) - entry.cost();
        if !entry.listing().is_standard() || (are_words && lead < LEAST_LEAD) {
            return None;
        }
        let typed = |at: usize| lower(text.get(tokens[at].bytes.clone()).unwrap_or_default());
        let as_typed = list.member(group, &format_compact!("{}{}", typed(first), typed(first + 1)));
        let id = as_typed.filter(|&id| !list.entry(id).is_bare()).unwrap_or(group);
        let pieces = smallvec![Piece { entry, place: own.is_none().then_some((group, id)) }];
        let candidate = Candidate::new(list.spelling(id).into(), pieces, Route::Merged, 0.0, &model.words);
        Some(Self { tokens: first..first + 2, candidate: Candidate { is_own: own.is_some(), ..candidate }, lead })
    }
}

/// The text between a token and the next.
pub fn gap<'t>(text: &'t str, tokens: &[Token], after: usize) -> Option<&'t str> {
    text.get(tokens.get(after)?.bytes.end..tokens.get(after + 1)?.bytes.start)
}
