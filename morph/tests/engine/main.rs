//! The engine, on small dictionaries that can be read at a glance.

mod analysis;
mod compounds;
mod directives;
mod limits;
mod paper;
mod suggestions;

use tamiz_morph::{Dictionary, Mode};

/// A dictionary whose lines are separated by `;`. The word list needs no count.
fn dictionary(aff: &str, dic: &str) -> Dictionary {
    let lines = |text: &str| text.split(';').map(str::trim).collect::<Vec<_>>().join("\n");
    let dic = format!("1\n{}", lines(dic));
    let rules = tamiz_rules::parse_hunspell(lines(aff).as_bytes(), dic.as_bytes(), &mut Default::default());
    Dictionary::from_rules(&rules.unwrap()).unwrap()
}

/// Checks the verdicts, and that analysis agrees with them.
#[track_caller]
fn judge(dictionary: &Dictionary, right: &str, wrong: &str) {
    for (words, expected) in [(right, true), (wrong, false)] {
        for word in words.split_whitespace() {
            assert_eq!(dictionary.check(word), expected, "{word}");
            assert_eq!(!dictionary.analyses(word, Mode::First).is_empty(), expected, "analysis of {word}");
        }
    }
}

/// The analyses of a word in Hunspell's notation, sorted, with single spaces.
fn notations(dictionary: &Dictionary, word: &str) -> Vec<String> {
    let analyses = dictionary.analyses(word, Mode::SimpleFirst);
    let tidy = |analysis| dictionary.notation(analysis).split_whitespace().collect::<Vec<_>>().join(" ");
    let mut lines: Vec<_> = analyses.iter().map(tidy).collect();
    lines.sort();
    lines
}
