//! Makes labelled messages by spoiling clean text as writers do.

use compact_str::{CompactString, format_compact};
use fastrand::Rng;
use foldhash::HashMap;
use tamiz_lexer::Kind;
use tamiz_source::Result;
use unicode_normalization::UnicodeNormalization;

use super::Trainer;
use super::messages::{Item, Message};
use crate::model::Model;
use crate::model::edits::{self, Edit, LONGEST};
use crate::model::noise::{Customs, Noise};
use crate::model::words::WordList;
use crate::spelling::{Case, MarkErrors, bare, base_letter, lower};

/// Rules up to this cost are habits of spelling. Dearer ones are slips.
const HABIT: f32 = 3.4;
/// Rules up to this cost are followed by most who spell by ear.
const FIRM_HABIT: f32 = 2.5;
/// Slips are drawn from a flatter distribution than their costs give, so that rare ones are seen too.
const TEMPERATURE: f32 = 1.2;
/// A homophone is typed less often the rarer it is than the word meant: by their ratio, to this power.
const FAMILIARITY: f32 = 0.15;
/// And this many times as often if only a space tells the two apart.
const SAME_LETTERS: f32 = 2.0;

/// The share of words that suffer each kind of error in one message. The default has none.
#[derive(Debug, Clone, Copy, Default)]
pub struct Style {
    unmarked: f32,
    /// Whether the keyboard lacks even the accented letters that have keys.
    foreign_keyboard: bool,
    /// Of the words that have a homophone.
    confused: f32,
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

    /// Careful, but for a lapse now and then.
    pub fn lapsing() -> Self {
        Self { unmarked: 0.5, confused: 0.15, slipped: 0.005, spacing: 0.001, ..Self::default() }
    }

    /// Right words, with all of their marks, some or none.
    pub fn unmarked(rng: &mut Rng) -> Self {
        Self {
            unmarked: [0.0, 0.0, 0.0, 0.5, 1.0, 1.0][rng.usize(..6)],
            foreign_keyboard: rng.f32() < 0.1,
            ..Self::default()
        }
    }

    /// The faults that are left in a context once its non-words are mended.
    pub fn context(rng: &mut Rng) -> Self {
        Self { unmarked: f32::from(rng.bool()), confused: 0.02, ..Self::default() }
    }

    /// A blog, a review or a message to a business.
    pub fn hurried(rng: &mut Rng) -> Self {
        let (unmarked, slipped) = ((1.6 * rng.f32() - 0.3).clamp(0.0, 1.0), 0.3 * rng.f32().powi(2));
        Self { unmarked, confused: 0.08, by_ear: 0.015, slipped, spacing: 0.004, ..Self::default() }
    }

    pub fn chat(rng: &mut Rng) -> Self {
        Self {
            unmarked: [0.0, 0.5, 1.0, 1.0][rng.usize(..4)],
            foreign_keyboard: rng.f32() < 0.15,
            confused: 0.08,
            abbreviated: 0.7 * rng.f32().powi(2),
            by_ear: 0.4 * rng.f32().powi(3),
            slipped: 0.03,
            stretched: 0.12 * rng.f32().powi(2),
            spacing: 0.03,
        }
    }
}

/// Rules by what was meant.
type Edits = HashMap<String, Vec<Edit>>;

pub struct Spoiler<'a> {
    customs: &'a Customs,
    words: &'a WordList,
    /// Every rule, and those of the fingers alone.
    edits: [Edits; 2],
    /// By what was meant, each as many times as it is likely.
    abbreviations: HashMap<&'a str, Vec<&'a str>>,
    asides: Vec<(&'a str, &'a str)>,
    /// By what was meant, each with how readily it is typed.
    homophones: HashMap<CompactString, Vec<(CompactString, f32)>>,
    pub rng: Rng,
}

impl<'a> Spoiler<'a> {
    pub fn new(trainer: &Trainer, model: &'a Model) -> Result<Self> {
        let noise = Noise::in_folder(&trainer.folder)?;
        let edits = [edits::in_folder(&trainer.folder, &noise)?, edits::slips(&noise)].map(|all| {
            let mut by_meant = Edits::default();
            all.into_iter().for_each(|edit| by_meant.entry(edit.meant.clone()).or_default().push(edit));
            by_meant
        });
        let (customs, words, rng) = (&model.customs, &model.words, Rng::with_seed(2));
        let mut spoiler = Self {
            customs,
            words,
            edits,
            abbreviations: HashMap::default(),
            homophones: HashMap::default(),
            asides: Vec::new(),
            rng,
        };
        for typed in model.chat.typed() {
            if let [(meant, _)] = model.chat.meanings(typed).collect::<Vec<_>>()[..]
                && typed.len() > 2
            {
                spoiler.asides.push((typed, meant));
            }
            // Short ones are used most, and those that are words too least.
            let weight = if model.chat.replaces(typed) { 2 + 6 / typed.chars().count() } else { 1 };
            for (meant, _) in model.chat.meanings(typed).filter(|(meant, _)| *meant != typed) {
                spoiler.abbreviations.entry(meant).or_default().extend(std::iter::repeat_n(typed, weight));
            }
        }
        let cost = |text| super::listed_phrase(text, model).map_or(0.0, |phrase| phrase.cost);
        for (typed, meanings) in &trainer.confusion_rows()? {
            for (meant, _) in meanings.iter().filter(|(_, steps)| *steps == 0) {
                let readiness = (FAMILIARITY * (cost(meant) - cost(typed))).exp().min(1.0);
                let letters = |text: &str| bare(text).replace(' ', "");
                let readiness = readiness * if letters(typed) == letters(meant) { SAME_LETTERS } else { 1.0 };
                spoiler.homophones.entry(meant.clone()).or_default().push((typed.clone(), readiness));
            }
        }
        Ok(spoiler)
    }

    pub fn spoil(&mut self, message: Message, style: Style) -> Message {
        let (mut items, mut spoiled) = (message.items.into_iter().peekable(), Vec::new());
        while let Some(mut item) = items.next() {
            if item.kind != Kind::Word || item.is_loan {
                spoiled.push(item);
                continue;
            }
            let case = Case::of(&item.typed);
            let is_name = case != Case::Lower && spoiled.iter().any(|it: &Item| it.kind == Kind::Word);
            let is_plain =
                |next: &Item| next.kind == Kind::Word && !next.is_loan && Case::of(&next.typed) == Case::Lower;
            let may_join = |next: &Item| !is_name && is_plain(next) && style.spacing > 0.0;
            let mut homophone = None;
            while let Some(next) = items.peek().filter(|next| homophone.is_none() && may_join(next)) {
                let phrase = format_compact!("{} {}", item.meant, next.meant);
                homophone = self.homophone(&phrase, style);
                if homophone.is_none() && !self.joins(&phrase, style) {
                    break;
                }
                item.meant = phrase;
                items.next();
            }
            let word = match homophone.or_else(|| self.homophone(&item.meant, style)) {
                _ if is_name => item.meant.clone(),
                Some(homophone) => homophone,
                None => self.misspell(&item.meant, style),
            };
            let word = self.unmark(&word, style);
            if word != item.meant {
                item.typed = case.apply(&word);
            }
            let second_half = if is_name { None } else { self.cut(&mut item, style) };
            spoiled.extend([item].into_iter().chain(second_half));
        }
        Message { items: spoiled, in_region: message.in_region }
    }

    /// A word as a list of misspellings might have it.
    pub fn misspelling(&mut self, word: &str) -> CompactString {
        let style = Style { unmarked: 0.4, foreign_keyboard: self.chance(0.3), ..Style::default() };
        match self.rng.u8(..20) {
            0..9 if bare(word) != word => bare(word),
            9..11 if bare(word) != word => self.with_stray_mark(word),
            11 if self.rng.bool() => self.with_stray_mark(word),
            _ => {
                let slipped = self.slipped(word, false);
                self.unmark(&slipped, style)
            }
        }
    }

    /// An abbreviation that has one meaning, or laughter. Either may stand anywhere, with no help from its context.
    pub fn aside(&mut self) -> Option<Item> {
        let typed = self.rng.choice(&self.asides).filter(|_| self.rng.bool());
        typed
            .map(|&(typed, meant)| Item { meant: meant.into(), ..Item::new(typed, Kind::Word) })
            .or_else(|| self.laughter())
    }

    /// Laughter, typed with or without care.
    fn laughter(&mut self) -> Option<Item> {
        let regular = self.rng.choice(&self.customs.laughter)?.repeat(self.rng.usize(2..6));
        let typed = if self.rng.bool() { self.edited(&regular, 5.5, false) } else { regular.as_str().into() };
        Some(Item { meant: regular.into(), ..Item::new(&typed, Kind::Word) })
    }

    pub fn chance(&mut self, share: f32) -> bool {
        self.rng.f32() < share
    }

    /// Perhaps a right word, or two, that sounds the same, or that has marks which this one lacks.
    fn homophone(&mut self, meant: &str, style: Style) -> Option<CompactString> {
        if !self.chance(style.confused * SAME_LETTERS) {
            return None;
        }
        let may_split = style.spacing > 0.0 && !meant.contains(' ');
        let others = self.homophones.get(meant).into_iter().flatten().filter(|it| may_split || !it.0.contains(' '));
        let mut others: Vec<_> = others.cloned().collect();
        if let Some((group, own)) = self.words.find(meant) {
            let is_marked = |&id: &_| MarkErrors::between(self.words.spelling(id), meant).stray > 0;
            let readiness = |id| (self.words.entry(own).cost() - self.words.entry(id).cost()).exp().min(1.0) / 2.0;
            others.extend(
                self.words.members(group).filter(is_marked).map(|id| (self.words.spelling(id).into(), readiness(id))),
            );
        }
        let mut point = self.rng.f32() * others.iter().map(|it| it.1).sum::<f32>().max(SAME_LETTERS);
        let is_drawn = |it: &(CompactString, f32)| {
            point -= it.1;
            point < 0.0
        };
        others.into_iter().find(is_drawn).map(|it| it.0)
    }

    fn joins(&mut self, phrase: &str, style: Style) -> bool {
        let goes_on = phrase.matches(' ').count() > 1 && phrase.len() < 15;
        let run_together = if goes_on { 0.2 } else { style.spacing };
        self.chance(if self.abbreviations.contains_key(phrase) { style.abbreviated } else { run_together })
    }

    /// Perhaps takes the second half off a word. One that was typed as two always loses it.
    fn cut(&mut self, item: &mut Item, style: Style) -> Option<Item> {
        let places = || item.typed.char_indices().map(|(at, _)| at).skip(1).collect::<Vec<_>>();
        let is_cut = !item.meant.contains(' ') && self.chance(style.spacing / 2.0) && places().len() >= 4;
        let at = item.typed.find(' ').or_else(|| is_cut.then(|| self.rng.choice(places()))?)?;
        let second = item.typed.split_off(at);
        Some(Item { meant: CompactString::default(), ..Item::new(second.trim_start(), Kind::Word) })
    }

    fn misspell(&mut self, meant: &str, style: Style) -> CompactString {
        if let Some((short, all)) =
            self.abbreviations.get(meant).map(|all| (all[self.rng.usize(..all.len())], all.len()))
            && self.chance(if meant.contains(' ') { 0.9 } else { style.abbreviated * (all as f32 / 10.0).min(1.0) })
        {
            return short.into();
        }
        let mut word: CompactString = meant.replace(' ', "").into();
        let length = (word.chars().count() as f32 / 5.0).min(1.2).powi(2);
        if self.chance(style.abbreviated / 3.0) {
            word = self.with_digit(&word).unwrap_or(word);
        }
        if self.chance(style.by_ear) {
            word = self.edited(&word, FIRM_HABIT, false);
        }
        for _ in 0..3 {
            if !self.chance(0.7 * style.by_ear * length.sqrt()) {
                break;
            }
            word = self.edited(&word, HABIT, false);
        }
        if self.chance(style.abbreviated * length / 14.0) {
            word = self.without_vowels(&word);
        }
        if self.chance(style.slipped * length) {
            let by_finger = self.chance(0.7);
            word = self.slipped(&word, by_finger);
        }
        if self.chance(style.stretched) { self.stretched(&word) } else { word }
    }

    /// The word with one slip, and now and then more.
    fn slipped(&mut self, word: &str, by_finger: bool) -> CompactString {
        let word = self.edited(word, f32::INFINITY, by_finger);
        if word.len() > 4 && self.chance(0.12) { self.slipped(&word, false) } else { word }
    }

    /// Applies one rule that costs at most `dearest`.
    fn edited(&mut self, word: &str, dearest: f32, by_finger: bool) -> CompactString {
        let letters: Vec<char> = ['^'].into_iter().chain(word.chars()).chain(['$']).collect();
        let (mut total, mut chosen) = (0.0, None);
        for start in 0..letters.len() {
            for end in start.max(1)..=letters.len().min(start + LONGEST) {
                let meant: CompactString = letters[start..end].iter().map(|&letter| base_letter(letter)).collect();
                for edit in self.edits[usize::from(by_finger)]
                    .get(meant.as_str())
                    .into_iter()
                    .flatten()
                    .filter(|edit| edit.cost <= dearest)
                {
                    let weight = (-(edit.cost + if start == 1 { edit.first_letter } else { 0.0 }) / TEMPERATURE).exp();
                    total += weight;
                    chosen = if self.rng.f32() * total <= weight { Some((start, end, edit)) } else { chosen };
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
            return if self.chance(style.by_ear.min(0.015) / 4.0) { self.with_stray_mark(word) } else { word.into() };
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
