//! The directives that govern simple words.

use tamiz_morph::{Mode, Refusal};

use crate::{dictionary, judge, notations};

#[test]
fn aliases_stand_for_flags_and_fields() {
    let aff = "AF 2; AF AB; AF B; AM 2; AM po:noun; AM is:plural; SFX A Y 1; SFX A 0 let/2 .; SFX B Y 1; SFX B 0 s . 2";
    assert_eq!(notations(&dictionary(aff, "book/1\t1"), "booklets"), ["st:book po:noun fl:A is:plural"]);
}

#[test]
fn complex_prefixes_come_two_at_a_time_and_suffixes_one() {
    let aff = "COMPLEXPREFIXES; PFX A Y 1; PFX A 0 ni .; PFX B Y 1; PFX B 0 ta/A .; SFX C Y 1; SFX C 0 ni/C .";
    judge(&dictionary(aff, "soma/BC"), "tasoma nitasoma nitasomani", "nisoma tanisoma somanini");
}

#[test]
fn a_stem_or_an_affix_may_need_an_affix() {
    let aff = "NEEDAFFIX X; SFX A Y 2; SFX A 0 s .; SFX A 0 iv/XB .; SFX B Y 1; SFX B 0 e .; PFX C Y 1; PFX C 0 re/X .";
    judge(&dictionary(aff, "act/XAC; art/X; art"), "acts active reacts art", "act activ react reactiv");
}

#[test]
fn a_forbidden_word_takes_its_forms_and_capitals_with_it() {
    let english =
        dictionary("FORBIDDENWORD !; SFX S Y 1; SFX S 0 s .", "sheep/S; sheeps/!; gooses/!S; mm; Mm/!; e.g/!; e.g.");
    judge(&english, "sheep mm", "sheeps Sheeps goosess Mm MM e.g");
    assert!(english.check("e.g."));
}

#[test]
fn letter_case_follows_the_entry() {
    let english =
        dictionary("KEEPCASE K; SFX S Y 1; SFX S 0 's .", "cat; Rome; NATO/S; eBay/S; pH/K; km/K; etc.; dell'Arte");
    judge(
        &english,
        "Cat CAT ROME NATO'S EBAY EBAY'S pH km Etc. ETC. DELL'ARTE cat...",
        "rome Nato Ebay cAt PH Km KM etc",
    );
}

#[test]
fn sharp_s_and_turkic_i_have_their_own_capitals() {
    judge(&dictionary("CHECKSHARPS; KEEPCASE K", "Fußnuss; süß/K"), "FUSSNUSS SÜSS Süß", "Fussnuss SÜß");
    judge(&dictionary("LANG az_AZ", "ilıq"), "İlıq İLIQ", "Ilıq ILIQ İLİQ");
    judge(&dictionary("", "ilk; İnci"), "ILK İNCİ", "İlk");
}

#[test]
fn only_fullstrip_lets_an_affix_take_the_whole_stem() {
    judge(&dictionary("FULLSTRIP; SFX A Y 1; SFX A go went go", "go/A; forgo/A"), "went forwent", "");
    judge(&dictionary("SFX A Y 1; SFX A go went go", "go/A; forgo/A"), "forwent", "went");
}

#[test]
fn input_is_converted_by_the_longest_rule_that_fits() {
    let converting =
        dictionary("ICONV 4; ICONV ae æ; ICONV aes Ω; ICONV _k c; ICONV s_ z; OCONV 1; OCONV æ AE", "cæk; Ωsaz");
    judge(&converting, "kaek aessas", "kaec");
    assert_eq!(converting.word_stems("kaek"), ["cAEk"]);
    judge(&dictionary("IGNORE ·; SFX S Y 1; SFX S 0 ·s .", "col·lega/S"), "collega co·llega·s collegas", "colega");
}

#[test]
fn words_break_at_their_break_points() {
    judge(&dictionary("", "red; hot; x-ray"), "red-hot -red hot- x-ray-hot red-x-ray", "red-cold x-hot -");
    judge(&dictionary("BREAK 0", "red; hot"), "", "red-hot");
    let custom = dictionary("BREAK 2; BREAK +; BREAK ish$; FORBIDDENWORD !", "red; hot; hot+red/!");
    judge(&custom, "red+hot hotish", "red-hot hot+red");
    assert_eq!(custom.word_stems("red+hot"), ["red+hot"]);
}

#[test]
fn numbers_are_right_and_are_their_own_stems() {
    let empty = dictionary("", "a");
    assert!(["7", "1,000.5", "3-4"].iter().all(|number| empty.word_stems(number) == [number]));
    assert!(!["1..2", ",1", "1a"].iter().any(|word| empty.check(word)));
}

#[test]
fn rare_words_are_refused_only_on_request() {
    assert!(dictionary("WARN W", "wether/W").verdict("wether").is_rare());
    judge(&dictionary("WARN W; FORBIDWARN", "wether/W; whether"), "whether", "wether");
}

#[test]
fn stems_keep_derivations_and_forms_follow_examples() {
    let aff = "SUBSTANDARD ~; PFX U Y 1; PFX U 0 un . sp:un; SFX S Y 2; SFX S 0 s . is:plural; SFX S 0 z/~ . is:plural;
        SFX R Y 2; SFX R 0 er/SU . ds:agent; SFX R 0 ers . ds:agent is:plural";
    let english =
        dictionary(aff, "sing/R ts:present; sang st:sing is:past; run/R ts:present; ran st:run is:past; cat/S");
    assert_eq!(english.word_stems("singers"), ["singer"]);
    assert_eq!(english.word_stems("unsingers"), ["unsinger"]);
    assert_eq!(english.word_stems("sang"), ["sing"]);
    assert_eq!(english.generate_like("ran", "sing"), ["run"]);
    assert_eq!(english.generate_like("sing", "ran"), ["sang"]);
    assert_eq!(english.generate_like("singer", "cats"), ["singers"]);
    let plain = dictionary("SFX S Y 2; SFX S 0 s [^y]; SFX S y ies y", "dog/S; city/S");
    assert_eq!(plain.generate_like("city", "dogs"), ["cities"]);
}

#[test]
fn a_refusal_names_the_rule_that_was_broken() {
    let english = dictionary("NEEDAFFIX X; SFX S Y 1; SFX S 0 s [^y]", "city/S; sheep; Rome; wolv/X");
    let reason = |word| english.near_misses(word)[0].refusal;
    assert_eq!(reason("citys").to_string(), "-s needs a base that ends in [^y]");
    assert_eq!(reason("sheeps").to_string(), "the stem does not take -s");
    assert_eq!([reason("rome"), reason("wolv")], [Refusal::LetterCase, Refusal::NeedsAffix]);
    assert!(english.near_misses("zzz").is_empty() && english.analyses("zzz", Mode::All).is_empty());
}

#[test]
fn an_ispell_dictionary_works_like_any_other() {
    let aff = "compoundwords controlled z; prefixes; flag *R:; . > RE; suffixes; flag *V:; #GR verb;
        #GP present, 1st person; A R > -AR,O # amar, amo; flag ~L:; [^AEIOU] > S";
    let spanish = dictionary(aff, "amar/VR/VMN/3M2R; sol/zL; mar/z");
    judge(&spanish, "amo reamo AMO solmar solsmar", "sols solmarsol amarsol");
    assert_eq!(notations(&spanish, "amo"), ["st:amar xp:VMN se:3M2R po:verb is:present is:1st_person"]);
}
