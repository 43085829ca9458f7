//! Compiles the grammar in a folder, and analyses the words on standard input, one a line.
//!
//! Each reading is a line: word, the stem's frequency, lemma, UPOS, XPOS, features and cost. The lexicon tools weigh
//! entries by them.

use std::collections::BTreeMap;
use std::io::{BufWriter, Write};
use std::path::PathBuf;

use tamiz_morph::{Dictionary, Form};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = PathBuf::from(std::env::args_os().nth(1).ok_or("usage: readings FOLDER < WORDS")?);
    let rules = tamiz_grammar::read(&folder).map_err(|error| error.to_string())?;
    let dictionary = Dictionary::from_rules(&rules)?;
    let mut out = BufWriter::new(std::io::stdout().lock());
    for word in std::io::stdin().lines() {
        let word = word?;
        let mut lines = String::new();
        dictionary.analyze_exact(&word, |form| lines += &describe(&word, form));
        out.write_all(lines.as_bytes())?;
    }
    Ok(out.flush()?)
}

fn describe(word: &str, form: &Form) -> String {
    let (mut lemma, mut xpos, mut cost) = (form.stem.lemma().to_owned(), Vec::new(), 0);
    let (mut upos, mut feats) = ("", BTreeMap::new());
    for field in form.fields() {
        match field.split_once(':') {
            Some(("lm", rule)) => {
                let (ending, new) = rule.split_once('>').unwrap_or_default();
                lemma = [word.strip_suffix(ending).unwrap_or(word), new].concat();
            }
            Some(("xp", tag)) if tag.contains('.') => {
                xpos.resize(xpos.len().max(tag.len()), b'.');
                xpos.iter_mut().zip(tag.bytes()).filter(|(_, new)| *new != b'.').for_each(|(old, new)| *old = new);
            }
            Some(("xp", tag)) => xpos = tag.into(),
            Some(("po", tag)) => upos = tag,
            Some(("is", feature)) => _ = feats.insert(feature.split('=').next(), feature),
            Some(("fq", tenths)) => cost += tenths.parse().unwrap_or(0),
            _ => {}
        }
    }
    let feats = feats.into_values().filter(|feature| !feature.ends_with('=')).collect::<Vec<_>>().join("|");
    let (frequency, xpos) = (form.stem.frequency(), String::from_utf8_lossy(&xpos));
    format!("{word}\t{frequency}\t{lemma}\t{upos}\t{xpos}\t{feats}\t{cost}\n")
}
