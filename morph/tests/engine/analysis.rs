use std::ops::ControlFlow;

use tamiz_morph::{Accents, Checker, Dictionary, Mode, PersonalWord};
use tamiz_pack::PackWriter;

use crate::{dictionary, judge};

const AFFIXES: &str = "FLAG UTF-8; NEEDAFFIX !; PFX R Y 1; PFX R 0 re . dp:re;
    SFX 🐝 Y 3; SFX 🐝 ar o ar is:1sg; SFX 🐝 ar ó ar is:past; SFX 🐝 ar ando/C ar is:ger;
    SFX D Y 1; SFX D ar o ar is:1sg; SFX C Y 1; SFX C ando ándolo . wd:lo; SFX S Y 1; SFX S 0 s [aeo] is:pl";
const STEMS: &str =
    "cantar/🐝R po:verb; canto/S po:noun; año/S; ano; contar po:verb; cuentar/!D st:contar po:verb; Canto";

fn spanish() -> Dictionary {
    dictionary(AFFIXES, STEMS)
}

fn described(dictionary: &Dictionary, word: &str, mode: Mode) -> Vec<String> {
    let describe = |analysis: &tamiz_morph::Analysis| {
        [&*analysis.lemma()].into_iter().chain(analysis.head.fields()).collect::<Vec<_>>().join(" ")
    };
    dictionary.analyses(word, mode).iter().map(describe).collect()
}

fn blind(dictionary: &Dictionary, word: &str) -> Vec<String> {
    let mut spellings = Vec::new();
    dictionary.analyze_accent_blind(word, |analysis| spellings.push(analysis.spelling().to_string()));
    spellings.sort();
    spellings
}

#[test]
fn a_word_gets_each_of_its_analyses() {
    let spanish = spanish();
    assert_eq!(described(&spanish, "canto", Mode::All), ["canto po:noun", "cantar po:verb is:1sg"]);
    assert_eq!(described(&spanish, "CANTO", Mode::All).len(), 3);
    assert_eq!(described(&spanish, "Canto", Mode::First), ["Canto"]);
    assert_eq!(described(&spanish, "recantándolo", Mode::All), ["cantar po:verb dp:re is:ger wd:lo"]);
    judge(&spanish, "cuento años", "cuentar cantandolo anos recantos cAnto");
}

#[test]
fn accents_can_be_left_out_but_a_tilde_cannot() {
    let spanish = spanish();
    assert_eq!(blind(&spanish, "cánto"), ["canto", "canto", "cantó"]);
    assert_eq!(blind(&spanish, "Cantandolo"), ["cantándolo"]);
    assert_eq!(blind(&spanish, "ano"), ["ano"]);
}

#[test]
fn an_unknown_word_is_taken_apart_without_the_lexicon() {
    let spanish = spanish();
    let mut stems = Vec::new();
    spanish.deflect("retuiteándolo", |deflection| {
        let model = spanish.lookup("cantar")[0];
        deflection.each(model.flag_digest(), |affixes| {
            stems.extend(affixes.are_licensed_by(model).then(|| deflection.stem.to_owned()));
        });
    });
    assert_eq!(stems, ["retuiteándolar", "tuiteándolo", "tuiteándolar", "retuitear", "tuitear"]);
}

#[test]
fn a_lemma_gives_its_forms_from_all_its_stems() {
    let spanish = spanish();
    let forms = |lemma, fields| spanish.generate(lemma, fields).into_iter().map(|(word, _)| word).collect::<Vec<_>>();
    assert_eq!(forms("contar", &[]), ["contar", "cuento"]);
    assert_eq!(forms("cantar", &["is:past", "re"]), ["recantó"]);
}

#[test]
fn every_expanded_form_analyses_back_to_itself() {
    let spanish = spanish();
    let mut count = 0;
    let _ = spanish.expand(|word, form| {
        assert!(spanish.analyses(word, Mode::All).iter().any(|analysis| analysis.head == *form), "{word}");
        count += 1;
        ControlFlow::<()>::Continue(())
    });
    assert_eq!(count, 18);
}

#[test]
fn stems_are_found_by_wildcard() {
    let spanish = spanish();
    let found = |pattern, accents| spanish.search(pattern, accents).iter().map(|stem| stem.text()).collect::<Vec<_>>();
    assert_eq!(found("c*nt?r", Accents::Exact), ["cantar", "contar", "cuentar"]);
    assert_eq!(found("a[^n]o", Accents::Exact), ["año"]);
    assert_eq!(found("cánt*", Accents::Blind), ["cantar", "canto"]);
    assert_eq!(found("**", Accents::Exact).len(), 7);
}

#[test]
fn personal_words_are_added_inflected_and_forbidden() {
    let words = ["tuitear/cantar", "soltar/contar", "*año", "wasap"].map(|line| PersonalWord::parse(line).unwrap());
    let personal = spanish().with_words(&words);
    judge(&personal, "tuiteándolo suelto Wasap canto", "año años wasaps sueltar");
    assert_eq!(personal.analyses("suelto", Mode::All)[0].lemma(), "soltar");
    judge(&personal.with_words(&[PersonalWord::parse("año").unwrap()]), "año años", "");
}

#[test]
fn a_pack_holds_the_same_dictionary_and_an_empty_pack_an_empty_one() {
    let rules = tamiz_rules::parse_hunspell(b"SFX S Y 1\nSFX S 0 s .", "1\ncafé/S".as_bytes(), &mut Default::default());
    let mut writer = PackWriter::default();
    tamiz_morph::compile(&rules.unwrap(), &mut writer).unwrap();
    assert_eq!(blind(&Dictionary::open(&writer.finish()).unwrap(), "cafes"), ["cafés"]);
    let empty = Dictionary::open(&PackWriter::default().finish()).unwrap();
    assert!(empty.is_empty() && !empty.check("a") && empty.search("*", Accents::Blind).is_empty());
}

#[test]
fn a_checker_answers_the_second_time_as_the_dictionary_does() {
    let spanish = dictionary(&format!("{AFFIXES}; COMPOUNDFLAG S"), STEMS);
    let mut checker = Checker::new(spanish.clone());
    for word in ["canto", "CANTO", "cantx", "recantándolo", "añocanto", "cantocantocantocanto", ""].repeat(2) {
        let mut remembered = Vec::new();
        checker.analyze(word, |analysis| remembered.push(format!("{analysis:?}")));
        let expected: Vec<_> = spanish.analyses(word, Mode::SimpleFirst).iter().map(|it| format!("{it:?}")).collect();
        assert_eq!((checker.check(word), remembered), (spanish.check(word), expected), "{word}");
    }
}
