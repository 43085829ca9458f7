//! The checked grammar, cut down and levelled as the settings ask.

use std::collections::BTreeSet;

use serde_saphyr::Spanned;
use tamiz_rules::Side;
use tamiz_source::{Error, Result};

use crate::marks::Marks;
use crate::names::{Declared, Place, unknown};
use crate::pattern::{self, Rewrite};
use crate::resolve::{Draft, Resolver};
use crate::rule::Rule;
use crate::settings::{Purpose, Settings};
use crate::sources::Sources;
use crate::syntax::{self, Block, Choose};
use crate::tags::{KINDS, Tags};

pub struct Grammar<'a> {
    pub sources: &'a Sources,
    pub settings: &'a Settings,
    pub morphemes: Vec<Morpheme>,
    pub macros: Vec<Draft>,
    pub rewrites: Vec<Rewrite>,
    pub filters: Vec<Filter>,
    /// The names of the fields to write.
    pub fields: BTreeSet<String>,
    /// The marks that rule nothing out.
    lenient: Marks,
}

pub struct Morpheme {
    pub name: String,
    /// 0 if it is spelled out in the lexicon.
    pub level: u8,
    /// Whether the grammar itself gives it level 0, whatever the settings.
    pub is_lexical: bool,
    choose: Choose,
    /// What all its rules share, which is all that applies to a form that an entry spells out.
    pub head: Rule,
    pub rules: Vec<Rule>,
    /// The marks that matter to it or to anything after it.
    pub relevant: Marks,
}

pub struct Filter {
    marks: Marks,
    defaults: Vec<Rule>,
}

impl Filter {
    pub fn apply(&self, word: &str, marks: Marks) -> Marks {
        if marks.meets(self.marks) {
            return marks;
        }
        let default = self.defaults.iter().find(|rule| rule.allows(marks) && rule.fits(word));
        default.map_or(marks, |rule| rule.marks_after(marks))
    }
}

impl<'a> Grammar<'a> {
    pub fn new(sources: &'a Sources, settings: &'a Settings) -> Result<Self> {
        for named in sources.patterns.items() {
            let checked = pattern::expand(&named.value, &sources.patterns).and_then(|source| pattern::parse(&source));
            checked.map_err(|error| named.place.locate(error))?;
        }
        let resolver = &mut Resolver::new(sources);
        let mut grammar = Self {
            sources,
            settings,
            macros: sources.macros.names().map(|name| resolver.named_macro(name)).collect::<Result<_>>()?,
            morphemes: sources.morphemes.items().iter().map(|item| morpheme(item, resolver)).collect::<Result<_>>()?,
            filters: sources
                .filters
                .items()
                .iter()
                .map(|item| filter(item, sources, resolver))
                .collect::<Result<_>>()?,
            rewrites: sources.rewrites.items().iter().map(|item| rewrite(item, sources)).collect::<Result<_>>()?,
            fields: fields(sources, settings)?,
            lenient: Marks::named(&settings.lenient_marks, &sources.marks)?,
        };
        grammar.select()?;
        grammar.set_levels()?;
        grammar.find_relevant_marks();
        Ok(grammar)
    }

    /// Whether a rule that applies keeps the later rules of its morpheme from applying.
    pub fn blocks(&self, morpheme: &Morpheme, rule: &Rule, marks: Marks) -> bool {
        morpheme.choose == Choose::First && !(rule.tested() & marks).meets(self.lenient)
    }

    pub fn is_left_out(&self, tags: &Tags) -> bool {
        self.settings.without_usages.iter().any(|label| tags.usages.contains(label))
    }

    pub fn is_never_suggested(&self, tags: &Tags) -> bool {
        self.sources.never_suggest.names().any(|label| tags.usages.contains(label))
    }

    fn select(&mut self) -> Result<()> {
        let Self { sources, settings, lenient, .. } = *self;
        settings.without_usages.iter().try_for_each(|label| sources.usages.number(label).map(drop))?;
        for name in &settings.without_morphemes {
            let morpheme = &mut self.morphemes[sources.morphemes.number(name)?];
            morpheme.rules.clear();
            morpheme.head.next.morphemes.clear();
            morpheme.head.next.end = false;
        }
        for name in &settings.unstemmed {
            let morpheme = &mut self.morphemes[sources.morphemes.number(name)?];
            morpheme.rules.iter_mut().chain([&mut morpheme.head]).for_each(|rule| rule.makes_lemma = true);
        }
        for rule in self.morphemes.iter_mut().flat_map(|morpheme| &mut morpheme.rules) {
            rule.tests.iter_mut().filter(|test| !test.wanted).for_each(|test| test.any_of = test.any_of - lenient);
        }
        Ok(())
    }

    fn set_levels(&mut self) -> Result<()> {
        let settings = self.settings;
        for (name, level) in &settings.levels {
            self.morphemes[self.sources.morphemes.number(name)?].level = *level;
        }
        for morpheme in &mut self.morphemes {
            morpheme.level = morpheme.level.saturating_sub(settings.bake);
            if settings.merge {
                morpheme.level = morpheme.level.min(1);
            }
        }
        if settings.list_lemmas && settings.purpose != Purpose::Checking {
            self.bake_lemmas();
        }
        Ok(())
    }

    /// Lowers to level 0 each morpheme that makes a lemma, and all that leads to one.
    fn bake_lemmas(&mut self) {
        let mut baked = vec![false; self.morphemes.len()];
        let leads_to_lemma = |morpheme: &Morpheme, baked: &[bool]| {
            morpheme.rules.iter().any(|rule| rule.makes_lemma || rule.next.morphemes.iter().any(|&next| baked[next]))
        };
        while let Some(found) = (0..baked.len()).find(|&at| !baked[at] && leads_to_lemma(&self.morphemes[at], &baked)) {
            baked[found] = true;
            self.morphemes[found].level = 0;
        }
    }

    fn find_relevant_marks(&mut self) {
        let mut growing = true;
        while std::mem::take(&mut growing) {
            for at in 0..self.morphemes.len() {
                let relevant = self.morphemes[at].rules.iter().fold(Marks::default(), |marks, rule| {
                    let later = rule.next.morphemes.iter().map(|&next| self.morphemes[next].relevant);
                    later.fold(marks | rule.tested(), |marks, more| marks | more)
                });
                growing |= std::mem::replace(&mut self.morphemes[at].relevant, relevant) != relevant;
            }
        }
    }
}

fn morpheme(declared: &Declared<Block>, resolver: &mut Resolver) -> Result<Morpheme> {
    let Declared { name, place, value: block } = declared;
    let side = match block.side.as_ref().map(|side| side.value) {
        Some(syntax::Side::Prefix) => Side::Prefix,
        Some(syntax::Side::Suffix) | None => Side::Suffix,
    };
    let shared = resolver.draft(block, place)?;
    let rules = match &block.rules {
        Some(written) => rules(written, &shared, place, side, resolver)?,
        None => resolver.rules(&shared, place, 0, side).map_err(|error| place.locate(error))?,
    };
    let level = block.level.as_ref().map_or(1, |level| level.value);
    Ok(Morpheme {
        name: name.clone(),
        level,
        is_lexical: level == 0,
        choose: block.choose.as_ref().map_or(Choose::All, |choose| choose.value),
        head: resolver.rule(shared, place, side).map_err(|error| place.locate(error))?,
        rules,
        relevant: Marks::default(),
    })
}

fn rules(
    written: &[Spanned<Block>],
    shared: &Draft,
    at: &Place,
    side: Side,
    resolver: &mut Resolver,
) -> Result<Vec<Rule>> {
    let mut rules = Vec::new();
    for (row, block) in written.iter().enumerate() {
        let place = Place::of(&at.file, block);
        let draft = shared.clone().with(resolver.inner_draft(&block.value, &place)?);
        let spelled_out = draft.and_then(|draft| resolver.rules(&draft, &place, row, side));
        rules.extend(spelled_out.map_err(|error| place.locate(error))?);
    }
    Ok(rules)
}

fn filter(declared: &Declared<syntax::Filter>, sources: &Sources, resolver: &mut Resolver) -> Result<Filter> {
    let defaults = rules(&declared.value.defaults, &Draft::default(), &declared.place, Side::Suffix, resolver)?;
    if let Some(rule) = defaults.iter().find(|rule| !rule.add.is_empty() || rule.tags != Tags::default()) {
        return Err(rule.place.error("a filter only sets marks; put endings and tags in a morpheme"));
    }
    Ok(Filter { marks: Marks::named(&declared.value.marks.value.0, &sources.marks)?, defaults })
}

fn rewrite(declared: &Declared<Vec<Spanned<(String, String)>>>, sources: &Sources) -> Result<Rewrite> {
    let step = |step: &Spanned<(String, String)>| {
        let (source, replacement) = &step.value;
        let compiled =
            pattern::expand(source, &sources.patterns).and_then(|source| Rewrite::step(&source, replacement));
        compiled.map_err(|error| Place::of(&declared.place.file, step).locate(error))
    };
    declared.value.iter().map(step).collect::<Result<_>>().map(Rewrite)
}

/// The names of the fields that the settings ask for.
fn fields(sources: &Sources, settings: &Settings) -> Result<BTreeSet<String>> {
    let mut kinds = KINDS.to_vec();
    for Declared { name, place, value: field } in sources.attributes.items() {
        let taken = ["st", "lm"].contains(&&**field) || kinds.iter().any(|kind| kind.0 == name || kind.1 == field);
        if taken || field.len() != 2 || !field.bytes().all(|letter| letter.is_ascii_lowercase()) {
            return Err(place.error(format!("the attribute `{name}` needs a name and a two-letter field of its own")));
        }
        kinds.push((name, field));
    }
    if let Some(name) = settings.tags.iter().find(|name| kinds.iter().all(|kind| kind.0 != *name)) {
        return Err(unknown("kind of tag", name, kinds.iter().map(|kind| kind.0)));
    }
    let chosen =
        kinds.iter().filter(|kind| settings.tags.is_empty() || settings.tags.iter().any(|name| name == kind.0));
    // Given a `ds:` field, Hunspell builds the stem again from its affixes, and finds none for a listed lemma.
    let chosen = chosen.filter(|kind| !(settings.list_lemmas && settings.tags.is_empty() && kind.1 == "ds"));
    let fields = match settings.purpose {
        Purpose::Analysis => chosen.map(|kind| kind.1).chain(["st", "lm"]).collect(),
        _ if !settings.tags.is_empty() => return Err(Error::new("only a dictionary for analysis has tags to choose")),
        Purpose::Stemming => vec!["st", "lm"],
        Purpose::Checking => Vec::new(),
    };
    Ok(fields.into_iter().map(str::to_owned).collect())
}
