//! The affixes that one end of a misspelled word could have been meant for.

use tamiz_rules::Side;

use super::alignment::{Aligner, Alignment};
use crate::tables::affixes::Tries;
use crate::tables::text;
use crate::tables::trie::{Position, Trie};
use crate::text::Bytes;

/// How many trie nodes one end may visit.
const MAX_STEPS: usize = 20_000;

/// One or two affixes, as they show in a word. Both texts run from the edge of the word inwards.
#[derive(Clone)]
pub(super) struct Edge {
    pub written: Bytes,
    /// What they took off the stem.
    pub restored: Bytes,
    pub alignment: Alignment,
    /// The digest of the classes that the stem could have them by.
    pub classes: u64,
}

pub(super) struct Edges<'a> {
    aligner: &'a Aligner<'a>,
    side: Side,
    limit: u16,
    steps: usize,
    found: Vec<Edge>,
}

impl<'a> Edges<'a> {
    /// Those within `limit` of the end that `aligner` starts from. The first is no affix at all.
    pub fn near(tries: &Tries, side: Side, aligner: &'a Aligner, limit: u16) -> Vec<Edge> {
        let none =
            Edge { written: Bytes::new(), restored: Bytes::new(), alignment: aligner.start(), classes: u64::MAX };
        let mut edges = Self { aligner, side, limit, steps: 0, found: vec![none.clone()] };
        let is_main = tries.main.side() == side;
        let single = if is_main { &tries.main } else { &tries.opposite };
        edges.explore(single.root(), &none, &mut Bytes::new(), None);
        if is_main {
            edges.explore(tries.outer.root(), &none, &mut Bytes::new(), Some(&tries.inner));
        }
        edges.found
    }

    /// `pending` holds the bytes of a letter that is not complete yet.
    fn explore(&mut self, position: Position, edge: &Edge, pending: &mut Bytes, inner: Option<&Trie>) {
        for (strip, classes) in position.groups() {
            match inner {
                None => self.found.push(Edge { restored: inwards(strip, self.side), classes, ..edge.clone() }),
                Some(inner) => self.under(inner.root(), &inwards(strip, self.side), edge),
            }
        }
        for (byte, next) in position.children() {
            self.steps += 1;
            if self.steps > MAX_STEPS {
                return;
            }
            pending.push(byte);
            match text(&inwards(pending, self.side)).chars().next() {
                None => self.explore(next, edge, pending, inner),
                Some(letter) => {
                    let alignment = self.aligner.step(&edge.alignment, letter);
                    if alignment.cheapest() <= self.limit {
                        let written = edge.written.iter().chain(&*pending).copied().collect();
                        self.explore(
                            next,
                            &Edge { written, restored: Bytes::new(), alignment, classes: 0 },
                            &mut Bytes::new(),
                            inner,
                        );
                    }
                }
            }
            pending.pop();
        }
    }

    /// The inner affixes under an outer one, which took `hidden` off them.
    fn under(&mut self, position: Position, hidden: &[u8], edge: &Edge) {
        let Some((&first, rest)) = hidden.split_first() else {
            return self.explore(position, edge, &mut Bytes::new(), None);
        };
        for (strip, classes) in position.groups() {
            let restored = inwards(strip, self.side).iter().chain(hidden).copied().collect();
            self.found.push(Edge { restored, classes, ..edge.clone() });
        }
        if let Some((_, next)) = position.children().find(|&(byte, _)| byte == first) {
            self.under(next, rest, edge);
        }
    }
}

/// Turns reading order into the order from the edge inwards, and back.
pub(super) fn inwards(bytes: &[u8], side: Side) -> Bytes {
    if side == Side::Suffix { bytes.iter().rev().copied().collect() } else { Bytes::from_slice(bytes) }
}
