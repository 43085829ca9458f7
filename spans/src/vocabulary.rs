//! The words and phrases that spans are made of, in one table, so that a token costs one look-up.

use std::collections::BTreeMap;

use bytemuck::{Pod, Zeroable};
use tamiz_pack::{Array, Index, Pack, PackWriter, Strings};
use tamiz_source::Result;

use crate::SpanKind;

const KEYS: &str = "spans.vocabulary";
const ENTRIES: &str = "spans.entries";
const EXPANSIONS: &str = "spans.expansions";

/// Before the key of a phrase whose first word is a lemma. No token's key starts with it.
pub(crate) const BY_LEMMA: char = '\t';

/// One thing that a word or phrase can be. Packs store these numbers.
#[derive(Clone, Copy)]
pub(crate) enum Role {
    /// The start of a longer phrase.
    Opening = 0,
    Locution = 1,
    Abbreviation = 2,
    /// A number that is added: forty.
    Addend = 3,
    /// A number that multiplies those before it: thousand.
    Multiplier = 4,
    /// A number only beside another, since alone it is an article or a noun.
    Dependent = 5,
    AfterTens = 6,
    AfterMultiplier = 7,
    DecimalPoint = 8,
    Half = 9,
    Ordinal = 10,
    Month = 11,
    Weekday = 12,
    /// One, but only before a multiplier: a hundred.
    Article = 13,
    /// A name that is one even in small letters.
    Name = 14,
    /// The first word of such a name.
    NameOpening = 15,
}

/// All that is known of a word or phrase.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Entry {
    /// The value of a number, an ordinal or a month.
    pub value: u64,
    expansion: u32,
    kind: u16,
    roles: u16,
}

impl Entry {
    /// That of an abbreviation or a name.
    pub fn kind(self) -> SpanKind {
        SpanKind::ALL.get(usize::from(self.kind)).copied().unwrap_or(SpanKind::Other)
    }

    pub fn is(self, role: Role) -> bool {
        self.roles >> role as u16 & 1 == 1
    }
}

#[derive(Clone, Default)]
pub(crate) struct Vocabulary {
    keys: Index,
    entries: Array<Entry>,
    expansions: Strings,
}

impl Vocabulary {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(ENTRIES) {
            return Ok(Self::default());
        }
        Ok(Self { keys: pack.index(KEYS)?, entries: pack.array(ENTRIES)?, expansions: pack.strings(EXPANSIONS)? })
    }

    /// The entry of a key that [`extend_key`] built. It has no role if the key is not listed.
    pub fn entry(&self, key: &str) -> Entry {
        self.keys.find(key).and_then(|id| self.entries.get(id as usize).copied()).unwrap_or_default()
    }

    /// What an abbreviation stands for.
    pub fn expansion(&self, entry: Entry) -> &str {
        self.expansions.get(entry.expansion)
    }
}

/// Adds a token to a key, in lower case. No space goes beside a dot, so `p. ej.` and `p.ej.` are one key.
pub(crate) fn extend_key(key: &mut String, token: &str) {
    for word in token.split(' ').filter(|word| !word.is_empty()) {
        if !key.is_empty() && !key.ends_with(['.', BY_LEMMA]) && word != "." {
            key.push(' ');
        }
        push_lowercase(key, word);
    }
}

pub(crate) fn push_lowercase(out: &mut String, text: &str) {
    if text.is_ascii() {
        let start = out.len();
        out.push_str(text);
        out[start..].make_ascii_lowercase();
    } else {
        out.extend(text.chars().flat_map(char::to_lowercase));
    }
}

#[derive(Default)]
pub(crate) struct VocabularyBuilder {
    entries: BTreeMap<String, Entry>,
    expansions: Vec<String>,
}

impl VocabularyBuilder {
    /// Gives a role to a word or phrase, and marks each of its beginnings as an opening.
    pub fn add(&mut self, phrase: &str, role: Role) -> &mut Entry {
        let mut key = String::new();
        extend_key(&mut key, phrase);
        let breaks = key.match_indices([' ', '.']).flat_map(|(at, mark)| [at, at + usize::from(mark == ".")]);
        for end in breaks.filter(|&end| end < key.len()) {
            self.mark(key[..end].to_owned(), Role::Opening);
        }
        self.mark(key, role)
    }

    pub fn add_abbreviation(&mut self, phrase: &str, kind: SpanKind, expansion: &str) {
        let id = self.expansions.len() as u32;
        self.expansions.push(expansion.to_owned());
        let entry = self.add(phrase, Role::Abbreviation);
        (entry.expansion, entry.kind) = (id, kind as u16);
    }

    pub fn add_name(&mut self, name: &str, kind: SpanKind) {
        self.add(name, Role::Name).kind = kind as u16;
        self.add(name.split(' ').next().unwrap_or(name), Role::NameOpening);
    }

    fn mark(&mut self, key: String, role: Role) -> &mut Entry {
        let entry = self.entries.entry(key).or_default();
        entry.roles |= 1 << role as u16;
        entry
    }

    pub fn write(self, writer: &mut PackWriter) {
        let (keys, entries): (Vec<_>, Vec<_>) = self.entries.into_iter().unzip();
        writer.index(KEYS, &keys);
        writer.array(ENTRIES, &entries);
        writer.strings(EXPANSIONS, &self.expansions);
    }
}
