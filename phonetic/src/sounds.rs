//! Pronunciation described as data: how letters sound, and how near the sounds are to each other.

use std::path::Path;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use tamiz_source::{Error, Result, read_yaml};

type Pronunciation = SmallVec<[char; 24]>;

/// The contents of `sounds.yaml`.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sounds {
    /// At each place in a word the first spelling that fits is taken. Any other letter is its own sound.
    spellings: Vec<Spelling>,
    /// Pairs of sounds that are less than 1 apart.
    #[serde(default)]
    near: Vec<(char, char, f32)>,
    /// Sounds that cost less than 1 to add or lose.
    #[serde(default)]
    weak: Vec<(char, f32)>,
    /// The second sound of a pair this near has the key of the first.
    #[serde(default)]
    same_key_within: f32,
    /// For each byte, the number of the first spelling that starts with it.
    #[serde(skip)]
    first_spellings: OnceLock<Vec<usize>>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Spelling {
    letters: String,
    /// The letters one of which must follow. Empty for any.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    before: String,
    /// One character a sound. Empty for silent letters.
    sound: String,
}

/// Two runs of letters that someone who spells by ear may exchange.
#[derive(Debug, Clone, PartialEq)]
pub struct Confusion {
    /// What should be written.
    pub meant: String,
    /// What is written.
    pub typed: String,
    /// How different they sound.
    pub distance: f32,
}

impl Sounds {
    /// Reads `sounds.yaml`, if the folder has one.
    pub fn in_folder(folder: &Path) -> Result<Option<Self>> {
        let path = folder.join("sounds.yaml");
        if !path.exists() {
            return Ok(None);
        }
        let sounds: Self = read_yaml(&path)?;
        let mut distances = sounds.near.iter().map(|pair| pair.2).chain(sounds.weak.iter().map(|sound| sound.1));
        if sounds.spellings.iter().any(|spelling| spelling.letters.is_empty()) {
            Err(Error::new("a spelling has no letters").in_file(path))
        } else if let Some(distance) = distances.find(|distance| !(0.0..=1.0).contains(distance)) {
            Err(Error::new(format!("the distance {distance} is not between 0 and 1")).in_file(path))
        } else {
            Ok(Some(sounds))
        }
    }

    /// A key that words share when they sound the same, or nearly.
    pub fn key(&self, word: &str) -> String {
        let merged = |sound| {
            let pair = self.near.iter().find(|pair| pair.1 == sound && pair.2 <= self.same_key_within);
            pair.map_or(sound, |pair| pair.0)
        };
        let mut key: Pronunciation = self.pronounce(word).into_iter().map(merged).collect();
        key.dedup();
        key.into_iter().collect()
    }

    /// The least total distance of the changes that turn the sounds of one word into those of the other.
    pub fn distance(&self, a: &str, b: &str) -> f32 {
        let (a, b) = (self.pronounce(a), self.pronounce(b));
        let weights: SmallVec<[f32; 24]> = b.iter().map(|&sound| self.weight(sound)).collect();
        let mut row = SmallVec::<[f32; 24]>::from_elem(0.0, b.len() + 1);
        for (at, weight) in weights.iter().enumerate() {
            row[at + 1] = row[at] + weight;
        }
        for &from in &a {
            let lost = self.weight(from);
            let mut diagonal = row[0];
            row[0] += lost;
            for (at, &to) in b.iter().enumerate() {
                let best = (diagonal + self.between(from, to)).min(row[at] + weights[at]).min(row[at + 1] + lost);
                diagonal = std::mem::replace(&mut row[at + 1], best);
            }
        }
        row[b.len()]
    }

    /// Every pair of listed spellings that sound at most `within` apart, with the following letter where it matters.
    pub fn confusions(&self, within: f32) -> Vec<Confusion> {
        let mut followers: Vec<char> = self.spellings.iter().flat_map(|spelling| spelling.before.chars()).collect();
        followers.sort_unstable();
        followers.dedup();
        let runs = self.spellings.iter().map(|spelling| spelling.letters.as_str());
        let mut runs: Vec<&str> = runs.chain([""]).collect();
        runs.sort_unstable();
        runs.dedup();
        let mut confusions = Vec::new();
        for (meant, typed) in runs.iter().flat_map(|a| runs.iter().map(move |b| (a, b))).filter(|(a, b)| a != b) {
            let before = |next: &str| {
                let (meant, typed) = (format!("{meant}{next}"), format!("{typed}{next}"));
                Confusion { distance: self.distance(&meant, &typed), meant, typed }
            };
            let anywhere = before("");
            let general = anywhere.distance;
            let special = followers.iter().map(|next| before(&next.to_string())).filter(|it| it.distance < general);
            confusions.extend(special.chain([anywhere]).filter(|confusion| confusion.distance <= within));
        }
        confusions
    }

    fn pronounce(&self, word: &str) -> Pronunciation {
        let lower = word.to_lowercase();
        let (mut rest, mut sounds) = (lower.as_str(), Pronunciation::new());
        let first = |byte: u8| self.spellings.iter().take_while(|it| it.letters.bytes().next() != Some(byte)).count();
        let firsts = self.first_spellings.get_or_init(|| (0..=u8::MAX).map(first).collect());
        while let Some(letter) = rest.chars().next() {
            let length = match self.spellings[firsts[usize::from(rest.as_bytes()[0])]..]
                .iter()
                .find(|spelling| spelling.starts(rest))
            {
                Some(spelling) => {
                    sounds.extend(spelling.sound.chars());
                    spelling.letters.len()
                }
                None => {
                    sounds.extend(letter.is_alphabetic().then_some(letter));
                    letter.len_utf8()
                }
            };
            rest = rest.get(length.max(1)..).unwrap_or_default();
        }
        sounds.dedup();
        sounds
    }

    fn between(&self, a: char, b: char) -> f32 {
        if a == b {
            return 0.0;
        }
        self.near.iter().find(|pair| [(a, b), (b, a)].contains(&(pair.0, pair.1))).map_or(1.0, |pair| pair.2)
    }

    fn weight(&self, sound: char) -> f32 {
        self.weak.iter().find(|weak| weak.0 == sound).map_or(1.0, |weak| weak.1)
    }
}

impl Spelling {
    fn starts(&self, text: &str) -> bool {
        let fits = |rest: &str| self.before.is_empty() || rest.starts_with(|next| self.before.contains(next));
        // The first byte refuses nearly all, for less than a comparison of strings costs.
        self.letters.as_bytes().first().is_none_or(|first| text.as_bytes().first() == Some(first))
            && text.strip_prefix(&self.letters).is_some_and(fits)
    }
}
