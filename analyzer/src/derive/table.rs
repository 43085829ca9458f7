//! The productive morphemes of a language, as a pack holds them.

use std::collections::BTreeMap;

use bytemuck::{Pod, Zeroable};
use compact_str::CompactString;
use serde::Deserialize;
use tamiz_morph::{Dictionary, Stem};
use tamiz_pack::{Array, Index, Pack, PackWriter, Strings};
use tamiz_source::Result;

use super::source::Spelling;
use super::stress::unstressed;
use crate::meaning::upos;

const SPELLING: &str = "analyzer.spelling";
const STARTS: &str = "analyzer.starts";
const ENDS: &str = "analyzer.ends";

/// A set of open parts of speech.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(try_from = "Vec<String>")]
pub(crate) struct Classes(u16);

impl Classes {
    const NAMES: [&str; 5] = ["NOUN", "ADJ", "VERB", "ADV", "PROPN"];
    pub const NOMINAL: Self = Self(0b11);
    pub const COMMON: Self = Self(0b1111);
    pub const OPEN: Self = Self(0b11111);

    pub fn has(self, upos: &str) -> bool {
        Self::NAMES.iter().position(|&name| name == upos).is_some_and(|bit| self.0 >> bit & 1 == 1)
    }
}

impl TryFrom<Vec<String>> for Classes {
    type Error = String;

    fn try_from(names: Vec<String>) -> Result<Self, String> {
        names.iter().try_fold(Self(0), |set, name| match Self::NAMES.iter().position(|known| known == name) {
            Some(bit) => Ok(Self(set.0 | 1 << bit)),
            None => Err(format!("`{name}` is not one of {}", Self::NAMES.join(", "))),
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Prefix,
    Root,
    /// A combining form that ends a word.
    Final,
    Suffix,
    /// A suffix that goes on roots as well as on listed words.
    SuffixOfRoots,
}

impl Role {
    /// In the order in which packs number them.
    const ALL: [Self; 5] = [Self::Prefix, Self::Root, Self::Final, Self::Suffix, Self::SuffixOfRoots];
}

#[derive(Clone, Copy)]
pub(super) struct Morpheme<'a> {
    pub role: Role,
    pub cost: f32,
    /// The classes of the words that it attaches to.
    pub to: Classes,
    /// Its spelling. A leading `'` puts an accent on the syllable before.
    pub form: &'a str,
    pub gloss: &'a str,
    /// `lemma/UPOS` of the word that its derivatives inflect like.
    pub like: &'a str,
    /// The endings that a base may lose before it, separated by commas.
    pub replaces: &'a str,
    /// The prefix that must go with this suffix.
    pub partner: &'a str,
    pub partner_gloss: &'a str,
    /// The letters that may follow this prefix, or its partner. None means any.
    pub before: &'a str,
}

impl<'a> Morpheme<'a> {
    const TEXTS: usize = 7;

    pub fn new(role: Role, cost: f32) -> Self {
        Self::with_texts(role, cost, Classes::default(), [""; Self::TEXTS])
    }

    fn with_texts(role: Role, cost: f32, to: Classes, texts: [&'a str; 7]) -> Self {
        let [form, gloss, like, replaces, partner, partner_gloss, before] = texts;
        Self { role, cost, to, form, gloss, like, replaces, partner, partner_gloss, before }
    }

    fn texts(&self) -> [&'a str; 7] {
        [self.form, self.gloss, self.like, self.replaces, self.partner, self.partner_gloss, self.before]
    }

    /// The part of speech of its derivatives.
    pub fn upos(&self) -> &'a str {
        &self.like[self.like.bytes().rposition(|byte| byte == b'/').map_or(0, |at| at + 1)..]
    }

    pub fn model<'d>(&self, dictionary: &'d Dictionary) -> Option<Stem<'d>> {
        let (lemma, class) = self.like.rsplit_once('/')?;
        dictionary.lookup(lemma).into_iter().find(|&stem| upos(stem) == Some(class) && stem.lemma() == lemma)
    }

    pub fn may_precede(&self, rest: &str) -> bool {
        self.before.is_empty() || rest.starts_with(|letter| self.before.contains(letter))
    }
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Row {
    cost: f32,
    role: u16,
    to: u16,
}

/// Morphemes by their unstressed spelling. Each shorter piece from the same side is a key too, with no morphemes, so
/// that a search stops as soon as nothing can match.
#[derive(Default)]
pub(super) struct Side {
    keys: Index,
    /// Where the rows of each key start, and then where the last end.
    starts: Array<u32>,
    rows: Array<Row>,
    texts: Strings,
}

impl Side {
    fn open(pack: &Pack, name: &str) -> Result<Self> {
        Ok(Self {
            keys: pack.index(name)?,
            starts: pack.array(&format!("{name}.ranges"))?,
            rows: pack.array(&format!("{name}.rows"))?,
            texts: pack.strings(&format!("{name}.texts"))?,
        })
    }

    /// The morphemes spelled so, or nothing if none even has this piece.
    pub fn get<'a>(&'a self, piece: &str) -> Option<impl Iterator<Item = Morpheme<'a>> + use<'a>> {
        let id = self.keys.find(piece)? as usize;
        let end = *self.starts.get(id + 1)?;
        Some((*self.starts.get(id)?..end.min(self.rows.len() as u32)).filter_map(|at| {
            let Row { cost, role, to } = *self.rows.get(at as usize)?;
            let texts = std::array::from_fn(|text| self.texts.get((at as usize * Morpheme::TEXTS + text) as u32));
            Some(Morpheme::with_texts(*Role::ALL.get(usize::from(role))?, cost, Classes(to), texts))
        }))
    }

    fn write<'a>(name: &str, morphemes: impl Iterator<Item = &'a Morpheme<'a>>, writer: &mut PackWriter) {
        let mut groups = BTreeMap::<CompactString, Vec<&Morpheme>>::new();
        for morpheme in morphemes {
            let key = unstressed(morpheme.form.trim_start_matches('\''));
            for (at, _) in key.char_indices().skip(1) {
                groups.entry(if name == STARTS { &key[..at] } else { &key[at..] }.into()).or_default();
            }
            groups.entry(key).or_default().push(morpheme);
        }
        let ends = groups.values().scan(0, |end, group| {
            *end += group.len() as u32;
            Some(*end)
        });
        let row = |morpheme: &&Morpheme| Row { cost: morpheme.cost, role: morpheme.role as u16, to: morpheme.to.0 };
        writer.index(name, &groups.keys().collect::<Vec<_>>());
        writer.array(&format!("{name}.ranges"), &std::iter::once(0).chain(ends).collect::<Vec<_>>());
        writer.array(&format!("{name}.rows"), &groups.values().flatten().map(row).collect::<Vec<_>>());
        writer.strings(&format!("{name}.texts"), groups.values().flatten().flat_map(|morpheme| morpheme.texts()));
    }
}

#[derive(Default)]
pub(crate) struct Morphemes {
    pub(super) spelling: Spelling,
    /// Prefixes and roots.
    pub(super) starts: Side,
    /// Finals and suffixes.
    pub(super) ends: Side,
}

impl Morphemes {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(SPELLING) {
            return Ok(Self::default());
        }
        Ok(Self {
            spelling: pack.settings(SPELLING)?,
            starts: Side::open(pack, STARTS)?,
            ends: Side::open(pack, ENDS)?,
        })
    }

    pub(super) fn is_final(&self, unstressed: &str) -> bool {
        self.ends.get(unstressed).is_some_and(|mut morphemes| morphemes.any(|morpheme| morpheme.role == Role::Final))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.starts.rows.is_empty() && self.ends.rows.is_empty()
    }
}

pub(super) fn write(spelling: &Spelling, morphemes: &[Morpheme], writer: &mut PackWriter) {
    let opens = |morpheme: &&Morpheme| matches!(morpheme.role, Role::Prefix | Role::Root);
    writer.settings(SPELLING, spelling);
    Side::write(STARTS, morphemes.iter().filter(opens), writer);
    Side::write(ENDS, morphemes.iter().filter(|morpheme| !opens(morpheme)), writer);
}
