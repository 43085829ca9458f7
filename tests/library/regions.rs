//! Languages with a region.

use std::path::Path;

use tamiz::{Lang, Locale, Pipeline};
use tamiz_pack::{Pack, PackWriter};
use tamiz_region::Regions;

use crate::marked;

fn open(name: &str) -> Pipeline {
    name.parse::<Locale>().unwrap().builder().build().unwrap()
}

fn value(pipeline: &Pipeline, text: &str) -> String {
    pipeline.worker().tokenize(text)[0].tokens()[0].value().unwrap().to_owned()
}

/// Whether `dormís` is said to one person, as it is with *vos*.
fn takes_singular(pipeline: &Pipeline) -> bool {
    marked(&mut pipeline.worker(), "¿dónde [dormís]?", |token| token.words()[0].feats().contains("Number=Sing"))
}

fn compile(yaml: &str) -> Result<Pack, tamiz::Error> {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("regions.yaml"), yaml).unwrap();
    tamiz_compiler::compile(folder.path())
}

#[test]
fn a_language_takes_any_region_in_any_case() {
    for (name, lang, shown) in [
        ("es-MX", Lang::Es, "es-MX"),
        ("es_419", Lang::Es, "es-419"),
        ("ES_ar", Lang::EsAr, "es-AR"),
        ("en_us", Lang::En, "en-US"),
        ("hu-HU", Lang::Hu, "hu-HU"),
        ("Auto", Lang::Auto, "auto"),
    ] {
        assert_eq!((name.parse(), name.parse::<Locale>().unwrap().to_string()), (Ok(lang), shown.to_owned()));
    }
}

#[test]
fn a_bad_name_is_an_error() {
    let cause = |name: &str| name.parse::<Lang>().unwrap_err().to_string();
    assert!(cause("fr-FR").starts_with("unknown language `fr-FR`"));
    for name in ["es-", "es-M", "es-MEX", "es-41", "es-MX-x", "es-ñ", "auto-MX"] {
        assert!(cause(name).starts_with(&format!("malformed language `{name}`")), "{name}");
    }
    assert_eq!(
        Pipeline::builder(Lang::Es).region("Peru").build().unwrap_err().cause(),
        "`Peru` is no region: expected two letters or three digits, as MX or 419"
    );
}

#[test]
fn programs_from_before_regions_still_compile() -> Result<(), tamiz::Error> {
    assert_eq!([Lang::Es, Lang::EsAr, Lang::En, Lang::Hu, Lang::Auto].map(|lang| lang as u8), [0, 1, 2, 3, 4]);
    assert!(takes_singular(&Pipeline::new("es-AR".parse()?)?));
    Ok(())
}

#[test]
fn values_follow_the_region() {
    for (name, number, date) in [
        ("es", "1.500", "2025-04-03"),
        ("es-AR", "1.500", "2025-04-03"),
        ("es-ZZ", "1.500", "2025-04-03"),
        ("es-MX", "1500", "2025-04-03"),
        ("es-PR", "1500", "2025-03-04"),
        ("en", "1500", "2025-03-04"),
        ("en-GB", "1500", "2025-04-03"),
    ] {
        let pipeline = open(name).with_words(["Pagolin"]).unwrap();
        assert_eq!([value(&pipeline, "1,500"), value(&pipeline, "03/04/2025")], [number, date], "{name}");
    }
    let span = |name| open(name).worker().tag("1,500 millones")[0].spans()[0].value().unwrap().to_owned();
    assert_eq!([span("es"), span("es-MX")], ["1500000", "1500000000"]);
}

#[test]
fn a_region_prefers_the_readings_of_its_usage() {
    let names = ["es", "es-MX", "es-ZZ", "es-AR", "es-UY", "es-CR"];
    assert_eq!(names.map(|name| takes_singular(&open(name))), [false, false, false, true, true, true]);
    assert!(!takes_singular(&Pipeline::builder(Lang::EsAr).region("mx").build().unwrap()));
}

#[test]
fn words_belong_to_their_regions() {
    let pipeline = open("es-MX");
    let (regions, mexico) = (&pipeline.language().regions, pipeline.language().region.as_ref().unwrap());
    assert_eq!(["chido", "chamba", "laburo", "mesa"].map(|word| mexico.has_word(word)), [true, true, false, false]);
    assert_eq!(["chido", "laburo", "mesa"].map(|word| regions.has_word(word)), [true, true, false]);
    assert_eq!((regions.usages().collect::<Vec<_>>(), mexico.usages().count()), (vec!["voseo"], 0));

    let own = Regions::open(&compile("- {code: 419, words: [\"baca\u{301}n\"]}\n- {code: no}").unwrap()).unwrap();
    assert_eq!(["419", "NO"].map(|code| own.get(code).unwrap().has_word("bacán")), [true, false]);
    assert!(Regions::open(&PackWriter::default().finish()).unwrap().is_empty());
}

#[test]
fn a_fault_names_its_file_and_line() {
    for (rest, line, cause) in [
        ("- code: MEX", 2, "`MEX` is no region"),
        ("- code: mx", 2, "the region MX is listed twice"),
        ("  words: [chido,\n    IMSS]", 3, "write `IMSS` in small letters"),
        ("  words: [chido neta]", 2, "`chido neta` is not one word"),
        ("  decimal_mark: x", 2, "unknown variant"),
        ("  currency: MXN", 2, "unknown field"),
    ] {
        let error = compile(&format!("- code: MX\n{rest}\n")).err().unwrap();
        assert!(error.file().unwrap().ends_with("regions.yaml") && error.cause().contains(cause), "{error}");
        assert_eq!(error.line(), Some(line), "{error}");
    }
}

#[test]
fn a_pack_without_regions_borrows_all_but_the_words() {
    let pack = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/library/format-1.pack");
    let pipeline = Pipeline::builder(Lang::En).region("GB").pack(pack).build().unwrap();
    assert_eq!(value(&pipeline, "03/04/2025"), "2025-04-03");
    assert!(!pipeline.language().regions.has_word("innit"));
}

/// Its stored forms are made before anyone knows which labels are regional.
#[test]
fn a_folder_without_regions_still_has_regional_readings() {
    let (folder, spanish) = (tempfile::tempdir().unwrap(), open("es"));
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("dictionaries/es").join(tamiz_tagger::MODEL_FILE);
    std::fs::copy(source, folder.path().join(tamiz_tagger::MODEL_FILE)).unwrap();
    std::fs::write(folder.path().join("frequent-forms.txt.gz"), "dónde\ndormís\n").unwrap();
    let mut writer = PackWriter::default();
    let kept = spanish.language().pack.sections().filter(|(name, _)| !name.starts_with("regions."));
    kept.for_each(|(name, bytes)| writer.array(name, bytes));
    let earlier = writer.finish();
    let mut writer = PackWriter::extending(&earlier);
    tamiz_tagger::compile(folder.path(), &earlier, &mut writer).unwrap();
    let pack = folder.path().join("es.pack");
    std::fs::write(&pack, writer.finish().as_bytes()).unwrap();

    let with_pack = |lang| takes_singular(&Pipeline::builder(lang).pack(&pack).build().unwrap());
    assert_eq!([Lang::Es, Lang::EsAr].map(with_pack), [false, true]);
}
