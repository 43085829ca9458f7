use crate::Array;

/// Stored bytes as text. Empty if they are not UTF-8, as only a damaged pack's can be.
#[inline]
pub fn as_text(bytes: &[u8]) -> &str {
    if bytes.is_ascii() {
        // SAFETY: ASCII is UTF-8. On texts this short, the full check took a tenth of the time of analysing a word.
        #[allow(unsafe_code)]
        return unsafe { str::from_utf8_unchecked(bytes) };
    }
    str::from_utf8(bytes).unwrap_or_default()
}

/// A list of strings, numbered from 0.
#[derive(Clone, Default)]
pub struct Strings {
    pub(crate) text: Array<u8>,
    /// One more than there are strings: the last is where the text ends.
    pub(crate) starts: Array<u32>,
}

impl Strings {
    /// How many strings there are.
    pub fn len(&self) -> usize {
        self.starts.len().saturating_sub(1)
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The bytes of a string, which spares the UTF-8 check. Empty past the end of the list.
    #[inline]
    pub fn bytes(&self, id: u32) -> &[u8] {
        match self.starts.get(id as usize..) {
            Some([start, end, ..]) => self.text.get(*start as usize..*end as usize).unwrap_or_default(),
            _ => &[],
        }
    }

    /// A string. Empty past the end of the list.
    #[inline]
    pub fn get(&self, id: u32) -> &str {
        as_text(self.bytes(id))
    }

    /// Every string, in order.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|id| self.get(id))
    }
}
