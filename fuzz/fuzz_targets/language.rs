//! Any other file of a language's folder: its name, and then its contents.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let [name, contents] = tamiz_fuzz::parts(bytes);
    if name.first().is_some_and(u8::is_ascii_lowercase)
        && name.len() < 40
        && name.iter().all(|&byte| byte.is_ascii_lowercase() || byte == b'.')
    {
        let folder = tamiz_fuzz::folder(&[(&String::from_utf8_lossy(name), contents)]);
        if let Ok(pack) = tamiz_compiler::compile(folder.path()) {
            let _ = tamiz::Language::new("und", pack, None);
        }
    }
});
