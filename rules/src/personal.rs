//! Personal word lists.

use std::fmt;
use std::path::Path;

use tamiz_source::{Error, Result};

use crate::MAX_WORD_BYTES;

/// A line of a personal word list: `word`, `word/model` or `*word`.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct PersonalWord {
    /// The word.
    pub text: String,
    /// A word of the dictionary that it inflects like.
    pub model: Option<String>,
    /// Whether the word is to be refused.
    pub forbidden: bool,
}

impl PersonalWord {
    /// Reads one line. Whatever follows a tab is a remark. A blank line or a `# ` comment holds no word.
    pub fn parse(line: &str) -> Option<Self> {
        let line = line.trim().split('\t').next()?.trim_end();
        let (forbidden, line) = line.strip_prefix('*').map_or((false, line), |rest| (true, rest));
        let slash = line.match_indices('/').map(|(at, _)| at).find(|&at| at > 0 && !line[..at].ends_with('\\'));
        let (text, model) = slash.map_or((line, ""), |at| (line[..at].trim_end(), line[at + 1..].trim_start()));
        let is_word = !text.is_empty() && text != "#" && !text.starts_with("# ");
        let model = Some(model.to_owned()).filter(|model| !model.is_empty());
        is_word.then(|| Self { text: text.replace("\\/", "/"), model, forbidden })
    }
}

/// The line that [`PersonalWord::parse`] reads.
impl fmt::Display for PersonalWord {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", if self.forbidden { "*" } else { "" }, self.text.replace('/', "\\/"))?;
        self.model.iter().try_for_each(|model| write!(out, "/{model}"))
    }
}

/// Reads the text of a personal word list.
pub fn parse_words(text: &str) -> Result<Vec<PersonalWord>> {
    let words = (1..).zip(text.lines()).filter_map(|(number, line)| Some((number, PersonalWord::parse(line)?)));
    words
        .map(|(number, word)| match word.text.len() {
            0..=MAX_WORD_BYTES => Ok(word),
            length => Err(Error::new(format!(
                "a word of {length} bytes, and the limit is {MAX_WORD_BYTES}; a word list has one word a line"
            ))
            .at_line(number)),
        })
        .collect()
}

/// Reads a personal word list, in whatever encoding it was saved.
pub fn read_words(path: &Path) -> Result<Vec<PersonalWord>> {
    parse_words(&tamiz_source::read_text(path)?).map_err(|error| error.in_file(path))
}
