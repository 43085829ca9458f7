//! The `PHONE` table: Aspell's rules for turning a word into a key of its sound.

use compact_str::CompactString;
use foldhash::HashMap;

use crate::fields::values;
use crate::tables::lexicon::Lexicon;
use crate::{Casing, StemId};

const DEFAULT_PRIORITY: u32 = 5;

/// A pattern such as `SCH(EOU)-`, and its sound.
struct Rule {
    letters: Vec<char>,
    /// One of these must follow the letters, if there are any.
    class: Vec<char>,
    /// How many of the matched letters are only context, and are read again.
    context: usize,
    /// Whether the sound is put back in the word, to be read again.
    is_rewrite: bool,
    priority: u32,
    at_start: bool,
    /// Whether what follows is read as a new word.
    restarts: bool,
    at_end: bool,
    sound: String,
}

impl Rule {
    fn parse(pattern: &str, sound: &str) -> Self {
        let is_mark = |c: char| "(-<^$".contains(c) || c.is_ascii_digit();
        let end = pattern.char_indices().skip(1).find(|&(_, c)| is_mark(c)).map_or(pattern.len(), |(at, _)| at);
        let (letters, rest) = pattern.split_at(end);
        let (class, marks) = rest.strip_prefix('(').and_then(|rest| rest.split_once(')')).unwrap_or(("", rest));
        Self {
            letters: letters.chars().collect(),
            class: class.chars().collect(),
            context: marks.matches('-').count(),
            is_rewrite: marks.contains('<'),
            priority: marks.chars().find_map(|c| c.to_digit(10)).unwrap_or(DEFAULT_PRIORITY),
            at_start: marks.contains('^'),
            restarts: marks.contains("^^"),
            at_end: marks.contains('$'),
            sound: sound.to_owned(),
        }
    }

    fn length(&self) -> usize {
        self.letters.len() + usize::from(!self.class.is_empty())
    }

    fn matches(&self, word: &[char], at: usize) -> bool {
        let is_letter = |at: Option<usize>| at.and_then(|at| word.get(at)).is_some_and(|c| c.is_alphabetic());
        word[at..].starts_with(&self.letters)
            && (self.class.is_empty() || word.get(at + self.letters.len()).is_some_and(|c| self.class.contains(c)))
            && !(self.at_start && is_letter(at.checked_sub(1)))
            && !(self.at_end && is_letter(Some(at + self.length())))
    }
}

/// The phonetic rules of a dictionary, and its stems by their keys.
pub(crate) struct Sounds {
    rules: HashMap<char, Vec<Rule>>,
    casing: Casing,
    stems: HashMap<CompactString, Vec<StemId>>,
}

impl Sounds {
    pub fn new(table: &[(String, String)], casing: Casing, lexicon: &Lexicon) -> Self {
        let mut sounds = Self { rules: HashMap::default(), casing, stems: HashMap::default() };
        for rule in table.iter().map(|(pattern, sound)| Rule::parse(pattern, sound)) {
            if let Some(&first) = rule.letters.first() {
                sounds.rules.entry(first).or_default().push(rule);
            }
        }
        for stem in lexicon.stems() {
            let transliterations = values(stem.fields(), "ph:");
            for spelling in transliterations.chain([stem.text()]) {
                let key = sounds.key(spelling);
                sounds.stems.entry(key).or_default().push(stem.id());
            }
        }
        sounds
    }

    /// The stems that sound like `word`.
    pub fn stems(&self, word: &str) -> &[StemId] {
        self.stems.get(&self.key(word)).map_or(&[], |stems| stems)
    }

    pub fn key(&self, word: &str) -> CompactString {
        let mut word: Vec<char> = self.casing.upper(word).chars().collect();
        let (mut key, mut at, mut was_rewritten) = (CompactString::default(), 0, false);
        while at < word.len() {
            let Some(rule) = self.rule_at(&word, at, was_rewritten) else {
                (at, was_rewritten) = (at + 1, false);
                continue;
            };
            let end = at + rule.length().saturating_sub(rule.context).max(1);
            was_rewritten = rule.is_rewrite;
            if rule.is_rewrite {
                word.splice(at..end, rule.sound.chars().take(end - at));
                continue;
            }
            for sound in rule.sound.chars() {
                key.extend((!key.ends_with(sound)).then_some(sound));
            }
            at = end;
            if rule.restarts {
                word.drain(..std::mem::take(&mut at));
            }
        }
        key
    }

    /// The first rule that matches, unless its last letter starts a match that matters as much.
    fn rule_at(&self, word: &[char], at: usize, was_rewritten: bool) -> Option<&Rule> {
        let matching =
            |at: usize| self.rules.get(&word[at]).into_iter().flatten().filter(move |rule| rule.matches(word, at));
        matching(at).filter(|rule| !(was_rewritten && rule.is_rewrite)).find(|rule| {
            let yields_to = |next: &Rule| next.length() > 1 && next.priority >= rule.priority;
            rule.length() == 1 || rule.context > 0 || !matching(at + rule.length() - 1).any(yields_to)
        })
    }
}
