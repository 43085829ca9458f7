//! What a dictionary may ask of the engine. Each is well above what any published dictionary needs.

/// The longest word, stem or affix, in bytes of UTF-8. A longer word is never correct.
pub const MAX_WORD_BYTES: usize = 300;

/// The most members that a compound word may have.
pub const MAX_COMPOUND_MEMBERS: usize = 100;

/// The most steps in one `COMPOUNDRULE`.
pub(crate) const MAX_RULE_STEPS: usize = 63;

/// How many bytes a dictionary's aliases may unfold to, for each byte of its files.
pub(crate) const MAX_ALIAS_GROWTH: usize = 200;
