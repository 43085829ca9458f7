//! Lets words with only one spelling teach the choice among spellings: where `dijo` fits, `marcó` does and `marco` not.

use fastrand::Rng;
use foldhash::HashMap;

use crate::model::class::Class;
use crate::model::context;
use crate::model::words::{WordId, WordList};

/// How many examples are borrowed for each that a class has of its own.
const BORROWED_PER_OWN: f32 = 3.0;

/// For each class of content words, its spellings that have rivals.
pub struct StandIns(HashMap<Class, Pool>);

#[derive(Default)]
struct Pool {
    /// Each with its group, and the frequency of it and all before it.
    spellings: Vec<(WordId, WordId, f32)>,
    /// The frequency of the class's words that have no rivals.
    plain: f32,
}

impl StandIns {
    pub fn new(words: &WordList) -> Self {
        let mut pools = HashMap::<Class, Pool>::default();
        let groups = std::iter::successors(Some(0), |&group| Some(words.members(group).end));
        for group in groups.take_while(|&group| (group as usize) < words.len()) {
            if context::is_function_word(words.entry(group)) {
                continue;
            }
            for id in words.members(group).filter(|&id| words.entry(id).listing().is_standard()) {
                let (pool, frequency) =
                    (pools.entry(words.entry(id).class).or_default(), (-words.entry(id).cost()).exp());
                if words.members(group).len() == 1 {
                    pool.plain += frequency;
                } else {
                    pool.spellings.push((group, id, pool.rivalled() + frequency));
                }
            }
        }
        Self(pools)
    }

    /// Perhaps a group and a spelling of it that could stand where the only spelling of `group` does.
    pub fn draw(&self, group: WordId, words: &WordList, rng: &mut Rng) -> Option<(WordId, WordId)> {
        let entry =
            Some(words.entry(group)).filter(|&it| it.listing().is_standard() && !context::is_function_word(it))?;
        // Classes must grow in proportion, or they would tip the choice whatever the context.
        let pool =
            self.0.get(&entry.class).filter(|pool| rng.f32() * pool.plain < BORROWED_PER_OWN * pool.rivalled())?;
        let point = rng.f32() * pool.rivalled();
        pool.spellings.get(pool.spellings.partition_point(|it| it.2 < point)).map(|&(group, id, _)| (group, id))
    }
}

impl Pool {
    fn rivalled(&self) -> f32 {
        self.spellings.last().map_or(0.0, |last| last.2)
    }
}
