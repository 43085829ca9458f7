//! The reading that the sentence calls for. None of these sentences trained the tagger.

use tamiz::Lang;

use crate::{lemmas, marked, worker};

fn assert_lemmas(lang: Lang, cases: &[(&str, &str)]) {
    let mut worker = worker(lang);
    let found: Vec<_> = cases.iter().map(|&(text, _)| (text, marked(&mut worker, text, lemmas))).collect();
    let wrong: Vec<_> = found.iter().zip(cases).filter(|(found, case)| found.1 != case.1).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

fn assert_features(lang: Lang, cases: &[(&str, &str)]) {
    let mut worker = worker(lang);
    for (text, wanted) in cases {
        let feats = marked(&mut worker, text, |token| token.words()[0].feats().to_owned());
        assert!(wanted.split('|').all(|feature| feats.split('|').any(|it| it == feature)), "{text}: {feats}");
    }
}

#[test]
fn spanish_nouns_and_verbs_that_look_alike() {
    assert_lemmas(
        Lang::Es,
        &[
            ("los [cortes] de luz", "corte/NOUN"),
            ("no te [cortes] el pelo", "cortar/VERB"),
            ("si se lo [preguntas] te lo dice", "preguntar/VERB"),
            ("tengo dos [preguntas]", "pregunta/NOUN"),
            ("yo [camino] mucho", "caminar/VERB"),
            ("el [camino] es largo", "camino/NOUN"),
            ("echa [sal] a la sopa", "sal/NOUN"),
            ("[sal] de mi casa", "salir/VERB"),
            ("cenamos [pescado] con arroz", "pescado/NOUN"),
        ],
    );
}

#[test]
fn spanish_function_words_in_their_other_senses() {
    assert_lemmas(
        Lang::Es,
        &[
            ("el coche no [para] nunca", "parar/VERB"),
            ("está [bajo] la mesa", "bajo/ADP"),
            ("un chico [bajo]", "bajo/ADJ"),
            ("yo [como] pan", "comer/VERB"),
            ("el [sobre] está vacío", "sobre/NOUN"),
            ("[la] vi ayer", "él/PRON"),
            ("anoche [fuimos] al teatro", "ir/VERB"),
            ("[fuimos] muy felices", "ser/AUX"),
        ],
    );
}

#[test]
fn spanish_tokens_of_several_words() {
    assert_lemmas(
        Lang::Es,
        &[
            ("salgo [del] trabajo", "de/ADP el/DET"),
            ("[cuentamelo] todo", "contar/VERB yo/PRON él/PRON"),
            ("hay que [reconfigurarlo]", "reconfigurar/VERB él/PRON"),
            ("ven [xfa]", "por/ADP favor/NOUN"),
            ("enciende la [vela]", "vela/NOUN"),
        ],
    );
}

#[test]
fn a_science_that_is_listed_as_a_department_is_a_noun_in_small_letters() {
    assert_lemmas(
        Lang::Es,
        &[
            ("estudia [hematología] en Lima", "hematología/NOUN"),
            ("la [farmacovigilancia] es clave", "farmacovigilancia/NOUN"),
            ("vive en [puertollano]", "Puertollano/PROPN"),
        ],
    );
}

#[test]
fn a_derived_word_is_not_taken_for_part_of_a_locution() {
    assert_lemmas(Lang::Es, &[("sean en realidad [osteoclastos] atípicos.", "osteoclasto/NOUN")]);
}

#[test]
fn a_lemma_keeps_the_accent_that_the_treebank_lost() {
    assert_lemmas(Lang::Es, &[("hacen falta pruebas [específicas]", "específico/ADJ")]);
}

#[test]
fn spanish_orders_wishes_and_persons() {
    assert_features(
        Lang::Es,
        &[
            ("[Mueva] tres cajas", "Mood=Imp|Person=3"),
            ("[abre] la ventana", "Mood=Imp|Person=2"),
            ("ella [canta] bien", "Mood=Ind|Person=3"),
            ("ojalá [llegue] pronto", "Mood=Sub"),
            ("yo [tenía] hambre", "Person=1"),
            ("ayer [cantamos] juntos", "Tense=Past"),
        ],
    );
}

#[test]
fn voseo_is_preferred_only_where_it_is_asked_for() {
    assert_features(Lang::EsAr, &[("¿dónde [dormís]?", "Number=Sing|Person=2")]);
    assert_features(Lang::Es, &[("¿dónde [dormís]?", "Number=Plur"), ("vos [dormís] poco", "Number=Sing")]);
}

#[test]
fn english_words_and_contractions() {
    assert_lemmas(
        Lang::En,
        &[
            ("I [saw] her yesterday", "see/VERB"),
            ("we will [book] a room", "book/VERB"),
            ("read this [book]", "book/NOUN"),
            ("I [don't] know", "do/AUX not/PART"),
            ("[she's] very kind", "she/PRON be/AUX"),
            ("that is [Zorblat's] car", "Zorblat/PROPN 's/PART"),
        ],
    );
}
