//! What one language looks like: the frequencies of its words, and of the letter sequences in them.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use tamiz_pack::{Pack, PackWriter, stable_hash};
use tamiz_source::{Error, Result, read_bytes};
use unicode_normalization::char::is_combining_mark;

use crate::sketch::{Sketch, mix, to_nats, to_steps};
use crate::spelling::{bare, lower};

const VERSION: u32 = 1;
/// The name of the sections in a profile's own file.
const ALONE: &str = "profile";
/// How many letters before a letter predict it.
pub(crate) const HISTORY: usize = 3;
const LONGEST_WORD: usize = 60;
pub(crate) const WORD_EDGE: char = ' ';
/// The cost of a letter that the language never uses.
const STRANGE_LETTER: f32 = 13.0;
/// The cost of a word's not being listed, on top of that of its spelling.
const UNLISTED: f32 = 2.5;
/// The share of writers who leave out accents.
const BARE_SHARE: f64 = 0.1;
const SEQUENCE_SEED: u64 = 1;
const BACKOFF_SEED: u64 = 2;

#[derive(Debug, Clone, Serialize, Deserialize)]
struct Header {
    version: u32,
    language: String,
}

/// A model of one language, for telling it from others.
#[derive(Clone)]
pub struct Profile {
    language: String,
    words: Sketch,
    sequences: Sketch,
}

impl Profile {
    /// Learns a language from its words and their frequencies, on any scale. It lists the `size` most frequent, and
    /// keeps letter sequences in proportion.
    pub fn train<'a>(language: &str, words: impl IntoIterator<Item = (&'a str, f64)>, size: usize) -> Result<Self> {
        let words = shares(words);
        if words.is_empty() {
            return Err(Error::new("there are no words to learn from"));
        }
        let listed = words.iter().take(size).map(|(word, share)| (stable_hash(word), to_steps(-share.ln() as f32)));
        let mut writer = PackWriter::default();
        writer.settings(ALONE, &Header { version: VERSION, language: language.to_owned() });
        writer.array(&format!("{ALONE}.words"), &Sketch::build(&listed.collect::<Vec<_>>()));
        let sequences = sequence_costs(&words, (size / 3).clamp(5_000, 30_000));
        writer.array(&format!("{ALONE}.sequences"), &Sketch::build(&sequences));
        Self::open(&writer.finish(), ALONE)
    }

    /// The words of a text that say something about its language.
    pub fn words_of(text: &str) -> impl Iterator<Item = &str> {
        let is_prose =
            |chunk: &&str| !chunk.contains(['@', '#']) && !chunk.contains("://") && !chunk.starts_with("www.");
        let is_apostrophe = |c| matches!(c, '\'' | '’');
        let in_word = move |c: char| c.is_alphanumeric() || is_apostrophe(c) || is_combining_mark(c);
        let runs = text.split_whitespace().filter(is_prose).flat_map(move |chunk| chunk.split(move |c| !in_word(c)));
        runs.filter(|run| !run.contains(char::is_numeric))
            .map(move |run| run.trim_matches(is_apostrophe))
            .filter(|word| word.contains(char::is_alphabetic))
            .map(|word| word.char_indices().nth(LONGEST_WORD).map_or(word, |(end, _)| &word[..end]))
    }

    /// Reads what [`Profile::to_pack`] made, from a file that may be gzipped.
    pub fn read(path: &Path) -> Result<Self> {
        let read = || match Pack::copied(&read_bytes(path)?)? {
            pack if pack.has(ALONE) => Self::open(&pack, ALONE),
            _ => Err(Error::new("not a language profile; `tamiz detect --train` makes one")),
        };
        read().map_err(|error| error.in_file(path))
    }

    /// The profile as a pack of its own, to be stored in a file.
    pub fn to_pack(&self) -> Pack {
        let mut writer = PackWriter::default();
        self.write(ALONE, &mut writer);
        writer.finish()
    }

    /// The code of the language.
    pub fn language(&self) -> &str {
        &self.language
    }

    pub(crate) fn open(pack: &Pack, name: &str) -> Result<Self> {
        let header: Header = pack.settings(name)?;
        if header.version > VERSION {
            return Err(Error::new("the language profile is newer than this tamiz: upgrade tamiz"));
        }
        let table = |part| pack.array(&format!("{name}.{part}")).map(Sketch);
        Ok(Self { language: header.language, words: table("words")?, sequences: table("sequences")? })
    }

    pub(crate) fn write(&self, name: &str, writer: &mut PackWriter) {
        writer.settings(name, &Header { version: VERSION, language: self.language.clone() });
        writer.array(&format!("{name}.words"), &self.words.0);
        writer.array(&format!("{name}.sequences"), &self.sequences.0);
    }

    pub(crate) fn size(&self) -> usize {
        self.words.0.len()
    }

    /// The cost of a lower-case word.
    pub(crate) fn cost(&self, word: &str) -> f32 {
        self.listed_cost(word).unwrap_or_else(|| UNLISTED + self.spelling_cost(word))
    }

    /// The cost of a lower-case word that was seen in the language's texts, rightly spelled or not.
    pub(crate) fn listed_cost(&self, word: &str) -> Option<f32> {
        self.words.get(stable_hash(word)).map(to_nats)
    }

    /// Starts to load what [`Self::listed_cost`] will read.
    pub(crate) fn prefetch(&self, word: &str) {
        self.words.prefetch(stable_hash(word));
    }

    /// The cost of a lower-case word, letter by letter.
    pub(crate) fn spelling_cost(&self, word: &str) -> f32 {
        windows(word).for_each(|window| self.prefetch_letter(&window));
        windows(word).map(|window| self.backed_off_cost(&window)).sum()
    }

    /// Starts to load what [`Self::backed_off_cost`] will read. Shorter sequences are few, and stay in the cache.
    #[inline]
    fn prefetch_letter(&self, window: &[char; HISTORY + 1]) {
        let hashes =
            [hash(SEQUENCE_SEED, window), hash(BACKOFF_SEED, &window[..HISTORY]), hash(SEQUENCE_SEED, &window[1..])];
        hashes.into_iter().for_each(|hash| self.sequences.prefetch(hash));
    }

    pub(crate) fn last_letter_cost(&self, window: &[char; HISTORY + 1]) -> f32 {
        // An edited spelling is mostly odd, and its three first loads can overlap.
        self.prefetch_letter(window);
        self.backed_off_cost(window)
    }

    /// The cost of the last letter, by the longest sequence that is stored.
    fn backed_off_cost(&self, window: &[char; HISTORY + 1]) -> f32 {
        let mut backoff = 0.0;
        for start in 0..=HISTORY {
            if let Some(cost) = self.sequences.get(hash(SEQUENCE_SEED, &window[start..])) {
                return backoff + to_nats(cost);
            }
            backoff += self.sequences.get(hash(BACKOFF_SEED, &window[start..HISTORY])).map_or(0.0, to_nats);
        }
        backoff + STRANGE_LETTER
    }
}

fn hash(seed: u64, letters: &[char]) -> u64 {
    let packed = letters.iter().fold(seed, |packed, &letter| packed.rotate_left(15) ^ u64::from(letter));
    mix(mix(0, packed), letters.len() as u64)
}

/// Each letter of a word, and then its end, with the letters before it.
fn windows(word: &str) -> impl Iterator<Item = [char; HISTORY + 1]> {
    let mut window = [WORD_EDGE; HISTORY + 1];
    word.chars().chain([WORD_EDGE]).map(move |letter| {
        window = std::array::from_fn(|at| window.get(at + 1).copied().unwrap_or(letter));
        window
    })
}

/// Each word's share of text, largest first. Some writers type no accents, so bare spellings get a part.
fn shares<'a>(words: impl IntoIterator<Item = (&'a str, f64)>) -> Vec<(String, f64)> {
    let mut words: Vec<_> = words.into_iter().filter(|it| it.1 > 0.0 && it.0.contains(char::is_alphabetic)).collect();
    // Sums must not depend on the caller's order.
    words.sort_by(|a, b| a.0.cmp(b.0));
    let (mut counts, total) = (BTreeMap::<String, f64>::new(), words.iter().map(|it| it.1).sum::<f64>());
    words.into_iter().for_each(|(word, count)| *counts.entry(lower(word).into()).or_default() += count);
    for (word, count) in counts.clone() {
        let plain = counts.entry(bare(&word).into()).or_default();
        *plain = plain.max(count * BARE_SHARE);
    }
    let mut shares: Vec<_> = counts.into_iter().map(|(word, count)| (word, count / total)).collect();
    shares.sort_by(|a, b| b.1.total_cmp(&a.1));
    shares
}

/// A backoff model with Witten-Bell smoothing, cut to the `size` most frequent sequences. Each word counts once,
/// because unlisted words resemble rare words more than they do running text.
fn sequence_costs(words: &[(String, f64)], size: usize) -> Vec<(u64, u8)> {
    let mut counts = foldhash::HashMap::<SmallVec<[char; 4]>, f32>::default();
    for (word, _) in words.iter().take(100_000) {
        for window in windows(word) {
            (0..=HISTORY).for_each(|start| *counts.entry(window[start..].into()).or_default() += 1.0);
        }
    }
    let mut sequences: Vec<(&[char], f32)> = counts.iter().map(|(letters, &count)| (&letters[..], count)).collect();
    sequences.sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.cmp(b.0)));
    let mut histories = BTreeMap::<&[char], History>::new();
    for (rank, (letters, count)) in sequences.iter().enumerate() {
        let history = histories.entry(&letters[..letters.len() - 1]).or_default();
        history.total += count + 1.0;
        history.kept += if rank < size { *count } else { 0.0 };
    }
    let share = |letters: &[char], count: f32| count / histories[&letters[..letters.len() - 1]].total;
    let kept = sequences.iter().take(size);
    let kept = kept.map(|&(letters, count)| (hash(SEQUENCE_SEED, letters), to_steps(-share(letters, count).ln())));
    let backoffs = histories.iter().filter(|(letters, history)| history.kept > 0.0 && !letters.is_empty());
    let backoffs =
        backoffs.map(|(letters, it)| (hash(BACKOFF_SEED, letters), to_steps(-(1.0 - it.kept / it.total).ln())));
    kept.chain(backoffs).collect()
}

#[derive(Default)]
struct History {
    /// Occurrences, and one more for each different letter that follows.
    total: f32,
    /// Occurrences before letters whose sequences are kept.
    kept: f32,
}
