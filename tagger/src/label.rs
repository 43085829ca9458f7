//! A tag as the model sees it.

use std::sync::Arc;

use foldhash::HashMap;
use tamiz_analyzer::Tag;

use crate::features::hash;
use crate::lanes::Lanes;
use crate::tables::Tables;

/// The universal features in which neighbouring words may agree.
const AGREEING: [&str; 4] = ["Gender=", "Number=", "Person=", "Case="];

/// A tag with the hashes that features are made of.
#[derive(Debug)]
pub(crate) struct Label {
    pub tag: Tag,
    /// Of the part of speech and the features. The language's own tag is carried along, but not predicted.
    pub id: u32,
    /// Of the part of speech and the names of the features, which tell a participle from a finite verb.
    pub class: u32,
    pub upos: u32,
    pub family: Family,
    /// For each of [`AGREEING`], a hash of the value, or 0.
    pub agreeing: [u8; 4],
    pub lanes: Lanes,
}

/// The words that others depend on from afar.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Family {
    Verbal,
    Nominal,
    Other,
}

impl Family {
    /// In the order in which packs number them.
    pub const ALL: [Self; 3] = [Self::Verbal, Self::Nominal, Self::Other];
}

impl Label {
    pub fn new(tag: Tag, tables: &Tables) -> Self {
        let parts = parts(&tag);
        let value = |name| tag.feats().split('|').find_map(|feature| feature.strip_prefix(name));
        let mut lanes = Lanes::default();
        for lane in parts.iter().filter_map(|part| u8::try_from(tables.lanes.find(part)?).ok()) {
            lanes.insert(lane);
        }
        Self {
            id: hash(&parts[2]),
            class: hash(&parts[1]),
            upos: hash(&parts[0]),
            family: match tag.upos() {
                "VERB" | "AUX" => Family::Verbal,
                "NOUN" | "PROPN" | "PRON" => Family::Nominal,
                _ => Family::Other,
            },
            agreeing: AGREEING.map(|name| value(name).map_or(0, |value| hash(value) as u8 | 1)),
            lanes,
            tag,
        }
    }

    /// A label that is only shown, never scored.
    pub fn bare(tag: Tag) -> Self {
        Self { tag, id: 0, class: 0, upos: 0, family: Family::Other, agreeing: [0; 4], lanes: Lanes::default() }
    }
}

/// What may have a lane: the part of speech, the class, the whole tag, and each feature.
pub(crate) fn parts(tag: &Tag) -> Vec<String> {
    let features = || tag.feats().split_terminator('|');
    let names: Vec<&str> = features().filter_map(|feature| feature.split('=').next()).collect();
    let upos = tag.upos();
    let wholes = [upos.to_owned(), format!("{upos} {}", names.join("|")), format!("{upos}:{}", tag.feats())];
    wholes.into_iter().chain(features().map(str::to_owned)).collect()
}

/// The labels that a worker has met. There are as many as the language has tags.
#[derive(Default)]
pub(crate) struct Labels {
    by_id: HashMap<u32, Arc<Label>>,
    by_tag: HashMap<Tag, Arc<Label>>,
}

impl Labels {
    pub fn of_id(&mut self, id: u32, tables: &Tables) -> Arc<Label> {
        self.by_id.entry(id).or_insert_with(|| Arc::new(Label::new(tables.tag(id), tables))).clone()
    }

    pub fn of_tag(&mut self, tag: &Tag, tables: &Tables) -> Arc<Label> {
        // The tags of a Hunspell dictionary are built from its fields, and have no fixed number.
        const MOST_TAGS: usize = 20_000;
        if let Some(label) = self.by_tag.get(tag) {
            return label.clone();
        }
        if self.by_tag.len() >= MOST_TAGS {
            self.by_tag.clear();
        }
        self.by_tag.entry(tag.clone()).or_insert(Arc::new(Label::new(tag.clone(), tables))).clone()
    }
}
