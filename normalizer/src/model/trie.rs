//! A flat trie of bare spellings, in which each node knows the cost of the most frequent word below it.

use bytemuck::{Pod, Zeroable};
use tamiz_pack::Array;

use super::alphabet::Codes;

#[derive(Debug, Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Node {
    /// One bit for each code that has a child.
    pub children: u32,
    /// The least cost in the low byte. Above it, where the children start; in a leaf, the word's group.
    packed: u32,
}

impl Node {
    #[inline]
    pub fn least_cost(self) -> u32 {
        self.packed & 0xff
    }

    /// In a leaf, the word's group. In any other node, a number that no other inner node has.
    #[inline]
    pub fn target(self) -> u32 {
        self.packed >> 8
    }

    #[inline]
    pub fn child(self, code: u8, nodes: &[Node]) -> Option<Node> {
        let bit = 1u32 << (code & 31);
        if self.children & bit == 0 {
            return None;
        }
        nodes.get((self.target() + (self.children & (bit - 1)).count_ones()) as usize).copied()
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
        nodes[0] = subtree(&keys, 0, &mut nodes);
    }
    nodes
}

fn subtree(keys: &[Key], depth: usize, nodes: &mut Vec<Node>) -> Node {
    if depth == keys[0].codes.len() {
        return Node { children: 0, packed: keys[0].id << 8 | u32::from(keys[0].cost) };
    }
    let branches = || keys.chunk_by(|a, b| a.codes[depth] == b.codes[depth]);
    let children = branches().fold(0u32, |bits, branch| bits | 1 << branch[0].codes[depth]);
    let first = nodes.len();
    nodes.resize(first + children.count_ones() as usize, Node::default());
    let mut least = u32::from(u8::MAX);
    for (at, branch) in (first..).zip(branches()) {
        nodes[at] = subtree(branch, depth + 1, nodes);
        least = least.min(nodes[at].least_cost());
    }
    Node { children, packed: (first as u32) << 8 | least }
}
