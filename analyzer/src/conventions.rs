//! How to read the fields of a Hunspell dictionary that was not compiled from a tamiz grammar.

use std::path::Path;

use serde::{Deserialize, Serialize};
use tamiz_morph::{Affix, Dictionary};
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Result, read_yaml};

const SECTION: &str = "analyzer.conventions";

/// Fields that hold a spelling or a name, and say nothing of grammar.
const LEXICAL: [&str; 8] = ["st:", "al:", "ph:", "hy:", "sp:", "pr:", "pa:", "id:"];

/// A language's `fields.yaml`. Each list holds fields, or their beginnings.
#[derive(Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Conventions {
    /// The suffixes that make a new lemma.
    derivational: Vec<String>,
    /// The exceptions to that list.
    inflectional: Vec<String>,
    /// Fields whose value goes before the lemma.
    lemma_prefixes: Vec<String>,
    /// Fields to leave out of signatures.
    ignored: Vec<String>,
}

/// As `man 5 hunspell` has it.
impl Default for Conventions {
    fn default() -> Self {
        let (derivational, lemma_prefixes) = (vec!["ds:".to_owned()], vec!["sp:".to_owned()]);
        Self { derivational, inflectional: Vec::new(), lemma_prefixes, ignored: Vec::new() }
    }
}

pub(crate) fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    let path = folder.join("fields.yaml");
    if path.exists() {
        writer.settings(SECTION, &read_yaml::<Conventions>(&path)?);
    }
    Ok(())
}

/// The fields that are about grammar.
pub(crate) fn grammatical(fields: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    fields.split_ascii_whitespace().filter(|field| !field.get(..3).is_some_and(|name| LEXICAL.contains(&name)))
}

fn is_among(field: &str, beginnings: &[String]) -> bool {
    beginnings.iter().any(|beginning| field.starts_with(beginning))
}

/// Whether a field only names the ending that a word has when no suffix follows.
fn is_terminal(field: &str) -> bool {
    field.starts_with("ts:")
}

impl Conventions {
    pub fn open(pack: &Pack) -> Result<Self> {
        if pack.has(SECTION) { pack.settings(SECTION) } else { Ok(Self::default()) }
    }

    pub fn is_derivational(&self, field: &str) -> bool {
        is_among(field, &self.derivational) && !is_among(field, &self.inflectional)
    }

    pub fn derives(&self, fields: &str) -> bool {
        grammatical(fields).any(|field| self.is_derivational(field))
    }

    /// What these fields put before the lemma.
    pub fn lemma_prefix<'f>(&self, fields: &'f str) -> Option<&'f str> {
        let value = |field: &'f str| self.lemma_prefixes.iter().find_map(|name| field.strip_prefix(name));
        fields.split_ascii_whitespace().find_map(value)
    }

    /// The values of the fields that bear on a word's tag: those from its last derivation on, and its prefix's.
    pub fn signature(&self, prefix: &str, stem_and_suffixes: &[&str]) -> String {
        let fields: Vec<_> = stem_and_suffixes.iter().flat_map(|fields| grammatical(fields)).collect();
        let fields = &fields[fields.iter().rposition(|field| self.is_derivational(field)).unwrap_or(0)..];
        let is_last = |at: usize| at + 1 == fields.len();
        let standing = fields.iter().enumerate().filter(|&(at, field)| !is_terminal(field) || is_last(at));
        let all = grammatical(prefix).chain(standing.map(|(_, &field)| field));
        let kept = all.filter(|field| !is_among(field, &self.ignored));
        kept.map(|field| field.split_once(':').map_or(field, |(_, value)| value)).collect::<Vec<_>>().join("+")
    }

    /// The rule that makes the lemma which a derivational suffix leads to. Dictionaries merge a derivation and the
    /// inflection after it into one rule, and then it is the most similar rule that has the derivation alone.
    pub fn citation_rule<'d>(&self, dictionary: &'d Dictionary, suffix: Affix<'d>) -> Affix<'d> {
        let steps = |affix: Affix<'d>| grammatical(affix.fields()).filter(|field| !is_terminal(field));
        let own: Vec<_> = steps(suffix).collect();
        let wanted = &own[..own.iter().rposition(|field| self.is_derivational(field)).map_or(0, |at| at + 1)];
        if wanted.len() == own.len() {
            return suffix;
        }
        let is_fit = |other: &Affix<'d>| other.strip() == suffix.strip() && steps(*other).eq(wanted.iter().copied());
        let likeness = |other: &Affix<'d>| {
            let shared = other.append().chars().zip(suffix.append().chars()).take_while(|(a, b)| a == b).count();
            (shared, other.flag() == suffix.flag(), std::cmp::Reverse(other.append().len()))
        };
        let in_class = dictionary.class(suffix.flag()).filter(is_fit).max_by_key(likeness);
        in_class.or_else(|| dictionary.affixes().filter(is_fit).max_by_key(likeness)).unwrap_or(suffix)
    }
}
