//! A pack gives back what was written, and refuses damaged bytes.

use tamiz_pack::{Pack, PackWriter};

fn sample() -> Pack {
    let mut writer = PackWriter::default();
    writer.array("numbers", &[1u64, 2, 3]);
    writer.array::<u32>("nothing", &[]);
    writer.index("words", &["año", "", "casa"]);
    writer.settings("name", &"es");
    writer.finish()
}

fn refusal(bytes: &[u8]) -> String {
    Pack::copied(bytes).err().expect("a refusal").to_string()
}

#[test]
fn sections_come_back() {
    let pack = Pack::copied(sample().as_bytes()).unwrap();
    assert_eq!(*pack.array::<u64>("numbers").unwrap(), [1, 2, 3]);
    assert!(pack.array::<u32>("nothing").unwrap().is_empty());
    assert_eq!(pack.settings::<String>("name").unwrap(), "es");
    let words = pack.index("words").unwrap();
    assert_eq!(["año", "", "casa", "ano"].map(|word| words.find(word)), [Some(0), Some(1), Some(2), None]);
    assert_eq!(words.keys().get(2), "casa");
    assert_eq!(PackWriter::extending(&pack).finish().as_bytes(), pack.as_bytes());
}

#[test]
fn every_truncation_and_every_flipped_bit_is_refused() {
    let whole = sample().as_bytes().to_vec();
    for at in 0..whole.len() {
        assert!(Pack::copied(&whole[..at]).is_err(), "cut at {at}");
        for bit in 0..8 {
            let mut damaged = whole.clone();
            damaged[at] ^= 1 << bit;
            assert!(Pack::copied(&damaged).is_err(), "bit {bit} of byte {at}");
        }
    }
}

#[test]
fn refusals_say_why() {
    let mut bytes = sample().as_bytes().to_vec();
    assert_eq!(refusal(b"hola"), "not a tamiz pack");
    assert!(refusal(&bytes[..100]).contains("truncated"));
    bytes[8] = 200;
    assert!(refusal(&bytes).contains("upgrade tamiz"));
}
