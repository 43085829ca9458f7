//! The spellings that texts attest, with their frequencies. Those with one bare spelling form a *group*.

use std::ops::Range;
use std::path::Path;

use bytemuck::{Pod, Zeroable};
use compact_str::CompactString;
use tamiz_pack::{Array, Pack, PackWriter, Strings, free_place, probes, same_bytes};
use tamiz_source::{Error, Result, read_text, rows};

use super::alphabet::Alphabet;
use super::bigrams::Unigram;
use super::class::Class;
use super::key::{Key, KeyFilter};
use super::trie::{self, Trie};
use crate::sketch::{to_nats, to_steps};
use crate::spelling::bare;

const COMMON: usize = 12_000;
const FILTER_WORDS: usize = 2048;
/// How many groups the search can reach. The dictionary answers for rarer ones.
pub const SEARCHABLE: usize = 110_000;
/// The bits of a slot that number a group. Rarer spellings than they can number are left out.
const ID_MASK: u32 = (1 << 22) - 1;
/// Rarer names are not offered for words that merely resemble them.
const RAREST_SEARCHABLE_NAME: f32 = 13.5;

/// Why a spelling is listed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Listing {
    /// The dictionary accepts it.
    Standard,
    /// The dictionary accepts it only with a usage label that some region prefers.
    Regional,
    /// It is written with a capital.
    Name,
    /// The dictionary lacks it, but edited text has it, or it is usually written with these marks.
    Attested,
}

impl Listing {
    /// Each with its letter in `words.tsv`.
    pub const LETTERS: [(Self, &str); 4] =
        [(Self::Standard, "s"), (Self::Regional, "v"), (Self::Name, "n"), (Self::Attested, "a")];

    pub fn is_standard(self) -> bool {
        matches!(self, Self::Standard | Self::Regional)
    }
}

/// A line of `words.tsv`.
#[derive(Debug, Clone)]
pub struct Row {
    pub spelling: CompactString,
    pub cost: f32,
    pub listing: Listing,
    pub class: Class,
}

pub fn read_rows(path: &Path) -> Result<Vec<Row>> {
    let parse = |line: &str| {
        let mut fields = line.split('\t');
        let (spelling, cost, letter) = (fields.next()?.into(), fields.next()?.parse().ok()?, fields.next()?);
        let listing = Listing::LETTERS.iter().find(|it| it.1 == letter)?.0;
        Some(Row { spelling, cost, listing, class: Class(fields.next()?.parse().ok()?) })
    };
    let fault = |line| Error::new("expected a word, its cost, s, v, n or a, and its class").in_file(path).at_line(line);
    rows(&read_text(path)?).map(|(number, line)| parse(line).ok_or_else(|| fault(number))).collect()
}

/// What the list knows of a spelling.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Entry {
    /// The hash of the bare spelling.
    pub key: u32,
    pub class: Class,
    steps: u8,
    flags: u8,
}

const LISTING_BITS: u8 = 3;
const IS_BARE: u8 = 4;
const GROUP_GOES_ON: u8 = 8;

impl Entry {
    /// An entry for a word that is not listed.
    pub fn new(key: u64, class: Class, cost: f32) -> Self {
        Self { key: key as u32, class, steps: to_steps(cost), flags: 0 }
    }

    pub fn cost(self) -> f32 {
        to_nats(self.steps)
    }

    pub fn listing(self) -> Listing {
        Listing::LETTERS[usize::from(self.flags & LISTING_BITS)].0
    }

    pub fn is_bare(self) -> bool {
        self.flags & IS_BARE != 0
    }
}

/// The number of a spelling. A group goes by that of its most frequent one, which comes first.
pub type WordId = u32;

#[derive(Clone, Default)]
pub struct WordList {
    /// The most frequent groups first, so that most look-ups stay in the processor's cache.
    entries: Array<Entry>,
    spellings: Strings,
    /// By the hash of a key: its group's number plus one, and above that a part of the hash.
    slots: Array<u32>,
    /// The commonest groups have a table of their own, which is small enough to stay in the cache.
    common_slots: Array<u32>,
    common_filter: KeyFilter,
    pub trie: Trie,
}

impl WordList {
    pub fn write(rows: &[Row], alphabet: &Alphabet, writer: &mut PackWriter) {
        let mut rows: Vec<(CompactString, &Row)> = rows.iter().map(|row| (bare(&row.spelling), row)).collect();
        rows.sort_by(|a, b| a.0.as_bytes().cmp(b.0.as_bytes()).then(a.1.cost.total_cmp(&b.1.cost)));
        let mut groups: Vec<_> = rows.chunk_by(|a, b| a.0 == b.0).collect();
        groups.sort_by_cached_key(|group| to_steps(group[0].1.cost));
        let mut spellings = groups.iter().scan(0, |count, group| Some(*count + group.len()).inspect(|it| *count = *it));
        groups.truncate(spellings.position(|count| count >= ID_MASK as usize).unwrap_or(usize::MAX));
        let (mut entries, mut hashes, mut searchable) = (Vec::new(), Vec::new(), Vec::new());
        for group in &groups {
            let (id, (bare, head)) = (entries.len() as WordId, &group[0]);
            let hash = Key::of(bare).hash();
            hashes.push((hash, id));
            if searchable.len() < SEARCHABLE && group.iter().any(|(_, row)| is_searchable(row.listing, row.cost)) {
                searchable.extend(alphabet.encode(bare).map(|codes| trie::Key {
                    codes,
                    id,
                    cost: to_steps(head.cost),
                }));
            }
            let entry =
                |at: usize| Entry { flags: flags(group, at), ..Entry::new(hash, group[at].1.class, group[at].1.cost) };
            entries.extend((0..group.len()).map(entry));
        }
        writer.array("normalizer.words.entries", &entries);
        writer.strings("normalizer.words", groups.iter().copied().flatten().map(|(_, row)| &row.spelling));
        let (common, rare) = hashes.split_at(hashes.len().min(COMMON));
        writer.array("normalizer.words.common", &slots(common, 3 * common.len() / 2));
        writer.array("normalizer.words.filter", &KeyFilter::build(common.iter().map(|&(hash, _)| hash), FILTER_WORDS));
        writer.array("normalizer.words.slots", &slots(rare, 3 * rare.len() / 2));
        writer.array("normalizer.words.trie", &trie::build(searchable));
    }

    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has("normalizer.words.entries") {
            return Ok(Self::default());
        }
        Ok(Self {
            entries: pack.array("normalizer.words.entries")?,
            spellings: pack.strings("normalizer.words")?,
            slots: pack.array("normalizer.words.slots")?,
            common_slots: pack.array("normalizer.words.common")?,
            common_filter: KeyFilter(pack.array("normalizer.words.filter")?),
            trie: Trie(pack.array("normalizer.words.trie")?),
        })
    }

    #[cfg(feature = "train")]
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// The group of a key.
    #[inline]
    pub fn group(&self, key: Key) -> Option<WordId> {
        self.common_group(key).or_else(|| self.probe(&self.slots, key))
    }

    #[inline]
    pub fn may_be_common(&self, key: Key) -> bool {
        self.common_filter.may_have(key)
    }

    /// The group of a key, if it is among the commonest.
    #[inline]
    pub fn common_group(&self, key: Key) -> Option<WordId> {
        self.may_be_common(key).then(|| self.probe(&self.common_slots, key))?
    }

    #[inline]
    fn probe(&self, slots: &[u32], key: Key) -> Option<WordId> {
        candidates(slots, key.hash()).find(|&id| self.entry(id).key == key.hash() as u32)
    }

    /// The spellings of a group, the most frequent first.
    #[inline]
    pub fn members(&self, group: WordId) -> Range<WordId> {
        let entries = self.entries.get(group as usize..).unwrap_or_default();
        group..group + 1 + entries.iter().take_while(|entry| entry.flags & GROUP_GOES_ON != 0).count() as u32
    }

    /// The member of a group that is spelled `word`.
    pub fn member(&self, group: WordId, word: &str) -> Option<WordId> {
        self.members(group).find(|&id| same_bytes(self.spellings.bytes(id), word.as_bytes()))
    }

    /// The group of a lower-case word and its place there.
    pub fn find(&self, word: &str) -> Option<(WordId, WordId)> {
        let group = self.group(Key::of(word))?;
        Some((group, self.member(group, word)?))
    }

    #[inline]
    pub fn entry(&self, id: WordId) -> Entry {
        self.entries.get(id as usize).copied().unwrap_or_default()
    }

    pub fn unigram(&self, id: WordId) -> Unigram {
        Unigram::new(self.spelling(id), self.entry(id).class, self.entry(id).cost())
    }

    pub fn spelling(&self, id: WordId) -> &str {
        self.spellings.get(id)
    }
}

/// The groups that may have a hash.
#[inline]
fn candidates(slots: &[u32], hash: u64) -> impl Iterator<Item = WordId> {
    let taken = probes(hash, slots.len()).map(|at| slots[at]).take_while(|&slot| slot != 0);
    taken.filter(move |slot| slot & !ID_MASK == fingerprint(hash)).map(|slot| (slot & ID_MASK).wrapping_sub(1))
}

fn slots(groups: &[(u64, WordId)], size: usize) -> Vec<u32> {
    let mut slots = vec![0; size + 1];
    for &(hash, id) in groups {
        if let Some(free) = free_place(hash, &mut slots) {
            *free = fingerprint(hash) | (id + 1);
        }
    }
    slots
}

fn fingerprint(hash: u64) -> u32 {
    ((hash >> 32) as u32) << ID_MASK.count_ones()
}

/// Whether a spelling may be offered for a word whose letters differ.
pub fn is_searchable(listing: Listing, cost: f32) -> bool {
    listing.is_standard() || (listing == Listing::Name && cost < RAREST_SEARCHABLE_NAME)
}

fn flags(group: &[(CompactString, &Row)], at: usize) -> u8 {
    let (bare, row) = &group[at];
    let flag = |holds, flag| if holds { flag } else { 0 };
    row.listing as u8 | flag(row.spelling == bare, IS_BARE) | flag(at + 1 < group.len(), GROUP_GOES_ON)
}
