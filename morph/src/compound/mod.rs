//! Compound words, by position flags and by rules.

mod by_flags;
mod by_rules;
mod hungarian;
mod joint;
mod members;

use std::ops::ControlFlow::{self, Break, Continue};

use tamiz_rules::Options;

pub(crate) use self::hungarian::is_hungarian;
use crate::finder::Finder;
use crate::{Analysis, Dictionary, Stem};

/// How many members one search may look up. A word that needs more is taken to be wrong.
const MAX_LOOKUPS: usize = 10_000;
/// The most compound analyses of one spelling.
const MAX_ANALYSES: usize = 64;

/// What a search knows of the word beyond its letters.
#[derive(Clone, Copy, Default)]
pub(crate) struct Setting {
    /// Whether it was typed with a capital.
    pub is_capitalized: bool,
    /// Whether it is to be a suggestion.
    pub is_suggestion: bool,
    /// Whether the search goes on after the first compound.
    pub wants_all: bool,
}

/// Receives each compound that a search finds, and says whether to go on.
type Visit<'v, 'd> = dyn FnMut(&Analysis<'d>) -> ControlFlow<()> + 'v;

#[inline]
pub(crate) fn is_possible(options: &Options) -> bool {
    has_positions(options) || !options.compounding.rules.is_empty()
}

#[inline]
fn has_positions(options: &Options) -> bool {
    options.compounding.anywhere.or(options.compounding.begin).is_some()
}

/// The first stem of the first compound that spells `word`.
pub(crate) fn first_stem<'d>(
    dictionary: &'d Dictionary,
    finder: &Finder<'d>,
    word: &str,
    setting: Setting,
) -> Option<Stem<'d>> {
    let mut first = None;
    let _ = search(dictionary, finder, word, setting, &mut |analysis| {
        first = analysis.leading.first().map(|member| member.form.stem);
        Break(())
    });
    first
}

/// Every compound that spells `word`, with every reading of each member.
pub(crate) fn analyses<'d>(
    dictionary: &'d Dictionary,
    finder: &Finder<'d>,
    word: &str,
    setting: Setting,
    visit: &mut Visit<'_, 'd>,
) -> ControlFlow<()> {
    let mut found: Vec<Analysis> = Vec::new();
    let _ = search(dictionary, finder, word, Setting { wants_all: true, ..setting }, &mut |analysis| {
        for reading in members::readings(finder, analysis, MAX_ANALYSES - found.len()) {
            if !found.contains(&reading) {
                found.push(reading);
            }
        }
        if found.len() < MAX_ANALYSES { Continue(()) } else { Break(()) }
    });
    // The fewer the members, the likelier the reading.
    found.sort_by_key(|analysis| analysis.leading.len());
    found.iter().try_for_each(visit)
}

fn search<'d>(
    dictionary: &'d Dictionary,
    finder: &Finder<'d>,
    word: &str,
    setting: Setting,
    visit: &mut Visit<'_, 'd>,
) -> ControlFlow<()> {
    let options = dictionary.options();
    let may_start_rule = |&first: &u8| dictionary.lexicons().any(|lexicon| lexicon.starts_rule(first));
    if !options.compounding.rules.is_empty() && word.as_bytes().first().is_some_and(may_start_rule) {
        by_rules::search(&options.compounding, finder, word, setting, visit)?;
    }
    if has_positions(options) {
        by_flags::search(dictionary, finder, word, setting, visit)?;
    }
    Continue(())
}

/// The places where `word` can be cut so that both parts have the fewest letters that a member may have.
fn cuts(word: &str, min_length: Option<usize>) -> impl Iterator<Item = usize> {
    let min_length = min_length.unwrap_or(3).max(1);
    let mut starts = word.char_indices().map(|(at, _)| at);
    let last = starts.clone().nth_back(min_length - 1).unwrap_or(0);
    starts.nth(min_length - 1);
    starts.take_while(move |&at| at <= last)
}
