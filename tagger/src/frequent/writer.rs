//! Works out the slots of the frequent forms, and packs them.

use std::hash::Hash;

use bytemuck::{bytes_of, cast};
use compact_str::{CompactString, format_compact};
use foldhash::HashMap;
use tamiz_lexer::Kind;
use tamiz_pack::{PackWriter, probes, stable_hash};

use super::{
    AS_TYPED, FAMILIES, IS_LISTED, IS_VOSEO, ORIGINS, OUTLOOKS, Outlook, PLACES, READINGS, RECORDS, ROLES, Reading,
    START_MASK, TAGS, TEXTS, fingerprint,
};
use crate::preparer::Preparer;
use crate::script::{Script, Spellings};
use crate::slot::{Candidate, Slot};
use crate::weights::STEPS;
use crate::{Input, Tagger, shape};

/// Adds the slots of `forms`, but for any that are past what a record can hold.
pub(crate) fn write<'a>(forms: impl Iterator<Item = &'a str>, tagger: &Tagger, writer: &mut PackWriter) {
    let (mut preparer, mut parts) = (Preparer::new(tagger.clone()), Parts::default());
    parts.texts.number(CompactString::default());
    // No record starts at 0, which marks a free place.
    let (mut records, mut starts) = (vec![0], Vec::new());
    for form in forms {
        let slots = preparer.analysed(&Input { text: form, kind: Kind::Word, value: None, words: &[] });
        let record = parts.record(form, slots.iter().map(|slot| &**slot));
        if let Some(record) = record.filter(|_| records.len() <= START_MASK as usize) {
            starts.push((form, records.len() as u32));
            records.extend(record);
        }
    }
    let mut places = vec![0; starts.len() * 4 / 3 + 1];
    for (form, start) in starts {
        let hash = stable_hash(form);
        if let Some(free) = probes(hash, places.len()).find(|&at| places[at] == 0) {
            places[free] = fingerprint(hash) | start;
        }
    }
    writer.array(PLACES, &places);
    writer.array(RECORDS, &records);
    writer.array(OUTLOOKS, &parts.outlooks.items);
    writer.array(READINGS, &parts.readings.items);
    writer.strings(TAGS, &parts.tags.items);
    writer.strings(TEXTS, &parts.texts.items);
}

/// What records refer to by number.
#[derive(Default)]
struct Parts {
    outlooks: Numbered<[u8; size_of::<Outlook>()]>,
    readings: Numbered<[u8; size_of::<Reading>()]>,
    tags: Numbered<CompactString>,
    texts: Numbered<CompactString>,
}

impl Parts {
    fn record<'s>(&mut self, form: &str, slots: impl ExactSizeIterator<Item = &'s Slot>) -> Option<Vec<u8>> {
        let mut record = vec![u8::try_from(form.len()).ok()?];
        record.extend(form.bytes().chain([u8::try_from(slots.len()).ok()?]));
        for slot in slots {
            record.extend(self.outlook(form, slot)?.to_le_bytes());
            record.push(u8::try_from(slot.candidates.len()).ok()?);
            for candidate in &slot.candidates {
                let prior = (candidate.prior * STEPS) as i16;
                record.extend(bytes_of(&[self.reading(&slot.form, candidate)?, prior.cast_unsigned()]));
            }
        }
        Some(record)
    }

    fn outlook(&mut self, token: &str, Slot { form, clues, candidates, coverage, .. }: &Slot) -> Option<u16> {
        let outlook = Outlook {
            options: clues.options,
            class: clues.class,
            tag: clues.tag,
            lexeme_change: clues.lexeme ^ candidates[0].lexeme,
            coverage: *coverage,
            family: position(&FAMILIES, clues.family)?.into(),
            form: self.script(token, form)?,
        };
        self.outlooks.number(cast(outlook))
    }

    fn reading(&mut self, form: &str, candidate: &Candidate) -> Option<u16> {
        let morphs = candidate.morphs.iter().flat_map(|morphs| morphs.iter());
        let lines = morphs.map(|it| Some(format_compact!("{}{}\t{}\n", position(&ROLES, it.role)?, it.text, it.gloss)));
        let reading = Reading {
            tag: self.tags.number(candidate.label.tag.columns().into())?,
            lemma: self.script(form, &candidate.lemma)?,
            morphs: self.texts.number(lines.collect::<Option<_>>()?)?,
            origin: position(&ORIGINS, candidate.origin)?,
            flags: u8::from(candidate.is_listed) * IS_LISTED + u8::from(candidate.is_voseo) * IS_VOSEO,
        };
        self.readings.number(cast(reading))
    }

    fn script(&mut self, typed: &str, target: &str) -> Option<u16> {
        if typed == target {
            return Some(AS_TYPED);
        }
        let spellings = Spellings { typed, lower: &shape::lower(typed), value: None, analysis: None };
        self.texts.number(Script::encode_shortest(spellings, target))
    }
}

fn position<T: PartialEq>(all: &[T], item: T) -> Option<u8> {
    all.iter().position(|other| *other == item).map(|at| at as u8)
}

/// Distinct items, numbered in the order that they come.
#[derive(Default)]
struct Numbered<T> {
    numbers: HashMap<T, u16>,
    items: Vec<T>,
}

impl<T: Clone + Eq + Hash> Numbered<T> {
    fn number(&mut self, item: T) -> Option<u16> {
        if let Some(&number) = self.numbers.get(&item) {
            return Some(number);
        }
        let number = u16::try_from(self.items.len()).ok()?;
        self.numbers.insert(item.clone(), number);
        self.items.push(item);
        Some(number)
    }
}
