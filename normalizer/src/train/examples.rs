//! Turns messages and misspellings into choices with a right answer.

use super::fit::{Example, Features};
use super::messages::{Item, Message, is_laughter};
use crate::model::words::Listing;
use crate::repair::candidate::{Candidate, Route};
use crate::repair::choice::{Choice, Offer, describe_fit};
use crate::repair::doubt::{Doubt, Symptom};
use crate::repair::finder::Purpose;
use crate::spelling::{Case, lower};
use crate::{Options, Standing, Worker};

/// In unedited text, an unknown word this near a known one may well be a slip, and teaches nothing.
const PLAUSIBLE_SLIP: f32 = 7.0;
/// In any text, so is a word of at least `LONG` letters that is this near one whose cost is below `COMMON`.
const PLAIN_SLIP: f32 = 5.0;
const LONG: usize = 6;
const COMMON: f32 = 12.5;

/// How far the labels of a message can be trusted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Labels {
    Complete,
    /// Only words that the labellers' dictionary lacked were mended, which is what `keep_known` is to imitate.
    KeptKnown,
    /// The same labels, for what they teach of other text.
    NonWordsOnly,
    /// The text had errors of its own before any were added.
    Unedited,
}

/// Adds an example for each doubtful word of a message.
pub fn from_message(message: &Message, labels: Labels, worker: &mut Worker, out: &mut Vec<Example>) {
    let (text, tokens) = message.laid_out();
    let options = Options { keep_known: labels == Labels::KeptKnown, ..Options::default() };
    worker.read(&text, &tokens);
    worker.each_choice(&text, &tokens, &options, |choice| {
        if is_trusted(&message.0[choice.at], labels, choice) {
            out.extend(example(choice, message));
        }
        message.0.get(choice.at + 1).filter(|next| next.meant.is_empty()).map(|_| choice.at + 1)
    });
}

/// A word that its labels leave alone may only have been overlooked.
fn is_trusted(item: &Item, labels: Labels, choice: &Choice<'_>) -> bool {
    let (doubt, is_left) = (choice.doubt, choice.doubt.typed.word == item.meant && !item.is_loan);
    let has_word = |it: &Candidate| it.route == Route::Marks && it.listing.is_some_and(Listing::is_standard);
    let is_misaccented = doubt.typed.standing == Standing::Unknown
        && doubt.typed.case == Case::Lower
        && doubt.candidates.iter().any(has_word);
    let has_wrong_marks = doubt.symptom == Symptom::Unmarked || is_misaccented;
    match labels {
        Labels::KeptKnown => true,
        Labels::Complete => !(is_left && (has_wrong_marks || is_plain_slip(doubt))),
        Labels::NonWordsOnly if doubt.typed.standing == Standing::Known => false,
        Labels::NonWordsOnly => !(is_left && (has_wrong_marks || doubt.is_abbreviation || doubt.typed.stretched)),
        Labels::Unedited if doubt.is_about_marks && choice.merge.is_none() => false,
        Labels::Unedited => !(is_left && may_be_slip(choice)),
    }
}

/// Labellers overlook about half of these, and nobody means them.
fn is_plain_slip(doubt: &Doubt) -> bool {
    let is_near = |it: &Candidate| {
        it.route == Route::Edits
            && it.edits < PLAIN_SLIP
            && it.listing == Some(Listing::Standard)
            && it.pieces[0].entry.cost() < COMMON
    };
    doubt.typed.standing == Standing::Unknown
        && doubt.typed.case == Case::Lower
        && doubt.typed.letters >= LONG
        && doubt.candidates.iter().any(is_near)
}

fn may_be_slip(choice: &Choice<'_>) -> bool {
    let (typed, mut candidates) = (&choice.doubt.typed, choice.doubt.candidates.iter());
    let is_name = typed.case != Case::Lower && !choice.sentence.scene.starts_clause(choice.at);
    match typed.standing {
        Standing::Known => choice.doubt.is_abbreviation,
        Standing::Unknown if !is_name => candidates.any(|candidate| candidate.edits < PLAUSIBLE_SLIP),
        _ => candidates.any(|candidate| candidate.route == Route::Marks),
    }
}

fn example(choice: &Choice<'_>, message: &Message) -> Option<Example> {
    let (model, meant) = (&choice.knowledge.model, &message.0[choice.at].meant);
    let mut word = Features::default();
    choice.doubt.typed.describe(model, &mut word);
    let (lasting, mut example) = (Vec::from_iter(choice.doubt.describe_each(model, word)), Example::new(true));
    choice.describe(Features::default(), |Offer { number, candidate, tokens, .. }, mut features| {
        features.0.extend_from_slice(number.map_or(&[], |number| &lasting[number].0));
        let laughs = candidate.route == Route::Laughter && is_laughter(meant, &model.customs);
        let is_meant = (candidate.text == *meant || laughs) && *meant != choice.doubt.typed.word;
        example.push(&features, is_meant && (tokens.len() > 1) == message.is_merged(choice.at));
    });
    example.is_beyond_reach = example.right.is_none() && *meant != choice.doubt.typed.word;
    (!example.is_empty()).then_some(example)
}

/// The example of a misspelling on its own, if the right word is among its candidates.
pub fn from_misspelling(typed: &str, meant: &str, worker: &mut Worker) -> Option<Example> {
    let (model, meant) = (&worker.knowledge.model, lower(meant));
    let doubt = worker.examiner.examine(&lower(typed), Purpose::Suggestions(5), &worker.knowledge);
    let (mut word, mut example) = (Features::default(), Example::new(false));
    doubt.typed.describe(model, &mut word);
    for (candidate, mut features) in doubt.candidates.iter().zip(doubt.describe_each(model, word)) {
        describe_fit(candidate.usual_fit(&model.words), None, &mut features);
        example.push(&features, candidate.text == meant);
    }
    doubt.candidates.iter().any(|candidate| candidate.text == meant).then_some(example)
}
