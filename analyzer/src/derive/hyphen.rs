//! Compounds with hyphens, which inflect as their last member does.

use compact_str::CompactString;
use tamiz_morph::Case;

use super::split::base_cost;
use super::{Classes, DERIVATION_COST};
use crate::guess::{LETTER_COST, looks_like_ending};
use crate::{Morph, MorphRole, Origin, Reading, Worker};

const MOST_MEMBERS: usize = 8;

impl Worker {
    pub(super) fn hyphenated(&mut self, word: &str, out: &mut Vec<Reading>) {
        let Some((start, head)) = word.rsplit_once('-') else { return };
        let members: Vec<_> = start.split('-').collect();
        if members.len() >= MOST_MEMBERS || members.contains(&"") || head.is_empty() || looks_like_ending(head) {
            return;
        }
        let (morphs, costs): (Vec<_>, Vec<_>) = members.iter().map(|member| self.member(member)).unzip();
        let cost = DERIVATION_COST + costs.iter().sum::<f32>();
        let lower = self.analyzer.dictionary.casing().lower(start);
        let is_common = self.analyzer.dictionary.check(&lower) || morphs[0].role != MorphRole::Base;
        for mut reading in self.known_or_derived(head) {
            let first = &mut reading.words[0];
            if !first.tag.upos().is_empty() && !Classes::OPEN.has(first.tag.upos()) {
                continue;
            }
            let head_morph = Morph { text: first.form.clone(), role: MorphRole::Base, gloss: CompactString::default() };
            let head_morphs = if reading.morphs.is_empty() { vec![head_morph] } else { reading.morphs };
            let lemma_start = if is_common && Case::of(&first.lemma) == Case::Lower { &lower } else { start };
            first.lemma = [lemma_start, "-", &first.lemma].into_iter().collect();
            first.form = [start, "-", &first.form].into_iter().collect();
            reading.spelling = [start, "-", &reading.spelling].into_iter().collect();
            reading.morphs = morphs.iter().cloned().chain(head_morphs).collect();
            out.push(Reading { origin: Origin::Derived, cost: cost + reading.cost, ..reading });
        }
    }

    /// A member before the last: a prefix, a root, a word, or else letters to be paid for one by one.
    fn member(&mut self, text: &str) -> (Morph, f32) {
        let morph = |role, gloss: &str| Morph { text: text.into(), role, gloss: gloss.into() };
        if let Some((role, gloss)) = super::opening_of(&self.analyzer, text) {
            return (morph(role, gloss), 0.0);
        }
        let unknown = LETTER_COST * text.chars().count() as f32;
        let cost = self.known_or_derived(text).first().map_or(unknown, |best| unknown.min(base_cost(best.cost)));
        (morph(MorphRole::Base, ""), cost)
    }

    fn known_or_derived(&mut self, word: &str) -> Vec<Reading> {
        let mut readings = Vec::new();
        self.known(word, &mut readings);
        if readings.is_empty() {
            self.derived(word, &mut readings);
        }
        readings
    }
}
