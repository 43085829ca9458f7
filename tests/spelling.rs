//! The commands about single words, and `tamiz-hunspell`, run as users run them.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use tempfile::TempDir;

const TAMIZ: &str = env!("CARGO_BIN_EXE_tamiz");
const HUNSPELL: &str = env!("CARGO_BIN_EXE_tamiz-hunspell");

/// A folder with a small dictionary `pets`, a further word list `more`, and a second dictionary `food`.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        let aff =
            "SET UTF-8\nTRY aeo\nWORDCHARS '\nCOMPOUNDFLAG X\nSFX S Y 2\nSFX S 0 s [^y] is:pl\nSFX S y ies y is:pl\n";
        folder.write("pets.aff", aff);
        folder.write("pets.dic", "4\ncat/SX po:noun\nfish/X po:noun\npony/S po:noun\ncafé\n");
        folder.write("more.dic", "1\ndog/S\n");
        folder.write("food.aff", "");
        folder.write("food.dic", "1\nrice\n");
        folder
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), contents).unwrap();
    }

    fn start(&self, program: &str, arguments: &str) -> Child {
        let mut command = Command::new(program);
        command.args(arguments.split(' ')).current_dir(&self.0).env("HOME", self.0.path()).env("LC_ALL", "C.UTF-8");
        command
            .env_remove("WORDLIST")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap()
    }

    /// The exit code, and the output followed by the messages.
    fn run(&self, program: &str, arguments: &str, input: impl AsRef<[u8]>) -> (i32, String) {
        let mut child = self.start(program, arguments);
        // A command that fails early does not read its input.
        _ = child.stdin.take().unwrap().write_all(input.as_ref());
        let output = child.wait_with_output().unwrap();
        (output.status.code().unwrap(), String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned())
    }

    #[track_caller]
    fn answer(&self, program: &str, arguments: &str, input: &str) -> String {
        let (code, output) = self.run(program, arguments, input);
        assert_eq!(code, 0, "{output}");
        output
    }
}

fn column(table: &str, at: usize) -> Vec<&str> {
    table.lines().filter_map(|line| line.split('\t').nth(at)).collect()
}

#[test]
fn check_names_the_place_of_each_misspelling() {
    let folder = Folder::new();
    folder.write("a.txt", "cafe\u{301} cat\u{AD}fish\r\ncafé ponys http://x.y/zz\n");
    assert_eq!(folder.run(TAMIZ, "check -d pets a.txt", ""), (1, "a.txt:2:6: ponys\n".to_owned()));
    assert_eq!(folder.run(TAMIZ, "check -d pets --suggest", "Kat").1, "-:1:1: Kat → Cat\n");
    assert_eq!(folder.answer(TAMIZ, "check", "Dámelo mañana, @ana: es antimegaproyecto 😀"), "");
    assert_eq!(folder.run(TAMIZ, "check", "la cancion").1, "-:1:4: cancion\n");
}

#[test]
fn a_word_list_counts_in_any_encoding() {
    let folder = Folder::new();
    folder.write("utf16.txt", "\u{FEFF}ñu/cat\r\n*fish".encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    assert_eq!(folder.run(TAMIZ, "check -d pets --words utf16.txt", "ñus fish").1, "-:1:5: fish\n");
    assert_eq!(folder.answer(HUNSPELL, "-d pets -p utf16.txt -l", "ñus fish"), "fish\n");
}

#[test]
fn analyze_and_stem_show_a_dictionary_in_its_own_terms() {
    let folder = Folder::new();
    assert_eq!(
        folder.answer(TAMIZ, "analyze -d pets", "ponies, zz"),
        "ponies\tpony\tpony+ies\tst:pony po:noun is:pl\nzz\t_\t_\t_\n"
    );
    let json: serde_json::Value =
        serde_json::from_str(&folder.answer(TAMIZ, "analyze -d pets -f jsonl", "fishcats")).unwrap();
    let members = &json["analyses"][0]["members"];
    assert_eq!((&members[0]["stem"], &members[1]["suffixes"][0]["append"]), (&"fish".into(), &"s".into()));
    assert_eq!(folder.answer(TAMIZ, "stem -d pets", "fishcats 12 zz"), "fishcats\tfishcat\n12\t12\nzz\n");
    assert!(folder.answer(TAMIZ, "analyze -d pets --explain", "ponys").contains("-s needs a base that ends in [^y]"));
}

#[test]
fn a_language_gives_lemmas_and_tags() {
    let folder = Folder::new();
    assert_eq!(column(&folder.answer(TAMIZ, "analyze --mode first", "dámelo"), 2), ["dar+yo+él"]);
    assert!(folder.answer(TAMIZ, "analyze -f conllu", "del").starts_with("# text = del\n1-2\tdel\t"));
    assert_eq!(folder.answer(TAMIZ, "stem", "¿cupieron?"), "cupieron\tcaber\n");
    assert_eq!(
        column(&folder.answer(TAMIZ, "generate caber Mood=Ind|Tense=Pres|Person=1|Number=Sing", ""), 0),
        ["quepo"]
    );
    assert_eq!(column(&folder.answer(TAMIZ, "generate poner --like tuvieron", ""), 0), ["pusieron"]);
    for search in ["search canci?n", "search -a cancion", "search --distance 1 cansión", "search --sound kansion"] {
        assert!(column(&folder.answer(TAMIZ, search, ""), 0).contains(&"canción"), "{search}");
    }
}

#[test]
fn a_dictionary_gives_its_forms() {
    let folder = Folder::new();
    assert_eq!(folder.answer(TAMIZ, "expand -d pets", ""), "cat\ncats\nfish\npony\nponies\ncafé\n");
    for wish in ["is:pl", "--like cats", "cats"] {
        assert_eq!(column(&folder.answer(TAMIZ, &format!("generate -d pets pony {wish}"), ""), 0), ["ponies"]);
    }
    assert_eq!(folder.run(TAMIZ, "generate -d pets zz", "").0, 2);
    assert_eq!(folder.run(TAMIZ, "expand -d pets -o pets.dic", "").0, 2);
}

#[test]
fn the_stand_in_has_the_filters_of_hunspell() {
    let folder = Folder::new();
    let text = "cats rice\ndogs\n";
    let answers = [
        ("-d pets -l", "rice\ndogs\n"),
        ("-d pets -G", "cats\n"),
        ("-d pets,more -L", "cats rice\n"),
        ("-d pets,more -w -G", "dogs\n"),
        ("-d pets,more,food -l", ""),
        ("-d pets -1 -s", "cats cat\n\nrice\n\ndogs\n\n"),
        ("-d pets -m", "cats  st:cat po:noun is:pl\n\nrice\n\ndogs\n\n"),
    ];
    answers.iter().for_each(|(flags, expected)| assert_eq!(folder.answer(HUNSPELL, flags, text), *expected, "{flags}"));
    assert_eq!(folder.answer(HUNSPELL, "-d pets -l -H", "<b class=x>caf&eacute; kat</b>"), "kat\n");
    assert_eq!(folder.answer(HUNSPELL, "-d pets -l -t", "\\emph{caf\\'e kat} $xy$"), "kat\n");
    assert_eq!(folder.run(HUNSPELL, "-d pets -l -i ISO-8859-1", b"caf\xe9 kat").1, "kat\n");
    assert!(folder.answer(HUNSPELL, "-D -d pets", "").ends_with("LOADED DICTIONARY:\n./pets.aff\n./pets.dic\n"));
    assert!(folder.answer(HUNSPELL, "-vv", "").starts_with("@(#) International Ispell"));
    assert_eq!(folder.run(HUNSPELL, "-d nothing -l", "").0, 2);
}

#[test]
fn the_pipe_answers_each_line_before_the_next_and_obeys_commands() {
    let folder = Folder::new();
    let mut child = folder.start(HUNSPELL, "-a -d pets -p mine");
    let (mut input, mut output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    assert!(output.next().unwrap().unwrap().starts_with("@(#)"));
    let mut ask = |lines: &str| {
        writeln!(input, "{lines}").unwrap();
        output.by_ref().map(Result::unwrap).take_while(|line| !line.is_empty()).collect::<Vec<_>>()
    };
    assert_eq!(ask("^café kat qqqq"), ["*", "& kat 1 6: cat", "# qqqq 10"]);
    assert_eq!(ask("!\n*gnu/cat\n@qqqq\n&Yak\n#\ngnus qqqq yak gnuu"), ["& gnuu 2 14: gnu, gnus"]);
    assert_eq!(ask("%\n`\n+\n\\zzzz{cat}"), ["* cat"]);
    drop(input);
    assert!(child.wait().unwrap().success());
    assert_eq!(std::fs::read_to_string(folder.0.path().join("mine")).unwrap(), "gnu/cat\nyak\n");
}
