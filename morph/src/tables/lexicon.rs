//! The stems of a dictionary or of a personal list.

use std::fmt;
use std::sync::OnceLock;

use bytemuck::{Pod, Zeroable};
use tamiz_pack::{Array, Pack, PackWriter, Strings, same_bytes};
use tamiz_rules::Flag;
use tamiz_source::Result;

use super::flags::{FlagDigest, FlagSets, Flags, Traits};
use super::hash::Key;
use super::index::StemIndex;

use super::Deferred;
use super::tree::Tree;
use crate::fields::field;
use crate::text::{Accents, bare, matches_bare};

const BARE_INDEX: &str = "morph.stems.bare";
const LEMMA_INDEX: &str = "morph.stems.lemmas";

/// The number of a stem in its dictionary.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StemId(pub u32);

/// Homonyms are neighbours.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Entry {
    pub flags: u32,
    fields: u32,
    pub frequency: u32,
    /// The length of the spelling, [`Self::CONTINUED`] and [`Self::NAMES_LEMMA`].
    length: u16,
    /// The spelling, which spares most look-ups a third read of memory. For a longer one, where it is in the pool.
    text: [u8; INLINE],
}

const INLINE: usize = 10;

impl Entry {
    /// The next entry is a homonym.
    const CONTINUED: u16 = 1 << 15;
    /// Its fields have `st:`. Most do not, and need not be read for it.
    const NAMES_LEMMA: u16 = 1 << 14;
    const LENGTH_BITS: u16 = Self::NAMES_LEMMA - 1;

    /// An entry with no flags or fields yet. A long spelling goes into `pool`.
    pub fn spelled(spelling: &[u8], pool: &mut Vec<u8>) -> Self {
        let mut entry = Self { length: spelling.len() as u16 & Self::LENGTH_BITS, ..Self::zeroed() };
        match entry.text.get_mut(..spelling.len()) {
            Some(inline) => inline.copy_from_slice(spelling),
            None => {
                entry.text[..4].copy_from_slice(&(pool.len() as u32).to_le_bytes());
                pool.extend_from_slice(spelling);
            }
        }
        entry
    }

    /// Gives it some fields, which have this number.
    pub fn set_fields(&mut self, fields: &str, number: u32) {
        self.fields = number;
        self.length |= field(fields, "st:").map_or(0, |_| Self::NAMES_LEMMA);
    }

    pub fn continued(self) -> Self {
        Self { length: self.length | Self::CONTINUED, ..self }
    }

    #[inline]
    fn is_continued(&self) -> bool {
        self.length & Self::CONTINUED != 0
    }

    #[inline]
    pub fn spelling<'a>(&'a self, pool: &'a [u8]) -> &'a [u8] {
        let length = usize::from(self.length & Self::LENGTH_BITS);
        self.text.get(..length).unwrap_or_else(|| {
            let [a, b, c, d, ..] = self.text;
            let start = u32::from_le_bytes([a, b, c, d]) as usize;
            pool.get(start..start + length).unwrap_or_default()
        })
    }
}

pub(crate) struct Lexicon {
    /// The id of its first stem.
    first: u32,
    entries: Array<Entry>,
    text: Array<u8>,
    fields: Strings,
    flag_sets: FlagSets,
    exact: StemIndex,
    bare: Deferred<StemIndex>,
    /// Entries whose fields name a lemma, by that lemma.
    lemmas: Deferred<StemIndex>,
    tree: Deferred<Tree>,
    /// The first bytes of the stems that compound rules take.
    rule_starts: OnceLock<[bool; 256]>,
}

impl Lexicon {
    /// Adds the tables that would otherwise be built on first use.
    pub fn write_deferred(&self, writer: &mut PackWriter) {
        self.write_bare(writer);
        self.write_lemmas(writer);
        Tree::write(self, writer);
    }

    fn write_bare(&self, writer: &mut PackWriter) {
        let keys: Vec<_> =
            self.spellings().map(|stem| (Key::new(bare(stem.text()).as_bytes()).hash, stem.at)).collect();
        StemIndex::write(BARE_INDEX, &keys, self.entries.len(), writer);
    }

    fn write_lemmas(&self, writer: &mut PackWriter) {
        let allomorphs = self.stems().filter(|stem| stem.lemma() != stem.text());
        let keys: Vec<_> = allomorphs.map(|stem| (Key::new(stem.lemma().as_bytes()).hash, stem.at)).collect();
        StemIndex::write(LEMMA_INDEX, &keys, self.entries.len(), writer);
    }

    pub fn open(pack: &Pack, first: u32) -> Result<Self> {
        Ok(Self {
            first,
            entries: pack.array("morph.stems")?,
            text: pack.array("morph.stems.text")?,
            fields: pack.strings("morph.stems.fields")?,
            flag_sets: FlagSets::open("morph.stems", pack)?,
            exact: StemIndex::open("morph.stems.exact", pack)?,
            bare: Deferred::stored(pack, |pack| StemIndex::open(BARE_INDEX, pack)),
            lemmas: Deferred::stored(pack, |pack| StemIndex::open(LEMMA_INDEX, pack)),
            tree: Deferred::stored(pack, Tree::open),
            rule_starts: OnceLock::new(),
        })
    }

    pub fn is_in(&self, pack: &Pack) -> bool {
        pack.as_bytes().as_ptr_range().contains(&self.entries.as_ptr().cast())
    }

    /// The id after its last stem.
    pub fn end(&self) -> u32 {
        self.first + self.entries.len() as u32
    }

    #[inline]
    pub fn index(&self, accents: Accents) -> &StemIndex {
        match accents {
            Accents::Exact => &self.exact,
            Accents::Blind => self.bare.get(|writer| self.write_bare(writer), |pack| StemIndex::open(BARE_INDEX, pack)),
        }
    }

    pub fn tree(&self) -> &Tree {
        self.tree.get(|writer| Tree::write(self, writer), Tree::open)
    }

    /// Whether some stem that compound rules take starts with this byte. In English only digits do.
    pub fn starts_rule(&self, byte: u8) -> bool {
        let gather = || {
            let mut starts = [false; 256];
            let members = self.entries.iter().filter(|entry| self.flag_sets.traits(entry.flags).has(Traits::IN_RULE));
            members
                .filter_map(|entry| entry.spelling(&self.text).first())
                .for_each(|&first| starts[usize::from(first)] = true);
            starts
        };
        self.rule_starts.get_or_init(gather)[usize::from(byte)]
    }

    /// The stem at a place in this lexicon.
    #[inline]
    pub fn at(&self, at: u32) -> Option<Stem<'_>> {
        self.entries.get(at as usize).map(|entry| Stem { lexicon: self, entry, at })
    }

    #[inline]
    pub fn stem(&self, id: StemId) -> Option<Stem<'_>> {
        self.at(id.0.checked_sub(self.first)?)
    }

    /// The first homonym of each spelling that `key` matches. With accents aside, the key has none.
    #[inline]
    pub fn find(&self, key: Key, accents: Accents) -> impl Iterator<Item = Stem<'_>> {
        let mut candidates = self.index(accents).candidates(key.hash);
        std::iter::from_fn(move || {
            loop {
                let stem = self.at(candidates.next()?)?;
                if same_bytes(stem.bytes(), key.bytes)
                    || accents == Accents::Blind && matches_bare(stem.bytes(), key.bytes)
                {
                    return Some(stem);
                }
            }
        })
    }

    /// The stems that are spelled otherwise than their lemma.
    pub fn allomorphs(&self, lemma: &str) -> impl Iterator<Item = Stem<'_>> {
        let index = self.lemmas.get(|writer| self.write_lemmas(writer), |pack| StemIndex::open(LEMMA_INDEX, pack));
        let candidates = index.candidates(Key::new(lemma.as_bytes()).hash).filter_map(|at| self.at(at));
        candidates.filter(move |stem| stem.lemma() == lemma)
    }

    /// The stems that the source lists.
    pub fn stems(&self) -> impl Iterator<Item = Stem<'_>> {
        self.spellings().filter(|stem| !stem.traits().has(Traits::SHADOW)).flat_map(Stem::homonyms)
    }

    /// The first homonym of each spelling.
    pub fn spellings(&self) -> impl Iterator<Item = Stem<'_>> {
        std::iter::successors(self.at(0), |stem| self.at(stem.homonyms().last()?.at + 1))
    }
}

/// An entry of the lexicon.
#[derive(Clone, Copy)]
pub struct Stem<'d> {
    lexicon: &'d Lexicon,
    entry: &'d Entry,
    pub(crate) at: u32,
}

impl<'d> Stem<'d> {
    /// Its number. Those of a personal list follow the dictionary's own.
    pub fn id(self) -> StemId {
        StemId(self.lexicon.first + self.at)
    }

    /// The spelling that affixes attach to.
    #[inline]
    pub fn text(self) -> &'d str {
        super::text(self.bytes())
    }

    /// Its `st:` field, or else its text.
    pub fn lemma(self) -> &'d str {
        let named = if self.entry.length & Entry::NAMES_LEMMA == 0 { None } else { field(self.fields(), "st:") };
        named.unwrap_or_else(|| self.text())
    }

    /// Its morphological fields, separated by spaces.
    #[inline]
    pub fn fields(self) -> &'d str {
        self.lexicon.fields.get(self.entry.fields)
    }

    /// A small number that stems with the same fields share, unless one of them is personal.
    pub fn fields_id(self) -> u32 {
        self.entry.fields
    }

    /// Occurrences of its lemma in a thousand million words, or 0 if unknown.
    pub fn frequency(self) -> u32 {
        self.entry.frequency
    }

    /// Its flags, in ascending order.
    pub fn flags(self) -> impl Iterator<Item = Flag> + Clone + 'd {
        self.flag_set().iter()
    }

    /// A small number that stems with the same flags share, unless one of them is personal.
    pub fn flags_id(self) -> u32 {
        self.entry.flags
    }

    /// Its flags, in a form that is quick to ask and to merge.
    #[inline]
    pub fn flag_digest(self) -> FlagDigest {
        FlagDigest(self.flag_set().digest)
    }

    /// Whether it has this flag.
    #[inline]
    pub fn has_flag(self, flag: Flag) -> bool {
        self.flag_set().has(flag)
    }

    /// Whether it comes from a personal word list.
    pub fn is_personal(self) -> bool {
        self.lexicon.first > 0
    }

    /// Whether it is right as it stands, with no affix and outside a compound.
    pub fn is_word(self) -> bool {
        !self.traits().has(Traits::NEED_AFFIX | Traits::ONLY_IN_COMPOUND | Traits::FORBIDDEN | Traits::SHADOW)
    }

    /// Whether it and its forms are listed as wrong.
    pub fn is_forbidden(self) -> bool {
        self.traits().has(Traits::FORBIDDEN)
    }

    /// Whether its forms may be offered as corrections.
    pub fn is_suggestible(self) -> bool {
        !self.traits().has(Traits::NO_SUGGEST | Traits::FORBIDDEN | Traits::SUBSTANDARD | Traits::SHADOW)
    }

    #[inline]
    pub(crate) fn bytes(self) -> &'d [u8] {
        self.entry.spelling(&self.lexicon.text)
    }

    #[inline]
    pub(crate) fn flag_set(self) -> Flags<'d> {
        self.lexicon.flag_sets.get(self.entry.flags)
    }

    #[inline]
    pub(crate) fn traits(self) -> Traits {
        self.lexicon.flag_sets.traits(self.entry.flags)
    }

    /// This stem, and the later ones that are spelled the same.
    #[inline]
    pub(crate) fn homonyms(self) -> impl Iterator<Item = Self> + Clone {
        std::iter::successors(Some(self), |stem| stem.entry.is_continued().then(|| stem.lexicon.at(stem.at + 1))?)
    }
}

impl PartialEq for Stem<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.entry, other.entry)
    }
}

impl fmt::Debug for Stem<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_tuple("Stem").field(&self.text()).field(&self.fields()).finish()
    }
}
