//! Approximate search over stems and endings together.
//!
//! The affix tries are searched first, from the two ends of the word, for what those ends could have been meant for.
//! Then the tree of stems is searched from the left. At each place in it, the hash of the letters so far and the hash
//! of an ending's strip tell whether there is a stem for that ending.

mod alignment;
mod edges;

use compact_str::CompactString;
use foldhash::{HashMap, HashSet};
use tamiz_rules::{MAX_WORD_BYTES, Side};

pub(crate) use self::alignment::Aligner;
use self::alignment::{Alignment, Row};
pub use self::alignment::{Costs, UnitCosts};
use self::edges::{Edge, Edges, inwards};
use crate::finder::Finder;
use crate::tables::hash::{Key, joined};
use crate::tables::text;
use crate::tables::trie::Order;
use crate::text::Bytes;
use crate::{Accents, Cursor, Dictionary, Form, Stem};

/// How many tree nodes and candidate words one search may visit.
const MAX_STEPS: usize = 60_000;

/// A word of the dictionary that is close to a typed one.
#[derive(Debug, Clone, PartialEq)]
pub struct Near<'d> {
    /// The word, as the dictionary spells it.
    pub text: CompactString,
    /// The cost of the slips that lead from it to the typed word.
    pub cost: u16,
    /// Its reading with the most frequent stem.
    pub form: Form<'d>,
}

impl Dictionary {
    /// The words, compounds aside, that `word` is within `limit` of, the nearest first.
    ///
    /// An affix takes at most half of the limit, rounded up. The work is bounded by a count, so a very loose limit may
    /// not find all.
    pub fn near(&self, word: &str, costs: &impl Costs, limit: u16) -> Vec<Near<'_>> {
        if word.len() > MAX_WORD_BYTES {
            return Vec::new();
        }
        let (forwards, backwards) = (Aligner::new(word.chars(), costs), Aligner::new(word.chars().rev(), costs));
        let tries = self.affix_table().tries(Accents::Exact);
        let endings = Endings::new(&Edges::near(tries, Side::Suffix, &backwards, limit.div_ceil(2)), limit.div_ceil(2));
        let mut starts = Edges::near(tries, Side::Prefix, &forwards, limit.div_ceil(2));
        starts.sort_by_key(|start| start.alignment.cheapest());
        let finder = Finder::new(self, Accents::Exact, Order::LongestFirst);
        let mut search =
            Search { finder, aligner: &forwards, endings: &endings, limit, steps: 0, words: HashSet::default() };
        for start in &starts {
            // The user's words go first, so that they are found even if the work runs out.
            self.cursors().collect::<Vec<_>>().into_iter().rev().for_each(|root| search.start(root, start));
        }
        let mut found: Vec<_> = search.words.into_iter().filter_map(|text| self.verified(text, &forwards)).collect();
        found.sort_by(|a, b| (a.cost, &a.text).cmp(&(b.cost, &b.text)));
        found
    }

    /// The stems that `word` is within `limit` of, each with the cost, the nearest first.
    pub fn near_stems(&self, word: &str, costs: &impl Costs, limit: u16) -> Vec<(Stem<'_>, u16)> {
        let aligner = Aligner::new(word.chars().take(MAX_WORD_BYTES), costs);
        let mut pending: Vec<_> = self.cursors().map(|root| (root, aligner.start())).collect();
        let mut found = Vec::new();
        while let Some((cursor, alignment)) = pending.pop() {
            let cost = alignment.row[alignment.row.len() - 1];
            found.extend(cursor.stems().filter(|stem| cost <= limit && !stem.is_forbidden()).map(|stem| (stem, cost)));
            let next = cursor.branches().map(|(letter, next)| (next, aligner.step(&alignment, letter)));
            pending.extend(next.filter(|(_, alignment)| alignment.cheapest() <= limit));
        }
        found.sort_by_key(|&(stem, cost)| (cost, stem.text(), stem.id()));
        found
    }

    fn verified(&self, text: CompactString, aligner: &Aligner) -> Option<Near<'_>> {
        let mut best: Option<Form> = None;
        let merit = |form: &Form| (form.is_suggestible(), form.stem.frequency());
        self.analyze_exact(&text, |form| best = best.filter(|best| merit(best) >= merit(form)).or(Some(*form)));
        Some(Near { form: best?, cost: aligner.distance(&text), text })
    }
}

/// The endings that a word could have been meant to have.
struct Endings {
    families: Vec<Family>,
    /// For each letter of the word, the families that could start there, with their least cost, the cheapest first.
    starting_at: Vec<Vec<(u16, u64, usize)>>,
}

/// The endings that restore the same letters to the stem: each with its costs, from the end, and its classes.
struct Family {
    restored: Bytes,
    endings: Vec<(Bytes, Row, u64)>,
}

impl Endings {
    fn new(edges: &[Edge], limit: u16) -> Self {
        let (mut families, mut numbers) = (Vec::new(), HashMap::default());
        for edge in edges {
            let number = *numbers.entry(&edge.restored).or_insert(families.len());
            if number == families.len() {
                families.push(Family { restored: inwards(&edge.restored, Side::Suffix), endings: Vec::new() });
            }
            families[number].endings.push((
                inwards(&edge.written, Side::Suffix),
                edge.alignment.row.clone(),
                edge.classes,
            ));
        }
        let with_length = |length: usize| {
            let cheapest = |(number, family): (usize, &Family)| {
                let cost = family.endings.iter().map(|(_, row, _)| row[length]).min().filter(|&cost| cost <= limit)?;
                Some((cost, Key::new(&family.restored).hash, number))
            };
            let mut found: Vec<_> = families.iter().enumerate().filter_map(cheapest).collect();
            found.sort_unstable();
            found
        };
        Self { starting_at: (0..edges[0].alignment.row.len()).rev().map(with_length).collect(), families }
    }
}

struct Search<'a, 'd> {
    finder: Finder<'d>,
    aligner: &'a Aligner<'a>,
    endings: &'a Endings,
    limit: u16,
    steps: usize,
    /// Spellings that have a stem and an ending, and may well be words.
    words: HashSet<CompactString>,
}

impl Search<'_, '_> {
    fn start(&mut self, root: Cursor, prefix: &Edge) {
        if let Some(cursor) = text(&prefix.restored).chars().try_fold(root, Cursor::step) {
            self.walk(cursor, prefix, &mut prefix.restored.clone(), &prefix.alignment);
        }
    }

    fn walk(&mut self, cursor: Cursor, prefix: &Edge, stem: &mut Bytes, alignment: &Alignment) {
        self.end_here(prefix, stem, alignment);
        let mut branches = Vec::new();
        for (letter, next) in cursor.branches() {
            self.steps += 1;
            let alignment = self.aligner.step(alignment, letter);
            let cost = alignment.cheapest();
            branches.extend((cost <= self.limit).then_some((cost, letter, next, alignment)));
        }
        branches.sort_by_key(|branch| branch.0);
        for (_, letter, next, alignment) in branches {
            if self.steps > MAX_STEPS {
                return;
            }
            stem.extend_from_slice(letter.encode_utf8(&mut [0; 4]).as_bytes());
            self.walk(next, prefix, stem, &alignment);
            stem.truncate(stem.len() - letter.len_utf8());
        }
    }

    /// Tries each ending that is still affordable after the letters `kept`.
    fn end_here(&mut self, prefix: &Edge, kept: &[u8], alignment: &Alignment) {
        let (endings, hash) = (self.endings, Key::new(kept).hash);
        for (at, spent) in alignment.row.iter().enumerate() {
            let Some(left) = self.limit.checked_sub(*spent) else { continue };
            for &(_, restored, family) in endings.starting_at[at].iter().take_while(|family| family.0 <= left) {
                if self.finder.peeler.admits(joined(hash, kept.len(), restored)) {
                    self.add_words(prefix, kept, &endings.families[family], alignment.row.len() - 1 - at, left);
                }
            }
        }
    }

    fn add_words(&mut self, prefix: &Edge, kept: &[u8], family: &Family, length: usize, left: u16) {
        let stem: Bytes = kept.iter().chain(&family.restored).copied().collect();
        let Some(first) = self.finder.first_stem(Key::new(&stem), |_| true) else { return };
        // A prefix can bring a class that the stem does not have.
        let own = first.homonyms().fold(1, |held, stem| held | stem.flag_set().digest);
        let held = if prefix.classes == u64::MAX { own } else { u64::MAX };
        for (written, ..) in
            family.endings.iter().filter(|(_, row, classes)| row[length] <= left && classes & held != 0)
        {
            self.steps += 1;
            let pieces = [&prefix.written[..], &kept[prefix.restored.len()..], written];
            self.words.insert(pieces.into_iter().map(text).collect());
        }
    }
}
