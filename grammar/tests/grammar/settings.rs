use tamiz_grammar::{Purpose, Settings};
use tamiz_rules::Rules;

use crate::notation::NOUNS;
use crate::{compile_with, fields, words};

const LEXICON: &str = "body\tnoun\nwife\tnoun\nox\tnoun plural=oxen\ndude\tnoun usage=slang";

fn compiled(change: impl FnOnce(&mut Settings)) -> Rules {
    let mut settings = Settings::default();
    change(&mut settings);
    compile_with(NOUNS, LEXICON, &settings).unwrap()
}

#[test]
fn levels_move_the_work_between_stems_and_affixes_and_change_no_word() {
    let usual = compiled(|_| {});
    let merged = compiled(|settings| settings.merge = true);
    let plurals_listed = compiled(|settings| settings.levels = vec![("plural".into(), 0)]);
    let all_listed = compiled(|settings| settings.bake = 2);
    for rules in [&merged, &plurals_listed, &all_listed] {
        assert_eq!(words(rules), words(&usual));
    }
    assert!(merged.affixes.iter().all(|affix| affix.continuation.is_empty()));
    assert!(merged.affixes.iter().any(|affix| affix.append == "ies'"));
    assert_eq!(fields(&plurals_listed, "bodies"), ["st:body po:NOUN is:Number=Plur xp:NNS"]);
    assert_eq!((all_listed.affixes.len(), all_listed.stems.len()), (0, 16));
}

#[test]
fn morphemes_and_usages_can_be_left_out() {
    let rules = compiled(|settings| settings.without_morphemes = vec!["plural".into()]);
    assert_eq!(words(&rules), "body body's dude dude's ox ox's wife wife's");
    let rules = compiled(|settings| settings.without_usages = vec!["slang".into(), "rare".into()]);
    assert_eq!(words(&rules), "bodies body body's ox ox's oxen oxen's wife wife's wives");
}

#[test]
fn the_purpose_and_the_tags_choose_the_fields() {
    assert_eq!(fields(&compiled(|settings| settings.purpose = Purpose::Checking), "oxen"), [""]);
    assert_eq!(fields(&compiled(|settings| settings.purpose = Purpose::Stemming), "oxen"), ["st:ox"]);
    assert_eq!(fields(&compiled(|settings| settings.tags = vec!["xpos".into()]), "oxen"), ["st:ox xp:NNS"]);
}

#[test]
fn a_checker_needs_one_rule_where_an_analyser_needs_two() {
    let grammar = "
morphemes:
  noun: {level: 0, xpos: NN, next: end plural}
  verb: {level: 0, xpos: VB, next: end third}
  plural: {add: s, xpos: NNS}
  third: {add: s, xpos: VBZ}";
    let sizes = [Purpose::Analysis, Purpose::Checking].map(|purpose| {
        let rules =
            compile_with(grammar, "walk\tnoun\nwalk\tverb", &Settings { purpose, ..Settings::default() }).unwrap();
        (rules.stems.len(), rules.affixes.len())
    });
    assert_eq!(sizes, [(2, 2), (1, 1)]);
}

#[test]
fn an_unstemmed_morpheme_stays_in_the_lemma() {
    let unstemmed = |settings: &mut Settings| {
        settings.purpose = Purpose::Stemming;
        settings.unstemmed = vec!["plural".into()];
    };
    assert_eq!(fields(&compiled(unstemmed), "bodies"), ["lm:form"]);
    let listed = compiled(|settings| {
        unstemmed(settings);
        settings.list_lemmas = true;
    });
    assert!(listed.stems.iter().any(|stem| stem.text == "bodies" && stem.fields.is_empty()));
}

#[test]
fn a_lenient_mark_lets_the_regular_form_in() {
    let words = words(&compiled(|settings| settings.lenient_marks = vec!["ves".into()]));
    assert!(words.contains("wifes") && words.contains("wives"), "{words}");
}

#[test]
fn a_setting_that_names_nothing_gets_a_hint() {
    let settings = Settings { without_morphemes: vec!["plurl".into()], ..Settings::default() };
    let error = compile_with(NOUNS, LEXICON, &settings).unwrap_err();
    assert_eq!(error.to_string(), "unknown morpheme `plurl`; did you mean `plural`?");
}
