//! Turns a message into runs of edges with their labels.

use super::fit::{Example, Labelled};
use super::messages::{Item, Message, is_laughter};
use crate::candidates::candidate::{Candidate, Route};
use crate::candidates::reader::Word;
use crate::candidates::set::Fault;
use crate::lattice::sentence::Source;
use crate::lattice::{Edge, Input, paths};
use crate::model::features::Features;
use crate::model::words::Listing;
use crate::spelling::Case;
use crate::{Options, Standing, Worker};

/// A right word whose candidates the network puts this far behind teaches nothing, and such are most.
const HOPELESS: f32 = -13.0;
/// In unedited text, an unknown word this near a known one may well be a slip, and teaches nothing.
const PLAUSIBLE_SLIP: f32 = 7.0;
/// In any text, so is a word of at least `LONG` letters that is this near one whose cost is below `COMMON`.
const PLAIN_SLIP: f32 = 5.0;
const LONG: usize = 6;
const COMMON: f32 = 12.5;

/// How far the labels of a message can be trusted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Labels {
    /// It was made by spoiling a right one.
    Made,
    /// The same, and that had the optional accents.
    Edited,
    /// The same, but that had errors of its own.
    Unedited,
    /// People mended what they noticed.
    Complete,
    /// They mended only words that their dictionary lacked, which is what `keep_known` is to imitate.
    KeptKnown,
    /// The same labels, for what they teach of other text.
    NonWordsOnly,
}

/// Adds an example for each run of edges of a message.
pub fn from_message(message: &Message, labels: Labels, keep_known: bool, worker: &mut Worker, out: &mut Vec<Example>) {
    let ((text, tokens), Worker { knowledge, reader, sentence, lattice }) = (message.laid_out(), worker);
    let source = Source { text: &text, tokens: &tokens };
    let options = Options { keep_known, ..Options::default() };
    sentence.read(source, knowledge, reader, message.in_region);
    let input = Input { source, sentence, knowledge, options: &options };
    lattice.build(input, f32::INFINITY);
    lattice.score(sentence, &knowledge.model, true);
    let is_right = |edge: &Edge| {
        let (candidate, meant) = (&edge.alternative().candidate, &message.items[edge.tokens.start].meant);
        let laughs = candidate.route == Route::Laughter && is_laughter(meant, &knowledge.model.customs);
        let is_merged = message.items.get(edge.tokens.start + 1).is_some_and(|next| next.meant.is_empty());
        (candidate.text == *meant || laughs)
            && !message.items[edge.tokens.start].is_as_meant()
            && (edge.tokens.len() > 1) == is_merged
    };
    for run in paths::runs(&lattice.edges).map(|run| &lattice.edges[run]) {
        let mut words = run.iter().flat_map(|edge| edge.tokens.clone()).filter_map(|at| Some((at, sentence.word(at)?)));
        let is_mended = run.iter().any(is_right);
        let is_hopeless = |edge: &Edge| edge.set.standing == Standing::Known && edge.evidence.network < HOPELESS;
        // Real messages have enough errors that no candidate mends to make the model timid.
        let is_beyond_reach = |at: usize| {
            !is_mended && !message.items[at].is_as_meant() && !matches!(labels, Labels::Made | Labels::Edited)
        };
        let is_optional = |edge: &Edge| edge.alternative().candidate.is_optional;
        if (!is_mended && run.iter().all(is_hopeless))
            || (labels != Labels::Edited && run.iter().any(is_optional))
            || words.any(|(at, word)| is_beyond_reach(at) || !is_trusted(&message.items[at], word, labels))
        {
            continue;
        }
        let labelled = |edge: &Edge| {
            let mut features = Features::default();
            input.describe_place(edge.tokens.start, &mut features);
            features.0 = [&features.0[..], &edge.alternative().features.0].concat();
            Labelled { tokens: edge.tokens.clone(), features, evidence: Some(edge.evidence), is_right: is_right(edge) }
        };
        out.push(run.iter().map(labelled).collect());
    }
}

/// A word that its labels leave alone may only have been overlooked.
fn is_trusted(item: &Item, word: &Word, labels: Labels) -> bool {
    let Some(set) = word.candidates.as_ref().filter(|_| !item.is_loan) else { return true };
    let any = |test: &dyn Fn(&Candidate) -> bool| set.alternatives.iter().any(|it| test(&it.candidate));
    let (is_left, is_known) = (item.is_as_meant(), word.standing == Standing::Known);
    let is_unknown = word.standing == Standing::Unknown && word.case == Case::Lower;
    let is_word = |it: &Candidate| it.listing.is_some_and(Listing::is_standard);
    let has_wrong_marks = matches!(word.fault, Some(Fault::Unmarked | Fault::Unkeyed))
        || (is_unknown && any(&|it| it.route == Route::Marks && is_word(it)));
    let is_near =
        |it: &Candidate| it.route == Route::Edits && it.edits < PLAIN_SLIP && it.pieces[0].entry.cost() < COMMON;
    let is_plain_slip = is_unknown && set.letters >= LONG && any(&|it| is_near(it) && is_word(it));
    let is_chat = set.is_abbreviation && set.letters > 1 && word.case == Case::Lower;
    match labels {
        Labels::KeptKnown => true,
        Labels::Made | Labels::Edited => !(is_left && (has_wrong_marks || is_plain_slip || is_chat)),
        Labels::Complete => !(is_left && (has_wrong_marks || is_plain_slip)),
        Labels::NonWordsOnly | Labels::Unedited if is_known => false,
        Labels::NonWordsOnly => !(is_left && (has_wrong_marks || word.fault == Some(Fault::Chatty))),
        Labels::Unedited if is_unknown => !(is_left && any(&|it| it.edits < PLAUSIBLE_SLIP)),
        Labels::Unedited => !(is_left && any(&|it| it.route == Route::Marks)),
    }
}
