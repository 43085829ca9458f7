//! Words and dictionaries that would take for ever if the work were not counted.

use tamiz_morph::{Accents, Mode};
use tamiz_rules::MAX_WORD_BYTES;

use crate::dictionary;

#[test]
fn a_long_non_word_with_countless_divisions_is_answered() {
    for rules in ["COMPOUNDFLAG X", "COMPOUNDFLAG X; COMPOUNDWORDMAX 90", "COMPOUNDRULE 1; COMPOUNDRULE X*X*X*"] {
        let words = dictionary(&format!("TRY ab; COMPOUNDMIN 1; {rules}"), "a/X; aa/X; aaa/X; aaaa/X");
        let (right, wrong) = ("a".repeat(60), "a".repeat(99) + "b");
        assert!(words.check(&right) && !words.check(&wrong), "{rules}");
        assert!((1..=64).contains(&words.analyses(&right, Mode::All).len()));
        assert!(words.suggest(&wrong).len() <= 15);
    }
}

#[test]
fn an_overlong_word_is_wrong() {
    let words = dictionary("COMPOUNDFLAG X", "abcd/X");
    let long = "abcd".repeat(MAX_WORD_BYTES / 4 + 1);
    assert!(words.check(&long[4..]) && !words.check(&long));
    assert!(words.analyses(&long, Mode::All).is_empty() && words.suggest(&long).is_empty());
}

#[test]
fn odd_words_get_answers_that_agree() {
    let aff = "CHECKSHARPS; FULLSTRIP; COMPOUNDFLAG X; COMPOUNDMIN 1; SIMPLIFIEDTRIPLE; TRY é; MAP 1; MAP eé;
        CHECKCOMPOUNDPATTERN 1; CHECKCOMPOUNDPATTERN é ß -; PFX P Y 1; PFX P é 0 .; SFX S Y 1; SFX S ß 0/S .";
    let words = dictionary(aff, "é/XPS; ß/XPS; éß/PS; ééé/X");
    let pieces = ["", "é", "ß", "SS", "İ", "-", ".", "'", " ", "😀"];
    for word in pieces.iter().flat_map(|a| pieces.iter().flat_map(move |b| pieces.map(|c| format!("{a}{b}{c}")))) {
        assert_eq!(words.check(&word), !words.word_stems(&word).is_empty(), "{word:?}");
        assert!(
            words.suggest(word.trim()).iter().all(|better| better.split(' ').all(|part| words.check(part))),
            "{word:?}"
        );
        assert!(words.near_misses(&word).len() < 100 && words.search(&word, Accents::Blind).len() < 4);
    }
}
