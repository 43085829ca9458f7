//! The workers for each language and word list that clients have asked for.

use std::collections::{HashMap, VecDeque};
use std::sync::{Arc, Mutex, PoisonError, RwLock};

use tamiz::{Locale, Options, Pool};
use tamiz_source::Result;

use crate::options::Language;

/// How many word lists keep their workers. A bot sends the same list with every message.
const REMEMBERED_LISTS: usize = 8;

struct Personal {
    lang: Locale,
    words: Vec<String>,
    pool: Arc<Pool>,
}

pub struct Pools {
    language: Language,
    plain: RwLock<HashMap<Locale, Arc<Pool>>>,
    /// The most recently used comes first.
    personal: Mutex<VecDeque<Personal>>,
}

impl Pools {
    /// Opens the server's own language, so that a bad file stops it at the start.
    pub fn new(language: Language) -> Result<Self> {
        let pools = Self { language, plain: RwLock::default(), personal: Mutex::default() };
        pools.open(None, &[])?;
        Ok(pools)
    }

    /// A pool that needs no loading.
    pub fn find(&self, lang: Option<Locale>, words: &[String]) -> Option<Arc<Pool>> {
        let lang = lang.unwrap_or(self.language.lang);
        let lang = listed(lang, &*self.loaded(lang.lang().into())?);
        if words.is_empty() {
            return self.loaded(lang);
        }
        let mut personal = self.personal.lock().unwrap_or_else(PoisonError::into_inner);
        let at = personal.iter().position(|known| known.lang == lang && known.words == words)?;
        personal.make_contiguous()[..=at].rotate_right(1);
        Some(personal[0].pool.clone())
    }

    pub fn open(&self, lang: Option<Locale>, words: &[String]) -> Result<Arc<Pool>> {
        if let Some(pool) = self.find(lang, words) {
            return Ok(pool);
        }
        let lang = lang.unwrap_or(self.language.lang);
        let lang = listed(lang, &*self.load(lang.lang().into())?);
        if words.is_empty() {
            return self.load(lang);
        }
        let pool = Arc::new(Pool::new(self.load(lang)?.pipeline().with_words(words)?));
        let mut personal = self.personal.lock().unwrap_or_else(PoisonError::into_inner);
        personal.push_front(Personal { lang, words: words.to_vec(), pool: pool.clone() });
        personal.truncate(REMEMBERED_LISTS);
        Ok(pool)
    }

    fn loaded(&self, lang: Locale) -> Option<Arc<Pool>> {
        self.plain.read().unwrap_or_else(PoisonError::into_inner).get(&lang).cloned()
    }

    fn load(&self, lang: Locale) -> Result<Arc<Pool>> {
        if let Some(pool) = self.loaded(lang) {
            return Ok(pool);
        }
        let pool = Arc::new(Pool::new(self.language_for(lang).pipeline(Options::default())?));
        self.plain.write().unwrap_or_else(PoisonError::into_inner).insert(lang, pool.clone());
        Ok(pool)
    }

    /// The server's pack or dictionary is for its own language, in any region. Its words and abbreviations are for all.
    fn language_for(&self, lang: Locale) -> Language {
        let own = Language { lang, ..self.language.clone() };
        if lang.lang() == self.language.lang.lang() { own } else { Language { dictionary: None, pack: None, ..own } }
    }
}

/// Drops a region that the plain language does not list, so that made-up ones open no pools.
fn listed(lang: Locale, plain: &Pool) -> Locale {
    let region = lang.region().and_then(|code| plain.pipeline().language().regions.get(code));
    if region.is_some() { lang } else { lang.lang().into() }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pools(pack: Option<&str>) -> Pools {
        let (lang, pack) = (Locale::default(), pack.map(Into::into));
        Pools::new(Language { lang, dictionary: None, pack, words: vec![], chat: vec![], profile: vec![] }).unwrap()
    }

    #[test]
    fn only_listed_regions_get_a_pool() {
        let pools = pools(None);
        for name in (0..1000).map(|area| format!("en-{area:03}")).chain(["es-MX", "es_mx", "es-ZZ"].map(Into::into)) {
            pools.open(name.parse().ok(), &[]).unwrap();
        }
        let mut open: Vec<_> = pools.plain.read().unwrap().keys().map(Locale::to_string).collect();
        open.sort();
        assert_eq!(open, ["en", "es", "es-MX"]);
    }

    #[test]
    fn the_servers_pack_serves_the_regions_of_its_language() {
        let pools = pools(Some(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/library/format-1.pack")));
        let code = |name: &str| pools.open(name.parse().ok(), &[]).unwrap().pipeline().language().code.clone();
        assert_eq!(["es-MX", "es-AR", "es-ZZ", "en-GB"].map(code), ["und", "und", "und", "en"]);
    }
}
