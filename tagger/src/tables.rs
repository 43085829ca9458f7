//! What the treebank did with each form, analysis and ending, as counts read in place.

use bytemuck::{Pod, Zeroable};
use compact_str::CompactString;
use tamiz_analyzer::Tag;
use tamiz_pack::{Array, Index, Pack, Strings};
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
    pub fn write(self, text: &mut String) {
        text.clear();
        match self {
            Self::Form(lower, Role::Whole) => text.extend(["w", lower]),
            Self::Form(lower, Role::Head) => text.extend(["h", lower]),
            Self::Form(lower, Role::Tail) => text.extend(["t", lower]),
            Self::Analysis(tag, capital) => {
                text.extend([if capital { "A" } else { "a" }, tag.upos(), "\t", tag.xpos(), "\t", tag.feats()]);
            }
            Self::Ending(shape, ending) => text.extend(["e", shape, "\t", ending]),
            Self::Split(lower) => text.extend(["s", lower]),
        }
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

#[derive(Clone, Default)]
pub(crate) struct Tables {
    keys: Index,
    /// Where each key's observations start, and where the last key's end. They are commonest first.
    starts: Array<u32>,
    observations: Array<Observation>,
    scripts: Strings,
    tags: Strings,
    /// The parts of tags that have weights of their own. See [`Label`](crate::label::Label).
    pub lanes: Index,
    /// Endings such as `'s` that are nearly always a word of their own.
    pub tails: Strings,
}

pub(crate) mod section {
    pub const KEYS: &str = "tagger.keys";
    pub const STARTS: &str = "tagger.starts";
    pub const OBSERVATIONS: &str = "tagger.observations";
    pub const SCRIPTS: &str = "tagger.scripts";
    pub const TAGS: &str = "tagger.tags";
    pub const LANES: &str = "tagger.lanes";
    pub const TAILS: &str = "tagger.tails";
}

impl Tables {
    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self {
            keys: pack.index(section::KEYS)?,
            starts: pack.array(section::STARTS)?,
            observations: pack.array(section::OBSERVATIONS)?,
            scripts: pack.strings(section::SCRIPTS)?,
            tags: pack.strings(section::TAGS)?,
            lanes: pack.index(section::LANES)?,
            tails: pack.strings(section::TAILS)?,
        })
    }

    /// The observations of `key`, which is spelled out in `buffer`.
    pub fn get(&self, key: Key, buffer: &mut String) -> &[Observation] {
        key.write(buffer);
        match self.keys.find(buffer).and_then(|id| self.starts.get(id as usize..)) {
            Some([start, end, ..]) => self.observations.get(*start as usize..*end as usize).unwrap_or_default(),
            _ => &[],
        }
    }

    pub fn script(&self, observation: &Observation) -> Option<Script<'_>> {
        Script::decode(self.scripts.get(observation.script))
    }

    /// The forms of an observation of [`Key::Split`].
    pub fn forms(&self, observation: &Observation) -> impl Iterator<Item = CompactString> {
        self.scripts.get(observation.script).split('\t').map(CompactString::from)
    }

    pub fn tag(&self, id: u32) -> Tag {
        let mut parts = self.tags.get(id).split('\t');
        let mut next = || parts.next().unwrap_or_default();
        Tag::new(next(), next(), next())
    }
}
