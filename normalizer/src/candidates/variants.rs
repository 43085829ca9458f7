//! The few spellings that light edits make of a word. The dictionary checks them one by one, which reaches the rare
//! inflections and clitic forms that the word list lacks.

use compact_str::CompactString;
use smallvec::{SmallVec, smallvec};
use tamiz_pack::same_bytes;

use crate::detect::{HISTORY, WORD_EDGE};
use crate::model::Model;
use crate::model::alphabet::{Codes, STRANGE};
use crate::model::edits::Rule;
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
    edits: f32,
    /// Its edits and the oddness of its spelling.
    total: f32,
}

/// Up to `limit` bare variants of a bare word with the costs of their edits, the most word-like first.
pub fn of(word: &str, stretched: bool, limit: usize, model: &Model) -> Vec<(CompactString, f32)> {
    let mut base = Base::new(model.customs.alphabet.codes(word), 0.0, model);
    if base.codes.contains(&STRANGE) {
        return Vec::new();
    }
    let mut found = vec![Variant { codes: base.codes.clone(), edits: 0.0, total: ODDNESS * base.oddness() }];
    let dearest = found[0].total + WORSE;
    // Each round edits only the best so far, because a word with several faults gets better with each one mended.
    for _ in 0..MOST_EDITS + 2 * usize::from(stretched) {
        base.each_edit(stretched, |at, rule| {
            let is_new = |new: &Variant| found.iter().all(|other| !same_bytes(&other.codes, &new.codes));
            found.extend(base.edited(at, rule, dearest).filter(is_new));
        });
        found.sort_by(|a, b| a.total.total_cmp(&b.total));
        if found[0].codes == base.codes {
            break;
        }
        base = Base::new(found[0].codes.clone(), found[0].edits, model);
    }
    let edited = found.into_iter().filter(|it| it.edits > 0.0);
    edited.take(limit).map(|it| (model.customs.alphabet.decode(&it.codes), it.edits)).collect()
}

/// A spelling to edit. An edit changes the cost of only a few letters, so those of the rest are kept.
struct Base<'m> {
    model: &'m Model,
    codes: Codes,
    edits: f32,
    /// The oddness of all that is before each code, and then of the whole.
    oddness_before: SmallVec<[f32; 32]>,
}

impl<'m> Base<'m> {
    fn new(codes: Codes, edits: f32, model: &'m Model) -> Self {
        let mut oddness_before = smallvec![0.0];
        (0..codes.len()).for_each(|at| oddness_before.push(oddness_before[at] + letter_cost(&codes, at, model)));
        Self { model, codes, edits, oddness_before }
    }

    fn oddness(&self) -> f32 {
        self.oddness_before[self.codes.len()]
    }

    /// Passes each light rule with a place where it fits.
    fn each_edit(&self, stretched: bool, mut visit: impl FnMut(usize, &Rule)) {
        let (rules, dearest) = (&self.model.rules, to_steps(DEAREST_EDIT));
        for (at, &code) in self.codes.iter().enumerate() {
            if stretched && at > 1 && self.codes[at - 1] == code {
                visit(at, &Rule::new(&[], &[code], to_steps(STRETCH)));
            }
            let fitting = rules.long(&self.codes[at..]).chain(rules.short().within(code, dearest));
            fitting
                .filter(|rule| rule.cost <= dearest && (at > 0 || rule.typed().len() > 1))
                .for_each(|rule| visit(at, rule));
        }
    }

    /// The variant that a rule makes, if its total is less than `dearest`.
    fn edited(&self, at: usize, rule: &Rule, dearest: f32) -> Option<Variant> {
        let (end, edits) = (at + rule.typed().len(), self.edits + to_nats(rule.cost));
        let changed = self.oddness_before[self.codes.len().min(end + HISTORY)] - self.oddness_before[at];
        let total = |oddness: f32| Some(edits + ODDNESS * oddness).filter(|&total| total < dearest);
        let mut oddness = self.oddness() - changed;
        total(oddness)?;
        let mut codes = Codes::from_slice(&self.codes[..at]);
        codes.extend_from_slice(rule.meant());
        codes.extend_from_slice(self.codes.get(end..)?);
        for at in at..codes.len().min(at + rule.meant().len() + HISTORY) {
            oddness += letter_cost(&codes, at, self.model);
            total(oddness)?;
        }
        Some(Variant { codes, edits, total: total(oddness)? })
    }
}

/// The cost of one code after those before it. The edge that starts a word has none.
fn letter_cost(codes: &[u8], at: usize, model: &Model) -> f32 {
    let Some(own) = model.profiles.own.as_ref().filter(|_| at > 0) else { return 0.0 };
    let letter = |place: usize| model.customs.alphabet.letter(codes[(at + place).saturating_sub(HISTORY)]);
    own.last_letter_cost(&std::array::from_fn(|place| letter(place).unwrap_or(WORD_EDGE)))
}
