//! Compounds whose members have flags for their places: first, middle, last or anywhere.
//!
//! The search takes the shortest first member that it can, and then tries the rest as one member and as a compound.

use std::ops::ControlFlow::{self, Break, Continue};

use smallvec::SmallVec;
use tamiz_rules::{Compounding, MAX_COMPOUND_MEMBERS};

use super::joint::Joint;
use super::{MAX_LOOKUPS, Setting, Visit, cuts, hungarian, members};
use crate::check::Judge;
use crate::finder::Finder;
use crate::form::Place;
use crate::peel::Shape;
use crate::tables::flags::Traits;
use crate::tables::hash::Key;
use crate::{Analysis, Dictionary, Form, Member};

/// How many more members a Hungarian phrase may have when a hyphen follows it.
const PHRASE_ALLOWANCE: isize = 5;

pub(super) fn search<'d>(
    dictionary: &'d Dictionary,
    finder: &Finder<'d>,
    word: &str,
    setting: Setting,
    visit: &mut Visit<'_, 'd>,
) -> ControlFlow<()> {
    let options = dictionary.options();
    let mut search = Search {
        dictionary,
        compounding: &options.compounding,
        finder,
        setting,
        is_hungarian: hungarian::is_hungarian(options),
        word,
        failed: SmallVec::new(),
        lookups: 0,
    };
    let mut found = search.compounds(word, Tally::default());
    if let Some(phrase) = word.strip_suffix('-').filter(|_| found.is_empty() && search.is_hungarian) {
        (search.word, search.failed) = (phrase, SmallVec::new());
        found =
            search.compounds(phrase, Tally { members: -PHRASE_ALLOWANCE, is_phrase_start: true, ..Tally::default() });
    }
    found.iter().filter(|compound| !search.is_near_simple_word(compound)).try_for_each(visit)
}

/// What the members so far add up to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Tally {
    members: isize,
    syllables: isize,
    /// Whether the next member opens a Hungarian phrase that is written as one word.
    is_phrase_start: bool,
}

/// The compounds that spell some text.
type Found<'d> = Vec<Analysis<'d>>;

struct Search<'a, 'd> {
    dictionary: &'d Dictionary,
    compounding: &'d Compounding,
    finder: &'a Finder<'d>,
    setting: Setting,
    is_hungarian: bool,
    word: &'a str,
    /// The lengths of the ends of the word that are no compound after that tally.
    failed: SmallVec<[(usize, Tally); 8]>,
    lookups: usize,
}

impl<'d> Search<'_, 'd> {
    fn compounds(&mut self, word: &str, tally: Tally) -> Found<'d> {
        // With no limit on members, all that matters of them is whether there are any.
        let members = if self.compounding.max_members.is_some() { tally.members } else { tally.members.signum() };
        let state = self.word.ends_with(word).then_some((word.len(), Tally { members, ..tally }));
        let mut found = Found::new();
        if state.is_some_and(|state| self.failed.contains(&state)) {
            return found;
        }
        let compounding = self.compounding;
        let mut joints = cuts(word, compounding.min_length)
            .flat_map(|at| Joint::all(compounding, word, at).map(move |joint| (at, joint)));
        let _ = joints.try_for_each(|(at, joint)| self.at_joint(&word[..at], &joint, tally, &mut found));
        if !found.is_empty() && self.is_misspelling(word) {
            found.clear();
        }
        self.failed.extend(state.filter(|_| found.is_empty()));
        found
    }

    /// Adds the compounds that are first cut at `joint`. Breaks when there is no more to look for.
    fn at_joint(&mut self, written: &str, joint: &Joint, tally: Tally, found: &mut Found<'d>) -> ControlFlow<()> {
        self.lookups += 1;
        if self.lookups > MAX_LOOKUPS {
            return Break(());
        }
        let Some(first) = self.first_member(joint, tally)? else { return Continue(()) };
        if joint.is_misspelled(self.compounding, self.dictionary.casing()) {
            return Continue(());
        }
        let tally = self.counted(tally, &first, joint.left());
        for start in joint.right_starts(self.compounding) {
            let text = if start < joint.at && joint.simplified.is_none() { &written[..start] } else { written };
            let member = || Member { form: first, text: text.into() };
            if let Some(head) = self.last_member(joint, start, &first, tally)? {
                found.push(Analysis { leading: vec![member()], head });
                self.go_on(found)?;
            }
            for mut rest in self.further_members(joint, start, &first, tally)? {
                rest.leading.insert(0, member());
                found.push(rest);
                self.go_on(found)?;
            }
        }
        Continue(())
    }

    fn go_on(&self, found: &Found) -> ControlFlow<()> {
        if self.setting.wants_all && found.len() < super::MAX_ANALYSES { Continue(()) } else { Break(()) }
    }

    /// The member on the left of the joint. A form of a forbidden stem there rules the whole word out.
    fn first_member(&self, joint: &Joint, tally: Tally) -> ControlFlow<(), Option<Form<'d>>> {
        let word = Key::new(joint.left().as_bytes());
        let position = if tally.members == 0 { Traits::BEGIN } else { Traits::MIDDLE };
        // The members of a phrase have only the flag for anywhere to go by.
        let position = if tally.members < 0 { Traits::NONE } else { position };
        if let Some(first) = self.finder.first_stem(word, |_| true) {
            let listed = match tally.is_phrase_start {
                true => Some(first),
                false if first.traits().has(Traits::NO_COMPOUND) => return Continue(None),
                false => members::listed(
                    self.finder,
                    word,
                    Traits::ANYWHERE | position,
                    joint.simplified.and_then(|p| p.left_flag),
                ),
            };
            if let Some(form) = listed.map(Form::bare) {
                let is_fit =
                    !tally.is_phrase_start || first.traits().has(Traits::ANYWHERE) || hungarian::opens_phrase(&form);
                return Continue(
                    (is_fit && !form.stem.traits().has(self.setting.barred() | Traits::NEED_AFFIX)).then_some(form),
                );
            }
        }
        let form = match tally.is_phrase_start {
            true => {
                members::affixed_leading(self.finder, self.compounding, word, position, Place::Loose).or_else(|| {
                    self.finder.first_affixed(word, Shape::ALL, Place::Alone, |_| true).filter(hungarian::opens_phrase)
                })
            }
            false => members::affixed_leading(self.finder, self.compounding, word, position, Place::Leading)
                .filter(|form| !members::is_kept_out(form)),
        };
        self.unless_barred(form)
    }

    /// The member that runs from `start` to the end of the word.
    fn last_member(
        &self,
        joint: &Joint,
        start: usize,
        first: &Form<'d>,
        tally: Tally,
    ) -> ControlFlow<(), Option<Form<'d>>> {
        let text = &joint.word[start..];
        let word = Key::new(text.as_bytes());
        let has_its_capital =
            |form: &Form| self.setting.is_capitalized || !form.stem.traits().has(Traits::FORCE_UPPER_CASE);
        let meets_first = |form: &Form| joint.admits(self.compounding, first, form, start);
        let completes = |form: &Form| {
            self.is_within_limits(tally, form, text) && !(self.compounding.check_duplicate && form.stem == first.stem)
        };
        let flag = joint.simplified.and_then(|pattern| pattern.right_flag);
        let listed = members::listed(self.finder, word, Traits::ANYWHERE | Traits::END, flag).map(Form::bare);
        if let Some(form) =
            self.unless_barred(listed.filter(has_its_capital))?.filter(|f| meets_first(f) && completes(f))
        {
            return Continue(Some(form));
        }
        // Hunspell lets a lone suffix end a compound even if it is marked to keep words out of them.
        let is_kept_out =
            |form: &Form| (form.affixes.opposite.or(form.affixes.outer)).is_some() && members::is_kept_out(form);
        let affixed = members::affixed_last(self.finder, self.compounding, word);
        let affixed = affixed.filter(|form| meets_first(form) && !is_kept_out(form) && has_its_capital(form));
        Continue(self.unless_barred(affixed)?.filter(completes))
    }

    /// The compounds that run from `start` to the end of the word.
    fn further_members(
        &mut self,
        joint: &Joint,
        start: usize,
        first: &Form<'d>,
        tally: Tally,
    ) -> ControlFlow<(), Found<'d>> {
        let tally = Tally { members: tally.members + 1, ..tally };
        if !self.has_room(tally) {
            return Continue(Found::new());
        }
        let mut found = self.compounds(&joint.word[start..], tally);
        found.retain(|rest| joint.admits(self.compounding, first, &rest.leading[0].form, start));
        // The first two members are judged as a word of their own, too.
        let pair = |rest: &Analysis| {
            let stem = rest.leading[0].form.stem.text();
            joint.word[start..].starts_with(stem).then(|| &joint.word[..start + stem.len()])
        };
        if self.compounding.check_replacements || self.dictionary.options().forbidden_word.is_some() {
            found.retain(|rest| !pair(rest).is_some_and(|pair| self.is_misspelling(pair)));
            if found.iter().filter_map(pair).any(|pair| self.is_forbidden_from(&joint.word, pair)) {
                return Break(());
            }
        }
        Continue(found)
    }

    fn unless_barred(&self, form: Option<Form<'d>>) -> ControlFlow<(), Option<Form<'d>>> {
        if form.is_some_and(|form| form.stem.traits().has(self.setting.barred())) { Break(()) } else { Continue(form) }
    }

    /// The tally with the extra weight of a member. The member itself is counted when another follows it.
    fn counted(&self, tally: Tally, form: &Form, text: &str) -> Tally {
        let is_double = form.stem.traits().has(Traits::COMPOUND_ROOT);
        let has_long_prefix = self.is_hungarian && hungarian::has_long_prefix(self.compounding, form);
        Tally {
            members: tally.members + isize::from(is_double) + isize::from(has_long_prefix),
            syllables: tally.syllables
                + if self.is_hungarian { hungarian::syllables(self.compounding, text) } else { 0 },
            is_phrase_start: false,
        }
    }

    fn is_within_limits(&self, tally: Tally, last: &Form, text: &str) -> bool {
        let Some(max_members) = self.compounding.max_members else { return true };
        let total = self.counted(tally, last, text);
        let syllables = match self.is_hungarian {
            true => total.syllables - hungarian::uncounted_syllables(self.compounding, last),
            false if last.affixes.is_empty() => hungarian::syllables(self.compounding, text),
            false => 0,
        };
        total.members + 2 <= max_members as isize
            || self.compounding.syllables.as_ref().is_some_and(|limit| limit.max > 0 && syllables <= limit.max as isize)
    }

    /// Whether two more members could still be within the limits.
    fn has_room(&self, tally: Tally) -> bool {
        let fits = |max: usize| tally.members + 2 <= max as isize;
        let is_short =
            self.compounding.syllables.as_ref().is_some_and(|limit| tally.syllables <= limit.max as isize + 1);
        fits(MAX_COMPOUND_MEMBERS) && (self.compounding.max_members.is_none_or(fits) || is_short)
    }

    /// Whether `word` is a listed phrase without its space, or a simple word with a fault that the dictionary foresees.
    fn is_misspelling(&self, word: &str) -> bool {
        let faults = self.dictionary.faults();
        let is_made = |candidate: &str| self.any_form(candidate).is_some();
        faults.phrases(word).any(|phrase| is_made(&phrase))
            || self.compounding.check_replacements
                && faults
                    .repaired(word)
                    .any(|(_, repair, repaired)| !repair.at_start && !repair.at_end && is_made(&repaired))
    }

    /// Whether `word` is a form of a forbidden stem that starts with `start`.
    fn is_forbidden_from(&self, word: &str, start: &str) -> bool {
        self.any_form(word).is_some_and(|form| form.stem.is_forbidden() && form.stem.text().starts_with(start))
    }

    fn any_form(&self, word: &str) -> Option<Form<'d>> {
        let word = Key::new(word.as_bytes());
        let listed = self.finder.first_stem(word, |_| true).map(Form::bare);
        listed.or_else(|| self.finder.first_affixed(word, Shape::ALL, Place::Alone, |_| true))
    }

    /// Where nothing else restrains compounding, a word of three or more members is taken for a slip if one edit makes
    /// a simple word of it.
    fn is_near_simple_word(&self, compound: &Analysis) -> bool {
        let compounding = self.compounding;
        let is_restrained = compounding.check_replacements
            || compounding.max_members.is_some()
            || compounding.begin.is_some()
            || compounding.min_length > Some(3);
        if is_restrained || compound.leading.len() < 2 || self.word.starts_with(|c: char| c.is_ascii_digit()) {
            return false;
        }
        let judge = Judge::new(self.dictionary, self.setting);
        let letters = &self.dictionary.options().suggesting.letters;
        !letters.is_empty()
            && !self.has_two_members()
            && crate::suggest::single_edits(self.word, letters)
                .any(|edit| judge.simple(&edit, Traits::SHADOW).is_correct())
    }

    fn has_two_members(&self) -> bool {
        cuts(self.word, self.compounding.min_length).any(|at| {
            let joint = Joint { word: self.word.into(), at, simplified: None };
            let Continue(Some(first)) = self.first_member(&joint, Tally::default()) else { return false };
            matches!(self.last_member(&joint, at, &first, Tally::default()), Continue(Some(_)))
        })
    }
}
