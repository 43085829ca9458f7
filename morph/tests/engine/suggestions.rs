use tamiz_morph::{Dictionary, PersonalWord, UnitCosts};

use crate::dictionary;

/// Checks the first suggestion of each pair `typed>meant`, in which `_` is a space.
#[track_caller]
fn mend(dictionary: &Dictionary, pairs: &str) {
    for (typed, meant) in pairs.split_whitespace().filter_map(|pair| pair.split_once('>')) {
        assert_eq!(dictionary.suggest(typed).first(), Some(&meant.replace('_', " ")), "{typed}");
    }
}

#[test]
fn slips_are_mended_in_the_typed_case() {
    let aff = "TRY aeiou; PFX U Y 1; PFX U 0 un .; SFX S Y 2; SFX S 0 ed [^y]; SFX S y ied y";
    let english = dictionary(aff, "carry/S; lock/US; London; banana; relevant; well; done; McCoy; catastrophe");
    mend(&english, "caried>carried Carryed>Carried UNLOKED>UNLOCKED nulocked>unlocked london>London Mccoy>McCoy");
    mend(&english, "bananana>banana revelant>relevant welldone>well_done well-dnoe>well-done katasdrofe>catastrophe");
}

#[test]
fn the_tables_of_the_affix_file_rank_first() {
    let aff = "REP 2; REP shun$ tion; REP ^aswell$ as_well; MAP 2; MAP uü; MAP ß(ss); KEY ax|by; MAXNGRAMSUGS 0";
    let words = dictionary(aff, "nation; as; well; swell; süßmüsli; tax; tay; queue ph:kyu; in fact; infant");
    mend(&words, "nashun>nation aswell>as_well sussmusli>süßmüsli tab>tay kyu>queue infact>in_fact");
    assert!(words.suggest("naxxon").is_empty());
}

#[test]
fn marks_and_capitals_are_restored_before_letters_are_changed() {
    let aff = "MAXNGRAMSUGS 1; KEEPCASE K; COMPOUNDBEGIN B; COMPOUNDEND E; BREAK 0";
    let words = dictionary(aff, "dueño; duero; Lima; sur; ONU-/B; radio/E; territorial; editorial");
    mend(&words, "dueno>dueño LIMASUR>LIMA_SUR Onu-radio>ONU-radio tirretorail>territorial");
}

#[test]
fn phonetic_rules_find_what_sounds_alike() {
    let aff =
        "PHONE 7; PHONE PH F; PHONE F F; PHONE C(EI)- S; PHONE C K; PHONE K K; PHONE QU< K; PHONE S S; ONLYMAXDIFF";
    mend(&dictionary(aff, "physique; fizzle"), "feeseek>physique");
}

#[test]
fn marked_words_are_never_suggested() {
    let aff =
        "TRY ad; NOSUGGEST N; FORBIDDENWORD !; SUBSTANDARD ~; NOSPLITSUGS; COMPOUNDFLAG X; SFX S Y 1; SFX S 0 s .";
    let words = dictionary(aff, "damn/NSX; dawn/!; darn/~; god/X; sun/X");
    for typed in ["dagn", "damnz", "goddamnn"] {
        assert!(words.suggest(typed).iter().all(|word| !word.contains("da")), "{typed}");
    }
    mend(&words, "sungodd>sungod");
}

#[test]
fn personal_words_attract_their_misspellings() {
    let words = dictionary("SFX S Y 1; SFX S 0 s .", "cat/S").with_words(&[PersonalWord::parse("quokka/cat").unwrap()]);
    mend(&words, "quokas>quokkas");
}

#[test]
fn near_words_are_found_through_two_suffixes() {
    let aff = "SFX A Y 1; SFX A ar ando/C ar; SFX C Y 1; SFX C ando ándolo .";
    let spanish = dictionary(aff, "cantar/A; contar/A; saltar/A");
    let near = |word, limit| {
        spanish
            .near(word, &UnitCosts, limit)
            .into_iter()
            .map(|near| format!("{} {}", near.text, near.cost))
            .collect::<Vec<_>>()
    };
    assert_eq!(near("cantandolo", 1), ["cantándolo 1"]);
    assert_eq!(near("cantandolo", 2), ["cantándolo 1", "contándolo 2"]);
    assert_eq!(spanish.near_stems("cnatar", &UnitCosts, 1)[0].0.text(), "cantar");
}
