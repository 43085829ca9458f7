//! What the lexer knows of a language: `lexer.yaml`, and its sections in a pack.

use std::collections::BTreeMap;
use std::path::Path;

use compact_str::CompactString;
use serde::{Deserialize, Serialize};
use tamiz_pack::{Array, Index, Pack, PackWriter};
use tamiz_region::DateOrder;
use tamiz_source::Result;

const HABITS: &str = "lexer.habits";
const WORDS: &str = "lexer.words";
const ROLES: &str = "lexer.roles";

/// No listed word is longer, which spares looking up the rest.
const MAX_LISTED_BYTES: usize = 24;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Source {
    habits: Habits,
    /// Words separated by white space.
    lists: BTreeMap<Role, String>,
}

/// How a language writes numbers and joins words.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Habits {
    /// Without one, `1,234` has no value.
    pub decimal_mark: Option<char>,
    /// Without one, `01/02/2025` has no value.
    pub date_order: Option<DateOrder>,
    /// A dot makes a number an ordinal: `3.`
    pub ordinal_dot: bool,
    pub hyphens: Hyphens,
    /// National phone numbers, with `#` for any digit.
    pub phones: Vec<String>,
}

/// What a hyphen with no space around it does.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Hyphens {
    /// It is a token, except after a listed prefix.
    Split,
    /// It joins words.
    #[default]
    Join,
    /// It joins words, as an en dash does, and ties endings to numbers, signs and abbreviations: `15%-át`.
    Inflect,
}

/// The lists of `lexer.yaml`. Letter case does not count in them. Packs store the numbers.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Role {
    /// Ends a sentence if a capital follows: `etc.`
    ClosingAbbreviations = 0,
    /// Ends a sentence only before a sentence opener: `aprox.`
    Abbreviations = 1,
    /// Never ends a sentence: `Sr.`
    Titles = 2,
    /// An abbreviation only before a number, and otherwise a word and a full stop: `no.`
    BeforeNumbers = 3,
    /// Common first words of a sentence that are no names.
    SentenceOpeners = 4,
    OrdinalEndings = 5,
    /// Split from a number that they touch: `5kg`.
    Units = 6,
    Morning = 7,
    Afternoon = 8,
    /// Words and initialisms that look like Roman numerals.
    NotRoman = 9,
    /// Words after which those, and single letters, are numerals after all.
    BeforeRoman = 10,
    /// Keep their hyphen where hyphens split.
    Prefixes = 11,
    /// Split off with their hyphen where hyphens join.
    Particles = 12,
    /// One word in spite of a slash or other sign: `km/h`.
    Unbroken = 13,
    /// Top-level domains that make an address of a bare name.
    Domains = 14,
    /// Words after which a single capital is a label, and no initial: `plan B.`
    BeforeLetters = 15,
}

#[derive(Clone, Default)]
pub(crate) struct Language {
    pub habits: Habits,
    words: Index,
    roles: Array<u32>,
}

/// The lists that a word is in.
#[derive(Clone, Copy, Default)]
pub(crate) struct Roles(u32);

impl Roles {
    pub fn any(self) -> bool {
        self.0 != 0
    }

    pub fn has(self, role: Role) -> bool {
        self.0 & (1 << role as u32) != 0
    }
}

impl Language {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(HABITS) {
            return Ok(Self::default());
        }
        Ok(Self { habits: pack.settings(HABITS)?, words: pack.index(WORDS)?, roles: pack.array(ROLES)? })
    }

    pub fn roles(&self, word: &str) -> Roles {
        if word.len() > MAX_LISTED_BYTES {
            return Roles::default();
        }
        let mut buffer = [0; MAX_LISTED_BYTES];
        let found = if word.is_ascii() {
            buffer.iter_mut().zip(word.bytes()).for_each(|(slot, byte)| *slot = byte.to_ascii_lowercase());
            self.words.find(str::from_utf8(&buffer[..word.len()]).unwrap_or_default())
        } else {
            self.words.find(CompactString::from_str_to_lowercase(&crate::clean(word)))
        };
        Roles(found.and_then(|id| self.roles.get(id as usize).copied()).unwrap_or_default())
    }

    pub fn lists(&self, word: &str, role: Role) -> bool {
        self.roles(word).has(role)
    }
}

/// Adds the lexer's sections, from `lexer.yaml` in a language's source folder, if there is one.
pub fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    let path = folder.join("lexer.yaml");
    if !path.exists() {
        return Ok(());
    }
    let source: Source = tamiz_source::read_yaml(&path)?;
    let mut roles = BTreeMap::<String, u32>::new();
    for (role, list) in source.lists {
        for word in list.split_whitespace() {
            if word.len() > MAX_LISTED_BYTES {
                let cause = format!("`{word}` is longer than {MAX_LISTED_BYTES} bytes");
                return Err(tamiz_source::Error::new(cause).in_file(&path));
            }
            *roles.entry(crate::clean(word).to_lowercase()).or_default() |= 1 << role as u32;
        }
    }
    writer.settings(HABITS, &source.habits);
    writer.index(WORDS, &roles.keys().collect::<Vec<_>>());
    writer.array(ROLES, &roles.into_values().collect::<Vec<_>>());
    Ok(())
}
