//! Readings from the shape of a word alone.
//!
//! Every way to take inflections off the word gives a hypothetical stem. It costs what its spelling does, as judged
//! by the listed stems that end like it, and less if a raw corpus or the dictionary has shown its lemma.

mod evidence;
mod paradigms;

use std::path::Path;
use std::sync::OnceLock;

use compact_str::CompactString;
use tamiz_morph::{Affixes, Case, Dictionary, Stem};
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;

pub use self::evidence::Evidence;
use self::evidence::Table;
pub(crate) use self::evidence::{Shares, share_out};
use self::paradigms::{Change, Fit, Paradigms};
use crate::interpret::{Interpreter, Parse};
use crate::{Analyzer, Origin, Reading, Tag, Worker};

/// The cost of one letter of a stem that nothing foretells.
pub(crate) const LETTER_COST: f32 = 2.0;
/// What any word pays for being new.
const NOVELTY_COST: f32 = 6.0;
/// What a lemma saves if it is listed, although not with this inflection.
const LISTED_BONUS: f32 = 1.5;
/// For reading a capitalized word as a common one. Most new words with a capital are names.
const CAPITAL_COST: f32 = 4.0;
/// For leaving in the stem what looks like an ending after a hyphen.
const STRAY_ENDING_COST: f32 = 6.0;
const MOST_READINGS: usize = 6;
/// A guess this much costlier than the cheapest is dropped.
const WIDEST_GAP: f32 = 9.0;
const SHORTEST_STEM: usize = 2;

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
        let Self { analyzer, interpreter } = self;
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

struct Hypothesis<'d> {
    cost: f32,
    stem: CompactString,
    lemma: CompactString,
    model: Stem<'d>,
    affixes: Affixes<'d>,
}

pub(crate) fn guesses<'d>(
    analyzer: &'d Analyzer,
    interpreter: &mut Interpreter,
    evidence: &Table,
    word: &str,
    limit: usize,
) -> Vec<Guess<'d>> {
    let mut search = Search::new(analyzer, interpreter, evidence);
    search.add_word(word, 0.0);
    if matches!(Case::of(word), Case::Title | Case::Upper) {
        search.add_word(&analyzer.dictionary.casing().lower(word), CAPITAL_COST);
    }
    let mut hypotheses = search.hypotheses;
    hypotheses.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    let most = hypotheses.first().map_or(0.0, |best| best.cost + WIDEST_GAP);
    let mut guesses = Vec::<Guess>::new();
    for Hypothesis { cost, stem, lemma, model, affixes } in hypotheses.into_iter().take_while(|next| next.cost <= most)
    {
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

struct Search<'d, 's> {
    analyzer: &'d Analyzer,
    interpreter: &'s mut Interpreter,
    paradigms: &'d Paradigms,
    evidence: &'s Table,
    /// The last stem met, with the cost of its spelling and its paradigms. One stem comes many times in a row.
    stem: CompactString,
    stem_cost: f32,
    fits: Vec<Fit<'d>>,
    hypotheses: Vec<Hypothesis<'d>>,
}

impl<'d, 's> Search<'d, 's> {
    fn new(analyzer: &'d Analyzer, interpreter: &'s mut Interpreter, evidence: &'s Table) -> Self {
        let paradigms = analyzer.tables.guesser.paradigms.get_or_init(|| Paradigms::count(&analyzer.dictionary));
        let (stem, fits, hypotheses) = Default::default();
        Self { analyzer, interpreter, paradigms, evidence, stem, stem_cost: 0.0, fits, hypotheses }
    }

    fn add_word(&mut self, word: &str, cost: f32) {
        let first = self.hypotheses.len();
        self.add(word, Affixes::default());
        self.analyzer.dictionary.deflect(word, |stem, affixes| {
            // A prefix that says nothing of grammar is as well left in the stem.
            let is_inflection =
                |prefix: tamiz_morph::Affix| prefix.fields().contains("is:") || prefix.fields().starts_with("ip:");
            if stem.len() >= SHORTEST_STEM && affixes.prefixes().all(is_inflection) {
                self.add(stem, *affixes);
            }
        });
        self.hypotheses[first..].iter_mut().for_each(|hypothesis| hypothesis.cost += cost);
    }

    fn add(&mut self, stem: &str, affixes: Affixes<'d>) {
        if self.stem != stem {
            self.stem = stem.into();
            self.stem_cost = NOVELTY_COST + self.paradigms.fit(&self.analyzer.dictionary, stem, &mut self.fits);
            if stem.rsplit_once('-').is_some_and(|(_, tail)| looks_like_ending(tail)) {
                self.stem_cost += STRAY_ENDING_COST;
            }
        }
        for fit in self.licensing(affixes) {
            let Some(lemma) = Change::of(fit.model).and_then(|change| change.apply(stem)) else { continue };
            let lemma = lemma.strip_suffix('-').map_or_else(|| lemma.clone(), CompactString::new);
            let meaning = self.interpreter.meaning(self.analyzer, fit.model, affixes);
            let inflection = self.evidence.inflection_cost(&meaning, affixes);
            let cost = self.stem_cost - fit.share.ln() + inflection - self.bonus(&lemma, fit.model);
            self.hypotheses.push(Hypothesis { cost, stem: stem.into(), lemma, model: fit.model, affixes });
        }
    }

    /// The paradigms of the current stem that take these affixes, with those of one category added up.
    fn licensing(&self, affixes: Affixes) -> smallvec::SmallVec<[Fit<'d>; 8]> {
        let flags: smallvec::SmallVec<[_; 2]> = affixes.stem_flags().collect();
        let takes = |model: Stem| {
            if affixes.is_empty() { model.is_word() } else { flags.iter().all(|&flag| model.has_flag(flag)) }
        };
        let mut merged = smallvec::SmallVec::<[Fit; 8]>::new();
        for fit in self.fits.iter().filter(|fit| takes(fit.model)) {
            match merged.iter_mut().find(|other| other.category == fit.category) {
                Some(other) => other.share += fit.share,
                None => merged.push(*fit),
            }
        }
        merged
    }

    fn bonus(&self, lemma: &str, model: Stem) -> f32 {
        let class = |stem: Stem<'_>| tamiz_morph::field(stem.fields(), "po:").map(CompactString::new);
        let is_listed = self.analyzer.dictionary.lookup(lemma).into_iter().any(|stem| class(stem) == class(model));
        self.evidence.lemma_bonus(lemma) + if is_listed { LISTED_BONUS } else { 0.0 }
    }
}
