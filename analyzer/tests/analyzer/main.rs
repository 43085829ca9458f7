//! The analyzer on the shipped grammars, and on small Hunspell dictionaries of its own.

mod hunspell;
mod shipped;

use tamiz_analyzer::{Analyzer, Reading, Worker};

type Search = fn(&mut Worker, &str, &mut Vec<Reading>);

fn readings(analyzer: &Analyzer, search: Search, word: &str) -> Vec<Reading> {
    let mut readings = Vec::new();
    search(&mut analyzer.worker(), word, &mut readings);
    assert!(readings.is_sorted_by(|a, b| a.cost <= b.cost), "{word}");
    readings
}

/// Checks the cheapest reading of each word, as `show` writes it.
#[track_caller]
fn assert_best(analyzer: &Analyzer, search: Search, show: fn(&Reading) -> String, cases: &[(&str, &str)]) {
    let best = |&(word, _): &(&str, &str)| readings(analyzer, search, word).first().map(show).unwrap_or_default();
    let wanted: Vec<_> = cases.iter().map(|case| case.1).collect();
    assert_eq!(cases.iter().map(best).collect::<Vec<_>>(), wanted);
}

fn lemmas(reading: &Reading) -> String {
    reading.words.iter().map(|word| format!("{}/{}", word.lemma, word.tag.upos())).collect::<Vec<_>>().join(" ")
}
