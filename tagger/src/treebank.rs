//! Reads the labels of a CoNLL-U treebank.

use std::path::Path;

use compact_str::CompactString;
use foldhash::{HashMap, HashMapExt};
use tamiz_analyzer::Tag;
use tamiz_source::{Error, Result};

/// A labelled sentence.
pub type GoldSentence = Vec<GoldToken>;

/// A written token with its labelled words.
#[derive(Debug, Clone, PartialEq)]
pub struct GoldToken {
    /// The token as it is written.
    pub text: CompactString,
    /// One word, or several for a multiword token.
    pub words: Vec<GoldWord>,
}

/// A labelled word.
#[derive(Debug, Clone, PartialEq)]
pub struct GoldWord {
    /// Its form.
    pub form: CompactString,
    /// Its lemma, or empty if that is not given.
    pub lemma: CompactString,
    /// Its tag. The part of speech is empty if the word is not labelled.
    pub tag: Tag,
}

/// Features that describe one occurrence, such as a misprint, and so are nothing to predict.
const INCIDENTAL: [&str; 2] = ["Typo=", "ExtPos="];

/// Reads a CoNLL-U file, which may be gzipped.
pub fn read_treebank(path: &Path) -> Result<Vec<GoldSentence>> {
    parse(&tamiz_source::read_text(path)?).map_err(|error| error.in_file(path))
}

fn parse(text: &str) -> Result<Vec<GoldSentence>> {
    let mut sentences = vec![GoldSentence::new()];
    let mut tags = HashMap::new();
    let mut words_owed = 0;
    for (number, line) in (1..).zip(text.lines().chain([""])) {
        let fault = |cause: String| Error::new(cause).at_line(number);
        if line.trim().is_empty() {
            if words_owed > 0 {
                return Err(fault("the sentence ends inside a multiword token".into()));
            }
            sentences.push(GoldSentence::new());
        } else if let (false, Some(sentence)) = (line.starts_with('#'), sentences.last_mut()) {
            let columns: Vec<&str> = line.split('\t').collect();
            let [id, form, lemma, upos, xpos, feats, _, _, _, _] = columns[..] else {
                return Err(fault(format!("expected 10 columns separated by tabs, found {}", columns.len())));
            };
            let Some(words) = word_count(id).map_err(fault)? else { continue };
            if words_owed == 0 {
                sentence.push(GoldToken { text: form.into(), words: Vec::with_capacity(words) });
                words_owed = words;
            }
            if let (false, Some(token)) = (id.contains('-'), sentence.last_mut()) {
                let tag = tags.entry((upos, xpos, feats)).or_insert_with(|| tag(upos, xpos, feats)).clone();
                let lemma = if form == "_" { lemma } else { given(lemma) };
                token.words.push(GoldWord { form: form.into(), lemma: lemma.into(), tag });
                words_owed -= 1;
            }
        }
    }
    sentences.retain(|sentence| !sentence.is_empty());
    if sentences.is_empty() { Err(Error::new("the treebank has no sentences")) } else { Ok(sentences) }
}

/// How many words a line's ID covers, or none for an empty node.
fn word_count(id: &str) -> Result<Option<usize>, String> {
    let (first, last) = id.split_once('-').unwrap_or((id, id));
    match (first.parse::<u16>(), last.parse::<u16>()) {
        (Ok(first), Ok(last)) if first <= last => Ok(Some(usize::from(last - first) + 1)),
        _ if id.parse::<f32>().is_ok() => Ok(None),
        _ => Err(format!("expected a word number or a range in the first column, found `{id}`")),
    }
}

fn given(cell: &str) -> &str {
    if cell == "_" { "" } else { cell }
}

fn tag(upos: &str, xpos: &str, feats: &str) -> Tag {
    let is_lasting = |feature: &&str| !INCIDENTAL.iter().any(|name| feature.starts_with(name));
    Tag::new(given(upos), given(xpos), &given(feats).split('|').filter(is_lasting).collect::<Vec<_>>().join("|"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn conllu(rows: &[&str]) -> String {
        rows.iter().map(|row| format!("{}\t_\t_\t_\t_\n", row.replace(' ', "\t"))).collect()
    }

    #[test]
    fn multiword_tokens_hold_their_words() {
        let rows = ["1-2 del _ _ _ _", "1 de de ADP _ _", "2 el el DET _ Typo=Yes", "2.1 x x X _ _", "3 mar _ _ _ _"];
        let sentence = &parse(&conllu(&rows)).unwrap()[0];
        assert_eq!(sentence.iter().map(|token| token.words.len()).collect::<Vec<_>>(), [2, 1]);
        assert_eq!(sentence[0].words[1].tag, Tag::new("DET", "", ""));
        assert_eq!(sentence[1].words[0].lemma, "");
    }

    #[test]
    fn faults_name_their_line() {
        let fault = |text: &str| parse(text).unwrap_err().to_string();
        assert_eq!(fault("# a\n1\tmar\n"), "line 2: expected 10 columns separated by tabs, found 2");
        assert_eq!(fault(&conllu(&["1-2 del _ _ _ _"])), "line 2: the sentence ends inside a multiword token");
        assert!(fault(&conllu(&["uno del _ _ _ _"])).starts_with("line 1: expected a word number"));
    }
}
