use std::sync::Arc;

/// A part of speech with its features. Cheap to clone.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag {
    /// The three parts, with tabs between them.
    columns: Arc<str>,
    /// Where the tabs are.
    tabs: [u32; 2],
}

impl Tag {
    /// A tag from its parts. An absent part is empty.
    pub fn new(upos: &str, xpos: &str, feats: &str) -> Self {
        let tabs = [upos.len(), upos.len() + 1 + xpos.len()].map(|at| at as u32);
        Self { columns: [upos, xpos, feats].join("\t").into(), tabs }
    }

    /// Reads what [`Self::columns`] gives.
    pub fn from_columns(columns: &str) -> Self {
        let mut parts = columns.split('\t');
        let mut next = || parts.next().unwrap_or_default();
        Self::new(next(), next(), next())
    }

    /// Its three parts, separated by tabs.
    #[inline]
    pub fn columns(&self) -> &str {
        &self.columns
    }

    /// Whether neither [`Self::upos`] nor [`Self::xpos`] is empty.
    #[inline]
    pub fn has_both_parts_of_speech(&self) -> bool {
        self.tabs[0] > 0 && self.tabs[1] > self.tabs[0] + 1
    }

    /// The universal part of speech: `VERB`.
    #[inline]
    pub fn upos(&self) -> &str {
        &self.columns[..self.tabs[0] as usize]
    }

    /// The tag in the language's own tag set: `VMM02S0`.
    #[inline]
    pub fn xpos(&self) -> &str {
        &self.columns[self.tabs[0] as usize + 1..self.tabs[1] as usize]
    }

    /// The universal features, sorted by name: `Mood=Imp|Number=Sing`.
    #[inline]
    pub fn feats(&self) -> &str {
        &self.columns[self.tabs[1] as usize + 1..]
    }
}
