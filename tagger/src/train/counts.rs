//! Counts what the treebank does with each form, analysis and ending, and writes the tables.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use compact_str::CompactString;
use foldhash::HashMap;
use tamiz_analyzer::Tag;
use tamiz_pack::PackWriter;

use super::corpus::{Corpus, FOLDS, Labelling};
use crate::candidates::{Analysed, Analysis, LONGEST_ENDING};
use crate::lanes::LANES;
use crate::script::{Script, Spellings};
use crate::shape::{self, Case};
use crate::tables::{Key, Observation, Place, section};
use crate::weights::VECTOR_LANES;
use crate::{GoldToken, label};

/// Only words this rare say what an unknown word with the same ending is.
const RARE: u32 = 8;
/// An analysis counts at most this often for one word in one fold, or a few common words would speak for all.
const MOST_FOR_A_WORD: u32 = 2;

/// For each fold, a count without and with a capital.
type ByFold = [[u32; 2]; FOLDS];
type ByTagAndScript = BTreeMap<(u32, CompactString), ByFold>;

/// How much of a key's observations is worth keeping.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Keep {
    All,
    Common,
}

#[derive(Default)]
pub(super) struct Counts {
    seen: BTreeMap<Vec<u8>, (Keep, ByTagAndScript)>,
    tags: Vec<Tag>,
    pub lanes: Vec<String>,
    tails: Vec<CompactString>,
}

impl Counts {
    pub fn of(corpus: &Corpus) -> Self {
        let mut counts = Self::default();
        let mut labelled: BTreeMap<(usize, &Tag, &str), [u32; FOLDS]> = BTreeMap::new();
        let mut frequency: HashMap<CompactString, u32> = HashMap::default();
        let treebank = || corpus.sentences.iter().filter(|sentence| sentence.labelling == Labelling::Full);
        for (sentence, fold) in treebank().filter_map(|sentence| Some((sentence, sentence.fold?))) {
            for (word, gold) in sentence.labelled_words() {
                if !gold.lemma.is_empty() && !gold.tag.upos().is_empty() {
                    labelled.entry((word, &gold.tag, &gold.lemma)).or_default()[fold] += 1;
                    *frequency.entry(gold.form.to_lowercase()).or_default() += 1;
                }
            }
            sentence.tokens.iter().filter(|token| token.words.len() > 1).for_each(|it| counts.add_split(it, fold));
        }
        let mut tags: BTreeMap<&Tag, u32> = BTreeMap::new();
        labelled.iter().for_each(|((_, tag, _), times)| *tags.entry(tag).or_default() += times.iter().sum::<u32>());
        counts.tags = tags.keys().copied().cloned().collect();
        counts.lanes = lanes(&tags);
        counts.tails = tails(treebank().flat_map(|sentence| &sentence.tokens));
        for ((word, tag, lemma), times) in labelled {
            let word = &corpus.words[word];
            let is_rare = frequency.get(&word.form.to_lowercase()).is_some_and(|&count| count <= RARE);
            counts.add_word(word, tag, lemma, times, is_rare);
        }
        counts
    }

    pub fn is_empty(&self) -> bool {
        self.tags.is_empty()
    }

    fn add_split(&mut self, token: &GoldToken, fold: usize) {
        let forms: Vec<CompactString> = token.words.iter().map(|word| word.form.to_lowercase()).collect();
        self.entry(Key::Split(&token.text.to_lowercase()), Keep::All, 0, forms.join("\t").into())[fold][0] += 1;
    }

    fn add_word(&mut self, word: &Analysed, tag: &Tag, lemma: &str, times: [u32; FOLDS], is_rare: bool) {
        let lower = word.form.to_lowercase();
        let case = Case::of(&word.form);
        let spellings = Spellings { typed: &word.form, lower: &lower, value: word.value.as_deref(), analysis: None };
        let id = self.tags.binary_search(tag).unwrap_or_default() as u32;
        let mut add = |key, keep, spellings, most: u32| {
            let counts = self.entry(key, keep, id, Script::encode_shortest(spellings, lemma));
            counts.iter_mut().zip(times).for_each(|(count, n)| count[usize::from(case.has_capital())] += n.min(most));
        };
        add(Key::Form(&lower, word.role), Keep::All, spellings, u32::MAX);
        if let Some(Analysis { word: closest, .. }) = closest_analysis(&word.analyses, tag, lemma) {
            let spellings = Spellings { analysis: Some(&closest.lemma), ..spellings };
            add(Key::Analysis(&closest.tag, case.has_capital()), Keep::Common, spellings, MOST_FOR_A_WORD);
        }
        let shape = shape::shape(&word.form, word.kind, case);
        let endings = (0..=LONGEST_ENDING).map_while(|letters| shape::ending(&lower, letters));
        match shape::is_lexical(word.kind) {
            true if is_rare => endings.for_each(|ending| add(Key::Ending(&shape, ending), Keep::Common, spellings, 1)),
            false if shape::is_uniform(word.kind) => add(Key::Ending(&shape, ""), Keep::Common, spellings, 1),
            _ => {}
        }
    }

    fn entry(&mut self, key: Key, keep: Keep, tag: u32, script: CompactString) -> &mut ByFold {
        self.seen.entry(key.spelled().to_vec()).or_insert((keep, BTreeMap::new())).1.entry((tag, script)).or_default()
    }

    /// Writes the tables, from every fold but `left_out`.
    pub fn write(&self, left_out: Option<usize>, writer: &mut PackWriter) {
        let (mut keys, mut observations) = (Vec::new(), Vec::new());
        let (mut scripts, mut script_ids) = (Vec::new(), HashMap::default());
        for (key, (keep, seen)) in &self.seen {
            let kept = kept(seen, *keep, left_out);
            // Counts are stored in 16 bits. Scaling keeps the shares, and rounding up keeps the rare ones.
            let scale = kept.first().map_or(1, |(_, counts)| (counts[0] + counts[1]).div_ceil(u16::MAX.into()));
            for ((tag, script), counts) in &kept {
                let script = *script_ids.entry(script).or_insert_with(|| {
                    scripts.push(script);
                    scripts.len() as u32 - 1
                });
                observations.push(Observation { script, tag: *tag, counts: counts.map(|n| n.div_ceil(scale) as u16) });
            }
            if !kept.is_empty() {
                keys.push((key, observations.len() - kept.len()..observations.len()));
            }
        }
        writer.array(section::PLACES, &Place::table(&keys));
        writer.array(section::OBSERVATIONS, &observations);
        writer.strings(section::SCRIPTS, scripts);
        writer.strings(section::TAGS, self.tags.iter().map(|tag| tag.columns()));
        writer.index(section::LANES, &self.lanes);
        writer.strings(section::TAILS, &self.tails);
    }
}

/// The observations of one key that are worth storing, commonest first.
fn kept<T>(seen: &BTreeMap<T, ByFold>, keep: Keep, left_out: Option<usize>) -> Vec<(&T, [u32; 2])> {
    let count = |folds: &ByFold, case: usize| -> u32 {
        (0..FOLDS).filter(|&fold| Some(fold) != left_out).map(|fold| folds[fold][case]).sum()
    };
    let mut kept: Vec<_> = seen.iter().map(|(what, folds)| (what, [count(folds, 0), count(folds, 1)])).collect();
    let total: u32 = kept.iter().flat_map(|(_, counts)| counts).sum();
    let least = match keep {
        Keep::All => 1,
        Keep::Common if total < 3 => u32::MAX,
        Keep::Common => (total / 100).max(1),
    };
    kept.retain(|(_, counts)| counts[0] + counts[1] >= least);
    kept.sort_by_key(|(_, counts)| Reverse(counts[0] + counts[1]));
    kept.truncate(Place::MOST_OBSERVATIONS);
    kept
}

/// The analysis that the annotators most likely meant. Among equals it is the cheapest.
fn closest_analysis<'a>(analyses: &'a [Analysis], tag: &Tag, lemma: &str) -> Option<&'a Analysis> {
    analyses.iter().min_by_key(|Analysis { word, .. }| {
        let shared = word.tag.feats().split_terminator('|').filter(|feature| tag.feats().contains(feature)).count();
        Reverse((word.lemma == lemma, word.tag.upos() == tag.upos(), word.tag.feats() == tag.feats(), shared))
    })
}

/// The parts of tags that get a lane, commonest first: every part of speech and feature, and then as many classes and
/// whole tags as the vector lanes have room for. More of those would double the memory that a word reads, and tag no
/// better.
fn lanes(tags: &BTreeMap<&Tag, u32>) -> Vec<String> {
    let mut parts: BTreeMap<String, u32> = BTreeMap::new();
    for (tag, count) in tags {
        // The features of a mark follow from its form.
        let wanted = if tag.upos() == "PUNCT" { 1 } else { usize::MAX };
        label::parts(tag).into_iter().take(wanted).for_each(|part| *parts.entry(part).or_default() += count);
    }
    let is_compound = |part: &str| part.contains([' ', ':']);
    let room = parts.keys().filter(|part| !is_compound(part)).count().clamp(VECTOR_LANES, LANES);
    let mut parts: Vec<_> = parts.into_iter().collect();
    parts.sort_by_key(|(part, count)| (is_compound(part), Reverse(*count)));
    parts.into_iter().take(room).map(|(part, _)| part).collect()
}

/// The endings with an apostrophe or the like that the treebank nearly always splits off, longest first.
fn tails<'a>(tokens: impl Iterator<Item = &'a GoldToken> + Clone) -> Vec<CompactString> {
    let mut splits: BTreeMap<&str, usize> = BTreeMap::new();
    for token in tokens.clone() {
        if let [head, tail] = &token.words[..]
            && token.text.strip_prefix(head.form.as_str()) == Some(&tail.form)
            && !tail.form.chars().all(char::is_alphabetic)
        {
            *splits.entry(&tail.form).or_default() += 1;
        }
    }
    let ends_in =
        |tail: &str| tokens.clone().filter(|it| it.text.len() > tail.len() && it.text.ends_with(tail)).count();
    let usual = splits.into_iter().filter(|&(tail, times)| times >= 5 && times * 10 >= ends_in(tail) * 9);
    let mut tails: Vec<CompactString> = usual.map(|(tail, _)| tail.into()).collect();
    tails.sort_by_key(|tail| Reverse(tail.len()));
    tails
}
