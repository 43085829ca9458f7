//! What records refer to by number: first a pack's items, and then those that one worker has added.

use std::sync::{Arc, OnceLock};

use bytemuck::{Pod, Zeroable};
use foldhash::HashMap;
use tamiz_analyzer::Tag;
use tamiz_pack::{Array, Pack, PackWriter, Strings};
use tamiz_source::Result;

use crate::label::Label;
use crate::tables::Tables;

const TAGS: &str = "tagger.frequent.tags";
const OUTLOOKS: &str = "tagger.frequent.outlooks";

/// The tags of a Hunspell dictionary are built from its fields, and have no fixed number.
const MOST_ADDED: usize = 20_000;

/// The part of a slot that many words have in common.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Outlook {
    pub shape: u32,
    pub options: u32,
    pub class: u32,
    pub tag: u32,
    /// The bits of the float.
    pub coverage: u32,
    pub familiarity: u16,
    pub family: u8,
    pub case: u8,
}

/// A pack's items.
#[derive(Clone, Default)]
pub(crate) struct Stored {
    tags: Strings,
    outlooks: Array<Outlook>,
}

impl Stored {
    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self { tags: pack.strings(TAGS)?, outlooks: pack.array(OUTLOOKS)? })
    }
}

pub(crate) struct Catalogue {
    stored: Stored,
    tables: Tables,
    /// Each worker makes its own, when it first needs them, or threads would contend for their reference counts.
    labels: Vec<OnceLock<Arc<Label>>>,
    /// For a number that a damaged pack has no tag for.
    missing: OnceLock<Arc<Label>>,
    added_outlooks: Vec<Outlook>,
    label_numbers: HashMap<Tag, usize>,
    outlook_numbers: HashMap<Outlook, usize>,
}

impl Catalogue {
    pub fn new(stored: Stored, tables: Tables) -> Self {
        let (missing, added_outlooks, label_numbers, outlook_numbers) = Default::default();
        let labels = vec![OnceLock::new(); stored.tags.len()];
        Self { stored, tables, labels, missing, added_outlooks, label_numbers, outlook_numbers }
    }

    pub fn is_full(&self) -> bool {
        self.label_numbers.len() + self.outlook_numbers.len() > MOST_ADDED
    }

    #[inline]
    pub fn label(&self, number: usize) -> &Arc<Label> {
        let new = || Arc::new(Label::new(Tag::from_columns(self.stored.tags.get(number as u32)), &self.tables));
        self.labels.get(number).unwrap_or(&self.missing).get_or_init(new)
    }

    #[inline]
    pub(super) fn outlook(&self, number: usize) -> Outlook {
        let stored = &*self.stored.outlooks;
        stored
            .get(number)
            .or_else(|| self.added_outlooks.get(number - stored.len()))
            .copied()
            .unwrap_or(Outlook::zeroed())
    }

    pub(super) fn label_number(&mut self, label: &Arc<Label>) -> usize {
        *self.label_numbers.entry(label.tag.clone()).or_insert_with(|| {
            self.labels.push(label.clone().into());
            self.labels.len() - 1
        })
    }

    pub(super) fn outlook_number(&mut self, outlook: Outlook) -> usize {
        *self.outlook_numbers.entry(outlook).or_insert_with(|| {
            self.added_outlooks.push(outlook);
            self.stored.outlooks.len() + self.added_outlooks.len() - 1
        })
    }

    /// Adds the sections that [`Stored::open`] reads.
    pub fn write(&self, writer: &mut PackWriter) {
        writer.strings(TAGS, (0..self.labels.len()).map(|number| self.label(number).tag.columns()));
        writer.array(OUTLOOKS, &[&self.stored.outlooks[..], &self.added_outlooks].concat());
    }
}
