//! Gathers the network's examples: each word of a text with its window, and the spellings that rival it there.

use std::collections::BTreeSet;

use compact_str::CompactString;
use fastrand::Rng;
use foldhash::HashMap;
use tamiz_pack::PackWriter;
use tamiz_source::Result;

use super::corpus::{self, Genre, Part};
use super::network::{Example, Learner, Target};
use super::writers::Writers;
use super::{Corpus, LARGE_CACHE, Trainer, listed_phrase, listed_term};
use crate::lattice::sentence::Source;
use crate::model::table::Meanings;
use crate::model::term::{FORMS, Phrase, Term, VOCABULARY, Vocabulary};
use crate::model::words::WordId;
use crate::model::{Model, NETWORK_FILE};

/// How many of the commonest spellings have rows of their own.
const FORM_ROWS: u32 = 18_000;
/// A word that costs less than this is not an example each time, so that rare words get their turn.
const ALWAYS_SHOWN: f32 = 12.5;
/// The same for one that another sounds like, since those decide most.
const ALWAYS_SHOWN_IF_RIVALLED: f32 = 5.5;
/// The share of all pairs of words that are examples, to teach which half of a vector is which.
const PAIRS_SHOWN: f32 = 0.02;
/// Examples are shuffled in runs of this many.
const RUN: usize = 200_000;

impl Trainer {
    /// Writes the network, after showing it the corpora `epochs` times, each by its weight.
    pub fn network(&self, corpora: &[Corpus], epochs: f32) -> Result<()> {
        let (mut normalizer, confusions, mut writer) =
            (self.normalizer()?, self.confusion_rows()?, PackWriter::default());
        let forms = forms(&normalizer.knowledge.model, &confusions);
        writer.index(VOCABULARY, &forms);
        let vocabulary = writer.finish();
        std::sync::Arc::make_mut(&mut normalizer.knowledge).model.vocabulary = Vocabulary::open(&vocabulary)?;

        let (knowledge, mut worker, mut rng) =
            (&normalizer.knowledge, normalizer.worker_with(LARGE_CACHE), Rng::with_seed(1));
        let (model, mut writers) = (&knowledge.model, Writers::new(self, knowledge, &[])?);
        let rivals = Rivals::new(model, &confusions);
        let excerpts = corpus::excerpts(corpora, Part::Counted, &self.lexer, &model.words);
        let excerpts = corpus::draw(&excerpts, |excerpt| excerpt.weight * epochs, &mut rng);
        let (mut learner, mut examples) = (Learner::new(usize::from(FORMS) + forms.len(), &mut rng), Vec::new());
        let (mut counts, mut total) = (HashMap::<u32, u32>::default(), 0u32);
        for (number, &excerpt) in excerpts.iter().enumerate() {
            let message = writers.as_context(excerpt);
            let ((text, tokens), sentence) = (message.laid_out(), &mut worker.sentence);
            sentence.read(Source { text: &text, tokens: &tokens }, knowledge, &mut worker.reader, false);
            let meant = |at: usize| match (sentence.word(at)?, &message.items[at]) {
                (word, item) if item.is_as_meant() => Some(word.term),
                (_, item) => listed_term(&item.meant, model),
            };
            for (at, term) in (0..tokens.len()).filter_map(|at| Some((at, meant(at)?))) {
                let count = counts.entry(term.unigram.hash).or_default();
                (*count, total) = (*count + 1, total + 1);
                let surplus = (total as f32 / *count as f32).ln() - term.unigram.cost();
                let next = meant(at + 1);
                let pair = [term, next.unwrap_or(term)];
                for (terms, surplus) in
                    [(&pair[..1], surplus), (&pair[..], 0.0)].into_iter().take(1 + next.iter().len())
                {
                    let (tokens, (share, known)) = (at..at + terms.len(), rivals.of(terms));
                    if rng.f32() < share {
                        let phrase =
                            known.map_or_else(|| model.vocabulary.phrase("", terms, &model.bigrams), |it| it.0);
                        let rivals = known.map_or(&[][..], |known| &known.1);
                        let (window, right) = (sentence.window(&tokens), target(phrase, share, model));
                        let writes_optional = excerpt.genre == Genre::Edited && sentence.care.is_cased();
                        examples.push(Example { window, right, rivals, surplus, writes_optional });
                    }
                }
            }
            if examples.len() >= RUN || number + 1 == excerpts.len() {
                learner.learn(&mut examples, number as f32 / excerpts.len() as f32, &mut rng);
                examples.clear();
            }
        }
        let mut writer = PackWriter::extending(&vocabulary);
        learner.write(&mut writer);
        self.save(NETWORK_FILE, writer.finish().as_bytes())
    }
}

/// The commonest spellings, and the phrases that a word may be typed for.
fn forms(model: &Model, confusions: &Meanings) -> Vec<CompactString> {
    let phrases: BTreeSet<_> =
        confusions.values().flatten().map(|it| it.0.clone()).filter(|it| it.contains(' ')).collect();
    (0..FORM_ROWS.min(model.words.len() as u32)).map(|id| model.words.spelling(id).into()).chain(phrases).collect()
}

fn target(phrase: Phrase, share: f32, model: &Model) -> Target {
    let is_optional =
        model.customs.optional.iter().any(|word| tamiz_pack::stable_hash(word) as u32 == phrase.first.unigram.hash);
    Target { phrase, prior: share.ln() - phrase.cost, is_optional }
}

type PhraseKey = [u32; 2];

fn key(terms: &[Term]) -> PhraseKey {
    [terms[0].unigram.hash, terms.get(1).map_or(0, |second| second.unigram.hash)]
}

/// For each word or pair that has any: the share of its occurrences that are examples, itself, and its rivals.
/// Rivalry is mutual, or the examples would favour one side.
struct Rivals(HashMap<PhraseKey, (f32, (Phrase, Vec<Target>))>);

impl Rivals {
    fn new(model: &Model, confusions: &Meanings) -> Self {
        let (words, mut pairs) = (&model.words, BTreeSet::new());
        let groups = std::iter::successors(Some(0), |&group: &WordId| Some(words.members(group).end));
        for group in groups.take_while(|&group| (group as usize) < words.len()) {
            let spellings = || words.members(group).map(|id| words.spelling(id));
            pairs.extend(spellings().flat_map(|a| spellings().map(move |b| (a, b, true))));
        }
        let chat = model.chat.typed().flat_map(|typed| model.chat.meanings(typed).map(move |it| (typed, it.0, false)));
        let confused =
            confusions.iter().flat_map(|(typed, all)| all.iter().map(move |it| (&**typed, &*it.0, it.1 == 0)));
        pairs.extend(chat.chain(confused).flat_map(|(a, b, by_ear)| [(a, b, by_ear), (b, a, by_ear)]));
        let by_ear: BTreeSet<&str> =
            pairs.iter().filter(|pair| pair.2 && pair.0 != pair.1).map(|pair| pair.0).collect();
        let entry = |text: &str| {
            let (phrase, length) = (listed_phrase(text, model)?, text.split(' ').count());
            let always = if by_ear.contains(text) { ALWAYS_SHOWN_IF_RIVALLED } else { ALWAYS_SHOWN };
            Some((key([phrase.first, phrase.last].get(..length)?), shown(phrase.cost, always), phrase))
        };
        let mut all = HashMap::default();
        for (own, rival) in pairs.iter().filter(|pair| pair.0 != pair.1).filter_map(|it| entry(it.0).zip(entry(it.1))) {
            let (_, (_, rivals)) = all.entry(own.0).or_insert((own.1, (own.2, Vec::<Target>::new())));
            if rivals.last().is_none_or(|last| last.phrase != rival.2) {
                rivals.push(target(rival.2, rival.1, model));
            }
        }
        Self(all)
    }

    /// The share of the occurrences of some words that are examples, and their phrase and rivals if they have any.
    fn of(&self, terms: &[Term]) -> (f32, Option<&(Phrase, Vec<Target>)>) {
        match (self.0.get(&key(terms)), terms) {
            (Some((share, known)), _) => (*share, Some(known)),
            (None, [term]) => (shown(term.unigram.cost(), ALWAYS_SHOWN), None),
            (None, _) => (PAIRS_SHOWN, None),
        }
    }
}

fn shown(cost: f32, always: f32) -> f32 {
    ((cost - always) / 2.0).exp().min(1.0)
}
