//! A language that has only a dictionary.

use tamiz_analyzer::Analyzer;
use tamiz_lexer::Lexer;
use tamiz_morph::Dictionary;
use tamiz_normalizer::{Detector, Normalizer, Options, Outcome, Profile};
use tamiz_pack::PackWriter;

const WORDS: &str = "8\nbonjour\ndéjà\nbibliothèque\nchat\nchar\nmerci\nbeaucoup\nmartinet";

fn normalizer(words: &str) -> Normalizer {
    let rules = tamiz_rules::parse_hunspell(b"SET UTF-8", words.as_bytes(), &mut Default::default()).unwrap();
    let analyzer = Analyzer::plain(Dictionary::from_rules(&rules).unwrap());
    Normalizer::open(&PackWriter::default().finish(), analyzer).unwrap()
}

fn changes(normalizer: &Normalizer, text: &str) -> Vec<String> {
    let (mut tokens, mut outcome) = (Vec::new(), Outcome::default());
    Lexer::default().tokenize(text, &mut tokens);
    normalizer.worker().normalize(text, &tokens, &Options::default(), &mut outcome);
    outcome.changes.iter().map(|change| change.text.to_string()).collect()
}

#[test]
fn sure_faults_are_mended() {
    assert_eq!(changes(&normalizer(WORDS), "Deja merciiii beacoup"), ["Déjà", "merci", "beaucoup"]);
}

#[test]
fn short_words_names_and_distant_words_stay() {
    assert_eq!(changes(&normalizer(WORDS), "merci chax Martinez bibliophile"), [""; 0]);
}

#[test]
fn suggestions_come_from_the_dictionary() {
    let suggestions = normalizer(WORDS).worker().suggest("bibliotheqe", 5);
    assert_eq!(suggestions[0].text, "bibliothèque");
}

#[test]
fn with_no_words_nothing_changes() {
    assert_eq!(changes(&normalizer("0"), "holaaaa q tal jajjaj salu2"), [""; 0]);
}

#[test]
fn a_detector_learns_a_language_from_text() {
    let text = "etxera noa eta bihar etorriko naiz lagunekin etxean egongo gara";
    let profile = Profile::train("eu", Profile::words_of(text).map(|word| (word, 1.0)), 100).unwrap();
    let detector = Detector::default().with(profile);
    assert_eq!(detector.detect("bihar etxera").language, "eu");
    assert_eq!(detector.detect("why would you").language, "und");
    assert!(Profile::train("eu", [("123", 1.0)], 100).is_err());
}
