use std::fmt;
use std::sync::Arc;

use tamiz_analyzer::{Morph, Origin, Tag, Word};

use crate::label::Label;
use crate::slot::{Candidate, Clues, Slot};

/// A word with one lemma and tag. It shares the tagger's cached entry, so making and cloning one allocates nothing.
#[derive(Clone)]
pub struct Choice {
    pub(crate) slot: Arc<Slot>,
    pub(crate) candidate: usize,
}

impl Choice {
    /// A word that did not come from the tagger.
    pub fn new(word: Word, origin: Origin, morphs: Vec<Morph>) -> Self {
        let candidate = Candidate {
            origin,
            morphs: (!morphs.is_empty()).then(|| Arc::new(morphs)),
            ..Candidate::new(word.lemma, Arc::new(Label::bare(word.tag)))
        };
        let slot = Slot::new(word.form, Clues::EDGE, Box::new([candidate]), 1.0);
        Self { slot: Arc::new(slot), candidate: 0 }
    }

    #[inline]
    pub(crate) fn candidate(&self) -> &Candidate {
        &self.slot.candidates[self.candidate]
    }

    /// Its spelling when it stands alone.
    #[inline]
    pub fn form(&self) -> &str {
        &self.slot.form
    }

    /// Its dictionary form.
    #[inline]
    pub fn lemma(&self) -> &str {
        &self.candidate().lemma
    }

    /// Its part of speech and features.
    #[inline]
    pub fn tag(&self) -> &Tag {
        &self.candidate().label.tag
    }

    /// How it was found.
    #[inline]
    pub fn origin(&self) -> Origin {
        self.candidate().origin
    }

    /// Its parts, if it is derived.
    #[inline]
    pub fn morphs(&self) -> &[Morph] {
        self.candidate().morphs.as_deref().map_or(&[], Vec::as_slice)
    }
}

impl fmt::Debug for Choice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}/{}/{}/{}", self.form(), self.lemma(), self.tag().upos(), self.tag().feats())
    }
}
