//! Turns written blocks into rules: looks up names, applies macros and defaults, and spells out tables.

use std::path::Path;
use std::rc::Rc;

use foldhash::HashMap;
use serde_saphyr::Spanned;
use tamiz_rules::Side;
use tamiz_source::{Error, Result};

use crate::limits;
use crate::marks::{Marks, Test};
use crate::names::{Place, Table};
use crate::pattern::{self, Pattern};
use crate::rule::{Next, Rule};
use crate::sources::{END, Sources};
use crate::syntax::{Block, Lemma, Words};
use crate::tags::Tags;

/// In `strip` and `add`, no letters.
const NOTHING: &str = "0";
/// In `add`, a cell that has no form.
const GAP: &str = "-";

/// What a block says, with its macros applied. What it does not say is left to its morpheme.
#[derive(Clone, Default)]
pub struct Draft {
    cells: Option<Vec<String>>,
    tests: Vec<Test>,
    pattern: Option<String>,
    unless: Option<String>,
    strip: Option<Vec<String>>,
    clip: Option<u8>,
    add: Option<Vec<String>>,
    circumfix: Option<String>,
    rewrites: Vec<usize>,
    filters: Vec<usize>,
    pub set: Marks,
    unset: Marks,
    next: Option<Next>,
    lemma: Option<Lemma>,
    pub tags: Tags,
}

impl Draft {
    /// This draft with a more specific one on top.
    pub fn with(mut self, later: Self) -> Result<Self> {
        self.tests.extend(later.tests);
        self.rewrites.extend(later.rewrites);
        self.filters.extend(later.filters);
        limits::LIST.check(self.tests.len().max(self.rewrites.len()).max(self.filters.len()))?;
        self.tags.extend(&later.tags)?;
        Ok(Self {
            cells: later.cells.or(self.cells),
            pattern: later.pattern.or(self.pattern),
            unless: later.unless.or(self.unless),
            strip: later.strip.or(self.strip),
            clip: later.clip.or(self.clip),
            add: later.add.or(self.add),
            circumfix: later.circumfix.or(self.circumfix),
            set: (self.set - later.unset) | later.set,
            unset: self.unset | later.unset,
            next: later.next.or(self.next),
            lemma: later.lemma.or(self.lemma),
            ..self
        })
    }
}

pub struct Resolver<'a> {
    sources: &'a Sources,
    macros: HashMap<usize, Draft>,
    patterns: HashMap<(String, Side), Rc<Pattern>>,
    open_macros: Vec<usize>,
    rule_count: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(sources: &'a Sources) -> Self {
        Self {
            sources,
            macros: HashMap::default(),
            patterns: HashMap::default(),
            open_macros: Vec::new(),
            rule_count: 0,
        }
    }

    /// The draft of a rule or a macro, which cannot have the keys of a morpheme.
    pub fn inner_draft(&mut self, block: &Block, place: &Place) -> Result<Draft> {
        if block.level.is_some() || block.side.is_some() || block.choose.is_some() || block.rules.is_some() {
            return Err(place.error("`level`, `side`, `choose` and `rules` belong to a morpheme, not a rule or macro"));
        }
        self.draft(block, place)
    }

    pub fn draft(&mut self, block: &Block, place: &Place) -> Result<Draft> {
        let mut draft = Draft::default();
        if let Some(names) = &block.r#use {
            for name in &names.value.0 {
                let used = self.named_macro(name).and_then(|used| draft.with(used));
                draft = used.map_err(|error| Place::of(&place.file, names).locate(error))?;
            }
        }
        let own = Keys { file: &place.file, sources: self.sources }.draft(block)?;
        draft.with(own).map_err(|error| place.locate(error))
    }

    pub fn named_macro(&mut self, name: &str) -> Result<Draft> {
        let number = self.sources.macros.number(name)?;
        if let Some(draft) = self.macros.get(&number) {
            return Ok(draft.clone());
        }
        if self.open_macros.contains(&number) {
            return Err(Error::new(format!("the macro `{name}` uses itself")));
        }
        limits::NESTING.check(self.open_macros.len())?;
        let declared = &self.sources.macros.items()[number];
        self.open_macros.push(number);
        let draft = self.inner_draft(&declared.value, &declared.place)?;
        self.open_macros.pop();
        self.macros.insert(number, draft.clone());
        Ok(draft)
    }

    /// The rules that a draft stands for: one for each ending that it strips and each that it adds.
    pub fn rules(&mut self, draft: &Draft, place: &Place, row: usize, side: Side) -> Result<Vec<Rule>> {
        let nothing = vec![String::new()];
        let adds = draft.add.as_ref().unwrap_or(&nothing);
        if let Some(cells) = draft.cells.as_ref().filter(|cells| cells.len() != adds.len()) {
            let (endings, cells) = (adds.len(), cells.len());
            return Err(Error::new(format!(
                "`add` has {endings} endings for {cells} cells; write {NOTHING} for no letters and {GAP} for no form"
            )));
        }
        let mut rules = Vec::new();
        for (index, add) in adds.iter().enumerate().filter(|(_, add)| *add != GAP) {
            let cell = draft.cells.as_ref().map(|cells| self.named_macro(&cells[index])).transpose()?;
            let rule = self.rule(draft.clone().with(cell.unwrap_or_default())?, place, side)?;
            for strip in draft.strip.as_ref().unwrap_or(&nothing) {
                self.rule_count += 1;
                limits::RULES.check(self.rule_count)?;
                rules.push(Rule { row, strip: letters(strip)?, add: letters(add)?, ..rule.clone() });
            }
        }
        Ok(rules)
    }

    /// The rule of a draft, with no `strip` and no `add`.
    pub fn rule(&mut self, draft: Draft, place: &Place, side: Side) -> Result<Rule> {
        Ok(Rule {
            place: place.clone(),
            row: 0,
            side,
            tests: draft.tests,
            pattern: draft.pattern.map(|source| self.pattern(source, side)).transpose()?,
            unless: draft.unless.map(|source| self.pattern(source, side)).transpose()?,
            rewrites: draft.rewrites,
            strip: String::new(),
            clip: draft.clip.unwrap_or(0).into(),
            add: String::new(),
            circumfix: letters(&draft.circumfix.unwrap_or_default())?,
            filters: draft.filters,
            set: draft.set,
            unset: draft.unset,
            next: draft.next.unwrap_or(Next { morphemes: Vec::new(), end: true }),
            makes_lemma: draft.lemma == Some(Lemma::Form),
            tags: draft.tags,
        })
    }

    fn pattern(&mut self, source: String, side: Side) -> Result<Rc<Pattern>> {
        let key = (source, side);
        if !self.patterns.contains_key(&key) {
            self.patterns.insert(key.clone(), Rc::new(Pattern::new(&key.0, side)?));
        }
        Ok(self.patterns[&key].clone())
    }
}

fn letters(written: &str) -> Result<String> {
    limits::WORD_BYTES.check(written.len())?;
    if written.contains(|c: char| c == '/' || c.is_whitespace()) {
        return Err(Error::new(format!("the affix `{written}` cannot hold a slash or a space")));
    }
    Ok(if written == NOTHING { String::new() } else { written.to_owned() })
}

/// Reads the keys of blocks in one file, and puts each fault at the line of its key.
struct Keys<'a> {
    file: &'a Rc<Path>,
    sources: &'a Sources,
}

impl Keys<'_> {
    fn draft(&self, block: &Block) -> Result<Draft> {
        let Sources { marks, macros, rewrites, filters, .. } = self.sources;
        let words = |words: &Words| Ok(words.0.clone());
        let mark_set = |names: &Words| Marks::named(&names.0, marks);
        let tests = |terms: &Words| terms.0.iter().map(|term| Test::parse(term, marks)).collect();
        let pattern = |source: &String| {
            let expanded = pattern::expand(source, &self.sources.patterns)?;
            pattern::parse(&expanded).map(|_| expanded)
        };
        Ok(Draft {
            cells: self.read(&block.cells, |names| numbers(names, macros).and(words(names)))?,
            tests: self.read(&block.r#if, tests)?.unwrap_or_default(),
            pattern: self.read(&block.r#match, pattern)?,
            unless: self.read(&block.unless, pattern)?,
            strip: self.read(&block.strip, words)?.filter(|endings| !endings.is_empty()),
            clip: self.read(&block.clip, |&count| Ok(count))?,
            add: self.read(&block.add, words)?.filter(|endings| !endings.is_empty()),
            circumfix: self.read(&block.circumfix, |text| Ok(text.clone()))?,
            rewrites: self.read(&block.rewrite, |names| numbers(names, rewrites))?.unwrap_or_default(),
            filters: self.read(&block.filter, |names| numbers(names, filters))?.unwrap_or_default(),
            set: self.read(&block.set, mark_set)?.unwrap_or_default(),
            unset: self.read(&block.unset, mark_set)?.unwrap_or_default(),
            next: self.read(&block.next, |names| self.next(names))?,
            lemma: self.read(&block.lemma, |&lemma| Ok(lemma))?,
            tags: self.tags(block)?,
        })
    }

    fn next(&self, names: &Words) -> Result<Next> {
        let morphemes = names.0.iter().filter(|name| *name != END).map(|name| self.sources.morphemes.number(name));
        Ok(Next { morphemes: morphemes.collect::<Result<_>>()?, end: names.0.iter().any(|name| name == END) })
    }

    fn tags(&self, block: &Block) -> Result<Tags> {
        let mut tags = Tags::default();
        let single =
            [("upos", &block.upos), ("xpos", &block.xpos), ("derivation", &block.derivation), ("form", &block.form)];
        for (key, value) in single {
            self.read(value, |value| tags.set(key, value, self.sources))?;
        }
        for (key, values) in [("feats", &block.feats), ("usage", &block.usage), ("words", &block.words)] {
            self.read(values, |values| values.0.iter().try_for_each(|value| tags.set(key, value, self.sources)))?;
        }
        self.read(&block.cost, |cost| tags.set("cost", &cost.to_string(), self.sources))?;
        for (name, value) in &block.attributes {
            let set = self.sources.attributes.number(name).and_then(|_| tags.set(name, &value.value, self.sources));
            set.map_err(|error| Place::of(self.file, value).locate(error))?;
        }
        Ok(tags)
    }

    fn read<T, U>(&self, key: &Option<Spanned<T>>, convert: impl FnOnce(&T) -> Result<U>) -> Result<Option<U>> {
        let Some(key) = key else { return Ok(None) };
        convert(&key.value).map(Some).map_err(|error| Place::of(self.file, key).locate(error))
    }
}

fn numbers<T>(names: &Words, table: &Table<T>) -> Result<Vec<usize>> {
    names.0.iter().map(|name| table.number(name)).collect()
}
