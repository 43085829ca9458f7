//! From a language's `spans.yaml` and `locutions.tsv` to pack sections.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Error, Result, read_text, read_yaml, rows};

use crate::date::Pattern;
use crate::vocabulary::{BY_LEMMA, Role, VocabularyBuilder};
use crate::{DATE_PATTERNS, SpanKind, entity};

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Source {
    numbers: Numbers,
    dates: Dates,
    /// By kind, each abbreviation and what it stands for.
    abbreviations: BTreeMap<SpanKind, BTreeMap<String, String>>,
    /// By kind, the names of several words that need no capitals to be names.
    uncapitalized_names: BTreeMap<SpanKind, Vec<String>>,
    locutions: Locutions,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Numbers {
    addends: BTreeMap<String, u64>,
    multipliers: BTreeMap<String, u64>,
    ordinals: BTreeMap<String, u64>,
    articles: Vec<String>,
    dependent: Vec<String>,
    after_tens: Vec<String>,
    after_multipliers: Vec<String>,
    decimal_points: Vec<String>,
    halves: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Dates {
    /// The names of each month, from January on.
    months: Vec<Vec<String>>,
    weekdays: Vec<String>,
    patterns: Vec<DatePattern>,
}

/// Parsed while the YAML is read, so that a fault gets its line.
#[derive(Deserialize)]
#[serde(try_from = "String")]
struct DatePattern(Pattern);

impl TryFrom<String> for DatePattern {
    type Error = Error;

    fn try_from(text: String) -> Result<Self> {
        Pattern::parse(&text).map(Self)
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Locutions {
    /// What the last word of a locution becomes when it merges with the next: `a pesar del`.
    contractions: BTreeMap<String, String>,
    fixed: Vec<String>,
    /// Those whose first word inflects, listed by its lemma.
    inflected: Vec<String>,
}

/// Adds this crate's sections, from a language's source folder. Every file is optional.
pub fn compile(folder: &Path, _earlier: &Pack, writer: &mut PackWriter) -> Result<()> {
    let (yaml, table) = (folder.join("spans.yaml"), folder.join("locutions.tsv"));
    let mut source: Source = if yaml.exists() { read_yaml(&yaml)? } else { Source::default() };
    if table.exists() {
        source.locutions.extend(&read_text(&table)?).map_err(|error| error.in_file(&table))?;
    }
    let mut vocabulary = VocabularyBuilder::default();
    source.numbers.add_to(&mut vocabulary);
    source.dates.add_to(&mut vocabulary).map_err(|error| error.in_file(&yaml))?;
    source.locutions.add_to(&mut vocabulary);
    for (&kind, abbreviations) in &source.abbreviations {
        abbreviations.iter().for_each(|(short, long)| vocabulary.add_abbreviation(short, kind, long));
    }
    for (&kind, names) in &source.uncapitalized_names {
        names.iter().for_each(|name| vocabulary.add_name(name, kind));
    }
    vocabulary.write(writer);
    writer.settings(DATE_PATTERNS, &source.dates.patterns.iter().map(|pattern| &pattern.0).collect::<Vec<_>>());
    entity::compile(folder, writer)
}

impl Numbers {
    fn add_to(&self, vocabulary: &mut VocabularyBuilder) {
        let valued =
            [(&self.addends, Role::Addend), (&self.multipliers, Role::Multiplier), (&self.ordinals, Role::Ordinal)];
        for (words, role) in valued {
            words.iter().for_each(|(word, &value)| vocabulary.add(word, role).value = value);
        }
        let plain = [
            (&self.articles, Role::Article),
            (&self.dependent, Role::Dependent),
            (&self.after_tens, Role::AfterTens),
            (&self.after_multipliers, Role::AfterMultiplier),
            (&self.decimal_points, Role::DecimalPoint),
            (&self.halves, Role::Half),
        ];
        for (words, role) in plain {
            words.iter().for_each(|word| _ = vocabulary.add(word, role));
        }
    }
}

impl Dates {
    fn add_to(&self, vocabulary: &mut VocabularyBuilder) -> Result<()> {
        if !matches!(self.months.len(), 0 | 12) {
            return Err(Error::new(format!("expected 12 lists of month names, found {}", self.months.len())));
        }
        for (number, names) in (1..).zip(&self.months) {
            names.iter().for_each(|name| vocabulary.add(name, Role::Month).value = number);
        }
        self.weekdays.iter().for_each(|name| _ = vocabulary.add(name, Role::Weekday));
        Ok(())
    }
}

impl Locutions {
    fn extend(&mut self, table: &str) -> Result<()> {
        for (line, row) in rows(table) {
            match row.split_once('\t').map(|(phrase, class)| (phrase, class.trim())) {
                Some((phrase, "fixed")) => self.fixed.push(phrase.to_owned()),
                Some((phrase, "inflected")) => self.inflected.push(phrase.to_owned()),
                _ => return Err(Error::new("expected a phrase, a tab, and `fixed` or `inflected`").at_line(line)),
            }
        }
        Ok(())
    }

    fn add_to(&self, vocabulary: &mut VocabularyBuilder) {
        let inflected = self.inflected.iter().map(|phrase| format!("{BY_LEMMA}{phrase}"));
        for phrase in self.fixed.iter().cloned().chain(inflected) {
            vocabulary.add(&phrase, Role::Locution);
            if let Some((start, last)) = phrase.rsplit_once(' ')
                && let Some(contraction) = self.contractions.get(last)
            {
                vocabulary.add(&format!("{start} {contraction}"), Role::Locution);
            }
        }
    }
}
