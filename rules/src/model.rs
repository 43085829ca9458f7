//! The rule model: what every reader produces and the engine compiles.

/// A dictionary: stems, the affixes that their flags license, and the options that govern both.
#[derive(Debug, Clone, Default)]
pub struct Rules {
    /// Everything that is neither a stem nor an affix.
    pub options: Options,
    /// Prefixes and suffixes, in the order of their source.
    pub affixes: Vec<Affix>,
    /// Stems, in the order of their source. Homonyms are separate entries.
    pub stems: Vec<Stem>,
}

/// The name of an affix class or of a property, whatever its spelling in the source.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Flag(pub u32);

/// The directives of an affix file.
#[derive(Debug, Clone, Default)]
pub struct Options {
    /// Marks stems and affixes that are no word until a further affix is added.
    pub need_affix: Option<Flag>,
    /// Marks prefixes and suffixes that occur only together.
    pub circumfix: Option<Flag>,
    /// Marks words that are wrong although the rules would build them.
    pub forbidden_word: Option<Flag>,
    /// Marks words that are right but never suggested.
    pub no_suggest: Option<Flag>,
    /// Whether an affix may strip the whole stem.
    pub full_strip: bool,
}

/// An entry of the lexicon.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Stem {
    /// The spelling that affixes attach to.
    pub text: String,
    /// The affix classes that it takes, and its properties.
    pub flags: Vec<Flag>,
    /// Morphological fields, separated by spaces: `st:caber po:VERB`.
    pub fields: String,
    /// Occurrences of its lemma in a thousand million words, or 0 if unknown.
    pub frequency: u32,
}

/// The end of a word that an affix attaches to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The start.
    Prefix,
    /// The end.
    Suffix,
}

/// One rule: where the condition holds, take `strip` off the base and add `append`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Affix {
    /// Where it attaches.
    pub side: Side,
    /// The class that it belongs to.
    pub flag: Flag,
    /// Whether it combines with an affix of the other side.
    pub cross_product: bool,
    /// What it takes off the base.
    pub strip: String,
    /// What it adds.
    pub append: String,
    /// What that end of the base must look like, before stripping.
    pub condition: Condition,
    /// The affix classes that may follow it, and its properties.
    pub continuation: Vec<Flag>,
    /// Morphological fields, separated by spaces: `is:Number=Plur`.
    pub fields: String,
}

/// One set of characters for each position, in reading order. The empty condition always holds.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Condition(pub Vec<CharSet>);

/// The characters allowed at one position of a condition.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum CharSet {
    /// `.`
    Any,
    /// `a` or `[abc]`
    OneOf(Vec<char>),
    /// `[^abc]`
    NoneOf(Vec<char>),
}
