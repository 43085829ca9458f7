//! What a rule says about the words that it builds, and how that is written as morphological fields.

use std::collections::{BTreeMap, BTreeSet};

use tamiz_source::{Error, Result};

use crate::limits;
use crate::names::unknown;
use crate::sources::Sources;

const UPOS: [&str; 17] = [
    "ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ",
    "SYM", "VERB", "X",
];

/// The kinds of tag that every grammar has, with their fields.
pub const KINDS: [(&str, &str); 9] = [
    ("upos", "po"),
    ("feats", "is"),
    ("xpos", "xp"),
    ("derivation", "ds"),
    ("usage", "us"),
    ("cost", "fq"),
    ("form", "fm"),
    ("words", "wd"),
    ("rule", "id"),
];

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Tags {
    upos: Option<String>,
    /// An empty value takes the feature away.
    feats: BTreeMap<String, String>,
    xpos: String,
    derivations: BTreeSet<String>,
    pub usages: BTreeSet<String>,
    /// In tenths of a nat.
    cost: u32,
    form: Option<String>,
    words: Vec<String>,
    /// By the name of their field.
    attributes: BTreeMap<String, String>,
}

impl Tags {
    /// Sets what a key of a rule or a lexicon entry says. A key that takes a list is set once for each item.
    pub fn set(&mut self, key: &str, value: &str, sources: &Sources) -> Result<()> {
        if value.is_empty() || value.contains(char::is_whitespace) {
            return Err(Error::new(format!("`{key}` needs a value with no spaces in it")));
        }
        limits::PATTERN_BYTES.check(value.len())?;
        match key {
            "upos" => self.upos = Some(checked_upos(value)?.to_owned()),
            "xpos" => self.xpos = overlay(&self.xpos, value),
            "feats" => self.feats.extend(checked_feats(value, sources)?),
            "derivation" => _ = self.derivations.insert(value.to_owned()),
            "usage" => _ = self.usages.insert(sources.usages.get(value)?.name.clone()),
            "cost" => self.cost = tenths(value)?,
            "form" => self.form = Some(value.to_owned()),
            "words" => self.words.push(checked_word(value, sources)?),
            _ => _ = self.attributes.insert(sources.attributes.get(key)?.value.clone(), value.to_owned()),
        }
        Ok(())
    }

    /// Adds what a later rule says. It overrides single values, and adds to costs and lists.
    pub fn extend(&mut self, later: &Self) -> Result<()> {
        self.upos = later.upos.clone().or(self.upos.take());
        self.feats.extend(later.feats.clone());
        self.xpos = overlay(&self.xpos, &later.xpos);
        self.derivations.extend(later.derivations.iter().cloned());
        self.usages.extend(later.usages.iter().cloned());
        self.cost = self.cost.saturating_add(later.cost);
        self.form = later.form.clone().or(self.form.take());
        self.words.extend(later.words.iter().cloned());
        self.attributes.extend(later.attributes.clone());
        limits::LIST.check(self.words.len())
    }

    /// The tags of a stem, before which there is nothing to take away or to keep.
    pub fn settled(&self) -> Self {
        let mut tags = self.clone();
        tags.feats.retain(|_, value| !value.is_empty());
        tags
    }

    /// The fields whose names are `wanted`, separated by spaces.
    pub fn fields(&self, wanted: &BTreeSet<String>) -> String {
        let mut fields = Vec::new();
        let mut write = |name: &str, value: &str| {
            if wanted.contains(name) && !value.is_empty() {
                fields.push(format!("{name}:{value}"));
            }
        };
        self.upos.iter().for_each(|upos| write("po", upos));
        self.derivations.iter().for_each(|name| write("ds", name));
        self.feats.iter().for_each(|(name, value)| write("is", &format!("{name}={value}")));
        write("xp", &self.xpos);
        self.usages.iter().for_each(|label| write("us", label));
        if self.cost > 0 {
            write("fq", &self.cost.to_string());
        }
        self.form.iter().for_each(|form| write("fm", form));
        self.words.iter().for_each(|word| write("wd", word));
        self.attributes.iter().for_each(|(name, value)| write(name, value));
        fields.join(" ")
    }
}

/// Joins runs of fields, any of which may be empty.
pub fn join_fields(runs: &[&str]) -> String {
    runs.iter().copied().filter(|run| !run.is_empty()).collect::<Vec<_>>().join(" ")
}

/// A tag with dots fills in positions of the earlier one. Any other replaces it.
fn overlay(earlier: &str, later: &str) -> String {
    if !later.is_empty() && !later.contains('.') {
        return later.to_owned();
    }
    let mut earlier = earlier.chars();
    let mut tag: String = later.chars().map(|c| earlier.next().filter(|_| c == '.').unwrap_or(c)).collect();
    tag.extend(earlier);
    tag
}

fn tenths(nats: &str) -> Result<u32> {
    match nats.parse::<f32>() {
        Ok(cost) if (0.0..=100.0).contains(&cost) => Ok((cost * 10.0).round() as u32),
        _ => Err(Error::new(format!("`{nats}` is no cost; give a number of nats from 0 to 100"))),
    }
}

fn checked_upos(upos: &str) -> Result<&str> {
    UPOS.contains(&upos).then_some(upos).ok_or_else(|| unknown("part of speech", upos, UPOS))
}

fn checked_feats(feats: &str, sources: &Sources) -> Result<Vec<(String, String)>> {
    let checked = |feature: &str| {
        let (name, values) = feature
            .split_once('=')
            .ok_or_else(|| Error::new(format!("`{feature}` is no feature; write it as in Number=Plur")))?;
        let declared = &sources.features.get(name)?.value.0;
        match values.split_terminator(',').find(|value| !declared.iter().any(|known| known == value)) {
            Some(value) => Err(unknown(&format!("value of {name}"), value, declared.iter().map(String::as_str))),
            None => Ok((name.to_owned(), values.to_owned())),
        }
    };
    feats.split('|').map(checked).collect()
}

fn checked_word(word: &str, sources: &Sources) -> Result<String> {
    let [_form, _lemma, upos, _xpos, feats] = word.split('/').collect::<Vec<_>>()[..] else {
        return Err(Error::new(format!("`{word}` is no word; write form/lemma/UPOS/XPOS/Features")));
    };
    checked_upos(upos)?;
    if !feats.is_empty() {
        checked_feats(feats, sources)?;
    }
    Ok(word.to_owned())
}
