use std::borrow::Cow;
use std::cmp::Reverse;

use foldhash::HashMap;
use tamiz_rules::Replacement;

/// A table of rewritings, applied from left to right. The longest that fits a place wins.
pub(crate) struct Conversions {
    by_first_letter: HashMap<char, Vec<Replacement>>,
    /// The bytes that a pattern starts with. Most words have none of them.
    starts: [bool; 256],
}

impl Conversions {
    pub fn new(table: impl IntoIterator<Item = Replacement>) -> Self {
        let mut conversions = Self { by_first_letter: HashMap::default(), starts: [false; 256] };
        for rule in table {
            let Some(first) = rule.from.chars().next() else { continue };
            conversions.starts[usize::from(rule.from.as_bytes()[0])] = true;
            conversions.by_first_letter.entry(first).or_default().push(rule);
        }
        for rules in conversions.by_first_letter.values_mut() {
            // Among equals the last one counts.
            rules.reverse();
            rules.sort_by_key(|rule| Reverse((rule.from.len(), rule.at_end, rule.at_start)));
        }
        conversions
    }

    #[inline]
    pub fn apply<'w>(&self, word: &'w str) -> Cow<'w, str> {
        if self.by_first_letter.is_empty() || !word.bytes().any(|byte| self.starts[usize::from(byte)]) {
            return Cow::Borrowed(word);
        }
        Cow::Owned(self.rewrite(word))
    }

    fn rewrite(&self, word: &str) -> String {
        let (mut converted, mut rest) = (String::with_capacity(word.len()), word);
        while let Some(first) = rest.chars().next() {
            let fits = |rule: &&Replacement| {
                rest.starts_with(&rule.from)
                    && (!rule.at_start || rest.len() == word.len())
                    && (!rule.at_end || rest.len() == rule.from.len())
            };
            let letter = &rest[..first.len_utf8()];
            let rule = self.by_first_letter.get(&first).and_then(|rules| rules.iter().find(fits));
            let (from, to) = rule.map_or((letter, letter), |rule| (&rule.from, &rule.to));
            converted.push_str(to);
            rest = &rest[from.len()..];
        }
        converted
    }
}
