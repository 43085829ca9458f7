//! Known, derived and guessed readings of a word, for tamiz.
//!
//! ```
//! use tamiz_analyzer::Analyzer;
//!
//! let aff = b"SFX S Y 1\nSFX S y ies [^aeiou]y is:Number=Plur";
//! let dic = b"1\ncity/S po:NOUN is:Number=Sing";
//! let rules = tamiz_rules::parse_hunspell(aff, dic, &mut Default::default())?;
//! let mut worker = Analyzer::plain(tamiz_morph::Dictionary::from_rules(&rules)?).worker();
//! let mut readings = Vec::new();
//! worker.known("Cities", &mut readings);
//! let word = &readings[0].words[0];
//! assert_eq!((word.lemma.as_str(), word.tag.upos(), word.tag.feats()), ("city", "NOUN", "Number=Plur"));
//! # Ok::<(), tamiz_source::Error>(())
//! ```

mod conventions;
mod derive;
mod generate;
mod guess;
mod interpret;
mod known;
mod meaning;
mod memo;
mod missing;
mod reading;
mod tag;

use std::path::Path;
use std::sync::Arc;

use tamiz_morph::Dictionary;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;

pub use guess::Evidence;
pub use missing::MissingLemma;
pub use reading::{Morph, MorphRole, Origin, Reading, Word};
pub use tag::Tag;

use crate::conventions::Conventions;
use crate::derive::Morphemes;
use crate::guess::Guesser;
use crate::interpret::Interpreter;

/// Adds this crate's sections, from a language's source folder and the dictionary in `earlier`, if it has one.
pub fn compile(folder: &Path, earlier: &Pack, writer: &mut PackWriter) -> Result<()> {
    let dictionary = Dictionary::open(earlier)?;
    conventions::compile(folder, writer)?;
    derive::compile(folder, &dictionary, writer)?;
    guess::compile(folder, &dictionary, writer)
}

/// A dictionary, and what a language knows of the words that it lacks. Immutable, and cheap to clone.
#[derive(Clone)]
pub struct Analyzer {
    dictionary: Dictionary,
    tables: Arc<Tables>,
}

#[derive(Default)]
struct Tables {
    conventions: Conventions,
    morphemes: Morphemes,
    guesser: Guesser,
}

impl Analyzer {
    /// Views a pack's sections, any of which may be missing. The dictionary need not be the pack's own.
    pub fn open(pack: &Pack, dictionary: Dictionary) -> Result<Self> {
        let tables = Tables {
            conventions: Conventions::open(pack)?,
            morphemes: Morphemes::open(pack)?,
            guesser: Guesser::open(pack, &dictionary)?,
        };
        Ok(Self { dictionary, tables: Arc::new(tables) })
    }

    /// An analyzer that has only a dictionary to go by.
    pub fn plain(dictionary: Dictionary) -> Self {
        Self { dictionary, tables: Arc::default() }
    }

    /// This analyzer with more personal words, as by [`Dictionary::with_words`].
    #[must_use]
    pub fn with_words(&self, words: &[tamiz_morph::PersonalWord]) -> Self {
        Self { dictionary: self.dictionary.with_words(words), tables: self.tables.clone() }
    }

    /// Its dictionary.
    pub fn dictionary(&self) -> &Dictionary {
        &self.dictionary
    }

    /// A worker with a cache of its own, for one thread.
    pub fn worker(&self) -> Worker {
        let (interpreter, lately_derived, unknown, unknown_blind) = Default::default();
        Worker { analyzer: self.clone(), interpreter, lately_derived, unknown, unknown_blind }
    }
}

/// Finds readings. Each method appends them, cheapest first, and leaves what `out` held as it was.
pub struct Worker {
    analyzer: Analyzer,
    interpreter: Interpreter,
    lately_derived: memo::Memo,
    /// Only words with no reading, so that a listed word costs no copy.
    unknown: memo::Memo,
    /// Those that are not listed with other accents either.
    unknown_blind: memo::Memo,
}

impl Worker {
    /// The analyzer that it works for.
    pub fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }
}
