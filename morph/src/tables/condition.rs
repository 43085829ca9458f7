//! Conditions, compiled to be tested on UTF-8 without decoding it.
//!
//! A condition is a run of character sets, from the edge of the word inwards. Each set is a header and its members.
//! A member is the bytes of a character, packed in a number.

use tamiz_rules::{Affix, CharSet, Condition, Side};

use super::Span;

const NEGATED: u32 = 1 << 31;

/// Appends the condition to `code`, or nothing if having the affix's strip already meets it.
pub(super) fn compile(affix: &Affix, code: &mut Vec<u32>) -> Span {
    let (sets, strip) = (affix.condition.0.iter(), affix.strip.chars());
    match affix.side {
        Side::Prefix => compile_inwards(sets, strip, code),
        Side::Suffix => compile_inwards(sets.rev(), strip.rev(), code),
    }
}

fn compile_inwards<'a>(
    sets: impl Iterator<Item = &'a CharSet> + Clone,
    mut strip: impl Iterator<Item = char>,
    code: &mut Vec<u32>,
) -> Span {
    if sets.clone().all(|set| strip.next().is_some_and(|c| set.contains(c))) {
        return Span::default();
    }
    let words = sets.flat_map(|set| {
        let (negated, members) = match set {
            CharSet::Any => (NEGATED, &[][..]),
            CharSet::OneOf(members) => (0, &members[..]),
            CharSet::NoneOf(members) => (NEGATED, &members[..]),
        };
        let header = negated | members.len() as u32;
        std::iter::once(header).chain(members.iter().map(|c| packed(c.encode_utf8(&mut [0; 4]).as_bytes())))
    });
    Span::store(code, words)
}

pub(super) fn decompile(code: &[u32], side: Side) -> Condition {
    let unpacked = |member: &u32| super::text(&member.to_be_bytes()).chars().next_back();
    let set = |(negated, members): (bool, &[u32])| match (negated, members.iter().filter_map(unpacked).collect()) {
        (true, _) if members.is_empty() => CharSet::Any,
        (true, members) => CharSet::NoneOf(members),
        (false, members) => CharSet::OneOf(members),
    };
    let mut sets: Vec<_> = sets(code).map(set).collect();
    if side == Side::Suffix {
        sets.reverse();
    }
    Condition(sets)
}

#[inline]
pub(super) fn holds(code: &[u32], side: Side, mut base: &[u8]) -> bool {
    sets(code).all(|(negated, members)| take(&mut base, side).is_some_and(|c| members.contains(&packed(c)) != negated))
}

#[inline]
fn sets(mut code: &[u32]) -> impl Iterator<Item = (bool, &[u32])> {
    std::iter::from_fn(move || {
        let (&header, rest) = code.split_first()?;
        let members;
        (members, code) = rest.split_at_checked((header & !NEGATED) as usize)?;
        Some((header & NEGATED != 0, members))
    })
}

/// Takes the character at one end.
#[inline]
fn take<'a>(text: &mut &'a [u8], side: Side) -> Option<&'a [u8]> {
    match side {
        Side::Prefix => text.split_off(..(text.first()?.leading_ones() as usize).max(1)),
        Side::Suffix => text.split_off(text.iter().rposition(|byte| byte.leading_ones() != 1)?..),
    }
}

#[inline]
fn packed(character: &[u8]) -> u32 {
    character.iter().fold(0, |code, &byte| code << 8 | u32::from(byte))
}
