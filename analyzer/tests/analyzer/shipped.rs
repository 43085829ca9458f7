use std::path::Path;
use std::sync::LazyLock;

use tamiz_analyzer::{Analyzer, Reading, Worker};
use tamiz_morph::{Dictionary, PersonalWord};
use tamiz_pack::PackWriter;

use crate::{assert_best, lemmas, readings};

static SPANISH: LazyLock<Analyzer> = LazyLock::new(|| shipped("es"));
static ENGLISH: LazyLock<Analyzer> = LazyLock::new(|| shipped("en"));

fn shipped(language: &str) -> Analyzer {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../dictionaries").join(language);
    let mut writer = PackWriter::default();
    tamiz_morph::compile(&tamiz_grammar::read(&folder).unwrap(), &mut writer).unwrap();
    let (earlier, mut writer) = (writer.finish(), PackWriter::default());
    tamiz_analyzer::compile(&folder, &earlier, &mut writer).unwrap();
    Analyzer::open(&writer.finish(), Dictionary::open(&earlier).unwrap()).unwrap()
}

fn forms(reading: &Reading) -> String {
    reading.words.iter().map(|word| word.form.as_str()).collect::<Vec<_>>().join(" ")
}

fn morphs(reading: &Reading) -> String {
    reading.morphs.iter().map(|morph| morph.text.as_str()).collect::<Vec<_>>().join("·")
}

fn spelling(reading: &Reading) -> String {
    reading.spelling.to_string()
}

#[test]
fn listed_words_get_their_lemmas_in_any_letter_case() {
    let cases =
        [("CUPIERON", "caber/VERB"), ("Árboles", "árbol/NOUN"), ("díselo", "decir/VERB él/PRON él/PRON"), ("xqz", "")];
    assert_best(&SPANISH, Worker::known, lemmas, &cases);
    let tag = &readings(&SPANISH, Worker::known, "comeríamos")[0].words[0].tag;
    assert_eq!((tag.xpos(), tag.feats()), ("VMIC1P0", "Mood=Cnd|Number=Plur|Person=1|VerbForm=Fin"));
    assert!(readings(&SPANISH, Worker::known, "querés")[0].has_usage("voseo"));
}

#[test]
fn the_host_of_clitics_is_spelled_as_it_is_alone() {
    let cases = [("Cómpramelo", "Compra me lo"), ("SENTÉMONOS", "SENTEMOS NOS"), ("oírlas", "oír las"), ("al", "a el")];
    assert_best(&SPANISH, Worker::known, forms, &cases);
    assert_best(&ENGLISH, Worker::known, forms, &[("Doesn't", "Does n't")]);
    assert_best(&SPANISH, Worker::guessed, forms, &[("zorbeándolo", "zorbeando lo"), ("zorbéalo", "zorbea lo")]);
}

#[test]
fn accents_are_restored_in_the_case_of_the_token() {
    assert_best(&SPANISH, Worker::accent_blind, spelling, &[("CANCION", "CANCIÓN"), ("Ármonia", "Armonía")]);
    let cases =
        [("Colangiografia", "Colangiografía"), ("superbarbaro", "superbárbaro"), ("esplenologo", "esplenólogo")];
    assert_best(&SPANISH, Worker::derived, spelling, &cases);
}

#[test]
fn derived_words_get_lemmas_and_morphs() {
    let cases = [
        ("antirratones", "antirratón/NOUN", "anti·rratones"),
        ("rebarrieron", "rebarrer/VERB", "re·barrieron"),
        ("enmermeladaron", "enmermeladar/VERB", "en·mermelad·aron"),
        ("emburdecía", "emburdecer/VERB", "em·burd·ecía"),
        ("desmostazarlo", "desmostazar/VERB él/PRON", "des·mostaz·ar"),
        ("tunelizables", "tunelizable/ADJ", "tunel·iz·ables"),
        ("laringofaringoscopias", "laringofaringoscopia/NOUN", "laringo·faringo·scopias"),
        ("Nefrouretrectomía", "nefrouretrectomía/NOUN", "Nefro·uretr·ectomía"),
        ("duodenográficamente", "duodenográficamente/ADV", "duodeno·gráficamente"),
        ("ético-ferroviarias", "ético-ferroviario/ADJ", "ético·ferroviarias"),
    ];
    assert_best(&SPANISH, Worker::derived, lemmas, &cases.map(|(word, lemmas, _)| (word, lemmas)));
    assert_best(&SPANISH, Worker::derived, morphs, &cases.map(|(word, _, morphs)| (word, morphs)));
    assert_best(
        &SPANISH,
        Worker::known,
        morphs,
        &[
            ("cardiologías", "cardio·logías"),
            ("desatornillan", "des·atornillan"),
            ("enharinó", "en·harin·ó"),
            ("recordaron", ""),
        ],
    );
    let cases = [
        ("rhinolaryngoscopies", "rhinolaryngoscopy/NOUN"),
        ("misparked", "mispark/VERB"),
        ("soupishness", "soupishness/NOUN"),
    ];
    assert_best(&ENGLISH, Worker::derived, lemmas, &cases);
}

#[test]
fn typing_errors_do_not_pass_as_cheap_derivations() {
    for word in ["reciví", "desir", "teamo", "miamor", "alfinal", "conprar", "exelente", "antirobo", "preocupasion"] {
        let cost = readings(&SPANISH, Worker::derived, word).first().map_or(f32::INFINITY, |best| best.cost);
        assert!(cost > 21.0, "{word}: {cost}");
    }
}

#[test]
fn guesses_follow_the_ending_and_stay_in_open_classes() {
    let cases = [
        ("zorbeábamos", "zorbear/VERB"),
        ("zorbaciones", "zorbación/NOUN"),
        ("zorbísticas", "zorbístico/ADJ"),
        ("Zorbez", "Zorbez/PROPN"),
    ];
    assert_best(&SPANISH, Worker::guessed, lemmas, &cases);
    for reading in ["le", "dun", "zos"].iter().flat_map(|word| readings(&SPANISH, Worker::guessed, word)) {
        assert!(["NOUN", "ADJ", "VERB", "ADV"].contains(&reading.words[0].tag.upos()));
    }
}

#[test]
fn generation_filters_by_features_and_analyses_back() {
    let mut worker = SPANISH.worker();
    let mut forms =
        |lemma, features| worker.generate(lemma, features).into_iter().map(|word| word.form).collect::<Vec<_>>();
    assert_eq!(forms("pedir", "Mood=Sub|Tense=Pres, person=1 Number=Plur"), ["pidamos"]);
    assert_eq!(forms("lápiz", "NOUN"), ["lápiz", "lápices"]);
    assert!(forms("zorbear", "").is_empty());
    for word in worker.generate("tener", "") {
        assert!(
            readings(&SPANISH, Worker::known, &word.form).iter().any(|reading| reading.words[0] == word),
            "{word:?}"
        );
    }
}

#[test]
fn missing_lemmas_come_with_a_model_that_gives_their_forms() {
    let corpus =
        [("zorbeamos", 2), ("zorbeó", 3), ("zorbeando", 1), ("zorbea", 1), ("plifos", 2), ("cancion", 9), ("casa", 9)];
    let missing = SPANISH.missing_lemmas(corpus);
    assert_eq!(
        missing.iter().map(|lemma| (lemma.lemma.as_str(), lemma.count())).collect::<Vec<_>>(),
        [("zorbear", 7), ("plifo", 2)]
    );
    let model = missing[0].model.as_deref().map(str::to_owned);
    let extended = SPANISH.with_words(&[PersonalWord { text: "zorbear".into(), model, ..Default::default() }]);
    assert_best(&extended, Worker::known, lemmas, &[("zorbeasteis", "zorbear/VERB")]);
}

#[test]
fn no_word_makes_it_panic_and_the_cache_changes_nothing() {
    let pieces = [
        "", "-", "é", "İ", "ẞ", "rr", "sc", "o", "anti", "hepato", "ico", "logía", "casa", "ar", "lo", "ñ", "\u{301}",
        "😀", "A",
    ];
    let (mut random, mut used) = (fastrand::Rng::with_seed(7), SPANISH.worker());
    for _ in 0..1500 {
        let word: String = (0..random.usize(..7)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        for search in [Worker::known, Worker::accent_blind, Worker::derived, Worker::guessed] {
            let mut found = Vec::new();
            search(&mut used, &word, &mut found);
            assert_eq!(found, readings(&SPANISH, search, &word));
            assert!(found.iter().all(|reading| reading.cost.is_finite()), "{word}");
        }
    }
}
