//! The training sentences, with each distinct token analysed once.

use compact_str::CompactString;
use foldhash::HashMap;
use tamiz_analyzer::{Analyzer, Origin};
use tamiz_lexer::Lexer;

use super::{Training, noise};
use crate::candidates::Analysed;
use crate::features::hash;
use crate::slot::Role;
use crate::split::Splitter;
use crate::tables::Tables;
use crate::{GoldSentence, GoldToken, GoldWord, Input};

/// The treebank is cut in this many runs of sentences. Each is seen through the counts of the others, so that its rare
/// words are as new to the model as those of real text will be.
pub(super) const FOLDS: usize = 10;

/// The share of sentences that are also learnt without capitals.
const CARELESS_SHARE: f32 = 0.25;

/// Of the words that the treebank has once, one in this many is learnt as if the dictionary lacked it.
const FORGOTTEN_ONE_IN: u32 = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Labelling {
    Full,
    /// A copy of a fully labelled sentence, as a careless writer would type it.
    Careless,
    Partial,
}

pub(super) struct Sentence {
    pub tokens: GoldSentence,
    /// For each word, its place in [`Corpus::words`].
    pub words: Vec<usize>,
    pub labelling: Labelling,
    /// None for a hint, which is in no counts.
    pub fold: Option<usize>,
}

impl Sentence {
    pub fn labelled_words(&self) -> impl Iterator<Item = (usize, &GoldWord)> {
        self.words.iter().copied().zip(self.tokens.iter().flat_map(|token| &token.words))
    }
}

#[derive(Default)]
pub(super) struct Corpus {
    pub sentences: Vec<Sentence>,
    pub words: Vec<Analysed>,
    /// The first word of each distinct token, by its text and the forms of its words.
    starts: HashMap<Vec<CompactString>, usize>,
}

impl Corpus {
    pub fn analyse(training: &Training, lexer: &Lexer, analyzer: &Analyzer) -> Self {
        let mut corpus = Self::default();
        let mut splitter = Splitter { analyzer: &mut analyzer.worker(), regions: training.regions };
        let mut random = fastrand::Rng::with_seed(1);
        let (mut checker, mut readings) = (analyzer.worker(), Vec::new());
        let mut is_word = |word: &str| {
            readings.clear();
            checker.known(word, &mut readings);
            !readings.is_empty()
        };
        let folded = |(at, sentence)| (sentence, Some(at * FOLDS / training.treebank.len()));
        let hints = training.hints.iter().map(|sentence| (sentence, None));
        for (sentence, fold) in training.treebank.iter().enumerate().map(folded).chain(hints) {
            let (as_written, careless) = match fold {
                Some(_) => (Labelling::Full, Labelling::Careless),
                None => (Labelling::Partial, Labelling::Partial),
            };
            let copy = (random.f32() < CARELESS_SHARE).then(|| noise::careless(sentence, &mut random, &mut is_word));
            for (tokens, labelling) in [(sentence.clone(), as_written)].into_iter().chain(copy.map(|it| (it, careless)))
            {
                let words = tokens.iter().flat_map(|token| corpus.words_of(token, lexer, &mut splitter)).collect();
                corpus.sentences.push(Sentence { tokens, words, labelling, fold });
            }
        }
        corpus.forget_some_rare_words(training, &mut splitter);
        corpus
    }

    /// A lexicon tends to list every word of the treebank, which would leave none to learn about unlisted words from.
    fn forget_some_rare_words(&mut self, training: &Training, splitter: &mut Splitter) {
        let mut counts: HashMap<CompactString, usize> = HashMap::default();
        for token in training.treebank.iter().flatten() {
            *counts.entry(token.text.to_lowercase()).or_default() += 1;
        }
        for word in &mut self.words {
            let is_rare = word.role == Role::Whole && counts.get(&word.form) == Some(&1);
            let is_listed =
                word.analyses.first().is_some_and(|it| it.origin == Origin::Known && it.word.tag.upos() != "PROPN");
            if is_rare && is_listed && hash(&word.form).is_multiple_of(FORGOTTEN_ONE_IN) {
                splitter.forget(word);
            }
        }
    }

    fn words_of(&mut self, token: &GoldToken, lexer: &Lexer, splitter: &mut Splitter) -> std::ops::Range<usize> {
        let key = token.words.iter().map(|word| &word.form).chain([&token.text]).cloned().collect();
        let start = *self.starts.entry(key).or_insert_with(|| {
            let start = self.words.len();
            self.words.extend(as_input(token, lexer, |input| splitter.words(input, &Tables::default())));
            start
        });
        start..start + token.words.len()
    }
}

/// Calls `take` with a labelled token as the tagger takes it.
pub(super) fn as_input<T>(token: &GoldToken, lexer: &Lexer, take: impl FnOnce(&Input) -> T) -> T {
    let (kind, value) = lexer.classify(&token.text);
    let words: Vec<&str> = token.words.iter().map(|word| word.form.as_str()).collect();
    take(&Input { text: &token.text, kind, value: value.as_deref(), words: &words })
}
