//! The rule model: what every reader produces and the engine compiles.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Options;

/// A dictionary: stems, the affixes that their flags license, and the options that govern both.
#[derive(Debug, Clone, Default)]
pub struct Rules {
    /// Everything that is neither a stem nor an affix.
    pub options: Options,
    /// Prefixes and suffixes, in the order of their source.
    pub affixes: Vec<Affix>,
    /// Stems, in the order of their source. Homonyms are separate entries.
    pub stems: Vec<Stem>,
}

/// The name of an affix class or of a property, whatever its spelling in the source.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Flag(pub u32);

/// An entry of the lexicon.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Stem {
    /// The spelling that affixes attach to.
    pub text: String,
    /// The affix classes that it takes, and its properties.
    pub flags: Vec<Flag>,
    /// Morphological fields, separated by spaces: `st:caber po:VERB`.
    pub fields: String,
    /// Occurrences of its lemma in a thousand million words, or 0 if unknown.
    pub frequency: u32,
}

/// The end of a word that an affix attaches to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The start.
    Prefix,
    /// The end.
    Suffix,
}

/// One rule: where the condition holds, take `strip` off the base and add `append`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Affix {
    /// Where it attaches.
    pub side: Side,
    /// The class that it belongs to.
    pub flag: Flag,
    /// Whether it combines with an affix of the other side.
    pub cross_product: bool,
    /// What it takes off the base.
    pub strip: String,
    /// What it adds.
    pub append: String,
    /// What that end of the base must look like, before stripping.
    pub condition: Condition,
    /// The affix classes that may follow it, and its properties.
    pub continuation: Vec<Flag>,
    /// Morphological fields, separated by spaces: `is:Number=Plur`.
    pub fields: String,
}

/// One set of characters for each position, in reading order. The empty condition always holds.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Condition(pub Vec<CharSet>);

/// The characters allowed at one position of a condition.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum CharSet {
    /// `.`
    Any,
    /// `a` or `[abc]`
    OneOf(Vec<char>),
    /// `[^abc]`
    NoneOf(Vec<char>),
}

impl CharSet {
    /// Whether `c` is allowed.
    pub fn contains(&self, c: char) -> bool {
        match self {
            Self::Any => true,
            Self::OneOf(chars) => chars.contains(&c),
            Self::NoneOf(chars) => !chars.contains(&c),
        }
    }
}

impl Condition {
    /// Reads Hunspell's notation: `[^aeiou]y`. A bracket left open closes at the end.
    pub fn parse(pattern: &str) -> Self {
        let mut sets = Vec::new();
        let mut chars = if pattern == "." { "" } else { pattern }.chars().peekable();
        while let Some(c) = chars.next() {
            sets.push(match c {
                '.' => CharSet::Any,
                '[' => {
                    let set = if chars.next_if_eq(&'^').is_some() { CharSet::NoneOf } else { CharSet::OneOf };
                    set(chars.by_ref().take_while(|&c| c != ']').collect())
                }
                _ => CharSet::OneOf(vec![c]),
            });
        }
        Self(sets)
    }
}

/// Hunspell's notation.
impl fmt::Display for Condition {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return out.write_str(".");
        }
        self.0.iter().try_for_each(|set| match set {
            CharSet::Any => out.write_str("."),
            CharSet::OneOf(chars) if chars.len() == 1 && chars[0] != '.' => write!(out, "{}", chars[0]),
            CharSet::OneOf(chars) => write!(out, "[{}]", String::from_iter(chars)),
            CharSet::NoneOf(chars) => write!(out, "[^{}]", String::from_iter(chars)),
        })
    }
}
