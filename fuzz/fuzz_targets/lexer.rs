//! Tokens cover any text, in every language.

#![no_main]

use std::sync::LazyLock;

use tamiz::{Lang, Pipeline};
use tamiz_lexer::{Lexer, LineBreaks};

static LEXERS: LazyLock<[Lexer; 4]> = LazyLock::new(|| {
    let of = |lang| Pipeline::new(lang).unwrap().language().lexer.clone();
    let hungarian = Lexer::open(&tamiz_pack::Pack::embedded(tamiz_hu::PACK).unwrap()).unwrap();
    [of(Lang::Es), of(Lang::En), hungarian, Lexer::default()]
});

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut tokens = Vec::new();
    for lexer in &*LEXERS {
        lexer.tokenize(text, &mut tokens);
        let mut end = 0;
        for token in &tokens {
            let typed = &text[token.bytes.clone()];
            assert!(text[end..token.bytes.start].trim().is_empty() && !tamiz_lexer::clean(typed).is_empty());
            lexer.classify(typed);
            end = token.bytes.end;
        }
        assert!(text[end..].trim().is_empty());
        assert!(lexer.sentences(text, &tokens, LineBreaks::Wrap).flatten().eq(0..tokens.len()));
    }
});
