//! Suggestions.

use compact_str::CompactString;

/// The words that one deletion, swap, insertion or change of a letter makes of `word`.
pub(crate) fn single_edits<'a>(word: &'a str, letters: &'a str) -> impl Iterator<Item = CompactString> {
    let places = word.char_indices().map(|(at, _)| at).chain([word.len()]);
    places.flat_map(move |at| {
        let (before, rest) = word.split_at(at);
        let mut after = rest.chars();
        let here = after.next();
        let splice = move |middle: &[char], after: &str| {
            before.chars().chain(middle.iter().copied()).chain(after.chars()).collect()
        };
        let (tail, next) = (after.as_str(), after.next());
        let deleted = here.map(|_| splice(&[], tail));
        let swapped = here.zip(next).filter(|(a, b)| a != b).map(|(a, b)| splice(&[b, a], after.as_str()));
        let inserted = letters.chars().map(move |c| splice(&[c], rest));
        let changed =
            letters.chars().filter(move |&c| here.is_some_and(|old| old != c)).map(move |c| splice(&[c], tail));
        deleted.into_iter().chain(swapped).chain(inserted).chain(changed)
    })
}
