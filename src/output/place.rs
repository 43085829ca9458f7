use std::ops::Range;

/// A stretch of the input, with its offsets in both units.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Place<'t> {
    pub text: &'t str,
    byte: usize,
    char_start: usize,
    char_end: usize,
}

impl<'t> Place<'t> {
    pub fn bytes(&self) -> Range<usize> {
        self.byte..self.byte + self.text.len()
    }

    pub fn chars(&self) -> Range<usize> {
        self.char_start..self.char_end
    }

    /// From the start of this place to the end of `last`, both within `input`.
    pub fn through(&self, last: &Self, input: &'t str) -> Self {
        Self { text: &input[self.byte..last.bytes().end], char_end: last.char_end, ..*self }
    }
}

/// Turns byte ranges, taken in order, into places. It counts each character once.
pub(crate) struct Placer<'t> {
    pub input: &'t str,
    byte: usize,
    char: usize,
}

impl<'t> Placer<'t> {
    pub fn new(input: &'t str) -> Self {
        Self { input, byte: 0, char: 0 }
    }

    pub fn place(&mut self, bytes: Range<usize>) -> Place<'t> {
        let (char_start, char_end) = (self.advance(bytes.start), self.advance(bytes.end));
        Place { byte: bytes.start, text: &self.input[bytes], char_start, char_end }
    }

    fn advance(&mut self, byte: usize) -> usize {
        let starts_char = |byte: &&u8| **byte & 0xC0 != 0x80;
        self.char += self.input.as_bytes()[self.byte..byte].iter().filter(starts_char).count();
        self.byte = byte;
        self.char
    }
}
