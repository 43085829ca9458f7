//! What a raw corpus tells the guesser: which unlisted lemmas it has, and how common each inflection is.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use compact_str::CompactString;
use foldhash::HashMap;
use tamiz_morph::Affixes;
use tamiz_pack::{Array, Index, Pack, PackWriter};
use tamiz_source::{Error, Result, read_text, rows};

use super::{Guess, guesses};
use crate::meaning::Meaning;
use crate::{Analyzer, Tag, Worker};

const LEMMAS: &str = "analyzer.corpus.lemmas";
const TAGS: &str = "analyzer.corpus.tags";

/// The cost of an affix when nothing says how common it is.
const AFFIX_COST: f32 = 2.5;
/// How fast a lemma gets cheaper with the number of forms that bear it out.
const SUPPORT_WEIGHT: f32 = 2.0;
/// A lemma or tag with less support is not stored.
const LEAST_SUPPORT: f32 = 0.3;
const GUESSES_A_FORM: usize = 12;
const ROUNDS: usize = 4;

/// Counts of distinct forms, where an ambiguous form is shared out among its readings.
///
/// It displays as the text of a language's `guesser.tsv`.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Evidence {
    /// Of the words that the dictionary lacks.
    lemmas: BTreeMap<CompactString, f32>,
    /// Of the words that it has, if its rules carry no costs of their own.
    tags: BTreeMap<CompactString, f32>,
}

impl Evidence {
    /// Counts the words of a raw corpus. Repeats and their order do not matter.
    pub fn gather<'w>(analyzer: &Analyzer, words: impl IntoIterator<Item = &'w str>) -> Self {
        let mut words: Vec<_> = words.into_iter().filter(|word| word.contains(char::is_alphabetic)).collect();
        words.sort_unstable();
        words.dedup();
        let (mut evidence, mut worker, mut readings) = (Self::default(), analyzer.worker(), Vec::new());
        words.retain(|word| {
            readings.clear();
            worker.known(word, &mut readings);
            for tag in readings.iter().map(|reading| &reading.words[0].tag).filter(|tag| tag.upos().is_empty()) {
                *evidence.tags.entry(tag.xpos().into()).or_default() += 1.0 / readings.len() as f32;
            }
            readings.is_empty()
        });
        evidence.tags.retain(|_, count| *count >= LEAST_SUPPORT);
        let table = evidence.table();
        for Shares { guesses, shares } in share_out(&mut worker, analyzer, Some(&table), &words) {
            for (guess, share) in guesses.into_iter().zip(shares) {
                *evidence.lemmas.entry(guess.lemma).or_default() += share;
            }
        }
        evidence.lemmas.retain(|_, count| *count >= LEAST_SUPPORT);
        evidence
    }

    /// Adds the sections that [`Analyzer::open`] reads.
    pub fn write(&self, writer: &mut PackWriter) {
        let commonest = self.tags.values().copied().fold(1.0, f32::max);
        Costs::write(LEMMAS, &self.lemmas, support_bonus, writer);
        Costs::write(TAGS, &self.tags, |count| (commonest / count).ln(), writer);
    }

    pub(super) fn read(path: &Path) -> Result<Self> {
        let mut evidence = Self::default();
        for (line, row) in rows(&read_text(path)?) {
            let count = |text: &str| text.trim().parse().ok().filter(|count: &f32| count.is_normal() && *count > 0.0);
            let entry = match row.split('\t').collect::<Vec<_>>()[..] {
                ["lemma", key, text] => count(text).map(|count| evidence.lemmas.insert(key.into(), count)),
                ["tag", key, text] => count(text).map(|count| evidence.tags.insert(key.into(), count)),
                _ => None,
            };
            let fault = "expected `lemma` or `tag`, a text and a positive count, with tabs between them";
            entry.ok_or_else(|| Error::new(fault).at_line(line).in_file(path))?;
        }
        Ok(evidence)
    }

    fn table(&self) -> Table {
        let mut writer = PackWriter::default();
        self.write(&mut writer);
        Table::open(&writer.finish()).unwrap_or_default()
    }
}

impl fmt::Display for Evidence {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            out,
            "# Counted in a raw corpus for the guesser: distinct forms of each tag and each unlisted lemma."
        )?;
        self.tags.iter().try_for_each(|(tag, count)| writeln!(out, "tag\t{tag}\t{count:.1}"))?;
        self.lemmas.iter().try_for_each(|(lemma, count)| writeln!(out, "lemma\t{lemma}\t{count:.1}"))
    }
}

fn support_bonus(forms: f32) -> f32 {
    SUPPORT_WEIGHT * (forms / LEAST_SUPPORT).ln_1p()
}

/// The guesses for one form, and the probability of each.
pub(crate) struct Shares<'d> {
    pub guesses: Vec<Guess<'d>>,
    pub shares: Vec<f32>,
}

/// Shares each form out among its guesses. Round by round, a lemma draws more of a form the more of the other forms
/// it has. `evidence` stands in for the analyzer's own.
pub(crate) fn share_out<'d>(
    worker: &mut Worker,
    analyzer: &'d Analyzer,
    evidence: Option<&Table>,
    forms: &[&str],
) -> Vec<Shares<'d>> {
    let evidence = evidence.unwrap_or(&analyzer.tables.guesser.evidence);
    let unshared = |form: &&str| {
        let guesses = guesses(analyzer, &mut worker.interpreter, evidence, form, GUESSES_A_FORM);
        Shares { shares: vec![0.0; guesses.len()], guesses }
    };
    let mut forms: Vec<_> = forms.iter().map(unshared).collect();
    for _ in 0..ROUNDS {
        let mut support = HashMap::<CompactString, f32>::default();
        for (lemma, share) in forms.iter().flat_map(Shares::lemmas) {
            *support.entry(lemma.clone()).or_default() += share;
        }
        forms.iter_mut().for_each(|form| form.reshare(&support));
    }
    forms
}

impl Shares<'_> {
    /// The probability of some of the guesses together.
    pub fn total(&self, is_counted: impl Fn(&Guess) -> bool) -> f32 {
        self.guesses.iter().zip(&self.shares).filter(|(guess, _)| is_counted(guess)).map(|(_, share)| share).sum()
    }

    fn lemmas(&self) -> impl Iterator<Item = (&CompactString, f32)> {
        self.guesses.iter().map(|guess| &guess.lemma).zip(self.shares.iter().copied())
    }

    fn reshare(&mut self, support: &HashMap<CompactString, f32>) {
        let least = self.guesses.first().map_or(0.0, |best| best.reading.cost);
        let odds = |guess: &Guess| {
            let own = self.total(|other| other.lemma == guess.lemma);
            (least - guess.reading.cost + support_bonus((support[&guess.lemma] - own).max(0.0))).exp()
        };
        let odds: Vec<f32> = self.guesses.iter().map(odds).collect();
        let total: f32 = odds.iter().sum();
        self.shares = odds.into_iter().map(|odds| odds / total).collect();
    }
}

#[derive(Default)]
struct Costs {
    keys: Index,
    costs: Array<f32>,
}

impl Costs {
    fn open(pack: &Pack, name: &str) -> Result<Self> {
        if !pack.has(name) {
            return Ok(Self::default());
        }
        Ok(Self { keys: pack.index(name)?, costs: pack.array(name)? })
    }

    fn write(name: &str, counts: &BTreeMap<CompactString, f32>, cost: impl Fn(f32) -> f32, writer: &mut PackWriter) {
        writer.index(name, &counts.keys().collect::<Vec<_>>());
        // Sixteenths of a nat come out the same whatever library takes the logarithm.
        writer.array(name, &counts.values().map(|&count| (cost(count) * 16.0).round() / 16.0).collect::<Vec<_>>());
    }

    fn get(&self, key: &str) -> Option<f32> {
        self.costs.get(self.keys.find(key)? as usize).copied()
    }
}

/// [`Evidence`] as a pack holds it.
#[derive(Default)]
pub(crate) struct Table {
    lemmas: Costs,
    tags: Costs,
}

impl Table {
    /// The cost of a tag that the corpus never showed.
    const UNSEEN_TAG_COST: f32 = 11.0;

    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self { lemmas: Costs::open(pack, LEMMAS)?, tags: Costs::open(pack, TAGS)? })
    }

    pub(super) fn lemma_bonus(&self, lemma: &str) -> f32 {
        self.lemmas.get(lemma).unwrap_or(0.0)
    }

    pub(super) fn tag_cost(&self, tag: &Tag) -> Option<f32> {
        let is_counted = tag.upos().is_empty() && !self.tags.costs.is_empty();
        is_counted.then(|| self.tags.get(tag.xpos()).unwrap_or(Self::UNSEEN_TAG_COST))
    }

    pub(super) fn inflection_cost(&self, meaning: &Meaning, affixes: Affixes) -> f32 {
        let uncounted = if meaning.tag.upos().is_empty() { AFFIX_COST * affixes.iter().count() as f32 } else { 0.0 };
        meaning.cost + self.tag_cost(&meaning.tag).unwrap_or(uncounted)
    }
}
