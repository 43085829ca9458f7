//! Weighted edit distance, a letter at a time.

use std::cell::RefCell;

use foldhash::HashMap;
use smallvec::SmallVec;

/// What each slip of the hand costs, in any unit.
pub trait Costs {
    /// `typed` stands where `meant` should. It is not asked of equal letters.
    fn change(&self, typed: char, meant: char) -> u16;
    /// `meant` was left out.
    fn missing(&self, meant: char) -> u16;
    /// `typed` is one too many.
    fn extra(&self, typed: char) -> u16;
    /// Two neighbours changed places.
    fn swap(&self) -> u16;
}

/// Every slip costs 1.
#[derive(Debug, Clone, Copy)]
pub struct UnitCosts;

impl Costs for UnitCosts {
    fn change(&self, _: char, _: char) -> u16 {
        1
    }

    fn missing(&self, _: char) -> u16 {
        1
    }

    fn extra(&self, _: char) -> u16 {
        1
    }

    fn swap(&self) -> u16 {
        1
    }
}

pub(super) type Row = SmallVec<[u16; 24]>;

/// The cost of turning each start of the typed word into the letters read so far.
#[derive(Clone)]
pub(super) struct Alignment {
    pub row: Row,
    /// The last letter read, and the row before it.
    before: Option<(char, Row)>,
}

impl Alignment {
    pub fn cheapest(&self) -> u16 {
        self.row.iter().copied().min().unwrap_or(0)
    }
}

pub(crate) struct Aligner<'c> {
    typed: Vec<char>,
    costs: &'c dyn Costs,
    extra: Row,
    /// For a letter: the cost of leaving it out, and then that of typing each letter of the word for it.
    columns: RefCell<HashMap<char, Row>>,
}

impl<'c> Aligner<'c> {
    pub fn new(typed: impl Iterator<Item = char>, costs: &'c dyn Costs) -> Self {
        let typed: Vec<char> = typed.collect();
        Self { extra: typed.iter().map(|&c| costs.extra(c)).collect(), typed, costs, columns: RefCell::default() }
    }

    /// The cost of turning the typed word into `meant`.
    pub fn distance(&self, meant: &str) -> u16 {
        self.read(&self.start(), meant.chars()).row[self.typed.len()]
    }

    pub(super) fn start(&self) -> Alignment {
        let sums = self.extra.iter().scan(0u16, |sum, &cost| {
            *sum = sum.saturating_add(cost);
            Some(*sum)
        });
        Alignment { row: std::iter::once(0).chain(sums).collect(), before: None }
    }

    pub(super) fn read(&self, from: &Alignment, letters: impl Iterator<Item = char>) -> Alignment {
        letters.fold(from.clone(), |alignment, letter| self.step(&alignment, letter))
    }

    pub(super) fn step(&self, from: &Alignment, letter: char) -> Alignment {
        let mut columns = self.columns.borrow_mut();
        let column = columns.entry(letter).or_insert_with(|| {
            let changes = self.typed.iter().map(|&c| if c == letter { 0 } else { self.costs.change(c, letter) });
            std::iter::once(self.costs.missing(letter)).chain(changes).collect()
        });
        let mut row = Row::from_slice(&from.row);
        let (cells, above, column, extra) = (&mut row[..], &from.row[..], &column[..], &self.extra[..]);
        cells[0] = above[0].saturating_add(column[0]);
        for at in 1..cells.len() {
            let direct = above[at - 1].saturating_add(column[at]).min(above[at].saturating_add(column[0]));
            cells[at] = direct.min(cells[at - 1].saturating_add(extra[at - 1]));
            if at >= 2
                && self.typed[at - 2] == letter
                && let Some((_, earlier)) = from.before.as_ref().filter(|(last, _)| *last == self.typed[at - 1])
            {
                cells[at] = cells[at].min(earlier[at - 2].saturating_add(self.costs.swap()));
            }
        }
        Alignment { row, before: Some((letter, Row::from_slice(&from.row))) }
    }
}
