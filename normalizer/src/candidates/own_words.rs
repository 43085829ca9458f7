//! The user's own words, which are never changed and attract their misspellings.

use compact_str::CompactString;
use foldhash::HashMap;
use tamiz_pack::PackWriter;

use super::candidate::Candidate;
use crate::model::alphabet::Alphabet;
use crate::model::class::Class;
use crate::model::words::{Listing, Row, WordList};
use crate::spelling::lower;

/// A user's word is taken to be as frequent as an everyday one.
const COST: f32 = 8.0;
/// Its lead, in nats, over ordinary words that are no nearer.
const LEAD: f32 = 3.0;

#[derive(Clone, Default)]
pub struct OwnWords {
    pub list: WordList,
    /// Each word as the user wrote it, by its lower case.
    written: HashMap<CompactString, CompactString>,
}

impl OwnWords {
    pub fn extended(&self, words: impl IntoIterator<Item = impl AsRef<str>>, alphabet: &Alphabet) -> Self {
        let mut written = self.written.clone();
        for entry in words {
            for word in entry.as_ref().split_whitespace() {
                written.entry(lower(word)).or_insert_with(|| tamiz_lexer::clean(word).into());
            }
        }
        let mut spellings: Vec<_> = written.keys().cloned().collect();
        spellings.sort_unstable();
        let row = |spelling| Row { spelling, cost: COST, listing: Listing::Standard, class: Class::NAME };
        let mut writer = PackWriter::default();
        WordList::write(&spellings.into_iter().map(row).collect::<Vec<_>>(), alphabet, &mut writer);
        Self { list: WordList::open(&writer.finish()).unwrap_or_default(), written }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.written.is_empty()
    }

    /// A lower-case word as the user wrote it, if it is theirs.
    #[inline]
    pub fn written(&self, word: &str) -> Option<&CompactString> {
        if self.is_empty() { None } else { self.written.get(word) }
    }
}

/// The cost of edits at which a word of this length is as likely to be a user's word as not.
pub fn allowance(letters: usize) -> f32 {
    (1.6 * letters as f32 - 1.0).min(15.0)
}

/// The score of a user's word. It wins over leaving the typed one if it is near enough, and over the scored `rivals`
/// that are no nearer.
pub fn score<'a>(own: &Candidate, letters: usize, rivals: impl Iterator<Item = (&'a Candidate, f32)>) -> f32 {
    let nearness = allowance(letters) - own.edits;
    let rivals = rivals.filter(|(rival, _)| !rival.is_own && rival.edits + 1.0 >= own.edits);
    rivals.map(|(_, score)| score + LEAD).fold(nearness, f32::max) + nearness / 8.0
}
