//! Conditions, compiled to be tested on UTF-8 without decoding it.
//!
//! A condition is a run of character sets, from the edge of the word inwards. Each set is a header and its members.
//! A member is the bytes of a character, packed in a number.

use tamiz_rules::{Affix, CharSet, Condition, Side};

const NEGATED: u32 = 1 << 31;

/// Nothing, if having the affix's strip already meets the condition.
pub(super) fn compile(affix: &Affix) -> Vec<u32> {
    let (mut sets, mut strip): (Vec<_>, Vec<_>) = (affix.condition.0.iter().collect(), affix.strip.chars().collect());
    if affix.side == Side::Suffix {
        sets.reverse();
        strip.reverse();
    }
    let mut code = Vec::new();
    if sets.len() <= strip.len() && sets.iter().zip(strip).all(|(set, c)| set.contains(c)) {
        return code;
    }
    for set in sets {
        let (negated, members) = match set {
            CharSet::Any => (NEGATED, &[][..]),
            CharSet::OneOf(members) => (0, &members[..]),
            CharSet::NoneOf(members) => (NEGATED, &members[..]),
        };
        code.push(negated | members.len() as u32);
        code.extend(members.iter().map(|c| packed(c.encode_utf8(&mut [0; 4]).as_bytes())));
    }
    code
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
