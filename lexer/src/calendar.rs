//! Dates and times in figures.

use compact_str::{CompactString, format_compact};
use tamiz_region::DateOrder;

use crate::Kind;
use crate::chars::{self, is_letter, upcoming};
use crate::language::{Language, Role};
use crate::scan::Found;

/// Three numbers as a date, if they can be one. A year of two digits or an impossible day leaves it with no value.
pub(crate) fn date(language: &Language, figure: &str, after: &str) -> Option<Found> {
    let mut fields = figure.split(['/', '-', '.']);
    let texts = [fields.next()?, fields.next()?, fields.next()?];
    let [first, second, third] = texts.map(|text| text.parse::<u32>().unwrap_or_default());
    let fits = |month, day| (1..=12).contains(&month) && (1..=31).contains(&day);
    let value = if texts[0].len() == 4 {
        fits(second, third).then(|| iso_date(first, second, third))?
    } else {
        let order = match (fits(second, first), fits(first, second)) {
            (false, false) => return None,
            (true, true) if first != second => language.habits.date_order,
            (true, _) => Some(DateOrder::DayFirst),
            (false, true) => Some(DateOrder::MonthFirst),
        };
        order.filter(|_| texts[2].len() == 4).and_then(|order| match order {
            DateOrder::DayFirst => iso_date(third, second, first),
            DateOrder::MonthFirst => iso_date(third, first, second),
        })
    };
    let final_dot = language.habits.ordinal_dot && figure.contains('.') && after.starts_with('.');
    Some(Found::with_value(figure.len() + usize::from(final_dot), Kind::Date, value))
}

/// An ISO 8601 date and time is its own value, if the day exists.
pub(crate) fn timestamp(figure: &str) -> Option<CompactString> {
    iso_date(figure[..4].parse().ok()?, figure[5..7].parse().ok()?, figure[8..10].parse().ok()?)?;
    Some(figure.into())
}

fn iso_date(year: u32, month: u32, day: u32) -> Option<CompactString> {
    let leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    let days = match month {
        2 => 28 + u32::from(leap),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => 0,
    };
    (1..=days).contains(&day).then(|| format_compact!("{year:04}-{month:02}-{day:02}"))
}

/// Hours and minutes as a time, if they can be one. The value is on the 24-hour clock, and heeds a following `pm`.
pub(crate) fn time(language: &Language, figure: &str, after: &str) -> Option<Found> {
    let (hour, rest) = figure.split_once(':')?;
    let hour: u32 = hour.parse().ok()?;
    if hour > 24 || rest.split(':').any(|field| field > "59") {
        return None;
    }
    let next = upcoming(after);
    let half = language.roles(&next[..chars::run(next, |c| is_letter(c) || c == '.')]);
    let hour = match hour {
        1..=11 if half.has(Role::Afternoon) => hour + 12,
        12 if half.has(Role::Morning) => 0,
        _ => hour,
    };
    Some(Found::with_value(figure.len(), Kind::Time, format_compact!("{hour:02}:{rest}")))
}
