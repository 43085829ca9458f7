use serde_json::json;

use crate::{answer, json_lines, refusal};

#[test]
fn the_table_is_aligned_and_text_cannot_drive_the_terminal() {
    let table = answer(&["tag"], "vengo del supermercadito \u{1b}[2J\n");
    let column = table.find("STANDARD").unwrap();
    assert!(table.lines().nth(1).unwrap()[column..].starts_with("vengo"), "{table}");
    assert!(!table.contains('\u{1b}'));
}

#[test]
fn colour_is_only_for_those_who_ask() {
    assert_eq!(answer(&["normalize"], "tmb voy\n"), "también voy\n");
    assert_eq!(answer(&["normalize", "--color", "always"], "tmb voy\n"), "\x1b[1;32mtambién\x1b[0m voy\n");
}

#[test]
fn conllu_has_multiword_tokens_corrections_and_spacing() {
    let conllu = answer(&["tag", "--format", "conllu"], "Tmb voy al cine.\nSí\n");
    let columns = |line: &str| {
        line.split('\t')
            .enumerate()
            .filter(|(at, _)| [0, 1, 9].contains(at))
            .map(|(_, cell)| cell)
            .collect::<Vec<_>>()
            .join(" ")
    };
    let expected = "# sent_id = 1\n# text = Tmb voy al cine.\n1 Tmb CorrectForm=También\n2 voy _\n3-4 al _\n3 a _\n4 el _\n\
                    5 cine SpaceAfter=No\n6 . _\n\n# sent_id = 2\n# text = Sí\n1 Sí _\n";
    assert_eq!(conllu.lines().map(columns).collect::<Vec<_>>().join("\n"), expected);
}

#[test]
fn given_conllu_keeps_all_but_its_lemmas_and_tags() {
    let given = "# note\n1\tLlegué\t_\t_\t_\t_\t0\troot\t_\tA=b\n1.1\tx\t_\t_\t_\t_\t_\t_\t_\t_\n2-3\tal\t_\t_\t_\t_\t_\t_\t_\t_\n\
                 2\ta\t_\t_\t_\t_\t4\tcase\t_\t_\n3\tel\t_\t_\t_\t_\t4\tdet\t_\t_\n4\tcine\t_\t_\t_\t_\t1\tobl\t_\t_\n\n";
    let tagged = answer(&["tag", "--input", "conllu"], given);
    let kept = |text: &str| -> Vec<String> {
        let cells = text.lines().flat_map(|line| line.split('\t').enumerate());
        cells.filter(|(at, _)| !(2..6).contains(at)).map(|(_, cell)| cell.to_owned()).collect()
    };
    assert_eq!(kept(&tagged), kept(given));
    assert!(tagged.contains("1\tLlegué\tllegar\tVERB") && tagged.contains("3\tel\tel\tDET"), "{tagged}");
    assert_eq!(answer(&["tag", "--input", "conllu"], given.trim_end().replace('\n', "\r\n")), tagged);
}

#[test]
fn broken_conllu_is_named_by_line() {
    let word = |id: &str| format!("{id}\ta{}\n", "\t_".repeat(8));
    for (line, cause) in
        [("2\tb\n".to_owned(), "expected 10 columns"), (word("x"), "`x` is no"), (word("2-3"), "the sentence ends")]
    {
        let message = refusal(&["tag", "--input", "conllu"], word("1") + &line);
        assert!(message.starts_with(&format!("tamiz: standard input:2: {cause}")), "{message}");
    }
}

#[test]
fn tokens_are_answered_in_their_own_shape() {
    let answered = answer(&["normalize", "--input", "tokens"], "tmb\tignored\nvoy\n\n\n#xfa\nxfa");
    assert_eq!(answered, "tmb\ttambién\nvoy\tvoy\n\n\n#xfa\t#xfa\nxfa\tpor favor\n");
}

#[test]
fn changes_have_offsets_from_the_start_of_the_input() {
    let lines = json_lines(&answer(&["normalize", "--format", "jsonl"], "año\r\n\r\nyo tmb\r\n"));
    assert_eq!(lines[1], json!({"text": "", "changes": []}));
    let change = &lines[2]["changes"][0];
    assert_eq!(
        [&lines[2]["text"], &change["bytes"], &change["chars"]],
        [&json!("yo también"), &json!([11, 14]), &json!([10, 13])]
    );
}

#[test]
fn wrapped_lines_make_one_sentence() {
    let texts = |arguments| {
        json_lines(&answer(arguments, "uno\ndos\n\ntres\n")).iter().map(|it| it["text"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(texts(&["tokenize", "-f", "jsonl"]), ["uno", "dos", "tres"]);
    assert_eq!(texts(&["tokenize", "-f", "jsonl", "--wrapped"]), ["uno\ndos", "tres"]);
}

#[test]
fn completions_and_the_manual_name_the_commands() {
    for arguments in [&["completions", "bash"][..], &["completions", "fish"], &["man"], &["--help"]] {
        assert!(answer(arguments, "").contains("tokenize"));
    }
}
