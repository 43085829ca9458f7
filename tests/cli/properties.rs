//! Seeded properties of noisy text.

use std::io::Write;

use serde_json::Value;

use crate::{answer, command, json_lines};

const PIECES: &str = "hola q tmb kiero damelo xfa esta se del canciÃ³n cancio\u{301}n ho\u{ad}la Sr. EE.UU. MAÑANA jajaja \
                      holaaa nomegusta tam bien 1.234,5 21:30 @ana #finde https://example.org/a :) 👩‍🔧 . , ¿ ? ... \" \\ \0";
const GAPS: [&str; 12] = [" ", " ", " ", " ", " ", "", "  ", "\u{a0}", "\t", "\n", "\r\n", "\n\n"];

fn noise(seed: u64, pieces: usize) -> String {
    let (mut random, known) = (fastrand::Rng::with_seed(seed), PIECES.split(' ').collect::<Vec<_>>());
    let mut text = "Hola, que tal estas. ".to_owned();
    for _ in 0..pieces {
        match random.usize(..20) {
            0 => text.push(random.char('!'..='\u{2fff}')),
            _ => text.push_str(known[random.usize(..known.len())]),
        }
        text.push_str(GAPS[random.usize(..GAPS.len())]);
    }
    text + "\n"
}

fn range(offsets: &Value) -> std::ops::Range<usize> {
    offsets[0].as_u64().unwrap() as usize..offsets[1].as_u64().unwrap() as usize
}

#[test]
fn tokens_cover_the_input_and_slice_back() {
    let text = noise(1, 5000);
    let characters: Vec<char> = text.chars().collect();
    let mut end = 0;
    for sentence in json_lines(&answer(&["tag", "--format", "jsonl"], &text)) {
        assert_eq!(sentence["text"], text[range(&sentence["bytes"])]);
        for token in sentence["tokens"].as_array().unwrap() {
            let bytes = range(&token["bytes"]);
            assert_eq!(text[end..bytes.start].trim(), "");
            assert_eq!(token["text"], characters[range(&token["chars"])].iter().collect::<String>());
            assert_eq!(token["text"], text[bytes.clone()]);
            end = bytes.end;
        }
    }
    assert_eq!(text[end..].trim(), "");
}

#[test]
fn normalize_changes_nothing_but_what_it_reports() {
    let text = noise(2, 5000);
    let lines = json_lines(&answer(&["normalize", "--format", "jsonl"], &text));
    let mut patched = text.clone();
    for change in lines.iter().flat_map(|line| line["changes"].as_array().unwrap()).rev() {
        patched.replace_range(range(&change["bytes"]), change["norm"].as_str().unwrap());
    }
    assert!(patched != text && patched == answer(&["normalize"], &text));
}

#[test]
fn threads_and_chunk_boundaries_do_not_change_the_output() {
    let overlong = noise(4, 14_000).replace(['\n', '\r'], " ");
    let text = noise(3, 4000) + &overlong + &noise(5, 500);
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(text.as_bytes()).unwrap();
    for arguments in [&["tag", "-f", "conllu"][..], &["normalize", "-f", "jsonl", "--wrapped"]] {
        let whole = answer(&[arguments, &["--threads", "1", file.path().to_str().unwrap()]].concat(), "");
        let mut child = command(&[arguments, &["--threads", "3"]].concat()).spawn().unwrap();
        let (mut stdin, bytes) = (child.stdin.take().unwrap(), text.as_bytes());
        let dripped = std::thread::scope(|scope| {
            scope.spawn(move || bytes.chunks(97).for_each(|piece| stdin.write_all(piece).unwrap()));
            child.wait_with_output().unwrap().stdout
        });
        assert!(dripped == whole.as_bytes(), "{arguments:?}");
    }
}
