use tamiz_morph::Mode;

use crate::{dictionary, judge};

#[test]
fn members_keep_to_their_places_lengths_and_number() {
    let aff = "COMPOUNDBEGIN B; COMPOUNDMIDDLE M; COMPOUNDEND E; COMPOUNDMIN 2; COMPOUNDWORDMAX 3; COMPOUNDROOT R";
    let words = dictionary(aff, "up/B; é/B; per/M; cut/E; inlet/ER");
    judge(&words, "upcut uppercut upinlet", "cutup percut upper écut upperpercut upperinlet");
}

#[test]
fn affixes_stand_at_joints_only_by_permission() {
    let aff = "COMPOUNDFLAG X; COMPOUNDPERMITFLAG P; COMPOUNDFORBIDFLAG F; ONLYINCOMPOUND O;
        PFX A Y 2; PFX A 0 un .; PFX A 0 re/P .; SFX B Y 4; SFX B 0 y .; SFX B 0 ed/P .; SFX B 0 s/PO .; SFX B 0 ing/PF .";
    judge(
        &dictionary(aff, "air/XAB; lock/XAB; cran/XO"),
        "unairlocky airrelock airedlock airslock cranlock",
        "airunlock airylock airinglock airs airlocks cran",
    );
}

#[test]
fn two_suffixes_stand_inside_only_on_request() {
    let aff = "COMPOUNDFLAG X; SFX A Y 1; SFX A 0 er/B .; SFX B Y 1; SFX B 0 s .";
    judge(&dictionary(aff, "farm/XA; land/X"), "landfarmers", "farmersland");
    judge(&dictionary(&format!("{aff}; COMPOUNDMORESUFFIXES"), "farm/XA; land/X"), "farmersland", "");
}

#[test]
fn the_checks_refuse_their_joints() {
    let with = |checks: &str| {
        dictionary(&format!("COMPOUNDFLAG X; {checks}"), "bell/X; lamp/X; Rome/X; süü/X; über/X; lampbill")
    };
    judge(&with(""), "belllamp bellbell bellRome lampbell", "bellamp");
    judge(&with("CHECKCOMPOUNDDUP"), "belllamp", "bellbell lampbellbell");
    judge(&with("CHECKCOMPOUNDCASE"), "Romebell", "bellRome");
    judge(&with("CHECKCOMPOUNDTRIPLE"), "lampbell", "belllamp süüüber");
    judge(&with("CHECKCOMPOUNDTRIPLE; SIMPLIFIEDTRIPLE"), "bellamp süüber", "belllamp");
    judge(&with("CHECKCOMPOUNDREP; REP 1; REP e i"), "belllamp", "lampbell lampbelllamp süülampbell");
}

#[test]
fn patterns_refuse_joints_or_rewrite_them() {
    let aff = "COMPOUNDFLAG X; COMPOUNDMIN 1; COMPOUNDPERMITFLAG P; SFX S Y 1; SFX S 0 s/P .;
        CHECKCOMPOUNDPATTERN 3; CHECKCOMPOUNDPATTERN a/A i e; CHECKCOMPOUNDPATTERN 0/S /T; CHECKCOMPOUNDPATTERN n .sh";
    let words = dictionary(aff, "maha/XA; rama/X; isha/X; king/XS; town/XT");
    judge(&words, "mahesha townmahesha maheshatown ramaisha kingstown townking", "mahaisha ramesha kingtown townisha");
    assert_eq!(
        words.analyses("mahesha", Mode::All)[0].forms().map(|form| form.stem.text()).collect::<Vec<_>>(),
        ["maha", "isha"]
    );
}

#[test]
fn listed_phrases_forbidden_words_and_names_overrule_compounding() {
    let aff = "COMPOUNDFLAG X; FORBIDDENWORD !; FORCEUCASE U; SFX S Y 1; SFX S 0 s .";
    let words = dictionary(aff, "ice/X; cream/XS; road/XU; ice cream/S; creamice/!S");
    judge(&words, "creamcream Iceroad roadice", "icecream icecreams creamice iceroad");
}

#[test]
fn a_long_free_compound_gives_way_to_a_simple_word_one_edit_off() {
    judge(
        &dictionary("TRY aeiou; COMPOUNDFLAG X", "car/X; pet/X; ing/X; carpit; carpeteng"),
        "carpet petcaring",
        "carpeting",
    );
}

#[test]
fn rules_match_sequences_of_flags() {
    let words =
        dictionary("COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE a*b?c; SFX S Y 1; SFX S 0 s .", "x/aS; y/b; z/cS");
    judge(&words, "xz xxxyz yz xyzs", "xy yyz zx xsz");
    let homonyms =
        dictionary("COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE ac; SFX S Y 1; SFX S 0 s .", "x/a; z/S; z/cS");
    judge(&homonyms, "xz", "xzs");
    let numbered = dictionary("FLAG num; COMPOUNDMIN 1; COMPOUNDRULE 1; COMPOUNDRULE (10)(10)*(20)", "x/10; z/20");
    judge(&numbered, "xz xxz", "zx xx");
}

#[test]
fn hungarian_counts_syllables_without_the_inflection() {
    let aff = "LANG hu_HU; COMPOUNDFLAG Y; COMPOUNDMIN 2; COMPOUNDWORDMAX 2; COMPOUNDSYLLABLE 6 aáeéiíoóöőuúüű;
        SFX A Y 1; SFX A 0 ban .; SFX B Y 1; SFX B 0 os/A .";
    let words = dictionary(aff, "alma/Y; körte/Y; bolt/YAB; vásár/YAB; hideg/F");
    judge(&words, "almakörtevásár almakörtevásárban hidegalma-bolt", "almakörtevásáros almakörtevásárbolt hidegalma");
}

#[test]
fn the_mode_says_how_many_analyses_there_are() {
    let words = dictionary("COMPOUNDFLAG X", "sun/X; day/X po:noun; day/X po:name; sunday");
    let counts = [Mode::First, Mode::SimpleFirst, Mode::All].map(|mode| words.analyses("sunday", mode).len());
    assert_eq!(counts, [1, 1, 3]);
    assert_eq!(words.analyses("daysun", Mode::SimpleFirst).len(), 2);
    assert_eq!(words.word_stems("daysun"), ["daysun"]);
}
