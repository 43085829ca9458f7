//! The statements of an Ispell affix file.

use super::letters::Letters;
use super::tokens::{Note, Token};
use super::{AT_JOINTS, COMPOUNDS, INSIDE_COMPOUNDS};
use crate::{Affix, CharSet, Condition, Flag, MAX_WORD_BYTES, Rules, Side};

/// How many rules the alternatives of the annotations may make of one.
const MAX_ALTERNATIVES: usize = 64;

const IGNORED: [&str; 11] = [
    "nroffchars",
    "troffchars",
    "texchars",
    "allaffixes",
    "defstringtype",
    "altstringtype",
    "altstringchar",
    "stringchar",
    "options",
    "wordchars",
    "boundarychars",
];

struct Class {
    flag: Flag,
    cross_product: bool,
    only_in_compounds: bool,
}

pub(super) struct Reader<'a> {
    letters: &'a Letters,
    pub rules: Rules,
    /// What separates a word from its flags.
    pub marker: u8,
    side: Side,
    class: Option<Class>,
    /// The alternatives of `#GR` and of `#GP`, each as fields.
    notes: [Vec<String>; 2],
    /// Whether a rule has come since the last note. If none has, the notes are about the next class.
    notes_are_used: bool,
    /// The tokens of a rule that goes on in the next line.
    unfinished: Vec<Token>,
}

impl<'a> Reader<'a> {
    pub fn new(letters: &'a Letters) -> Self {
        let mut rules = Rules::default();
        rules.options.breaks = Some(Vec::new());
        let (side, notes) = (Side::Suffix, Default::default());
        Self { letters, rules, marker: b'/', side, class: None, notes, notes_are_used: false, unfinished: Vec::new() }
    }

    pub fn is_in_a_rule(&self) -> bool {
        !self.unfinished.is_empty()
    }

    pub fn read(&mut self, line: &[Token]) -> Result<(), String> {
        let (keyword, rest) = match line {
            [] => return Ok(()),
            [Token::Note(note, text), rest @ ..] => {
                self.annotate(*note, text)?;
                return self.read(rest);
            }
            [Token::Word(word), rest @ ..] => (String::from_utf8_lossy(word).to_lowercase(), rest),
            _ => return self.rule(line),
        };
        let compounding = &mut self.rules.options.compounding;
        match (keyword.as_str(), rest) {
            ("prefixes" | "suffixes", _) => {
                self.side = if keyword == "prefixes" { Side::Prefix } else { Side::Suffix };
                self.class = None;
                return self.read(rest);
            }
            ("flag", _) => return self.start_class(rest),
            ("flagmarker", [only]) => self.marker = byte(only).ok_or("flagmarker takes one character")?,
            ("compoundmin", [Token::Word(digits)]) => {
                compounding.min_length = String::from_utf8_lossy(digits).parse().ok()
            }
            ("compoundwords", [Token::Word(mode), flag @ ..]) => {
                let controlled = flag.first().and_then(byte).map(|name| Flag(name.into()));
                compounding.anywhere = controlled.or((mode == b"on").then_some(COMPOUNDS));
            }
            ("wordchars" | "boundarychars", [first, ..]) => {
                let marks = self.set(first).into_iter().filter(|c| !c.is_alphabetic());
                self.rules.options.word_chars.extend(marks);
            }
            (known, _) if IGNORED.contains(&known) => {}
            _ if self.class.is_some() => return self.rule(line),
            _ => {
                return Err(format!(
                    "`{keyword}` is no statement of an Ispell affix file, and no `flag` comes before it"
                ));
            }
        }
        Ok(())
    }

    /// `flag *V:`, and perhaps a first rule.
    fn start_class(&mut self, tokens: &[Token]) -> Result<(), String> {
        let colon = tokens.iter().position(|token| *token == Token::Mark(b':')).ok_or("expected `flag X:`")?;
        let (name, marks) = tokens[..colon].split_last().ok_or("the flag has no name")?;
        let flag = Flag(byte(name).ok_or("a flag is one character")?.into());
        let has = |mark| marks.contains(&Token::Mark(mark));
        self.class = Some(Class { flag, cross_product: has(b'*'), only_in_compounds: has(b'~') });
        if self.notes_are_used {
            self.notes = Default::default();
        }
        self.read(&tokens[colon + 1..])
    }

    /// `#GR noun | adjective` and `#GP present, singular` hold for the rules after them, until the next of their kind.
    fn annotate(&mut self, note: Note, text: &[u8]) -> Result<(), String> {
        let text = std::str::from_utf8(text).map_or_else(|_| self.letters.text(text), String::from);
        let name = if note == Note::Category { "po" } else { "is" };
        let field = |value: &str| format!("{name}:{}", value.split_whitespace().collect::<Vec<_>>().join("_"));
        let mut alternatives = vec![String::new()];
        for choices in text.split(',').filter(|choices| !choices.trim().is_empty()) {
            let choices = || choices.split('|').filter(|choice| !choice.trim().is_empty());
            alternatives = alternatives
                .iter()
                .flat_map(|before| choices().map(move |choice| joined(before, &field(choice))))
                .collect();
            if alternatives.len() > MAX_ALTERNATIVES {
                return Err(format!("an annotation may have at most {MAX_ALTERNATIVES} combinations"));
            }
        }
        if note == Note::Category && self.notes_are_used {
            self.notes = Default::default();
        }
        self.notes[note as usize] = alternatives;
        self.notes_are_used = false;
        Ok(())
    }

    /// `A R > -AR,O`
    fn rule(&mut self, line: &[Token]) -> Result<(), String> {
        self.unfinished.extend_from_slice(line);
        let Some(arrow) = self.unfinished.iter().position(|token| *token == Token::Mark(b'>')) else { return Ok(()) };
        let (strip, append, length): (&[u8], &[u8], usize) = match &self.unfinished[arrow + 1..] {
            []
            | [Token::Mark(b'-')]
            | [Token::Mark(b'-'), Token::Word(_)]
            | [Token::Mark(b'-'), Token::Word(_), Token::Mark(b',')] => {
                return Ok(());
            }
            [Token::Word(append), ..] => (b"", append, 1),
            [Token::Mark(b'-'), Token::Word(strip), Token::Mark(b','), Token::Word(append), ..] => (strip, append, 4),
            [Token::Mark(b'-'), Token::Word(strip), Token::Mark(b','), Token::Mark(b'-'), ..] => (strip, b"", 4),
            _ => return Err("expected `> APPEND` or `> -STRIP,APPEND`".to_owned()),
        };
        let affix = self.affix(&self.unfinished[..arrow], strip, append)?;
        let none = [String::new()];
        let [categories, inflections] =
            self.notes.each_ref().map(|notes| if notes.is_empty() { &none[..] } else { notes });
        for (category, inflection) in categories.iter().flat_map(|a| inflections.iter().map(move |b| (a, b))) {
            self.rules.affixes.push(Affix { fields: joined(category, inflection), ..affix.clone() });
        }
        self.notes_are_used = true;
        let rest = std::mem::take(&mut self.unfinished).split_off(arrow + 1 + length);
        if rest.is_empty() { Ok(()) } else { Err("a line holds one rule".to_owned()) }
    }

    fn affix(&self, conditions: &[Token], strip: &[u8], append: &[u8]) -> Result<Affix, String> {
        let class = self.class.as_ref().ok_or("a rule must follow a `flag` line")?;
        if strip.len().max(append.len()) > MAX_WORD_BYTES / 3 {
            return Err(format!("an affix may have at most {} letters", MAX_WORD_BYTES / 3));
        }
        let sets = conditions.iter().map(|token| {
            let cased = |c: char| c.to_lowercase().chain(c.to_uppercase().filter(move |_| c != 'ß'));
            let letters = self.set(token).into_iter().flat_map(cased).collect();
            match token {
                Token::Mark(b'.') => CharSet::Any,
                Token::Range { negated: true, .. } => CharSet::NoneOf(letters),
                _ => CharSet::OneOf(letters),
            }
        });
        let is_unconditional = conditions == [Token::Mark(b'.')];
        let in_compounds = self.rules.options.compounding.anywhere.map(|_| AT_JOINTS);
        Ok(Affix {
            side: self.side,
            flag: class.flag,
            cross_product: class.cross_product,
            strip: self.letters.lower(strip),
            append: self.letters.lower(append),
            condition: if is_unconditional { Condition::default() } else { Condition(sets.collect()) },
            continuation: in_compounds.into_iter().chain(class.only_in_compounds.then_some(INSIDE_COMPOUNDS)).collect(),
            fields: String::new(),
        })
    }

    /// The letters that a token stands for. Letters with no space between them are a set, as if in brackets.
    fn set(&self, token: &Token) -> Vec<char> {
        match token {
            Token::Word(letters) => self.letters.text(letters).chars().collect(),
            Token::Range { inside, .. } => self.letters.range(inside),
            Token::Mark(mark) => vec![char::from(*mark)],
            Token::Note(..) => Vec::new(),
        }
    }
}

fn byte(token: &Token) -> Option<u8> {
    match token {
        Token::Word(word) if word.len() == 1 => Some(word[0]),
        Token::Mark(mark) => Some(*mark),
        _ => None,
    }
}

fn joined(first: &str, second: &str) -> String {
    format!("{first} {second}").trim().to_owned()
}
