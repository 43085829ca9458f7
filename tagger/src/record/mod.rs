//! A token's slots as a few dozen bytes, which are read in place. Packs and caches hold these records.
//!
//! Each word has the number of its outlook, its flags, three hashes, its form unless that is the token, and a piece with
//! its candidates. A candidate has the number of its label, its flags, and what those say that it has of a prior, a lemma
//! and morphs. A form or a lemma is the length of what it keeps of the token or the form, and a piece to add.

mod bytes;
mod catalogue;
mod shelf;

use std::ops::Range;
use std::sync::Arc;

use bytemuck::cast;
use compact_str::CompactString;
use tamiz_analyzer::{Morph, MorphRole, Origin};

use self::bytes::{Reader, push_number, push_piece};
use self::catalogue::Outlook;
pub(crate) use self::catalogue::{Catalogue, Stored};
pub(crate) use self::shelf::{Key, Shelf};
use crate::gate::Standing;
use crate::label::Family;
use crate::script::shared_start;
use crate::shape::Case;
use crate::slot::{Candidate, Clues, Slot};

// In the order in which packs number them.
const ORIGINS: [Origin; 3] = [Origin::Known, Origin::Derived, Origin::Guessed];
const ROLES: [MorphRole; 4] = [MorphRole::Prefix, MorphRole::Root, MorphRole::Base, MorphRole::Suffix];

// The flags of a word.
const LEAD_BITS: u8 = 0x3f;
const IS_AMBIGUOUS: u8 = 0x40;
const HAS_FORM: u8 = 0x80;

// The flags of a candidate.
const ORIGIN_BITS: u8 = 3;
const IS_REGIONAL: u8 = 4;
const HAS_PRIOR: u8 = 8;
const HAS_LEMMA: u8 = 16;
const HAS_MORPHS: u8 = 32;

/// How many steps of a prior make one nat.
const PRIOR_STEPS: f32 = 256.0;

/// Appends the record of a token.
pub(crate) fn write(token: &str, slots: impl Iterator<Item = Slot>, catalogue: &mut Catalogue, out: &mut Vec<u8>) {
    for slot in slots {
        let (Slot { form, clues, candidates, coverage, .. }, standing) = (&slot, Standing::of(&slot));
        let outlook = Outlook {
            shape: clues.shape,
            options: clues.options,
            class: clues.class,
            tag: clues.tag,
            coverage: coverage.to_bits(),
            familiarity: standing.familiarity.into(),
            family: clues.family as u8,
            case: clues.case as u8,
        };
        push_number(out, catalogue.outlook_number(outlook));
        out.push(standing.lead & LEAD_BITS | flag(IS_AMBIGUOUS, slot.is_ambiguous()) | flag(HAS_FORM, form != token));
        out.extend([clues.word, clues.ending, clues.lexeme].iter().flat_map(|hash| hash.to_le_bytes()));
        if form != token {
            push_edit(out, token, form);
        }
        let start = out.len();
        candidates.iter().for_each(|candidate| write_candidate(candidate, form, catalogue, out));
        let (end, length) = (out.len(), out.len() - start);
        push_number(out, length);
        let length_bytes = out.len() - end;
        out[start..].rotate_right(length_bytes);
    }
}

fn write_candidate(candidate: &Candidate, form: &str, catalogue: &mut Catalogue, out: &mut Vec<u8>) {
    let Candidate { lemma, label, origin, is_regional, morphs, .. } = candidate;
    let prior = (candidate.prior * PRIOR_STEPS).round() as i16;
    push_number(out, catalogue.label_number(label));
    let flags = [
        (IS_REGIONAL, *is_regional),
        (HAS_PRIOR, prior != 0),
        (HAS_LEMMA, lemma != form),
        (HAS_MORPHS, morphs.is_some()),
    ];
    out.push(flags.into_iter().fold(*origin as u8, |flags, (bit, holds)| flags | flag(bit, holds)));
    if prior != 0 {
        out.extend(prior.to_le_bytes());
    }
    if lemma != form {
        push_edit(out, form, lemma);
    }
    if let Some(morphs) = morphs {
        let mut bytes = Vec::new();
        for Morph { text, role, gloss } in morphs.iter() {
            bytes.push(*role as u8);
            [text, gloss].iter().for_each(|text| push_piece(&mut bytes, text.as_bytes()));
        }
        push_piece(out, &bytes);
    }
}

fn flag(bit: u8, holds: bool) -> u8 {
    if holds { bit } else { 0 }
}

fn push_edit(out: &mut Vec<u8>, base: &str, target: &str) {
    let kept = shared_start(base, target);
    push_number(out, kept);
    push_piece(out, &target.as_bytes()[kept..]);
}

#[inline(always)]
fn edited(base: &str, kept: usize, added: &[u8]) -> CompactString {
    let mut text = CompactString::new(base.get(..kept).unwrap_or(base));
    if !added.is_empty() {
        text.push_str(tamiz_pack::as_text(added));
    }
    text
}

/// A word of a record. Most words never need more than one of their candidates, so those stay packed.
pub(crate) struct Word {
    pub form: CompactString,
    pub coverage: f32,
    pub standing: Standing,
    pub is_ambiguous: bool,
    /// Where they are in the bytes that it was read from.
    candidates: Range<usize>,
}

/// Passes each word of the record that fills `bytes` from `start` on.
#[inline]
pub(crate) fn read(token: &str, bytes: &[u8], start: usize, catalogue: &Catalogue, mut visit: impl FnMut(Word, Clues)) {
    let mut record = Reader(&bytes[start..]);
    while !record.0.is_empty() {
        let (outlook, flags) = (catalogue.outlook(record.number()), record.byte());
        let [word, ending, lexeme] = cast::<[u8; 12], [[u8; 4]; 3]>(record.array()).map(u32::from_le_bytes);
        let form = if flags & HAS_FORM == 0 { token.into() } else { edited(token, record.number(), record.piece()) };
        let (length, end) = (record.piece().len(), bytes.len() - record.0.len());
        let Outlook { shape, options, class, tag, coverage, familiarity, family, case } = outlook;
        let family = Family::ALL.get(usize::from(family)).copied().unwrap_or(Family::Other);
        let case = Case::ALL[usize::from(case) % Case::ALL.len()];
        visit(
            Word {
                form,
                coverage: f32::from_bits(coverage),
                standing: Standing { familiarity: familiarity as u8, lead: flags & LEAD_BITS },
                is_ambiguous: flags & IS_AMBIGUOUS != 0,
                candidates: end - length..end,
            },
            Clues { word, ending, shape, options, class, tag, lexeme, family, case },
        );
    }
}

impl Word {
    #[inline]
    pub fn may_pass_gate(&self) -> bool {
        self.is_ambiguous && self.standing.lead > 0
    }

    /// At least one. The likeliest out of context is first.
    #[inline]
    pub fn candidates<'a>(&self, bytes: &'a [u8]) -> impl Iterator<Item = Packed<'a>> + use<'a> {
        let (mut reader, mut is_first) = (Reader(&bytes[self.candidates.clone()]), true);
        std::iter::from_fn(move || {
            (std::mem::take(&mut is_first) || !reader.0.is_empty()).then(|| Packed::read(&mut reader))
        })
    }

    #[inline]
    pub fn candidate<'a>(&self, bytes: &'a [u8], number: usize) -> Packed<'a> {
        let mut reader = Reader(&bytes[self.candidates.clone()]);
        (0..number).for_each(|_| _ = Packed::read(&mut reader));
        Packed::read(&mut reader)
    }
}

/// A candidate in a record.
#[derive(Clone, Copy)]
pub(crate) struct Packed<'a> {
    label: usize,
    flags: u8,
    prior: i16,
    lemma: (usize, &'a [u8]),
    morphs: &'a [u8],
}

impl<'a> Packed<'a> {
    #[inline(always)]
    fn read(reader: &mut Reader<'a>) -> Self {
        let (label, flags) = (reader.number(), reader.byte());
        let prior = if flags & HAS_PRIOR == 0 { 0 } else { i16::from_le_bytes(reader.array()) };
        let lemma = if flags & HAS_LEMMA == 0 { (0, &[][..]) } else { (reader.number(), reader.piece()) };
        Self { label, flags, prior, lemma, morphs: if flags & HAS_MORPHS == 0 { &[] } else { reader.piece() } }
    }

    /// Its number in the catalogue.
    pub fn label(&self) -> usize {
        self.label
    }

    #[inline]
    pub fn origin(&self) -> Origin {
        ORIGINS.get(usize::from(self.flags & ORIGIN_BITS)).copied().unwrap_or(Origin::Guessed)
    }

    pub fn is_regional(&self) -> bool {
        self.flags & IS_REGIONAL != 0
    }

    pub fn prior(&self) -> f32 {
        f32::from(self.prior) / PRIOR_STEPS
    }

    #[inline]
    pub fn lemma(&self, form: &CompactString) -> CompactString {
        if self.flags & HAS_LEMMA == 0 { form.clone() } else { edited(form, self.lemma.0, self.lemma.1) }
    }

    #[inline]
    pub fn morphs(&self) -> Option<Arc<Vec<Morph>>> {
        (!self.morphs.is_empty()).then(|| Arc::new(read_morphs(Reader(self.morphs))))
    }
}

#[cold]
fn read_morphs(mut reader: Reader) -> Vec<Morph> {
    let mut morphs = Vec::new();
    while !reader.0.is_empty() {
        let role = ROLES[usize::from(reader.byte()) % ROLES.len()];
        morphs.push(Morph { role, text: reader.text().into(), gloss: reader.text().into() });
    }
    morphs
}
