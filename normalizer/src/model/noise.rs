//! `noise.yaml`: how the writers of a language go wrong.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};
use tamiz_source::{Result, read_yaml};

use super::alphabet::Alphabet;
use crate::spelling::base_letter;

/// The whole file. Every key is optional.
#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Noise {
    /// The rows of letter keys, from the top.
    pub keyboard: Vec<String>,
    pub vowels: String,
    pub slips: Slips,
    /// What was meant, what was typed and the cost, with `^` and `$` for the edges of the word.
    pub rules: Vec<(String, String, f32)>,
    /// The letters that digits may stand for, the likeliest first.
    pub digits: BTreeMap<String, Vec<String>>,
    /// The syllables of laughter.
    pub laughter: Vec<String>,
    /// Words that are never offered in place of another.
    pub offensive: Vec<String>,
    /// Spellings whose accent the standard no longer asks for.
    pub optional: Vec<String>,
    /// Endings that name no gender, each with the masculine and the feminine that it stands for.
    pub inclusive: Vec<[String; 3]>,
    /// Runs of letters by which two right spellings of one word differ. Neither is ever taken for the other.
    pub variants: Vec<[String; 2]>,
    /// Folders of format 1 may have it. The error model learns this now.
    #[serde(rename = "accented_share")]
    _accented_share: f32,
}

impl Default for Noise {
    fn default() -> Self {
        Self {
            keyboard: ["qwertyuiop", "asdfghjkl", "zxcvbnm"].map(String::from).into(),
            vowels: "aeiou".into(),
            slips: Slips::default(),
            rules: Vec::new(),
            digits: BTreeMap::new(),
            laughter: Vec::new(),
            offensive: Vec::new(),
            optional: Vec::new(),
            inclusive: Vec::new(),
            variants: Vec::new(),
            _accented_share: 0.0,
        }
    }
}

/// The cost in nats of each kind of error that any letter can suffer.
#[derive(Debug, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Slips {
    pub replace: f32,
    pub replace_with_next_key: f32,
    pub replace_vowel: f32,
    pub omit: f32,
    pub omit_vowel: f32,
    pub insert: f32,
    pub insert_vowel: f32,
    pub insert_next_key: f32,
    pub swap: f32,
    pub double: f32,
    pub undouble: f32,
    /// Added to any of those at the start of a word.
    pub first_letter: f32,
    /// Another spelling of the same sound.
    pub by_ear: f32,
    /// Added to that for each unit of distance between the sounds.
    pub by_ear_distance: f32,
}

impl Default for Slips {
    fn default() -> Self {
        Self {
            replace: 8.5,
            replace_with_next_key: 6.5,
            replace_vowel: 5.5,
            omit: 5.0,
            omit_vowel: 4.5,
            insert: 7.5,
            insert_vowel: 6.5,
            insert_next_key: 6.5,
            swap: 5.0,
            double: 4.5,
            undouble: 3.0,
            first_letter: 2.0,
            by_ear: 3.0,
            by_ear_distance: 5.0,
        }
    }
}

/// The part of the file that is needed as it stands when text is read.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Customs {
    pub alphabet: Alphabet,
    pub vowels: String,
    /// Accented letters with a key of their own, which even careless writers type.
    pub keyed: String,
    pub digits: BTreeMap<String, Vec<String>>,
    pub laughter: Vec<String>,
    pub offensive: Vec<String>,
    pub optional: Vec<String>,
    #[serde(default)]
    pub inclusive: Vec<[String; 3]>,
}

impl Customs {
    pub fn is_optional(&self, word: &str) -> bool {
        self.optional.iter().any(|it| it == word)
    }
}

impl Noise {
    pub fn in_folder(folder: &Path) -> Result<Self> {
        let path = folder.join("noise.yaml");
        if path.exists() { read_yaml(&path) } else { Ok(Self::default()) }
    }

    pub fn customs(&self) -> Customs {
        let keys = || self.keyboard.iter().flat_map(|row| row.chars());
        Customs {
            alphabet: Alphabet::new(keys().map(base_letter)),
            vowels: self.vowels.clone(),
            keyed: keys().filter(|&key| base_letter(key) != key).collect(),
            digits: self.digits.clone(),
            laughter: self.laughter.clone(),
            offensive: self.offensive.clone(),
            optional: self.optional.clone(),
            inclusive: self.inclusive.clone(),
        }
    }

    /// Whether two keys touch. Each row is set half a key to the right of the one above.
    pub fn are_next_keys(&self, a: char, b: char) -> bool {
        let place = |key| {
            let mut rows = (0i32..).zip(&self.keyboard);
            rows.find_map(|(row, keys)| Some((row, 2 * keys.chars().position(|it| it == key)? as i32 + row)))
        };
        place(a)
            .zip(place(b))
            .is_some_and(|(a, b)| a != b && (a.0 - b.0).abs() + (a.1 - b.1).abs() == 2 && (a.0 - b.0).abs() < 2)
    }
}
