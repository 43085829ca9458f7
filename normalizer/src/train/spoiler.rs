//! Makes labelled messages by spoiling clean text as writers do.

use compact_str::{CompactString, format_compact};
use fastrand::Rng;
use foldhash::HashMap;
use tamiz_lexer::Kind;
use unicode_normalization::UnicodeNormalization;

use super::messages::{Item, Message};
use crate::model::edits::{Edit, LONGEST};
use crate::model::noise::Customs;
use crate::model::table::Meanings;
use crate::spelling::{Case, bare, base_letter, lower};

/// Rules up to this cost are habits of spelling. Dearer ones are slips.
const HABIT: f32 = 3.4;
/// Rules up to this cost are followed by most who spell by ear.
const FIRM_HABIT: f32 = 2.5;
/// Slips are drawn from a flatter distribution than their costs give, so that rare ones are seen too.
const TEMPERATURE: f32 = 1.2;

/// The share of words that suffer each kind of error in one message. The default has none.
#[derive(Debug, Clone, Copy, Default)]
pub struct Style {
    unmarked: f32,
    /// Whether the keyboard lacks even the accented letters that have keys.
    foreign_keyboard: bool,
    abbreviated: f32,
    by_ear: f32,
    slipped: f32,
    stretched: f32,
    spacing: f32,
}

impl Style {
    /// No accents, and nothing else wrong.
    pub fn unaccented(rng: &mut Rng) -> Self {
        Self { unmarked: 1.0, foreign_keyboard: rng.f32() < 0.7, ..Self::default() }
    }

    /// A blog or a review.
    pub fn hurried(rng: &mut Rng) -> Self {
        Self { unmarked: rng.f32().powi(2), by_ear: 0.012, slipped: 0.02, spacing: 0.004, ..Self::default() }
    }

    pub fn chat(rng: &mut Rng) -> Self {
        Self {
            unmarked: [0.0, 0.5, 1.0, 1.0][rng.usize(..4)],
            foreign_keyboard: rng.f32() < 0.15,
            abbreviated: 0.7 * rng.f32().powi(2),
            by_ear: 0.4 * rng.f32().powi(3),
            slipped: 0.025,
            stretched: 0.12 * rng.f32().powi(2),
            spacing: 0.015,
        }
    }
}

pub struct Spoiler<'a> {
    customs: &'a Customs,
    /// By what was meant.
    edits: HashMap<&'a str, Vec<&'a Edit>>,
    /// By what was meant, each as many times as it is likely.
    abbreviations: HashMap<&'a str, Vec<&'a str>>,
    pub rng: Rng,
}

impl<'a> Spoiler<'a> {
    pub fn new(customs: &'a Customs, edits: &'a [Edit], chat: &'a Meanings) -> Self {
        let rng = Rng::with_seed(2);
        let mut spoiler = Self { customs, edits: HashMap::default(), abbreviations: HashMap::default(), rng };
        edits.iter().for_each(|edit| spoiler.edits.entry(&edit.meant).or_default().push(edit));
        for (typed, meanings) in chat {
            // Short ones are used most, and those that are words too least.
            let may_stand = meanings.iter().any(|(meant, _)| meant == typed);
            let weight = if may_stand { 2 } else { 2 + 6 / typed.chars().count() };
            for (meant, _) in meanings.iter().filter(|(meant, _)| meant != typed) {
                spoiler.abbreviations.entry(meant).or_default().extend(std::iter::repeat_n(typed.as_str(), weight));
            }
        }
        spoiler
    }

    pub fn spoil(&mut self, message: Message, style: Style) -> Message {
        let (mut items, mut spoiled) = (message.0.into_iter().peekable(), Vec::new());
        while let Some(mut item) = items.next() {
            if item.kind != Kind::Word {
                spoiled.push(item);
                continue;
            }
            let case = Case::of(&item.typed);
            let is_name = case != Case::Lower && !spoiled.is_empty();
            let is_plain = |next: &Item| next.kind == Kind::Word && Case::of(&next.typed) == Case::Lower;
            while let Some(next) = items.next_if(|next| !is_name && is_plain(next) && self.joins(&item, next, style)) {
                item.meant = format_compact!("{} {}", item.meant, next.meant);
            }
            let word = if is_name { item.meant.clone() } else { self.misspell(&item.meant, style) };
            let word = self.unmark(&word, style);
            if word != item.meant {
                item.typed = case.apply(&word);
            }
            let second_half = if is_name { None } else { self.cut(&mut item, style) };
            spoiled.extend([item].into_iter().chain(second_half));
        }
        Message(spoiled)
    }

    /// A word as a list of misspellings might have it.
    pub fn misspelling(&mut self, word: &str) -> CompactString {
        let style = Style { unmarked: 0.4, foreign_keyboard: self.chance(0.3), ..Style::default() };
        match self.rng.u8(..20) {
            0..9 if bare(word) != word => bare(word),
            9..11 if bare(word) != word => self.with_stray_mark(word),
            11 if self.rng.bool() => self.with_stray_mark(word),
            _ => {
                let slipped = self.slipped(word);
                self.unmark(&slipped, style)
            }
        }
    }

    /// Laughter, typed with or without care.
    pub fn laughter(&mut self) -> Option<Item> {
        let regular = self.rng.choice(&self.customs.laughter)?.repeat(self.rng.usize(2..6));
        let typed = if self.rng.bool() { self.edited(&regular, 5.5) } else { regular.as_str().into() };
        Some(Item { meant: regular.into(), ..Item::new(&typed, Kind::Word) })
    }

    fn chance(&mut self, share: f32) -> bool {
        self.rng.f32() < share
    }

    fn joins(&mut self, item: &Item, next: &Item, style: Style) -> bool {
        let is_phrase = self.abbreviations.contains_key(format_compact!("{} {}", item.meant, next.meant).as_str());
        let goes_on = item.meant.contains(' ') && item.meant.len() < 10;
        self.chance(if is_phrase {
            style.abbreviated
        } else if goes_on {
            0.2
        } else {
            style.spacing
        })
    }

    fn cut(&mut self, item: &mut Item, style: Style) -> Option<Item> {
        let places: Vec<usize> = item.typed.char_indices().map(|(at, _)| at).skip(1).collect();
        if places.len() < 4 || item.meant.contains(' ') || !self.chance(style.spacing / 2.0) {
            return None;
        }
        let second = item.typed.split_off(places[self.rng.usize(..places.len() - 1)]);
        Some(Item { meant: CompactString::default(), ..Item::new(&second, Kind::Word) })
    }

    fn misspell(&mut self, meant: &str, style: Style) -> CompactString {
        if let Some((short, all)) =
            self.abbreviations.get(meant).map(|all| (all[self.rng.usize(..all.len())], all.len()))
            && self.chance(if meant.contains(' ') { 0.9 } else { style.abbreviated * (all as f32 / 10.0).min(1.0) })
        {
            return short.into();
        }
        let mut word: CompactString = meant.replace(' ', "").into();
        let length = (word.chars().count() as f32 / 6.0).min(1.5).powi(2);
        if self.chance(style.abbreviated / 3.0) {
            word = self.with_digit(&word).unwrap_or(word);
        }
        if self.chance(style.by_ear) {
            word = self.edited(&word, FIRM_HABIT);
        }
        for _ in 0..3 {
            if !self.chance(0.7 * style.by_ear * length.sqrt()) {
                break;
            }
            word = self.edited(&word, HABIT);
        }
        if self.chance(style.abbreviated * length / 14.0) {
            word = self.without_vowels(&word);
        }
        if self.chance(style.slipped * length) {
            word = self.slipped(&word);
        }
        if self.chance(style.stretched) { self.stretched(&word) } else { word }
    }

    /// The word with one slip, and now and then more.
    fn slipped(&mut self, word: &str) -> CompactString {
        let word = self.edited(word, f32::INFINITY);
        if word.len() > 4 && self.chance(0.15) { self.slipped(&word) } else { word }
    }

    /// Applies one rule that costs at most `dearest`.
    fn edited(&mut self, word: &str, dearest: f32) -> CompactString {
        let letters: Vec<char> = ['^'].into_iter().chain(word.chars()).chain(['$']).collect();
        let (mut total, mut chosen) = (0.0, None);
        for start in 0..letters.len() {
            for end in start.max(1)..=letters.len().min(start + LONGEST) {
                let meant: CompactString = letters[start..end].iter().map(|&letter| base_letter(letter)).collect();
                for edit in self.edits.get(meant.as_str()).into_iter().flatten().filter(|edit| edit.cost <= dearest) {
                    let weight = (-(edit.cost + if start == 1 { edit.first_letter } else { 0.0 }) / TEMPERATURE).exp();
                    total += weight;
                    chosen = if self.rng.f32() * total <= weight { Some((start, end, *edit)) } else { chosen };
                }
            }
        }
        let Some((start, end, edit)) = chosen else { return word.into() };
        let edited = letters[..start].iter().copied().chain(edit.typed.chars()).chain(letters[end..].iter().copied());
        let edited: CompactString = edited.filter(|letter| !matches!(letter, '^' | '$')).collect();
        if edited.is_empty() { word.into() } else { edited }
    }

    fn with_digit(&mut self, word: &str) -> Option<CompactString> {
        let meanings = self.customs.digits.iter().flat_map(|(digits, all)| all.iter().map(move |it| (digits, it)));
        let mut fitting = meanings.filter(|(_, letters)| word.len() > letters.len() && word.contains(letters.as_str()));
        let (digits, letters) = fitting.find(|(_, letters)| self.rng.f32() < 0.03 * (letters.len() as f32).powi(3))?;
        Some(word.replacen(letters.as_str(), digits, 1).into())
    }

    fn without_vowels(&mut self, word: &str) -> CompactString {
        let is_kept =
            |&(at, letter): &(usize, char)| at == 0 || !self.customs.vowels.contains(letter) || self.rng.bool();
        word.char_indices().filter(is_kept).map(|(_, letter)| letter).collect()
    }

    fn stretched(&mut self, word: &str) -> CompactString {
        let (last, only_twice) = (word.chars().count().saturating_sub(1), self.chance(0.25));
        let times = |(at, letter): (usize, char)| {
            let is_vowel = self.customs.vowels.contains(base_letter(letter));
            let share = if at == last { 0.75 } else { 0.03 + 0.22 * f32::from(is_vowel) };
            let more = if only_twice { 1 } else { self.rng.usize(2..6) };
            std::iter::repeat_n(letter, 1 + more * usize::from(self.rng.f32() < share))
        };
        word.chars().enumerate().flat_map(times).collect()
    }

    fn unmark(&mut self, word: &str, style: Style) -> CompactString {
        if !self.chance(style.unmarked) {
            return if self.chance(style.slipped / 8.0) { self.with_stray_mark(word) } else { word.into() };
        }
        let has_key = |letter| !style.foreign_keyboard && self.customs.keyed.contains(letter);
        word.chars()
            .filter(|&c| c != '\'')
            .map(|letter| if has_key(letter) { letter } else { base_letter(letter) })
            .collect()
    }

    /// The word with its accent turned, or on a vowel drawn at random, in a language that has accented keys.
    fn with_stray_mark(&mut self, word: &str) -> CompactString {
        if !self.customs.keyed.is_empty()
            && self.chance(0.25)
            && let Some(grave) = with_grave_accent(word)
        {
            return grave;
        }
        let plain = bare(word);
        let vowels: Vec<_> = plain.char_indices().filter(|(_, letter)| self.customs.vowels.contains(*letter)).collect();
        let Some((at, vowel)) = self.rng.choice(vowels).filter(|_| !self.customs.keyed.is_empty()) else {
            return word.into();
        };
        let (before, after) = plain.split_at(at + vowel.len_utf8());
        lower(&format!("{before}\u{301}{after}"))
    }
}

fn with_grave_accent(word: &str) -> Option<CompactString> {
    let turned: CompactString = word.nfd().map(|part| if part == '\u{301}' { '\u{300}' } else { part }).nfc().collect();
    (turned != word).then_some(turned)
}
