//! What the morphological fields of a stem and its affixes say, whatever the stem's spelling.

use std::collections::BTreeMap;

use compact_str::{CompactString, ToCompactString, format_compact};
use tamiz_morph::{Affix, Affixes, Flag, Stem, field};

use crate::conventions::{Conventions, grammatical};
use crate::{Tag, Word};

const UNIVERSAL_TAGS: [&str; 17] = [
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ",
    "SYM", "VERB", "X",
];

/// Without counts, a word is taken to be likelier the fewer affixes and derivations it has.
const AFFIX_COST: f32 = 0.3;
const DERIVATION_COST: f32 = 0.8;

pub(crate) struct Meaning {
    pub tag: Tag,
    /// What the inflection adds to the cost of the lemma.
    pub cost: f32,
    pub lemma: LemmaRule,
    /// The first word's own spelling, where it is fixed.
    pub form: Option<CompactString>,
    /// The syntactic words after the first.
    pub further_words: Vec<Word>,
    pub usage: CompactString,
    /// Whether it has a suffix that is derivational, even if the lemma stays.
    pub is_derivative: bool,
}

/// Where the lemma comes from.
pub(crate) enum LemmaRule {
    Stem,
    /// The word as it stands after so many suffixes, with `old` at its end changed to `new`.
    Form {
        suffixes: usize,
        old: CompactString,
        new: CompactString,
    },
    /// As the dictionary's [`Conventions`] have it. The last derivation is in the stem (0) or in that suffix.
    Foreign {
        derived_at: Option<usize>,
    },
}

/// The universal part of speech of a stem, if it has one.
pub(crate) fn upos(stem: Stem<'_>) -> Option<&str> {
    field(stem.fields(), "po:").filter(|upos| UNIVERSAL_TAGS.contains(upos))
}

impl Meaning {
    pub fn of(stem: Stem, affixes: Affixes, conventions: &Conventions) -> Self {
        let mut meaning = Self {
            tag: Tag::new("", "", ""),
            cost: 0.0,
            lemma: LemmaRule::Stem,
            form: None,
            further_words: Vec::new(),
            usage: CompactString::default(),
            is_derivative: false,
        };
        match upos(stem) {
            Some(_) => meaning.read_native(stem, affixes),
            None => meaning.read_foreign(stem, affixes, conventions),
        }
        meaning
    }

    /// Reads the fields that the grammar compiler writes. Later ones override earlier ones.
    fn read_native(&mut self, stem: Stem, affixes: Affixes) {
        let (mut upos, mut xpos, mut features) = ("", String::new(), BTreeMap::new());
        let unsuffixed = std::iter::once(stem.fields()).chain(affixes.prefixes().map(Affix::fields));
        let parts = unsuffixed.map(|fields| (0, fields)).chain((1..).zip(affixes.suffixes().map(Affix::fields)));
        for (suffixes, field) in parts.flat_map(|(at, fields)| fields.split_ascii_whitespace().map(move |f| (at, f))) {
            match field.split_once(':').unwrap_or_default() {
                ("po", value) => upos = value,
                ("xp", value) => xpos = overlay(&xpos, value),
                ("is", value) => features.extend(value.split_once('=').map(|pair| (pair.0.to_ascii_lowercase(), pair))),
                ("ds", _) => self.is_derivative = true,
                ("fq", value) => self.cost += f32::from(value.parse::<i16>().unwrap_or(0)) / 10.0,
                ("fm", value) => self.form = Some(value.into()),
                ("wd", value) => self.further_words.push(further_word(value)),
                ("us", value) if self.usage.is_empty() => self.usage = value.into(),
                ("us", value) => self.usage += &format_compact!(" {value}"),
                ("lm", value) => {
                    let (old, new) = value.split_once('>').unwrap_or_default();
                    self.lemma = LemmaRule::Form { suffixes, old: old.into(), new: new.into() };
                }
                _ => {}
            }
        }
        let set = features.values().filter(|(_, value)| !value.is_empty());
        let feats = set.map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join("|");
        self.tag = Tag::new(upos, &xpos, &feats);
    }

    fn read_foreign(&mut self, stem: Stem, affixes: Affixes, conventions: &Conventions) {
        let parts: Vec<_> = std::iter::once(stem.fields()).chain(affixes.suffixes().map(Affix::fields)).collect();
        let prefix = affixes.prefixes().next().map_or("", Affix::fields);
        let mut signature = vec![conventions.signature(prefix, &parts).into()];
        // Where fields are lacking, the classes and endings themselves tell what kind of word it is.
        if grammatical(stem.fields()).next().is_none() && affixes.is_empty() {
            signature.push(format_compact!("/{}", stem.flags().map(flag_name).collect::<CompactString>()));
        }
        let unlabelled = affixes.iter().filter(|affix| grammatical(affix.fields()).next().is_none());
        signature.extend(unlabelled.map(|affix| format_compact!("{}:{}", flag_name(affix.flag()), affix.append())));
        signature.retain(|part: &CompactString| !part.is_empty() && part != "/");

        let fields = parts.iter().flat_map(|fields| grammatical(fields));
        let derivations = fields.filter(|field| conventions.is_derivational(field)).count();
        self.tag = Tag::new("", &signature.join("+"), "");
        self.cost = AFFIX_COST * affixes.iter().count() as f32 + DERIVATION_COST * derivations as f32;
        self.lemma = LemmaRule::Foreign { derived_at: parts.iter().rposition(|fields| conventions.derives(fields)) };
    }
}

/// A tag with dots keeps the earlier characters there and after its end. One without dots stands alone.
fn overlay(earlier: &str, later: &str) -> String {
    if !later.contains('.') {
        return later.to_owned();
    }
    let mut earlier = earlier.chars();
    let mut tag: String = later
        .chars()
        .map(|new| (new, earlier.next()))
        .map(|(new, old)| if new == '.' { old.unwrap_or('0') } else { new })
        .collect();
    tag.extend(earlier);
    tag
}

/// Reads `form/lemma/UPOS/XPOS/Feats`.
fn further_word(value: &str) -> Word {
    let mut parts = value.splitn(5, '/').map(|part| if part == "_" { "" } else { part });
    let [form, lemma, upos, xpos, feats] = std::array::from_fn(|_| parts.next().unwrap_or_default());
    Word { form: form.into(), lemma: lemma.into(), tag: Tag::new(upos, xpos, feats) }
}

fn flag_name(flag: Flag) -> CompactString {
    match char::from_u32(flag.0).filter(char::is_ascii_alphabetic) {
        Some(letter) => letter.to_compact_string(),
        None => format_compact!("#{}", flag.0),
    }
}
