//! A polynomial hash of words.
//!
//! The hash of a word with one end replaced follows from the hashes of the pieces in a multiplication. So the engine
//! can ask whether a stem exists without ever spelling it, and most of the stems that it asks about do not.

const BASE: u64 = 0x9E37_79B9_7F4A_7C15;
const INVERSE: u64 = 0xF1DE_83E1_9937_733D;
const _: () = assert!(BASE.wrapping_mul(INVERSE) == 1);

const POWERS: [u64; 128] = {
    let mut powers = [1u64; 128];
    let mut at = 1;
    while at < powers.len() {
        powers[at] = powers[at - 1].wrapping_mul(BASE);
        at += 1;
    }
    powers
};

#[inline]
fn power(exponent: usize) -> u64 {
    POWERS.get(exponent).copied().unwrap_or_else(|| BASE.wrapping_pow(exponent as u32))
}

/// Bytes, with their hash.
#[derive(Clone, Copy)]
pub(crate) struct Key<'a> {
    pub bytes: &'a [u8],
    pub hash: u64,
}

impl<'a> Key<'a> {
    #[inline]
    pub fn new(bytes: &'a [u8]) -> Self {
        let hash = bytes.iter().rev().fold(0u64, |hash, &byte| hash.wrapping_mul(BASE).wrapping_add(byte.into()));
        Self { bytes, hash }
    }

    /// The key of `longer`, which starts with these bytes.
    #[inline]
    pub fn extended(self, longer: &[u8]) -> Key<'_> {
        let added = Key::new(&longer[self.bytes.len()..]);
        Key { bytes: longer, hash: joined(self.hash, self.bytes.len(), added.hash) }
    }

    #[inline]
    pub fn split_first(self) -> Option<(u8, Self)> {
        let (&first, bytes) = self.bytes.split_first()?;
        Some((first, Self { bytes, hash: self.hash.wrapping_sub(first.into()).wrapping_mul(INVERSE) }))
    }

    #[inline]
    pub fn split_last(self) -> Option<(u8, Self)> {
        let (&last, bytes) = self.bytes.split_last()?;
        Some((last, Self { bytes, hash: self.hash.wrapping_sub(power(bytes.len()).wrapping_mul(last.into())) }))
    }
}

/// The hash of two pieces, one after the other.
#[inline]
pub(crate) fn joined(left: u64, left_length: usize, right: u64) -> u64 {
    left.wrapping_add(right.wrapping_mul(power(left_length)))
}

/// Spreads a hash over all its bits, of which the low ones are weak.
#[inline]
pub(crate) fn mixed(hash: u64) -> u64 {
    let product = u128::from(hash) * 0xD6E8_FEB8_6659_FD93;
    (product >> 64) as u64 ^ product as u64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pieces_give_the_hash_of_the_whole() {
        let hash = |text: &str| Key::new(text.as_bytes()).hash;
        let long = "x".repeat(200);
        assert_eq!(joined(hash("cant"), 4, hash("ar")), hash("cantar"));
        assert_eq!(joined(hash(&long), 200, hash("ar")), hash(&format!("{long}ar")));
        assert_eq!(Key::new(b"canto").split_last().unwrap().1.hash, hash("cant"));
        assert_eq!(Key::new(b"canto").split_first().unwrap().1.hash, hash("anto"));
    }
}
