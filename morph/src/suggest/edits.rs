//! The neighbours of a word, spelled out.

use compact_str::CompactString;

use crate::Casing;

/// How far apart two letters may be that changed places.
const MAX_REACH: usize = 4;
/// How many spellings `MAP` may make of one word.
const MAX_RELATED: usize = 2000;

/// The words that one deletion, swap, insertion or change of a letter makes of `word`.
pub(crate) fn single_edits<'a>(word: &'a str, letters: &'a str) -> impl Iterator<Item = CompactString> {
    let places = word.char_indices().map(|(at, _)| at).chain([word.len()]);
    places.flat_map(move |at| {
        let (before, rest) = word.split_at(at);
        let splice = move |middle: &[char], after: &str| {
            let mut edited = CompactString::new(before);
            edited.extend(middle);
            edited + after
        };
        let mut after = rest.chars();
        let here = after.next();
        let (tail, next) = (after.as_str(), after.next());
        let deleted = here.map(|_| splice(&[], tail));
        let swapped = here.zip(next).filter(|(a, b)| a != b).map(|(a, b)| splice(&[b, a], after.as_str()));
        let inserted = letters.chars().map(move |c| splice(&[c], rest));
        let others = letters.chars().filter(move |&c| here.is_some_and(|old| old != c));
        deleted.into_iter().chain(swapped).chain(inserted).chain(others.map(move |c| splice(&[c], tail)))
    })
}

/// Other capitals: all, none at the start, one more anywhere, or all or none on either side of a hyphen.
pub(super) fn recased(word: &str, casing: Casing) -> Vec<CompactString> {
    let mut found = vec![casing.upper(word)];
    for (at, letter) in word.char_indices() {
        let (before, rest) = word.split_at(at);
        found.push(CompactString::new(before) + &casing.capitalized(rest));
        if letter == '-' {
            found.extend([casing.upper(before) + &casing.lower(rest), casing.lower(before) + &casing.upper(rest)]);
        }
        if at == 0 {
            found.push([casing.lower_letter(letter)].into_iter().chain(rest.chars().skip(1)).collect());
        }
    }
    found
}

/// A letter moved or two exchanged (`Ghandi`, `permenant`), a pair repeated (`vacacation`), two pairs swapped (`ahev`).
pub(super) fn slips(word: &str) -> Vec<CompactString> {
    let letters: Vec<char> = word.chars().collect();
    let length = letters.len();
    let mut found = Vec::new();
    let mut add = |change: &dyn Fn(&mut Vec<char>)| {
        let mut changed = letters.clone();
        change(&mut changed);
        found.extend((changed != letters).then(|| changed.iter().collect::<CompactString>()));
    };
    for from in 0..length {
        for to in from + 1..length.min(from + MAX_REACH + 1) {
            add(&|letters| letters.swap(from, to));
            add(&|letters| letters[from..=to].rotate_left(1));
            add(&|letters| letters[from..=to].rotate_right(1));
        }
        if from + 4 <= length && letters[from..from + 2] == letters[from + 2..from + 4] {
            add(&|letters| drop(letters.drain(from..from + 2)));
        }
    }
    for first in (0..2).filter(|first| (first + 4..6).contains(&length)) {
        add(&|letters| {
            letters.swap(first, first + 1);
            letters.swap(length - 2, length - 1);
        });
    }
    found
}

/// The spellings with related letters in place of some, each with how many, the fewest first.
pub(super) fn related(word: &str, groups: &[Vec<String>]) -> impl Iterator<Item = (CompactString, u32)> + use<> {
    // Each goes on from after its last change, so that none is made twice.
    let mut found = vec![(CompactString::new(word), 0, 0)];
    let mut next = 0;
    while let Some((word, from, swaps)) = found.get(next).cloned().filter(|_| found.len() < MAX_RELATED) {
        for (before, rest) in word[from..].char_indices().map(|(at, _)| word.split_at(from + at)) {
            for group in groups {
                for (old, after) in group.iter().filter_map(|old| Some((old, rest.strip_prefix(old)?))) {
                    let others = group.iter().filter(|new| *new != old).take(MAX_RELATED.saturating_sub(found.len()));
                    found.extend(
                        others.map(|new| {
                            ([before, new, after].into_iter().collect(), before.len() + new.len(), swaps + 1)
                        }),
                    );
                }
            }
        }
        next += 1;
    }
    found.into_iter().skip(1).map(|(word, _, swaps)| (word, swaps))
}
