//! The misspellings that a dictionary foresees: its `REP` table, its `ph:` fields and its phrases.

use compact_str::{CompactString, format_compact};
use foldhash::{HashMap, HashSet};
use tamiz_rules::{Options, Replacement};

use crate::fields::values;
use crate::tables::lexicon::Lexicon;
use crate::{Case, Casing, Stem};

pub(crate) struct Faults {
    repairs: Vec<Replacement>,
    /// The numbers of the repairs, by the first two bytes of what they look for. One byte is followed by 0.
    by_start: HashMap<[u8; 2], Vec<usize>>,
    /// The first word of each stem that has several.
    phrase_starts: HashSet<Box<str>>,
}

impl Faults {
    pub fn gather(options: &Options, lexicon: &Lexicon) -> Self {
        let mut repairs = options.suggesting.replacements.clone();
        let (mut phrase_starts, mut by_fields) = (HashSet::default(), HashMap::default());
        for stem in lexicon.stems() {
            if stem.bytes().contains(&b' ') {
                phrase_starts.extend(stem.text().split(' ').next().map(Box::from));
            }
            let is_transliterated = *by_fields.entry(stem.fields_id()).or_insert_with(|| stem.fields().contains("ph:"));
            for written in values(if is_transliterated { stem.fields() } else { "" }, "ph:") {
                repairs.extend(transliterations(stem, written, options));
            }
        }
        repairs.retain(|repair| !repair.from.is_empty());
        let mut by_start: HashMap<_, Vec<_>> = HashMap::default();
        for (number, repair) in repairs.iter().enumerate() {
            by_start.entry(start(repair.from.as_bytes())).or_default().push(number);
        }
        Self { repairs, by_start, phrase_starts }
    }

    /// Each repair that applies somewhere in `word`, with its number and the word that it makes.
    pub fn repaired<'a>(&'a self, word: &'a str) -> impl Iterator<Item = (usize, &'a Replacement, CompactString)> {
        word.char_indices().flat_map(move |(at, _)| {
            let (before, rest) = word.split_at(at);
            let short = start(&rest.as_bytes()[..1]);
            let keys = [Some(short), Some(start(rest.as_bytes())).filter(|&long| long != short)];
            let numbers = keys.into_iter().flatten().filter_map(|key| self.by_start.get(&key)).flatten();
            numbers.filter_map(move |&number| {
                let repair = &self.repairs[number];
                let after = rest.strip_prefix(&repair.from)?;
                let fits = (!repair.at_start || before.is_empty()) && (!repair.at_end || after.is_empty());
                fits.then(|| (number, repair, [before, &repair.to, after].into_iter().collect()))
            })
        })
    }

    /// `word` with a space at each place where a listed phrase could have lost one.
    pub fn phrases<'a>(&'a self, word: &'a str) -> impl Iterator<Item = CompactString> {
        let cuts = word.char_indices().skip(1).take_while(|_| !self.phrase_starts.is_empty());
        let halves = cuts.map(|(at, _)| word.split_at(at)).filter(|(first, _)| self.phrase_starts.contains(*first));
        halves.map(|(first, rest)| format_compact!("{first} {rest}"))
    }
}

fn start(bytes: &[u8]) -> [u8; 2] {
    [0, 1].map(|at| bytes.get(at).copied().unwrap_or(0))
}

/// The repairs that one `ph:` field stands for.
fn transliterations(stem: Stem, written: &str, options: &Options) -> Vec<Replacement> {
    let without_last = |text| -> &str { str::char_indices(text).next_back().map_or("", |(at, _)| &text[..at]) };
    let arrow = written.split_once("->").filter(|(from, to)| !from.is_empty() && !to.is_empty());
    let (mut from, mut to) = arrow.unwrap_or((written, stem.text()));
    if let Some(open) = from.strip_suffix('*').filter(|open| open.chars().count() > 1 && to.chars().count() > 1) {
        (from, to) = (without_last(open), without_last(to));
    }
    let repair = |from: &str, to: &str| Replacement { from: from.into(), to: to.into(), ..Replacement::default() };
    let mut repairs = vec![repair(from, to)];
    if Case::of(stem.text()) == Case::Title && Case::of(from) == Case::Lower {
        let casing = Casing::of(options);
        repairs.push(repair(&casing.capitalized(from), to));
        // In these languages a name loses its capital inside a compound or under a suffix.
        if matches!(options.language_code(), "de" | "hu") {
            repairs.push(repair(from, &casing.lower(to)));
        }
    }
    repairs
}
