//! CoNLL-U, whose words, comments and syntax are kept while its lemmas and tags are replaced.

use std::ops::Range;

use tamiz::format::conllu;
use tamiz::{GivenToken, Sentence, Status, Token};
use tamiz_source::Result;

use crate::stream::{Chunk, Line};

const COLUMNS: usize = 10;
const FORM: usize = 1;
const HEAD: usize = 6;
const MISC: usize = 9;

/// The lines of one sentence.
#[derive(Default)]
pub struct Block<'a> {
    /// Its tokens, with a space after each unless its MISC says otherwise.
    pub text: String,
    rows: Vec<Row<'a>>,
    tokens: Vec<(Range<usize>, Vec<&'a str>)>,
    /// How many more words belong to the last multiword token.
    awaited: usize,
}

enum Row<'a> {
    /// A comment or an empty node.
    Kept(&'a str),
    /// A token, a word or both, with their numbers in the sentence and in the token.
    Tagged { columns: [&'a str; COLUMNS], token: usize, word: Option<usize>, is_token: bool },
}

impl<'a> Block<'a> {
    /// The sentences of a chunk.
    pub fn all(chunk: &'a Chunk) -> impl Iterator<Item = Result<Self>> {
        let is_blank = |line: &Line| line.text.trim().is_empty();
        let mut lines = chunk.lines().peekable();
        std::iter::from_fn(move || {
            while lines.next_if(is_blank).is_some() {}
            lines.peek()?;
            let (mut block, mut last) = (Self::default(), 0);
            while let Some(line) = lines.next_if(|line| !is_blank(line)) {
                last = line.number;
                if let Err(cause) = block.push(line.text) {
                    return Some(Err(chunk.error(last, cause)));
                }
            }
            Some(match block.awaited {
                0 => Ok(block),
                _ => Err(chunk.error(last, "the sentence ends inside a multiword token")),
            })
        })
    }

    fn push(&mut self, line: &'a str) -> Result<(), String> {
        if line.starts_with('#') {
            self.rows.push(Row::Kept(line.trim_end_matches('\t')));
            return Ok(());
        }
        let columns = split(line)?;
        let number = |text: &str| text.trim().parse::<u32>().map_err(|_| format!("`{}` is no word number", columns[0]));
        if let Some((word, node)) = columns[0].split_once('.') {
            number(word).and(number(node))?;
            self.rows.push(Row::Kept(line));
            return Ok(());
        }
        let is_token = self.awaited == 0;
        if is_token {
            self.push_token(columns);
        }
        let token = self.tokens.len() - 1;
        let word = if let Some((first, last)) = columns[0].split_once('-') {
            let more = number(last)?.checked_sub(number(first)?).filter(|_| is_token);
            self.awaited = 1 + more.ok_or_else(|| format!("the range `{}` is out of order", columns[0]))? as usize;
            None
        } else {
            number(columns[0])?;
            self.awaited = self.awaited.saturating_sub(1);
            self.tokens[token].1.push(columns[FORM]);
            Some(self.tokens[token].1.len() - 1)
        };
        self.rows.push(Row::Tagged { columns, token, word, is_token });
        Ok(())
    }

    fn push_token(&mut self, columns: [&'a str; COLUMNS]) {
        let start = self.text.len();
        self.text.push_str(columns[FORM]);
        self.tokens.push((start..self.text.len(), Vec::new()));
        if !columns[MISC].split('|').any(|item| item == "SpaceAfter=No") {
            self.text.push(' ');
        }
    }

    pub fn given_tokens(&self) -> Vec<GivenToken<'a>> {
        self.tokens.iter().map(|(bytes, words)| GivenToken::new(bytes.clone()).words(words.iter().copied())).collect()
    }

    /// Appends the block with the lemmas and tags of `sentence`, which was tagged from its tokens.
    pub fn write_tagged(&self, out: &mut String, sentence: &Sentence) {
        for row in &self.rows {
            match row {
                Row::Kept(line) => out.push_str(line),
                Row::Tagged { columns, token, word, is_token } => {
                    let token = &sentence.tokens()[*token];
                    out.extend([columns[0], "\t", columns[FORM]]);
                    match word.and_then(|word| token.words().get(word)) {
                        Some(word) => conllu::tags(out, word),
                        None => columns[FORM + 1..HEAD].iter().for_each(|column| out.extend(["\t", column])),
                    }
                    columns[HEAD..MISC].iter().for_each(|column| out.extend(["\t", column]));
                    push_misc(out, columns[MISC], is_token.then_some(token));
                }
            }
            out.push('\n');
        }
        out.push('\n');
    }
}

fn split(line: &str) -> Result<[&str; COLUMNS], String> {
    let line = line.trim_end_matches(['\t', ' ']);
    let (found, mut cells) = (line.split('\t').count(), line.split('\t'));
    let columns: [&str; COLUMNS] = std::array::from_fn(|_| cells.next().unwrap_or_default());
    if found != COLUMNS {
        Err(format!("expected {COLUMNS} columns of CoNLL-U separated by tabs, found {found}"))
    } else if columns[FORM].is_empty() {
        Err("the FORM column is empty".to_owned())
    } else {
        Ok(columns)
    }
}

/// Adds a correction, unless the input has its own.
fn push_misc(out: &mut String, misc: &str, token: Option<&Token>) {
    out.push('\t');
    match token.filter(|token| token.status() == Status::Corrected && !misc.contains("CorrectForm=")) {
        Some(token) if misc == "_" => out.extend(["CorrectForm=", token.norm()]),
        Some(token) => out.extend(["CorrectForm=", token.norm(), "|", misc]),
        None => out.push_str(misc),
    }
}
