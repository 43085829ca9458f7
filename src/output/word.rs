use compact_str::CompactString;
use tamiz_analyzer::MorphRole;
use tamiz_tagger::Choice;

use super::Status;

/// A syntactic word, with its lemma and tag. Cheap to clone.
#[derive(Debug, Clone)]
pub struct Word(pub(crate) Choice);

impl Word {
    /// Its spelling when it stands alone: `da` in `dámelo`.
    #[inline]
    pub fn form(&self) -> &str {
        self.0.form()
    }

    /// Its dictionary form.
    #[inline]
    pub fn lemma(&self) -> &str {
        self.0.lemma()
    }

    /// Its universal part of speech: `VERB`.
    pub fn upos(&self) -> &str {
        self.0.tag().upos()
    }

    /// Its tag in the language's own tag set, which is EAGLES for Spanish: `VMM02S0`. It may be empty.
    pub fn xpos(&self) -> &str {
        self.0.tag().xpos()
    }

    /// Its universal features, sorted by name: `Mood=Imp|Number=Sing`. Empty if it has none.
    pub fn feats(&self) -> &str {
        self.0.tag().feats()
    }

    /// The parts of a derived word. Other words have none.
    pub fn morphs(&self) -> impl ExactSizeIterator<Item = Morph<'_>> {
        self.0.morphs().iter().map(Morph)
    }
}

/// A part of a derived word.
#[derive(Debug, Clone, Copy)]
pub struct Morph<'w>(&'w tamiz_analyzer::Morph);

impl<'w> Morph<'w> {
    /// The part as it is spelled in the word.
    pub fn text(&self) -> &'w str {
        &self.0.text
    }

    /// What it does there: `prefix`, `root`, `base` or `suffix`.
    pub fn role(&self) -> &'static str {
        match self.0.role {
            MorphRole::Prefix => "prefix",
            MorphRole::Root => "root",
            MorphRole::Base => "base",
            MorphRole::Suffix => "suffix",
        }
    }

    /// What it means, in a word or two of English. It may be empty.
    pub fn gloss(&self) -> &'w str {
        &self.0.gloss
    }
}

/// One way to understand a token.
#[derive(Debug, Clone)]
pub struct Reading {
    pub(crate) norm: CompactString,
    pub(crate) status: Status,
    pub(crate) score: f32,
    pub(crate) words: Vec<Word>,
}

impl Reading {
    /// The standard spelling of the token, read this way.
    pub fn norm(&self) -> &str {
        &self.norm
    }

    /// How it was found.
    pub fn status(&self) -> Status {
        self.status
    }

    /// Its probability among the token's readings.
    pub fn score(&self) -> f32 {
        self.score
    }

    /// Its syntactic words.
    pub fn words(&self) -> &[Word] {
        &self.words
    }
}
