//! Lists of names and cue words, each under a label such as `given_name` or `country`. They are evidence for the
//! model, and decide nothing alone.

use std::collections::BTreeMap;
use std::path::Path;

use compact_str::CompactString;
use tamiz_pack::{Array, Index, Pack, PackWriter, stable_hash};
use tamiz_source::{Error, Result, read_text, read_yaml, rows};
use unicode_normalization::char::{decompose_canonical, is_combining_mark};

const KEYS: &str = "spans.names";
const SETS: &str = "spans.names.sets";
const LABELS: &str = "spans.names.labels";

/// A set of labels, one bit each.
pub(super) type Labels = u32;

#[derive(Default)]
pub(super) struct Gazetteer {
    keys: Index,
    sets: Array<Labels>,
    /// The hash of each label's name. Features use these, so that weights outlast a change in the set of labels.
    labels: Array<u32>,
}

impl Gazetteer {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(SETS) {
            return Ok(Self::default());
        }
        Ok(Self { keys: pack.index(KEYS)?, sets: pack.array(SETS)?, labels: pack.array(LABELS)? })
    }

    /// The labels of a folded word or phrase.
    pub fn labels(&self, key: &str) -> Labels {
        self.keys.find(key).and_then(|id| self.sets.get(id as usize).copied()).unwrap_or_default()
    }

    /// The hash of each label in a set.
    pub fn each(&self, set: Labels) -> impl Iterator<Item = u64> {
        let rests = std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)));
        let bits = rests.take_while(|&rest| rest != 0).map(Labels::trailing_zeros);
        bits.filter_map(|bit| self.labels.get(bit as usize)).map(|&label| label.into())
    }

    /// One hash for a whole set, which is 0 if it is empty.
    pub fn hash(&self, set: Labels) -> u64 {
        self.each(set).sum()
    }
}

/// Appends text in lower case and without accents.
pub(super) fn fold_into(out: &mut CompactString, text: &str) {
    if text.is_ascii() {
        let start = out.len();
        out.push_str(text);
        out[start..].make_ascii_lowercase();
        return;
    }
    for letter in text.chars().flat_map(char::to_lowercase) {
        decompose_canonical(letter, |part| out.extend((!is_combining_mark(part)).then_some(part)));
    }
}

/// Reads `names.yaml`, with a list for each label, and `names.tsv`, with a label and a name in each row.
pub(super) fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    let (yaml, table) = (folder.join("names.yaml"), folder.join("names.tsv"));
    let mut lists: BTreeMap<String, Vec<String>> = if yaml.exists() { read_yaml(&yaml)? } else { BTreeMap::new() };
    if table.exists() {
        for (line, row) in rows(&read_text(&table)?) {
            let fault = || Error::new("expected a label, a tab and a name").at_line(line).in_file(&table);
            let (label, name) = row.split_once('\t').ok_or_else(fault)?;
            lists.entry(label.to_owned()).or_default().push(name.trim().to_owned());
        }
    }
    if lists.len() > Labels::BITS as usize {
        return Err(
            Error::new(format!("found {} labels, and the limit is {}", lists.len(), Labels::BITS)).in_file(yaml)
        );
    }
    let mut sets = BTreeMap::<CompactString, Labels>::new();
    for (bit, names) in lists.values().enumerate() {
        for name in names {
            let mut key = CompactString::default();
            fold_into(&mut key, name);
            *sets.entry(key).or_default() |= 1 << bit;
        }
    }
    let (keys, sets): (Vec<_>, Vec<_>) = sets.into_iter().unzip();
    writer.index(KEYS, &keys);
    writer.array(SETS, &sets);
    writer.array(LABELS, &lists.keys().map(|label| stable_hash(label) as u32).collect::<Vec<_>>());
    Ok(())
}
