//! The stems in a ternary search tree, in one flat array.
//!
//! The lower and higher links are implicit: the alternatives for one letter are neighbours, sorted, and searched by
//! halves. A branch with one spelling left is a leaf, and the rest of that spelling is read from the lexicon.

use std::collections::VecDeque;

use bytemuck::{Pod, Zeroable};
use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_source::Result;

use super::lexicon::{Lexicon, Stem};

const LETTER_BITS: u32 = 21;
const LEAF: u32 = 1 << 31;
/// The letter of the leaf for a spelling that ends where others go on.
const END: char = '\0';

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Node {
    /// The letter, and above it the number of alternatives that follow it in the array, up to [`Node::MANY`].
    letter: u32,
    /// The first alternative for the next letter, or else [`LEAF`] and an entry.
    equal: u32,
}

impl Node {
    const MANY: usize = (1 << (32 - LETTER_BITS)) - 1;

    fn letter(self) -> char {
        char::from_u32(self.letter & ((1 << LETTER_BITS) - 1)).unwrap_or(END)
    }

    fn later_alternatives(self) -> usize {
        (self.letter >> LETTER_BITS) as usize
    }
}

pub(crate) struct Tree {
    nodes: Array<Node>,
}

impl Tree {
    pub fn write(lexicon: &Lexicon, writer: &mut PackWriter) {
        let listed = lexicon.stems().filter(|stem| !stem.text().contains(END));
        let mut spellings: Vec<_> = listed.map(|stem| (stem.text(), stem.at)).collect();
        spellings.dedup_by_key(|spelling| spelling.0);
        spellings.sort_unstable();
        let mut nodes: Vec<Node> = Vec::new();
        let mut queue = VecDeque::from([(None, 0, &spellings[..])]);
        while let Some((parent, depth, below)) = queue.pop_front() {
            let first = nodes.len();
            if let Some(parent) = parent.and_then(|at: usize| nodes.get_mut(at)) {
                parent.equal = first as u32;
            }
            let letter = |spelling: &(&str, u32)| spelling.0[depth..].chars().next().unwrap_or(END);
            for branch in below.chunk_by(|a, b| letter(a) == letter(b)) {
                let letter = letter(&branch[0]);
                if branch.len() > 1 {
                    queue.push_back((Some(nodes.len()), depth + letter.len_utf8(), branch));
                }
                nodes.push(Node { letter: letter.into(), equal: LEAF | branch[0].1 });
            }
            for (later, node) in nodes[first..].iter_mut().rev().enumerate() {
                node.letter |= (later.min(Node::MANY) as u32) << LETTER_BITS;
            }
        }
        writer.array("morph.stems.tree", &nodes);
    }

    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self { nodes: pack.array("morph.stems.tree")? })
    }

    fn alternatives(&self, first: u32) -> &[Node] {
        let from = self.nodes.get(first as usize..).unwrap_or_default();
        let mut last = 0;
        while let Some(later @ 1..) = from.get(last).map(|node| node.later_alternatives()) {
            last += later;
        }
        from.get(..=last).unwrap_or_default()
    }
}

/// A place in the tree of stems: all the stems that start with the letters read so far.
#[derive(Clone, Copy)]
pub struct Cursor<'d> {
    lexicon: &'d Lexicon,
    /// How many bytes have been read.
    depth: u32,
    /// As [`Node::equal`].
    link: u32,
}

impl<'d> Cursor<'d> {
    pub(crate) fn root(lexicon: &'d Lexicon) -> Self {
        Self { lexicon, depth: 0, link: 0 }
    }

    /// The place after one more letter.
    pub fn step(self, letter: char) -> Option<Self> {
        if self.link & LEAF != 0 {
            return self.tail().filter(|&(next, _)| next == letter).map(|(_, cursor)| cursor);
        }
        let nodes = self.alternatives();
        let found = nodes.binary_search_by_key(&letter, |node| node.letter()).ok().filter(|_| letter != END)?;
        Some(self.after(letter, nodes[found].equal))
    }

    /// Each letter that can come next, in order, with the place after it.
    pub fn branches(self) -> impl Iterator<Item = (char, Self)> {
        let branches =
            self.alternatives().iter().map(move |node| (node.letter(), self.after(node.letter(), node.equal)));
        branches.filter(|&(letter, _)| letter != END).chain(self.tail())
    }

    /// The stems that are spelled with just the letters read.
    pub fn stems(self) -> impl Iterator<Item = Stem<'d>> {
        let ended = self.alternatives().first().filter(|node| node.letter() == END);
        let first = self.leaf(ended.map_or(self.link, |node| node.equal));
        first.filter(|stem| stem.bytes().len() == self.depth as usize).into_iter().flat_map(Stem::homonyms)
    }

    fn alternatives(self) -> &'d [Node] {
        if self.link & LEAF != 0 { &[] } else { self.lexicon.tree().alternatives(self.link) }
    }

    fn leaf(self, link: u32) -> Option<Stem<'d>> {
        self.lexicon.at(link.checked_sub(LEAF)?)
    }

    /// The next letter of a leaf's spelling.
    fn tail(self) -> Option<(char, Self)> {
        let letter = match self.leaf(self.link)?.bytes().get(self.depth as usize..)? {
            [ascii @ ..0x80, ..] => char::from(*ascii),
            rest => super::text(rest).chars().next()?,
        };
        Some((letter, self.after(letter, self.link)))
    }

    fn after(self, letter: char, link: u32) -> Self {
        Self { depth: self.depth + letter.len_utf8() as u32, link, ..self }
    }
}
