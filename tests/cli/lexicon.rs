//! `guess` and `lexicon`.

use crate::{answer, refusal};

#[test]
fn guess_shows_lemma_tags_confidence_and_morphs() {
    let rows = answer(&["guess", "--limit", "1"], "nefroesplenomegalias zorbeábamos\n");
    let rows: Vec<Vec<_>> = rows.lines().map(|row| row.split('\t').collect()).collect();
    assert_eq!(rows[0][1..4], ["derived", "nefroesplenomegalia", "NOUN"]);
    assert_eq!(rows[0][6..], ["1.00", "nefro (kidney) + espleno (spleen) + megalias (enlargement)"]);
    assert_eq!(rows[1][..5], ["zorbeábamos", "guessed", "zorbear", "VERB", "VMII1P0"]);
}

#[test]
fn suggested_lemmas_are_a_word_list() {
    let list =
        answer(&["lexicon", "suggest"], "Zorbeamos ayer. Yo zorbeo, tú zorbeas y ella zorbeó la cancion plif.\n");
    assert_eq!(list.lines().count(), 1, "{list}");
    assert!(list.starts_with("zorbear/") && list.ends_with("\tVERB\t3\tzorbeas 1, zorbeo 1, zorbeó 1\n"), "{list}");
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("words.txt");
    std::fs::write(&path, list).unwrap();
    let tagged = answer(&["tag", "--format", "jsonl", "--words", path.to_str().unwrap()], "zorbearíamos\n");
    assert!(tagged.contains(r#""status":"known""#) && tagged.contains(r#""lemma":"zorbear""#), "{tagged}");
}

#[test]
fn a_word_is_added_once_and_the_list_keeps_what_it_had() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("words.txt");
    std::fs::write(&path, b"# ma\xf1ana\r\nplif").unwrap();
    let add = |model| ["lexicon", "add", "zorbear", "--like", model, "--to", path.to_str().unwrap()];
    assert!(answer(&add("pasear"), "").contains("zorbeábamos\tzorbear\tVERB\t"));
    answer(&add("pasear"), "");
    assert!(refusal(&add("comer"), "").contains("cannot inflect like `comer`"));
    assert!(refusal(&add("paseamos"), "").contains("not a listed lemma"));
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "# mañana\nplif\nzorbear/pasear\n");
}
