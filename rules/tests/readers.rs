//! Dictionaries as they really are.

use tamiz_rules::{Condition, Flag, Location, PersonalWord, Rules, Warnings, parse_hunspell, parse_words};

fn read(aff: &[u8], dic: &[u8]) -> (Rules, Vec<String>) {
    let mut warnings = Warnings::default();
    let rules = parse_hunspell(aff, dic, &mut warnings).unwrap();
    (rules, warnings.iter().map(ToString::to_string).collect())
}

fn refusal(aff: &[u8], dic: &[u8]) -> String {
    parse_hunspell(aff, dic, &mut Warnings::default()).unwrap_err().to_string()
}

fn texts(rules: &Rules) -> Vec<&str> {
    rules.stems.iter().map(|stem| stem.text.as_str()).collect()
}

#[test]
fn the_same_dictionary_comes_from_any_encoding_and_line_ending() {
    let utf16 = |text: &str| {
        "\u{FEFF}".encode_utf16().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect::<Vec<_>>()
    };
    let (aff, dic) = ("SET UTF-8\nSFX A Y 1\nSFX A 0 ő .\n", "1\nfő/A\n");
    let variants: [(Vec<u8>, Vec<u8>); 5] = [
        (format!("\u{FEFF}{aff}").into(), format!("\u{FEFF}{dic}").into()),
        (aff.replace('\n', "\r\n").into(), dic.replace('\n', "\r").into()),
        (utf16(aff), utf16(dic)),
        (aff["SET UTF-8".len()..].into(), dic.trim_end().into()),
        (b"SET ISO8859-2\nSFX A Y 1\nSFX A 0 \xf5 .".into(), b"1\nf\xf5/A".into()),
    ];
    let (plain, _) = read(aff.as_bytes(), dic.as_bytes());
    for (aff, dic) in variants {
        let (rules, warnings) = read(&aff, &dic);
        assert_eq!((&rules.affixes, &rules.stems, warnings.len()), (&plain.affixes, &plain.stems, 0));
    }
}

#[test]
fn flags_are_bytes_whatever_the_words_are_in() {
    let (rules, warnings) =
        read(b"SET UTF-8\nNAME \xe9\nSFX \xe9 Y 1\nSFX \xe9 0 s/# .\nNEEDAFFIX #", b"1\nf\xc5\x91/\xe9#");
    assert_eq!(rules.stems[0].flags, [Flag(0xE9), Flag(0x23)]);
    assert_eq!(
        (rules.affixes[0].continuation[0], rules.options.need_affix, warnings.len()),
        (Flag(0x23), Some(Flag(0x23)), 0)
    );
    assert_eq!(read(b"FLAG UTF-8", "1\na/☎️🐝".as_bytes()).0.stems[0].flags, [Flag('☎'.into()), Flag('🐝'.into())]);
}

#[test]
fn sloppiness_loads_with_warnings() {
    let aff = b"SFX A Y 3\nSFX A 0 s/ .\nSFX B Y 1\nSFX B 0 x\nSFX B 0 y . # remark\nSHINY 1\nREP 9\nREP a b\nKEEPCASE";
    let (rules, warnings) = read(aff, b"7\ncat/\n\tremark\n\ndog \n");
    assert_eq!(
        (rules.affixes.len(), rules.options.suggesting.replacements.len(), texts(&rules)),
        (3, 1, vec!["cat", "dog"])
    );
    let places: Vec<_> = warnings.iter().filter_map(|warning| Some(warning.split_once(": ")?.0)).collect();
    assert_eq!(places, ["aff:2", "aff:3", "aff:6", "aff:9", "aff:9", "dic:2", "dic:1"]);
}

#[test]
fn a_line_of_the_word_list_has_a_word_flags_and_fields() {
    let (rules, _) = read(b"", b"4\nand\\/or/A\nad hoc po:adj\nad lib/B\t[adv]  x\n/");
    assert_eq!(texts(&rules), ["and/or", "ad hoc", "ad lib", "/"]);
    assert_eq!([&rules.stems[1].fields, &rules.stems[2].fields], ["po:adj", "[adv] x"]);
}

#[test]
fn a_real_fault_names_its_file_and_line() {
    assert_eq!(refusal(b"\nSET KLINGON", b""), "aff:2: `KLINGON` is not an encoding that tamiz knows");
    assert_eq!(refusal(b"FLAG num\nSFX x Y 1", b""), "aff:2: `x` is not a flag");
    assert_eq!(refusal(b"", b"PK\x03\x04\0\0"), "dic:1: not a text file");
    assert_eq!(refusal(b"suffixes\nflag *A:\nE > , X", b""), "aff:3: expected `> APPEND` or `> -STRIP,APPEND`");
    assert!(Location::find("no/such").unwrap_err().to_string().starts_with("no/such: no such dictionary"));
}

#[test]
fn a_dictionary_past_a_limit_is_refused() {
    assert!(refusal(format!("SFX A Y 1\nSFX A 0 {} .", "x".repeat(301)).as_bytes(), b"").contains("at most 300 bytes"));
    assert!(refusal(format!("COMPOUNDRULE {}", "A".repeat(64)).as_bytes(), b"").contains("at most 63 flags"));
    let aliases = format!("AF 1\nAF {}", "A".repeat(50_000));
    assert!(refusal(aliases.as_bytes(), "a/1\n".repeat(10_000).as_bytes()).contains("aliases unfold"));
}

#[test]
fn ispell_letters_ranges_and_annotations_are_read() {
    let aff = br#"defstringtype "nroff" "nroff" ".ms"
        stringchar a\" A\"
        altstringtype "latin1" "tex" ".txt"
        altstringchar \344 a\"
        altstringchar \304 A\"
        suffixes
        #GR common noun | adjective
        flag *S:
            #GP plural
            [^A-C] A\" > -A\",EN
            E > -E,-   #GP short
        flag T: . > T"#;
    let (rules, _) = read(aff, b"ba\"r/S");
    let summary = rules.affixes.iter().map(|affix| format!("{}>{} {}", affix.strip, affix.append, affix.fields));
    let expected = [
        "ä>en po:common_noun is:plural",
        "ä>en po:adjective is:plural",
        "e> po:common_noun is:short",
        "e> po:adjective is:short",
        ">t ",
    ];
    assert_eq!(summary.collect::<Vec<_>>(), expected);
    assert_eq!((&rules.affixes[0].condition, texts(&rules)), (&Condition::parse("[^aAbBcC][äÄ]"), vec!["bär"]));
}

#[test]
fn a_personal_list_has_words_models_and_forbidden_words() {
    let words = parse_words("# names\nBizum\n\ntuitear/cantar\t12 times\n*haiga\nkm\\/h").unwrap();
    assert_eq!(
        words.iter().map(PersonalWord::to_string).collect::<Vec<_>>(),
        ["Bizum", "tuitear/cantar", "*haiga", "km\\/h"]
    );
    assert_eq!(parse_words(&format!("a\n{}", "b".repeat(301))).unwrap_err().line(), Some(2));
}
