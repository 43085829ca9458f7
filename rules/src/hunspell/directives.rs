//! The lines of an affix file that set options and fill tables.

use super::notation::{Notation, Words, number};
use crate::limits::MAX_RULE_STEPS;
use crate::{CompoundPattern, CompoundRule, Flag, FlagStyle, Options, Repeat, Replacement, SyllableLimit};

/// Directives that were read ahead of the rest, or that only describe the dictionary.
const PASSED_OVER: [&str; 7] = ["SET", "FLAG", "NAME", "HOME", "VERSION", "GENERATE", "HU_KOTOHANGZO"];
const TABLES: [&str; 8] = ["REP", "MAP", "PHONE", "ICONV", "OCONV", "BREAK", "COMPOUNDRULE", "CHECKCOMPOUNDPATTERN"];

pub(super) enum Outcome {
    Read,
    Unknown,
    Incomplete,
}

pub(super) fn read(name: &str, words: Words, notation: &Notation, options: &mut Options) -> Result<Outcome, String> {
    let value = words.clone().next();
    let done = if let Some(switch) = switch(name, options) {
        *switch = true;
        Some(())
    } else if let Some(slot) = flag(name, options) {
        value.and_then(|value| notation.flag(value)).map(|flag| *slot = Some(flag))
    } else if let Some(slot) = count(name, options) {
        value.and_then(number).map(|count| *slot = Some(count))
    } else if let Some(slot) = text(name, options) {
        value.map(|value| *slot = notation.text(value))
    } else if name == "COMPOUNDSYLLABLE" {
        let vowels = notation.text(words.clone().nth(1).unwrap_or(b"AEIOUaeiou"));
        value.and_then(number).map(|max| options.compounding.syllables = Some(SyllableLimit { max, vowels }))
    } else if TABLES.contains(&name) {
        row(name, words, notation, options)
    } else if PASSED_OVER.contains(&name) {
        Some(())
    } else {
        return Ok(Outcome::Unknown);
    };
    if options.compounding.rules.last().is_some_and(|rule| rule.0.len() > MAX_RULE_STEPS) {
        return Err(format!("a compound rule may have at most {MAX_RULE_STEPS} flags"));
    }
    Ok(done.map_or(Outcome::Incomplete, |()| Outcome::Read))
}

fn switch<'a>(name: &str, options: &'a mut Options) -> Option<&'a mut bool> {
    Some(match name {
        "COMPLEXPREFIXES" => &mut options.complex_prefixes,
        "FULLSTRIP" => &mut options.full_strip,
        "CHECKSHARPS" => &mut options.check_sharps,
        "FORBIDWARN" => &mut options.forbid_warn,
        "COMPOUNDMORESUFFIXES" => &mut options.compounding.more_suffixes,
        "CHECKCOMPOUNDDUP" => &mut options.compounding.check_duplicate,
        "CHECKCOMPOUNDREP" => &mut options.compounding.check_replacements,
        "CHECKCOMPOUNDCASE" => &mut options.compounding.check_case,
        "CHECKCOMPOUNDTRIPLE" => &mut options.compounding.check_triple,
        "SIMPLIFIEDTRIPLE" => &mut options.compounding.simplified_triple,
        "SYLLABLENUM" => &mut options.compounding.count_suffix_syllables,
        "ONLYMAXDIFF" => &mut options.suggesting.only_max_difference,
        "NOSPLITSUGS" => &mut options.suggesting.no_split,
        "SUGSWITHDOTS" => &mut options.suggesting.with_dots,
        _ => return None,
    })
}

fn flag<'a>(name: &str, options: &'a mut Options) -> Option<&'a mut Option<Flag>> {
    Some(match name {
        "NEEDAFFIX" | "PSEUDOROOT" | "ONLYROOT" => &mut options.need_affix,
        "CIRCUMFIX" => &mut options.circumfix,
        "FORBIDDENWORD" => &mut options.forbidden_word,
        "NOSUGGEST" => &mut options.no_suggest,
        "KEEPCASE" => &mut options.keep_case,
        "SUBSTANDARD" => &mut options.substandard,
        "LEMMA_PRESENT" => &mut options.lemma_present,
        "WARN" => &mut options.warn,
        "NONGRAMSUGGEST" => &mut options.suggesting.only_near,
        "COMPOUNDFLAG" => &mut options.compounding.anywhere,
        "COMPOUNDBEGIN" | "COMPOUNDFIRST" => &mut options.compounding.begin,
        "COMPOUNDMIDDLE" => &mut options.compounding.middle,
        "COMPOUNDEND" | "COMPOUNDLAST" => &mut options.compounding.end,
        "ONLYINCOMPOUND" => &mut options.compounding.only,
        "COMPOUNDPERMITFLAG" => &mut options.compounding.permit,
        "COMPOUNDFORBIDFLAG" => &mut options.compounding.forbid,
        "COMPOUNDROOT" => &mut options.compounding.root,
        "FORCEUCASE" => &mut options.compounding.force_upper_case,
        _ => return None,
    })
}

fn count<'a>(name: &str, options: &'a mut Options) -> Option<&'a mut Option<usize>> {
    Some(match name {
        "COMPOUNDMIN" => &mut options.compounding.min_length,
        "COMPOUNDWORDMAX" => &mut options.compounding.max_members,
        "MAXCPDSUGS" => &mut options.suggesting.max_compounds,
        "MAXNGRAMSUGS" => &mut options.suggesting.max_similar,
        "MAXDIFF" => &mut options.suggesting.max_difference,
        _ => return None,
    })
}

fn text<'a>(name: &str, options: &'a mut Options) -> Option<&'a mut String> {
    Some(match name {
        "LANG" => &mut options.language,
        "IGNORE" => &mut options.ignore,
        "WORDCHARS" => &mut options.word_chars,
        "TRY" => &mut options.suggesting.letters,
        "KEY" => &mut options.suggesting.keyboard,
        _ => return None,
    })
}

/// A line of a table. The count that heads a table is not needed, and is often wrong.
fn row(name: &str, mut words: Words, notation: &Notation, options: &mut Options) -> Option<()> {
    let is_first = match name {
        "BREAK" => options.breaks.is_none(),
        // A rule can look like a count, but a rule of one flag would make no compound.
        "COMPOUNDRULE" => options.compounding.rules.is_empty() && words.clone().next()?.len() < 3,
        _ => true,
    };
    if name == "BREAK" {
        options.breaks.get_or_insert_default();
    }
    if is_first && words.is_count() {
        return Some(());
    }
    let first = words.next()?;
    let text = notation.text(first);
    let mut second = || words.next().map(|word| notation.text(word));
    match name {
        "REP" => options.suggesting.replacements.push(spaced(anchored(&text, '^', '$'), &second()?)),
        "ICONV" => options.input_conversions.push(spaced(anchored(&text, '_', '_'), &second()?)),
        "OCONV" => options.output_conversions.push(spaced(anchored(&text, '_', '_'), &second()?)),
        "BREAK" => options.breaks.get_or_insert_default().push(anchored(&text, '^', '$')),
        "MAP" => options.suggesting.related.push(related(&text)),
        "PHONE" => options.suggesting.phonetic.push((text, second()?.replace('_', ""))),
        "COMPOUNDRULE" => options.compounding.rules.push(compound_rule(first, notation)),
        _ => options.compounding.patterns.push(compound_pattern(first, words, notation)?),
    }
    Some(())
}

/// A mark that stands alone is itself, not an anchor.
fn anchored(pattern: &str, start: char, end: char) -> Replacement {
    let after_start = pattern.strip_prefix(start).filter(|rest| !rest.is_empty());
    let pattern = after_start.unwrap_or(pattern);
    let before_end = pattern.strip_suffix(end).filter(|rest| !rest.is_empty());
    let from = before_end.unwrap_or(pattern).to_owned();
    Replacement { from, to: String::new(), at_start: after_start.is_some(), at_end: before_end.is_some() }
}

fn spaced(pattern: Replacement, to: &str) -> Replacement {
    Replacement { from: pattern.from.replace('_', " "), to: to.replace('_', " "), ..pattern }
}

/// `ß(ss)` is `ß` and `ss`.
fn related(group: &str) -> Vec<String> {
    let mut chars = group.chars();
    let mut spellings = Vec::new();
    while let Some(c) = chars.next() {
        let is_sequence = c == '(' && chars.as_str().contains(')');
        spellings.push(if is_sequence { chars.by_ref().take_while(|&c| c != ')').collect() } else { c.to_string() });
    }
    spellings.retain(|spelling: &String| !spelling.is_empty());
    spellings
}

fn compound_rule(mut rest: &[u8], notation: &Notation) -> CompoundRule {
    let is_bracketed = rest.contains(&b'(');
    let mut steps: Vec<(Flag, Repeat)> = Vec::new();
    while let Some((&first, tail)) = rest.split_first() {
        if let (b'*' | b'?', Some(step)) = (first, steps.last_mut()) {
            step.1 = if first == b'*' { Repeat::Many } else { Repeat::Optional };
            rest = tail;
            continue;
        }
        let length_until = |stop: &dyn Fn(&u8) -> bool| 1 + tail.iter().position(stop).unwrap_or(tail.len());
        let (flags, length) = match notation.flag_style {
            _ if first == b'(' => {
                let close = length_until(&|&byte| byte == b')');
                (&rest[1..close], close + 1)
            }
            FlagStyle::Long if !is_bracketed => (&rest[..rest.len().min(2)], 2),
            _ => {
                let length = length_until(&|byte| b"(*?".contains(byte));
                (&rest[..length], length)
            }
        };
        steps.extend(notation.flags(flags).into_iter().map(|flag| (flag, Repeat::Once)));
        rest = rest.get(length..).unwrap_or_default();
    }
    CompoundRule(steps)
}

fn compound_pattern(left: &[u8], mut words: Words, notation: &Notation) -> Option<CompoundPattern> {
    let side = |bytes: &[u8]| {
        let mut parts = bytes.splitn(2, |&byte| byte == b'/');
        (notation.text(parts.next().unwrap_or_default()), parts.next().and_then(|flag| notation.flag(flag)))
    };
    let (mut left, left_flag) = side(left);
    let (right, right_flag) = side(words.next()?);
    let left_is_stem = left == "0";
    if left_is_stem {
        left.clear();
    }
    let replacement = words.next().filter(|word| !word.starts_with(b"#")).map(|word| notation.text(word));
    Some(CompoundPattern { left, left_is_stem, left_flag, right, right_flag, replacement })
}
