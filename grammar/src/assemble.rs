//! Gives flags to the affixes, and puts the rule model together.

use std::cmp::Reverse;

use foldhash::HashMap;
use tamiz_rules::{Affix, Flag, FlagStyle, Options, Rules, Side, Stem};

use crate::affixes::Affixes;
use crate::edit::spelled;
use crate::grammar::Grammar;
use crate::interner::Interner;
use crate::stems::Stems;
use crate::tags::join_fields;

const NEED_AFFIX: Flag = Flag(1);
const NO_SUGGEST: Flag = Flag(2);
const FIRST_CLASS: u32 = 3;

pub fn rules(grammar: &Grammar, stems: Stems) -> Rules {
    let Stems { drafts, fields, affixes } = stems;
    let mut paradigms = Paradigms::new(&affixes);
    let mut listed = Listing::default();
    for draft in &drafts {
        let lemma = Some(&*draft.lemma).filter(|lemma| **lemma != *draft.text && grammar.fields.contains("st"));
        let key = Key { text: &draft.text, lemma, fields: draft.fields, never_suggest: draft.never_suggest };
        let merged = listed.entry(key);
        merged.is_word |= draft.is_word;
        merged.frequency = merged.frequency.max(draft.frequency);
        merged.affix_sets.extend(&draft.affix_sets);
    }
    let sides: Vec<_> = listed.entries.iter().map(|(_, entry)| paradigms.of_stem(&entry.affix_sets)).collect();
    let classes = paradigms.into_classes();

    let mut stems = Vec::with_capacity(sides.len());
    for ((key, entry), [suffixes, prefixes]) in listed.entries.iter().zip(sides) {
        let lemma = key.lemma.map(|lemma| format!("st:{lemma}")).unwrap_or_default();
        let stem = |paradigm: usize, is_word| Stem {
            text: key.text.to_owned(),
            flags: classes.flags(paradigm, is_word, key.never_suggest),
            fields: join_fields(&[&lemma, &fields[key.fields]]),
            frequency: entry.frequency,
        };
        if entry.is_word || !classes.of_paradigm[suffixes].is_empty() {
            stems.push(stem(suffixes, entry.is_word));
        }
        // On one entry, any prefix would combine with any suffix, whether the grammar says so or not.
        if !classes.of_paradigm[prefixes].is_empty() {
            stems.push(stem(prefixes, false));
        }
    }
    let affixes = affix_rules(grammar, &affixes, &classes);
    Rules { options: options(grammar, &stems, &affixes), affixes, stems }
}

fn options(grammar: &Grammar, stems: &[Stem], affixes: &[Affix]) -> Options {
    let mut counts = HashMap::default();
    for text in stems.iter().map(|stem| &stem.text).chain(affixes.iter().map(|affix| &affix.append)) {
        text.chars().for_each(|c| *counts.entry(c).or_insert(0usize) += 1);
    }
    let mut chars: Vec<char> = counts.keys().copied().collect();
    chars.sort_unstable_by_key(|c| (Reverse(counts[c]), *c));

    let mut options = grammar.sources.options.clone();
    options.suggesting.letters = chars.iter().filter(|c| !c.is_uppercase()).collect();
    let typed = options.input_conversions.iter().flat_map(|conversion| conversion.from.chars());
    Options {
        need_affix: Some(NEED_AFFIX),
        no_suggest: Some(NO_SUGGEST),
        full_strip: true,
        flag_style: FlagStyle::Number,
        word_chars: chars.into_iter().chain(typed).filter(|c| !c.is_alphabetic()).collect(),
        ..options
    }
}

/// What makes a stem differ from its homonyms.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key<'a> {
    text: &'a str,
    lemma: Option<&'a str>,
    fields: usize,
    never_suggest: bool,
}

#[derive(Default)]
struct Merged {
    is_word: bool,
    frequency: u32,
    affix_sets: Vec<usize>,
}

/// The distinct stems, in the order they first came.
#[derive(Default)]
struct Listing<'a> {
    numbers: HashMap<Key<'a>, usize>,
    entries: Vec<(Key<'a>, Merged)>,
}

impl<'a> Listing<'a> {
    fn entry(&mut self, key: Key<'a>) -> &mut Merged {
        let number = *self.numbers.entry(key).or_insert(self.entries.len());
        if number == self.entries.len() {
            self.entries.push((key, Merged::default()));
        }
        &mut self.entries[number].1
    }
}

/// The distinct lists of affixes that some stem or affix takes.
struct Paradigms<'a> {
    affixes: &'a Affixes<'a>,
    lists: Interner<Vec<usize>>,
    of_sets: HashMap<&'a [usize], [usize; 2]>,
}

impl<'a> Paradigms<'a> {
    fn new(affixes: &'a Affixes<'a>) -> Self {
        Self { affixes, lists: Interner::default(), of_sets: HashMap::default() }
    }

    /// The paradigms of the suffixes and of the prefixes in these sets.
    fn of_stem(&mut self, sets: &'a [usize]) -> [usize; 2] {
        let Self { affixes, lists, of_sets } = self;
        *of_sets.entry(sets).or_insert_with(|| {
            let mut all: Vec<usize> = sets.iter().flat_map(|&set| &affixes.sets[set]).copied().collect();
            all.sort_unstable();
            all.dedup();
            let on = |side| all.iter().copied().filter(|&affix| affixes.drafts[affix].side == side).collect();
            [Side::Suffix, Side::Prefix].map(|side| lists.add(on(side)))
        })
    }

    /// Splits the affixes into the fewest classes of which every paradigm is a union, so that none is written twice.
    fn into_classes(self) -> Classes {
        let Self { affixes, mut lists, .. } = self;
        let mut users = vec![Vec::new(); affixes.drafts.len()];
        let mut followers = vec![0; affixes.drafts.len()];
        let mut paradigm = 0;
        while let Some(members) = lists.get(paradigm).cloned() {
            for affix in members {
                if users[affix].is_empty() {
                    followers[affix] = lists.add(affixes.sets[affixes.drafts[affix].followers].clone());
                }
                users[affix].push(paradigm);
            }
            paradigm += 1;
        }
        let mut classes = Interner::default();
        let mut class = |users: Vec<usize>, side| Flag(FIRST_CLASS + classes.add((side, users)) as u32);
        let of_affix: Vec<Option<Flag>> = (users.into_iter().zip(affixes.drafts.iter()))
            .map(|(users, draft)| (!users.is_empty()).then(|| class(users, draft.side)))
            .collect();
        let flags = |members: &Vec<usize>| {
            let mut flags: Vec<Flag> = members.iter().filter_map(|&affix| of_affix[affix]).collect();
            flags.sort_unstable();
            flags.dedup();
            flags
        };
        Classes { of_paradigm: lists.iter().map(flags).collect(), of_affix, followers }
    }
}

struct Classes {
    /// The class of each affix that is in use.
    of_affix: Vec<Option<Flag>>,
    /// The paradigm that follows each affix.
    followers: Vec<usize>,
    of_paradigm: Vec<Vec<Flag>>,
}

impl Classes {
    fn flags(&self, paradigm: usize, is_word: bool, never_suggest: bool) -> Vec<Flag> {
        let properties = [(!is_word).then_some(NEED_AFFIX), never_suggest.then_some(NO_SUGGEST)];
        properties.into_iter().flatten().chain(self.of_paradigm[paradigm].iter().copied()).collect()
    }
}

fn affix_rules(grammar: &Grammar, affixes: &Affixes, classes: &Classes) -> Vec<Affix> {
    let rule = |number: usize| {
        let draft = &affixes.drafts[number];
        let names: Vec<&str> = affixes.origins[number].iter().map(|&at| &*grammar.morphemes[at].name).collect();
        let origin = if grammar.fields.contains("id") { format!("id:{}", names.join("+")) } else { String::new() };
        Some(Affix {
            side: draft.side,
            flag: classes.of_affix[number]?,
            cross_product: true,
            strip: spelled(&draft.edit.strip, draft.side),
            append: spelled(&draft.edit.append, draft.side),
            condition: draft.edit.shape.to_condition(draft.side),
            continuation: classes.flags(classes.followers[number], draft.is_word, draft.never_suggest),
            fields: join_fields(&[&draft.fields, &origin]),
        })
    };
    let mut rules: Vec<Affix> = (0..affixes.drafts.len()).filter_map(rule).collect();
    rules.sort_by_key(|rule| rule.flag);
    rules
}
