//! An Ispell affix file, a word list and words to look up.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [aff, dic, words] = tamiz_fuzz::parts(bytes);
    let folder = tamiz_fuzz::folder(&[("x.aff", aff), ("x.dic", dic)]);
    if let Ok(rules) = tamiz_rules::load(folder.path().join("x")) {
        tamiz_fuzz::look_up(&rules, words);
    }
});
