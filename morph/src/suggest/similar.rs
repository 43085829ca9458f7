//! Words that are too far from a misspelling for the tree search, but share many letters with it, or its sound.

use std::cmp::Reverse;
use std::ops::ControlFlow::{Break, Continue};

use compact_str::CompactString;

use crate::tables::flags::{Traits, digest};
use crate::{Dictionary, Stem};

const MAX_STEMS: usize = 40;
const MAX_FORMS_OF_A_STEM: usize = 500;
const MAX_WORDS: usize = 200;

/// The letters of a word and its pairs of letters, each set as a few bits.
#[derive(Clone, Copy)]
struct Sketch {
    letters: u64,
    pairs: u128,
    first: u8,
    length: usize,
}

impl Sketch {
    fn of(word: &[u8]) -> Self {
        let bytes = word.iter().map(|byte| u32::from(byte.to_ascii_lowercase()));
        let pairs = bytes.clone().zip(bytes.clone().skip(1)).map(|(a, b)| (a << 8 | b).wrapping_mul(0x9E37_79B1) >> 25);
        Self {
            letters: bytes.fold(0, |bits, byte| bits | digest(byte)),
            pairs: pairs.fold(0, |bits, pair| bits | 1 << pair),
            first: word.first().map_or(0, u8::to_ascii_lowercase),
            length: word.len(),
        }
    }

    fn likeness(self, other: Self) -> i32 {
        let shared = 3 * (self.pairs & other.pairs).count_ones() + 2 * (self.letters & other.letters).count_ones();
        let apart = (self.letters ^ other.letters).count_ones() + self.length.abs_diff(other.length) as u32;
        shared as i32 - apart as i32 + 3 * i32::from(self.first == other.first)
    }
}

/// The forms most like `word`, which is in small letters.
pub(super) fn words(dictionary: &Dictionary, word: &str) -> Vec<CompactString> {
    let sketch = Sketch::of(word.as_bytes());
    let likeness = |bytes: &[u8]| Reverse(sketch.likeness(Sketch::of(bytes)));
    let is_offered = |stem: &Stem| stem.is_suggestible() && !stem.traits().has(Traits::ONLY_NEAR);
    let alike = dictionary.stems().map(|stem| ((likeness(stem.bytes()), stem.id()), stem));
    let mut stems = best(alike.filter(|(_, stem)| is_offered(stem)), MAX_STEMS);
    if let Some(sounds) = dictionary.sounds() {
        stems
            .extend(sounds.stems(word).iter().filter_map(|&id| dictionary.stem(id)).filter(is_offered).take(MAX_STEMS));
    }
    let mut forms = Vec::new();
    for stem in stems {
        let end = forms.len() + MAX_FORMS_OF_A_STEM;
        let _ = dictionary.candidate_forms(stem, &|prefix| word.starts_with(prefix.append()), &mut |text, form| {
            if form.is_suggestible() {
                // A stem that was found by its sound is kept however it is spelled.
                let rank = if form.affixes.is_empty() { Reverse(i32::MAX) } else { likeness(text.as_bytes()) };
                forms.push(((rank, forms.len()), CompactString::new(text)));
            }
            if forms.len() < end { Continue(()) } else { Break(()) }
        });
    }
    best(forms.into_iter(), MAX_WORDS).into_iter().filter(|form| dictionary.is_made(form)).collect()
}

/// The values with the least keys, in order.
fn best<K: Ord + Copy, V>(scored: impl Iterator<Item = (K, V)>, count: usize) -> Vec<V> {
    let mut kept: Vec<(K, V)> = Vec::with_capacity(count + 1);
    for (key, value) in scored {
        if kept.len() < count || kept.last().is_some_and(|worst| key < worst.0) {
            kept.insert(kept.partition_point(|other| other.0 < key), (key, value));
            kept.truncate(count);
        }
    }
    kept.into_iter().map(|(_, value)| value).collect()
}
