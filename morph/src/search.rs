//! Searching the tree of stems by wildcard.

use tamiz_rules::{CharSet, Condition};

use crate::{Accents, Cursor, Dictionary, Stem, bare_letter};

impl Dictionary {
    /// The root of the tree of stems, and of the tree of personal words if there are any.
    pub fn cursors(&self) -> impl Iterator<Item = Cursor<'_>> {
        self.lexicons().map(Cursor::root)
    }

    /// The stems that match a pattern, in the order of their letters.
    ///
    /// `*` stands for any letters, `?` for one, `[abc]` for one of these and `[^abc]` for any other.
    pub fn search(&self, pattern: &str, accents: Accents) -> Vec<Stem<'_>> {
        let pattern = Wildcard::parse(&accents.key(pattern), accents);
        let mut found = Vec::new();
        self.cursors().for_each(|root| pattern.collect(root, &pattern.closed(vec![0]), &mut found));
        found
    }
}

struct Wildcard {
    /// `None` is a star.
    steps: Vec<Option<CharSet>>,
    accents: Accents,
}

impl Wildcard {
    fn parse(pattern: &str, accents: Accents) -> Self {
        let mut steps = Vec::new();
        let mut rest = pattern;
        while let Some(c) = rest.chars().next() {
            let set = rest.find(']').filter(|_| c == '[').map(|close| &rest[..=close]);
            steps.push(match (c, set) {
                (_, Some(set)) => Condition::parse(set).0.pop(),
                ('*', _) => None,
                ('?', _) => Some(CharSet::Any),
                _ => Some(CharSet::OneOf(vec![c])),
            });
            rest = &rest[set.map_or(c.len_utf8(), str::len)..];
        }
        steps.dedup_by(|a, b| a.is_none() && b.is_none());
        Self { steps, accents }
    }

    /// Walks the tree with all the steps that could come next, so that no branch is visited twice.
    fn collect<'d>(&self, cursor: Cursor<'d>, states: &[usize], found: &mut Vec<Stem<'d>>) {
        if states.contains(&self.steps.len()) {
            found.extend(cursor.stems().filter(|stem| !stem.is_forbidden()));
        }
        for (letter, next) in cursor.branches() {
            let letter = if self.accents == Accents::Blind { bare_letter(letter) } else { letter };
            let after = states.iter().filter_map(|&at| match self.steps.get(at)? {
                None => Some(at),
                Some(set) => set.contains(letter).then_some(at + 1),
            });
            let after = self.closed(after.collect());
            if !after.is_empty() {
                self.collect(next, &after, found);
            }
        }
    }

    /// Adds the steps after stars, which may match nothing.
    fn closed(&self, mut states: Vec<usize>) -> Vec<usize> {
        let after_stars = states.iter().filter(|&&at| self.steps.get(at) == Some(&None)).map(|at| at + 1);
        states.extend(after_stars.collect::<Vec<_>>());
        states.sort_unstable();
        states.dedup();
        states
    }
}
