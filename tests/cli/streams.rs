use std::io::{BufRead, BufReader, Write};

use crate::{answer, command, json_lines};

#[test]
fn each_line_is_answered_before_the_next_arrives() {
    let mut child = command(&["normalize"]).spawn().unwrap();
    let (mut stdin, mut lines) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    for (typed, mended) in [("a\n", "a"), ("yo tmb\r\n", "yo también")] {
        stdin.write_all(typed.as_bytes()).unwrap();
        assert_eq!(lines.next().unwrap().unwrap(), mended);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = command(&["tag"]).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.as_mut().unwrap().write_all(b"hola\n").unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn an_overlong_line_or_word_loses_nothing() {
    let line = format!("{}{}\n", "el niño come pan ".repeat(5000), "ñ".repeat(50_000));
    assert!(answer(&["normalize", "--keep-known"], &line) == line);
    let sentences = json_lines(&answer(&["tokenize", "--format", "jsonl"], &line));
    let texts = sentences.iter().flat_map(|sentence| sentence["text"].as_str().unwrap().split(' '));
    assert!(texts.collect::<String>() == line.replace([' ', '\n'], ""));
}
