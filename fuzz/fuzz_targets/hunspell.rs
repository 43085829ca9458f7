//! An affix file, a word list and words to look up.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [aff, dic, words] = tamiz_fuzz::parts(bytes);
    if let Ok(rules) = tamiz_rules::parse_hunspell(aff, dic, &mut Default::default()) {
        tamiz_fuzz::look_up(&rules, words);
    }
});
