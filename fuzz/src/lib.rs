//! What the fuzz targets share.

use tamiz_morph::Dictionary;
use tamiz_pack::Pack;
use tamiz_rules::Rules;
use tempfile::TempDir;

/// One input as several files, separated by zero bytes.
pub fn parts<const N: usize>(bytes: &[u8]) -> [&[u8]; N] {
    let mut parts = bytes.splitn(N, |&byte| byte == 0);
    std::array::from_fn(|_| parts.next().unwrap_or_default())
}

/// A scratch folder with these files.
pub fn folder(files: &[(&str, &[u8])]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, contents)| std::fs::write(folder.path().join(name), contents).unwrap());
    folder
}

/// Compiles rules that a parser has accepted, and uses them.
pub fn look_up(rules: &Rules, words: &[u8]) {
    let Ok(dictionary) = Dictionary::from_rules(rules) else { return };
    for word in String::from_utf8_lossy(words).split_whitespace().take(8) {
        if !dictionary.check(word) {
            dictionary.suggest(word);
        }
    }
}

/// A pack with its length and checksum put right, which the fuzzer would never manage.
pub fn resealed(bytes: &[u8]) -> Option<Pack> {
    let mut bytes = bytes.to_vec();
    let length = bytes.len() as u64;
    bytes.get_mut(16..24)?.copy_from_slice(&length.to_le_bytes());
    bytes[..12].copy_from_slice(&tamiz_pack::PackWriter::default().finish().as_bytes()[..12]);
    let checksum = crc32fast::hash(&bytes[16..]);
    bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
    Pack::copied(&bytes).ok()
}
