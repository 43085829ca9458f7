//! The network's input: what surrounds some tokens, without the tokens themselves.

use std::ops::Range;

use super::term::{FACTS, NO_ROW, Punctuation, Row, Rows, Term};

/// How many neighbours count on each side.
const NEAR: usize = 3;
/// How far the edges of the clause and its verbs are looked for.
const FAR: usize = 24;
pub const INPUTS: usize = 2 * NEAR + 6;

/// The neighbours, a bag of the words beyond them on each side, the first word of the clause, the finite verbs before and after, and some facts about the clause.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Window(pub [Rows; INPUTS]);

impl Window {
    /// `is_cased` says that the writer uses both capitals and small letters.
    pub fn new(terms: &[Term], hole: Range<usize>, is_cased: bool) -> Self {
        let before = || terms[..hole.start].iter().rev().take(FAR);
        let after = || terms[hole.end..].iter().take(FAR);
        let in_clause = |term: &&Term| !term.punctuation.ends_clause();
        let is_verb = |(_, term): &(usize, &Term)| term.unigram.class.is_finite_verb();
        let first = before().take_while(in_clause).last();
        let verb_before = before().take_while(in_clause).enumerate().find(is_verb);
        let verb_after = after().take_while(|term| term.is_word()).enumerate().find(is_verb);
        let mut since_verb = before().take_while(in_clause).take(verb_before.map_or(FAR, |(distance, _)| distance));

        let case = match terms[hole.start].is_capitalized {
            true => 2,
            false => usize::from(is_cased && first.is_some()),
        };
        let closing = after().find(|term| !in_clause(term)).map_or(Punctuation::Boundary, |term| term.punctuation);
        let length = (terms.len() / 6).min(3);
        let is_subordinate = since_verb.any(|term| term.unigram.class.may_subordinate());
        let distance = |verb: Option<(usize, _)>| verb.map_or(0, |(distance, _)| 1 + (distance + 1).ilog2().min(3));
        let follows_name = before().any(|term| term.is_capitalized);
        let facts = [
            2 * case + usize::from(follows_name),
            8 + closing as usize,
            16 + 2 * length + usize::from(is_cased),
            24 + 2 * distance(verb_before) as usize + usize::from(is_subordinate),
            40 + distance(verb_after) as usize,
        ];

        let mut inputs = [Term::boundary().rows(); INPUTS];
        inputs[..NEAR].iter_mut().zip(before()).for_each(|(input, term)| *input = term.rows());
        inputs[NEAR..2 * NEAR].iter_mut().zip(after()).for_each(|(input, term)| *input = term.rows());
        let distant = [first, verb_before.map(|verb| verb.1), verb_after.map(|verb| verb.1)];
        for (input, term) in inputs[2 * NEAR..].iter_mut().zip(distant) {
            *input = term.map_or([NO_ROW; _], |term| term.rows());
        }
        (inputs[INPUTS - 3], inputs[INPUTS - 2]) = (bag(before().skip(NEAR)), bag(after().skip(NEAR)));
        inputs[INPUTS - 1] = facts.map(|fact| FACTS + fact as Row);
        Self(inputs)
    }
}

/// The first of some terms, in no order: a frequent one by its form, and any other by its class.
fn bag<'a>(mut terms: impl Iterator<Item = &'a Term>) -> Rows {
    std::array::from_fn(|_| terms.next().map_or(NO_ROW, |term| term.main_row()))
}
