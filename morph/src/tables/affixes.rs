//! The prefix and suffix rules of a dictionary.

use std::fmt;
use std::sync::OnceLock;

use bytemuck::{Pod, Zeroable};
use foldhash::HashSet;
use tamiz_pack::{Array, Pack, PackWriter, Strings};
use tamiz_rules::{Condition, Flag, Options, Side};
use tamiz_source::Result;

use super::flags::{FlagSets, Flags, Traits};
use super::trie::Trie;
use super::{Deferred, Interner, Span, condition};
use crate::text::Accents;

/// The number of an affix rule in its dictionary, in the order of the source.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AffixId(pub u32);

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Rule {
    id: u32,
    flag: u32,
    continuation: u32,
    fields: u32,
    strip: Span,
    append: Span,
    condition: Span,
    is_prefix: u16,
    cross_product: u16,
}

/// The rules, sorted by the part that they can play in a word.
///
/// A word has up to two affixes on its main side, which is the end unless the dictionary has complex prefixes, and
/// one on the opposite side.
pub(crate) struct Tries {
    pub opposite: Trie,
    pub main: Trie,
    /// Those of the main side that a second may follow.
    pub inner: Trie,
    /// Those of the main side that may follow a first.
    pub outer: Trie,
}

pub(crate) struct AffixTable {
    pub main_side: Side,
    pub full_strip: bool,
    rules: Array<Rule>,
    text: Array<u8>,
    conditions: Array<u32>,
    fields: Strings,
    flag_sets: FlagSets,
    /// The flag, side and number of each rule, sorted.
    classes: Array<[u32; 3]>,
    opposite_classes: OnceLock<HashSet<Flag>>,
    exact: Deferred<Tries>,
    bare: Deferred<Tries>,
}

impl AffixTable {
    pub fn write(affixes: &[tamiz_rules::Affix], options: &Options, writer: &mut PackWriter) {
        let (mut flag_sets, mut fields) = (Interner::<[Flag]>::default(), Interner::<str>::default());
        let (mut text, mut conditions) = (Vec::new(), Vec::new());
        let rules = (0..).zip(affixes).map(|(id, affix)| Rule {
            id,
            flag: affix.flag.0,
            continuation: flag_sets.number(&affix.continuation),
            fields: fields.number(&affix.fields),
            strip: Span::store(&mut text, affix.strip.bytes()),
            append: Span::store(&mut text, affix.append.bytes()),
            condition: condition::compile(affix, &mut conditions),
            is_prefix: (affix.side == Side::Prefix).into(),
            cross_product: affix.cross_product.into(),
        });
        let rules: Vec<_> = rules.collect();
        let mut classes: Vec<_> = rules.iter().map(|rule| [rule.flag, rule.is_prefix.into(), rule.id]).collect();
        classes.sort_unstable();
        writer.array("morph.affixes", &rules);
        writer.array("morph.affixes.text", &text);
        writer.array("morph.affixes.conditions", &conditions);
        writer.array("morph.affixes.classes", &classes);
        writer.strings("morph.affixes.fields", fields.lists());
        FlagSets::write("morph.affixes", &flag_sets.lists(), options, writer);
    }

    /// Adds the tables that would otherwise be built on first use.
    pub fn write_deferred(&self, writer: &mut PackWriter) {
        self.write_tries(Accents::Exact, writer);
        self.write_tries(Accents::Blind, writer);
    }

    fn write_tries(&self, accents: Accents, writer: &mut PackWriter) {
        let (main, opposite): (Vec<_>, Vec<_>) = self.iter().partition(|affix| affix.side() == self.main_side);
        let classes: HashSet<Flag> = main.iter().map(|affix| affix.flag()).collect();
        let mut sets: HashSet<u32> = main.iter().map(|affix| affix.rule.continuation).collect();
        let followers = |set: u32| self.flag_sets.get(set).iter().filter(|flag| classes.contains(flag));
        sets.retain(|&set| followers(set).next().is_some());
        let following: HashSet<Flag> = sets.iter().flat_map(|&set| followers(set)).collect();
        let inner = main.iter().filter(|affix| sets.contains(&affix.rule.continuation));
        let outer = main.iter().filter(|affix| following.contains(&affix.flag()));
        Trie::write(&trie_name("opposite", accents), opposite.iter(), accents, writer);
        Trie::write(&trie_name("main", accents), main.iter(), accents, writer);
        Trie::write(&trie_name("inner", accents), inner, accents, writer);
        Trie::write(&trie_name("outer", accents), outer, accents, writer);
    }

    pub fn open(pack: &Pack, options: &Options) -> Result<Self> {
        let main_side = if options.complex_prefixes { Side::Prefix } else { Side::Suffix };
        Ok(Self {
            main_side,
            full_strip: options.full_strip,
            rules: pack.array("morph.affixes")?,
            text: pack.array("morph.affixes.text")?,
            conditions: pack.array("morph.affixes.conditions")?,
            fields: pack.strings("morph.affixes.fields")?,
            flag_sets: FlagSets::open("morph.affixes", pack)?,
            classes: pack.array("morph.affixes.classes")?,
            opposite_classes: OnceLock::new(),
            exact: Deferred::stored(pack, |pack| Tries::open(pack, main_side, Accents::Exact)),
            bare: Deferred::stored(pack, |pack| Tries::open(pack, main_side, Accents::Blind)),
        })
    }

    #[inline]
    pub fn tries(&self, accents: Accents) -> &Tries {
        let tries = if accents == Accents::Exact { &self.exact } else { &self.bare };
        tries.get(|writer| self.write_tries(accents, writer), |pack| Tries::open(pack, self.main_side, accents))
    }

    #[inline]
    pub fn get(&self, id: u32) -> Option<Affix<'_>> {
        self.rules.get(id as usize).map(|rule| Affix { table: self, rule })
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Affix<'_>> {
        self.rules.iter().map(|rule| Affix { table: self, rule })
    }

    /// The rules of a class that attach to one side.
    pub fn class_on(&self, side: Side, flag: Flag) -> impl Iterator<Item = Affix<'_>> + Clone {
        let key = [flag.0, (side == Side::Prefix).into()];
        let from = &self.classes[self.classes.partition_point(|row| [row[0], row[1]] < key)..];
        from.iter().take_while(move |row| [row[0], row[1]] == key).filter_map(|row| self.get(row[2]))
    }

    /// Whether a class has rules of the opposite side.
    pub fn is_opposite(&self, flag: Flag) -> bool {
        let classes = || self.iter().filter(|affix| affix.side() != self.main_side).map(Affix::flag).collect();
        self.opposite_classes.get_or_init(classes).contains(&flag)
    }

    pub fn opposite_side(&self) -> Side {
        opposite(self.main_side)
    }
}

fn opposite(side: Side) -> Side {
    if side == Side::Prefix { Side::Suffix } else { Side::Prefix }
}

impl Tries {
    fn open(pack: &Pack, main: Side, accents: Accents) -> Result<Self> {
        let open = |part, side| Trie::open(&trie_name(part, accents), side, pack);
        Ok(Self {
            opposite: open("opposite", opposite(main))?,
            main: open("main", main)?,
            inner: open("inner", main)?,
            outer: open("outer", main)?,
        })
    }
}

fn trie_name(part: &str, accents: Accents) -> String {
    format!("morph.{part}.{}", if accents == Accents::Exact { "exact" } else { "bare" })
}

/// A prefix or suffix rule.
#[derive(Clone, Copy)]
pub struct Affix<'d> {
    table: &'d AffixTable,
    rule: &'d Rule,
}

impl<'d> Affix<'d> {
    /// Its number.
    pub fn id(self) -> AffixId {
        AffixId(self.rule.id)
    }

    /// Where it attaches.
    #[inline]
    pub fn side(self) -> Side {
        if self.rule.is_prefix != 0 { Side::Prefix } else { Side::Suffix }
    }

    /// The class that it belongs to.
    #[inline]
    pub fn flag(self) -> Flag {
        Flag(self.rule.flag)
    }

    /// Whether it combines with an affix of the other side.
    #[inline]
    pub fn cross_product(self) -> bool {
        self.rule.cross_product != 0
    }

    /// What it takes off the base.
    pub fn strip(self) -> &'d str {
        super::text(self.strip_bytes())
    }

    /// What it adds.
    pub fn append(self) -> &'d str {
        super::text(self.append_bytes())
    }

    /// What the base must look like, if having the strip is not enough.
    pub fn condition(self) -> Condition {
        condition::decompile(self.rule.condition.of(&self.table.conditions), self.side())
    }

    /// Its morphological fields, separated by spaces.
    #[inline]
    pub fn fields(self) -> &'d str {
        self.table.fields.get(self.rule.fields)
    }

    /// A small number that affixes with the same fields share.
    pub fn fields_id(self) -> u32 {
        self.rule.fields
    }

    /// The classes that may follow it, and its properties.
    pub fn continuation(self) -> impl Iterator<Item = Flag> + Clone + 'd {
        self.flag_set().iter()
    }

    /// Whether it can attach to `base`, flags aside.
    pub fn fits(self, base: &str) -> bool {
        self.kept(base.as_bytes()).is_some()
    }

    /// The word that it makes of `base`, if it can attach, flags aside.
    pub fn attach(self, base: &str) -> Option<compact_str::CompactString> {
        crate::form::attach(self, base.as_bytes()).map(|word| super::text(&word).into())
    }

    /// What stays of `base` when the affix attaches to it, if it can.
    #[inline]
    pub(crate) fn kept(self, base: &[u8]) -> Option<&[u8]> {
        if !condition::holds(self.rule.condition.of(&self.table.conditions), self.side(), base) {
            return None;
        }
        let strip = self.strip_bytes();
        let length = base.len().checked_sub(strip.len())?;
        let (kept, stripped) = match self.side() {
            Side::Prefix => (&base[strip.len()..], &base[..strip.len()]),
            Side::Suffix => base.split_at(length),
        };
        (tamiz_pack::same_bytes(stripped, strip) && (length > 0 || self.table.full_strip)).then_some(kept)
    }

    #[inline]
    pub(crate) fn strip_bytes(self) -> &'d [u8] {
        self.rule.strip.of(&self.table.text)
    }

    #[inline]
    pub(crate) fn append_bytes(self) -> &'d [u8] {
        self.rule.append.of(&self.table.text)
    }

    #[inline]
    pub(crate) fn flag_set(self) -> Flags<'d> {
        self.table.flag_sets.get(self.rule.continuation)
    }

    #[inline]
    pub(crate) fn traits(self) -> Traits {
        self.table.flag_sets.traits(self.rule.continuation)
    }
}

impl PartialEq for Affix<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.rule, other.rule)
    }
}

impl fmt::Debug for Affix<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}(-{} +{} {:?})", self.side(), self.strip(), self.append(), self.fields())
    }
}
