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
    // Editors turn tabs into spaces, so either separates.
    let (word, rest) = row.trim().split_once(char::is_whitespace).unwrap_or((row.trim(), ""));
    let word = unquoted(word);
    limits::WORD_BYTES.check(word.len())?;
    if word.is_empty() || word.contains(char::is_control) {
        return Err(Error::new(format!("`{word}` is no word: it is empty or holds a control character")));
    }
    if rest.is_empty() {
        return Err(Error::new(format!("`{word}` has no class; add a tab and the morpheme that it starts at")));
    }
    let is_number = |cell: &str| cell.chars().next().into_iter().chain(cell.chars().last()).all(char::is_numeric);
    match rest.trim().rsplit_once(char::is_whitespace) {
        Some((description, last)) if is_number(unquoted(last)) => {
            Ok((word, unquoted(description), frequency(unquoted(last))?))
        }
        _ => Ok((word, unquoted(rest), 0)),
    }
}

/// A cell without the quotes that a spreadsheet may put around it.
fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell)
}

fn frequency(written: &str) -> Result<u32> {
    // 90.000 is ninety thousand in much of the world.
    let may_be_grouped = written.split_once('.').is_some_and(|(_, decimals)| decimals.len() == 3);
    match written.parse::<f64>() {
        _ if written.is_empty() => Ok(0),
        Ok(count) if count <= 1e9 && !may_be_grouped => Ok(count.ceil() as u32),
        _ => Err(Error::new(format!(
            "{written} is no frequency; give the occurrences in a thousand million words, with no separators"
        ))),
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
