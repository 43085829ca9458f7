//! The morphs of listed words that are as transparent as derived ones, so that adding a word to the lexicon does not
//! take them away.

use super::split::{Beginnings, Path, Splitter, cheapest, endings};
use super::table::{Classes, Role};
use super::{WORD_LENGTHS, morphs, unstressed};
use crate::known::lemma_cost;
use crate::meaning::upos;
use crate::{Analyzer, MorphRole, Reading};

/// In bytes. Shorter lemmas, and shorter bases in them, too often fall into parts by chance.
const SHORTEST_LEMMA: usize = 8;
const SHORTEST_BASE: usize = 6;
/// A lemma that is commoner than this has a life of its own, whatever its prefix.
const RARE_COST: f32 = 13.5;
/// Prefixes that cost more are not productive enough to be seen in a listed word.
const PRODUCTIVE_COST: f32 = 6.0;

/// Gives a listed reading its morphs, if it is made of combining forms, or is rare and has a productive prefix.
pub(crate) fn explain(analyzer: &Analyzer, reading: &mut Reading, lemma_cost: f32) {
    let word = &reading.words[0];
    if !(SHORTEST_LEMMA..=*WORD_LENGTHS.end()).contains(&word.lemma.len()) || !Classes::COMMON.has(word.tag.upos()) {
        return;
    }
    let plain = unstressed(&word.lemma);
    let by_roots = || Classes::NOMINAL.has(word.tag.upos()).then(|| classical(analyzer, &plain))?;
    let by_prefix = || (lemma_cost > RARE_COST).then(|| prefixed(analyzer, &plain, word.tag.upos(), lemma_cost))?;
    if let Some(path) = by_roots().or_else(by_prefix) {
        reading.morphs = morphs(&word.form, &plain, &path.parts);
    }
}

/// The parts of a lemma that has a root and ends in a final.
pub(super) fn classical<'a>(analyzer: &'a Analyzer, lemma: &str) -> Option<Path<'a>> {
    let (morphemes, plain) = (&analyzer.tables.morphemes, unstressed(lemma));
    let mut finals = endings(morphemes, &plain).filter(|(_, ending)| ending.role == Role::Final).peekable();
    finals.peek().filter(|_| lemma.len() >= SHORTEST_LEMMA)?;
    let splitter = Splitter::new(morphemes, &analyzer.dictionary, &plain, Beginnings::Morphemes);
    let paths = finals.filter_map(|(trunk, ending)| splitter.complete(trunk, &ending, 0));
    cheapest(paths.filter(|path| path.parts.iter().filter(|part| part.role == MorphRole::Root).count() > 1))
}

/// The parts of a lemma that is a prefix and a commoner word of its class, or else a circumfix around a word.
fn prefixed<'a>(analyzer: &'a Analyzer, plain: &str, class: &str, own_cost: f32) -> Option<Path<'a>> {
    let Analyzer { dictionary, tables } = analyzer;
    let splitter = Splitter::new(&tables.morphemes, dictionary, plain, Beginnings::Morphemes);
    let is_base = |base: &str| {
        let is_commoner =
            |stem| upos(stem) == Some(class) && stem.lemma() == stem.text() && lemma_cost(stem) < own_cost;
        base.len() >= SHORTEST_BASE && dictionary.lookup_accent_blind(base).into_iter().any(is_commoner)
    };
    let is_productive = |path: &&Path| path.last_role() == Some(MorphRole::Prefix) && path.cost <= PRODUCTIVE_COST;
    let mut prefixes = splitter.openings.iter().filter(is_productive).filter(|path| path.to.has(class));
    if let Some(prefix) =
        prefixes.find(|path| splitter.continuations(plain, path.end()).iter().any(|(_, rest)| is_base(rest)))
    {
        return Some(prefix.then(plain.len(), MorphRole::Base, "", 0.0));
    }
    let pairs = endings(&tables.morphemes, plain).filter(|(trunk, suffix)| {
        let base = trunk.strip_prefix(suffix.partner).filter(|_| !suffix.partner.is_empty());
        suffix.upos() == class && base.is_some_and(|base| base.len() + 1 >= SHORTEST_BASE)
    });
    cheapest(pairs.filter_map(|(trunk, suffix)| splitter.complete(trunk, &suffix, 0)))
}
