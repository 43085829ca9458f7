//! The span finder on the shipped languages, and on small folders of its own.

use std::path::Path;

use tamiz_lexer::Lexer;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;
use tamiz_spans::{Example, Input, Span, SpanKind, Spanner};

fn compile(folder: &Path) -> Result<Pack> {
    let mut writer = PackWriter::default();
    tamiz_lexer::compile(folder, &mut writer)?;
    tamiz_spans::compile(folder, &PackWriter::default().finish(), &mut writer)?;
    Ok(writer.finish())
}

fn shipped(language: &str) -> Pack {
    compile(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../dictionaries").join(language)).unwrap()
}

fn folder(files: &[(&str, &[u8])]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
    folder
}

/// The spans of tokens written `form` or `form/lemma/UPOS`, between spaces. A capital after the first token makes a PROPN.
fn spans(pack: &Pack, sentence: &str) -> String {
    let lexer = Lexer::open(pack).unwrap();
    let parts: Vec<Vec<&str>> = sentence.split(' ').map(|token| token.split('/').collect()).collect();
    let classes: Vec<_> = parts.iter().map(|parts| lexer.classify(parts[0])).collect();
    let input = |(at, parts): (usize, &Vec<&'_ str>)| (at > 0 && parts[0].starts_with(char::is_uppercase), at);
    let tokens: Vec<_> = (parts.iter().enumerate().map(input))
        .map(|(is_name, at)| Input {
            text: parts[at][0],
            norm: parts[at][0],
            lemma: parts[at].get(1).unwrap_or(&parts[at][0]),
            kind: classes[at].0,
            value: classes[at].1.as_deref(),
            upos: parts[at].get(2).unwrap_or(if is_name { &"PROPN" } else { &"X" }),
        })
        .collect();
    let mut spans = Vec::new();
    Spanner::open(pack).unwrap().worker().find(&tokens, &mut spans);
    let show = |span: &Span| {
        let words: Vec<_> = tokens[span.tokens.clone()].iter().map(|token| token.text).collect();
        let value = span.value.as_ref().map(|value| format!("={value}")).unwrap_or_default();
        format!("{}: {}{value}", words.join(" "), span.kind.as_str())
    };
    spans.iter().map(show).collect::<Vec<_>>().join("; ")
}

fn assert_values(pack: &Pack, kind: &str, cases: &[(&str, &str)]) {
    for (words, value) in cases {
        assert_eq!(spans(pack, &format!("( {words} )")), format!("{words}: {kind}={value}"));
    }
}

#[test]
fn numbers_in_words_get_their_values() {
    let spanish = [
        ("cero", "0"),
        ("treinta y una", "31"),
        ("ciento un mil uno", "101001"),
        ("mil novecientos noventa y nueve", "1999"),
        ("dos mil quinientos millones trescientos mil", "2500300000"),
        ("un millón y medio", "1500000"),
        ("medio millón", "500000"),
        ("1,1 millones", "1100000"),
        ("media docena", "6"),
        ("tres coma catorce", "3.14"),
        ("cero coma cero cinco", "0.05"),
        ("dos coma cinco millones", "2500000"),
    ];
    assert_values(&shipped("es"), "number", &spanish);
    let english = [
        ("two hundred and forty - five thousand", "245000"),
        ("a hundred", "100"),
        ("half a million", "500000"),
        ("two and a half million", "2500000"),
        ("a million and a half", "1500000"),
        ("nineteen hundred and five", "1905"),
        ("three point one four", "3.14"),
    ];
    assert_values(&shipped("en"), "number", &english);
}

#[test]
fn neighbouring_numbers_stay_apart_and_articles_are_none() {
    let pack = shipped("es");
    assert_eq!(spans(&pack, "entre treinta y cuarenta"), "treinta: number=30; cuarenta: number=40");
    assert_eq!(spans(&pack, "dos tres"), "dos: number=2; tres: number=3");
    assert_eq!(spans(&pack, "una casa , millones de ellas y 12 más"), "");
    assert_eq!(spans(&pack, "que el dos coma pan"), "dos: number=2");
}

#[test]
fn dates_get_iso_values_if_they_exist() {
    let pack = shipped("es");
    let spanish = [
        ("12 de octubre del 2004", "2004-10-12"),
        ("treinta y uno de Enero de dos mil diez", "2010-01-31"),
        ("primero de mayo", "--05-01"),
        ("29 de febrero de 2024", "2024-02-29"),
        ("marzo de 1998", "1998-03"),
    ];
    assert_values(&pack, "date", &spanish);
    assert_eq!(spans(&pack, "el 31 de abril"), "abril: date=--04");
    let english =
        [("July 4 , 1776", "1776-07-04"), ("3rd of May 1998", "1998-05-03"), ("June twenty - first", "--06-21")];
    assert_values(&shipped("en"), "date", &english);
    assert_values(&shipped("hu"), "date", &[("1848. március 15-én", "1848-03-15")]);
    assert_eq!(spans(&shipped("en"), "these 3 may/may/AUX fail"), "");
}

#[test]
fn the_longest_locution_wins_with_its_contraction_or_inflection() {
    let pack = shipped("es");
    assert_eq!(spans(&pack, "Por lo tanto , sí"), "Por lo tanto: locution");
    assert_eq!(spans(&pack, "a pesar de que llueve"), "a pesar de que: locution");
    assert_eq!(spans(&pack, "a través del río"), "a través del: locution");
    assert_eq!(spans(&pack, "lo llevaron/llevar/VERB a cabo"), "llevaron a cabo: locution");
}

#[test]
fn abbreviations_match_however_they_are_split() {
    let pack = shipped("es");
    assert_values(
        &pack,
        "locution",
        &[("p. ej.", "por ejemplo"), ("p . ej .", "por ejemplo"), ("a.C.", "antes de Cristo")],
    );
    assert_values(&pack, "location", &[("EE. UU.", "Estados Unidos")]);
}

#[test]
fn names_get_their_class() {
    let (spanish, english) = (shipped("es"), shipped("en"));
    assert_eq!(
        spans(&spanish, "ayer Lucía del Olmo viajó/viajar/VERB a Punta Arenas con la Universidad de Jaén"),
        "Lucía del Olmo: person; Punta Arenas: location; Universidad de Jaén: organization"
    );
    assert_eq!(spans(&spanish, "llegó/llegar/VERB la Dra. Olmo de puerto rico"), "Olmo: person; puerto rico: location");
    assert_eq!(spans(&spanish, "vamos/ir/VERB a El/el/DET Salvador"), "El Salvador: location");
    assert_eq!(spans(&english, "ask/ask/VERB the Museum/museum/NOUN of/of/ADP Ghana"), "Museum of Ghana: organization");
    assert_eq!(spans(&spanish, "Adiós/adiós/INTJ Irene , Qué/qué/PRON Bien/bien/ADV"), "Irene: person");
    assert_eq!(spans(&spanish, "YA ESTOY/estar/AUX CANSADO/cansado/ADJ"), "");
    assert_eq!(
        spans(&english, "so Laura Whitfield left/leave/VERB Acme Corporation for New Zealand"),
        "Laura Whitfield: person; Acme Corporation: organization; New Zealand: location"
    );
}

#[test]
fn training_is_reproducible_and_learns_from_the_gazetteer() {
    let names = ("names.yaml", &b"given_name: [Ana, Eva, Luz]\ncity: [Lima, Roma, Oslo]"[..]);
    let pack = compile(folder(&[names]).path()).unwrap();
    let kind = tamiz_lexer::Kind::Word;
    let token = |text, upos| Input { text, norm: text, lemma: text, kind, value: None, upos };
    let taught = [
        ("Ana", SpanKind::Person),
        ("Eva", SpanKind::Person),
        ("Lima", SpanKind::Location),
        ("Roma", SpanKind::Location),
    ];
    let examples = taught.map(|(name, kind)| Example {
        tokens: vec![token("oh", "X"), token(name, "PROPN")],
        names: vec![Span { tokens: 1..2, kind, value: None }],
    });
    let weights = tamiz_spans::train(&pack, &examples).unwrap();
    assert_eq!(weights, tamiz_spans::train(&pack, &examples).unwrap());
    let trained = compile(folder(&[names, ("entities.bin", &weights)]).path()).unwrap();
    assert_eq!([spans(&trained, "oh Luz"), spans(&trained, "oh Oslo")], ["Luz: person", "Oslo: location"]);
}

#[test]
fn a_pack_without_sections_finds_nothing() {
    assert_eq!(spans(&PackWriter::default().finish(), "dos mil en Lima"), "");
}

#[test]
fn a_faulty_file_is_named_with_its_line() {
    let faults: [(&str, &[u8], Option<usize>, &str); 5] = [
        ("spans.yaml", b"dates:\n  patterns:\n    - DAY of MONHT\n", Some(3), "MONHT"),
        ("spans.yaml", b"numbers: {}\nnumbres: {}\n", Some(2), "numbres"),
        ("locutions.tsv", b"at once\tfixed\nby far\n", Some(2), "a tab"),
        ("entities.bin", b"TAMIZNE\x09", None, "version 9"),
        ("entities.bin", b"TAMIZNE\x01abc", None, "truncated"),
    ];
    for (name, bytes, line, cause) in faults {
        let error = compile(folder(&[(name, bytes)]).path()).err().unwrap();
        assert!(
            error.file().unwrap().ends_with(name) && error.line() == line && error.cause().contains(cause),
            "{error}"
        );
    }
}
