//! Writes a lexicon. Stems come one by one, so that a large dictionary is never held in any other form.

use tamiz_pack::PackWriter;
use tamiz_rules::{Flag, Options, Stem};

use super::Interner;
use super::flags::{FlagSets, SHADOW, STRUCK_OUT};
use super::hash::{Key, mixed};
use super::index::StemIndex;
use super::lexicon::Entry;
use crate::{Case, Casing};

const NONE: u32 = u32::MAX;

#[derive(Default)]
pub(crate) struct StemWriter {
    /// In the order of the source.
    entries: Vec<Entry>,
    text: Vec<u8>,
    flags: Interner<[Flag]>,
    fields: Interner<str>,
    /// Copies of the stems with capitals past their first letter, which are few.
    with_capitals: Vec<Stem>,
}

impl StemWriter {
    pub fn of(stems: &[Stem]) -> Self {
        let mut writer = Self::default();
        stems.iter().for_each(|stem| writer.add(stem));
        writer
    }

    pub fn add(&mut self, stem: &Stem) {
        // A word in capitals is looked up capitalized, so `iPod` needs `Ipod`, and `CD/S` needs `Cd/S` for `CD'S`.
        match Case::of(&stem.text) {
            Case::Mixed => self.with_capitals.push(stem.clone()),
            Case::Upper if !stem.flags.is_empty() => self.with_capitals.push(stem.clone()),
            _ if stem.text.is_empty() => return,
            _ => {}
        }
        self.push(stem);
    }

    fn push(&mut self, stem: &Stem) {
        let mut entry = Entry::spelled(stem.text.as_bytes(), &mut self.text);
        entry.flags = self.flags.number(&stem.flags);
        entry.set_fields(&stem.fields, self.fields.number(&stem.fields));
        entry.frequency = stem.frequency;
        self.entries.push(entry);
    }

    pub fn finish(mut self, options: &Options, writer: &mut PackWriter) {
        let listed = self.entries.len();
        for mut stem in std::mem::take(&mut self.with_capitals) {
            if !stem.flags.iter().any(|&flag| flag == STRUCK_OUT || Some(flag) == options.forbidden_word) {
                stem.text = Casing::of(options).title(&stem.text).into();
                stem.flags.push(SHADOW);
                self.push(&stem);
            }
        }
        let (mut keys, next) = self.homonyms(listed);
        let mut entries = Vec::with_capacity(self.entries.len());
        for (_, first) in &mut keys {
            let chain =
                std::iter::successors(Some(*first as usize), |&at| (next[at] != NONE).then_some(next[at] as usize));
            *first = entries.len() as u32;
            entries
                .extend(chain.map(|at| if next[at] == NONE { self.entries[at] } else { self.entries[at].continued() }));
        }
        drop(self.entries);
        writer.array("morph.stems", &entries);
        writer.array("morph.stems.text", &self.text);
        writer.strings("morph.stems.fields", self.fields.lists());
        FlagSets::write("morph.stems", &self.flags.lists(), options, writer);
        StemIndex::write("morph.stems.exact", &keys, entries.len(), writer);
    }

    /// The hash and the first entry of each spelling, and for each entry the next that is spelled like it.
    ///
    /// Shadows come after the `listed` entries, and are left out where one of those has their spelling.
    fn homonyms(&self, listed: usize) -> (Vec<(u64, u32)>, Vec<u32>) {
        let (mut firsts, mut next) = (Vec::with_capacity(self.entries.len()), vec![NONE; self.entries.len()]);
        // An open hash table of the last entry so far of each spelling.
        let mut lasts = vec![NONE; (2 * self.entries.len() + 1).next_power_of_two()];
        let mask = lasts.len() - 1;
        for (at, entry) in (0..).zip(&self.entries) {
            let key = Key::new(entry.spelling(&self.text));
            let mut slot = mixed(key.hash) as usize & mask;
            while self
                .entries
                .get(lasts[slot] as usize)
                .is_some_and(|other| !tamiz_pack::same_bytes(other.spelling(&self.text), key.bytes))
            {
                slot = (slot + 1) & mask;
            }
            match lasts[slot] {
                NONE => firsts.push((key.hash, at)),
                last if (last as usize) < listed && at as usize >= listed => continue,
                last => next[last as usize] = at,
            }
            lasts[slot] = at;
        }
        (firsts, next)
    }
}
