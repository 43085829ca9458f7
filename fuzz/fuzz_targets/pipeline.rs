//! Any text is tagged and normalized, with offsets that slice back.

#![no_main]

use std::sync::LazyLock;

use tamiz::{Lang, Pipeline, Pool};

static POOLS: LazyLock<[Pool; 2]> =
    LazyLock::new(|| [Lang::Es, Lang::En].map(|lang| Pool::new(Pipeline::new(lang).unwrap())));

libfuzzer_sys::fuzz_target!(|text: &str| {
    POOLS[text.len() % 2].with_worker(|worker| {
        for token in worker.tag(text).iter().flat_map(|sentence| sentence.tokens()) {
            assert!(&text[token.bytes()] == token.text() && !token.words().is_empty());
            assert!((0.0..=1.001).contains(&token.confidence()));
        }
        assert_eq!(worker.normalize(text).to_string().matches('\n').count(), text.matches('\n').count());
    });
});
