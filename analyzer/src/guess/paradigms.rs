//! The productive paradigms of a dictionary, and how likely each is for a stem with a given ending.
//!
//! A paradigm is a set of flags and fields that many stems share. One of them stands for it, as its model.

use bytemuck::{Pod, Zeroable};
use compact_str::CompactString;
use foldhash::HashMap;
use smallvec::SmallVec;
use tamiz_morph::{Dictionary, Flag, FlagDigest, Stem, StemId};
use tamiz_pack::{Array, Index, Pack, PackWriter, stable_hash};
use tamiz_source::Result;

use super::LETTER_COST;
use crate::conventions::grammatical;
use crate::derive::{Classes, unstressed};
use crate::meaning::upos;

const KEYS: &str = "analyzer.endings";
const ENDINGS: &str = "analyzer.endings.rows";
const SHARES: &str = "analyzer.endings.shares";
const LETTERS: &str = "analyzer.letters";
const MODELS: &str = "analyzer.paradigms";

const LONGEST_ENDING: usize = 6;
/// The fewest stems that make an ending worth storing, and a paradigm productive. A small lexicon needs fewer.
const ENDING_STEMS: usize = 4;
const PARADIGM_STEMS: usize = 10;
/// The paradigms kept for one ending.
const MOST_SHARES: usize = 32;
const LEAST_SHARE: f32 = 0.002;
/// Letters are counted up to the end of the Cyrillic block.
const COUNTED_LETTERS: usize = 0x500;
/// The most letters at the end of an allomorph that may differ from its lemma.
const LONGEST_CHANGE: usize = 2;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Model {
    stem: u32,
    /// Paradigms that differ only in their flags have the same number here.
    category: u32,
    /// A hash of the stem, which shows whether a dictionary is the one that was counted.
    check: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Ending {
    /// How many stems end so.
    stems: u32,
    /// Where its shares end. They start where those of the ending before it do.
    shares_end: u32,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Share {
    paradigm: u16,
    /// Of `u16::MAX`.
    share: u16,
}

#[derive(Default)]
pub(super) struct Paradigms {
    /// Whether the stem is capitalized, and then its last letters backwards.
    keys: Index,
    endings: Array<Ending>,
    shares: Array<Share>,
    models: Array<Model>,
    /// What each letter costs where nothing foretells it, in sixteenths of a nat.
    letters: Array<u8>,
}

/// A new stem, as the listed stems that end most like it see it.
pub(super) struct Spelled<'p> {
    pub cost: f32,
    shares: &'p [Share],
    models: &'p [Model],
}

impl Spelled<'_> {
    pub fn fits<'d>(&self, dictionary: &'d Dictionary) -> impl Iterator<Item = Fit<'d>> {
        self.shares.iter().filter_map(|&Share { paradigm, share }| {
            let Model { stem, category, .. } = *self.models.get(usize::from(paradigm))?;
            let model = dictionary.stem(StemId(stem))?;
            Some(Fit { model, flags: model.flag_digest(), category, share: f32::from(share) / f32::from(u16::MAX) })
        })
    }
}

/// A paradigm that a stem may belong to.
#[derive(Clone, Copy)]
pub(super) struct Fit<'d> {
    pub model: Stem<'d>,
    pub flags: FlagDigest,
    pub category: u32,
    pub share: f32,
}

impl Paradigms {
    /// Those of a pack, unless it has none or they are another dictionary's.
    pub fn open(pack: &Pack, dictionary: &Dictionary) -> Result<Option<Self>> {
        if !pack.has(MODELS) {
            return Ok(None);
        }
        let (endings, shares, models) = (pack.array(ENDINGS)?, pack.array(SHARES)?, pack.array::<Model>(MODELS)?);
        let is_there =
            |model: &Model| dictionary.stem(StemId(model.stem)).is_some_and(|stem| check(stem) == model.check);
        let is_own = !models.is_empty() && models.iter().take(4).all(is_there);
        Ok(is_own.then_some(Self { keys: pack.index(KEYS)?, endings, shares, models, letters: pack.array(LETTERS)? }))
    }

    pub fn count(dictionary: &Dictionary) -> Self {
        let mut writer = PackWriter::default();
        write(dictionary, &mut writer);
        Self::open(&writer.finish(), dictionary).ok().flatten().unwrap_or_default()
    }

    /// What a new stem costs, and what it may inflect like.
    pub fn spell(&self, stem: &str) -> Spelled<'_> {
        let (mut key, mut length) = ([0; 4 * (LONGEST_ENDING + 1)], 0);
        let mut lengths = SmallVec::<[usize; LONGEST_ENDING + 1]>::new();
        for letter in key_letters(stem) {
            length += letter.encode_utf8(&mut key[length..]).len();
            self.keys.prefetch(&key[..length]);
            lengths.push(length);
        }
        let find = |&length: &usize| {
            self.keys.find(&key[..length]).map(|id| id as usize).filter(|&id| (1..self.endings.len()).contains(&id))
        };
        // First all the stems in its letter case, and then ever fewer.
        let ids: SmallVec<[usize; LONGEST_ENDING + 1]> = lengths.iter().map_while(find).collect();
        let Some(&id) = ids.last() else { return Spelled { cost: f32::INFINITY, shares: &[], models: &[] } };
        let (endings, models) = (&*self.endings, &*self.models);
        let (ending, letters) = (endings[id], ids.len() - 1);
        let shares = self.shares.get(endings[id - 1].shares_end as usize..ending.shares_end as usize);
        let (stems, all) = (ending.stems as f32, endings[ids[0]].stems as f32);
        let unmatched = stem.chars().count() - letters;
        // Where many stems share the ending and none the letter before it, that letter is a surprise.
        let surprise =
            if unmatched > 0 && letters < LONGEST_ENDING { (stems.ln() - LETTER_COST).max(0.0) } else { 0.0 };
        let costs = &*self.letters;
        let cost = |letter: char| costs.get(letter as usize).map_or(LETTER_COST, |&cost| f32::from(cost) / 16.0);
        let cost = (all / stems).ln() + surprise + stem.chars().take(unmatched).map(small).map(cost).sum::<f32>();
        Spelled { cost, shares: shares.unwrap_or_default(), models }
    }
}

fn check(stem: Stem) -> u32 {
    (stable_hash(stem.text()) ^ stable_hash(stem.fields())) as u32
}

fn key_letters(stem: &str) -> impl Iterator<Item = char> {
    let case = if stem.starts_with(char::is_uppercase) { 'A' } else { 'a' };
    std::iter::once(case).chain(stem.chars().rev().take(LONGEST_ENDING))
}

/// How the lemma follows from a stem.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Change<'d> {
    /// One ending for another. Both are empty where the stem is the lemma.
    Ending(&'d str, &'d str),
    /// The stem has an accent that the lemma lacks.
    Stress,
}

impl<'d> Change<'d> {
    /// That of a listed stem, unless it is too irregular to serve others.
    pub fn of(stem: Stem<'d>) -> Option<Self> {
        let (text, lemma) = (stem.text(), stem.lemma());
        if !text.is_empty() && std::ptr::eq(text, lemma) {
            return Some(Self::Ending("", ""));
        }
        let shared = text.chars().zip(lemma.chars()).take_while(|(a, b)| a == b).map(|(a, _)| a.len_utf8()).sum();
        let (old, new) = (&text[shared..], &lemma[shared..]);
        if !old.is_empty() && unstressed(old) == new {
            return Some(Self::Stress);
        }
        (shared > 0 && old.chars().count().max(new.chars().count()) <= LONGEST_CHANGE).then_some(Self::Ending(old, new))
    }

    pub fn apply(self, stem: &str) -> Option<CompactString> {
        match self {
            Self::Ending(old, new) => {
                Some([stem.strip_suffix(old).filter(|kept| !kept.is_empty())?, new].into_iter().collect())
            }
            Self::Stress => Some(unstressed(stem)).filter(|lemma| lemma != stem),
        }
    }
}

/// A stem as it is counted: its key, padded with zeros, and its paradigm.
type Sample = ([char; LONGEST_ENDING + 1], u16);

pub(super) fn write(dictionary: &Dictionary, writer: &mut PackWriter) {
    let (models, mut samples) = samples(dictionary);
    samples.sort_unstable();
    let mut tables = Tables { least_stems: ENDING_STEMS.min(samples.len() / 20).max(1), ..Tables::default() };
    tables.describe(&samples, 0, &[]);
    writer.index(KEYS, &tables.keys);
    writer.array(ENDINGS, &tables.endings);
    writer.array(SHARES, &tables.shares);
    writer.array(MODELS, &models);
    writer.array(LETTERS, &letter_costs(dictionary));
}

fn small(letter: char) -> char {
    if letter.is_ascii() { letter.to_ascii_lowercase() } else { letter.to_lowercase().next().unwrap_or(letter) }
}

/// Rare letters cost more than common ones, and the average is [`LETTER_COST`].
fn letter_costs(dictionary: &Dictionary) -> Vec<u8> {
    const RAREST: f32 = 0.001;
    let mut counts = vec![0u32; COUNTED_LETTERS];
    for letter in dictionary.stems().filter(|stem| stem.is_word()).flat_map(|stem| stem.text().chars()) {
        counts.get_mut(small(letter) as usize).into_iter().for_each(|count| *count += 1);
    }
    let total = counts.iter().sum::<u32>().max(1) as f32;
    let surprise = |count: u32| -(count as f32 / total).max(RAREST).ln();
    let average = counts.iter().map(|&count| count as f32 / total * surprise(count)).sum::<f32>().max(LETTER_COST);
    counts.iter().map(|&count| (16.0 * LETTER_COST * surprise(count) / average).round() as u8).collect()
}

fn is_open(stem: Stem) -> bool {
    let is_one_word = !stem.fields().contains("wd:") && !stem.text().contains([' ', '.']);
    !stem.is_personal() && !stem.is_forbidden() && is_one_word && upos(stem).is_none_or(|upos| Classes::OPEN.has(upos))
}

fn samples(dictionary: &Dictionary) -> (Vec<Model>, Vec<Sample>) {
    let mut categories = HashMap::<(u64, Change), u32>::default();
    let mut members = HashMap::<(u32, SmallVec<[Flag; 32]>), Vec<Stem>>::default();
    for stem in dictionary.stems().filter(|&stem| is_open(stem)) {
        let Some(change) = Change::of(stem) else { continue };
        let fields = grammatical(stem.fields()).fold(0, |hash: u64, field| hash.rotate_left(7) ^ stable_hash(field));
        let next = categories.len() as u32;
        let category = *categories.entry((fields, change)).or_insert(next);
        members.entry((category, stem.flags().collect())).or_default().push(stem);
    }
    let least = PARADIGM_STEMS.min(members.values().map(Vec::len).sum::<usize>() / 50);
    let mut paradigms: Vec<_> = members.into_iter().filter(|(_, stems)| stems.len() >= least).collect();
    paradigms.sort_unstable_by_key(|(_, stems)| (std::cmp::Reverse(stems.len()), stems[0].id()));
    let (mut models, mut samples) = (Vec::new(), Vec::new());
    for (number, ((category, _), stems)) in (0..=u16::MAX).zip(paradigms) {
        models.push(Model { stem: stems[0].id().0, category, check: check(stems[0]) });
        samples.extend(stems.iter().map(|stem| {
            let mut letters = key_letters(stem.text());
            (std::array::from_fn(|_| letters.next().unwrap_or('\0')), number)
        }));
    }
    (models, samples)
}

#[derive(Default)]
struct Tables {
    least_stems: usize,
    keys: Vec<String>,
    endings: Vec<Ending>,
    shares: Vec<Share>,
}

impl Tables {
    /// Adds the ending that these sorted samples have in their first `depth` letters, and the longer ones.
    fn describe(&mut self, samples: &[Sample], depth: usize, shorter: &[(u16, f32)]) {
        let Some((letters, _)) = samples.first() else { return };
        // Names and common words inflect differently, so neither inherits from the two together.
        let shares = if depth == 0 { Vec::new() } else { smoothed_shares(samples, shorter) };
        let quantized =
            |&(paradigm, share): &(u16, f32)| Share { paradigm, share: (share * f32::from(u16::MAX)) as u16 };
        self.shares.extend(shares.iter().map(quantized));
        self.keys.push(letters[..depth].iter().collect());
        self.endings.push(Ending { stems: samples.len() as u32, shares_end: self.shares.len() as u32 });
        if depth <= LONGEST_ENDING {
            for longer in samples.chunk_by(|a, b| a.0[depth] == b.0[depth]) {
                if longer.len() >= self.least_stems && longer[0].0[depth] != '\0' {
                    self.describe(longer, depth + 1, &shares);
                }
            }
        }
    }
}

/// Witten-Bell: the more paradigms an ending has for its number of stems, the more the shorter ending counts.
fn smoothed_shares(samples: &[Sample], shorter: &[(u16, f32)]) -> Vec<(u16, f32)> {
    let mut counts = std::collections::BTreeMap::<u16, f32>::new();
    samples.iter().for_each(|&(_, paradigm)| *counts.entry(paradigm).or_default() += 1.0);
    let inherited = if shorter.is_empty() { 0.0 } else { counts.len() as f32 };
    shorter.iter().for_each(|&(paradigm, share)| *counts.entry(paradigm).or_default() += inherited * share);
    let total = samples.len() as f32 + inherited;
    let mut shares: Vec<_> = counts.into_iter().map(|(paradigm, count)| (paradigm, count / total)).collect();
    shares.retain(|&(_, share)| share >= LEAST_SHARE);
    shares.sort_by(|a, b| b.1.total_cmp(&a.1));
    shares.truncate(MOST_SHARES);
    shares
}
