//! The directives of an affix file. Packs store them as they are, so a field may be added but never renamed.

use serde::{Deserialize, Serialize};

use crate::Flag;

/// The directives of an affix file.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// Marks stems and affixes that are no word until a further affix is added.
    pub need_affix: Option<Flag>,
    /// Marks prefixes and suffixes that occur only together.
    pub circumfix: Option<Flag>,
    /// Marks words that are wrong although the rules would build them.
    pub forbidden_word: Option<Flag>,
    /// Marks words that are right but never suggested.
    pub no_suggest: Option<Flag>,
    /// Marks words that are right only in the letter case given.
    pub keep_case: Option<Flag>,
    /// Marks stems and affixes that are accepted, but neither generated nor suggested.
    pub substandard: Option<Flag>,
    /// Marks stems that are no lemma, because their fields name it.
    pub lemma_present: Option<Flag>,
    /// Marks rare words that are more often a misspelling.
    pub warn: Option<Flag>,
    /// Whether those rare words are refused.
    pub forbid_warn: bool,
    /// Whether an affix may strip the whole stem.
    pub full_strip: bool,
    /// Whether a word takes two prefixes and one suffix, instead of one prefix and two suffixes.
    pub complex_prefixes: bool,
    /// Whether `SS` in an upper-case word may stand for `ß`.
    pub check_sharps: bool,
    /// How flags are written.
    pub flag_style: FlagStyle,
    /// The encoding that the source was in, or nothing for UTF-8.
    pub encoding: String,
    /// The language code, which switches on Turkic casing and the Hungarian compounding rules.
    pub language: String,
    /// Characters that are dropped from words before they are looked up.
    pub ignore: String,
    /// Characters other than letters that belong in words.
    pub word_chars: String,
    /// Where an unknown word may be broken into words. `None` breaks at hyphens.
    pub breaks: Option<Vec<Replacement>>,
    /// What is rewritten in a word before it is looked up.
    pub input_conversions: Vec<Replacement>,
    /// What is rewritten in suggestions and other output.
    pub output_conversions: Vec<Replacement>,
    /// How words join.
    pub compounding: Compounding,
    /// What guides suggestions.
    pub suggesting: Suggesting,
}

impl Options {
    /// The language code without its region.
    pub fn language_code(&self) -> &str {
        self.language.split(['_', '-']).next().unwrap_or_default()
    }
}

/// How flags are written.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum FlagStyle {
    /// One byte each.
    #[default]
    Byte,
    /// Two bytes each.
    Long,
    /// Decimal numbers, separated by commas.
    Number,
    /// One Unicode character each.
    Unicode,
}

impl FlagStyle {
    /// A flag as it is written.
    pub fn spell(self, Flag(flag): Flag) -> String {
        match (self, char::from_u32(flag)) {
            (Self::Long, _) => [(flag >> 8) as u8, flag as u8].map(char::from).iter().collect(),
            (Self::Byte | Self::Unicode, Some(c)) if !c.is_control() => c.to_string(),
            _ => flag.to_string(),
        }
    }
}

/// A piece of text, where it must stand, and what takes its place.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Replacement {
    /// What is looked for.
    pub from: String,
    /// What takes its place.
    pub to: String,
    /// Whether it must start the word.
    pub at_start: bool,
    /// Whether it must end the word.
    pub at_end: bool,
}

/// How words join into compounds.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Compounding {
    /// Marks what may stand anywhere in a compound.
    pub anywhere: Option<Flag>,
    /// Marks what may come first.
    pub begin: Option<Flag>,
    /// Marks what may stand in the middle.
    pub middle: Option<Flag>,
    /// Marks what may come last.
    pub end: Option<Flag>,
    /// Marks what is right only inside a compound.
    pub only: Option<Flag>,
    /// Marks affixes that may stand at a joint.
    pub permit: Option<Flag>,
    /// Marks what keeps a word out of compounds.
    pub forbid: Option<Flag>,
    /// Marks stems that are compounds themselves, and count as two members.
    pub root: Option<Flag>,
    /// Marks last members that make the compound a name.
    pub force_upper_case: Option<Flag>,
    /// The fewest letters in a member. `None` is three.
    pub min_length: Option<usize>,
    /// The most members.
    pub max_members: Option<usize>,
    /// When a compound may have more members than that.
    pub syllables: Option<SyllableLimit>,
    /// Whether certain Hungarian suffixes count towards the syllables.
    pub count_suffix_syllables: bool,
    /// Whether members before the last may have two suffixes.
    pub more_suffixes: bool,
    /// Whether the last member may not repeat the one before it.
    pub check_duplicate: bool,
    /// Whether a compound is refused when a typical fault makes it of a simple word.
    pub check_replacements: bool,
    /// Whether capitals are refused at a joint.
    pub check_case: bool,
    /// Whether three equal letters are refused at a joint.
    pub check_triple: bool,
    /// Whether three equal letters at a joint may be written as two.
    pub simplified_triple: bool,
    /// Joints that are refused, or written otherwise.
    pub patterns: Vec<CompoundPattern>,
    /// Sequences of flags that make a compound.
    pub rules: Vec<CompoundRule>,
}

/// The length up to which a compound may have any number of members.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct SyllableLimit {
    /// The most syllables.
    pub max: usize,
    /// The letters that make a syllable.
    pub vowels: String,
}

/// A joint that is refused as it stands.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct CompoundPattern {
    /// How the member on the left ends.
    pub left: String,
    /// Whether that member must be an unchanged stem.
    pub left_is_stem: bool,
    /// A flag that it must have.
    pub left_flag: Option<Flag>,
    /// How the member on the right starts. A dot stands for any letter.
    pub right: String,
    /// A flag that it must have.
    pub right_flag: Option<Flag>,
    /// What is written instead of the two.
    pub replacement: Option<String>,
}

/// The flags that the members of a compound have, in order.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct CompoundRule(pub Vec<(Flag, Repeat)>);

/// How many members a step of a [`CompoundRule`] takes.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Repeat {
    /// One.
    Once,
    /// One or none.
    Optional,
    /// Any number.
    Many,
}

/// What guides suggestions.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Suggesting {
    /// Letters, the most frequent first.
    pub letters: String,
    /// Rows of neighbouring keys, separated by `|`.
    pub keyboard: String,
    /// Typical faults, with their repairs.
    pub replacements: Vec<Replacement>,
    /// Groups of spellings that are taken for one another.
    pub related: Vec<Vec<String>>,
    /// Aspell's phonetic rules: a pattern and its sound.
    pub phonetic: Vec<(String, String)>,
    /// Marks words that are suggested only for a near miss.
    pub only_near: Option<Flag>,
    /// The most compounds among the suggestions.
    pub max_compounds: Option<usize>,
    /// The most suggestions that are merely similar.
    pub max_similar: Option<usize>,
    /// How unlike the word those may be, from 0 to 10.
    pub max_difference: Option<usize>,
    /// Whether that holds even when nothing else is found.
    pub only_max_difference: bool,
    /// Whether a word is never split in two.
    pub no_split: bool,
    /// Whether suggestions keep the word's final dots.
    pub with_dots: bool,
}
