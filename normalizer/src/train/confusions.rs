//! Derives the confusion sets: the right words that are typed for others, by ear or by a slip.

use std::collections::BTreeMap;
use std::path::Path;

use compact_str::{CompactString, format_compact};
use foldhash::HashMap;
use tamiz_lexer::Kind;
use tamiz_source::Result;

use super::corpus::Part;
use super::messages::Message;
use super::{Corpus, Trainer, read_pairs};
use crate::candidates::dictionary::Lookup;
use crate::model::key::Key;
use crate::model::noise::Noise;
use crate::model::table::Meanings;
use crate::model::words::{WordId, WordList};
use crate::model::{CONFUSIONS_FILE, edits};
use crate::sketch::to_steps;
use crate::spelling::bare;

// Costs, in nats.
/// No rarer word or phrase is offered for another that sounds the same.
const RAREST_MEANT: f32 = 15.0;
/// Nor is one that is this much rarer than what was typed.
const MOST_LOSS: f32 = 6.5;
/// A rarer pair of words or name is not looked out for.
const RAREST_TYPED: f32 = 15.0;
/// Across a space, what is meant must be more frequent than this, and so must what is typed if it has the same letters.
/// Otherwise the space is no likelier to be wrong than any other.
const RAREST_ACROSS_SPACE: f32 = 12.5;
/// Slips are listed for words more frequent than this, if they have at least so many letters.
const RAREST_SLIPPED: f32 = 11.0;
const SHORTEST_SLIPPED: usize = 4;
/// A slip must cost less than this, less what it gains in frequency.
const DEAREST_SLIP: f32 = 5.0;

impl Trainer {
    /// Writes the confusion sets. `pronunciations` has rows of a word and a sound key, for a language whose spelling
    /// does not give them.
    pub fn confusions(&self, corpora: &[Corpus], pronunciations: Option<&Path>) -> Result<()> {
        let (normalizer, mut listed) = (self.normalizer()?, HashMap::<String, Vec<String>>::default());
        let (model, words) = (&normalizer.knowledge.model, &normalizer.knowledge.model.words);
        for (word, key) in pronunciations.map(read_pairs).transpose()?.unwrap_or_default() {
            listed.entry(word).or_default().push(key);
        }
        let keys = |text: &str| match (pronunciations, text.split_once(' ')) {
            (None, _) => vec![model.phonetics.key(&text.replace(' ', ""))],
            (_, None) => listed.get(text).cloned().unwrap_or_default(),
            (_, Some((a, b))) => {
                let [a, b] = [a, b].map(|word| listed.get(word).map_or(&[][..], Vec::as_slice));
                a.iter().flat_map(|a| b.iter().map(move |b| format!("{a}{b}"))).collect()
            }
        };
        let mut by_sound = BTreeMap::<String, Vec<Spelling>>::new();
        // A letter's name sounds like many a word, and only the chat table knows which it is written for.
        let is_letter =
            |word: &str| word.len() == 1 && words.find(word).is_none_or(|it| !words.entry(it.1).class.is_closed());
        for spelling in singles(words).chain(self.pairs(corpora, words)).filter(|it| !it.text.split(' ').any(is_letter))
        {
            // Where a sound merges into the next word's, a whole word may be lost, which is no matter of spelling.
            let least: usize =
                spelling.text.split(' ').filter_map(|word| keys(word).iter().map(String::len).min()).sum();
            for key in keys(&spelling.text).into_iter().filter(|key| key.len() >= least.max(1)) {
                by_sound.entry(key).or_default().push(spelling.clone());
            }
        }
        let noise = Noise::in_folder(&self.folder)?;
        let mut table = slips(noise.clone(), words, &mut Lookup::new(&self.analyzer));
        for same in by_sound.values() {
            for (typed, meant) in same.iter().flat_map(|a| same.iter().map(move |b| (a, b))) {
                if meant.is_mistaken_for(typed) {
                    table.insert((typed.text.clone(), meant.text.clone()), 0);
                }
            }
        }
        let class = |word| words.find(word).map(|(_, id)| words.entry(id).class.coarse());
        let are_variants = |a: &str, b: &str| {
            noise.variants.iter().any(|[from, to]| {
                a.match_indices(from).any(|(at, _)| [&a[..at], to, &a[at + from.len()..]].concat() == b)
            })
        };
        let table =
            table.iter().filter(|((a, b), _)| class(a) != class(b) || !(are_variants(a, b) || are_variants(b, a)));
        let mut meanings = Meanings::new();
        table.for_each(|((typed, meant), &steps)| {
            meanings.entry(typed.clone()).or_default().push((meant.clone(), steps))
        });
        let heading =
            "A right word or two, what it may stand for, and the slip's cost in eighths of a nat, or 0 by ear.";
        self.save_table(CONFUSIONS_FILE, heading, &meanings)
    }

    /// The pairs of standard words that the corpora have side by side.
    fn pairs(&self, corpora: &[Corpus], words: &WordList) -> Vec<Spelling> {
        let (mut counts, mut total) = (HashMap::<[WordId; 2], f32>::default(), 0.0);
        for (corpus, line) in corpora.iter().flat_map(|it| it.lines(Part::Counted).map(move |line| (it, line))) {
            let items = Message::new(line, &self.lexer).items;
            let ids = items.iter().map(|item| words.find(&item.meant).filter(|_| item.kind == Kind::Word));
            let ids: Vec<_> =
                ids.map(|place| Some(place?.1).filter(|&id| words.entry(id).listing().is_standard())).collect();
            total += f64::from(corpus.weight) * ids.len() as f64;
            for pair in ids.windows(2).filter_map(|pair| Some([pair[0]?, pair[1]?])) {
                *counts.entry(pair).or_default() += corpus.weight;
            }
        }
        let spelling = |([a, b], count): ([WordId; 2], f32)| {
            let text = format_compact!("{} {}", words.spelling(a), words.spelling(b));
            Spelling { text, cost: total.ln() as f32 - count.ln(), is_standard: true }
        };
        counts.into_iter().map(spelling).filter(|pair| pair.cost < RAREST_TYPED).collect()
    }
}

/// A word or two.
#[derive(Clone)]
struct Spelling {
    text: CompactString,
    cost: f32,
    is_standard: bool,
}

impl Spelling {
    fn is_mistaken_for(&self, typed: &Self) -> bool {
        let is_likely = self.is_standard && self.cost < RAREST_MEANT.min(typed.cost + MOST_LOSS);
        // Other marks are candidates anyway, and each of two words has candidates of its own.
        let differs = bare(&self.text) != bare(&typed.text) && !(self.text.contains(' ') && typed.text.contains(' '));
        let crosses_space = self.text.contains(' ') || typed.text.contains(' ');
        let is_common = if bare(&self.text).replace(' ', "") == bare(&typed.text).replace(' ', "") {
            self.cost.max(typed.cost)
        } else {
            self.cost
        } < RAREST_ACROSS_SPACE;
        is_likely && differs && (typed.is_standard || typed.cost < RAREST_TYPED) && (is_common || !crosses_space)
    }
}

fn singles(words: &WordList) -> impl Iterator<Item = Spelling> {
    (0..words.len() as WordId).map(|id| {
        let entry = words.entry(id);
        Spelling { text: words.spelling(id).into(), cost: entry.cost(), is_standard: entry.listing().is_standard() }
    })
}

/// The right words that one slip of a finger makes of common ones, with its cost.
fn slips(mut noise: Noise, words: &WordList, lookup: &mut Lookup) -> BTreeMap<(CompactString, CompactString), u32> {
    // Without its vowels, the error model has only what fingers do.
    noise.vowels.clear();
    let mut rules = edits::slips(&noise);
    rules.retain(|rule| rule.cost <= noise.slips.replace_with_next_key && !rule.meant.is_empty());
    let mut lemmas = |word: &str| Vec::from_iter(lookup.known(word).iter().map(|it| it.words[0].lemma.clone()));
    let mut table = BTreeMap::new();
    for meant in singles(words).filter(|it| it.is_standard && it.cost < RAREST_SLIPPED) {
        let letters = bare(&meant.text);
        for (rule, at) in
            rules.iter().flat_map(|rule| letters.match_indices(&rule.meant).map(move |(at, _)| (rule, at)))
        {
            let typed = format_compact!("{}{}{}", &letters[..at], rule.typed, &letters[at + rule.meant.len()..]);
            let Some(group) = words.group(Key::of(&typed)).filter(|_| letters.len() >= SHORTEST_SLIPPED) else {
                continue;
            };
            let cost = rule.cost + if at == 0 { rule.first_letter } else { 0.0 };
            let is_likely = |&id: &WordId| {
                words.entry(id).listing().is_standard() && cost + meant.cost - words.entry(group).cost() < DEAREST_SLIP
            };
            // Another form of the same word says something else, and fits nearly as well.
            if let Some(id) = words.members(group).find(is_likely)
                && let own = lemmas(&meant.text)
                && !words.members(group).any(|id| lemmas(words.spelling(id)).iter().any(|lemma| own.contains(lemma)))
            {
                let steps = table.entry((words.spelling(id).into(), meant.text.clone())).or_insert(u32::MAX);
                *steps = u32::from(to_steps(cost)).min(*steps);
            }
        }
    }
    table
}
