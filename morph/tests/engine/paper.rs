//! Each worked example of Németh, Halácsy, Kornai and Trón's "Open source morphological analyzer", with other words.

use crate::{dictionary, judge, notations};

#[test]
fn prefixes_and_suffixes_cross() {
    let aff = "SET UTF-8; TRY aeiou; REP 2; REP f ph; REP ph f; PFX A Y 1; PFX A 0 un .;
        SFX B Y 2; SFX B 0 ed [^y]; SFX B y ied y";
    let english = dictionary(aff, "photo; cry/B; lock/AB");
    judge(&english, "photo cry cried lock locked unlock unlocked", "cryed uncry photoed");
    assert_eq!(english.suggest("foto")[0], "photo");
}

#[test]
fn fields_are_joined_in_the_order_of_the_morphemes() {
    let english = dictionary("SFX Y Y 1; SFX Y 0 s . +PLUR; SFX X Y 1; SFX X 0 able/Y . +ABLE", "wear/X [VERB]");
    assert_eq!(notations(&english, "wear"), ["st:wear [VERB]"]);
    assert_eq!(notations(&english, "wearable"), ["st:wear [VERB] +ABLE"]);
    assert_eq!(notations(&english, "wearables"), ["st:wear [VERB] +ABLE +PLUR"]);
    judge(&english, "", "wears wearsable");
}

#[test]
fn flags_may_be_two_characters_or_numbers() {
    judge(&dictionary("FLAG long; SFX K2 Y 1; SFX K2 0 s .", "cat/Q7K2Z!; dog/2K"), "cats", "dogs");
    judge(&dictionary("FLAG num; SFX 65000 Y 1; SFX 65000 0 s .", "cat/3,65000,41; dog/6500"), "cats", "dogs");
}

#[test]
fn homonyms_have_their_own_affixes() {
    let english =
        dictionary("SFX A Y 1; SFX A 0 s . +SG3; SFX B Y 1; SFX B 0 s . +PLUR", "walk/A\t[VERB]; walk/B\t[NOUN]");
    assert_eq!(notations(&english, "walks"), ["st:walk [NOUN] +PLUR", "st:walk [VERB] +SG3"]);
}

#[test]
fn a_suffix_can_license_a_prefix() {
    let aff = "PFX P Y 1; PFX P 0 un . [un]+; SFX S Y 1; SFX S 0 s . +PL; SFX Q Y 1; SFX Q 0 s . +3SG;
        SFX R Y 1; SFX R 0 able/PS . +ABLE";
    let english = dictionary(aff, "print/RQ [verb]; print/S [noun]");
    judge(&english, "print prints printable printables unprintable", "unprint unprints");
    assert_eq!(notations(&english, "unprintables"), ["[un]+ st:print [verb] +ABLE +PL"]);
}

#[test]
fn a_circumfix_comes_whole() {
    let aff = "CIRCUMFIX X; PFX A Y 1; PFX A 0 leg/X .; PFX B Y 1; PFX B 0 legesleg/X .;
        SFX C Y 3; SFX C 0 abb . +COMP; SFX C 0 abb/AX . +SUPER; SFX C 0 abb/BX . +SUPERSUPER";
    let hungarian = dictionary(aff, "gyors/C [MN]");
    judge(&hungarian, "gyors", "leggyors legesleggyors");
    assert_eq!(notations(&hungarian, "gyorsabb"), ["st:gyors [MN] +COMP"]);
    assert_eq!(notations(&hungarian, "leggyorsabb"), ["fl:A st:gyors [MN] +SUPER"]);
    assert_eq!(notations(&hungarian, "legesleggyorsabb"), ["fl:B st:gyors [MN] +SUPERSUPER"]);
}

#[test]
fn flagged_words_compound_in_any_order() {
    judge(&dictionary("COMPOUNDFLAG X", "sun/X; day/X; moon"), "sunday daysun", "moonday");
}

#[test]
fn german_compounds_have_linking_morphemes_and_lose_inner_capitals() {
    let aff = "LANG de_DE; COMPOUNDBEGIN U; COMPOUNDMIDDLE V; COMPOUNDLAST W; ONLYINCOMPOUND X; CIRCUMFIX Y;
        COMPOUNDPERMITFLAG P; BREAK 0; COMPOUNDMIN 1; WORDCHARS -; FORBIDDENWORD Z;
        SFX I Y 1; SFX I 0 s/UXP .; SFX J Y 1; SFX J 0 s/VYBXP .;
        PFX D Y 1; PFX D 0 -/WXP .; PFX A Y 1; PFX A P p/VXP P; PFX B Y 1; PFX B Z z/VXYP Z; PFX C Y 2; PFX C P p/WXP P; PFX C Z z/WXP Z";
    judge(
        &dictionary(aff, "Zeitung/IJC; Papier/UACD; -/W; Zeitungszeitung/Z"),
        "Papier Zeitung Zeitungs- Papierzeitung Papierzeitungs- Zeitungspapier Papierzeitungspapier
            Zeitungspapierzeitung Papierzeitungs-Papier",
        "papier zeitung Zeitungs zeitungs PapierZeitung PapierZeitungs Zeitungpapier ZeitungsPapier
            Papierzeitungpapier PapierZeitungspapier Zeitungspapierzeitungs Papierzeitungs-papier Zeitungszeitung",
    );
}

#[test]
fn the_older_names_work() {
    let aff = "PSEUDOROOT X; LEMMA_PRESENT L; SFX S Y 1; SFX S 0 es . +PL";
    let english = dictionary(aff, "wolf; wolv/XLS wolf[NOUN]");
    judge(&english, "wolf wolves", "wolv");
    assert_eq!(notations(&english, "wolves"), ["wolf[NOUN] +PL"]);
}
