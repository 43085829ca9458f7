//! One allomorph of a morpheme: when it applies, and what it does.

use std::rc::Rc;

use tamiz_rules::Side;
use tamiz_source::Result;

use crate::limits;
use crate::marks::{Marks, Test};
use crate::names::Place;
use crate::pattern::Pattern;
use crate::shape::Shape;
use crate::tags::Tags;

/// What may come after a rule.
#[derive(Clone)]
pub struct Next {
    pub morphemes: Vec<usize>,
    /// Whether the word may end here.
    pub end: bool,
}

#[derive(Clone)]
pub struct Rule {
    pub place: Place,
    /// The written rule that this one comes from, which may stand for several endings and cells.
    pub row: usize,
    pub side: Side,

    pub tests: Vec<Test>,
    pub pattern: Option<Rc<Pattern>>,
    pub unless: Option<Rc<Pattern>>,

    pub rewrites: Vec<usize>,
    pub strip: String,
    pub clip: usize,
    pub add: String,
    /// What goes on the other side of the word.
    pub circumfix: String,

    pub filters: Vec<usize>,
    pub set: Marks,
    pub unset: Marks,
    pub next: Next,

    /// Whether its result is a lemma.
    pub makes_lemma: bool,
    pub tags: Tags,
}

impl Rule {
    pub fn allows(&self, marks: Marks) -> bool {
        self.tests.iter().all(|test| test.holds(marks))
    }

    pub fn tested(&self) -> Marks {
        self.tests.iter().fold(Marks::default(), |marks, test| marks | test.any_of)
    }

    pub fn marks_after(&self, marks: Marks) -> Marks {
        (marks - self.unset) | self.set
    }

    pub fn fits(&self, word: &str) -> bool {
        self.stripped(word).is_some()
            && self.pattern.as_ref().is_none_or(|pattern| pattern.matches(word))
            && self.unless.as_ref().is_none_or(|pattern| !pattern.matches(word))
    }

    fn stripped<'a>(&self, word: &'a str) -> Option<&'a str> {
        let rest = match self.side {
            Side::Prefix => word.strip_prefix(&self.strip)?,
            Side::Suffix => word.strip_suffix(&self.strip)?,
        };
        let mut chars = rest.chars();
        for _ in 0..self.clip {
            match self.side {
                Side::Prefix => chars.next()?,
                Side::Suffix => chars.next_back()?,
            };
        }
        Some(chars.as_str())
    }

    /// The word with this rule's affix on it.
    pub fn affixed(&self, word: &str) -> String {
        let base = self.stripped(word).unwrap_or(word);
        match self.side {
            Side::Prefix => [&self.add, base, &self.circumfix].concat(),
            Side::Suffix => [&self.circumfix, base, &self.add].concat(),
        }
    }

    /// The words that it fits, leaving out those that are `taken`, as shapes that share no word.
    pub fn shapes(&self, taken: &[Shape]) -> Result<Vec<Shape>> {
        let any = [Shape::default()];
        let wanted = self.pattern.as_ref().map_or(Ok(&any[..]), |pattern| pattern.shapes())?;
        let unwanted = self.unless.as_ref().map_or(Ok(&[][..]), |pattern| pattern.shapes())?;
        let strip = Shape::literal(&self.strip, self.side);
        let mut shapes = Vec::new();
        for (index, shape) in wanted.iter().enumerate() {
            let mut pieces = Vec::from_iter(shape.and(&strip));
            for other in wanted[..index].iter().chain(unwanted).chain(taken) {
                pieces = pieces.iter().flat_map(|piece| piece.without(other)).collect();
                limits::CONDITIONS.check(shapes.len() + pieces.len())?;
            }
            shapes.extend(pieces);
        }
        Ok(shapes)
    }
}
