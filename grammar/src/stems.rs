//! Follows each entry through the morphemes of level 0, and collects the stems that come out.

use std::rc::Rc;

use foldhash::HashMap;
use tamiz_source::{Error, Result};

use crate::affixes::{Affixes, State};
use crate::grammar::Grammar;
use crate::interner::Interner;
use crate::lexicon::Entry;
use crate::limits;
use crate::marks::Marks;
use crate::rule::Rule;
use crate::tags::Tags;

/// A stem whose flags are not chosen yet.
pub struct Draft {
    pub text: Rc<str>,
    pub lemma: Rc<str>,
    /// An index into [`Stems::fields`].
    pub fields: usize,
    /// Whether it is a word as it stands.
    pub is_word: bool,
    pub never_suggest: bool,
    /// The affixes that it takes, as indexes into [`Affixes::sets`].
    pub affix_sets: Vec<usize>,
    pub frequency: u32,
}

pub struct Stems<'a> {
    pub drafts: Vec<Draft>,
    pub fields: Interner<String>,
    pub affixes: Affixes<'a>,
}

/// An entry part of the way through the grammar.
#[derive(Clone)]
struct Word {
    text: Rc<str>,
    lemma: Rc<str>,
    marks: Marks,
    /// An index into [`Builder::tags`].
    tags: usize,
    depth: usize,
    /// Whether it has no affix yet. The forms that an entry spells out are not those of its derivatives.
    is_bare: bool,
}

pub struct Builder<'a> {
    grammar: &'a Grammar<'a>,
    stems: Stems<'a>,
    /// Whole classes of entries go through the same few tags, so each combination is worked out once.
    tags: Interner<Tags>,
    tags_after: HashMap<(usize, *const Rule), usize>,
    fields_of_tags: HashMap<usize, usize>,
    /// The stems of the entry at hand, by text, lemma and fields.
    entry_stems: HashMap<(Rc<str>, Rc<str>, usize), usize>,
    /// The morphemes whose spelled-out forms the entry at hand has reached.
    reached: Vec<usize>,
    entry_steps: usize,
    steps: usize,
}

impl<'a> Builder<'a> {
    pub fn new(grammar: &'a Grammar<'a>) -> Self {
        Self {
            grammar,
            stems: Stems { drafts: Vec::new(), fields: Interner::default(), affixes: Affixes::new(grammar) },
            tags: Interner::default(),
            tags_after: HashMap::default(),
            fields_of_tags: HashMap::default(),
            entry_stems: HashMap::default(),
            reached: Vec::new(),
            entry_steps: 0,
            steps: 0,
        }
    }

    pub fn finish(self) -> Stems<'a> {
        self.stems
    }

    pub fn add(&mut self, entry: Entry) -> Result<()> {
        let description = entry.description;
        if self.grammar.is_left_out(&description.tags) {
            return Ok(());
        }
        self.entry_stems.clear();
        self.reached.clear();
        self.entry_steps = 0;
        let text: Rc<str> = entry.word.into();
        let lemma = description.lemma.map_or(text.clone(), Rc::from);
        let word = Word {
            text,
            lemma,
            marks: description.marks,
            tags: self.tags.add(Tags::default()),
            depth: 0,
            is_bare: true,
        };
        let stems_before = self.stems.drafts.len();
        self.apply_morpheme(description.class, &word, &entry)?;
        self.check_outcome(&entry, self.stems.drafts.len() > stems_before)
    }

    fn check_outcome(&self, entry: &Entry, has_stems: bool) -> Result<()> {
        let (settings, word) = (self.grammar.settings, entry.word);
        if !settings.without_morphemes.is_empty() || !settings.without_usages.is_empty() {
            return Ok(());
        }
        let name = |morpheme: usize| &self.grammar.morphemes[morpheme].name;
        if !has_stems {
            let class = name(entry.description.class);
            return Err(Error::new(format!("no rule of `{class}` fits `{word}`; check its ending and its marks")));
        }
        match entry.description.forms.iter().find(|(morpheme, _)| !self.reached.contains(morpheme)) {
            Some(&(morpheme, _)) => Err(Error::new(format!(
                "`{word}` cannot spell out `{}`, which follows neither its class nor a morpheme of level 0 after it",
                name(morpheme)
            ))),
            None => Ok(()),
        }
    }

    fn apply_morpheme(&mut self, number: usize, word: &Word, entry: &Entry) -> Result<()> {
        let morpheme = &self.grammar.morphemes[number];
        let mut chosen_row = None;
        for rule in &morpheme.rules {
            if chosen_row.is_some_and(|row| row != rule.row) {
                break;
            }
            if rule.allows(word.marks) && rule.fits(&word.text) {
                if self.grammar.blocks(morpheme, rule, word.marks) {
                    chosen_row = Some(rule.row);
                }
                self.apply_rule(rule, self.spell(rule, &word.text)?, word, entry)?;
            }
        }
        Ok(())
    }

    fn spell(&self, rule: &Rule, base: &Rc<str>) -> Result<Rc<str>> {
        let mut text = rule.affixed(base);
        for &rewrite in &rule.rewrites {
            self.grammar.rewrites[rewrite].apply(&mut text);
            limits::WORD_BYTES.check(text.len())?;
        }
        Ok(if *text == **base { base.clone() } else { text.into() })
    }

    fn apply_rule(&mut self, rule: &Rule, text: Rc<str>, before: &Word, entry: &Entry) -> Result<()> {
        if self.grammar.is_left_out(&rule.tags) {
            return Ok(());
        }
        self.count_step(&text)?;
        limits::CHAIN.check(before.depth + 1).map_err(|error| rule.place.locate(error))?;
        let filters = rule.filters.iter().map(|&filter| &self.grammar.filters[filter]);
        let word = Word {
            lemma: if rule.makes_lemma { text.clone() } else { before.lemma.clone() },
            marks: filters.fold(rule.marks_after(before.marks), |marks, filter| filter.apply(&text, marks)),
            tags: self.tags_after(rule, before, entry)?,
            depth: before.depth + 1,
            is_bare: before.is_bare,
            text,
        };
        if rule.next.end {
            self.stem(&word, entry)?.is_word = true;
        }
        rule.next.morphemes.iter().try_for_each(|&next| self.follow(next, &word, entry))
    }

    fn follow(&mut self, next: usize, word: &Word, entry: &Entry) -> Result<()> {
        let morpheme = &self.grammar.morphemes[next];
        let spelled_out = entry.description.forms.iter().find(|(morpheme, _)| word.is_bare && *morpheme == next);
        if let Some((_, forms)) = spelled_out {
            self.reached.push(next);
            return forms.iter().try_for_each(|&form| self.apply_rule(&morpheme.head, form.into(), word, entry));
        }
        if morpheme.level == 0 {
            return self.apply_morpheme(
                next,
                &Word { is_bare: word.is_bare && morpheme.is_lexical, ..word.clone() },
                entry,
            );
        }
        let set = self.stems.affixes.set_of(State::new(next, word.marks))?;
        if !self.stems.affixes.sets[set].is_empty() {
            self.stem(word, entry)?.affix_sets.push(set);
        }
        Ok(())
    }

    fn count_step(&mut self, text: &str) -> Result<()> {
        self.entry_steps += 1;
        self.steps += 1;
        limits::WORD_BYTES.check(text.len())?;
        limits::ENTRY_STEPS.check(self.entry_steps)?;
        limits::STEM_STEPS.check(self.steps)
    }

    /// The entry's own tags come right after those of its class, and so override them.
    fn tags_after(&mut self, rule: &Rule, word: &Word, entry: &Entry) -> Result<usize> {
        let own = Some(&entry.description.tags).filter(|tags| word.depth == 0 && **tags != Tags::default());
        let key = (word.tags, std::ptr::from_ref(rule));
        if let (Some(&known), None) = (self.tags_after.get(&key), own) {
            return Ok(known);
        }
        let mut tags = self.tags[word.tags].clone();
        [Some(&rule.tags), own].into_iter().flatten().try_for_each(|later| tags.extend(later))?;
        let number = self.tags.add(tags);
        if own.is_none() {
            self.tags_after.insert(key, number);
        }
        Ok(number)
    }

    /// The stem for this word, which all the paths that spell and tag it alike share.
    fn stem(&mut self, word: &Word, entry: &Entry) -> Result<&mut Draft> {
        if word.text.is_empty() {
            return Err(Error::new(format!("a rule strips `{}` to nothing; spell out its forms", entry.word)));
        }
        let Stems { drafts, fields, .. } = &mut self.stems;
        let (grammar, tags) = (self.grammar, &self.tags[word.tags]);
        let written = || fields.add(tags.settled().fields(&grammar.fields));
        let fields = *self.fields_of_tags.entry(word.tags).or_insert_with(written);
        let (text, lemma) = (word.text.clone(), word.lemma.clone());
        let number = *self.entry_stems.entry((text.clone(), lemma.clone(), fields)).or_insert(drafts.len());
        if number == drafts.len() {
            limits::STEMS.check(number + 1)?;
            let (never_suggest, frequency) = (grammar.is_never_suggested(tags), entry.frequency);
            drafts.push(Draft {
                text,
                lemma,
                fields,
                is_word: false,
                never_suggest,
                affix_sets: Vec::new(),
                frequency,
            });
        }
        Ok(&mut drafts[number])
    }
}
