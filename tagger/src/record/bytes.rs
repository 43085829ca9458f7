//! The items that records are made of. A number has seven bits to a byte, and a piece follows its length.

const GOES_ON: u8 = 0x80;

pub(crate) fn push_number(out: &mut Vec<u8>, mut number: usize) {
    while number >= GOES_ON.into() {
        out.push(number as u8 | GOES_ON);
        number >>= 7;
    }
    out.push(number as u8);
}

pub(crate) fn push_piece(out: &mut Vec<u8>, piece: &[u8]) {
    push_number(out, piece.len());
    out.extend_from_slice(piece);
}

/// Past the end of its bytes, which only a damaged pack can lead to, it gives zeros and empty pieces.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    #[inline]
    pub fn byte(&mut self) -> u8 {
        self.0.split_off_first().copied().unwrap_or(0)
    }

    #[inline]
    pub fn array<const N: usize>(&mut self) -> [u8; N] {
        let (array, rest) = self.0.split_first_chunk().unwrap_or((&[0; N], &[]));
        self.0 = rest;
        *array
    }

    #[inline]
    pub fn number(&mut self) -> usize {
        let mut byte = self.byte();
        let (mut number, mut shift) = (usize::from(byte & !GOES_ON), 0u32);
        while byte >= GOES_ON {
            (byte, shift) = (self.byte(), shift.wrapping_add(7));
            number |= usize::from(byte & !GOES_ON).wrapping_shl(shift);
        }
        number
    }

    #[inline]
    pub fn piece(&mut self) -> &'a [u8] {
        let length = self.number();
        self.0.split_off(..length).unwrap_or_default()
    }

    #[inline]
    pub fn text(&mut self) -> &'a str {
        tamiz_pack::as_text(self.piece())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn items_of_any_size_are_read_back_and_a_cut_is_harmless() {
        let (numbers, long, mut bytes) = ([0, 127, 128, 70_000, usize::MAX], "ñ".repeat(200), Vec::new());
        numbers.iter().for_each(|&number| push_number(&mut bytes, number));
        push_piece(&mut bytes, long.as_bytes());
        for (length, text) in [(bytes.len(), &long[..]), (bytes.len() - 1, "")] {
            let mut reader = Reader(&bytes[..length]);
            assert_eq!((numbers.map(|_| reader.number()), reader.text()), (numbers, text));
        }
    }
}
