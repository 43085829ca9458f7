//! Follows docs/new-language.md as a reader would, and tries the `compile` command on what it builds.
#![cfg(feature = "cli")]

use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use tempfile::TempDir;

const PAGE: &str = include_str!("../docs/new-language.md");

/// Runs `tamiz …` or `echo "…" | tamiz …` in a folder.
fn run(folder: &Path, line: &str) -> Output {
    let piped = line.strip_prefix("echo \"").and_then(|rest| rest.split_once("\" | "));
    let (input, command) = piped.unwrap_or(("", line));
    let mut child = Command::new(env!("CARGO_BIN_EXE_tamiz"))
        .args(command.strip_prefix("tamiz ").unwrap().split(' '))
        .current_dir(folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that takes no input may have ended already.
    let _ = writeln!(child.stdin.take().unwrap(), "{input}");
    child.wait_with_output().unwrap()
}

/// The lines of a text, with their columns one space apart.
fn unaligned(text: &str) -> Vec<String> {
    text.trim().lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

/// Saves the page's files and runs its commands, in order. Returns the folder and how many commands there were.
fn follow_the_page() -> (TempDir, usize) {
    let (folder, mut commands) = (tempfile::tempdir().unwrap(), 0);
    let parts: Vec<&str> = PAGE.split("```").collect();
    for pair in parts.chunks_exact(2) {
        let (kind, block) = pair[1].split_once('\n').unwrap();
        if kind != "console" {
            let path = folder.path().join(pair[0].rsplit('`').nth(1).unwrap());
            std::fs::create_dir_all(path.parent().unwrap()).unwrap();
            std::fs::write(path, block).unwrap();
            continue;
        }
        for (line, shown) in block.split("$ ").filter_map(|step| step.split_once('\n')) {
            let output = run(folder.path(), line);
            assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
            assert_eq!(unaligned(&String::from_utf8(output.stdout).unwrap()), unaligned(shown), "{line}");
            commands += 1;
        }
    }
    (folder, commands)
}

#[test]
fn the_commands_print_what_the_page_shows() {
    assert_eq!(follow_the_page().1, PAGE.matches("\n$ ").count());
}

#[test]
fn the_same_folder_gives_the_same_bytes() {
    let (folder, _) = follow_the_page();
    let [first, second] = ["a.pack", "b.pack"].map(|name| {
        assert!(run(folder.path(), &format!("tamiz compile eo --output {name}")).status.success());
        std::fs::read(folder.path().join(name)).unwrap()
    });
    assert!(first == second);
}

#[test]
fn options_choose_what_is_compiled() {
    let (folder, _) = follow_the_page();
    let line = "tamiz compile eo --for checking --without accusative --bake 1 --hunspell eo.v2 --output small.pack";
    assert!(run(folder.path(), line).status.success());
    let stems = std::fs::read_to_string(folder.path().join("eo.v2.dic")).unwrap();
    assert!(stems.lines().any(|line| line == "hundoj") && !stems.contains("hundon"), "{stems}");
    let verdicts = ["hundoj", "hundon"]
        .map(|word| run(folder.path(), &format!("echo \"{word}\" | tamiz check --pack small.pack")));
    assert_eq!(verdicts.map(|output| output.status.code()), [Some(0), Some(1)]);
}

#[test]
fn a_refusal_is_one_line_and_harms_no_file() {
    let (folder, _) = follow_the_page();
    let refusal = |line: &str, file: &str| {
        let before = std::fs::read(folder.path().join(file)).unwrap();
        let output = run(folder.path(), line);
        assert_eq!(output.status.code(), Some(2));
        assert!(std::fs::read(folder.path().join(file)).unwrap() == before);
        String::from_utf8(output.stderr).unwrap()
    };
    assert!(refusal("tamiz compile eo --output eo/words.tsv", "eo/words.tsv").contains("one of the source files"));
    std::fs::write(folder.path().join("eo/words.tsv"), "hundo\tnoun\nkato\tnuon\n").unwrap();
    let message = refusal("tamiz compile eo --output eo.pack", "eo.pack").replace('\\', "/");
    assert_eq!(message, "tamiz: eo/words.tsv:2: unknown morpheme `nuon`; did you mean `noun`?\n");
}
