//! Reads a lexicon: on each line a word, its description and, if known, its frequency, separated by tabs.

use std::collections::hash_map::Entry as Slot;
use std::path::Path;

use foldhash::HashMap;
use tamiz_source::{Error, Result, read_text, rows};

use crate::grammar::Grammar;
use crate::limits;
use crate::marks::Marks;
use crate::names::unknown;
use crate::tags::{KINDS, Tags};

pub struct Entry<'a> {
    pub word: &'a str,
    pub description: &'a Description<'a>,
    pub frequency: u32,
}

/// How a word inflects: `verb ie`, or `noun m plural=caracteres`.
#[derive(Default)]
pub struct Description<'a> {
    /// The morpheme that it starts at.
    pub class: usize,
    pub marks: Marks,
    pub tags: Tags,
    /// Its lemma, if that is another word.
    pub lemma: Option<&'a str>,
    /// The forms that stand in for the rules of a morpheme.
    pub forms: Vec<(usize, Vec<&'a str>)>,
}

pub fn read(path: &Path, grammar: &Grammar, mut add: impl FnMut(Entry) -> Result<()>) -> Result<()> {
    let text = read_text(path)?;
    let mut descriptions = HashMap::default();
    for (line, row) in rows(&text) {
        let added = columns(row).and_then(|(word, written, frequency)| {
            let description = match descriptions.entry(written) {
                Slot::Occupied(slot) => slot.into_mut(),
                Slot::Vacant(slot) => slot.insert(Description::parse(written, grammar)?),
            };
            add(Entry { word, description, frequency })
        });
        added.map_err(|error| if error.file().is_some() { error } else { error.in_file(path).at_line(line) })?;
    }
    Ok(())
}

fn columns(row: &str) -> Result<(&str, &str, u32)> {
    let row = row.trim();
    // Editors turn tabs into spaces, so either separates.
    let Some((word, rest)) = row.split_once(char::is_whitespace) else {
        limits::WORD_BYTES.check(row.len())?;
        return Err(Error::new(format!("`{row}` has no class; add a tab and the morpheme that it starts at")));
    };
    limits::WORD_BYTES.check(word.len())?;
    match rest.trim().rsplit_once(char::is_whitespace) {
        Some((description, last)) if last.bytes().all(|byte| byte.is_ascii_digit()) => {
            let frequency = last.parse().ok().filter(|&count| count <= 1_000_000_000);
            let too_high = || Error::new(format!("{last} is no frequency; count in a thousand million words"));
            Ok((word, description, frequency.ok_or_else(too_high)?))
        }
        _ => Ok((word, rest, 0)),
    }
}

impl<'a> Description<'a> {
    fn parse(written: &'a str, grammar: &Grammar) -> Result<Self> {
        let mut terms = written.split_whitespace();
        let class = grammar.sources.morphemes.number(terms.next().unwrap_or_default())?;
        let mut description = Self { class, ..Self::default() };
        for term in terms {
            match term.split_once('=') {
                Some((key, _)) if key.starts_with(char::is_uppercase) => {
                    description.tags.set("feats", term, grammar.sources)?;
                }
                Some((key, value)) => description.set(key, value, grammar)?,
                None => description.add_name(term, grammar)?,
            }
        }
        Ok(description)
    }

    fn set(&mut self, key: &str, value: &'a str, grammar: &Grammar) -> Result<()> {
        let sources = grammar.sources;
        let tag_keys =
            || KINDS.iter().map(|kind| kind.0).filter(|&key| key != "rule").chain(sources.attributes.names());
        if key == "lemma" {
            self.lemma = Some(value).filter(|lemma| !lemma.is_empty());
        } else if tag_keys().any(|known| known == key) {
            self.tags.set(key, value, sources)?;
        } else if let Some(morpheme) = sources.morphemes.find(key) {
            self.forms.push((morpheme, value.split(',').filter(|form| !form.is_empty()).collect()));
        } else {
            return Err(unknown("key", key, tag_keys().chain(["lemma"]).chain(sources.morphemes.names())));
        }
        Ok(())
    }

    /// Adds a mark, or the marks and tags of a macro.
    fn add_name(&mut self, name: &str, grammar: &Grammar) -> Result<()> {
        let sources = grammar.sources;
        if sources.marks.find(name).is_some() {
            self.marks = self.marks | Marks::named([name], &sources.marks)?;
            return Ok(());
        }
        let known = || sources.marks.names().chain(sources.macros.names());
        let number = sources.macros.find(name).ok_or_else(|| unknown("mark or macro", name, known()))?;
        self.marks = self.marks | grammar.macros[number].set;
        self.tags.extend(&grammar.macros[number].tags)
    }
}
