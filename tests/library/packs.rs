//! Packs that users train and keep.

use std::path::{Path, PathBuf};
use std::process::Command;

use tamiz::{Depth, Lang, Options, Pipeline, Worker};

use crate::{lemmas, marked};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/library").join(name)
}

fn tamiz(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_tamiz")).current_dir(fixture("")).args(arguments).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn train(pack: &Path) -> Vec<u8> {
    let output = pack.to_str().unwrap();
    tamiz(&["train", "--source", "tiny", "--treebank", "tiny/train.conllu", "--epochs", "30", "--output", output]);
    std::fs::read(pack).unwrap()
}

/// Asks something of each stage of the pack that `tiny/` trains.
fn assert_is_tiny(pack: &Path) {
    let mut worker = Pipeline::builder(Lang::Es).pack(pack).build().unwrap().worker();
    assert_eq!(marked(&mut worker, "they [plant] the garden", lemmas), "plant/VERB");
    assert_eq!(marked(&mut worker, "they watch the [cooks]", lemmas), "cook/NOUN");
    assert_eq!(worker.analyze("replants")[0].words()[0].lemma(), "replant");
    assert_eq!(worker.normalize("they walk da dog").to_string(), "they walk the dog");
    assert_eq!(worker.suggest("gardn", 1), ["garden"]);
    // Only the normalizer's word list has this one.
    assert_eq!(worker.normalize("they plant blueberies").to_string(), "they plant blueberries");
    let sentences = worker.tag("Dr. Cook walks two hundred dogs");
    assert_eq!(sentences[0].tokens()[0].text(), "Dr.");
    assert_eq!(sentences[0].spans().last().unwrap().value(), Some("200"));
}

#[test]
fn training_gives_the_same_working_pack_each_time() {
    let folder = tempfile::tempdir().unwrap();
    let pack = folder.path().join("tiny.pack");
    assert!(train(&pack) == train(&pack));
    assert_is_tiny(&pack);
    let report = tamiz(&["eval", "--pack", pack.to_str().unwrap(), "tiny/train.conllu"]);
    assert!(report.starts_with("words     31\nupos      100.00\n"), "{report}");
}

/// The file is never made again: it stands for the packs that users have stored.
#[test]
fn a_pack_of_format_1_still_opens_whole() {
    assert_is_tiny(&fixture("format-1.pack"));
}

/// Such a folder has files and settings that nothing reads any more, and none of the lattice's models.
#[test]
fn an_english_folder_of_format_1_keeps_its_own_tables_and_gets_todays_models() {
    let (folder, today) = (tempfile::tempdir().unwrap(), fixture("../../dictionaries/en"));
    let path = |name: &str| folder.path().join(name);
    for name in ["detector/own.profile", "normalizer/words.tsv.gz"] {
        std::fs::create_dir_all(path(name).parent().unwrap()).unwrap();
        std::fs::copy(today.join(name), path(name)).unwrap();
    }
    let row = |name| format!("{name}{}\n", "\t0.5".repeat(24));
    std::fs::write(path("normalizer/word-ranker.tsv"), row("Output") + &row("LinkBefore")).unwrap();
    std::fs::write(path("normalizer/text-ranker.tsv"), row("Output")).unwrap();
    std::fs::write(path("noise.yaml"), "accented_share: 0.1\n").unwrap();
    std::fs::write(path("chat.yaml"), "acc: account\n").unwrap();
    let output = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&output, tamiz_compiler::compile(folder.path()).unwrap().as_bytes()).unwrap();
    let mut worker = Pipeline::builder(Lang::Es).pack(output.path()).build().unwrap().worker();
    assert_eq!(
        worker.normalize("i think your going to like my acc").to_string(),
        "i think you're going to like my account"
    );
}

#[test]
fn the_stored_frequent_forms_are_tagged_as_if_they_were_analysed() {
    for lang in [Lang::Es, Lang::En] {
        let list = fixture(&format!("../../dictionaries/{lang}/frequent-forms.txt.gz"));
        let forms = tamiz_source::read_text(&list).unwrap();
        let forms: Vec<_> = forms.lines().step_by(7).collect();
        let builder = Pipeline::builder(lang).options(Options::default().depth(Depth::Exact).all_readings(true));
        // Any word of the user's turns the stored forms off.
        let [mut stored, mut analysed] =
            [builder.clone(), builder.words(["*zzqx"])].map(|it| it.build().unwrap().worker());
        assert!(forms.len() > 5000);
        for text in forms.chunks(8).map(|words| words.join(" ")) {
            assert_eq!(in_full(&mut stored, &text), in_full(&mut analysed, &text));
        }
    }
}

fn in_full(worker: &mut Worker, text: &str) -> String {
    let mut json = String::new();
    tamiz::format::json::sentences(&mut json, worker.tag(text));
    json
}

#[test]
fn a_damaged_pack_is_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let (path, whole) = (folder.path().join("bad.pack"), std::fs::read(fixture("format-1.pack")).unwrap());
    let altered = |at: usize| [&whole[..at], &[whole[at] ^ 0x40], &whole[at + 1..]].concat();
    let damages = [
        (whole[..whole.len() / 2].to_vec(), "truncated"),
        (altered(whole.len() / 2), "corrupt"),
        (altered(8), "upgrade"),
        (Vec::new(), "not a tamiz pack"),
    ];
    for (bytes, cause) in damages {
        std::fs::write(&path, bytes).unwrap();
        let error = Pipeline::builder(Lang::Es).pack(&path).build().err().unwrap();
        assert!(error.file() == Some(&path) && error.cause().contains(cause), "{error}");
    }
}

/// The checksum stops accidents, but not a pack that another program wrote wrongly.
#[test]
fn nonsense_under_a_right_checksum_is_refused_or_survived() {
    let folder = tempfile::tempdir().unwrap();
    let (path, mut random) = (folder.path().join("odd.pack"), fastrand::Rng::with_seed(1));
    let whole = tamiz_pack::Pack::copied(&std::fs::read(fixture("format-1.pack")).unwrap()).unwrap();
    let mut survived = 0;
    for (name, bytes) in whole.sections().flat_map(|section| [section; 3]) {
        let bytes: Vec<_> = bytes.iter().map(|&byte| if random.u8(..8) == 0 { random.u8(..) } else { byte }).collect();
        let mut writer = tamiz_pack::PackWriter::extending(&whole);
        writer.array(name, &bytes);
        std::fs::write(&path, writer.finish().as_bytes()).unwrap();
        match Pipeline::builder(Lang::Es).pack(&path).build() {
            Ok(pipeline) => {
                let sentences = pipeline.worker().tag("Dr. Cook replants two hundred bluberies in da gardn");
                assert!(sentences.last().unwrap().text().ends_with("gardn"), "{name}");
                survived += 1;
            }
            Err(error) => assert_eq!(error.file(), Some(&*path), "{name}: {error}"),
        }
    }
    assert!(survived > 50, "{survived}");
}
