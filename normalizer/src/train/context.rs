//! Counts word pairs, and gathers the examples for the model that chooses among the spellings of a group.

use fastrand::Rng;
use foldhash::HashMap;
use tamiz_pack::PackWriter;
use tamiz_source::Result;

use super::accents::{self, Example};
use super::corpus::Part;
use super::messages::Message;
use super::stand_ins::StandIns;
use super::{Corpus, Quality, Trainer};
use crate::model::context::{self, LINK_OFFSET, Settings, UNSEEN_KINDS};
use crate::model::network;
use crate::model::scene::Scene;
use crate::model::words::{Entry, WordId};
use crate::model::{CONTEXT_FILE, Model};
use crate::repair::sentence::Sentence;
use crate::sketch::{Sketch, to_steps};

const MOST_PAIRS: usize = 220_000;
const BORROWED_WEIGHT: f32 = 0.6;

/// One reading of a corpus: the share of its sentences that are typed as in a chat, and what its pairs count for.
fn readings(quality: Quality) -> &'static [(f32, f32)] {
    if quality == Quality::Dialog { &[(0.0, 1.0), (1.0, 0.4)] } else { &[(0.15, 1.0)] }
}

impl Trainer {
    /// Writes the context model.
    pub fn context(&self, corpora: &[Corpus]) -> Result<()> {
        let (mut worker, mut sentence, mut rng) = (self.normalizer()?.worker(), Sentence::default(), Rng::with_seed(1));
        let (mut pairs, mut examples, words) = (Pairs::default(), Vec::new(), &worker.knowledge.model.words);
        let (model, stand_ins) = (&worker.knowledge.model, StandIns::new(words));
        for corpus in corpora {
            for excerpt in corpus.sentences(Part::Counted, &self.lexer, words) {
                for &(casual_share, weight) in readings(corpus.quality) {
                    let mut message = Message::new(excerpt.text, &self.lexer);
                    if rng.f32() < casual_share {
                        message.make_casual(&mut rng);
                    }
                    let (text, tokens) = message.laid_out();
                    sentence.read(&text, &tokens, &worker.knowledge, &mut worker.examiner);
                    pairs.count(&sentence.scene, weight);
                    if excerpt.is_careful {
                        examples.extend(choices(&message, &sentence, corpus.quality, model, |group| {
                            stand_ins.draw(group, words, &mut rng)
                        }));
                    }
                }
            }
        }
        let mut writer = PackWriter::default();
        writer.settings(context::SETTINGS, &Settings { log_tokens: pairs.total.ln() as f32 });
        writer.array(context::PAIRS, &Sketch::build(&pairs.links()));
        writer.array(context::WEIGHTS, &accents::fit(&mut examples, words, &mut rng));
        super::network::fit(&mut examples, words, &mut rng, &mut writer);
        self.save(CONTEXT_FILE, writer.finish().as_bytes())
    }
}

/// An example for each word whose group has other spellings, or that has a stand-in whose group does.
fn choices(
    message: &Message,
    sentence: &Sentence,
    quality: Quality,
    model: &Model,
    mut stand_in: impl FnMut(WordId) -> Option<(WordId, WordId)>,
) -> impl Iterator<Item = Example> {
    let words = &model.words;
    message.0.iter().enumerate().filter_map(move |(at, item)| {
        let (group, right) = words.find(&item.meant)?;
        let is_borrowed = words.members(group).len() == 1;
        let (group, right) = if is_borrowed { stand_in(group)? } else { (group, right) };
        let is_free =
            |id| words.entry(id).is_bare() || model.customs.optional.iter().any(|it| it == words.spelling(id));
        let weight = match quality {
            Quality::Edited if sentence.scene.is_punctuated() => 3.5,
            // The persons and tenses of news are not those of chat.
            Quality::Edited => 1.0,
            // Only editors are consistent about optional accents.
            _ if words.members(group).all(is_free) => return None,
            Quality::Dialog => 0.7,
            // Such text lacks many marks, so a bare spelling there says less.
            Quality::Unedited if words.entry(right).is_bare() => 0.5,
            Quality::Unedited => 0.7,
        };
        let window = sentence.scene.window(at..at + 1, sentence.casing(at));
        Some(Example {
            group,
            right,
            weight: if is_borrowed { weight * BORROWED_WEIGHT } else { weight },
            is_borrowed,
            cues: context::cues(&window),
            inputs: network::inputs(&window),
        })
    })
}

#[derive(Default)]
struct Pairs {
    total: f64,
    words: HashMap<u64, (f32, [Entry; 2])>,
    kinds: HashMap<u64, (f32, [Entry; 2])>,
    /// How often each word and each kind comes first in a pair, and second.
    word_counts: HashMap<u32, [f32; 2]>,
    kind_counts: HashMap<u32, [f32; 2]>,
}

struct Link {
    strength: f32,
    /// What would be lost by not storing it.
    worth: f32,
}

impl Pairs {
    fn count(&mut self, scene: &Scene, weight: f32) {
        for pair in (0..=scene.entries.len()).map(|at| [scene.before(at), scene.at(at)]) {
            self.total += f64::from(weight);
            self.words.entry(context::word_pair(pair[0], pair[1])).or_insert((0.0, pair)).0 += weight;
            self.kinds.entry(context::kind_pair(pair[0], pair[1])).or_insert((0.0, pair)).0 += weight;
            for (side, entry) in pair.into_iter().enumerate() {
                self.word_counts.entry(entry.key).or_default()[side] += weight;
                self.kind_counts.entry(context::kind(entry)).or_default()[side] += weight;
            }
        }
    }

    /// The link of every pair of kinds, and of the pairs of words that their kinds foretell worst.
    fn links(&self) -> Vec<(u64, u8)> {
        let total = self.total as f32;
        let kind_link = |(&key, &(count, [a, b])): (&u64, &(f32, [Entry; 2]))| {
            let expected = self.kind_counts[&context::kind(a)][0] * self.kind_counts[&context::kind(b)][1] / total;
            (key, Link { strength: ((count + 0.5) / (expected + 1.0)).ln(), worth: count })
        };
        let kinds: HashMap<u64, Link> = self.kinds.iter().map(kind_link).collect();
        let word_link = |(&key, &(count, [a, b])): (&u64, &(f32, [Entry; 2]))| {
            let prior = kinds.get(&context::kind_pair(a, b)).map_or(UNSEEN_KINDS, |link| link.strength);
            let expected = self.word_counts[&a.key][0] * self.word_counts[&b.key][1] / total;
            let strength = ((count - 0.7) / (expected + 0.002) + 0.3 * prior.exp() / (1.0 + expected)).ln();
            let unlisted = context::unlisted_link(prior, total.ln() - a.cost() - b.cost());
            (key, Link { strength, worth: (count - 0.9) * (strength - unlisted).abs().min(4.0) })
        };
        let words = by_worth(self.words.iter().filter(|pair| pair.1.0 > 1.0).map(word_link).collect());
        by_worth(kinds.into_iter().collect()).chain(words.take(MOST_PAIRS)).collect()
    }
}

fn by_worth(mut links: Vec<(u64, Link)>) -> impl Iterator<Item = (u64, u8)> {
    links.sort_by(|a, b| b.1.worth.total_cmp(&a.1.worth).then(a.0.cmp(&b.0)));
    links.into_iter().map(|(key, link)| (key, to_steps(link.strength + LINK_OFFSET)))
}
