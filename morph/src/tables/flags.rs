//! Sets of flags. Each distinct set is stored once, with what the options make of it.

use std::ops::BitOr;

use bytemuck::{Pod, Zeroable};
use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_rules::{Flag, Options};
use tamiz_source::Result;

use super::Span;

/// The engine's own flags, which no source can spell. They leave only their traits in the tables.
pub(crate) const SHADOW: Flag = Flag(u32::MAX);
/// Marks what a personal list forbids.
pub(crate) const STRUCK_OUT: Flag = Flag(u32::MAX - 1);

/// The properties that a set of flags confers, a bit each.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Pod, Zeroable)]
#[repr(transparent)]
pub(crate) struct Traits(u64);

impl Traits {
    pub const NONE: Self = Self(0);
    pub const NEED_AFFIX: Self = Self(1);
    pub const CIRCUMFIX: Self = Self(1 << 1);
    pub const FORBIDDEN: Self = Self(1 << 2);
    pub const NO_SUGGEST: Self = Self(1 << 3);
    pub const KEEP_CASE: Self = Self(1 << 4);
    pub const SUBSTANDARD: Self = Self(1 << 5);
    pub const LEMMA_PRESENT: Self = Self(1 << 6);
    pub const WARN: Self = Self(1 << 7);
    pub const ONLY_NEAR: Self = Self(1 << 8);
    pub const ANYWHERE: Self = Self(1 << 9);
    pub const BEGIN: Self = Self(1 << 10);
    pub const MIDDLE: Self = Self(1 << 11);
    pub const END: Self = Self(1 << 12);
    pub const ONLY_IN_COMPOUND: Self = Self(1 << 13);
    pub const AT_JOINT: Self = Self(1 << 14);
    pub const NO_COMPOUND: Self = Self(1 << 15);
    pub const COMPOUND_ROOT: Self = Self(1 << 16);
    pub const FORCE_UPPER_CASE: Self = Self(1 << 17);
    /// It has a flag of some compound rule.
    pub const IN_RULE: Self = Self(1 << 18);
    /// A capitalized copy of a stem such as `iPod`, which is there only to match the word in capitals.
    pub const SHADOW: Self = Self(1 << 19);

    /// Whether it has any of `wanted`.
    #[inline]
    pub fn has(self, wanted: Self) -> bool {
        self.0 & wanted.0 != 0
    }

    /// The flags that the options give a meaning.
    fn marks(options: &Options) -> Vec<(Flag, Self)> {
        let compounding = &options.compounding;
        let named = [
            (Some(SHADOW), Self::SHADOW),
            (Some(STRUCK_OUT), Self::FORBIDDEN),
            (options.need_affix, Self::NEED_AFFIX),
            (options.circumfix, Self::CIRCUMFIX),
            (options.forbidden_word, Self::FORBIDDEN),
            (options.no_suggest, Self::NO_SUGGEST),
            (options.keep_case, Self::KEEP_CASE),
            (options.substandard, Self::SUBSTANDARD),
            (options.lemma_present, Self::LEMMA_PRESENT),
            (options.warn, Self::WARN),
            (options.suggesting.only_near, Self::ONLY_NEAR),
            (compounding.anywhere, Self::ANYWHERE),
            (compounding.begin, Self::BEGIN),
            (compounding.middle, Self::MIDDLE),
            (compounding.end, Self::END),
            (compounding.only, Self::ONLY_IN_COMPOUND),
            (compounding.permit, Self::AT_JOINT),
            (compounding.forbid, Self::NO_COMPOUND),
            (compounding.root, Self::COMPOUND_ROOT),
            (compounding.force_upper_case, Self::FORCE_UPPER_CASE),
        ];
        let in_rules = compounding.rules.iter().flat_map(|rule| &rule.0).map(|&(flag, _)| (flag, Self::IN_RULE));
        let mut marks: Vec<_> =
            named.into_iter().filter_map(|(flag, bit)| Some((flag?, bit))).chain(in_rules).collect();
        marks.sort_by_key(|&(flag, bit)| (flag, bit.0));
        marks.dedup();
        marks
    }
}

impl BitOr for Traits {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// The bit that stands for a flag in the digest of a set.
#[inline]
pub(crate) fn digest(flag: u32) -> u64 {
    1 << (flag.wrapping_mul(0x9E37_79B1) >> 26)
}

/// A summary of some flags, which can tell that a flag is not among them. The default is of none.
#[derive(Debug, Clone, Copy, Default)]
pub struct FlagDigest(pub(crate) u64);

impl FlagDigest {
    /// That of every flag.
    pub const ALL: Self = Self(u64::MAX);

    /// Whether the flag may be among them.
    #[inline]
    pub fn may_have(self, flag: Flag) -> bool {
        self.0 & digest(flag.0) != 0
    }
}

impl FromIterator<Self> for FlagDigest {
    fn from_iter<I: IntoIterator<Item = Self>>(digests: I) -> Self {
        Self(digests.into_iter().fold(0, |bits, digest| bits | digest.0))
    }
}

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct Set {
    /// Most questions are about flags that a set does not have, and this answers them.
    digest: u64,
    traits: Traits,
    flags: Span,
}

/// One set of flags.
#[derive(Clone, Copy)]
pub(crate) struct Flags<'a> {
    pub digest: u64,
    pub traits: Traits,
    sorted: &'a [u32],
}

impl<'a> Flags<'a> {
    /// A set that is in no table, with no properties.
    pub fn loose(sorted: &'a [u32]) -> Self {
        Self { digest: u64::MAX, traits: Traits::NONE, sorted }
    }

    #[inline]
    pub fn has(self, flag: Flag) -> bool {
        self.digest & digest(flag.0) != 0 && self.sorted.binary_search(&flag.0).is_ok()
    }

    pub fn is_empty(self) -> bool {
        self.sorted.is_empty()
    }

    pub fn iter(self) -> impl Iterator<Item = Flag> + Clone + 'a {
        self.sorted.iter().copied().map(Flag)
    }
}

#[derive(Default)]
pub(crate) struct FlagSets {
    sets: Array<Set>,
    flags: Array<u32>,
}

impl FlagSets {
    pub fn write(name: &str, sets: &[&[Flag]], options: &Options, writer: &mut PackWriter) {
        let marks = Traits::marks(options);
        let (mut flags, mut sorted) = (Vec::new(), Vec::new());
        let store = |set: &&[Flag]| {
            sorted.clear();
            sorted.extend(set.iter().map(|flag| flag.0));
            sorted.sort_unstable();
            sorted.dedup();
            let held = marks.iter().filter(|(flag, _)| sorted.binary_search(&flag.0).is_ok());
            Set {
                digest: sorted.iter().fold(0, |bits, &flag| bits | digest(flag)),
                traits: held.fold(Traits::NONE, |traits, &(_, bit)| traits | bit),
                flags: Span::store(&mut flags, sorted.iter().copied().filter(|&flag| flag < STRUCK_OUT.0)),
            }
        };
        writer.array(&format!("{name}.sets"), &sets.iter().map(store).collect::<Vec<_>>());
        writer.array(&format!("{name}.flags"), &flags);
    }

    pub fn open(name: &str, pack: &Pack) -> Result<Self> {
        Ok(Self { sets: pack.array(&format!("{name}.sets"))?, flags: pack.array(&format!("{name}.flags"))? })
    }

    #[inline]
    pub fn get(&self, id: u32) -> Flags<'_> {
        let set = self.sets.get(id as usize).copied().unwrap_or_default();
        Flags { digest: set.digest, traits: set.traits, sorted: set.flags.of(&self.flags) }
    }

    #[inline]
    pub fn traits(&self, id: u32) -> Traits {
        self.sets.get(id as usize).map_or(Traits::NONE, |set| set.traits)
    }
}
