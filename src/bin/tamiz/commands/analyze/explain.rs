//! `--explain`: the rules that made a word, or why none did.

use tamiz::{Reading, Status};
use tamiz_morph::{Affix, Analysis, Dictionary, Form, Mode, Side, Verdict};

use super::rows::{self, Tags};

/// How many near misses are shown. Those after them differ little.
const MAX_MISSES: usize = 8;
const MIN_PART: usize = 3;

pub fn write(out: &mut String, dictionary: &Dictionary, word: &str, mode: Mode, readings: &[Reading]) {
    let verdict = dictionary.verdict(word);
    let summary = match verdict {
        Verdict::NoWord => "accepted: a number, or no word",
        Verdict::Broken => "accepted: each of its parts is right",
        Verdict::Forbidden => "refused: it is listed as wrong",
        Verdict::Unknown => "refused",
        _ => "accepted",
    };
    let mut lines = vec![format!("{word}: {summary}")];
    if verdict.is_correct() {
        lines.extend(dictionary.analyses(word, mode).iter().flat_map(|analysis| steps(dictionary, analysis)));
    } else {
        lines.extend(reasons(dictionary, word));
        lines.extend(readings.iter().filter(|reading| reading.status() != Status::Known).take(3).map(fallback));
        lines.dedup();
    }
    lines.iter().for_each(|line| rows::row(out, [line.as_str()]));
    out.push('\n');
}

/// Each member's stem, and then each affix with the word that it makes.
fn steps(dictionary: &Dictionary, analysis: &Analysis) -> Vec<String> {
    let mut lines = Vec::new();
    for (member, form) in analysis.forms().enumerate() {
        let mut base = form.stem.text().to_owned();
        lines.push(format!("  {} {base}  {}", if member == 0 { "stem" } else { "+ stem" }, form.stem.fields()));
        for affix in form.affixes.attached() {
            base = affix.attach(&base).unwrap_or_default().into();
            lines.push(format!("    {} → {base}  {}", rule(dictionary, affix), affix.fields()));
        }
    }
    lines.iter().map(|line| line.trim_end().to_owned()).collect()
}

fn rule(dictionary: &Dictionary, affix: Affix) -> String {
    let side = if affix.side() == Side::Prefix { "prefix" } else { "suffix" };
    let strip = if affix.strip().is_empty() { String::new() } else { format!(" in place of {}", affix.strip()) };
    // A grammar names its morphemes. A dictionary has only the flags of their classes.
    let class = tamiz_morph::field(affix.fields(), "id:")
        .map_or_else(|| dictionary.options().flag_style.spell(affix.flag()), String::from);
    format!("{side} {affix}{strip} ({class})")
}

fn reasons(dictionary: &Dictionary, word: &str) -> Vec<String> {
    let mut lines = Vec::new();
    let mut add = |line: String| lines.extend((lines.len() < MAX_MISSES && !lines.contains(&line)).then_some(line));
    dictionary.analyze_accent_blind(word, |analysis| add(format!("  not {}: the accents differ", analysis.spelling())));
    for miss in dictionary.near_misses(word) {
        add(format!("  not {}: {}", sum(dictionary, &miss.form), miss.refusal));
    }
    let compounding = &dictionary.options().compounding;
    if compounding.anywhere.or(compounding.begin).is_some() {
        let is_part = |part: &str| {
            part.chars().count() >= MIN_PART
                && (dictionary.check(part) || dictionary.check(&dictionary.casing().title(part)))
        };
        for (left, right) in
            word.char_indices().map(|(at, _)| word.split_at(at)).filter(|(a, b)| is_part(a) && is_part(b))
        {
            add(format!("  not {left} + {right}: both are words, but the rules for compounds do not join them so"));
        }
    }
    if lines.is_empty() {
        lines.push("  no listed stem is left when any affixes are taken off".to_owned());
    }
    lines
}

fn sum(dictionary: &Dictionary, form: &Form) -> String {
    form.affixes
        .attached()
        .fold(form.stem.text().to_owned(), |sum, affix| format!("{sum} + {}", rule(dictionary, affix)))
}

/// A reading that comes from beyond the dictionary's rules.
fn fallback(reading: &Reading) -> String {
    let [lemma, upos, ..] = Tags::columns(&reading.words().iter().map(Tags::from).collect::<Vec<_>>());
    let morphs: Vec<_> = reading.words().iter().flat_map(|word| word.morphs()).map(|morph| morph.text()).collect();
    let origin = if morphs.is_empty() { String::new() } else { format!(", from {}", morphs.join(" + ")) };
    format!("  {} as {} ({lemma}, {upos}){origin}", reading.status().as_str(), reading.norm())
}
