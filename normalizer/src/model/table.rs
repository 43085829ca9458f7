//! Tables of whole-word replacements: the chat table, those seen in labelled messages, and confusion sets.

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use compact_str::CompactString;
use serde::de::{Deserialize, Deserializer, Error as _, SeqAccess, Visitor};
use tamiz_pack::{Array, Index, Pack, PackWriter, Strings};
use tamiz_source::{Error, Result, read_text, read_yaml, rows};

use super::key::{Key, KeyFilter};
use crate::spelling::{lower, unaccented};

/// For each lower-case word, its meanings in order, each with a count or a cost.
pub type Meanings = BTreeMap<CompactString, Vec<(CompactString, u32)>>;

/// Reads a chat table.
pub fn read_chat(path: &Path) -> Result<Meanings> {
    let table: Option<BTreeMap<Typed, OneOrMore>> = read_yaml(path)?;
    let counted = |meanings: OneOrMore| meanings.0.into_iter().map(|meaning| (meaning, 0)).collect();
    Ok(table.into_iter().flatten().map(|(typed, meanings)| (typed.0, counted(meanings))).collect())
}

/// Reads rows of a typed word, its meaning and a count.
pub fn read_counts(path: &Path) -> Result<Meanings> {
    let mut table = Meanings::new();
    for (number, line) in rows(&read_text(path)?) {
        let row = match line.split('\t').collect::<Vec<_>>()[..] {
            [typed, meant, count] => count.parse().ok().map(|count| (typed, (meant.into(), count))),
            _ => None,
        };
        let fault = || Error::new("expected a word, its meaning and a count").in_file(path).at_line(number);
        let (typed, meaning) = row.ok_or_else(fault)?;
        table.entry(typed.into()).or_default().push(meaning);
    }
    Ok(table)
}

/// The same table with no accents or spaces in what is typed. Where typed forms then coincide, each meaning keeps its least cost.
pub fn by_letters(table: Meanings) -> Meanings {
    let mut merged = Meanings::new();
    for (typed, meanings) in table {
        let all = merged.entry(unaccented(&typed)).or_default();
        all.extend(meanings);
        all.sort();
        all.dedup_by(|a, b| a.0 == b.0);
    }
    merged
}

/// Reads one word a line, as a table with no meanings.
pub fn read_list(path: &Path) -> Result<Meanings> {
    let entry = |(number, line): (usize, &str)| match lower(line.trim()) {
        word if word.contains(char::is_whitespace) => {
            Err(Error::new("expected one word").in_file(path).at_line(number))
        }
        word => Ok((word, Vec::new())),
    };
    rows(&read_text(path)?).map(entry).collect()
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Typed(CompactString);

impl<'de> Deserialize<'de> for Typed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match String::deserialize(deserializer)? {
            word if word.is_empty() || word.contains(char::is_whitespace) => {
                Err(D::Error::custom(format!("`{word}` is not one word")))
            }
            word => Ok(Self(lower(&word))),
        }
    }
}

struct OneOrMore(Vec<CompactString>);

impl<'de> Deserialize<'de> for OneOrMore {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match deserializer.deserialize_any(Self(Vec::new()))? {
            meanings if meanings.0.is_empty() || meanings.0.iter().any(CompactString::is_empty) => {
                Err(D::Error::custom("a meaning is empty"))
            }
            meanings => Ok(meanings),
        }
    }
}

impl<'de> Visitor<'de> for OneOrMore {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a meaning or a list of meanings, in quotes if it is a number")
    }

    fn visit_str<E>(mut self, meaning: &str) -> Result<Self, E> {
        self.0.push(meaning.split_whitespace().collect::<Vec<_>>().join(" ").into());
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut meanings: A) -> Result<Self, A::Error> {
        while let Some(meaning) = meanings.next_element::<String>()? {
            self = self.visit_str::<A::Error>(&meaning)?;
        }
        Ok(self)
    }
}

#[derive(Clone, Default)]
pub struct Table {
    typed: Index,
    /// Where each word's meanings start.
    starts: Array<u32>,
    meanings: Strings,
    counts: Array<u32>,
    /// It spares most words the look-up.
    filter: KeyFilter,
}

impl Table {
    pub fn write(table: &Meanings, name: &str, writer: &mut PackWriter) {
        let mut starts = vec![0];
        for meanings in table.values() {
            starts.push(starts[starts.len() - 1] + meanings.len() as u32);
        }
        let meanings = || table.values().flatten();
        writer.index(&format!("{name}.typed"), &table.keys().collect::<Vec<_>>());
        writer.array(&format!("{name}.starts"), &starts);
        writer.strings(&format!("{name}.meant"), meanings().map(|meaning| &meaning.0));
        writer.array(&format!("{name}.counts"), &meanings().map(|meaning| meaning.1).collect::<Vec<_>>());
        let hashes = table.keys().map(|typed| Key::of(typed).hash());
        writer.array(name, &KeyFilter::build(hashes, table.len().div_ceil(2).next_power_of_two()));
    }

    pub fn open(pack: &Pack, name: &str) -> Result<Self> {
        if !pack.has(name) {
            return Ok(Self::default());
        }
        Ok(Self {
            typed: pack.index(&format!("{name}.typed"))?,
            starts: pack.array(&format!("{name}.starts"))?,
            meanings: pack.strings(&format!("{name}.meant"))?,
            counts: pack.array(&format!("{name}.counts"))?,
            filter: KeyFilter(pack.array(name)?),
        })
    }

    pub fn new(table: &Meanings) -> Result<Self> {
        let mut writer = PackWriter::default();
        Self::write(table, "table", &mut writer);
        Self::open(&writer.finish(), "table")
    }

    /// Whether a word with this key may be listed.
    #[inline]
    pub fn may_have(&self, key: Key) -> bool {
        self.filter.may_have(key)
    }

    pub fn has(&self, word: &str) -> bool {
        self.typed.find(word).is_some()
    }

    /// Whether a word is listed, and not among its own meanings.
    pub fn replaces(&self, word: &str) -> bool {
        self.has(word) && self.meanings(word).all(|(meant, _)| meant != word)
    }

    /// The meanings of a lower-case word, with their counts.
    pub fn meanings(&self, word: &str) -> impl Iterator<Item = (&str, u32)> {
        let places = self.typed.find(word).and_then(|id| self.starts.get(id as usize..id as usize + 2));
        let ids = places.map_or(0..0, |places| places[0]..places[1].min(self.meanings.len() as u32));
        ids.map(|id| (self.meanings.get(id), self.counts.get(id as usize).copied().unwrap_or(0)))
    }

    /// The words that it lists.
    pub fn typed(&self) -> impl Iterator<Item = &str> {
        self.typed.keys().iter()
    }

    /// The whole table.
    pub fn to_meanings(&self) -> Meanings {
        let owned = |word| self.meanings(word).map(|(meant, count)| (meant.into(), count)).collect();
        self.typed().map(|word| (word.into(), owned(word))).collect()
    }
}
