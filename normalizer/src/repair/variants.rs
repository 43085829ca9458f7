//! The few spellings that light edits make of a word. The dictionary checks them one by one, which reaches the rare
//! inflections and clitic forms that the word list lacks.

use compact_str::CompactString;
use smallvec::SmallVec;

use crate::model::Model;
use crate::model::alphabet::{Codes, STRANGE};
use crate::sketch::{to_nats, to_steps};

const DEAREST_EDIT: f32 = 3.6;
const MOST_EDITS: usize = 3;
/// The cost of a surplus letter in a word that is being stretched.
const STRETCH: f32 = 0.25;
/// How much the oddness of a spelling counts, against the cost of its edits.
const ODDNESS: f32 = 0.7;
/// A variant whose total is this much worse than the typed word's is not worth checking.
const WORSE: f32 = 2.5;

struct Variant {
    codes: Codes,
    text: CompactString,
    edits: f32,
    /// Its edits and the oddness of its spelling.
    total: f32,
}

/// Up to `limit` bare variants of a bare word with the costs of their edits, the most word-like first.
pub fn of(word: &str, stretched: bool, limit: usize, model: &Model) -> Vec<(CompactString, f32)> {
    let codes = model.customs.alphabet.codes(word);
    if codes.contains(&STRANGE) {
        return Vec::new();
    }
    let mut found = vec![variant(codes, 0.0, model)];
    let dearest = found[0].total + WORSE;
    // Each round edits only the best so far, because a word with several faults gets better with each one mended.
    for _ in 0..MOST_EDITS + 2 * usize::from(stretched) {
        let best = found[0].text.clone();
        for (codes, cost) in edited(&found[0].codes, stretched, model) {
            if found.iter().all(|other| other.codes != codes) {
                found.push(variant(codes, found[0].edits + cost, model));
            }
        }
        found.sort_by(|a, b| a.total.total_cmp(&b.total));
        if found[0].text == best {
            break;
        }
    }
    found
        .into_iter()
        .filter(|it| it.edits > 0.0 && it.total < dearest)
        .take(limit)
        .map(|it| (it.text, it.edits))
        .collect()
}

fn variant(codes: Codes, edits: f32, model: &Model) -> Variant {
    let text = model.customs.alphabet.decode(&codes);
    let oddness = model.profiles.own.as_ref().map_or(0.0, |own| own.spelling_cost(&text));
    Variant { codes, text, edits, total: edits + ODDNESS * oddness }
}

fn edited(codes: &[u8], stretched: bool, model: &Model) -> SmallVec<[(Codes, f32); 16]> {
    let mut all = SmallVec::new();
    for at in 0..codes.len() {
        let (before, rest) = codes.split_at(at);
        let replaced =
            |length: usize, meant: &[u8]| [before, meant, &rest[length..]].into_iter().flatten().copied().collect();
        if stretched && at > 1 && before.last() == rest.first() {
            all.push((replaced(1, &[]), STRETCH));
        }
        let dearest = to_steps(DEAREST_EDIT);
        let rules = model.rules.long(rest).chain(model.rules.short().within(rest[0], dearest));
        let light = rules.filter(|rule| rule.cost <= dearest && (at > 0 || rule.typed().len() > 1));
        all.extend(light.map(|rule| (replaced(rule.typed().len(), rule.meant()), to_nats(rule.cost))));
    }
    all
}
