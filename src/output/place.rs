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
    /// How many bytes so far start no character, and where the next such byte is.
    continuations: usize,
    next_continuation: usize,
}

impl<'t> Placer<'t> {
    pub fn new(input: &'t str) -> Self {
        Self { input, continuations: 0, next_continuation: next_continuation(input, 0) }
    }

    pub fn place(&mut self, bytes: Range<usize>) -> Place<'t> {
        let (char_start, char_end) = (self.advance(bytes.start), self.advance(bytes.end));
        Place { byte: bytes.start, text: &self.input[bytes], char_start, char_end }
    }

    #[inline]
    fn advance(&mut self, byte: usize) -> usize {
        while self.next_continuation < byte {
            self.continuations += 1;
            self.next_continuation = next_continuation(self.input, self.next_continuation + 1);
        }
        byte - self.continuations
    }
}

fn next_continuation(text: &str, from: usize) -> usize {
    let (eights, _) = text.as_bytes()[from..].as_chunks::<8>();
    let from = from + 8 * eights.iter().take_while(|eight| eight.is_ascii()).count();
    text.as_bytes()[from..].iter().position(|byte| byte & 0xC0 == 0x80).map_or(text.len(), |at| from + at)
}
