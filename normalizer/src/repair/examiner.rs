//! Looks into doubtful words, and remembers the latest.

use std::sync::Arc;

use tamiz_analyzer::Analyzer;
use tamiz_pack::{same_bytes, stable_hash};

use super::dictionary::Lookup;
use super::doubt::Doubt;
use super::finder::Purpose;
use super::search::Searcher;
use crate::normalizer::Knowledge;

const CACHE_SLOTS: usize = 1 << 10;

pub struct Examiner {
    pub lookup: Lookup,
    searcher: Searcher,
    /// Two slots for each hash, the more recently used first, each with more of the hash.
    cache: Vec<(u32, Option<Arc<Doubt>>)>,
}

impl Examiner {
    pub fn new(analyzer: &Analyzer) -> Self {
        Self { lookup: Lookup::new(analyzer), searcher: Searcher::default(), cache: vec![(0, None); CACHE_SLOTS] }
    }

    pub fn examine(&mut self, token: &str, purpose: Purpose, knowledge: &Knowledge) -> Doubt {
        Doubt::new(token, purpose, knowledge, &mut self.lookup, &mut self.searcher)
    }

    /// The same, from the cache if it is there.
    pub fn recall(&mut self, token: &str, purpose: Purpose, knowledge: &Knowledge) -> Arc<Doubt> {
        let hash = stable_hash(token);
        let (first, check) = ((hash as usize % CACHE_SLOTS) & !1, (hash >> 32) as u32);
        for at in [first, first + 1] {
            if let (stored, Some(doubt)) = &self.cache[at]
                && *stored == check
                && doubt.purpose == purpose
                && same_bytes(doubt.token.as_bytes(), token.as_bytes())
            {
                let doubt = Arc::clone(doubt);
                self.cache.swap(first, at);
                return doubt;
            }
        }
        // A newcomer takes the second slot, so that words seen once do not push out those in use.
        let doubt = Arc::new(self.examine(token, purpose, knowledge));
        self.cache[first + 1] = (check, Some(Arc::clone(&doubt)));
        doubt
    }
}
