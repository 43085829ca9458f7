//! Counts pairs of words.

use foldhash::HashMap;
use tamiz_pack::PackWriter;
use tamiz_source::Result;

use super::corpus::{self, Part};
use super::messages::Message;
use super::{Corpus, LARGE_CACHE, Trainer};
use crate::lattice::sentence::Source;
use crate::model::BIGRAMS_FILE;
use crate::model::bigrams::{self, LINK_OFFSET, Settings, UNSEEN_CATEGORIES, Unigram};
use crate::model::term::Term;
use crate::sketch::{Sketch, to_steps};

const MOST_PAIRS: usize = 260_000;
/// What a sentence counts for at most. More would make a pair that was seen once look established.
const HEAVIEST: f32 = 3.0;
/// The share of the counts that come from sentences without their punctuation.
const UNPUNCTUATED: f32 = 0.3;

impl Trainer {
    /// Writes the bigrams.
    pub fn bigrams(&self, corpora: &[Corpus]) -> Result<()> {
        let (normalizer, mut pairs) = (self.normalizer()?, Pairs::default());
        let (mut worker, knowledge) = (normalizer.worker_with(LARGE_CACHE), &normalizer.knowledge);
        for excerpt in corpus::excerpts(corpora, Part::Counted, &self.lexer, &knowledge.model.words) {
            let ((text, tokens), sentence) = (Message::new(excerpt.text, &self.lexer).laid_out(), &mut worker.sentence);
            sentence.read(Source { text: &text, tokens: &tokens }, knowledge, &mut worker.reader, false);
            let (weight, terms) = (excerpt.weight.min(HEAVIEST), sentence.terms.iter());
            pairs.count(terms.clone(), weight * (1.0 - UNPUNCTUATED));
            pairs.count(terms.filter(|term| term.is_word()), weight * UNPUNCTUATED);
        }
        let mut writer = PackWriter::default();
        writer.settings(bigrams::SETTINGS, &Settings { log_tokens: pairs.total.ln() as f32 });
        writer.array(bigrams::LINKS, &Sketch::build(&pairs.links()));
        self.save(BIGRAMS_FILE, writer.finish().as_bytes())
    }
}

#[derive(Default)]
struct Pairs {
    total: f64,
    words: HashMap<u64, (f64, [Unigram; 2])>,
    categories: HashMap<u64, (f64, [Unigram; 2])>,
    /// How often each word and each category occurs.
    word_counts: HashMap<u32, f64>,
    category_counts: HashMap<u32, f64>,
}

struct Link {
    strength: f32,
    /// What would be lost by not storing it.
    worth: f32,
}

impl Pairs {
    fn count<'a>(&mut self, terms: impl Iterator<Item = &'a Term>, weight: f32) {
        let (mut a, weight) = (Term::boundary().unigram, f64::from(weight));
        for b in terms.map(|term| term.unigram).chain([a]) {
            self.total += weight;
            self.words.entry(bigrams::word_pair(a, b)).or_insert((0.0, [a, b])).0 += weight;
            self.categories.entry(bigrams::category_pair(a, b)).or_insert((0.0, [a, b])).0 += weight;
            *self.word_counts.entry(b.hash).or_default() += weight;
            *self.category_counts.entry(b.category()).or_default() += weight;
            a = b;
        }
    }

    /// The link of every pair of categories, and of the pairs of words that their categories foretell worst.
    fn links(&self) -> Vec<(u64, u8)> {
        let category_link = |(&key, &(count, [a, b])): (&u64, &(f64, [Unigram; 2]))| {
            let expected = self.category_counts[&a.category()] * self.category_counts[&b.category()] / self.total;
            (key, Link { strength: ((count + 0.5) / (expected + 1.0)).ln() as f32, worth: count as f32 })
        };
        let categories: HashMap<u64, Link> = self.categories.iter().map(category_link).collect();
        let word_link = |(&key, &(count, [a, b])): (&u64, &(f64, [Unigram; 2]))| {
            let prior = categories.get(&bigrams::category_pair(a, b)).map_or(UNSEEN_CATEGORIES, |link| link.strength);
            let (count, expected) =
                (count as f32, (self.word_counts[&a.hash] * self.word_counts[&b.hash] / self.total) as f32);
            let strength = ((count - 0.7) / (expected + 0.002) + 0.3 * prior.exp() / (1.0 + expected)).ln();
            let unlisted = bigrams::unlisted_link(prior, self.total.ln() as f32 - a.cost() - b.cost());
            (key, Link { strength, worth: (count - 0.9) * (strength - unlisted).abs().min(4.0) })
        };
        let words = by_worth(self.words.iter().filter(|pair| pair.1.0 > 1.0).map(word_link).collect());
        by_worth(categories.into_iter().collect()).chain(words.take(MOST_PAIRS)).collect()
    }
}

fn by_worth(mut links: Vec<(u64, Link)>) -> impl Iterator<Item = (u64, u8)> {
    links.sort_by(|a, b| b.1.worth.total_cmp(&a.1.worth).then(a.0.cmp(&b.0)));
    links.into_iter().map(|(key, link)| (key, to_steps(link.strength + LINK_OFFSET)))
}
