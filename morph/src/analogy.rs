//! Generation by example: the form of one word that is like a given form of another.

use std::ops::ControlFlow::Continue;

use compact_str::CompactString;

use crate::fields::field;
use crate::{Affix, Analysis, Dictionary, Form, Mode};

/// What two forms must share to be alike. Each is tried only if the ones before it find nothing.
#[derive(Clone, Copy)]
enum Likeness {
    /// The word's own derivations, followed by the example's derivations and inflections.
    Extended,
    /// The example's derivations and inflections.
    Fields,
    /// Those of its affixes alone, since stems differ in what is inherent in them, such as gender.
    AffixFields,
    /// For a dictionary without fields: the letters of the suffixes.
    Letters,
    /// For a dictionary without fields: the classes of the suffixes.
    Classes,
}

impl Dictionary {
    /// The forms of `word` that are inflected like `example`: `drink` and `ate` give `drank`.
    pub fn generate_like(&self, word: &str, example: &str) -> Vec<CompactString> {
        use Likeness::{AffixFields, Classes, Extended, Fields, Letters};
        let examples = self.analyses(example, Mode::SimpleFirst);
        let sources = self.analyses(word, Mode::SimpleFirst);
        let sources: Vec<_> = sources.into_iter().map(|source| (self.relatives(&source, &examples), source)).collect();
        let alike = |likeness: Likeness| {
            let mut found = Vec::new();
            for ((relatives, source), example) in
                sources.iter().flat_map(|source| examples.iter().map(move |e| (source, e)))
            {
                let Some(wanted) = likeness.wanted(&source.head, &example.head) else { continue };
                for (text, _) in
                    relatives.iter().filter(|(text, form)| likeness.marks(form) == wanted && self.is_made(text))
                {
                    let text: CompactString = self.convert_output(&source.after_leading(text)).as_ref().into();
                    found.extend((!found.contains(&text)).then_some(text));
                }
            }
            found
        };
        let described = [Extended, Fields, AffixFields, Letters].into_iter().map(alike).find(|found| !found.is_empty());
        described.unwrap_or_else(|| {
            // A class may be a whole conjugation, and then the endings are all there is to go by.
            let shared = |form: &CompactString| {
                form.chars().rev().zip(example.chars().rev()).take_while(|(a, b)| a == b).count()
            };
            let mut found = alike(Classes);
            let longest = found.iter().map(shared).max();
            found.retain(|form| Some(shared(form)) == longest);
            found
        })
    }

    /// The standard forms of the same lemma that have the same prefixes, apart from the examples' inflectional ones.
    fn relatives<'d>(&'d self, source: &Analysis<'d>, examples: &[Analysis]) -> Vec<(CompactString, Form<'d>)> {
        let inflects = |prefix: &Affix| {
            let has = |name| field(prefix.fields(), name).is_some();
            (has("ip:") || has("is:")) && !has("sp:")
        };
        let kept = |form: &Form<'d>| {
            form.affixes.prefixes().filter(|prefix| !inflects(prefix)).map(Affix::append).collect::<Vec<_>>()
        };
        let prefixes = kept(&source.head);
        let wanted = || examples.iter().flat_map(|example| example.affixes().prefixes()).filter(inflects);
        let takes = |prefix: Affix| {
            prefixes.contains(&prefix.append()) || wanted().any(|other| other.fields() == prefix.fields())
        };
        let mut found = Vec::new();
        for stem in self.stems_of(source.stem().lemma()) {
            let _ = self.candidate_forms(stem, &takes, &mut |text, form| {
                if !form.is_substandard() && kept(form) == prefixes {
                    found.push((text.into(), *form));
                }
                Continue::<()>(())
            });
        }
        found
    }
}

impl Likeness {
    /// The marks that a form of `source` must have to be like `example`, if this likeness applies to them.
    fn wanted(self, source: &Form, example: &Form) -> Option<Vec<String>> {
        let marks = self.marks(example);
        let has_fields = example.affixes.iter().all(|affix| !affix.fields().is_empty());
        match self {
            Self::Extended if has_fields => {
                let derivations = source.fields().filter_map(|field| field.strip_prefix("ds:")).map(String::from);
                Some(derivations.chain(marks).collect())
            }
            Self::Fields if has_fields => Some(marks),
            Self::AffixFields if has_fields && !marks.is_empty() => Some(marks),
            Self::Letters | Self::Classes if !has_fields => Some(marks),
            _ => None,
        }
    }

    fn marks(self, form: &Form) -> Vec<String> {
        let undescribed =
            || form.affixes.suffixes().filter(|suffix| suffix.fields().is_empty()).map(|suffix| suffix.append().into());
        match self {
            Self::Extended | Self::Fields => {
                // A surface prefix is part of the lemma, whatever else its fields say.
                let affixes = form.affixes.iter().filter(|affix| field(affix.fields(), "sp:").is_none());
                let lists = std::iter::once(form.stem.fields()).chain(affixes.map(Affix::fields));
                grammar(lists.flat_map(str::split_ascii_whitespace)).into_iter().chain(undescribed()).collect()
            }
            Self::AffixFields => grammar(form.affixes.iter().flat_map(|affix| affix.fields().split(' '))),
            Self::Letters => form.affixes.suffixes().map(|suffix| suffix.append().into()).collect(),
            Self::Classes => form.affixes.suffixes().map(|suffix| suffix.flag().0.to_string()).collect(),
        }
    }
}

/// The derivations and inflections among `fields`, in order, and then the features in force, sorted.
///
/// A terminal suffix (`ts:`) gives way to any suffix after it, and `is:Feature=Value` to a later value.
fn grammar<'a>(fields: impl Iterator<Item = &'a str>) -> Vec<String> {
    let (mut sequence, mut terminal, mut features) = (Vec::new(), Vec::new(), std::collections::BTreeMap::new());
    for (name, value) in fields.filter_map(|field| field.split_once(':')) {
        match (name, value.split_once('=')) {
            ("is", Some((feature, ""))) => drop(features.remove(feature)),
            ("is", Some((feature, _))) => drop(features.insert(feature, value)),
            ("ip" | "wd", _) => sequence.push(value),
            ("ds" | "is", _) => {
                terminal.clear();
                sequence.push(value);
            }
            ("ts", _) => terminal = vec![value],
            _ => {}
        }
    }
    sequence.into_iter().chain(terminal).chain(features.into_values()).map(String::from).collect()
}
