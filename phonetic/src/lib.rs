//! Sound keys and distances for tamiz.
//!
//! A language describes how its letters sound in `sounds.yaml`. One that does not gets Double Metaphone.

mod sounds;

use std::path::Path;

use rphonetic::{DoubleMetaphone, Encoder, Soundex};
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;
use unicode_normalization::UnicodeNormalization;

pub use sounds::{Confusion, Sounds};

const SECTION: &str = "phonetic.sounds";

/// Adds the sounds of a language's source folder, if it describes them.
pub fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    if let Some(sounds) = Sounds::in_folder(folder)? {
        writer.settings(SECTION, &sounds);
    }
    Ok(())
}

/// A way to tell which words sound alike.
#[derive(Debug, Clone)]
pub enum Phonetics {
    /// A language's own description of its sounds.
    Described(Sounds),
    /// Lawrence Philips's Double Metaphone, with keys of any length.
    DoubleMetaphone,
    /// American Soundex.
    Soundex,
}

impl Phonetics {
    /// The sounds that a pack describes, or else Double Metaphone.
    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(if pack.has(SECTION) { Self::Described(pack.settings(SECTION)?) } else { Self::DoubleMetaphone })
    }

    /// A key that words share when they sound the same. Empty if nothing in the word can be pronounced.
    pub fn key(&self, word: &str) -> String {
        match self {
            Self::Described(sounds) => sounds.key(word),
            Self::DoubleMetaphone => encode(&DoubleMetaphone::new(None), word),
            Self::Soundex => encode(&Soundex::default(), word),
        }
    }

    /// How different two words sound: 0 if the same, and 1 for each sound that is added, lost or wholly different.
    pub fn distance(&self, a: &str, b: &str) -> f32 {
        match self {
            Self::Described(sounds) => sounds.distance(a, b),
            _ => strsim::levenshtein(&self.key(a), &self.key(b)) as f32,
        }
    }
}

/// Both algorithms are defined for the English alphabet only.
fn encode(encoder: &impl Encoder, word: &str) -> String {
    let letters: String = word.nfd().filter(char::is_ascii_alphabetic).collect();
    if letters.is_empty() { letters } else { encoder.encode(&letters) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_english_algorithms_give_their_published_keys() {
        assert_eq!(Phonetics::Soundex.key("Robert"), "R163");
        assert_eq!(Phonetics::Soundex.key("Rupert"), "R163");
        assert_eq!(Phonetics::DoubleMetaphone.key("Smith"), "SM0");
        assert_eq!(Phonetics::DoubleMetaphone.distance("fonetik", "phonetic"), 0.0);
    }

    #[test]
    fn any_text_has_a_key() {
        for phonetics in [Phonetics::Soundex, Phonetics::DoubleMetaphone] {
            assert_eq!(phonetics.key("naïve"), phonetics.key("naive"));
            assert_eq!(phonetics.key("日本 😂"), "");
        }
    }
}
