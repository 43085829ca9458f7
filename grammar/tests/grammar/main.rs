//! Tests of the grammar compiler and of the grammars that ship, through the engine that runs them.

mod english;
mod faults;
mod notation;
mod settings;
mod spanish;

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::path::Path;

use tamiz_grammar::Settings;
use tamiz_morph::{Dictionary, Form};
use tamiz_rules::Rules;
use tamiz_source::Result;

/// Compiles a grammar whose only lexicon is `words.tsv`. Its first line is line 1 of `grammar.yaml`.
fn compile_with(grammar: &str, lexicon: &str, settings: &Settings) -> Result<Rules> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("grammar.yaml"), format!("{grammar}\nlexicons: [words.tsv]\n")).unwrap();
    std::fs::write(folder.path().join("words.tsv"), lexicon).unwrap();
    tamiz_grammar::read_with(folder.path(), settings)
}

fn compile(grammar: &str, lexicon: &str) -> Rules {
    compile_with(grammar, lexicon, &Settings::default()).unwrap()
}

fn shipped(language: &str) -> Dictionary {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../dictionaries").join(language);
    Dictionary::from_rules(&tamiz_grammar::read(&folder).unwrap()).unwrap()
}

/// Every word that the rules make, in order and with spaces between.
fn words(rules: &Rules) -> String {
    let mut words = BTreeSet::new();
    let _ = Dictionary::from_rules(rules).unwrap().expand(|word, _| {
        words.insert(word.to_owned());
        ControlFlow::<()>::Continue(())
    });
    Vec::from_iter(words).join(" ")
}

/// The fields of each analysis, without the names of the rules.
fn fields(rules: &Rules, word: &str) -> Vec<String> {
    let mut found = Vec::new();
    Dictionary::from_rules(rules).unwrap().analyze_exact(word, |form| {
        found.push(form.fields().filter(|field| !field.starts_with("id:")).collect::<Vec<_>>().join(" "));
    });
    found
}

fn xpos(form: &Form) -> String {
    form.fields().filter_map(|field| field.strip_prefix("xp:")).fold(String::new(), |earlier, later| {
        let mut kept = earlier.chars();
        let tag: String = later.chars().map(|c| kept.next().filter(|_| c == '.').unwrap_or(c)).collect();
        if later.contains('.') { tag + kept.as_str() } else { tag }
    })
}

/// Each reading as its lemma, its tag and any further words: `dar/VMM02S0+me+lo`.
fn readings(dictionary: &Dictionary, word: &str) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    dictionary.analyze_exact(word, |form| {
        let lemma = match form.fields().find_map(|field| field.strip_prefix("lm:")) {
            Some(rule) => rule
                .split_once('>')
                .map_or(word.to_owned(), |(old, new)| word[..word.len() - old.len()].to_owned() + new),
            None => form.stem.lemma().to_owned(),
        };
        let more = form.fields().filter_map(|field| field.strip_prefix("wd:")?.split('/').next());
        found.insert(more.fold(format!("{lemma}/{}", xpos(form)), |reading, word| format!("{reading}+{word}")));
    });
    found
}

/// Checks a list of `word=reading` pairs.
fn assert_readings(dictionary: &Dictionary, cases: &str) {
    let missing = cases.split_whitespace().filter_map(|case| {
        let (word, reading) = case.split_once('=').unwrap();
        let found = readings(dictionary, word);
        (!found.contains(reading)).then(|| format!("{case}, but only {found:?}"))
    });
    assert_eq!(missing.collect::<Vec<_>>(), [""; 0]);
}

fn assert_refused(dictionary: &Dictionary, words: &str) {
    let accepted =
        words.split_whitespace().map(|word| (word, readings(dictionary, word))).filter(|(_, found)| !found.is_empty());
    assert_eq!(accepted.collect::<Vec<_>>(), []);
}
