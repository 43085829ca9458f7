//! Turns messages and misspellings into choices with a right answer.

use super::fit::{Example, Features};
use super::messages::{Message, is_laughter, is_overlooked};
use crate::repair::candidate::Route;
use crate::repair::choice::{Choice, describe_fit};
use crate::repair::finder::Purpose;
use crate::spelling::{Case, lower};
use crate::{Options, Standing, Worker};

/// In unedited text, an unknown word this near a known one may well be a slip, and teaches nothing.
const PLAUSIBLE_SLIP: f32 = 7.0;

/// How far the labels of a message can be trusted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Labels {
    Complete,
    /// Known words were left alone whether or not they were right.
    NonWordsOnly,
    /// The text had errors of its own before any were added.
    Unedited,
}

/// Adds an example for each doubtful word of a message.
pub fn from_message(message: &Message, labels: Labels, worker: &mut Worker, out: &mut Vec<Example>) {
    let (text, tokens) = message.laid_out();
    let options = Options { keep_known: labels == Labels::NonWordsOnly, ..Options::default() };
    worker.each_choice(&text, &tokens, &options, |choice| {
        let item = &message.0[choice.at];
        let is_suspect = || {
            !item.is_loan
                && (is_overlooked(choice.doubt, options.keep_known)
                    || (labels == Labels::Unedited && may_be_slip(choice)))
        };
        if choice.doubt.typed.word != item.meant || !is_suspect() {
            out.extend(example(choice, message));
        }
        message.0.get(choice.at + 1).filter(|next| next.meant.is_empty()).map(|_| choice.at + 1)
    });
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
    let (lasting, mut example) = (choice.doubt.describe_each(model, word), Example::new(true));
    choice.describe(Features::default(), |number, candidate, tokens, mut features| {
        features.0.extend_from_slice(number.map_or(&[], |number| &lasting[number].0));
        let laughs = candidate.route == Route::Laughter && is_laughter(meant, &model.customs);
        let is_meant = (candidate.text == *meant || laughs) && *meant != choice.doubt.typed.word;
        example.push(&features, is_meant && (tokens.len() > 1) == message.is_merged(choice.at));
    });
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
