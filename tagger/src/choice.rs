use std::fmt;
use std::sync::Arc;

use compact_str::CompactString;
use tamiz_analyzer::{Morph, Origin, Tag, Word};

use crate::label::Label;

/// A word with one lemma and tag. Unless it is very long or has morphs, making and cloning one allocates nothing.
#[derive(Clone)]
pub struct Choice {
    pub(crate) form: CompactString,
    pub(crate) lemma: CompactString,
    pub(crate) label: Arc<Label>,
    pub(crate) origin: Origin,
    pub(crate) morphs: Option<Arc<Vec<Morph>>>,
}

impl Choice {
    /// A word that did not come from the tagger.
    pub fn new(Word { form, lemma, tag }: Word, origin: Origin, morphs: Vec<Morph>) -> Self {
        let morphs = (!morphs.is_empty()).then(|| Arc::new(morphs));
        Self { form, lemma, label: Arc::new(Label::bare(tag)), origin, morphs }
    }

    /// Its spelling when it stands alone.
    #[inline]
    pub fn form(&self) -> &str {
        &self.form
    }

    /// Its dictionary form.
    #[inline]
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// Its part of speech and features.
    #[inline]
    pub fn tag(&self) -> &Tag {
        &self.label.tag
    }

    /// How it was found.
    #[inline]
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// Its parts, if it is derived.
    #[inline]
    pub fn morphs(&self) -> &[Morph] {
        self.morphs.as_deref().map_or(&[], Vec::as_slice)
    }
}

impl fmt::Debug for Choice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}/{}/{}/{}", self.form(), self.lemma(), self.tag().upos(), self.tag().feats())
    }
}
