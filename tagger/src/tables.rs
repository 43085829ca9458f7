//! What the treebank did with each form, analysis and ending, as counts read in place.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use compact_str::CompactString;
use smallvec::SmallVec;
use tamiz_analyzer::Tag;
use tamiz_pack::{Array, Index, Pack, Strings, free_place, prefetch, probes, stable_hash};
use tamiz_source::Result;

use crate::script::Script;
use crate::slot::Role;

/// What a list of observations is about.
#[derive(Clone, Copy)]
pub(crate) enum Key<'a> {
    /// A word in lower case.
    Form(&'a str, Role),
    /// A tag of the analyser, on words with or without a capital.
    Analysis(&'a Tag, bool),
    /// The shape and ending of rare words.
    Ending(&'a str, &'a str),
    /// A token in lower case that was seen as several words. Each script holds a split's forms, separated by tabs.
    Split(&'a str),
}

impl Key<'_> {
    #[inline]
    pub fn spelled(self) -> SmallVec<[u8; 128]> {
        let (sort, text) = match self {
            Self::Form(lower, Role::Whole) => (b'w', lower),
            Self::Form(lower, Role::Head) => (b'h', lower),
            Self::Form(lower, Role::Tail) => (b't', lower),
            Self::Analysis(tag, capital) => (if capital { b'A' } else { b'a' }, tag.columns()),
            Self::Ending(shape, _) => (b'e', shape),
            Self::Split(lower) => (b's', lower),
        };
        let mut bytes = SmallVec::new();
        bytes.push(sort);
        bytes.extend_from_slice(text.as_bytes());
        if let Self::Ending(_, ending) = self {
            bytes.push(b'\t');
            bytes.extend_from_slice(ending.as_bytes());
        }
        bytes
    }
}

/// How often a tag and a lemma script were seen.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Observation {
    pub script: u32,
    pub tag: u32,
    /// Without and with a capital.
    pub counts: [u16; 2],
}

impl Observation {
    pub fn total(&self) -> u32 {
        u32::from(self.counts[0]) + u32::from(self.counts[1])
    }
}

/// Where the observations of a key are. A free place has none.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Place {
    fingerprint: u32,
    /// The start, above eight bits of count.
    span: u32,
}

impl Place {
    pub const MOST_OBSERVATIONS: usize = 0xff;

    /// Lays out keys, each with the range of its observations.
    pub fn table(keys: &[(impl AsRef<[u8]>, Range<usize>)]) -> Vec<Self> {
        let mut places = vec![Self::zeroed(); keys.len() * 4 / 3 + 1];
        for (key, range) in keys {
            let hash = stable_hash(key);
            if let Some(free) = free_place(hash, &mut places) {
                *free = Self { fingerprint: hash as u32, span: (range.start << 8 | range.len()) as u32 };
            }
        }
        places
    }

    fn range(self) -> Range<usize> {
        let start = self.span as usize >> 8;
        start..start + (self.span as usize & Self::MOST_OBSERVATIONS)
    }
}

#[derive(Clone, Default)]
pub(crate) struct Tables {
    /// A hash table that keeps no keys, which makes a look-up one read.
    places: Array<Place>,
    /// Those of each key are commonest first.
    observations: Array<Observation>,
    scripts: Strings,
    tags: Strings,
    /// The parts of tags that have weights of their own. See [`Label`](crate::label::Label).
    pub lanes: Index,
    /// Endings such as `'s` that are nearly always a word of their own.
    pub tails: Strings,
}

pub(crate) mod section {
    pub const PLACES: &str = "tagger.places";
    pub const OBSERVATIONS: &str = "tagger.observations";
    pub const SCRIPTS: &str = "tagger.scripts";
    pub const TAGS: &str = "tagger.tags";
    pub const LANES: &str = "tagger.lanes";
    pub const TAILS: &str = "tagger.tails";
}

impl Tables {
    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self {
            places: pack.array(section::PLACES)?,
            observations: pack.array(section::OBSERVATIONS)?,
            scripts: pack.strings(section::SCRIPTS)?,
            tags: pack.strings(section::TAGS)?,
            lanes: pack.index(section::LANES)?,
            tails: pack.strings(section::TAILS)?,
        })
    }

    /// Starts to load what [`Self::get`] will read first.
    pub fn prefetch(&self, key: Key) {
        probes(stable_hash(&key.spelled()), self.places.len()).next().inspect(|&at| prefetch(&self.places[at]));
    }

    pub fn get(&self, key: Key) -> &[Observation] {
        let (hash, places) = (stable_hash(&key.spelled()), &*self.places);
        let mut taken = probes(hash, places.len()).map(|at| places[at]).take_while(|place| place.span != 0);
        let place = taken.find(|place| place.fingerprint == hash as u32);
        place.and_then(|place| self.observations.get(place.range())).unwrap_or_default()
    }

    pub fn script(&self, observation: &Observation) -> Option<Script<'_>> {
        Script::decode(self.scripts.get(observation.script))
    }

    /// The forms of an observation of [`Key::Split`].
    pub fn forms(&self, observation: &Observation) -> impl Iterator<Item = CompactString> {
        self.scripts.get(observation.script).split('\t').map(CompactString::from)
    }

    pub fn tag(&self, id: u32) -> Tag {
        Tag::from_columns(self.tags.get(id))
    }
}
