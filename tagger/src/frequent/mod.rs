//! The finished slots of a language's frequent forms, which spare most words of a text their analysis.
//!
//! A form's record is its length and bytes, the number of its words, and for each word the number of an [`Outlook`],
//! the number of its candidates, and for each of those the number of a [`Reading`] and its prior.

mod writer;

use std::sync::Arc;

use bytemuck::{Pod, Zeroable};
use compact_str::CompactString;
use tamiz_analyzer::{Morph, MorphRole, Origin, Tag};
use tamiz_lexer::Kind;
use tamiz_pack::{Array, Pack, Strings, probes, stable_hash};
use tamiz_source::Result;
pub(crate) use writer::write;

use crate::label::{Family, Label};
use crate::script::{Script, Spellings};
use crate::shape;
use crate::slot::{Candidate, Clues, Role, Slot, Slots};
use crate::tables::Tables;
use crate::weights::STEPS;

const PLACES: &str = "tagger.frequent.places";
const RECORDS: &str = "tagger.frequent.records";
const OUTLOOKS: &str = "tagger.frequent.outlooks";
const READINGS: &str = "tagger.frequent.readings";
const TAGS: &str = "tagger.frequent.tags";
const TEXTS: &str = "tagger.frequent.texts";

/// The bits of a place that say where a record starts. The rest are a part of its form's hash.
const START_MASK: u32 = (1 << 24) - 1;

// In the order in which packs number them.
const FAMILIES: [Family; 3] = [Family::Verbal, Family::Nominal, Family::Other];
const ORIGINS: [Origin; 3] = [Origin::Known, Origin::Derived, Origin::Guessed];
const ROLES: [MorphRole; 4] = [MorphRole::Prefix, MorphRole::Root, MorphRole::Base, MorphRole::Suffix];

/// The number of the empty text, which as a script changes nothing.
const AS_TYPED: u16 = 0;

const IS_LISTED: u8 = 1;
const IS_VOSEO: u8 = 2;

/// What a word's spelling does not tell of its slot. Many words have the same.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Outlook {
    options: u32,
    class: u32,
    tag: u32,
    /// The bits in which its clue differs from the lexeme of its first candidate. Mostly none.
    lexeme_change: u32,
    coverage: f32,
    family: u16,
    /// The text that is the script from the token to the word.
    form: u16,
}

/// A candidate, whatever its word.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Reading {
    tag: u16,
    /// The text that is the script from the word to the lemma.
    lemma: u16,
    /// The text that has a line for each morph: its role's number, its letters, a tab and its gloss.
    morphs: u16,
    origin: u8,
    flags: u8,
}

#[derive(Clone, Default)]
pub(crate) struct Frequent {
    /// A hash table, with 0 for a free place.
    places: Array<u32>,
    records: Array<u8>,
    outlooks: Array<Outlook>,
    readings: Array<Reading>,
    tags: Strings,
    texts: Strings,
}

/// The labels of the stored tags that a worker has met.
pub(crate) type MetLabels = Vec<Option<Arc<Label>>>;

impl Frequent {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(PLACES) {
            return Ok(Self::default());
        }
        Ok(Self {
            places: pack.array(PLACES)?,
            records: pack.array(RECORDS)?,
            outlooks: pack.array(OUTLOOKS)?,
            readings: pack.array(READINGS)?,
            tags: pack.strings(TAGS)?,
            texts: pack.strings(TEXTS)?,
        })
    }

    /// The slots of a token of the kind `Word`, if they are stored.
    pub fn slots(&self, token: &str, labels: &mut MetLabels, tables: &Tables) -> Option<Slots> {
        let mut record = self.record(token)?;
        let words = usize::from(*record.split_off_first()?);
        let mut slots = Slots::new();
        for position in 0..words {
            let &[low, high, count] = record.split_off(..3)? else { return None };
            let outlook = self.outlooks.get(usize::from(u16::from_le_bytes([low, high])))?;
            let form = if outlook.form == AS_TYPED {
                token.into()
            } else {
                self.spell(outlook.form, token, &shape::lower(token))?
            };
            let lower = shape::lower(&form);
            let mut candidates = Vec::with_capacity(count.into());
            for &stored in record.split_off(..4 * usize::from(count))?.as_chunks().0 {
                candidates.push(self.candidate(stored, &form, &lower, labels, tables)?);
            }
            let clues = Clues {
                options: outlook.options,
                class: outlook.class,
                tag: outlook.tag,
                lexeme: candidates.first()?.lexeme ^ outlook.lexeme_change,
                family: *FAMILIES.get(usize::from(outlook.family))?,
                ..Clues::of_spelling(&form, &lower, Kind::Word, Role::of(position, words))
            };
            slots.push(Arc::new(Slot::new(form, clues, candidates.into(), outlook.coverage)));
        }
        Some(slots)
    }

    /// What follows the form in its record.
    fn record(&self, form: &str) -> Option<&[u8]> {
        let (places, records) = (&*self.places, &*self.records);
        let hash = stable_hash(form);
        let taken = probes(hash, places.len()).map(|at| places[at]).take_while(|&place| place != 0);
        taken.filter(|place| place & !START_MASK == fingerprint(hash)).find_map(|place| {
            let (&length, rest) = records.get((place & START_MASK) as usize..)?.split_first()?;
            rest.strip_prefix(form.as_bytes()).filter(|_| usize::from(length) == form.len())
        })
    }

    fn candidate(
        &self,
        stored: [u8; 4],
        form: &str,
        lower: &str,
        labels: &mut MetLabels,
        tables: &Tables,
    ) -> Option<Candidate> {
        let reading = self.readings.get(usize::from(u16::from_le_bytes([stored[0], stored[1]])))?;
        labels.resize(self.tags.len(), None);
        let new_label = || Arc::new(Label::new(Tag::from_columns(self.tags.get(reading.tag.into())), tables));
        let label = labels.get_mut(usize::from(reading.tag))?.get_or_insert_with(new_label).clone();
        Some(Candidate {
            origin: *ORIGINS.get(usize::from(reading.origin))?,
            is_listed: reading.flags & IS_LISTED != 0,
            is_voseo: reading.flags & IS_VOSEO != 0,
            morphs: (reading.morphs != 0).then(|| Arc::new(self.morphs(reading.morphs))),
            prior: f32::from(i16::from_le_bytes([stored[2], stored[3]])) / STEPS,
            ..Candidate::new(self.spell(reading.lemma, form, lower)?, label)
        })
    }

    fn spell(&self, script: u16, typed: &str, lower: &str) -> Option<CompactString> {
        // Most lemmas are the word itself.
        if script == AS_TYPED {
            return Some(typed.into());
        }
        Script::decode(self.texts.get(script.into()))?.apply(Spellings { typed, lower, value: None, analysis: None })
    }

    fn morphs(&self, text: u16) -> Vec<Morph> {
        let morph = |line: &str| {
            let (role, rest) = line.split_at_checked(1)?;
            let (text, gloss) = rest.split_once('\t')?;
            Some(Morph { text: text.into(), role: *ROLES.get(role.parse::<usize>().ok()?)?, gloss: gloss.into() })
        };
        self.texts.get(text.into()).lines().filter_map(morph).collect()
    }
}

fn fingerprint(hash: u64) -> u32 {
    hash as u32 & !START_MASK
}
