//! Offsets, options and errors.

use tamiz::{Depth, GivenToken, Kind, Lang, Options, Pipeline, Status};

use crate::{lemmas, marked, worker};

#[test]
fn a_pipeline_is_shared_between_threads() {
    let pipeline = Pipeline::new(Lang::Es).unwrap();
    let mend = || pipeline.worker().normalize("tmb kiero").to_string();
    assert_eq!(std::thread::scope(|scope| scope.spawn(mend).join().unwrap()), "también quiero");
}

#[test]
fn offsets_slice_back_in_both_units() {
    let text = "¿Vienes mañana? 🎉 Sí.\r\nNos vemos en Buenos Aires";
    let sentences = worker(Lang::Es).tag(text);
    let by_chars = |range: std::ops::Range<usize>| text.chars().skip(range.start).take(range.len()).collect::<String>();
    let places = sentences.iter().flat_map(|sentence| {
        let tokens = sentence.tokens().iter().map(|it| (it.text(), it.bytes(), it.chars()));
        let spans = sentence.spans().iter().map(|it| (it.text(), it.bytes(), it.chars()));
        tokens.chain(spans).chain([(sentence.text(), sentence.bytes(), sentence.chars())])
    });
    for (piece, bytes, chars) in places {
        assert_eq!((&text[bytes], by_chars(chars).as_str()), (piece, piece));
    }
    assert_eq!(sentences.last().unwrap().spans()[0].text(), "Buenos Aires");
}

#[test]
fn statuses_say_how_a_token_was_understood() {
    let mut worker = worker(Lang::Es);
    let mut status = |text| marked(&mut worker, text, |token| token.status());
    assert_eq!(status("la [casa]"), Status::Known);
    assert_eq!(status("son [25] euros"), Status::Known);
    assert_eq!(status("voy al [hospitl]"), Status::Corrected);
    assert_eq!(status("una [gastrohepatoscopia] urgente"), Status::Derived);
    assert_eq!(status("Hablé con [Xorbatzki] ayer"), Status::Guessed);
}

#[test]
fn depth_limits_what_is_made_of_an_unlisted_word() {
    let mut worker = worker(Lang::Es);
    let mut at = |depth, text| {
        worker.set_options(Options::default().depth(depth));
        marked(&mut worker, text, |token| (token.status(), lemmas(token)))
    };
    assert_eq!(at(Depth::Exact, "una [cancion]"), (Status::Unknown, "cancion/X".into()));
    assert_eq!(at(Depth::AccentBlind, "una [cancion]"), (Status::Corrected, "canción/NOUN".into()));
    assert_eq!(at(Depth::AccentBlind, "dos [gastrohepatoscopias]").0, Status::Unknown);
    assert_eq!(at(Depth::Derived, "dos [gastrohepatoscopias]"), (Status::Derived, "gastrohepatoscopia/NOUN".into()));
}

#[test]
fn all_readings_are_ranked_and_sum_to_one() {
    let mut worker = worker(Lang::Es);
    assert!(marked(&mut worker, "el [vino]", |token| token.readings().is_empty()));
    worker.set_options(Options::default().all_readings(true));
    // The first is weighed in full, and the gate settles the others.
    for (text, best, other) in [
        ("el [vino] blanco", "vino", "venir"),
        ("vive en [la] ciudad", "el", "él"),
        ("es [para] el niño", "para", "parar"),
    ] {
        marked(&mut worker, text, |token| {
            let readings = token.readings();
            assert_eq!(readings[0].words()[0].lemma(), best);
            assert!(readings.iter().any(|reading| reading.words()[0].lemma() == other), "{text}");
            assert!((readings.iter().map(|reading| reading.score()).sum::<f32>() - 1.0).abs() < 1e-3);
        });
    }
}

#[test]
fn a_token_too_long_to_cache_is_tagged_the_same_each_time() {
    let (mut worker, long) = (worker(Lang::Es), "abñ".repeat(700));
    for _ in 0..2 {
        assert_eq!(marked(&mut worker, &format!("el [{long}] vino"), |token| token.words()[0].form().to_owned()), long);
        assert_eq!(marked(&mut worker, &format!("{long} de la [casa]"), lemmas), "casa/NOUN");
    }
}

#[test]
fn given_tokens_and_words_are_kept() {
    let mut worker = worker(Lang::Es);
    let given = [GivenToken::new(0..3).words(["xfa"]), GivenToken::new(4..7).words(["de", "el"])];
    let sentence = worker.tag_tokens("xfa del", &given).unwrap();
    assert_eq!(sentence.tokens().iter().map(|token| token.words().len()).collect::<Vec<_>>(), [1, 2]);
    for bytes in [0..0, 1..2, 0..9] {
        assert!(worker.tag_tokens("año", &[GivenToken::new(bytes.start + 1..bytes.end)]).is_err());
    }
}

#[test]
fn single_words_are_checked_analysed_and_generated() {
    let mut worker = worker(Lang::Es);
    assert!(worker.check("tuvimos") && !worker.check("tubimos"));
    assert_eq!(worker.suggest("tubimos", 1), ["tuvimos"]);
    assert_eq!(worker.analyze("tuvimos")[0].words()[0].lemma(), "tener");
    let forms = worker.generate("caber", "Mood=Ind|Number=Sing|Person=1|Tense=Pres");
    assert_eq!(forms.iter().map(|word| word.form()).collect::<Vec<_>>(), ["quepo"]);
    assert_eq!(worker.tokenize("a las 9:30")[0].tokens()[2].kind(), Kind::Time);
}

#[test]
fn the_users_words_inflect_and_attract_their_misspellings() {
    let plain = Pipeline::new(Lang::Es).unwrap();
    let mut worker = plain.with_words(["zurpear/cantar"]).unwrap().with_words(["Pagolin"]).unwrap().worker();
    assert_eq!(
        marked(&mut worker, "ayer [zurpeamos]", |it| (it.status(), lemmas(it))),
        (Status::Known, "zurpear/VERB".into())
    );
    assert_eq!(worker.normalize("uso Pagolim").to_string(), "uso Pagolin");
    assert!(!plain.worker().check("zurpeamos"));
}

#[test]
fn each_line_is_read_in_its_own_language() {
    let text = "no tengo tiempo para nada\nI have no time for anything\nich habe leider überhaupt keine Zeit";
    let sentences = worker(Lang::Auto).tag(text);
    assert_eq!(sentences.iter().map(|sentence| sentence.lang()).collect::<Vec<_>>(), ["es", "en", "und"]);
    assert!(sentences[2].tokens().iter().all(|token| token.norm() == token.text()));
}

#[test]
fn a_long_text_in_several_languages_is_tagged_as_its_lines_are() {
    let lines = ["tmb kiero ir mañana, pero no puedo", "I dont think u have time for that", "Vale. Dámelo el martes"];
    let describe = |sentence: &tamiz::Sentence| {
        let tokens = sentence.tokens().iter().map(|it| format!("{} {} {}", it.norm(), lemmas(it), it.confidence()));
        (sentence.lang().to_owned(), tokens.collect::<Vec<_>>(), sentence.spans().len())
    };
    let mut worker = worker(Lang::Auto);
    let alone: Vec<_> = lines.iter().flat_map(|line| worker.tag(line)).map(|it| describe(&it)).collect();
    let text = (lines.join("\n") + "\n").repeat(500);
    let together = worker.tag(&text);
    assert_eq!((together.len(), &*alone[0].0, &*alone[1].0), (500 * alone.len(), "es", "en"));
    together.iter().zip(alone.iter().cycle()).for_each(|(sentence, alone)| assert_eq!(&describe(sentence), alone));
    assert_eq!(together.last().unwrap().chars().end + 1, text.chars().count());
}

#[test]
fn errors_name_the_file_and_the_cause() {
    let error = Pipeline::builder(Lang::Es).words_file("missing.txt").build().err().unwrap();
    assert_eq!(error.file().unwrap().to_str(), Some("missing.txt"));
    assert!("fr".parse::<Lang>().unwrap_err().to_string().contains("es, es-AR, en, hu, auto"));
    assert_eq!("es_ar".parse(), Ok(Lang::EsAr));
}
