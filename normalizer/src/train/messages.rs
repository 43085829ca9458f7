//! Messages whose right spelling is known: labelled ones, and those made from clean text.

use std::collections::BTreeMap;
use std::path::Path;

use compact_str::CompactString;
use fastrand::Rng;
use tamiz_lexer::{Kind, Lexer, Token};
use tamiz_source::{Result, read_text};

use crate::candidates::finder::Purpose;
use crate::model::noise::Customs;
use crate::model::table::Meanings;
use crate::spelling::{Case, lower};
use crate::{Outcome, Standing, Worker};

const LONGEST_SLANG: usize = 5;
const STRAY_ONE_IN: u32 = 8;

#[derive(Debug, Clone)]
pub struct Item {
    pub typed: CompactString,
    /// In lower case. Empty if the token belongs to the word before it.
    pub meant: CompactString,
    pub kind: Kind,
    pub follows_space: bool,
    /// Whether it was put in from another language, and so is right however wrong it looks.
    pub is_loan: bool,
}

impl Item {
    /// A token that is right as it is.
    pub fn new(typed: &str, kind: Kind) -> Self {
        Self { typed: typed.into(), meant: lower(typed), kind, follows_space: true, is_loan: false }
    }

    pub fn is_as_meant(&self) -> bool {
        self.typed == self.meant || lower(&self.typed) == self.meant
    }
}

#[derive(Debug, Clone, Default)]
pub struct Message {
    pub items: Vec<Item>,
    /// Whether its reader knows it to be from a region that has forms of its own.
    pub in_region: bool,
}

impl Message {
    pub fn new(text: &str, lexer: &Lexer) -> Self {
        let mut tokens = Vec::new();
        lexer.tokenize(text, &mut tokens);
        let item = |token: &Token| Item {
            follows_space: token.bytes.start == 0 || text[..token.bytes.start].ends_with(char::is_whitespace),
            ..Item::new(&text[token.bytes.clone()], token.kind)
        };
        Self { items: tokens.iter().map(item).collect(), in_region: false }
    }

    /// Gives some right words other right spellings.
    pub fn respell(&mut self, spelling: impl Fn(&str) -> Option<CompactString>) {
        for item in &mut self.items {
            if let Some(word) = spelling(&item.meant) {
                (item.typed, item.meant) = (Case::of(&item.typed).apply(&word), word);
            }
        }
    }

    /// This message and the next as one sentence, with a comma or nothing between them.
    pub fn run_on(mut self, mut next: Self, rng: &mut Rng) -> Self {
        self.items.retain(|item| item.kind != Kind::Punct || item.typed == ",");
        self.items.extend(rng.bool().then(|| Item { follows_space: false, ..Item::new(",", Kind::Punct) }));
        if let Some(first) = next.items.iter_mut().find(|item| item.kind == Kind::Word) {
            first.typed = first.meant.clone();
        }
        self.items.append(&mut next.items);
        self
    }

    /// Drops capitals and some or all of the punctuation, as people do in a chat.
    pub fn make_casual(&mut self, rng: &mut Rng) {
        if rng.f32() < 0.85 {
            self.items.iter_mut().for_each(|item| item.typed = lower(&item.typed));
        }
        let (keeps_commas, keeps_stops) = (rng.f32() < 0.65, rng.f32() < 0.12);
        let keeps_ends = rng.f32() < if keeps_commas { 0.9 } else { 0.45 };
        self.items.retain(|item| match item.typed.as_str() {
            "¿" | "¡" | "." => keeps_stops && keeps_ends,
            "?" | "!" => keeps_ends,
            _ => item.kind != Kind::Punct || keeps_commas,
        });
        self.items.iter_mut().filter(|item| item.kind != Kind::Punct).for_each(|item| item.follows_space = true);
    }

    /// The text as typed, and its tokens.
    pub fn laid_out(&self) -> (String, Vec<Token>) {
        let mut text = String::new();
        let mut place = |item: &Item| {
            text.extend([if item.follows_space && !text.is_empty() { " " } else { "" }, &item.typed]);
            Token { bytes: text.len() - item.typed.len()..text.len(), kind: item.kind, value: None }
        };
        let tokens = self.items.iter().map(&mut place).collect();
        (text, tokens)
    }

    /// Whether a token is merged with another.
    pub fn is_merged(&self, at: usize) -> bool {
        self.items[at..].iter().take(2).any(|item| item.meant.is_empty())
    }

    /// A row for each token: as typed, and as normalized.
    pub fn to_rows(&self, outcome: &Outcome) -> String {
        let mut answers: Vec<&str> = self.items.iter().map(|item| item.typed.as_str()).collect();
        for change in &outcome.changes {
            answers[change.tokens.clone()].fill("");
            answers[change.tokens.start] = &change.text;
        }
        self.items.iter().zip(answers).map(|(item, answer)| format!("{}\t{answer}\n", item.typed)).collect()
    }
}

/// Real messages with their standard spelling.
pub struct Labelled {
    pub(super) messages: Vec<Message>,
    /// Whether those who labelled them corrected only non-words.
    pub(super) keep_known: bool,
}

impl Labelled {
    /// Reads rows of a token and its standard spelling, with a blank line after each message.
    pub(super) fn read(path: &Path, keep_known: bool, lexer: &Lexer) -> Result<Self> {
        let item = |line: &&str| {
            let (typed, meant) = line.split_once('\t').unwrap_or((line, ""));
            let meant = if meant == typed { lower(meant) } else { lower(&meant.replace('_', " ")) };
            Item { meant, ..Item::new(typed, lexer.classify(typed).0) }
        };
        let text = read_text(path)?;
        let lines: Vec<&str> = text.lines().collect();
        let blocks = lines.split(|line| line.is_empty()).filter(|block| !block.is_empty());
        Ok(Self {
            messages: blocks
                .map(|block| Message { items: block.iter().map(item).collect(), in_region: false })
                .collect(),
            keep_known,
        })
    }

    /// What some messages made of each word that they ever changed, or that might have been changed.
    pub(super) fn replacements(&self, messages: &[&Message], worker: &mut Worker) -> Meanings {
        let mut counts = BTreeMap::<CompactString, BTreeMap<CompactString, u32>>::new();
        for message in messages {
            for (at, item) in message.items.iter().enumerate().filter(|(_, item)| item.kind == Kind::Word) {
                if !message.is_merged(at) && !is_laughter(&item.meant, &worker.knowledge.model.customs) {
                    *counts.entry(lower(&item.typed)).or_default().entry(item.meant.clone()).or_default() += 1;
                }
            }
        }
        counts.retain(|word, meanings| {
            let (typed, candidates) = worker.reader.find(word, Purpose::Text, &worker.knowledge);
            let is_abbreviation = worker.knowledge.model.chat.replaces(word);
            // One stray label is no reason to doubt the chat table.
            let is_listed = |meant: &str| worker.knowledge.model.chat.meanings(word).any(|it| it.0 == meant);
            meanings.retain(|meant, count| !is_abbreviation || *count > 1 || is_listed(meant));
            // Nor are a few to doubt a right word that is nearly always left.
            let left = meanings
                .get(word)
                .copied()
                .filter(|_| typed.standing == Standing::Known && typed.letters > 2)
                .unwrap_or(0);
            meanings.retain(|meant, count| *count * STRAY_ONE_IN >= left || is_listed(meant));
            // A long known word that is replaced is another country's spelling, which is no error.
            let may_be_slang = !self.keep_known && typed.letters <= LONGEST_SLANG;
            let is_open = typed.standing != Standing::Known || is_abbreviation || may_be_slang;
            let is_open = is_open && !(self.keep_known && typed.letters == 1);
            let is_open = is_open && word.chars().all(|c| c.is_alphanumeric() || c == '\'');
            is_open && !meanings.is_empty() && (!candidates.is_empty() || meanings.keys().any(|meant| meant != word))
        });
        counts.into_iter().map(|(word, meanings)| (word, meanings.into_iter().collect())).collect()
    }
}

/// Whether a label is laughter, which labelled messages may give as a single syllable.
pub fn is_laughter(meant: &str, customs: &Customs) -> bool {
    customs.laughter.iter().any(|syllable| !meant.is_empty() && meant.trim_start_matches(syllable.as_str()).is_empty())
}
