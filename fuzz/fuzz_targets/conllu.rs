//! CoNLL-U, as `tag` and as `train` read it.

#![no_main]

use std::sync::LazyLock;

use tamiz::{Lang, Pipeline, Pool};

#[path = "../../src/bin/tamiz/given/conllu.rs"]
mod conllu;
#[allow(dead_code)]
#[path = "../../src/bin/tamiz/stream/chunk.rs"]
mod stream;

static POOL: LazyLock<Pool> = LazyLock::new(|| Pool::new(Pipeline::new(Lang::Es).unwrap()));

libfuzzer_sys::fuzz_target!(|text: &str| {
    let _ = tamiz_tagger::read_treebank(&tamiz_fuzz::folder(&[("x", text.as_bytes())]).path().join("x"));
    let chunk = stream::Chunk { text: text.to_owned(), ..Default::default() };
    for block in conllu::Block::all(&chunk).map_while(Result::ok) {
        let sentence = POOL.with_worker(|worker| worker.tag_tokens(&block.text, &block.given_tokens())).unwrap();
        block.write_tagged(&mut String::new(), &sentence);
    }
});
