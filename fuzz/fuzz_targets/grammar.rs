//! A YAML grammar, its lexicon and words to look up.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [grammar, lexicon, words] = tamiz_fuzz::parts(bytes);
    let folder = tamiz_fuzz::folder(&[("grammar.yaml", grammar), ("lexicon.tsv", lexicon)]);
    if let Ok(rules) = tamiz_grammar::read(folder.path()) {
        tamiz_fuzz::look_up(&rules, words);
    }
});
