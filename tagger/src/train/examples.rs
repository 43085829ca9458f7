//! The training sentences as the tagger will see them, with the candidates that their labels allow.

use std::rc::Rc;

use foldhash::HashMap;
use tamiz_analyzer::{Origin, Tag};
use tamiz_pack::PackWriter;
use tamiz_source::Result;

use super::corpus::{Corpus, FOLDS, Labelling};
use super::counts::Counts;
use crate::GoldWord;
use crate::candidates::{Analysed, Familiarity, Gatherer};
use crate::features::{OwnFeatures, hash};
use crate::slot::{Candidate, Slot};
use crate::tables::Tables;

pub(super) struct Prepared {
    pub slot: Slot,
    pub own: OwnFeatures,
}

pub(super) struct Example {
    pub word: Rc<Prepared>,
    /// A bit for each candidate that counts as right.
    pub allowed: u32,
    /// Whether a hint labels it.
    pub is_hinted: bool,
}

#[derive(Default)]
pub(super) struct Examples {
    pub sentences: Vec<Vec<Example>>,
    /// For each level of familiarity, the words whose label is among their candidates, and all words.
    covered: [(u32, u32); Familiarity::LEVELS],
}

impl Examples {
    pub fn build(corpus: &Corpus, counts: &Counts) -> Result<Self> {
        let mut examples = Self::default();
        for fold in (0..FOLDS).map(Some).chain([None]) {
            let mut writer = PackWriter::default();
            counts.write(fold, &mut writer);
            let tables = Tables::open(&writer.finish())?;
            let (mut gatherer, mut prepared) = (Gatherer::default(), HashMap::default());
            for sentence in corpus.sentences.iter().filter(|sentence| sentence.fold == fold) {
                let words = sentence.labelled_words().map(|(id, gold)| {
                    let word: &Rc<Prepared> = prepared.entry(id).or_insert_with(|| {
                        let mut own = OwnFeatures::default();
                        let slot = gatherer.slot(&corpus.words[id], &tables, &mut own);
                        Rc::new(Prepared { slot, own })
                    });
                    if sentence.labelling == Labelling::Full && !gold.tag.upos().is_empty() {
                        let (covered, all) = &mut examples.covered[word.slot.familiarity.level()];
                        *covered +=
                            u32::from(word.slot.candidates.iter().any(|it| is_right(&it.lemma, &it.label.tag, gold)));
                        *all += 1;
                    }
                    Example {
                        allowed: allowed(&word.slot, &corpus.words[id], gold, sentence.labelling),
                        is_hinted: sentence.labelling == Labelling::Partial && !gold.tag.upos().is_empty(),
                        word: word.clone(),
                    }
                });
                let words = words.collect();
                examples.sentences.push(words);
            }
        }
        Ok(examples)
    }

    pub fn words(&self) -> usize {
        self.sentences.iter().map(Vec::len).sum()
    }

    pub fn coverage(&self) -> [f32; Familiarity::LEVELS] {
        self.covered.map(|(covered, all)| (covered + 4) as f32 / (all + 5) as f32)
    }
}

pub(super) fn is_right(lemma: &str, tag: &Tag, gold: &GoldWord) -> bool {
    likeness(lemma, tag, gold) == 7
}

/// How close a candidate is to a label. The part of speech counts for more than the rest together.
fn likeness(lemma: &str, tag: &Tag, gold: &GoldWord) -> u32 {
    4 * u32::from(tag.upos() == gold.tag.upos())
        + 2 * u32::from(tag.feats() == gold.tag.feats())
        + u32::from(gold.lemma.is_empty() || lemma == gold.lemma)
}

/// Whether a name that has lost its capital would teach the wrong thing. The `banco` of `banco de españa` is as good a
/// noun as a name. And most unlisted words in news are names, but not in chat, so only a few of those are kept.
fn is_unfair_name(word: &Analysed) -> bool {
    match word.analyses.first().map(|cheapest| cheapest.origin) {
        Some(Origin::Known) => word.analyses.iter().any(|analysis| analysis.word.tag.upos() != "PROPN"),
        _ => !hash(&word.form).is_multiple_of(8),
    }
}

/// The candidates closest to the label. If none has its part of speech, the word teaches nothing and all are allowed.
fn allowed(slot: &Slot, word: &Analysed, gold: &GoldWord, labelling: Labelling) -> u32 {
    let likeness = |candidate: &Candidate| likeness(&candidate.lemma, &candidate.label.tag, gold);
    let merit = |candidate: &Candidate| match labelling {
        _ if candidate.label.tag.upos() != gold.tag.upos() => 0,
        Labelling::Careless if gold.tag.upos() == "PROPN" && is_unfair_name(word) => 0,
        Labelling::Full | Labelling::Careless => likeness(candidate),
        Labelling::Partial => {
            let has = |wanted| candidate.label.tag.feats().split('|').any(|feature| feature == wanted);
            u32::from(likeness(candidate) % 2 == 1 && gold.tag.feats().split_terminator('|').all(has))
        }
    };
    let best = slot.candidates.iter().map(merit).max();
    (0..).zip(&slot.candidates).fold(0, |bits, (at, candidate)| bits | u32::from(Some(merit(candidate)) == best) << at)
}
