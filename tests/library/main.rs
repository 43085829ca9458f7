//! The library, used as programs use it.

mod context;
mod interface;
mod packs;
mod regions;

use tamiz::{Lang, Pipeline, Token, Worker};

fn worker(lang: Lang) -> Worker {
    Pipeline::new(lang).unwrap().worker()
}

/// The token that `[…]` marks in a text.
fn marked<T>(worker: &mut Worker, text: &str, look: impl FnOnce(&Token) -> T) -> T {
    let (start, plain) = (text.find('[').unwrap(), text.replace(['[', ']'], ""));
    let sentences = worker.tag(&plain);
    look(sentences.iter().flat_map(|sentence| sentence.tokens()).find(|token| token.bytes().start == start).unwrap())
}

/// `lemma/UPOS` for each word of a token.
fn lemmas(token: &Token) -> String {
    token.words().iter().map(|word| format!("{}/{}", word.lemma(), word.upos())).collect::<Vec<_>>().join(" ")
}
