use crate::Array;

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
        std::str::from_utf8(self.bytes(id)).unwrap_or_default()
    }

    /// Every string, in order.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|id| self.get(id))
    }
}
