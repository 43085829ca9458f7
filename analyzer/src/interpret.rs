//! Turns a stem and its affixes into a reading. What their fields mean is worked out once and remembered.

use std::sync::Arc;

use compact_str::{CompactString, format_compact};
use foldhash::{HashMap, HashSet};
use smallvec::smallvec;
use tamiz_morph::{Affix, AffixId, Affixes, Case, Form, Stem, bare};
use tamiz_pack::stable_hash;

use crate::conventions::grammatical;
use crate::meaning::{LemmaRule, Meaning};
use crate::{Analyzer, Origin, Reading, Tag, Word};

/// How many meanings a worker remembers before it starts afresh.
const CAPACITY: usize = 8192;

/// A word taken apart. Its stem is listed, or inflects like one that is.
#[derive(Clone, Copy)]
pub(crate) struct Parse<'a> {
    /// The listed stem, whose fields count.
    pub model: Stem<'a>,
    pub stem: &'a str,
    pub lemma: &'a str,
    pub affixes: Affixes<'a>,
}

impl<'a> From<Form<'a>> for Parse<'a> {
    fn from(Form { stem, affixes }: Form<'a>) -> Self {
        Self { model: stem, stem: stem.text(), lemma: stem.lemma(), affixes }
    }
}

#[derive(PartialEq, Eq, Hash)]
struct Key {
    stem_fields: u64,
    affixes: [Option<AffixId>; 3],
}

#[derive(Default)]
pub(crate) struct Interpreter {
    meanings: HashMap<Key, Arc<Meaning>>,
    tags: HashSet<Tag>,
    citation_rules: HashMap<AffixId, AffixId>,
}

impl Interpreter {
    pub fn meaning(&mut self, analyzer: &Analyzer, stem: Stem, affixes: Affixes) -> Arc<Meaning> {
        let affix_ids = [affixes.inner, affixes.outer, affixes.opposite].map(|affix| affix.map(Affix::id));
        let key = Key { stem_fields: fields_hash(stem), affixes: affix_ids };
        if let Some(meaning) = self.meanings.get(&key) {
            return meaning.clone();
        }
        if self.meanings.len() >= CAPACITY {
            self.meanings.clear();
            self.tags.clear();
        }
        let mut meaning = Meaning::of(stem, affixes, &analyzer.tables.conventions);
        self.share(&mut meaning.tag);
        meaning.further_words.iter_mut().for_each(|word| self.share(&mut word.tag));
        self.meanings.entry(key).or_insert(Arc::new(meaning)).clone()
    }

    fn share(&mut self, tag: &mut Tag) {
        match self.tags.get(tag) {
            Some(shared) => tag.clone_from(shared),
            None => _ = self.tags.insert(tag.clone()),
        }
    }

    /// The reading of a word that is spelled so. Its cost is that of the inflection alone.
    pub fn reading(&mut self, analyzer: &Analyzer, parse: &Parse, spelling: &str, origin: Origin) -> Reading {
        let meaning = self.meaning(analyzer, parse.model, parse.affixes);
        let lemma = self.lemma(analyzer, parse, &meaning);
        let mut words = smallvec![Word { form: spelling.into(), lemma, tag: meaning.tag.clone() }];
        if !meaning.further_words.is_empty() {
            words = self.split(analyzer, parse, &meaning, spelling, words);
        }
        let (cost, usage) = (meaning.cost, meaning.usage.clone());
        Reading { origin, spelling: spelling.into(), cost, words, morphs: Vec::new(), usage }
    }

    /// Gives the first word its own spelling, and adds the words after it, in the token's letter case.
    fn split(
        &mut self,
        analyzer: &Analyzer,
        parse: &Parse,
        meaning: &Meaning,
        spelling: &str,
        mut words: Words,
    ) -> Words {
        let (casing, case) = (analyzer.dictionary.casing(), Case::of(spelling));
        let host = meaning.form.clone().unwrap_or_else(|| self.host(analyzer, parse, meaning));
        words[0].form = casing.apply(case, &host);
        let later_case = if case == Case::Upper { case } else { Case::Lower };
        let recased = |word: &Word| Word { form: casing.apply(later_case, &word.form), ..word.clone() };
        words.extend(meaning.further_words.iter().map(recased));
        words
    }

    /// How the host of clitics is spelled when it stands alone, which may be with other accents.
    fn host(&mut self, analyzer: &Analyzer, parse: &Parse, whole: &Meaning) -> CompactString {
        let suffixes = parse.affixes.suffixes().count().saturating_sub(1);
        let attached = standing_after(parse, suffixes);
        // Of `compra` and `comprá`, it is the one that has the usage labels of the whole and no others.
        let mut alone = None;
        analyzer.dictionary.analyze_accent_blind(&attached, |analysis| {
            if analysis.stem().lemma() == parse.lemma {
                let own = self.meaning(analyzer, analysis.stem(), analysis.affixes());
                let is_same = own.tag.feats() == whole.tag.feats() && own.further_words.is_empty();
                if is_same && own.usage.split(' ').all(|label| whole.usage.contains(label)) {
                    alone = alone.take().max(Some((own.usage.len(), analysis.spelling())));
                }
            }
        });
        let alone = alone.map(|(_, spelling)| spelling);
        // An accent that the lemma lacks is there only for the clitics' sake.
        alone.unwrap_or_else(|| if parse.lemma.is_ascii() { bare(&attached) } else { attached })
    }

    pub fn lemma(&mut self, analyzer: &Analyzer, parse: &Parse, meaning: &Meaning) -> CompactString {
        match &meaning.lemma {
            LemmaRule::Stem => parse.lemma.into(),
            LemmaRule::Form { suffixes, old, new } => {
                let form = standing_after(parse, *suffixes);
                form.strip_suffix(old.as_str()).map_or_else(|| form.clone(), |kept| format_compact!("{kept}{new}"))
            }
            LemmaRule::Foreign { derived_at } => self.foreign_lemma(analyzer, parse, *derived_at),
        }
    }

    fn foreign_lemma(&mut self, analyzer: &Analyzer, parse: &Parse, derived_at: Option<usize>) -> CompactString {
        let conventions = &analyzer.tables.conventions;
        let lemma = match derived_at {
            Some(suffixes) => self.derived_lemma(analyzer, parse, suffixes),
            None => [conventions.lemma_prefix(parse.model.fields()).unwrap_or(""), parse.lemma].into_iter().collect(),
        };
        let Some(prefix) = parse.affixes.prefixes().next() else { return lemma };
        let only_recases = prefix.strip().to_lowercase() == prefix.append().to_lowercase();
        match conventions.lemma_prefix(prefix.fields()) {
            Some(start) => format_compact!("{start}{lemma}"),
            None if only_recases || prefix.fields().contains("po:") => attach(&lemma, prefix),
            None => lemma,
        }
    }

    /// The stem with so many suffixes, the last of them without its inflection.
    fn derived_lemma(&mut self, analyzer: &Analyzer, parse: &Parse, suffixes: usize) -> CompactString {
        let Analyzer { dictionary, tables } = analyzer;
        let mut lemma = CompactString::new(parse.stem);
        for (number, mut suffix) in (1..=suffixes).zip(parse.affixes.suffixes()) {
            if number == suffixes {
                let find = || tables.conventions.citation_rule(dictionary, suffix).id();
                suffix =
                    dictionary.affix(*self.citation_rules.entry(suffix.id()).or_insert_with(find)).unwrap_or(suffix);
            }
            lemma = attach(&lemma, suffix);
        }
        lemma
    }
}

type Words = smallvec::SmallVec<[Word; 1]>;

/// Tells apart the stems whose meanings differ, but not the allomorphs of different lemmas.
fn fields_hash(stem: Stem) -> u64 {
    let fields = stem.fields();
    let rest = fields.strip_prefix("st:").map_or(fields, |rest| rest.split_once(' ').unwrap_or_default().1);
    match rest.starts_with("po:") || grammatical(rest).next().is_some() {
        true => stable_hash(rest),
        false => {
            stem.flags().fold(0, |hash, flag| (hash ^ u64::from(flag.0)).wrapping_add(1).wrapping_mul(0x100_0000_01b3))
        }
    }
}

/// The stem with its prefixes and its first suffixes.
fn standing_after(parse: &Parse, suffixes: usize) -> CompactString {
    parse
        .affixes
        .suffixes()
        .take(suffixes)
        .chain(parse.affixes.prefixes())
        .fold(parse.stem.into(), |base, affix| attach(&base, affix))
}

/// Applies a rule with no regard to its condition.
fn attach(base: &str, affix: Affix) -> CompactString {
    let parts = match affix.side() {
        tamiz_morph::Side::Prefix => [affix.append(), base.strip_prefix(affix.strip()).unwrap_or(base)],
        tamiz_morph::Side::Suffix => [base.strip_suffix(affix.strip()).unwrap_or(base), affix.append()],
    };
    parts.into_iter().collect()
}
