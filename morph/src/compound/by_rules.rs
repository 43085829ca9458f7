//! Compounds whose members' flags follow a `COMPOUNDRULE`.
//!
//! Each rule is a small automaton whose states fit in one number, and all the rules run side by side.

use std::ops::ControlFlow::{self, Continue};

use smallvec::SmallVec;
use tamiz_rules::{CompoundRule, Compounding, MAX_COMPOUND_MEMBERS, Repeat};

use super::{MAX_LOOKUPS, Setting, Visit, cuts};
use crate::finder::Finder;
use crate::form::Place;
use crate::peel::Shape;
use crate::tables::flags::Traits;
use crate::tables::hash::Key;
use crate::{Analysis, Form, Member, Stem};

/// For each rule, a bit for each step that could come next.
type States = SmallVec<[u64; 4]>;

pub(super) fn search<'d>(
    compounding: &Compounding,
    finder: &Finder<'d>,
    word: &str,
    setting: Setting,
    visit: &mut Visit<'_, 'd>,
) -> ControlFlow<()> {
    let mut search =
        Search { compounding, finder, setting, leading: Vec::new(), failed: Vec::new(), lookups: 0, found: 0, visit };
    search.members(word, None)
}

struct Search<'a, 'd> {
    compounding: &'a Compounding,
    finder: &'a Finder<'d>,
    setting: Setting,
    leading: Vec<Member<'d>>,
    /// The lengths of what was left, with the states, from which nothing was found.
    failed: Vec<(usize, States)>,
    lookups: usize,
    found: usize,
    visit: &'a mut Visit<'a, 'd>,
}

impl<'d> Search<'_, 'd> {
    /// Takes a member off `word`, in each way, and goes on with the rest. There are no states before the first member.
    fn members(&mut self, word: &str, states: Option<&States>) -> ControlFlow<()> {
        let mut first = Key::new(b"");
        for at in cuts(word, self.compounding.min_length) {
            self.lookups += 1;
            if self.lookups > MAX_LOOKUPS {
                break;
            }
            first = first.extended(&word.as_bytes()[..at]);
            let mut after = None;
            // Of several homonyms, Hunspell goes on with the first that fits, and so with no other.
            let stem = self.finder.first_stem(first, |stem| {
                after = self.after(states, stem).filter(|_| !stem.traits().has(Traits::NEED_AFFIX));
                after.is_some()
            });
            if let Some((stem, after)) = stem.zip(after) {
                self.leading.push(Member { form: Form::bare(stem), text: word[..at].into() });
                self.rest(&word[at..], after)?;
                self.leading.pop();
            }
        }
        Continue(())
    }

    fn rest(&mut self, word: &str, states: States) -> ControlFlow<()> {
        if self.failed.iter().any(|(length, failed)| *length == word.len() && *failed == states) {
            return Continue(());
        }
        let before = self.found;
        if let Some(head) = self.last(word, &states) {
            self.found += 1;
            (self.visit)(&Analysis { leading: self.leading.clone(), head })?;
        }
        if self.leading.len() + 2 <= MAX_COMPOUND_MEMBERS {
            self.members(word, Some(&states))?;
        }
        if self.found == before {
            self.failed.push((word.len(), states));
        }
        Continue(())
    }

    /// Only the last member may have affixes. As in Hunspell, its first reading with them decides.
    fn last(&self, word: &str, states: &States) -> Option<Form<'d>> {
        let word = Key::new(word.as_bytes());
        let ends_rule = |stem: Stem| {
            let is_final = |(rule, states): (&CompoundRule, u64)| rule.0.len() < 64 && states >> rule.0.len() & 1 != 0;
            let after = self.after(Some(states), stem).unwrap_or_default();
            self.compounding.rules.iter().zip(after).any(is_final)
                && (self.setting.is_capitalized || !stem.traits().has(Traits::FORCE_UPPER_CASE))
        };
        let listed = self.finder.first_stem(word, |stem| !stem.traits().has(Traits::NEED_AFFIX) && ends_rule(stem));
        let affixed =
            || self.finder.first_affixed(word, Shape::ALL, Place::Last, |_| true).filter(|form| ends_rule(form.stem));
        listed.map(Form::bare).or_else(affixed)
    }

    /// The states after one more member, if any rule takes it.
    fn after(&self, states: Option<&States>, stem: Stem) -> Option<States> {
        let traits = stem.traits();
        if !traits.has(Traits::IN_RULE) || traits.has(self.setting.barred()) {
            return None;
        }
        let step = |(number, rule): (usize, &CompoundRule)| {
            let before = states.map_or_else(|| with_skips(rule, 1), |states| states[number]);
            let taken = steps(rule).filter(|&(bit, (flag, _))| before & bit != 0 && stem.has_flag(flag));
            with_skips(
                rule,
                taken.fold(0, |after, (bit, (_, repeat))| after | if repeat == Repeat::Many { bit } else { bit << 1 }),
            )
        };
        let after: States = self.compounding.rules.iter().enumerate().map(step).collect();
        after.iter().any(|&states| states != 0).then_some(after)
    }
}

fn steps(rule: &CompoundRule) -> impl Iterator<Item = (u64, (tamiz_rules::Flag, Repeat))> {
    (0..63).map(|at| 1 << at).zip(rule.0.iter().copied())
}

/// Adds the steps that are reached by leaving optional ones out.
fn with_skips(rule: &CompoundRule, states: u64) -> u64 {
    steps(rule)
        .filter(|(_, (_, repeat))| *repeat != Repeat::Once)
        .fold(states, |states, (bit, _)| states | (states & bit) << 1)
}
