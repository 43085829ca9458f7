//! The texts to measure on.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::Result;

const GERMAN: &str = "/usr/share/games/fortunes/de";

pub struct Corpus {
    data: PathBuf,
}

impl Corpus {
    pub fn new(shared: &Path) -> Self {
        Self { data: shared.join("data") }
    }

    pub fn read(&self, name: &str) -> Result<String> {
        Ok(tamiz_source::read_text(&self.data.join(name))?)
    }

    /// About 10 MB of unedited Spanish.
    pub fn reviews(&self) -> Result<String> {
        self.read("es/raw-reviews.txt")
    }

    /// Spanish that nothing in the pack has seen: the dev sentences of two treebanks, every other one typed in haste.
    pub fn unseen(&self) -> Result<String> {
        let treebanks = self.read("es/ancora-dev.conllu")? + &self.read("es/gsd-dev.conllu")?;
        let sentences = treebanks.lines().filter_map(|line| line.strip_prefix("# text = "));
        let mut random = fastrand::Rng::with_seed(1);
        let typed = sentences
            .enumerate()
            .map(|(at, text)| if at % 2 == 0 { text.to_owned() } else { hasty(text, &mut random) });
        Ok(typed.map(|line| line + "\n").collect())
    }

    /// Tweets, as they were typed.
    pub fn messages(&self) -> Result<Vec<String>> {
        let as_typed = |block: &str| first_column(block).collect::<Vec<_>>().join(" ");
        Ok(self.read("es/tweets.norm")?.split("\n\n").map(as_typed).collect())
    }

    /// Running text in the language of a dictionary.
    pub fn text_for(&self, dictionary: &str) -> Result<String> {
        let forms = |name| -> Result<String> {
            Ok(self.read(name)?.lines().filter_map(|line| line.split('\t').nth(1)).collect::<Vec<_>>().join(" "))
        };
        match dictionary {
            "en_US" => Ok(self.read("en/raw-dialog.txt")? + &forms("en/ewt-train.conllu.gz")?),
            "hu_HU" => forms("hu/nerkor-dev.conllu"),
            "de_DE" => {
                let mut files: Vec<_> = std::fs::read_dir(GERMAN)?.flatten().map(|entry| entry.path()).collect();
                files.retain(|path| path.extension().is_none() && path.is_file());
                files.sort();
                files.iter().map(|path| Ok(String::from_utf8_lossy(&std::fs::read(path)?).into_owned())).collect()
            }
            _ => self.reviews(),
        }
    }
}

/// In small letters, with no accents, and with a letter lost from one word in twenty.
fn hasty(text: &str, random: &mut fastrand::Rng) -> String {
    let typed = |word: &str| {
        let lost = (random.usize(..20) == 0).then(|| random.usize(..word.len().max(1)));
        word.chars().enumerate().filter(|&(at, _)| Some(at) != lost).map(|(_, letter)| letter).collect::<String>()
    };
    tamiz_morph::bare(&text.to_lowercase()).split(' ').map(typed).collect::<Vec<_>>().join(" ")
}

pub fn first_column(table: &str) -> impl Iterator<Item = &str> {
    table.lines().filter_map(|line| line.split('\t').next())
}

/// The runs of letters.
pub fn words(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect()
}

pub fn distinct_words(text: &str) -> Vec<&str> {
    let mut seen = HashSet::new();
    words(text).into_iter().filter(|word| seen.insert(*word)).collect()
}

/// `text` over and over, up to the last space within `bytes`.
pub fn repeated(text: &str, bytes: usize) -> String {
    let mut long = text.repeat(bytes.div_ceil(text.len()));
    long.truncate(long.as_bytes()[..bytes].iter().rposition(|&byte| byte == b' ').unwrap_or(0));
    long + "\n"
}

/// Lines of random letters, so that next to no word comes twice.
pub fn non_words(bytes: usize) -> String {
    let mut random = fastrand::Rng::with_seed(2);
    let mut text = String::with_capacity(bytes);
    while text.len() < bytes {
        text.extend((0..random.usize(7..12)).map(|_| random.lowercase()));
        text.push(if random.usize(..12) == 0 { '\n' } else { ' ' });
    }
    text
}
