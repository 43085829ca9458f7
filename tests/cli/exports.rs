use crate::{answer, json_lines, refusal};

fn column(table: &str) -> String {
    answer(&["normalize", "--column", "text"], table)
}

#[test]
fn a_table_keeps_its_title_quotes_line_endings_and_empty_rows() {
    let table = "Chat, May\r\n\r\nid;\"Text\";x\r\n007;\"tmb voy;\r\n\"\"hoy\"\"\";1,5\r\n\r\n;;\r\n8;hola\r\n";
    let expected = "Chat, May\r\n\r\nid;\"Text\";x;Text_norm\r\n007;\"tmb voy;\r\n\"\"hoy\"\"\";1,5;\"también voy;\r\n\"\"hoy\"\"\"\r\n\
                    \r\n;;;\r\n8;hola;;hola\r\n";
    assert_eq!(column(table), expected);
}

#[test]
fn a_title_may_be_the_name_of_the_column() {
    assert_eq!(column("Text,\nid,text\n1,hola\n"), "Text,\nid,text,text_norm\n1,hola,hola\n");
}

#[test]
fn tsv_may_have_bare_quotes_and_a_lone_column_bare_commas() {
    assert_eq!(column("text\tn\n\"hola\" dijo\t1\n"), "text\tn\ttext_norm\n\"hola\" dijo\t1\t\"\"\"hola\"\" dijo\"\n");
    assert_eq!(column("text\nhola, Ana\n"), "text,text_norm\n\"hola, Ana\",\"hola, Ana\"\n");
}

#[test]
fn an_added_cell_is_no_formula_and_takes_no_name_in_use() {
    let table = column("text,text_norm\n=1+1,a\n@ana,b\n -2,c\n");
    assert_eq!(table, "text,text_norm,text_norm_2\n=1+1,a,'=1+1\n@ana,b,'@ana\n -2,c,' -2\n");
}

#[test]
fn tag_adds_lemmas_and_parts_of_speech() {
    let table = answer(&["tag", "--column", "t"], "t,n\nllegué al cine,1\n");
    assert_eq!(
        table,
        "t,n,t_norm,t_lemmas,t_upos\nllegué al cine,1,llegué al cine,llegar a el cine,VERB ADP DET NOUN\n"
    );
}

#[test]
fn a_broken_table_is_refused_with_its_cause() {
    let arguments = ["normalize", "--column", "text"];
    assert!(refusal(&arguments, "Title\nid,body\n1,a\n").contains("the header seems to be `id,body`"));
    assert!(refusal(&arguments, "id,text\n1,a\n2,\"b\n3,c\n").contains("standard input:3: a quotation mark"));
}

#[test]
fn json_lines_keep_their_bytes() {
    let records = "{ \"id\": 1e999, \"m\": {\"text\": \"tmb \\ud83d\"} }\n\n{\"m\": {\"text\": null}}\n{}\n";
    let expected = "{ \"id\": 1e999, \"m\": {\"text\": \"tmb \\ud83d\"} ,\"m.text_norm\":\"también \u{fffd}\"}\n\n\
                    {\"m\": {\"text\": null},\"m.text_norm\":null}\n{\"m.text_norm\":null}\n";
    assert_eq!(answer(&["normalize", "--field", "m.text"], records), expected);
    let tagged = json_lines(&answer(&["tag", "--field", "t"], "{\"t\": \"voy\"}"));
    assert_eq!(tagged[0]["t_sentences"][0]["tokens"][0]["words"][0]["lemma"], "ir");
}

#[test]
fn a_field_that_no_record_has_is_an_error() {
    assert!(refusal(&["normalize", "--field", "txet"], "{\"text\": \"a\"}\n").contains("`txet`"));
}
