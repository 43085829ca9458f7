//! Any bytes decode or are refused, and a word list is read from them.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(text) = tamiz_source::decode_text(bytes, "input".as_ref()) {
        assert!(!text.contains('\r'));
        let _ = tamiz_rules::parse_words(&text);
    }
});
