//! The normalizer and the language estimator, with the packs that ship.

use std::io::Write;

use tamiz::{Depth, Lang, Options, Pipeline, Worker};

fn normalized(pipeline: &Pipeline, text: &str) -> String {
    pipeline.worker().normalize(text).to_string()
}

fn spanish(options: Options) -> Pipeline {
    Pipeline::builder(Lang::Es).options(options).build().unwrap()
}

/// Every row comes out right, except the known failures, and each of those exactly as it is listed.
fn assert_messages(lang: Lang, table: &str, known_failures: &str) {
    let rows = |table| tamiz_source::rows(table).map(|(_, row)| row.split_once('\t').unwrap_or((row, row)));
    let mut worker = Pipeline::new(lang).unwrap().worker();
    let answers = rows(table).map(|(typed, right)| (typed, right, worker.normalize(typed).to_string()));
    let wrong: Vec<_> =
        answers.filter(|(_, right, given)| given != right).map(|(typed, _, given)| (typed, given)).collect();
    assert_eq!(wrong, rows(known_failures).map(|(typed, given)| (typed, given.to_owned())).collect::<Vec<_>>());
}

#[test]
fn spanish_messages_are_mended_and_not_harmed() {
    assert_messages(Lang::Es, include_str!("messages/es.tsv"), include_str!("messages/es-known-failures.tsv"));
}

#[test]
fn english_messages_are_mended_and_not_harmed() {
    assert_messages(Lang::En, include_str!("messages/en.tsv"), include_str!("messages/en-known-failures.tsv"));
}

#[test]
fn options_limit_what_is_changed() {
    let text = "tmb voy al medico en avion";
    let with = |options| normalized(&spanish(options), text);
    assert_eq!(with(Options::default()), "también voy al médico en avión");
    assert_eq!(with(Options::default().keep_known(true)), "también voy al medico en avión");
    assert_eq!(with(Options::default().depth(Depth::AccentBlind)), "tmb voy al médico en avión");
    assert_eq!(with(Options::default().depth(Depth::Exact)), text);
}

#[test]
fn a_higher_least_confidence_makes_fewer_changes() {
    let text = "no se si la pelicla es buena o la troma es mala, kiero verla";
    let count = |least| spanish(Options::default().min_confidence(least)).worker().normalize(text).changes().len();
    assert!(count(0.0) > count(0.995) && count(0.9) > 0);
}

#[test]
fn argentine_spanish_prefers_voseo() {
    assert_eq!(normalized(&Pipeline::new(Lang::EsAr).unwrap(), "vos sabes lo que queres"), "vos sabés lo que querés");
    assert_eq!(normalized(&spanish(Options::default()), "tú sabes"), "tú sabes");
}

#[test]
fn a_sentence_with_voseo_of_its_own_needs_no_region() {
    let pipeline = spanish(Options::default());
    assert_eq!(normalized(&pipeline, "si tenés tiempo, avisame"), "si tenés tiempo, avisame");
    assert_eq!(normalized(&pipeline, "si tienes tiempo, avisame"), "si tienes tiempo, avísame");
}

#[test]
fn a_regional_word_that_is_an_abbreviation_elsewhere_stays_in_its_region() {
    let chilean = Pipeline::builder(Lang::Es).region("CL").build().unwrap();
    assert_eq!(normalized(&chilean, "po claro q voy"), "po claro que voy");
    assert_eq!(normalized(&spanish(Options::default()), "po claro q voy"), "pues claro que voy");
}

/// Each message of the tables, with a worker for its language.
fn each_message(mut check: impl FnMut(&mut Worker, &str)) {
    for (lang, table) in [(Lang::Es, include_str!("messages/es.tsv")), (Lang::En, include_str!("messages/en.tsv"))] {
        let mut worker = Pipeline::new(lang).unwrap().worker();
        tamiz_source::rows(table).for_each(|(_, row)| check(&mut worker, row.split('\t').next().unwrap()));
    }
}

#[test]
fn quotes_and_a_speakers_name_change_nothing() {
    each_message(|worker, typed| {
        let plain = worker.normalize(typed).to_string();
        for (before, after) in [("\"", "\""), ("'", "'"), ("«", "»"), ("Ana: ", ""), ("[10:42] Ana Ruiz: “", "”")]
        {
            assert_eq!(
                worker.normalize(&format!("{before}{typed}{after}")).to_string(),
                format!("{before}{plain}{after}")
            );
        }
    });
}

#[test]
fn normalizing_twice_changes_no_more_than_once() {
    each_message(|worker, typed| {
        let once = worker.normalize(typed).to_string();
        assert_eq!(worker.normalize(&once).to_string(), once, "{typed}");
    });
}

#[test]
fn tag_and_normalize_agree() {
    each_message(|worker, typed| {
        let normalized = worker.normalize(typed);
        let changes: Vec<_> = normalized.changes().iter().map(|it| (it.bytes().start, it.norm())).collect();
        let sentences = worker.tag(typed);
        let tokens = sentences.iter().flat_map(|sentence| sentence.tokens());
        let changed = tokens.filter(|token| token.norm() != token.text() && !token.norm().is_empty());
        assert_eq!(changed.map(|token| (token.bytes().start, token.norm())).collect::<Vec<_>>(), changes, "{typed}");
    });
}

#[test]
fn an_unrelated_word_list_changes_nothing() {
    let mut plain = spanish(Options::default()).worker();
    let mut listed = Pipeline::builder(Lang::Es).words(["Zumbrax", "qwolt"]).build().unwrap().worker();
    for (_, row) in tamiz_source::rows(include_str!("messages/es.tsv")) {
        assert_eq!(format!("{:?}", listed.normalize(row)), format!("{:?}", plain.normalize(row)));
    }
}

#[test]
fn a_careful_sentence_is_trusted_more_than_a_careless_one() {
    let mut worker = spanish(Options::default()).worker();
    let mut doubt = |text| {
        let normalized = worker.normalize(text);
        normalized.changes().iter().find(|change| change.text() == "llego").map_or(0.0, |change| change.confidence())
    };
    let careless = doubt("despues de un dia dificil, el paquete llego");
    assert!(careless > 0.9 && careless > doubt("Después de un día difícil, el paquete llego."));
}

#[test]
fn the_parts_of_a_hyphenated_word_get_their_accents() {
    let pipeline = spanish(Options::default());
    assert_eq!(normalized(&pipeline, "un curso teorico-practico"), "un curso teórico-práctico");
    assert_eq!(normalized(&pipeline, "el tren Malaga-Almeria"), "el tren Málaga-Almería");
    assert_eq!(normalized(&pipeline, "mi e-mail y el hip-hop"), "mi e-mail y el hip-hop");
}

#[test]
fn a_lost_accent_is_not_taken_for_voseo() {
    assert_eq!(normalized(&spanish(Options::default()), "mandame eso"), "mándame eso");
    assert_eq!(normalized(&Pipeline::new(Lang::EsAr).unwrap(), "mandame eso"), "mandame eso");
}

#[test]
fn the_users_words_stay_and_attract_their_misspellings() {
    let pipeline = Pipeline::builder(Lang::Es).words(["CuentaNova", "kiero", "Bizum"]).build().unwrap();
    assert_eq!(normalized(&pipeline, "kiero mi cuentanoba y un bisum"), "kiero mi CuentaNova y un Bizum");
    assert_eq!(normalized(&pipeline, "abrir la Cuentanvoa o la cuenta nova"), "abrir la CuentaNova o la CuentaNova");
    assert_eq!(normalized(&pipeline, "una cuenta nueva y un bizum"), "una cuenta nueva y un bizum");
}

#[test]
fn a_word_that_the_user_forbids_is_mended_and_never_offered() {
    let pipeline = Pipeline::builder(Lang::Es).words(["*vasto", "*hospital"]).build().unwrap();
    assert_eq!(normalized(&pipeline, "un terreno muy vasto"), "un terreno muy basto");
    assert!(!pipeline.worker().suggest("hospitl", 5).contains(&"hospital".to_owned()));
}

#[test]
fn a_digit_is_spelled_out_or_kept_but_never_dropped() {
    assert_eq!(normalized(&spanish(Options::default()), "salu2 desde antena3"), "saludos desde antena3");
}

#[test]
fn prose_that_has_lost_every_accent_gets_them_back_from_the_context() {
    let prose = "El ministro anunció ayer que el médico no llegará hasta el próximo miércoles por la mañana.";
    assert_eq!(normalized(&spanish(Options::default()), &tamiz_morph::bare(prose)), prose);
}

#[test]
fn the_users_chat_table_comes_before_the_languages() {
    let with_table = |yaml: &str| {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        file.write_all(yaml.as_bytes()).unwrap();
        Pipeline::builder(Lang::Es).chat_file(file.path()).build()
    };
    let pipeline = with_table("TDC: tarjeta de crédito\nfinde: finde\ntb: tuberculosis\n").unwrap();
    assert_eq!(normalized(&pipeline, "la tdc, el finde y la tb"), "la tarjeta de crédito, el finde y la tuberculosis");
    let error = with_table("tb: también\npor fa: por favor\n").err().unwrap().to_string();
    assert!(error.contains("`por fa` is not one word"), "{error}");
}

#[test]
fn suggestions_come_best_first_in_the_case_that_was_typed() {
    let best = |lang, word| Pipeline::new(lang).unwrap().worker().suggest(word, 5);
    assert_eq!(best(Lang::Es, "Hospitl")[0], "Hospital");
    assert_eq!(["llegò", "papels"].map(|word| best(Lang::Es, word).remove(0)), ["llegó", "papeles"]);
    assert_eq!(best(Lang::Es, "casq").len(), 5);
    assert_eq!(best(Lang::En, "fonetic")[0], "phonetic");
    assert!(best(Lang::Es, "😂").is_empty() && best(Lang::Es, &"ab".repeat(500)).is_empty());
}

#[test]
fn languages_are_named_or_undetermined() {
    let pipeline = spanish(Options::default());
    let lines = [
        ("es", "ola q tal, kieres venir?"),
        ("es", "me encanta The Walking Dead, es la mejor serie"),
        ("en", "c u tmrw, dont be late"),
        ("hu", "holnap talalkozunk a palyaudvaron"),
        ("und", "obrigado pela ajuda, até amanhã"),
        ("und", "je ne sais pas où il est"),
        ("und", "ich habe keine Zeit"),
        ("und", "привет, как дела"),
        ("und", "123 https://example.com/hola 😂"),
    ];
    for (lang, text) in lines {
        assert_eq!(pipeline.detect(text).lang(), lang, "{text}");
    }
}
