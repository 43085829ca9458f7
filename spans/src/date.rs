//! Dates in words, found by the patterns of the language.

use compact_str::{CompactString, format_compact};
use serde::{Deserialize, Serialize};
use tamiz_lexer::Kind;
use tamiz_source::{Error, Result};

use crate::vocabulary::{Entry, Role};
use crate::{Input, Span, SpanKind, number};

/// How many tokens may stand before the month in a pattern: `treinta y uno de mayo`, `the 3rd of May`.
const LONGEST_LEAD: usize = 5;

/// One way to write a date, such as `DAY de MONTH de|del YEAR`.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Pattern(Vec<Element>);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
enum Element {
    Day,
    Month,
    Year,
    Weekday,
    /// One of these words, in lower case.
    Word(Vec<String>),
    /// One of these words, or none.
    Optional(Vec<String>),
}

#[derive(Default)]
struct Date {
    year: Option<u64>,
    month: Option<u64>,
    day: Option<u64>,
}

impl Pattern {
    pub fn parse(text: &str) -> Result<Self> {
        let choices = |words: &str| words.split('|').map(str::to_owned).collect();
        let element = |word: &str| match word {
            "DAY" => Ok(Element::Day),
            "MONTH" => Ok(Element::Month),
            "YEAR" => Ok(Element::Year),
            "WEEKDAY" => Ok(Element::Weekday),
            _ if word.contains(char::is_uppercase) => {
                Err(Error::new(format!("`{word}` is not DAY, MONTH, YEAR, WEEKDAY or a word in lower case")))
            }
            _ => Ok(word
                .strip_suffix('?')
                .map_or_else(|| Element::Word(choices(word)), |w| Element::Optional(choices(w)))),
        };
        let elements = text.split_whitespace().map(element).collect::<Result<Vec<_>>>()?;
        if !elements.contains(&Element::Month) && !elements.contains(&Element::Weekday) {
            return Err(Error::new(format!("the date pattern `{text}` has neither MONTH nor WEEKDAY")));
        }
        Ok(Self(elements))
    }

    fn read(&self, tokens: &[Input], entries: &[Entry]) -> Option<Span> {
        let (mut date, mut length) = (Date::default(), 0);
        for element in &self.0 {
            length += element.read(&tokens[length..], &entries[length..], &mut date)?;
        }
        date.exists().then(|| Span { tokens: 0..length, kind: SpanKind::Date, value: date.iso() })
    }
}

/// The longest date that the tokens start with.
pub(crate) fn span(patterns: &[Pattern], tokens: &[Input], entries: &[Entry]) -> Option<Span> {
    if !entries.iter().take(LONGEST_LEAD + 1).any(|&entry| is_calendar_word(entry)) {
        return None;
    }
    patterns.iter().filter_map(|pattern| pattern.read(tokens, entries)).max_by_key(|span| span.tokens.end)
}

pub(crate) fn is_calendar_word(entry: Entry) -> bool {
    entry.is(Role::Month) || entry.is(Role::Weekday)
}

impl Element {
    /// Notes what the first tokens say, and gives how many they are.
    fn read(&self, tokens: &[Input], entries: &[Entry], date: &mut Date) -> Option<usize> {
        let starts_with = |words: &[String]| {
            let lower = |token: &Input<'_>| CompactString::from_str_to_lowercase(token.norm);
            tokens.first().map(lower).is_some_and(|first| words.iter().any(|word| first == word))
        };
        match self {
            Self::Word(words) => starts_with(words).then_some(1),
            Self::Optional(words) => Some(starts_with(words).into()),
            Self::Weekday => entries.first()?.is(Role::Weekday).then_some(1),
            Self::Month => {
                // `may` and `march` are also verbs.
                let is_verb =
                    |token: &Input| matches!(token.upos, "AUX" | "VERB") && token.text.starts_with(char::is_lowercase);
                let is_month = entries.first()?.is(Role::Month) && !is_verb(&tokens[0]);
                date.month = Some(entries[0].value);
                is_month.then_some(1)
            }
            Self::Day => count(tokens, entries, 1..=31, &mut date.day),
            Self::Year => count(tokens, entries, 1000..=2999, &mut date.year),
        }
    }
}

/// Reads a cardinal or an ordinal within a range.
fn count(
    tokens: &[Input],
    entries: &[Entry],
    range: std::ops::RangeInclusive<u64>,
    field: &mut Option<u64>,
) -> Option<usize> {
    let (value, length) = match tokens.first()? {
        Input { kind: Kind::Ordinal, value, .. } => ((*value)?.parse().ok()?, 1),
        // Digits with an ending: `3-án`.
        Input { kind: Kind::Word, text, .. } if text.starts_with(|c: char| c.is_ascii_digit()) => {
            (text.split_once('-')?.0.parse().ok()?, 1)
        }
        _ if entries[0].is(Role::Ordinal) => (entries[0].value, 1),
        _ => match entries {
            [tens, joiner, unit, ..]
                if tens.is(Role::Addend) && joiner.is(Role::AfterTens) && unit.is(Role::Ordinal) =>
            {
                (tens.value.saturating_add(unit.value), 3)
            }
            _ => number::read(tokens, entries).and_then(|number| Some((number.whole()?, number.length)))?,
        },
    };
    *field = Some(value);
    range.contains(&value).then_some(length)
}

impl Date {
    fn exists(&self) -> bool {
        let is_leap = |year: u64| year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
        let days = match self.month {
            Some(2) => 28 + u64::from(self.year.is_none_or(is_leap)),
            Some(4 | 6 | 9 | 11) => 30,
            _ => 31,
        };
        self.day.is_none_or(|day| day <= days)
    }

    fn iso(&self) -> Option<CompactString> {
        let month = self.month?;
        Some(match (self.year, self.day) {
            (Some(year), Some(day)) => format_compact!("{year}-{month:02}-{day:02}"),
            (Some(year), None) => format_compact!("{year}-{month:02}"),
            (None, Some(day)) => format_compact!("--{month:02}-{day:02}"),
            (None, None) => format_compact!("--{month:02}"),
        })
    }
}
