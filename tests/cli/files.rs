use std::fs;

use crate::{answer, refusal, run};

#[test]
fn a_text_from_any_editor_gives_the_same_tags() {
    let text = "El niño tmb llegó.\n¿Qué pasó?\n";
    let tag = |bytes: &[u8]| answer(&["tag", "--format", "conllu"], bytes);
    let saved: [Vec<u8>; 6] = [
        format!("\u{feff}{text}").into(),
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.chars().map(|c| c as u8).collect(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.trim_end().into(),
    ];
    let clean = tag(text.as_bytes());
    saved.iter().for_each(|bytes| assert_eq!(tag(bytes), clean));
    assert_eq!(tag(b""), "");
}

#[test]
fn a_guessed_encoding_is_announced_and_a_stated_one_is_not() {
    let warnings = |arguments| String::from_utf8(run(arguments, b"un ni\xf1o\n").stderr).unwrap();
    assert!(warnings(&["normalize"]).contains("standard input:1: not UTF-8, so read as windows-1252"));
    assert_eq!(warnings(&["normalize", "--encoding", "latin-1"]), "");
}

#[test]
fn double_encoding_is_mended() {
    assert_eq!(answer(&["normalize"], "Â¡Una canciÃ³n! ðŸ˜‚\n"), "¡Una canción! 😂\n");
}

#[test]
fn a_missing_file_stops_the_run_before_any_output() {
    let output = run(&["normalize", "-", "no-such.txt"], "hola\n");
    assert!(output.stdout.is_empty() && output.stderr.starts_with(b"tamiz: no-such.txt: "));
}

#[test]
fn the_output_is_written_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out");
    let arguments = ["normalize", "--field", "t", "--output", path.to_str().unwrap()];
    answer(&arguments, "{\"t\":\"hola\"}\n");
    refusal(&arguments, "{\"t\":\"adiós\"}\nbroken\n");
    assert_eq!(fs::read_to_string(&path).unwrap(), "{\"t\":\"hola\",\"t_norm\":\"hola\"}\n");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn the_output_cannot_replace_an_input_under_any_name() {
    let folder = tempfile::tempdir().unwrap();
    let [input, link] = ["in", "link"].map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    fs::write(&input, "tmb\n").unwrap();
    fs::hard_link(&input, &link).unwrap();
    for arguments in [&["normalize", &input, "-o", &link][..], &["normalize", "--words", &input, "-o", &input]] {
        assert!(refusal(arguments, "").contains("this is also an input"));
    }
    assert_eq!(fs::read_to_string(&input).unwrap(), "tmb\n");
}
