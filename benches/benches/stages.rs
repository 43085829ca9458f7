//! One benchmark for each stage, on the example chat: `cargo bench -p tamiz-benches`.

#![allow(missing_docs, reason = "criterion's macros make undocumented functions")]

use std::hint::black_box;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use tamiz::{Depth, Lang, Options, Pipeline};
use tamiz_morph::{Mode, UnitCosts};

const CHAT: &str = include_str!("../../examples/chat-es.txt");
const TYPOS: [&str; 6] = ["ospital", "nesesito", "vivlioteca", "conosimiento", "exelente", "aserlo"];

fn spanish() -> Pipeline {
    Pipeline::new(Lang::Es).expect("the pack is embedded")
}

fn words() -> Vec<&'static str> {
    CHAT.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect()
}

/// Measures `job` over `words`, in words a second.
fn each_word<T>(criterion: &mut Criterion, name: &str, words: &[&str], mut job: impl FnMut(&str) -> T) {
    let mut group = criterion.benchmark_group(name);
    group.throughput(Throughput::Elements(words.len() as u64));
    group.bench_function("words", |bencher| bencher.iter(|| words.iter().for_each(|word| drop(black_box(job(word))))));
}

/// Measures `job` over the chat, in bytes a second.
fn whole_text<T>(criterion: &mut Criterion, name: &str, mut job: impl FnMut() -> T) {
    let mut group = criterion.benchmark_group(name);
    group.throughput(Throughput::Bytes(CHAT.len() as u64));
    group.bench_function("text", |bencher| bencher.iter(&mut job));
}

fn opening(criterion: &mut Criterion) {
    criterion.bench_function("open", |bencher| bencher.iter(|| spanish().worker()));
}

fn lexer(criterion: &mut Criterion) {
    let (pipeline, mut tokens) = (spanish(), Vec::new());
    whole_text(criterion, "lexer", || pipeline.language().lexer.tokenize(CHAT, &mut tokens));
}

fn morph(criterion: &mut Criterion) {
    let dictionary = spanish().language().dictionary.clone();
    each_word(criterion, "morph/check", &words(), |word| dictionary.check(word));
    each_word(criterion, "morph/analyze", &words(), |word| dictionary.analyses(word, Mode::All).len());
    each_word(criterion, "morph/accent-blind", &words(), |word| {
        dictionary.analyze_accent_blind(word, |analysis| _ = black_box(analysis));
    });
    each_word(criterion, "morph/near", &TYPOS, |word| dictionary.near(word, &UnitCosts, 1).len());
    each_word(criterion, "morph/generate", &["cantar", "casa"], |lemma| dictionary.generate(lemma, &[]).len());
}

fn analyzer(criterion: &mut Criterion) {
    let mut worker = spanish().language().analyzer.worker();
    each_word(criterion, "analyzer/known", &words(), |word| worker.known(word, &mut Vec::new()));
    let coined = ["hepatoesplenomegalia", "antimegaproyecto", "retuiteable"];
    each_word(criterion, "analyzer/derived", &coined, |word| worker.derived(word, &mut Vec::new()));
    each_word(criterion, "analyzer/guessed", &TYPOS, |word| worker.guessed(word, &mut Vec::new()));
}

fn normalizer(criterion: &mut Criterion) {
    let pipeline = spanish();
    let mut worker = pipeline.worker();
    whole_text(criterion, "normalizer/normalize", || worker.normalize(CHAT).changes().len());
    each_word(criterion, "normalizer/suggest", &TYPOS, |word| worker.suggest(word, 5));
    whole_text(criterion, "normalizer/detect", || pipeline.detect(CHAT));
}

fn tagger(criterion: &mut Criterion) {
    let mut worker = spanish().worker();
    whole_text(criterion, "pipeline", || worker.tag(CHAT).len());
    let (sentences, mut out) = (worker.tag(CHAT), String::new());
    whole_text(criterion, "output/conllu", || {
        out.clear();
        sentences.iter().for_each(|sentence| tamiz::format::conllu::sentence(&mut out, sentence, CHAT));
    });
    worker.set_options(Options::default().depth(Depth::Exact));
    whole_text(criterion, "tagger-and-spans", || worker.tag(CHAT).len());
}

criterion_group!(stages, opening, lexer, morph, analyzer, normalizer, tagger);
criterion_main!(stages);
