//! Readings from the shape of a word alone.
//!
//! Every way to take inflections off the word gives a hypothetical stem. It costs what its spelling does, as judged
//! by the listed stems that end like it, and less if a raw corpus or the dictionary has shown its lemma.

mod evidence;
mod paradigms;
mod search;

use std::path::Path;
use std::sync::OnceLock;

use compact_str::CompactString;
use tamiz_morph::{Affixes, Dictionary, Stem};
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;

pub use self::evidence::Evidence;
use self::evidence::Table;
pub(crate) use self::evidence::{Shares, share_out};
use self::paradigms::Paradigms;
use self::search::Hypothesis;
use crate::interpret::{Interpreter, Parse};
use crate::{Analyzer, Origin, Reading, Tag, Worker};

/// The cost of one letter of a stem that nothing foretells.
pub(crate) const LETTER_COST: f32 = 2.0;
const MOST_READINGS: usize = 6;

pub(crate) fn compile(folder: &Path, dictionary: &Dictionary, writer: &mut PackWriter) -> Result<()> {
    if !dictionary.is_empty() {
        paradigms::write(dictionary, writer);
    }
    let path = folder.join("guesser.tsv");
    if path.exists() {
        Evidence::read(&path)?.write(writer);
    }
    Ok(())
}

#[derive(Default)]
pub(crate) struct Guesser {
    /// Counted on first use, if the pack does not hold those of this dictionary.
    paradigms: OnceLock<Paradigms>,
    evidence: Table,
}

impl Guesser {
    pub fn open(pack: &Pack, dictionary: &Dictionary) -> Result<Self> {
        let paradigms = Paradigms::open(pack, dictionary)?.map_or_else(OnceLock::new, OnceLock::from);
        Ok(Self { paradigms, evidence: Table::open(pack)? })
    }

    /// How much rarer than the commonest tag the raw corpus found this one. 0 if there was no corpus.
    pub fn tag_cost(&self, tag: &Tag) -> f32 {
        self.evidence.tag_cost(tag).unwrap_or(0.0)
    }
}

impl Worker {
    /// The likeliest readings of a word as a new member of a productive paradigm of an open class. A capitalized word
    /// is read both as a name and as a common word.
    pub fn guessed(&mut self, word: &str, out: &mut Vec<Reading>) {
        self.guessed_at_most(word, MOST_READINGS, out);
    }

    /// As [`Self::guessed`], with another limit.
    pub fn guessed_at_most(&mut self, word: &str, limit: usize, out: &mut Vec<Reading>) {
        let Self { analyzer, interpreter, .. } = self;
        let guesses = guesses(analyzer, interpreter, &analyzer.tables.guesser.evidence, word, limit);
        out.extend(guesses.into_iter().map(|guess| guess.reading));
    }
}

/// Whether the text after a hyphen is likelier an ending than a word: `EU-ban`, `GMO-k`.
pub(crate) fn looks_like_ending(tail: &str) -> bool {
    (1..=3).contains(&tail.chars().count()) && tail.chars().all(char::is_lowercase)
}

/// A guessed reading, and what a listed stem would need in order to give it.
pub(crate) struct Guess<'d> {
    pub reading: Reading,
    /// The lemma of the stem, before any derivation.
    pub lemma: CompactString,
    pub model: Stem<'d>,
    pub affixes: Affixes<'d>,
}

pub(crate) fn guesses<'d>(
    analyzer: &'d Analyzer,
    interpreter: &mut Interpreter,
    evidence: &Table,
    word: &str,
    limit: usize,
) -> Vec<Guess<'d>> {
    let mut guesses = Vec::<Guess>::new();
    for Hypothesis { cost, stem, lemma, model, affixes } in search::hypotheses(analyzer, interpreter, evidence, word) {
        if guesses.len() == limit {
            break;
        }
        let parse = Parse { model, stem: &stem, lemma: &lemma, affixes };
        let reading = Reading { cost, ..interpreter.reading(analyzer, &parse, word, Origin::Guessed) };
        if guesses.iter().all(|guess| guess.reading.words != reading.words) {
            guesses.push(Guess { reading, lemma, model, affixes });
        }
    }
    guesses
}
