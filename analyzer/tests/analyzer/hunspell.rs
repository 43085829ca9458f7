use tamiz_analyzer::{Analyzer, Evidence, Reading, Worker};
use tamiz_morph::Dictionary;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;

use crate::{assert_best, readings};

/// A toy in the manner of Hungarian.
const AFF: &str = "SET UTF-8
COMPOUNDFLAG Y
PFX P Y 1
PFX P 0 ki . ip:PREF sp:ki
SFX N Y 2
SFX N 0 ban . is:INE
SFX N 0 ok . is:PLUR ts:NOM
SFX V Y 4
SFX V 0 tam . is:PAST
SFX V 0 ás/N . ds:ACTION ts:NOM
SFX V 0 ott . ds:PART ts:NOM
SFX V 0 ottabb . ds:PART is:COMPARATIVE ts:NOM
";
const DIC: &str = "4\nolvas/VP po:vrb ts:PRES\nlap/NY po:noun ts:NOM\nnap/NY po:noun ts:NOM\nbolt/NY po:noun ts:NOM\n";

fn rules(aff: &str, dic: &str) -> tamiz_rules::Rules {
    tamiz_rules::parse_hunspell(aff.as_bytes(), dic.as_bytes(), &mut Default::default()).unwrap()
}

fn dictionary(aff: &str, dic: &str) -> Dictionary {
    Dictionary::from_rules(&rules(aff, dic)).unwrap()
}

/// The pack of a folder with one file, and of a dictionary.
fn compile(name: &str, text: &str, aff: &str, dic: &str) -> Result<Pack> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), text).unwrap();
    let (mut earlier, mut writer) = (PackWriter::default(), PackWriter::default());
    tamiz_morph::compile(&rules(aff, dic), &mut earlier)?;
    tamiz_analyzer::compile(folder.path(), &earlier.finish(), &mut writer)?;
    Ok(writer.finish())
}

fn signature(reading: &Reading) -> String {
    format!("{} {}", reading.words[0].lemma, reading.words[0].tag.xpos())
}

#[test]
fn lemmas_keep_prefixes_derivations_and_compound_members() {
    let cases = [
        ("kiolvastam", "kiolvas PREF+vrb+PAST"),
        ("olvasásban", "olvasás ACTION+INE"),
        ("olvasottabb", "olvasott PART+COMPARATIVE+NOM"),
        ("Lapboltok", "lapbolt noun+PLUR+NOM"),
    ];
    assert_best(&Analyzer::plain(dictionary(AFF, DIC)), Worker::known, signature, &cases);
}

#[test]
fn a_language_says_which_suffixes_make_lemmas() {
    let pack = compile("fields.yaml", "inflectional: [ds:PART]\nignored: [ip:PREF]\n", AFF, DIC).unwrap();
    let analyzer = Analyzer::open(&pack, dictionary(AFF, DIC)).unwrap();
    assert_best(&analyzer, Worker::known, signature, &[("kiolvasott", "kiolvas vrb+PART+NOM")]);
}

#[test]
fn without_fields_the_flags_are_the_signature_and_a_stale_table_is_not_used() {
    let (aff, dic) = ("SFX S Y 2\nSFX S y ies y\nSFX S 0 s [^y]\n", "3\ncity/S\nparty/S\ncat/S\n");
    let analyzer = Analyzer::open(&compile("fields.yaml", "{}", AFF, DIC).unwrap(), dictionary(aff, dic)).unwrap();
    assert_best(&analyzer, Worker::known, signature, &[("cities", "city S:ies"), ("cat", "cat /S")]);
    assert_best(&analyzer, Worker::guessed, signature, &[("zorties", "zorty S:ies")]);
}

#[test]
fn compounds_and_prefixed_verbs_are_generated() {
    let mut worker = Analyzer::plain(dictionary(AFF, DIC)).worker();
    let mut forms =
        |lemma, features| worker.generate(lemma, features).into_iter().map(|word| word.form).collect::<Vec<_>>();
    assert_eq!(forms("lapbolt", "INE"), ["lapboltban"]);
    assert_eq!(forms("kiolvas", ""), ["kiolvas", "kiolvastam"]);
}

#[test]
fn a_corpus_favours_the_stems_that_it_shows_and_its_counts_can_be_stored() {
    let plain = Analyzer::plain(dictionary(AFF, DIC));
    assert_best(&plain, Worker::guessed, signature, &[("zalánok", "zalán noun+PLUR+NOM")]);
    let evidence = Evidence::gather(&plain, ["zalánokban", "zalánokok", "lap", "lapok", "lapban", "nap"]);
    let stored = compile("guesser.tsv", &evidence.to_string(), AFF, DIC).unwrap();
    let trained = Analyzer::open(&stored, dictionary(AFF, DIC)).unwrap();
    let gap = |analyzer| {
        let guesses = readings(analyzer, Worker::guessed, "zalánok");
        let cost = |lemma: &str| guesses.iter().find(|guess| guess.words[0].lemma == lemma).unwrap().cost;
        cost("zalánok") - cost("zalán")
    };
    assert!(gap(&trained) < gap(&plain) - 2.0);
}

#[test]
fn an_empty_dictionary_has_no_readings() {
    let analyzer = Analyzer::open(&PackWriter::default().finish(), Dictionary::default()).unwrap();
    for search in [Worker::known, Worker::accent_blind, Worker::derived, Worker::guessed] {
        assert_eq!(readings(&analyzer, search, "anti-hero"), []);
    }
}

#[test]
fn a_faulty_file_is_named_with_its_line() {
    let faults = [
        ("morphemes.yaml", "roots: {}\nfinals:\n  - {like: dog/NOUN, forms: {itis: swelling}}\n", 3, "dog/NOUN"),
        ("morphemes.yaml", "prefixes:\n  - {cost: 5, to: [NUON], forms: {}}\n", 2, "NUON"),
        ("fields.yaml", "ignored: []\nderivative: []\n", 2, "derivative"),
        ("guesser.tsv", "lemma\tzalán\t2\nlemma\tzol\tNaN\n", 2, "positive count"),
    ];
    for (name, text, line, cause) in faults {
        let error = compile(name, text, AFF, DIC).err().unwrap();
        assert!(
            error.file().unwrap().ends_with(name) && error.line() == Some(line) && error.cause().contains(cause),
            "{error}"
        );
    }
}
