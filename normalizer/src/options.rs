//! What the caller can choose.

/// How far to go to explain a word. Each level includes those before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
#[non_exhaustive]
pub enum Depth {
    /// Only words as they are spelled: nothing is changed.
    Exact,
    /// Also words with missing or wrong accents.
    AccentBlind,
    /// Also words derived from known ones.
    Derived,
    /// Also misspellings and chat abbreviations.
    Corrected,
    /// Also guesses from the ending. The normalizer does no more here than at `Corrected`.
    #[default]
    Guessed,
}

/// How a sentence is normalized.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Options {
    /// Never re-accent or replace a correctly spelled word or a lone letter. Other chat abbreviations are expanded.
    pub keep_known: bool,
    /// Leave a word alone unless the confidence of its best repair is at least this.
    pub min_confidence: f32,
    /// How far to go.
    pub depth: Depth,
}
