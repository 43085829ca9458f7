use std::fmt;
use std::sync::Arc;

use smallvec::SmallVec;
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
            lemma: word.lemma,
            label: Arc::new(Label::bare(word.tag)),
            origin,
            is_listed: false,
            is_voseo: false,
            morphs: (!morphs.is_empty()).then(|| Arc::new(morphs)),
            lanes: 0,
            lexeme: 0,
            prior: 0.0,
        };
        let candidates = Box::new([candidate]);
        let slot = Slot { form: word.form, clues: Clues::EDGE, candidates, lanes: SmallVec::new(), coverage: 1.0 };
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
