//! The weighted search of a trie for the words that a misspelling may stand for.

use std::ops::Range;

use crate::model::alphabet::EDGE;
use crate::model::edits::{Rule, Rules};
use crate::model::trie::Node;
use crate::sketch::{STEPS_PER_NAT, to_nats};

/// The cost in steps of each surplus letter in a word that is being stretched.
const STRETCH: u8 = 2;
/// How much the limit grows, in steps, from one round of a deepening search to the next.
const DEEPENING: u32 = 20;
/// The least that a word adds to a total, in steps. It bounds the edits near the root, where any word is in reach.
const FREQUENT_WORD: u32 = 32;
const SEEN_SLOTS: usize = 1024;

/// How far a search goes. A word's total is the cost of its edits plus half its own.
#[derive(Debug, Clone, Copy)]
pub struct Reach {
    /// The greatest total of the first round, in nats.
    pub first: f32,
    /// The greatest total of the last.
    pub last: f32,
    /// How much worse than the best total another may be.
    pub margin: f32,
    /// The search deepens until it has this many words, and keeps twice as many.
    pub wanted: usize,
    /// How many states it may visit in all.
    pub work: u32,
}

/// A word that was found.
#[derive(Debug, Clone, Copy)]
pub struct Hit {
    pub group: u32,
    edits: u16,
    total: u32,
}

impl Hit {
    /// The cost of the edits, in nats.
    pub fn edits(self) -> f32 {
        to_nats(self.edits)
    }
}

/// The buffers of a search.
pub struct Searcher {
    /// The rules that fit each place in the typed word, cheapest first.
    steps: Vec<Step>,
    places: Vec<Range<usize>>,
    /// The least cost at which each state was reached in this round. Different edits often meet again.
    seen: Box<[Seen; SEEN_SLOTS]>,
    round: u32,
    hits: Vec<Hit>,
}

#[derive(Clone, Copy)]
struct Step {
    /// The bit of the first meant code, or every bit if nothing is meant.
    needs: u32,
    cost: u32,
    rule: Rule,
}

#[derive(Clone, Copy, Default)]
struct Seen {
    state: u32,
    round: u32,
    cost: u32,
}

impl Default for Searcher {
    fn default() -> Self {
        let seen = Box::new([Seen::default(); SEEN_SLOTS]);
        Self { steps: Vec::new(), places: Vec::new(), seen, round: 0, hits: Vec::new() }
    }
}

/// A word to search for.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub codes: &'a [u8],
    /// Whether its doubled letters are likely to be stretching.
    pub stretched: bool,
}

impl Searcher {
    /// The words within reach, the least total first.
    pub fn search(&mut self, nodes: &[Node], rules: &Rules, query: Query<'_>, reach: Reach) -> &[Hit] {
        self.hits.clear();
        let Some(&root) = nodes.first() else { return &self.hits };
        let [first, last, margin] = [reach.first, reach.last, reach.margin].map(|nats| (nats * STEPS_PER_NAT) as u32);
        self.gather(rules, query, last.saturating_sub(FREQUENT_WORD));
        let (mut limit, mut work) = (first, reach.work);
        loop {
            self.next_round();
            let Self { steps, places, seen, round, hits } = self;
            let (typed, keep) = (query.codes, 2 * reach.wanted);
            let mut walk = Walk { nodes, typed, steps, places, seen, round: *round, hits, limit, margin, keep, work };
            walk.visit(root, 0, 0);
            work = walk.work;
            let within_margin = self.hits.first().map_or(last, |best| last.min(best.total + margin));
            if work == 0 || limit >= within_margin || self.hits.len() >= reach.wanted {
                self.hits.retain(|hit| hit.total <= within_margin);
                return &self.hits;
            }
            limit = within_margin.min(limit + DEEPENING);
        }
    }

    fn next_round(&mut self) {
        self.round = self.round.wrapping_add(1);
        if self.round == 0 {
            self.seen.fill(Seen::default());
            self.round = 1;
        }
    }

    /// Lists the rules that fit each place and cost at most `dearest`.
    fn gather(&mut self, rules: &Rules, query: Query<'_>, dearest: u32) {
        self.steps.clear();
        self.places.clear();
        for at in 0..query.codes.len() {
            let (start, rest) = (self.steps.len(), &query.codes[at..]);
            let step = |rule: &Rule| Step {
                needs: rule.meant().first().map_or(u32::MAX, |code| 1 << (code & 31)),
                cost: u32::from(rule.cost) + if at == 1 { u32::from(rule.first_letter) } else { 0 },
                rule: *rule,
            };
            if query.stretched && at > 0 && rest[0] != EDGE && query.codes[at - 1] == rest[0] {
                self.steps.push(step(&Rule::new(&[], &rest[..1], STRETCH)));
            }
            for length in usize::from(at == 0)..=rest.len().min(2) {
                let affordable = rules.starting(&rest[..length]).iter().take_while(|it| u32::from(it.cost) <= dearest);
                self.steps.extend(affordable.filter(|rule| length < 2 || rest.starts_with(rule.typed())).map(step));
            }
            self.steps[start..].sort_by_key(|step| step.cost);
            self.places.push(start..self.steps.len());
        }
    }
}

/// One depth-first round.
struct Walk<'a> {
    nodes: &'a [Node],
    typed: &'a [u8],
    steps: &'a [Step],
    places: &'a [Range<usize>],
    seen: &'a mut [Seen; SEEN_SLOTS],
    round: u32,
    hits: &'a mut Vec<Hit>,
    /// The greatest total still of interest. It falls as words are found.
    limit: u32,
    margin: u32,
    keep: usize,
    work: u32,
}

impl Walk<'_> {
    /// Goes on from `node`, which `typed[..at]` reaches at `cost`.
    fn visit(&mut self, node: Node, at: usize, cost: u32) {
        let floor = cost + (node.least_cost() / 2).max(FREQUENT_WORD);
        if floor > self.limit || self.work == 0 {
            return;
        }
        let Some(&code) = self.typed.get(at) else { return self.record(node, cost, floor) };
        if !self.is_new(node, at, cost) {
            return;
        }
        self.work -= 1;
        if let Some(child) = node.child(code, self.nodes) {
            self.visit(child, at + 1, cost);
        }
        let steps = self.steps;
        for step in &steps[self.places[at].clone()] {
            if floor + step.cost > self.limit {
                break;
            }
            if node.children & step.needs != 0
                && let Some(next) = step.rule.meant().iter().try_fold(node, |node, &code| node.child(code, self.nodes))
            {
                self.visit(next, at + step.rule.typed().len(), cost + step.cost);
            }
        }
    }

    fn is_new(&mut self, node: Node, at: usize, cost: u32) -> bool {
        let state = node.target() << 8 | at as u32;
        let seen = &mut self.seen[(state.wrapping_mul(0x9e37_79b9) >> 22) as usize % SEEN_SLOTS];
        let is_new = seen.state != state || seen.round != self.round || cost < seen.cost;
        if is_new {
            *seen = Seen { state, round: self.round, cost };
        }
        is_new
    }

    fn record(&mut self, leaf: Node, edits: u32, total: u32) {
        let hit = Hit { group: leaf.target(), edits: edits as u16, total };
        if leaf.children != 0 || self.hits.iter().any(|other| other.group == hit.group && other.total <= hit.total) {
            return;
        }
        self.hits.retain(|other| other.group != hit.group);
        self.hits.insert(self.hits.partition_point(|other| other.total <= hit.total), hit);
        self.hits.truncate(self.keep);
        let last_kept = self.hits.get(self.keep - 1).map_or(u32::MAX, |hit| hit.total);
        self.limit = self.limit.min(self.hits[0].total + self.margin).min(last_kept);
    }
}
