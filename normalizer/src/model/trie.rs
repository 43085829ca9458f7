//! A flat trie of bare spellings, in which each node knows the cost of the most frequent word below it.

use bytemuck::{Pod, Zeroable};
use tamiz_pack::{Array, prefetch};

use super::alphabet::{Codes, EDGE};

const ONLY_EDGE: u32 = 1 << EDGE;
/// In the root, whose only child is an edge too. No word is so frequent.
const ROOT_COST: u32 = 0;

#[derive(Debug, Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Node {
    /// One bit for each code that has a child.
    pub children: u32,
    /// The least cost in the low byte. Above it, where the children start, or in a leaf the word's group. A leaf that is
    /// an only child is not stored, and its parent has the group.
    packed: u32,
}

impl Node {
    #[inline]
    pub fn least_cost(self) -> u32 {
        self.packed & 0xff
    }

    /// In a leaf, the word's group.
    #[inline]
    pub fn target(self) -> u32 {
        self.packed >> 8
    }

    /// A number that no other inner node has, above a free byte.
    #[inline]
    pub fn identity(self) -> u32 {
        (self.target() << 1 | u32::from(self.has_only_a_leaf())) << 8
    }

    #[inline]
    fn has_only_a_leaf(self) -> bool {
        self.children == ONLY_EDGE && self.least_cost() != ROOT_COST
    }

    /// Starts to load its children.
    #[inline]
    pub fn prefetch(self, nodes: &[Node]) {
        nodes.get(self.target() as usize).inspect(|first| prefetch(*first));
    }

    #[inline]
    pub fn child(self, code: u8, nodes: &[Node]) -> Option<Node> {
        let bit = 1u32 << (code & 31);
        if self.children & bit == 0 {
            return None;
        }
        if self.has_only_a_leaf() {
            return Some(Node { children: 0, ..self });
        }
        nodes.get((self.target() + (self.children & (bit - 1)).count_ones()) as usize).copied()
    }

    /// Its children whose codes have their bits set, each with its code.
    #[inline(always)]
    pub fn children_among(self, codes: u32, nodes: &[Node]) -> impl Iterator<Item = (u8, Node)> {
        let mut codes = codes & self.children;
        std::iter::from_fn(
            #[inline(always)]
            move || {
                let code = (codes != 0).then(|| codes.trailing_zeros() as u8)?;
                codes &= codes - 1;
                Some((code, self.child(code, nodes)?))
            },
        )
    }
}

/// The root comes first.
#[derive(Clone, Default)]
pub struct Trie(pub Array<Node>);

pub struct Key {
    pub codes: Codes,
    pub id: u32,
    pub cost: u8,
}

/// Lays out distinct keys. Each ends with an edge, so none is the start of another.
pub fn build(mut keys: Vec<Key>) -> Vec<Node> {
    keys.sort_unstable_by(|a, b| a.codes[..].cmp(&b.codes[..]));
    let mut nodes = vec![Node::default()];
    if !keys.is_empty() {
        let root = subtree(&keys, 0, &mut nodes);
        nodes[0] = Node { packed: root.target() << 8 | ROOT_COST, ..root };
    }
    nodes
}

fn subtree(keys: &[Key], depth: usize, nodes: &mut Vec<Node>) -> Node {
    if depth == keys[0].codes.len() {
        return Node { children: 0, packed: keys[0].id << 8 | u32::from(keys[0].cost).max(ROOT_COST + 1) };
    }
    let branches = || keys.chunk_by(|a, b| a.codes[depth] == b.codes[depth]);
    let children = branches().fold(0u32, |bits, branch| bits | 1 << branch[0].codes[depth]);
    if children == ONLY_EDGE && depth + 1 == keys[0].codes.len() {
        return Node { children, ..subtree(keys, depth + 1, nodes) };
    }
    let first = nodes.len();
    nodes.resize(first + children.count_ones() as usize, Node::default());
    let mut least = u32::from(u8::MAX);
    for (at, branch) in (first..).zip(branches()) {
        nodes[at] = subtree(branch, depth + 1, nodes);
        least = least.min(nodes[at].least_cost());
    }
    Node { children, packed: (first as u32) << 8 | least }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn edged(letters: &[u8]) -> Codes {
        [&[EDGE], letters, &[EDGE]].concat().into()
    }

    #[test]
    fn each_key_leads_to_its_group_whether_or_not_its_leaf_is_stored() {
        let words: [&[u8]; 4] = [&[2], &[2, 3], &[2, 3, 4], &[5, 3]];
        for count in 1..=words.len() {
            let keys = (0..).zip(&words[..count]).map(|(id, word)| Key { codes: edged(word), id, cost: 9 + id as u8 });
            let nodes = build(keys.collect());
            let leaf = |word| edged(word).iter().try_fold(nodes[0], |node, &code| node.child(code, &nodes));
            for (id, word) in (0..).zip(words) {
                let found = leaf(word).map(|leaf| (leaf.children, leaf.target(), leaf.least_cost()));
                assert_eq!(found, (id < count as u32).then_some((0, id, 9 + id)));
            }
        }
    }
}
