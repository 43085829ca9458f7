//! Words that are right in parts: `foo-bar`, by the `BREAK` table.

use std::ops::Range;
use std::sync::LazyLock;

use tamiz_rules::Replacement;

use crate::variants::Typed;
use crate::{Dictionary, Verdict, compound};

/// A word with this many break points is not taken apart.
const MAX_POINTS: usize = 10;

static HYPHENS: LazyLock<[Replacement; 3]> = LazyLock::new(|| {
    [(false, false), (true, false), (false, true)].map(|(at_start, at_end)| Replacement {
        from: "-".into(),
        to: String::new(),
        at_start,
        at_end,
    })
});

pub(crate) fn points(dictionary: &Dictionary) -> &[Replacement] {
    dictionary.options().breaks.as_deref().unwrap_or(&*HYPHENS)
}

/// Where the parts of `word` are, if each is right by itself.
#[inline]
pub(crate) fn parts(dictionary: &Dictionary, word: &str) -> Option<Vec<Range<usize>>> {
    let points = points(dictionary);
    let may_occur =
        |point: &Replacement| point.from.as_bytes().first().is_some_and(|byte| word.as_bytes().contains(byte));
    if !points.iter().any(may_occur) {
        return None;
    }
    Breaker { dictionary, points, word, failed: Vec::new() }.broken(0..word.len())
}

struct Breaker<'a> {
    dictionary: &'a Dictionary,
    points: &'a [Replacement],
    word: &'a str,
    /// Stretches that are known to be wrong. There are few, since each starts and ends at a break point.
    failed: Vec<Range<usize>>,
}

impl Breaker<'_> {
    fn correct(&mut self, part: Range<usize>) -> Option<Vec<Range<usize>>> {
        if self.failed.contains(&part) || self.failed.len() > MAX_POINTS.pow(2) * 4 {
            return None;
        }
        let found = match self.dictionary.unbroken_verdict(&self.word[part.clone()]) {
            Verdict::Forbidden => None,
            Verdict::Unknown => self.broken(part.clone()),
            _ => Some(vec![part.clone()]),
        };
        self.failed.extend(found.is_none().then_some(part));
        found
    }

    fn broken(&mut self, part: Range<usize>) -> Option<Vec<Range<usize>>> {
        let (word, points) = (self.word, self.points);
        let typed = Typed::new(&word[part.clone()]);
        let (text, end) = (typed.text, part.end - typed.dots);
        let start = end - text.len();
        let inside = || points.iter().filter(|point| !point.at_start && !point.at_end).map(|point| point.from.as_str());
        if inside().map(|point| text.matches(point).count()).sum::<usize>() >= MAX_POINTS {
            return None;
        }
        let trimmed = points.iter().filter(|point| point.from.len() < text.len()).filter_map(|point| {
            let at_start = point.at_start && text.starts_with(&point.from);
            let at_end = point.at_end && text.ends_with(&point.from);
            (at_start || at_end)
                .then(|| if at_start { start + point.from.len()..end } else { start..end - point.from.len() })
        });
        if let Some(found) = trimmed.into_iter().find_map(|rest| self.correct(rest)) {
            return Some(found);
        }
        // The second point goes first, so that a listed word with a point of its own is found whole: `e-mail-cím`.
        [1, 0].into_iter().flat_map(|nth| inside().map(move |point| (nth, point))).find_map(|(nth, point)| {
            let mut inner =
                text.match_indices(point).map(|(at, _)| at).take_while(|&at| at > 0 && at + point.len() < text.len());
            let at = start + inner.nth(nth)?;
            self.halves(start..at, at + point.len()..end)
        })
    }

    fn halves(&mut self, left: Range<usize>, right: Range<usize>) -> Option<Vec<Range<usize>>> {
        let keeps_hyphen =
            compound::is_hungarian(self.dictionary.options()) && &self.word[left.end..right.start] == "-";
        let after = self.correct(right.clone())?;
        let before =
            self.correct(left.clone()).or_else(|| keeps_hyphen.then(|| self.correct(left.start..right.start))?)?;
        Some([before, after].concat())
    }
}
