//! The shared model and its workers.

use std::path::Path;
use std::sync::Arc;

use compact_str::CompactString;
use smallvec::SmallVec;
use tamiz_analyzer::Analyzer;
use tamiz_lexer::Token;
use tamiz_morph::{Dictionary, Verdict};
use tamiz_pack::Pack;
use tamiz_source::Result;

use crate::model::Model;
use crate::model::context::log_softmax;
use crate::model::table::{self, Table};
use crate::model::words::Listing;
use crate::repair::candidate::Candidate;
use crate::repair::choice::{self, Choice, Contender, Contenders};
use crate::repair::examiner::Examiner;
use crate::repair::finder::Purpose;
use crate::repair::hyphenated;
use crate::repair::leanings::VOSEO_BONUS;
use crate::repair::merge::Merge;
use crate::repair::own_words::OwnWords;
use crate::repair::sentence::Sentence;
use crate::spelling::Case;
use crate::{Change, Depth, Kept, Options, Outcome, Suggestion};

const MOST_ALTERNATIVES: usize = 4;
const LEAST_ALTERNATIVE: f32 = 0.005;
/// More suggestions than this are never searched for.
const MOST_SUGGESTIONS: usize = 100;

/// A language's model, and what the user has added to it.
#[derive(Clone)]
pub(crate) struct Knowledge {
    pub model: Model,
    pub own_words: OwnWords,
    pub own_chat: Table,
    /// The dictionary, if the user has struck words out of it. The word list knows nothing of that.
    pub struck_out: Option<Dictionary>,
}

impl Knowledge {
    #[inline]
    pub fn forbids(&self, word: &str) -> bool {
        self.struck_out.as_ref().is_some_and(|dictionary| matches!(dictionary.verdict(word), Verdict::Forbidden))
    }

    /// The user's chat table if it lists a word, and otherwise the language's.
    pub fn chat_for(&self, word: &str) -> &Table {
        if self.own_chat.has(word) { &self.own_chat } else { &self.model.chat }
    }
}

/// Mends the spelling of one language. Immutable, and cheap to clone.
#[derive(Clone)]
pub struct Normalizer {
    pub(crate) knowledge: Arc<Knowledge>,
    analyzer: Analyzer,
}

impl Normalizer {
    /// Views a pack's model. If it has none, the dictionary alone gives a few cautious repairs.
    pub fn open(pack: &Pack, analyzer: Analyzer) -> Result<Self> {
        let dictionary = analyzer.dictionary();
        let struck_out = dictionary.personal_words().iter().any(|word| word.forbidden).then(|| dictionary.clone());
        let knowledge = Knowledge {
            model: Model::open(pack)?,
            own_words: OwnWords::default(),
            own_chat: Table::default(),
            struck_out,
        };
        Ok(Self { knowledge: Arc::new(knowledge), analyzer })
    }

    /// Adds words that are never changed, and that attract their own misspellings.
    #[must_use]
    pub fn with_words(mut self, words: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let knowledge = Arc::make_mut(&mut self.knowledge);
        knowledge.own_words = knowledge.own_words.extended(words, &knowledge.model.customs.alphabet);
        self
    }

    /// Adds a YAML table of chat spellings. Its entries replace the language's own.
    pub fn with_chat(mut self, path: &Path) -> Result<Self> {
        let knowledge = Arc::make_mut(&mut self.knowledge);
        let mut meanings = knowledge.own_chat.to_meanings();
        meanings.extend(table::read_chat(path)?);
        knowledge.own_chat = Table::new(&meanings)?;
        Ok(self)
    }

    /// The buffers and cache of one thread.
    pub fn worker(&self) -> Worker {
        let examiner = Examiner::new(&self.analyzer);
        Worker { knowledge: Arc::clone(&self.knowledge), examiner, sentence: Sentence::default() }
    }
}

/// Normalizes sentences, one at a time. No answer depends on an earlier one.
pub struct Worker {
    pub(crate) knowledge: Arc<Knowledge>,
    pub(crate) examiner: Examiner,
    sentence: Sentence,
}

impl Worker {
    /// Replaces `out` with the decisions on one sentence, whose `tokens` are in `text`.
    pub fn normalize(&mut self, text: &str, tokens: &[Token], options: &Options, out: &mut Outcome) {
        out.changes.clear();
        out.kept.clear();
        self.read(text, tokens);
        self.refine_guesses(text, tokens, options);
        self.each_choice(text, tokens, options, |choice| decide(choice, out));
    }

    /// The analyser that it asks. Whoever asks next about the same words finds some answers ready.
    pub fn analyzer(&mut self) -> &mut tamiz_analyzer::Worker {
        &mut self.examiner.lookup.analyzer
    }

    pub(crate) fn read(&mut self, text: &str, tokens: &[Token]) {
        self.sentence.read(text, tokens, &self.knowledge, &mut self.examiner);
    }

    /// Shows doubtful words what their doubtful neighbours most likely stand for.
    fn refine_guesses(&mut self, text: &str, tokens: &[Token], options: &Options) {
        let Self { knowledge, sentence, .. } = self;
        for at in 0..tokens.len() {
            let Some(doubt) = sentence.slots[at].doubt.as_ref().filter(|_| sentence.sways_others(at)) else { continue };
            let scores = Choice { knowledge, options, text, tokens, sentence, at, doubt, merge: None }.scores();
            let best =
                scores.into_iter().filter(|it| it.evidence > 0.0).max_by(|a, b| a.evidence.total_cmp(&b.evidence));
            sentence.scene.entries[at] = best.map_or(doubt.typed.piece.entry, |it| it.candidate.pieces[0].entry);
        }
    }

    /// Calls `decide` on each doubtful word of the sentence that was read. It answers with the last token replaced.
    pub(crate) fn each_choice(
        &mut self,
        text: &str,
        tokens: &[Token],
        options: &Options,
        mut decide: impl FnMut(&Choice<'_>) -> Option<usize>,
    ) {
        let Self { knowledge, examiner, sentence } = self;
        let mut at = 0;
        while let Some(slot) = sentence.slots.get(at) {
            let may_change = || !options.keep_known || slot.is_odd() || sentence.slots[at + 1].is_odd();
            let may_merge =
                Merge::is_possible(at, sentence, knowledge) && options.depth >= Depth::Corrected && may_change();
            if !may_merge && slot.doubt.is_none() {
                at += 1;
                continue;
            }
            let merge = if may_merge { Merge::find(at, text, tokens, sentence, knowledge) } else { None };
            let token = || text.get(tokens[at].bytes.clone()).unwrap_or_default();
            let unexpected =
                (slot.doubt.is_none() && merge.is_some()).then(|| examiner.recall(token(), Purpose::Text, knowledge));
            if let Some(doubt) = slot.doubt.as_ref().or(unexpected.as_ref()) {
                let choice = Choice { knowledge, options, text, tokens, sentence, at, doubt, merge: merge.as_ref() };
                at = decide(&choice).unwrap_or(at);
            }
            at += 1;
        }
    }

    /// Up to `limit` other spellings of a word that is taken to be wrong, best first.
    pub fn suggest(&mut self, word: &str, limit: usize, options: &Options) -> Vec<Suggestion> {
        if word.len() > tamiz_lexer::MAX_WORD_BYTES || !word.contains(char::is_alphabetic) {
            return Vec::new();
        }
        let (model, purpose) = (&self.knowledge.model, Purpose::Suggestions(limit.min(MOST_SUGGESTIONS)));
        let doubt = self.examiner.examine(word, purpose, &self.knowledge);
        let score = |(candidate, sums): (_, &_)| {
            let (candidate, mut tally): (&Candidate, _) = (candidate, model.word_ranker.tally(*sums));
            choice::describe_fit(candidate.usual_fit(&model.words), None, &mut tally);
            let bonus = if options.voseo && candidate.listing == Some(Listing::Voseo) { VOSEO_BONUS } else { 0.0 };
            Contender { candidate, tokens: 0..1, evidence: tally.score() + bonus }
        };
        let mut scores: Contenders<'_, f32> = doubt.candidates.iter().zip(&doubt.sums).map(score).collect();
        choice::favour_own_words(&mut scores, doubt.typed.letters);
        rank(&mut scores, f32::NEG_INFINITY);
        let suggestion = |it: &Contender<'_, f32>| {
            let is_name = it.candidate.listing == Some(Listing::Name) && doubt.typed.case == Case::Lower;
            let case = if is_name { Case::Capital } else { doubt.typed.case };
            Suggestion { text: written(it.candidate, case, &self.knowledge), confidence: it.evidence }
        };
        scores.iter().take(limit).map(suggestion).collect()
    }
}

/// Records the change or the keeping of a word. Returns the last token of a change.
fn decide(choice: &Choice<'_>, out: &mut Outcome) -> Option<usize> {
    if choice.doubt.is_hyphenated
        && let Some(text) = hyphenated::mended(choice)
    {
        let (tokens, confidence) = (choice.at..choice.at + 1, hyphenated::CONFIDENCE);
        out.changes.push(Change { tokens, text, confidence, alternatives: Vec::new() });
        return Some(choice.at);
    }
    let (doubt, mut scores) = (choice.doubt, choice.scores());
    let must_change = doubt.is_own_abbreviation && !scores.is_empty();
    let leaving = rank(&mut scores, if must_change { f32::NEG_INFINITY } else { 0.0 });
    let Some(best) = scores.first().filter(|it| it.evidence > leaving && it.evidence >= choice.options.min_confidence)
    else {
        out.kept.push(Kept { token: choice.at, standing: doubt.typed.standing, confidence: leaving });
        return None;
    };
    let is_shouted_letter =
        doubt.typed.case == Case::Capital && doubt.typed.letters == 1 && choice.sentence.is_shouted();
    let case = if is_shouted_letter { Case::Upper } else { doubt.typed.case };
    let typed = choice.tokens[best.tokens.start].bytes.start..choice.tokens[best.tokens.end - 1].bytes.end;
    let others = scores[1..].iter().filter(|it| it.tokens == best.tokens && it.evidence >= LEAST_ALTERNATIVE);
    let mut alternatives: Vec<_> = others
        .map(|it| Suggestion { text: written(it.candidate, case, choice.knowledge), confidence: it.evidence })
        .collect();
    if leaving >= LEAST_ALTERNATIVE {
        let as_typed = Suggestion { text: choice.text.get(typed).unwrap_or_default().into(), confidence: leaving };
        alternatives.insert(alternatives.partition_point(|it| it.confidence > leaving), as_typed);
    }
    alternatives.truncate(MOST_ALTERNATIVES);
    let text = written(best.candidate, case, choice.knowledge);
    out.changes.push(Change { tokens: best.tokens.clone(), text, confidence: best.evidence, alternatives });
    Some(best.tokens.end - 1)
}

/// Turns scores into probabilities, best first, and returns that of leaving the word.
fn rank(scores: &mut [Contender<'_, f32>], leaving: f32) -> f32 {
    if scores.is_empty() {
        return 1.0;
    }
    let mut logs: SmallVec<[f32; 8]> = scores.iter().map(|it| it.evidence).chain([leaving]).collect();
    log_softmax(&mut logs);
    scores.iter_mut().zip(&logs).for_each(|(it, log)| it.evidence = log.exp());
    scores.sort_by(|a, b| b.evidence.total_cmp(&a.evidence));
    logs[scores.len()].exp()
}

/// A candidate in the letter case of the typed word. The capitals of a user's word stay.
fn written(candidate: &Candidate, case: Case, knowledge: &Knowledge) -> CompactString {
    let own = knowledge.own_words.written(&candidate.text).filter(|_| candidate.is_own);
    case.apply(own.unwrap_or(&candidate.text))
}
