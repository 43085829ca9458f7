//! The regions of a pack, as the stages read them.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tamiz_pack::{Index, Pack, Strings};
use tamiz_source::Result;

pub(crate) const HABITS: &str = "regions.habits";
pub(crate) const WORDS: &str = "regions.words";
pub(crate) const WORD_CODES: &str = "regions.word_codes";

/// Which comes first in `03/04/2025`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum DateOrder {
    /// It is 3 April.
    DayFirst,
    /// It is 4 March.
    MonthFirst,
}

/// All of a region but its words.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Habits {
    pub code: String,
    pub usage: Vec<String>,
    pub decimal_mark: Option<char>,
    pub date_order: Option<DateOrder>,
}

/// The regions that a language lists. The default has none. Cheap to clone.
#[derive(Clone, Default)]
pub struct Regions(Arc<Tables>);

#[derive(Default)]
struct Tables {
    habits: Vec<Habits>,
    /// Of all the regions, sorted and distinct.
    usages: Vec<String>,
    words: Index,
    /// For each word, the codes of the regions that list it, separated by spaces.
    word_codes: Strings,
}

impl Regions {
    /// Views the regions of a pack, which may have none.
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(HABITS) {
            return Ok(Self::default());
        }
        Ok(Self::new(pack.settings(HABITS)?, pack.index(WORDS)?, pack.strings(WORD_CODES)?))
    }

    fn new(habits: Vec<Habits>, words: Index, word_codes: Strings) -> Self {
        let mut usages: Vec<String> = habits.iter().flat_map(|region| region.usage.iter().cloned()).collect();
        usages.sort_unstable();
        usages.dedup();
        Self(Arc::new(Tables { habits, usages, words, word_codes }))
    }

    /// The same regions with no words of their own.
    #[must_use]
    pub fn without_words(&self) -> Self {
        Self::new(self.0.habits.clone(), Index::default(), Strings::default())
    }

    /// Whether no region is listed.
    pub fn is_empty(&self) -> bool {
        self.0.habits.is_empty()
    }

    /// The region with this code, such as `MX`, in any letter case.
    pub fn get(&self, code: &str) -> Option<Region> {
        let at = self.0.habits.iter().position(|region| region.code.eq_ignore_ascii_case(code))?;
        Some(Region { regions: self.clone(), at })
    }

    /// Every usage label that some region prefers, once each. A reading with one of them is regional.
    pub fn usages(&self) -> impl Iterator<Item = &str> {
        self.0.usages.iter().map(String::as_str)
    }

    /// The words that any region lists.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.0.words.keys().iter()
    }

    /// Whether some region lists a word. The lists are in small letters, with composed accents.
    pub fn has_word(&self, word: &str) -> bool {
        self.0.words.find(word).is_some()
    }
}

/// One region of a language. Cheap to clone.
#[derive(Clone)]
pub struct Region {
    regions: Regions,
    at: usize,
}

impl Region {
    fn habits(&self) -> &Habits {
        &self.regions.0.habits[self.at]
    }

    /// Its code, in capitals.
    pub fn code(&self) -> &str {
        &self.habits().code
    }

    /// The grammar's usage labels that it prefers.
    pub fn usages(&self) -> impl Iterator<Item = &str> {
        self.habits().usage.iter().map(String::as_str)
    }

    /// Its decimal mark, unless it leaves that to the language.
    pub fn decimal_mark(&self) -> Option<char> {
        self.habits().decimal_mark
    }

    /// Its order of dates, unless it leaves that to the language.
    pub fn date_order(&self) -> Option<DateOrder> {
        self.habits().date_order
    }

    /// Whether it lists a word. The lists are in small letters, with composed accents.
    pub fn has_word(&self, word: &str) -> bool {
        let Tables { words, word_codes, .. } = &*self.regions.0;
        words.find(word).is_some_and(|id| word_codes.get(id).split(' ').any(|code| code == self.code()))
    }
}
