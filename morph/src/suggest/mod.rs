//! Ranked corrections from a dictionary alone, guided by what its affix file says of typical faults.

mod costs;
mod edits;
mod phone;
mod similar;

use compact_str::{CompactString, format_compact};
use foldhash::HashMap;
use tamiz_rules::{MAX_WORD_BYTES, Suggesting};

use self::costs::{EDIT, Hand};
pub(crate) use self::edits::single_edits;
pub(crate) use self::phone::Sounds;
use crate::check::Judge;
use crate::compound::{self, Setting};
use crate::near::Aligner;
use crate::tables::flags::Traits;
use crate::variants::Typed;
use crate::{Case, Casing, Dictionary, Verdict, breaks};

const MAX_SUGGESTIONS: usize = 15;
const DEFAULT_MAX_SIMILAR: usize = 4;
const DEFAULT_MAX_COMPOUNDS: usize = 3;
/// How many letters of candidates may be tried as compounds, for one word.
const COMPOUND_ALLOWANCE: usize = 30_000;

/// The cost of a fault that the dictionary foresees, and of a listed phrase that lost its space.
const FORESEEN: u32 = 10;
const RELATED: u32 = 30;
const SLIP: u32 = 130;
const SPLIT: u32 = 180;
const COMPOUND: u32 = 40;

impl Dictionary {
    /// Up to fifteen corrections of `word`, the likeliest first, in its letter case where the dictionary allows that.
    pub fn suggest(&self, word: &str) -> Vec<String> {
        if word.len() > MAX_WORD_BYTES {
            return Vec::new();
        }
        let word = self.convert_input(word);
        let typed = Typed::new(&word);
        let dots = if self.options().suggesting.with_dots { &word[word.len() - typed.dots..] } else { "" };
        let shown = |text: CompactString| {
            format!("{}{}", self.convert_output(&text), if text.ends_with('.') { "" } else { dots })
        };
        Suggester::new(self, typed).run().into_iter().filter(|text| *text != *word).map(shown).collect()
    }
}

/// How a candidate was found, where the dictionary limits how many of the kind are offered.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Near,
    Compound,
    Similar,
}

struct Suggester<'d, 'w> {
    dictionary: &'d Dictionary,
    options: &'d Suggesting,
    casing: Casing,
    judge: Judge<'d>,
    hand: Hand<'d>,
    typed: Typed<'w>,
    lower: CompactString,
    /// Each candidate's cost, kind and order of finding.
    found: HashMap<CompactString, (u32, Kind, usize)>,
    compound_allowance: usize,
}

impl<'d, 'w> Suggester<'d, 'w> {
    fn new(dictionary: &'d Dictionary, typed: Typed<'w>) -> Self {
        let (options, casing) = (&dictionary.options().suggesting, dictionary.casing());
        let setting = Setting { is_capitalized: true, is_suggestion: true, wants_all: false };
        Self {
            dictionary,
            options,
            casing,
            judge: Judge::new(dictionary, setting),
            hand: Hand::new(options, casing),
            typed,
            lower: casing.lower(typed.text),
            found: HashMap::default(),
            compound_allowance: if compound::is_possible(dictionary.options()) { COMPOUND_ALLOWANCE } else { 0 },
        }
    }

    fn run(mut self) -> Vec<CompactString> {
        if self.typed.text.is_empty() {
            return Vec::new();
        }
        self.recase();
        self.repair_foreseen_faults();
        self.swap_related_letters();
        self.search_near();
        self.undo_slips();
        self.split();
        if !self.has_within(EDIT + EDIT / 4) {
            self.edit_compounds();
            self.mend_one_part();
        }
        if !self.has_within(EDIT + EDIT / 4) && self.options.max_similar != Some(0) {
            self.search_similar();
        }
        self.ranked()
    }

    /// The word as it was typed, in small letters, and as a name.
    fn seeds(&self) -> Vec<CompactString> {
        let mut seeds = vec![self.lower.clone(), self.typed.text.into(), self.casing.title(self.typed.text)];
        seeds.dedup();
        seeds
    }

    fn recase(&mut self) {
        let (text, casing) = (self.typed.text, self.casing);
        // Some compounds are right only as names, although their first member is listed in small letters.
        if self.typed.case == Case::Lower && self.is_compound_name(text) {
            self.add(casing.capitalized(text), FORESEEN, Kind::Near);
        }
        for candidate in self.seeds().into_iter().chain(edits::recased(text, casing)) {
            // Where a lost accent and a lost capital both explain the word, the accent is the likelier.
            let cost = if self.typed.case == Case::Lower { RELATED + FORESEEN } else { FORESEEN };
            if self.typed.dots > 0 {
                self.offer_simple(format_compact!("{candidate}."), cost);
            }
            self.offer(candidate, cost);
        }
    }

    /// `REP` and `ph:`, in the order that the dictionary gives them.
    fn repair_foreseen_faults(&mut self) {
        for seed in self.seeds() {
            let mut repairs: Vec<_> = self.dictionary.faults().repaired(&seed).collect();
            repairs.sort_by_key(|repair| repair.0);
            for (_, repair, candidate) in repairs {
                // A repair of the whole word was written for this very word.
                let cost = if repair.from.len() == seed.len() {
                    FORESEEN
                } else {
                    RELATED + FORESEEN + self.case_penalty(&candidate)
                };
                match candidate.contains(' ') && candidate.split(' ').all(|word| self.is_word(word)) {
                    true => self.add(candidate, cost, Kind::Near),
                    false => self.offer(candidate, cost),
                }
            }
        }
    }

    /// `MAP`, in any number of places.
    fn swap_related_letters(&mut self) {
        for seed in self.seeds() {
            for (candidate, swaps) in edits::related(&seed, &self.options.related) {
                let cost = RELATED * swaps + self.case_penalty(&candidate);
                if swaps <= 2 { self.offer(candidate, cost) } else { self.offer_simple(candidate, cost) }
            }
        }
    }

    fn search_near(&mut self) {
        let wide =
            (self.options.max_similar != Some(0) && self.lower.chars().count() > 3).then_some(2 * EDIT + EDIT / 8);
        for limit in std::iter::once(EDIT + EDIT / 8).chain(wide) {
            if limit > 2 * EDIT && self.found.len() >= 5 {
                break;
            }
            for near in self.dictionary.near(&self.lower, &self.hand, limit as u16) {
                let kind = if u32::from(near.cost) > EDIT + EDIT / 8 { Kind::Similar } else { Kind::Near };
                if near.form.is_suggestible()
                    && !(kind == Kind::Similar && near.form.stem.traits().has(Traits::ONLY_NEAR))
                {
                    let cost =
                        self.refined(&near.text, near.cost).saturating_sub(costs::frequency_bonus(near.form.stem));
                    self.add(near.text, cost + u32::from(!near.form.affixes.is_empty()), kind);
                }
            }
        }
    }

    /// Slips that take two edits to mend, or that fall where a stem meets its affix.
    fn undo_slips(&mut self) {
        for seed in self.seeds() {
            for candidate in edits::slips(&seed) {
                if self.is_simple_word(&candidate) {
                    let distance = Aligner::new(self.lower.chars(), &self.hand).distance(&candidate);
                    let cost = self.refined(&candidate, distance).min(SLIP + self.case_penalty(&candidate));
                    self.add(candidate, cost, Kind::Near);
                }
            }
        }
    }

    fn split(&mut self) {
        let text: CompactString =
            if self.typed.case == Case::Upper { self.lower.clone() } else { self.typed.text.into() };
        let takes_hyphen = self.options.letters.contains(['-', 'a']);
        for (left, right) in text.char_indices().skip(1).map(|(at, _)| text.split_at(at)) {
            let [spaced, hyphenated] = [' ', '-'].map(|mark| format_compact!("{left}{mark}{right}"));
            for phrase in [&spaced, &hyphenated] {
                self.offer_simple(self.casing.lower(phrase), FORESEEN);
                self.offer_simple(phrase.clone(), FORESEEN);
            }
            if self.options.no_split || !self.is_typed_word(left) || !self.is_typed_word(right) {
                continue;
            }
            let shortest = left.chars().count().min(right.chars().count());
            let is_marked = left.ends_with('.') || self.typed.case == Case::Mixed && Case::of(right) == Case::Title;
            let cost = if is_marked { RELATED } else { SPLIT + 40 * 3u32.saturating_sub(shortest as u32) };
            self.add(spaced, cost, Kind::Near);
            if takes_hyphen && shortest > 1 && !left.ends_with('.') && self.dictionary.check(&hyphenated) {
                self.add(hyphenated, cost + 30, Kind::Near);
            }
        }
    }

    /// Compounds are in no tree, so their neighbours are tried one by one.
    fn edit_compounds(&mut self) {
        if self.compound_allowance == 0 {
            return;
        }
        let small: String = self.options.letters.chars().filter(|&c| self.casing.lower_letter(c) == c).collect();
        let mut seeds = self.seeds();
        seeds.sort_by_key(|seed| *seed != self.typed.text);
        for letters in ["", &small] {
            for candidate in seeds.iter().flat_map(|seed| single_edits(seed, letters)) {
                if self.is_compound(&candidate) {
                    let distance = Aligner::new(self.lower.chars(), &self.hand).distance(&candidate);
                    let cost = self.refined(&candidate, distance) + COMPOUND;
                    self.add(candidate, cost, Kind::Compound);
                }
            }
        }
    }

    /// In `foo-bqr`, the one part that is wrong.
    fn mend_one_part(&mut self) {
        let text = self.typed.text;
        let is_break = breaks::points(self.dictionary).iter().any(|point| point.from == "-");
        let parts: Vec<&str> = text.split('-').collect();
        let mut wrong = (0..parts.len()).filter(|&at| !self.dictionary.check(parts[at]));
        let (true, true, Some(at), None) = (is_break, parts.len() > 1, wrong.next(), wrong.next()) else { return };
        for (rank, mended) in (0..).zip(Suggester::new(self.dictionary, Typed::new(parts[at])).run()) {
            let candidate = [&parts[..at], &[&*mended], &parts[at + 1..]].concat().join("-");
            if self.dictionary.check(&candidate) {
                self.add(candidate.into(), EDIT + 10 * rank, Kind::Near);
            }
        }
    }

    /// The last resort: forms of the stems that look or sound most like the word.
    fn search_similar(&mut self) {
        let aligner = Aligner::new(self.lower.chars(), &self.hand);
        let length = self.lower.chars().count() as u32;
        let tolerance = length * EDIT * (self.options.max_difference.unwrap_or(5).min(10) as u32 + 5) / 20;
        let sounds = self.dictionary.sounds();
        let key = sounds.map(|sounds| sounds.key(&self.lower));
        let mut candidates = Vec::new();
        for text in similar::words(self.dictionary, &self.lower) {
            let cost = self.refined(&text, aligner.distance(&text));
            let sounds_alike = sounds.map(|sounds| sounds.key(&text)).is_some_and(|sound| Some(sound) == key);
            candidates.push((if sounds_alike { cost.min(tolerance) * 2 / 3 } else { cost }, text));
        }
        candidates.sort();
        let keeps_one = self.found.is_empty() && !self.options.only_max_difference;
        for (rank, (cost, text)) in candidates.into_iter().enumerate() {
            if cost <= tolerance || rank == 0 && keeps_one && cost <= length * EDIT * 3 / 4 {
                self.add(text, cost, Kind::Similar);
            }
        }
    }

    fn refined(&self, candidate: &str, distance: u16) -> u32 {
        costs::refined(&self.lower, &self.casing.lower(candidate), distance.into()) + self.case_penalty(candidate)
    }

    /// A name is a less likely correction of a word in small letters.
    fn case_penalty(&self, candidate: &str) -> u32 {
        match (self.typed.case, Case::of(candidate)) {
            (Case::Lower, Case::Title) | (Case::Title, Case::Upper | Case::Mixed) => 35,
            (Case::Lower, Case::Upper | Case::Mixed) => 50,
            _ => 0,
        }
    }

    fn is_simple_word(&self, text: &str) -> bool {
        let is_refused =
            |form: &crate::Form| self.dictionary.options().forbid_warn && form.stem.traits().has(Traits::WARN);
        self.judge.first_form(text, Traits::SHADOW).is_some_and(|form| form.is_suggestible() && !is_refused(&form))
    }

    fn is_compound(&mut self, text: &str) -> bool {
        self.compound_allowance = self.compound_allowance.saturating_sub(text.len());
        self.compound_allowance > 0
            && self.judge.compound(text).is_correct()
            && matches!(self.dictionary.unbroken_verdict(text), Verdict::Compound(_))
    }

    fn is_compound_name(&self, text: &str) -> bool {
        self.dictionary.options().compounding.force_upper_case.is_some()
            && self.judge.compound(text).is_correct()
            && self.dictionary.check(&self.casing.capitalized(text))
    }

    fn is_word(&mut self, text: &str) -> bool {
        self.is_simple_word(text) || self.is_compound(text)
    }

    /// Whether a piece of the typed word is a word, with the capital and the dot that it may have there.
    fn is_typed_word(&mut self, text: &str) -> bool {
        let undotted = text.trim_end_matches('.');
        self.is_word(text)
            || !undotted.is_empty() && self.is_simple_word(undotted)
            || Case::of(text) == Case::Title && self.is_simple_word(&self.casing.lower(undotted))
            || self.typed.case == Case::Upper && self.is_simple_word(&self.casing.title(text))
    }

    fn offer(&mut self, text: CompactString, cost: u32) {
        if self.is_simple_word(&text) {
            self.add(text, cost, Kind::Near);
        } else if self.is_compound(&text) {
            self.add(text, cost + COMPOUND, Kind::Compound);
        }
    }

    fn offer_simple(&mut self, text: CompactString, cost: u32) {
        if self.is_simple_word(&text) {
            self.add(text, cost, Kind::Near);
        }
    }

    fn add(&mut self, text: CompactString, cost: u32, kind: Kind) {
        let order = self.found.len();
        let known = self.found.entry(text).or_insert((cost, kind, order));
        *known = (known.0.min(cost), known.1.min(kind), known.2);
    }

    fn has_within(&self, limit: u32) -> bool {
        self.found.iter().any(|(text, &(cost, ..))| cost <= limit && *text != self.typed.text)
    }

    fn ranked(&self) -> Vec<CompactString> {
        let mut candidates: Vec<_> = self.found.iter().collect();
        candidates.sort_by_key(|&(_, &(cost, _, order))| (cost, order));
        let max_compounds = self.options.max_compounds.unwrap_or(DEFAULT_MAX_COMPOUNDS);
        let mut room = [MAX_SUGGESTIONS, max_compounds, self.options.max_similar.unwrap_or(DEFAULT_MAX_SIMILAR)];
        let mut ranked = Vec::new();
        for (text, &(_, kind, _)) in candidates {
            let text = self.in_typed_case(text);
            let repeats = |other: &CompactString| {
                *other == text || self.casing.capitalized(other) == text && *other != self.typed.text
            };
            if room[kind as usize] > 0 && ranked.len() < MAX_SUGGESTIONS && !ranked.iter().any(repeats) {
                room[kind as usize] -= 1;
                ranked.push(text);
            }
        }
        ranked
    }

    fn in_typed_case(&self, text: &str) -> CompactString {
        let starts_with_capital = self.typed.text.starts_with(char::is_uppercase);
        let recased = match self.typed.case {
            Case::Upper if self.dictionary.options().check_sharps => self.casing.upper(text).replace('ß', "SS").into(),
            Case::Upper => self.casing.upper(text),
            Case::Title | Case::Mixed if starts_with_capital => self.casing.capitalized(text),
            _ => return text.into(),
        };
        if text.contains(' ') || self.dictionary.unbroken_verdict(&recased).is_correct() {
            recased
        } else {
            text.into()
        }
    }
}
