//! Follows the morphemes above level 0 from an unknown base, and merges each run of one level into an affix.

use foldhash::HashMap;
use tamiz_rules::Side;
use tamiz_source::{Error, Result};

use crate::edit::Edit;
use crate::grammar::Grammar;
use crate::interner::Interner;
use crate::limits;
use crate::marks::Marks;
use crate::rule::Rule;
use crate::shape::Shape;
use crate::tags::{Tags, join_fields};

/// An affix rule whose flags are not chosen yet. Two that are equal are one.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Draft {
    pub side: Side,
    pub edit: Edit,
    pub fields: String,
    /// Whether the word may end with it.
    pub is_word: bool,
    pub never_suggest: bool,
    /// The affixes that may follow, as an index into [`Affixes::sets`].
    pub followers: usize,
}

/// The point where a new affix starts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct State {
    morpheme: usize,
    marks: Marks,
    room: Room,
}

impl State {
    /// The first affix on a stem.
    pub fn new(morpheme: usize, marks: Marks) -> Self {
        Self { morpheme, marks, room: Room { prefixes: 1, suffixes: 2 } }
    }
}

/// How many more affixes a word can take, within what Hunspell strips.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Room {
    prefixes: u8,
    suffixes: u8,
}

impl Room {
    fn after(self, side: Side) -> Result<Self> {
        let (prefixes, suffixes) = match (side, self.prefixes, self.suffixes) {
            (Side::Prefix, 1, 2) => (0, 2),
            // No flag can tie a further suffix to both the suffix and the prefix before it.
            (Side::Prefix, 1, _) => (0, 0),
            (Side::Suffix, prefixes, suffixes @ 1..) => (prefixes, suffixes - 1),
            _ => {
                return Err(Error::new(
                    "a word has room for two suffixes, and for one prefix before or after both; \
                     give this morpheme the level of the one before it, and the two will merge",
                ));
            }
        };
        Ok(Self { prefixes, suffixes })
    }
}

/// The rules of one level that have been applied so far.
#[derive(Clone, Default)]
struct Run {
    prefix: Option<Edit>,
    suffix: Option<Edit>,
    marks: Marks,
    tags: Tags,
    morphemes: Vec<usize>,
}

impl Run {
    fn edit(&mut self, side: Side) -> &mut Edit {
        match side {
            Side::Prefix => self.prefix.get_or_insert_default(),
            Side::Suffix => self.suffix.get_or_insert_default(),
        }
    }

    fn with(&self, edit: Edit, rule: &Rule) -> Result<Self> {
        let mut run = self.clone();
        *run.edit(rule.side) = edit;
        run.edit(rule.side).add(&rule.add, rule.side)?;
        if !rule.circumfix.is_empty() {
            let other = if rule.side == Side::Suffix { Side::Prefix } else { Side::Suffix };
            run.edit(other).add(&rule.circumfix, other)?;
        }
        if rule.makes_lemma {
            let suffix = run.edit(Side::Suffix);
            suffix.lemma = Some(suffix.append.clone());
        }
        if run.prefix.is_some() && run.suffix.as_ref().is_some_and(|suffix| suffix.lemma.is_some()) {
            return Err(Error::new("a prefix cannot be part of an affix that makes a lemma; give it `level: 0`"));
        }
        run.marks = rule.marks_after(run.marks);
        run.tags.extend(&rule.tags)?;
        Ok(run)
    }
}

pub struct Affixes<'a> {
    grammar: &'a Grammar<'a>,
    pub drafts: Interner<Draft>,
    /// For each draft, the morphemes that first made it.
    pub origins: Vec<Vec<usize>>,
    /// Sorted lists of drafts.
    pub sets: Interner<Vec<usize>>,
    set_of_state: HashMap<State, usize>,
    steps: usize,
}

impl<'a> Affixes<'a> {
    pub fn new(grammar: &'a Grammar<'a>) -> Self {
        let (drafts, sets, set_of_state) = Default::default();
        Self { grammar, drafts, origins: Vec::new(), sets, set_of_state, steps: 0 }
    }

    /// The affixes that start at a state, as an index into `sets`.
    pub fn set_of(&mut self, mut state: State) -> Result<usize> {
        state.marks = state.marks & self.grammar.morphemes[state.morpheme].relevant;
        if let Some(&set) = self.set_of_state.get(&state) {
            return Ok(set);
        }
        let mut found = Vec::new();
        self.extend(&Run { marks: state.marks, ..Run::default() }, state.morpheme, state, &mut found)?;
        let set = self.add_set(found);
        self.set_of_state.insert(state, set);
        Ok(set)
    }

    fn add_set(&mut self, mut drafts: Vec<usize>) -> usize {
        drafts.sort_unstable();
        drafts.dedup();
        self.sets.add(drafts)
    }

    /// Applies each rule of a morpheme to a run.
    fn extend(&mut self, run: &Run, number: usize, start: State, found: &mut Vec<usize>) -> Result<()> {
        let morpheme = &self.grammar.morphemes[number];
        let mut run = run.clone();
        run.morphemes.push(number);
        let mut taken = Vec::new();
        for row in morpheme.rules.chunk_by(|a, b| a.row == b.row) {
            let taken_by_earlier_rows = taken.len();
            for rule in row.iter().filter(|rule| rule.allows(run.marks)) {
                let locate = |error| rule.place.locate(error);
                let shapes = rule.shapes(&taken[..taken_by_earlier_rows]).map_err(locate)?;
                self.apply(rule, &shapes, &run, start, found).map_err(locate)?;
                if self.grammar.blocks(morpheme, rule, run.marks) {
                    taken.extend(rule.shapes(&[]).map_err(locate)?);
                }
            }
        }
        Ok(())
    }

    fn apply(&mut self, rule: &Rule, shapes: &[Shape], run: &Run, start: State, found: &mut Vec<usize>) -> Result<()> {
        if self.grammar.is_left_out(&rule.tags) {
            return Ok(());
        }
        if !rule.rewrites.is_empty() || !rule.filters.is_empty() {
            return Err(Error::new(
                "`rewrite` and `filter` need the whole word; give `level: 0` to this morpheme and to all before it",
            ));
        }
        limits::CHAIN.check(run.morphemes.len())?;
        let level = self.grammar.morphemes[start.morpheme].level;
        let (merged, later): (Vec<usize>, _) =
            rule.next.morphemes.iter().partition(|&&next| self.grammar.morphemes[next].level <= level);
        let before = run.clone().edit(rule.side).clone();
        for edit in shapes.iter().filter_map(|shape| before.giving(shape)) {
            for edit in edit.clipped(rule.strip.chars().count() + rule.clip)? {
                self.steps += 1;
                limits::AFFIX_STEPS.check(self.steps)?;
                let run = run.with(edit, rule)?;
                if rule.next.end || !later.is_empty() {
                    found.extend(self.close(&run, rule.next.end, &later, start.room)?);
                }
                merged.iter().try_for_each(|&next| self.extend(&run, next, start, found))?;
            }
        }
        Ok(())
    }

    /// Ends a run as an affix, unless it is no word and nothing can follow it.
    fn close(&mut self, run: &Run, is_word: bool, later: &[usize], room: Room) -> Result<Option<usize>> {
        let (side, edit, circumfix) = match (&run.prefix, &run.suffix) {
            (prefix, Some(suffix)) => (Side::Suffix, suffix, prefix.as_ref()),
            (Some(prefix), None) => (Side::Prefix, prefix, None),
            (None, None) => return Ok(None),
        };
        let room = circumfix.map_or(Ok(room), |_| room.after(Side::Prefix))?.after(side)?;
        let followers = self.followers(run, later, room)?;
        if !is_word && self.sets[followers].is_empty() {
            return Ok(None);
        }
        if !is_word && side == Side::Suffix && room.suffixes == 0 {
            return Err(Error::new("Hunspell lets any word end after its second suffix; add `end` to `next`"));
        }
        let lemma = edit.lemma_field().filter(|_| self.grammar.fields.contains("lm")).map(|rule| format!("lm:{rule}"));
        let fields = join_fields(&[&run.tags.fields(&self.grammar.fields), &lemma.unwrap_or_default()]);
        let never_suggest = self.grammar.is_never_suggested(&run.tags);
        let edit = edit.clone().simplified();
        let affix = self.add(Draft { side, edit, fields, is_word, never_suggest, followers }, run)?;
        let Some(prefix) = circumfix else { return Ok(Some(affix)) };
        // A circumfix is a prefix that needs a suffix, which nothing else allows.
        let (edit, followers) = (prefix.clone().simplified(), self.add_set(vec![affix]));
        let opening =
            Draft { side: Side::Prefix, edit, fields: String::new(), is_word: false, never_suggest, followers };
        self.add(opening, run).map(Some)
    }

    /// The affixes of the `later` morphemes that can fit the result of a run.
    fn followers(&mut self, run: &Run, later: &[usize], room: Room) -> Result<usize> {
        let mut followers = Vec::new();
        for &morpheme in later {
            let set = self.set_of(State { morpheme, marks: run.marks, room })?;
            followers.extend(self.sets[set].iter().filter(|&&follower| match (&self.drafts[follower], &run.suffix) {
                (Draft { side: Side::Suffix, edit, .. }, Some(suffix)) => suffix.can_give(&edit.shape),
                _ => true,
            }));
        }
        Ok(self.add_set(followers))
    }

    fn add(&mut self, draft: Draft, run: &Run) -> Result<usize> {
        let number = self.drafts.add(draft);
        if number == self.origins.len() {
            self.origins.push(run.morphemes.clone());
        }
        limits::AFFIXES.check(self.drafts.len()).map(|()| number)
    }
}
