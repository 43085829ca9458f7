//! What `LANG hu` adds to compounding. The format fixes the meaning of these flags for Hungarian dictionaries.
//!
//! By the rules of Hungarian spelling, a word of more than two members may have at most six syllables, not counting its
//! inflections. And a phrase is written as one word when a further member is joined to it with a hyphen.

use tamiz_rules::{Compounding, Flag, Options};

use crate::Form;

const fn flag(name: u8) -> Flag {
    Flag(name as u32)
}

/// Stems that may open a phrase that is written as one word.
const PHRASE_STEMS: [Flag; 3] = [flag(b'F'), flag(b'G'), flag(b'H')];
/// Suffixes after which such a phrase may go on.
const PHRASE_SUFFIXES: [Flag; 2] = [flag(b'x'), flag(b'%')];

#[inline]
pub(crate) fn is_hungarian(options: &Options) -> bool {
    options.language.starts_with("hu") && options.language_code() == "hu"
}

pub(super) fn syllables(compounding: &Compounding, text: &str) -> isize {
    compounding
        .syllables
        .as_ref()
        .map_or(0, |limit| text.chars().filter(|&c| limit.vowels.contains(c)).count() as isize)
}

/// A prefix of several syllables counts as a member.
pub(super) fn has_long_prefix(compounding: &Compounding, form: &Form) -> bool {
    form.affixes.opposite.is_some_and(|prefix| syllables(compounding, prefix.append()) > 1)
}

/// How many syllables of a last member do not count, because they are its inflection.
pub(super) fn uncounted_syllables(compounding: &Compounding, form: &Form) -> isize {
    let (takes_i, takes_j) = (form.stem.has_flag(flag(b'I')), form.stem.has_flag(flag(b'J')));
    if form.affixes.is_empty() {
        return (takes_i && !takes_j).into();
    }
    let mut suffixes = form.affixes.suffixes().rev().filter(|suffix| !suffix.append().is_empty());
    let inflection = suffixes.clone().find(|suffix| suffix.flag_set().is_empty());
    // The adjective suffix -i, unlike other derivational suffixes, does not count either.
    let ends_in_i =
        form.affixes.inner.filter(|suffix| !suffix.flag_set().is_empty()).is_some_and(|suffix| {
            suffix.append().strip_suffix('i').is_some_and(|before| !before.ends_with(['y', 't']))
        });
    let counted = match suffixes.next().filter(|_| compounding.count_suffix_syllables).map(|suffix| suffix.flag()) {
        Some(class) if class == flag(b'c') => 2,
        Some(class) if class == flag(b'J') || class == flag(b'I') && takes_j => 1,
        _ => 0,
    };
    inflection.map_or(0, |suffix| syllables(compounding, suffix.append())) + isize::from(ends_in_i) - counted
}

pub(super) fn opens_phrase(form: &Form) -> bool {
    match form.affixes.inner {
        Some(suffix) => PHRASE_SUFFIXES.iter().any(|&flag| suffix.flag_set().has(flag)),
        None => form.affixes.is_empty() && PHRASE_STEMS.iter().any(|&flag| form.stem.has_flag(flag)),
    }
}
