//! Affix tries: one walk in from the edge of a word meets every rule that could have put those letters there.
//!
//! The rules are gathered in a qp-trie, which is then frozen into flat arrays. Those at a node are grouped by their
//! strip, since the rules of a group all lead back to the same base.

use std::collections::VecDeque;
use std::ops::ControlFlow::{self, Continue};
use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use smallvec::SmallVec;
use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_rules::Side;
use tamiz_source::Result;

use super::Span;
use super::affixes::Affix;
use super::flags::digest;
use super::hash::{Key, joined};
use crate::text::{Accents, Bytes, ShortBytes};

const LABELS_AT_ONCE: usize = size_of::<u128>();

#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
struct Node {
    /// Of both nodes and labels.
    children: Span,
    groups: Span,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Group {
    strip_hash: u64,
    strip: Span,
    members: Span,
}

/// A rule of a group. Its flag is here as well, because that is all that most rules are asked.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Member {
    pub flag: u32,
    pub affix: u32,
}

/// Which affixes are tried first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Order {
    LongestFirst,
    /// Hunspell's, which decides the verdict where the readings of a word disagree.
    ShortestFirst,
}

pub(crate) struct Trie {
    side: Side,
    nodes: Array<Node>,
    labels: Array<u8>,
    groups: Array<Group>,
    members: Array<Member>,
    strips: Array<u8>,
}

/// A word with the rules of one group undone.
pub(crate) struct Undone<'d, 'w> {
    trie: &'d Trie,
    group: &'d Group,
    kept: &'w [u8],
    /// The hash of the base that is left.
    pub hash: u64,
}

impl<'d> Undone<'d, '_> {
    #[inline]
    pub fn members(&self) -> &'d [Member] {
        self.group.members.of(&self.trie.members)
    }

    /// Spells the base that is left, in `buffer` if need be, which is empty.
    #[inline]
    pub fn base<'b>(&'b self, buffer: &'b mut Bytes) -> Key<'b> {
        let strip = self.group.strip.of(&self.trie.strips);
        if strip.is_empty() {
            return Key { bytes: self.kept, hash: self.hash };
        }
        let (left, right) = if self.trie.side == Side::Prefix { (strip, self.kept) } else { (self.kept, strip) };
        buffer.extend_from_slice(left);
        buffer.extend_from_slice(right);
        Key { bytes: buffer, hash: self.hash }
    }
}

impl Trie {
    pub fn write<'a, 'd: 'a>(
        name: &str,
        affixes: impl Iterator<Item = &'a Affix<'d>>,
        accents: Accents,
        writer: &mut PackWriter,
    ) {
        let mut gathered = Gathered::new();
        for &affix in affixes {
            let mut key = accents.key_bytes(affix.append_bytes());
            if affix.side() == Side::Suffix {
                key.reverse();
            }
            gathered.entry(key).or_insert_with(SmallVec::new).push(affix);
        }
        let frozen = Frozen::from(&gathered, accents);
        writer.array(&format!("{name}.nodes"), &frozen.nodes);
        writer.array(&format!("{name}.labels"), &frozen.labels);
        writer.array(&format!("{name}.groups"), &frozen.groups);
        writer.array(&format!("{name}.members"), &frozen.members);
        writer.array(&format!("{name}.strips"), &frozen.strips);
    }

    pub fn open(name: &str, side: Side, pack: &Pack) -> Result<Self> {
        Ok(Self {
            side,
            nodes: pack.array(&format!("{name}.nodes"))?,
            labels: pack.array(&format!("{name}.labels"))?,
            groups: pack.array(&format!("{name}.groups"))?,
            members: pack.array(&format!("{name}.members"))?,
            strips: pack.array(&format!("{name}.strips"))?,
        })
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    pub fn side(&self) -> Side {
        self.side
    }

    pub fn root(&self) -> Position<'_> {
        Position { trie: self, node: self.nodes.first().copied().unwrap_or_default() }
    }

    /// Undoes each group of rules whose affix `word` has, if the hash of the base that is left `is_wanted`.
    #[inline]
    pub fn undo<'d, 'w>(
        &'d self,
        word: Key<'w>,
        order: Order,
        is_wanted: impl Fn(u64) -> bool,
        mut visit: impl FnMut(Undone<'d, 'w>) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let groups = &*self.groups;
        let mut undo_all = |found: Span, kept: Key<'w>| {
            found.of(groups).iter().try_for_each(|group| {
                let hash = match self.side {
                    Side::Prefix => joined(group.strip_hash, group.strip.range().len(), kept.hash),
                    Side::Suffix => joined(kept.hash, kept.bytes.len(), group.strip_hash),
                };
                if is_wanted(hash) { visit(Undone { trie: self, group, kept: kept.bytes, hash }) } else { Continue(()) }
            })
        };
        let mut path = SmallVec::<[(Span, Key); 8]>::new();
        self.walk(word, |found, kept| match order {
            Order::ShortestFirst => undo_all(found, kept),
            Order::LongestFirst => {
                path.push((found, kept));
                Continue(())
            }
        })?;
        path.iter().rev().try_for_each(|&(found, kept)| undo_all(found, kept))
    }

    /// Passes the groups of each node on the word's way, with what is left of the word there.
    #[inline]
    fn walk<'w>(&self, word: Key<'w>, mut visit: impl FnMut(Span, Key<'w>) -> ControlFlow<()>) -> ControlFlow<()> {
        let (nodes, labels) = (&*self.nodes, &*self.labels);
        let step = |node: &Node, rest: Key<'w>| {
            let (byte, rest) = if self.side == Side::Prefix { rest.split_first() } else { rest.split_last() }?;
            Some((nodes.get(find_label(labels, node.children, byte)?)?, rest))
        };
        let mut place = nodes.first().map(|root| (root, word));
        while let Some((node, rest)) = place {
            if !node.groups.range().is_empty() {
                visit(node.groups, rest)?;
            }
            place = step(node, rest);
        }
        Continue(())
    }
}

/// The place of `label` among `children`. It compares sixteen labels at once, with no branch to mispredict.
#[inline]
fn find_label(labels: &[u8], children: Span, label: u8) -> Option<usize> {
    const ONES: u128 = u128::MAX / 0xFF;
    let Range { mut start, end } = children.range();
    while start < end {
        let differences = u128::from_le_bytes(*labels.get(start..)?.first_chunk()?) ^ (ONES * u128::from(label));
        let zeros = differences.wrapping_sub(ONES) & !differences & ONES << 7;
        if zeros != 0 {
            return Some(start + zeros.trailing_zeros() as usize / 8).filter(|&found| found < end);
        }
        start += LABELS_AT_ONCE;
    }
    None
}

/// A place in a trie, for a search that does not follow one word.
#[derive(Clone, Copy)]
pub(crate) struct Position<'d> {
    trie: &'d Trie,
    node: Node,
}

impl<'d> Position<'d> {
    pub fn children(self) -> impl Iterator<Item = (u8, Self)> {
        let nodes = self.node.children.of(&self.trie.nodes).iter().map(move |&node| Self { node, ..self });
        self.node.children.of(&self.trie.labels).iter().copied().zip(nodes)
    }

    /// The strip of each group of rules that ends here, with the digest of their classes.
    pub fn groups(self) -> impl Iterator<Item = (&'d [u8], u64)> {
        self.node.groups.of(&self.trie.groups).iter().map(move |group| {
            let classes =
                group.members.of(&self.trie.members).iter().fold(0, |bits, member| bits | digest(member.flag));
            (group.strip.of(&self.trie.strips), classes)
        })
    }
}

/// The rules by their affix, read from the edge of the word inwards.
type Gathered<'d> = qp_trie::Trie<ShortBytes, SmallVec<[Affix<'d>; 1]>>;

#[derive(Default)]
struct Frozen {
    nodes: Vec<Node>,
    labels: Vec<u8>,
    groups: Vec<Group>,
    members: Vec<Member>,
    strips: Vec<u8>,
}

impl Frozen {
    /// Breadth first, so that the children of a node are neighbours. A qp-trie yields keys with a common start in a row.
    fn from(gathered: &Gathered, accents: Accents) -> Self {
        let keys: Vec<_> = gathered.iter().collect();
        let mut frozen = Self { labels: vec![0], ..Self::default() };
        let mut queue = VecDeque::from([(0, &keys[..])]);
        while let Some((depth, below)) = queue.pop_front() {
            let mut node = Node::default();
            let mut labels = Bytes::new();
            for branch in below.chunk_by(|a, b| a.0.get(depth) == b.0.get(depth)) {
                let (key, affixes) = branch[0];
                match key.get(depth) {
                    Some(&label) => {
                        labels.push(label);
                        queue.push_back((depth + 1, branch));
                    }
                    None => node.groups = frozen.add_groups(affixes, accents),
                }
            }
            node.children = Span::store(&mut frozen.labels, labels);
            frozen.nodes.push(node);
        }
        frozen.labels.extend([0; LABELS_AT_ONCE]);
        frozen
    }

    /// Of two rules that add the same letters, the later in the source goes first, as in Hunspell.
    fn add_groups(&mut self, affixes: &[Affix], accents: Accents) -> Span {
        let strip = |affix: &Affix| accents.key_bytes(affix.strip_bytes());
        let mut rules: SmallVec<[_; 4]> = affixes.iter().rev().map(|affix| (strip(affix), affix)).collect();
        rules.sort_by(|a, b| a.0.cmp(&b.0));
        let mut groups: SmallVec<[_; 4]> = rules.chunk_by(|a, b| a.0 == b.0).collect();
        groups.sort_by_key(|group| std::cmp::Reverse(group[0].1.id()));
        let groups = groups.into_iter().map(|group| {
            let strip = &group[0].0;
            let members = group.iter().map(|(_, affix)| Member { flag: affix.flag().0, affix: affix.id().0 });
            Group {
                strip_hash: Key::new(strip).hash,
                strip: Span::store(&mut self.strips, strip.iter().copied()),
                members: Span::store(&mut self.members, members),
            }
        });
        Span::store(&mut self.groups, groups)
    }
}
