//! The choices that are made when a grammar is compiled, not when it is written.

/// What to compile a grammar for. The less a dictionary must say, the more of its rules are one and the same.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Purpose {
    /// Telling right words from wrong ones: no lemmas and no tags.
    Checking,
    /// Finding lemmas: no tags.
    Stemming,
    /// Lemmas and tags.
    #[default]
    Analysis,
}

/// A selection from a grammar. The default is all of it, as it is written.
#[derive(Debug, Clone, Default)]
pub struct Settings {
    /// What the dictionary is for.
    pub purpose: Purpose,
    /// Morphemes to leave out, with all that is reached only through them.
    pub without_morphemes: Vec<String>,
    /// Usage labels whose entries and rules are left out.
    pub without_usages: Vec<String>,
    /// The kinds of tag and the attributes to write. With none named, all are written.
    pub tags: Vec<String>,
    /// Levels that replace those in the grammar, by morpheme.
    pub levels: Vec<(String, u8)>,
    /// The highest level that is spelled out in the lexicon.
    pub bake: u8,
    /// Whether all the affix levels become one, so that no word has two suffixes.
    pub merge: bool,
    /// Morphemes that stay in the lemma.
    pub unstemmed: Vec<String>,
    /// Marks that no longer rule anything out, so that an irregular word also has its regular forms.
    pub lenient_marks: Vec<String>,
    /// Whether every lemma is spelled out in the lexicon. Hunspell needs that: its affixes cannot make a lemma.
    /// Derivations are then named only if `tags` asks for them.
    pub list_lemmas: bool,
}
