//! The weighted search of a trie for the words that a misspelling may stand for.

use std::ops::Range;

use multiversion::multiversion;
use smallvec::SmallVec;

use crate::model::alphabet::EDGE;
use crate::model::edits::{CODES, Digest, Price, Rule, Rules, ShortRules};
use crate::model::trie::Node;
use crate::sketch::{STEPS_PER_NAT, to_nats};

// Costs in this file are in steps.

/// The cost of each surplus letter in a word that is being stretched.
const STRETCH: u8 = 2;
/// The least that a word adds to a total. It bounds the edits near the root, where any word is in reach.
const FREQUENT_WORD: u32 = 32;
/// Several edits may cost this much at the start of a word, where the trie is widest, and more with each letter.
const EARLY_EDITS: u32 = 56;
const EDITS_PER_LETTER: u32 = 12;
/// Less than the price of a rule that does not exist.
const DEAREST_EDIT: u32 = u8::MAX as u32 - 1;
const SEEN_SLOTS: usize = 1024;

/// How far a search goes. A word's total is the cost of its edits plus half its own.
#[derive(Debug, Clone, Copy)]
pub struct Reach {
    /// The greatest total of the first round, in nats.
    pub first: f32,
    /// The greatest total of the last.
    pub last: f32,
    /// How much it grows from one round to the next.
    pub step: f32,
    /// How much worse than the best total another may be.
    pub margin: f32,
    /// The search deepens until it has this many words.
    pub wanted: usize,
    /// It keeps this many at most.
    pub kept: usize,
    /// From how many states it may try edits, in all.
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

/// A word to search for.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub codes: &'a [u8],
    /// Whether its doubled letters are likely to be stretching.
    pub stretched: bool,
}

/// The buffers of a search.
pub struct Searcher {
    /// The rules that fit this word and are not among the short ones.
    long_rules: Vec<Rule>,
    /// The least cost at which each state was reached in this round. Different edits often meet again.
    seen: Box<[Seen; SEEN_SLOTS]>,
    round: u32,
    hits: Vec<Hit>,
}

/// A position in the typed word.
struct Place<'a> {
    code: u8,
    /// The cost of the cheapest rule that fits here.
    cheapest: u32,
    /// No edit here is affordable after earlier ones that cost more than this.
    dearest_way: u32,
    long_rules: Range<usize>,
    /// Of its code standing for nothing.
    surplus: Price,
    digests: &'a [Digest; CODES],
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
        Self { long_rules: Vec::new(), seen, round: 0, hits: Vec::new() }
    }
}

impl Searcher {
    /// The words within reach, the least total first.
    pub fn search(&mut self, nodes: &[Node], rules: &Rules, query: Query<'_>, reach: Reach) -> &[Hit] {
        self.hits.clear();
        let Some(&root) = nodes.first() else { return &self.hits };
        let [first, last, step, margin] =
            [reach.first, reach.last, reach.step, reach.margin].map(|nats| (nats * STEPS_PER_NAT) as u32);
        let places = &self.prepare(rules, query);
        let (mut limit, mut work) = (first, reach.work);
        loop {
            let round = self.next_round();
            let Self { long_rules, seen, hits, .. } = self;
            let (short, keep) = (rules.short(), reach.kept);
            let mut walk = Walk { nodes, short, long_rules, places, seen, round, hits, limit, margin, keep, work };
            walk.follow(root, 0, 0);
            work = walk.work;
            let within_margin = self.hits.first().map_or(last, |best| last.min(best.total + margin));
            if work == 0 || limit >= within_margin || self.hits.len() >= reach.wanted {
                self.hits.retain(|hit| hit.total <= within_margin);
                return &self.hits;
            }
            limit = within_margin.min(limit + step);
        }
    }

    fn next_round(&mut self) -> u32 {
        self.round = self.round.wrapping_add(1);
        if self.round == 0 {
            self.seen.fill(Seen::default());
            self.round = 1;
        }
        self.round
    }

    fn prepare<'a>(&mut self, rules: &'a Rules, query: Query<'_>) -> SmallVec<[Place<'a>; 16]> {
        self.long_rules.clear();
        let mut places = SmallVec::new();
        for (at, &code) in query.codes.iter().enumerate() {
            let start = self.long_rules.len();
            if query.stretched && code != EDGE && query.codes[..at].last() == Some(&code) {
                self.long_rules.push(Rule::new(&[], &[code], STRETCH));
            }
            self.long_rules.extend(rules.long(&query.codes[at..]));
            let cheapest_long = self.long_rules.get(start).map_or(u8::MAX, |rule| rule.cost);
            let cheapest = u32::from(cheapest_long.min(rules.short().cheapest(code)));
            let (surplus, digests) = (Price::of(rules.short().surplus(code).first()), rules.digests(code));
            let dearest_way = allowance(at).saturating_sub(cheapest);
            places.push(Place {
                code,
                cheapest,
                dearest_way,
                long_rules: start..self.long_rules.len(),
                surplus,
                digests,
            });
        }
        places
    }
}

/// What several edits may cost together, up to a place in the word.
fn allowance(at: usize) -> u32 {
    EARLY_EDITS + EDITS_PER_LETTER * at as u32
}

/// One depth-first round.
struct Walk<'a> {
    nodes: &'a [Node],
    short: ShortRules<'a>,
    long_rules: &'a [Rule],
    places: &'a [Place<'a>],
    seen: &'a mut [Seen; SEEN_SLOTS],
    round: u32,
    hits: &'a mut Vec<Hit>,
    /// The greatest total still of interest. It falls as words are found.
    limit: u32,
    margin: u32,
    keep: usize,
    work: u32,
}

/// Each step down the trie counts bits, which baseline x86-64 has no instruction for.
#[multiversion(targets("x86_64+popcnt+bmi1+bmi2"))]
fn branch(walk: &mut Walk<'_>, node: Node, at: usize, cost: u32, floor: u32) {
    walk.branch(node, at, cost, floor);
}

impl Walk<'_> {
    /// Goes on from `node`, which the first `at` typed codes reach at `cost`, and branches wherever it can afford to.
    #[inline(always)]
    fn follow(&mut self, mut node: Node, mut at: usize, cost: u32) {
        loop {
            let floor = cost + (node.least_cost() / 2).max(FREQUENT_WORD);
            if floor > self.limit {
                return;
            }
            let Some(place) = self.places.get(at) else { return self.record(node, cost, floor) };
            if (floor + place.cheapest <= self.limit) & (cost <= place.dearest_way) {
                return branch(self, node, at, cost, floor);
            }
            let Some(child) = node.child(place.code, self.nodes) else { return };
            (node, at) = (child, at + 1);
        }
    }

    /// Tries the typed letter first, since what that finds lowers the limit, and then each rule.
    #[inline(always)]
    fn branch(&mut self, node: Node, at: usize, cost: u32, floor: u32) {
        if self.work == 0 || !self.is_new(node, at, cost) {
            return;
        }
        self.work -= 1;
        let (place, short, long_rules) = (&self.places[at], self.short, self.long_rules);
        if let Some(child) = node.child(place.code, self.nodes) {
            self.follow(child, at + 1, cost);
        }
        let early = allowance(at).saturating_sub(cost);
        let slack = self.limit.saturating_sub(floor).min(if cost == 0 { DEAREST_EDIT } else { early });
        self.apply(long_rules[place.long_rules.clone()].iter(), 0, (node, at, cost), slack);
        self.pay(place.surplus, 1, (node, at, cost), slack);
        let (nodes, codes) = (self.nodes, short.affordable(place.code, slack));
        // Where edits are still cheap the trie is wide, and each child would be a wait for memory.
        if cost == 0 {
            for (_, child) in node.children_among(codes, nodes) {
                child.prefetch(nodes);
            }
        }
        for (code, child) in node.children_among(codes, nodes) {
            let slack = slack.min(self.limit.saturating_sub(cost + child.least_cost() / 2));
            let digest = place.digests[usize::from(code) % CODES];
            self.pay(digest.replaced, 1, (child, at, cost), slack);
            self.pay(digest.omitted, 0, (child, at, cost), slack);
            if child.children & digest.second_codes != 0 {
                let longer = short.meaning(place.code, code).iter().filter(|rule| rule.meant().len() > 1);
                self.apply(longer, 1, (child, at, cost), slack);
            }
        }
    }

    /// Goes on past `typed` codes, if the price of that is within `slack`.
    #[inline(always)]
    fn pay(&mut self, price: Price, typed: usize, (node, at, cost): (Node, usize, u32), slack: u32) {
        if u32::from(price.cost) <= slack {
            let extra = if at == 1 { price.first_letter } else { 0 };
            self.follow(node, at + typed, cost + u32::from(price.cost) + u32::from(extra));
        }
    }

    /// Follows each rule within `slack`, of whose meant codes `taken` have been walked already.
    #[inline(always)]
    fn apply<'r>(
        &mut self,
        rules: impl Iterator<Item = &'r Rule>,
        taken: usize,
        (node, at, cost): (Node, usize, u32),
        slack: u32,
    ) {
        for rule in rules.take_while(|rule| u32::from(rule.cost) <= slack) {
            if let Some(next) =
                rule.meant().iter().skip(taken).try_fold(node, |node, &code| node.child(code, self.nodes))
            {
                self.pay(Price::of(Some(rule)), rule.typed().len(), (next, at, cost), slack);
            }
        }
    }

    fn is_new(&mut self, node: Node, at: usize, cost: u32) -> bool {
        let state = node.identity() | at as u32;
        let seen = &mut self.seen[(state.wrapping_mul(0x9e37_79b9) >> 22) as usize % SEEN_SLOTS];
        let is_new = seen.state != state || seen.round != self.round || cost < seen.cost;
        if is_new {
            *seen = Seen { state, round: self.round, cost };
        }
        is_new
    }

    #[inline(never)]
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
