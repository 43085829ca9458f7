//! The workers for each language and word list that clients have asked for.

use std::collections::{HashMap, VecDeque};
use std::sync::{Arc, Mutex, PoisonError, RwLock};

use tamiz::{Lang, Options, Pool};
use tamiz_source::Result;

use crate::options::Language;

/// How many word lists keep their workers. A bot sends the same list with every message.
const REMEMBERED_LISTS: usize = 8;

struct Personal {
    lang: Lang,
    words: Vec<String>,
    pool: Arc<Pool>,
}

pub struct Pools {
    language: Language,
    plain: RwLock<HashMap<Lang, Arc<Pool>>>,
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
    pub fn find(&self, lang: Option<Lang>, words: &[String]) -> Option<Arc<Pool>> {
        let lang = lang.unwrap_or(self.language.lang);
        if words.is_empty() {
            return self.plain.read().unwrap_or_else(PoisonError::into_inner).get(&lang).cloned();
        }
        let mut personal = self.personal.lock().unwrap_or_else(PoisonError::into_inner);
        let at = personal.iter().position(|known| known.lang == lang && known.words == words)?;
        personal.make_contiguous()[..=at].rotate_right(1);
        Some(personal[0].pool.clone())
    }

    pub fn open(&self, lang: Option<Lang>, words: &[String]) -> Result<Arc<Pool>> {
        if let Some(pool) = self.find(lang, words) {
            return Ok(pool);
        }
        let lang = lang.unwrap_or(self.language.lang);
        if words.is_empty() {
            let pool = Arc::new(Pool::new(self.language_for(lang).pipeline(Options::default())?));
            self.plain.write().unwrap_or_else(PoisonError::into_inner).insert(lang, pool.clone());
            return Ok(pool);
        }
        let pool = Arc::new(Pool::new(self.open(Some(lang), &[])?.pipeline().with_words(words)?));
        let mut personal = self.personal.lock().unwrap_or_else(PoisonError::into_inner);
        personal.push_front(Personal { lang, words: words.to_vec(), pool: pool.clone() });
        personal.truncate(REMEMBERED_LISTS);
        Ok(pool)
    }

    /// The server's pack or dictionary is for its own language. Its words and abbreviations are for all.
    fn language_for(&self, lang: Lang) -> Language {
        let own = self.language.clone();
        if lang == own.lang { own } else { Language { lang, dictionary: None, pack: None, ..own } }
    }
}
