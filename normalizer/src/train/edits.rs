//! Learns the error model from misspellings: each edit, alone and with up to two letters on each side.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::path::Path;

use tamiz_pack::stable_hash;
use tamiz_source::Result;

use super::{Trainer, read_pairs};
use crate::model::EDITS_FILE;
use crate::spelling::{bare, lower};

const CONTEXT: usize = 2;
const LONGEST_SIDE: usize = 4;
/// The word ranker learns from the pairs of one word in this many, which the error model must not have seen.
const HELD_OUT_ONE_IN: u64 = 5;
/// A rule must be seen for this many different words.
const LEAST_WORDS: usize = 3;
/// Costs are measured on misspelled words alone. This is added for the word's being misspelled at all.
const SURCHARGE: f32 = 1.0;
/// A rule with context must be this much cheaper than without.
const LEAST_GAIN: f32 = 0.5;
const DEAREST: f32 = 8.0;

/// A letter of what was meant and the letter that was typed for it. Either may be missing.
type Column = (Option<char>, Option<char>);
/// What was meant and what was typed.
type Sides = (String, String);

pub(super) fn is_held_out(meant: &str) -> bool {
    stable_hash(meant).is_multiple_of(HELD_OUT_ONE_IN)
}

/// Whether a misspelling is near enough to its word to have been meant for it.
pub(super) fn is_near(typed: &str, meant: &str) -> bool {
    strsim::osa_distance(typed, meant) <= (meant.len() / 3 + 1).min(3)
}

impl Trainer {
    /// Writes the learned rules, from rows of a misspelling and its word.
    pub fn edits(&self, misspellings: &Path) -> Result<()> {
        let mut pairs = BTreeMap::<String, Vec<String>>::new();
        for (typed, meant) in read_pairs(misspellings)?.into_iter().filter(|(_, meant)| !is_held_out(meant)) {
            let (typed, meant) = (bare(&lower(&typed)), bare(&lower(&meant)));
            if typed != meant && is_near(&typed, &meant) && typed.chars().chain(meant.chars()).all(char::is_alphabetic)
            {
                pairs.entry(format!("^{meant}$")).or_default().push(format!("^{typed}$"));
            }
        }
        let (costs, mut table) = (costs(&pairs), "# What was meant, what was typed, and the cost.\n".to_owned());
        for ((meant, typed), cost) in costs.iter().filter(|(rule, cost)| **cost < DEAREST && is_needed(rule, &costs)) {
            let _ = writeln!(table, "{meant}\t{typed}\t{cost:.1}");
        }
        self.save(EDITS_FILE, table.as_bytes())
    }
}

fn costs(pairs: &BTreeMap<String, Vec<String>>) -> BTreeMap<Sides, f32> {
    let mut chances = BTreeMap::<String, f32>::new();
    let mut seen = BTreeMap::<Sides, (f32, BTreeSet<&str>)>::new();
    for (meant, misspellings) in pairs {
        // A word that was set in a spelling test has hundreds of misspellings, and must not drown the others.
        let (letters, worth) = (meant.chars().collect::<Vec<_>>(), (misspellings.len() as f32).sqrt());
        *chances.entry(String::new()).or_default() += worth * (letters.len() - 1) as f32;
        for run in (1..=LONGEST_SIDE).flat_map(|length| letters.windows(length)) {
            *chances.entry(run.iter().collect()).or_default() += worth;
        }
        let nearness = |typed: &String| (strsim::osa_distance(typed, meant) as f32).powi(-2);
        let total: f32 = misspellings.iter().map(nearness).sum();
        for typed in misspellings {
            for rule in rules(&align(&letters, &typed.chars().collect::<Vec<_>>())) {
                let (count, words) = seen.entry(rule).or_default();
                *count += worth * nearness(typed) / total;
                words.insert(meant);
            }
        }
    }
    let common = seen.into_iter().filter(|(_, (count, words))| words.len() >= LEAST_WORDS && *count > 0.5);
    let priced = |(rule, (count, _)): (Sides, (f32, _))| {
        let share = (count - 0.4) / (chances[&rule.0] + 4.0);
        (rule, SURCHARGE - share.min(1.0).ln())
    };
    common.map(priced).collect()
}

/// Whether a rule says more than those inside it.
fn is_needed(rule: &Sides, costs: &BTreeMap<Sides, f32>) -> bool {
    let (meant, typed): (Vec<char>, Vec<char>) = (rule.0.chars().collect(), rule.1.chars().collect());
    let shared = meant.len().min(typed.len());
    let before = meant.iter().zip(&typed).take_while(|(a, b)| a == b).count();
    let after = meant.iter().rev().zip(typed.iter().rev()).take_while(|(a, b)| a == b).count();
    let cuts = (0..=before).flat_map(|start| (0..=after.min(shared - start)).map(move |end| (start, end))).skip(1);
    let inner = |(start, end): (usize, usize)| {
        let cut = |side: &[char]| side[start..side.len() - end].iter().collect();
        costs.get(&(cut(&meant), cut(&typed)))
    };
    cuts.filter_map(inner).all(|inner| costs[rule] + LEAST_GAIN < *inner)
}

/// Every short stretch of an alignment that holds an edit.
fn rules(columns: &[Column]) -> BTreeSet<Sides> {
    let mut rules = BTreeSet::new();
    for edit in (0..columns.len()).filter(|&at| columns[at].0 != columns[at].1) {
        for start in edit.saturating_sub(CONTEXT)..=edit {
            for stretch in (edit..columns.len().min(edit + CONTEXT + 1)).map(|end| &columns[start..=end]) {
                let meant: String = stretch.iter().filter_map(|column| column.0).collect();
                let typed: String = stretch.iter().filter_map(|column| column.1).collect();
                if meant != typed && meant.chars().count().max(typed.chars().count()) <= LONGEST_SIDE {
                    rules.insert((meant, typed));
                }
            }
        }
    }
    rules
}

/// An alignment with the fewest edits, in which the edges stay in place.
fn align(meant: &[char], typed: &[char]) -> Vec<Column> {
    let (meant, typed) = (&meant[1..meant.len() - 1], &typed[1..typed.len() - 1]);
    let mut table: Vec<Vec<usize>> = (0..=meant.len()).map(|i| (i..=i + typed.len()).collect()).collect();
    let diagonal =
        |table: &[Vec<usize>], i: usize, j: usize| table[i - 1][j - 1] + usize::from(meant[i - 1] != typed[j - 1]);
    for (i, j) in (1..=meant.len()).flat_map(|i| (1..=typed.len()).map(move |j| (i, j))) {
        table[i][j] = diagonal(&table, i, j).min(table[i - 1][j].min(table[i][j - 1]) + 1);
    }
    let (mut i, mut j, mut columns) = (meant.len(), typed.len(), vec![(Some('$'), Some('$'))]);
    while i + j > 0 {
        let is_diagonal = i * j > 0 && table[i][j] == diagonal(&table, i, j);
        let is_omitted = !is_diagonal && i > 0 && table[i][j] == table[i - 1][j] + 1;
        let (takes_meant, takes_typed) = (is_diagonal || is_omitted, !is_omitted);
        (i, j) = (i - usize::from(takes_meant), j - usize::from(takes_typed));
        columns.push((takes_meant.then(|| meant[i]), takes_typed.then(|| typed[j])));
    }
    columns.push((Some('^'), Some('^')));
    columns.reverse();
    columns
}
