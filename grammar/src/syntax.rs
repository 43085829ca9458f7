//! The YAML of a grammar, as it is written.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;
use serde::de::{Deserializer, SeqAccess, Visitor};
use serde_saphyr::Spanned;

pub type Named<T> = BTreeMap<String, Spanned<T>>;
type Key<T> = Option<Spanned<T>>;

/// One grammar file.
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct File {
    pub include: Vec<Spanned<String>>,
    pub lexicons: Vec<Spanned<String>>,
    pub features: Named<Words>,
    pub usages: Key<Words>,
    pub never_suggest: Key<Words>,
    pub attributes: Named<String>,
    pub marks: Key<Words>,
    pub patterns: Named<String>,
    pub rewrites: Named<Vec<Spanned<(String, String)>>>,
    pub macros: Named<Block>,
    pub filters: Named<Filter>,
    pub morphemes: Named<Block>,
    pub spelling: Spelling,
}

/// How people type the language.
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub struct Spelling {
    pub input: Vec<Spanned<(String, String)>>,
    pub confusions: Vec<Spanned<(String, String)>>,
    pub related: Vec<Spanned<Words>>,
}

/// A set of marks, and the rules that choose one for an entry that has none of them.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Filter {
    pub marks: Spanned<Words>,
    #[serde(default)]
    pub defaults: Vec<Spanned<Block>>,
}

/// A morpheme, one of its rules, or a macro.
#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub struct Block {
    pub level: Key<u8>,
    pub side: Key<Side>,
    pub choose: Key<Choose>,
    pub rules: Option<Vec<Spanned<Block>>>,

    pub r#use: Key<Words>,
    pub cells: Key<Words>,
    pub r#if: Key<Words>,
    pub r#match: Key<String>,
    pub unless: Key<String>,

    pub strip: Key<Words>,
    pub clip: Key<u8>,
    pub add: Key<Words>,
    pub circumfix: Key<String>,
    pub rewrite: Key<Words>,

    pub filter: Key<Words>,
    pub set: Key<Words>,
    pub unset: Key<Words>,
    pub next: Key<Words>,

    pub lemma: Key<Lemma>,
    pub upos: Key<String>,
    pub xpos: Key<String>,
    pub feats: Key<Words>,
    pub derivation: Key<String>,
    pub usage: Key<Words>,
    pub cost: Key<f32>,
    pub form: Key<String>,
    pub words: Key<Words>,
    pub attributes: Named<String>,
}

#[derive(Deserialize, Clone, Copy)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    Prefix,
    Suffix,
}

/// Which of a morpheme's rules apply when several could.
#[derive(Deserialize, Clone, Copy, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Choose {
    All,
    First,
}

/// What a rule does to the lemma.
#[derive(Deserialize, Clone, Copy, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Lemma {
    Keep,
    Form,
}

/// A YAML list, or words separated by spaces.
#[derive(Default)]
pub struct Words(pub Vec<String>);

impl<'de> Deserialize<'de> for Words {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(WordsVisitor)
    }
}

struct WordsVisitor;

impl<'de> Visitor<'de> for WordsVisitor {
    type Value = Words;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("words separated by spaces, or a list (put quotes around what looks like a number)")
    }

    fn visit_str<E>(self, text: &str) -> Result<Words, E> {
        Ok(Words(text.split_whitespace().map(str::to_owned).collect()))
    }

    fn visit_u64<E: serde::de::Error>(self, number: u64) -> Result<Words, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_i64<E: serde::de::Error>(self, number: i64) -> Result<Words, E> {
        self.visit_str(&number.to_string())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Words, A::Error> {
        let mut words = Vec::new();
        while let Some(item) = items.next_element::<String>()? {
            match item.is_empty() {
                true => words.push(item),
                false => words.extend(item.split_whitespace().map(str::to_owned)),
            }
        }
        Ok(Words(words))
    }
}
