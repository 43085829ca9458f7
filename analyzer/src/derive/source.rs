//! A language's `morphemes.yaml`.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};
use tamiz_morph::Dictionary;
use tamiz_pack::PackWriter;
use tamiz_source::{Error, Result, parse_yaml, read_text};

use super::table::{self, Classes, Morpheme, Role};

const ROOT_COST: f32 = 5.5;
const FINAL_COST: f32 = 6.0;

/// Each form and its gloss.
type Forms = BTreeMap<String, String>;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Source {
    spelling: Spelling,
    prefixes: Vec<Prefixes>,
    roots: Forms,
    finals: Vec<Finals>,
    suffixes: Vec<Suffixes>,
    circumfixes: Vec<Circumfix>,
}

/// How the parts of a word are spelled where they meet.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Spelling {
    pub vowels: String,
    /// The vowels of a diphthong that do not take its accent.
    pub weak_vowels: String,
    /// What may join a root to the next part. The first may also join a listed word.
    pub links: Vec<String>,
    /// The endings that a listed word may lose before a link.
    pub link_replaces: Vec<String>,
    /// How the start of a part may be spelled after a vowel, and how it is spelled alone.
    pub after_vowels: BTreeMap<String, String>,
    /// What may not start a listed word after a vowel, since it is spelled otherwise there.
    pub never_after_vowels: Vec<String>,
    /// How the end of a listed word may be spelled before a suffix, and how it is spelled alone.
    pub before_suffixes: BTreeMap<String, String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Prefixes {
    cost: f32,
    to: Classes,
    /// The letters that may follow. None means any.
    #[serde(default)]
    before: String,
    forms: Forms,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Finals {
    like: String,
    forms: Forms,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Suffixes {
    like: String,
    to: Classes,
    replaces: Vec<String>,
    #[serde(default)]
    cost: f32,
    /// Whether they also go on roots.
    #[serde(default)]
    roots: bool,
    forms: Forms,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Circumfix {
    prefix: String,
    gloss: String,
    #[serde(default)]
    before: String,
    cost: f32,
    suffixes: Vec<Suffixes>,
}

pub(crate) fn compile(folder: &Path, dictionary: &Dictionary, writer: &mut PackWriter) -> Result<()> {
    let path = folder.join("morphemes.yaml");
    if !path.exists() {
        return Ok(());
    }
    let text = read_text(&path)?;
    let source: Source = parse_yaml(&text).map_err(|error| error.in_file(&path))?;
    let replaces: Vec<_> = source.all_suffixes().map(|(suffixes, _)| suffixes.replaces.join(",")).collect();
    let morphemes = source.morphemes(&replaces);
    let is_unknown = |morpheme: &&Morpheme| !morpheme.like.is_empty() && morpheme.model(dictionary).is_none();
    if let Some(Morpheme { like, .. }) = morphemes.iter().find(is_unknown).filter(|_| !dictionary.is_empty()) {
        let line = text.lines().position(|line| line.contains(like)).unwrap_or(0) + 1;
        let cause = format!("`{like}` is not in the lexicon; `like` takes a lemma and its class, as in cat/NOUN");
        return Err(Error::new(cause).at_line(line).in_file(&path));
    }
    table::write(&source.spelling, &morphemes, writer);
    Ok(())
}

impl Source {
    fn all_suffixes(&self) -> impl Iterator<Item = (&Suffixes, Option<&Circumfix>)> {
        let paired =
            self.circumfixes.iter().flat_map(|pair| pair.suffixes.iter().map(move |group| (group, Some(pair))));
        self.suffixes.iter().map(|group| (group, None)).chain(paired)
    }

    /// `replaces` holds that list of each of [`Self::all_suffixes`], joined.
    fn morphemes<'a>(&'a self, replaces: &'a [String]) -> Vec<Morpheme<'a>> {
        let mut all = Vec::new();
        let mut add = |forms: &'a Forms, shared: Morpheme<'a>| {
            all.extend(forms.iter().map(|(form, gloss)| Morpheme { form, gloss, ..shared }));
        };
        for Prefixes { cost, to, before, forms } in &self.prefixes {
            add(forms, Morpheme { to: *to, before, ..Morpheme::new(Role::Prefix, *cost) });
        }
        add(&self.roots, Morpheme::new(Role::Root, ROOT_COST));
        for Finals { like, forms } in &self.finals {
            add(forms, Morpheme { like, ..Morpheme::new(Role::Final, FINAL_COST) });
        }
        for ((Suffixes { like, to, cost, roots, forms, .. }, pair), replaces) in self.all_suffixes().zip(replaces) {
            let role = if *roots { Role::SuffixOfRoots } else { Role::Suffix };
            let mut suffix = Morpheme { like, to: *to, replaces, ..Morpheme::new(role, *cost) };
            if let Some(Circumfix { prefix, gloss, before, cost, .. }) = pair {
                suffix = Morpheme { partner: prefix, partner_gloss: gloss, before, cost: suffix.cost + cost, ..suffix };
            }
            add(forms, suffix);
        }
        all
    }
}
