//! Bounds on what a grammar may expand to, far above what a real language needs.

use tamiz_source::{Error, Result};

/// The most of something that the compiler accepts.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    what: &'static str,
}

pub const FILES: Limit = Limit { most: 256, what: "grammar files" };
pub const MARKS: Limit = Limit { most: 512, what: "marks" };
pub const RULES: Limit = Limit { most: 100_000, what: "rules" };
pub const NESTING: Limit = Limit { most: 32, what: "macros or patterns inside one another" };
pub const PATTERN_BYTES: Limit = Limit { most: 10_000, what: "bytes in a pattern" };
pub const CONDITIONS: Limit = Limit { most: 1024, what: "affix conditions from one rule" };
pub const CHAIN: Limit = Limit { most: 64, what: "morphemes in one word" };
pub const LIST: Limit = Limit { most: 64, what: "words, filters, rewrites or tests in one rule" };
pub const WORD_BYTES: Limit = Limit { most: 255, what: "bytes in a stem or an affix" };
pub const ENTRY_STEPS: Limit = Limit { most: 100_000, what: "rule applications for one entry" };
pub const STEM_STEPS: Limit = Limit { most: 50_000_000, what: "rule applications in the lexicon" };
pub const STEMS: Limit = Limit { most: 3_000_000, what: "stems" };
pub const AFFIX_STEPS: Limit = Limit { most: 1_000_000, what: "rule applications in affixes" };
pub const AFFIXES: Limit = Limit { most: 200_000, what: "affix rules" };

impl Limit {
    pub fn check(self, count: usize) -> Result<()> {
        match count <= self.most {
            true => Ok(()),
            false => Err(Error::new(format!("more than {} {}, which is the limit", self.most, self.what))),
        }
    }
}
