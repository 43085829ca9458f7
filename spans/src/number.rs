//! Numbers in words, and their values.

use compact_str::{CompactString, format_compact};
use tamiz_lexer::Kind;

use crate::vocabulary::{Entry, Role};
use crate::{Input, Span, SpanKind};

/// Amounts count millionths, so that `1,1 millones` comes out exact.
const DECIMALS: usize = 6;
const ONE: u128 = 10u128.pow(DECIMALS as u32);

/// A number at the start of some tokens.
#[derive(Clone, Copy, Default)]
pub(crate) struct Number {
    pub length: usize,
    amount: u128,
}

impl Number {
    /// Its value, if it has no fraction.
    pub fn whole(self) -> Option<u64> {
        u64::try_from(self.amount / ONE).ok().filter(|_| self.amount.is_multiple_of(ONE))
    }

    fn digits(self) -> CompactString {
        let digits = format_compact!("{}.{:0DECIMALS$}", self.amount / ONE, self.amount % ONE);
        digits.trim_end_matches('0').trim_end_matches('.').into()
    }
}

/// The number that the tokens start with, unless it is only digits or a word that needs company.
pub(crate) fn span(tokens: &[Input], entries: &[Entry]) -> Option<Span> {
    let number = read(tokens, entries)?;
    let stands_alone = tokens[0].kind != Kind::Number && !entries[0].is(Role::Dependent);
    (number.length > 1 || stands_alone).then(|| Span {
        tokens: 0..number.length,
        kind: SpanKind::Number,
        value: Some(number.digits()),
    })
}

/// The longest number that the tokens start with, in words, in digits or in both.
pub(crate) fn read(tokens: &[Input], entries: &[Entry]) -> Option<Number> {
    let first = *entries.first()?;
    let mut sum = Sum::default();
    if tokens[0].kind == Kind::Number {
        sum.close(amount_of(tokens[0].value?)?, 1);
    } else if first.is(Role::Half) || first.is(Role::Article) {
        let length = 1 + usize::from(first.is(Role::Half) && entries.get(1)?.is(Role::Article));
        entries.get(length).filter(|next| next.is(Role::Multiplier))?;
        sum.close(if first.is(Role::Half) { ONE / 2 } else { ONE }, length);
    } else if !first.is(Role::Addend) && !first.is(Role::Multiplier) {
        return None;
    }
    while sum.step(&entries[sum.length..]).is_some() {}
    Some(Number { length: sum.length, amount: sum.total() }).filter(|number| number.length > 0)
}

fn amount_of(value: &str) -> Option<u128> {
    let (whole, fraction) = value.split_once('.').unwrap_or((value, "0"));
    let scale = 10u128.pow(DECIMALS.checked_sub(fraction.len())? as u32);
    Some(u128::from(whole.parse::<u64>().ok()?) * ONE + fraction.parse::<u128>().ok()? * scale)
}

/// A number being read from left to right.
#[derive(Clone, Default)]
struct Sum {
    length: usize,
    /// The groups that a multiplier has closed, largest first, each with that multiplier.
    groups: smallvec::SmallVec<[(u128, u64); 4]>,
    /// What has been added since.
    open: u128,
    /// The next addend must be less than this. Nothing limits the first.
    room: Option<u64>,
}

impl Sum {
    fn total(&self) -> u128 {
        self.open + self.groups.iter().map(|group| group.0).sum::<u128>()
    }

    /// Takes the next word or two, if they go on with the number.
    fn step(&mut self, rest: &[Entry]) -> Option<()> {
        let after_multiplier = self.open == 0 && !self.groups.is_empty();
        let joins = |word: &Entry| match after_multiplier {
            true => word.is(Role::AfterMultiplier),
            false => word.is(Role::AfterTens) && self.room == Some(10),
        };
        match rest {
            [word, ..] if word.is(Role::Multiplier) => self.multiply(word.value),
            [word, ..] if word.is(Role::Addend) => self.add(word.value, 1),
            [joiner, word, ..] if joins(joiner) && word.is(Role::Addend) => self.add(word.value, 2),
            [joiner, half, ..] if joiner.is(Role::AfterTens) && half.is(Role::Half) && after_multiplier => {
                self.close(u128::from(self.groups.last()?.1) * ONE / 2, 2);
                Some(())
            }
            [joiner, article, half, ..]
                if joiner.is(Role::AfterMultiplier) && article.is(Role::Article) && half.is(Role::Half) =>
            {
                let unit = self.groups.last().filter(|_| after_multiplier).map_or(1, |group| group.1);
                self.close(u128::from(unit) * ONE / 2, 3);
                Some(())
            }
            [point, decimals @ ..] if point.is(Role::DecimalPoint) => self.add_decimals(decimals),
            _ => None,
        }
    }

    fn add(&mut self, value: u64, length: usize) -> Option<()> {
        if self.room.is_some_and(|room| value >= room || value == 0) {
            return None;
        }
        self.open += u128::from(value) * ONE;
        self.length += length;
        self.room = Some(match value {
            100.. if value.is_multiple_of(100) => 100,
            20.. if value.is_multiple_of(10) => 10,
            _ => 0,
        });
        Some(())
    }

    /// Adds an amount that only a multiplier may follow.
    fn close(&mut self, amount: u128, length: usize) {
        self.open += amount;
        self.length += length;
        self.room = Some(0);
    }

    /// A multiplier takes all that is smaller than itself: two hundred five thousand.
    fn multiply(&mut self, multiplier: u64) -> Option<()> {
        let kept = self.groups.iter().take_while(|group| group.1 >= multiplier).count();
        let taken = self.open + self.groups[kept..].iter().map(|group| group.0).sum::<u128>();
        let count = if self.length == 0 { ONE } else { taken };
        let product = count.checked_mul(multiplier.into()).filter(|&product| product > 0 && product < ONE << 64)?;
        if self.groups[..kept].last().is_some_and(|above| product >= u128::from(above.1) * ONE) {
            return None;
        }
        self.groups.truncate(kept);
        self.groups.push((product, multiplier));
        (self.open, self.room) = (0, Some(multiplier));
        self.length += 1;
        Some(())
    }

    /// Decimals are said digit by digit or as small numbers: one four, fourteen, zero five.
    fn add_decimals(&mut self, words: &[Entry]) -> Option<()> {
        let (mut digits, mut length) = (CompactString::const_new("0."), 0);
        while words.get(length).is_some_and(|word| word.is(Role::Addend)) && digits.len() < DECIMALS {
            let mut part = Self::default();
            let is_plain = |word: &Entry| !word.is(Role::Multiplier) && !word.is(Role::DecimalPoint);
            while words.get(length + part.length).is_some_and(is_plain)
                && part.step(&words[length + part.length..]).is_some()
            {}
            digits += &format_compact!("{}", part.open / ONE);
            length += part.length.max(1);
        }
        let fraction = amount_of(&digits).filter(|_| length > 0 && self.total().is_multiple_of(ONE))?;
        self.close(fraction, length + 1);
        Some(())
    }
}
