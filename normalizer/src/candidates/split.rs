//! Words that were run together.

use compact_str::CompactString;
use smallvec::SmallVec;

use super::candidate::{Candidate, Piece, Pieces, Route};
use super::typed::Typed;
use crate::model::Model;
use crate::model::alphabet::EDGE;
use crate::model::words::{WordId, WordList};
use crate::spelling::MarkErrors;

/// The cost of each missing space.
const SPACE: f32 = 4.0;
const MOST_WORDS: usize = 6;
const LONGEST: usize = 32;
/// Each piece may cost this much for each of its letters, beyond [`ONE_LETTER`]: short pieces must be common.
const PER_LETTER: f32 = 1.7;
const ONE_LETTER: f32 = 6.2;
/// Marks this much rarer than a piece's usual ones are not tried.
const RAREST_MARKS: f32 = 4.5;
const MOST_VARIANTS: usize = 4;

#[derive(Clone, Default)]
struct Path {
    cost: f32,
    groups: SmallVec<[WordId; MOST_WORDS]>,
}

/// The likeliest way to cut a word into frequent ones, with each likely choice of marks.
pub fn candidates(typed: &Typed, model: &Model) -> Vec<Candidate> {
    let Some(path) = best_path(typed, model) else { return Vec::new() };
    let mut variants = vec![(CompactString::default(), Pieces::new())];
    for &group in &path.groups {
        let extend = |(text, pieces): &(CompactString, Pieces), id| {
            let (mut text, mut pieces) = (text.clone(), pieces.clone());
            text.extend([if pieces.is_empty() { "" } else { " " }, model.words.spelling(id)]);
            pieces.push(Piece::listed(&model.words, group, id));
            (text, pieces)
        };
        let longer = variants.iter().flat_map(|it| likely_spellings(&model.words, group).map(move |id| extend(it, id)));
        variants = longer.take(MOST_VARIANTS).collect();
    }
    variants.retain(|(text, _)| MarkErrors::between(&typed.word, text).stray == 0);
    let spaces = SPACE * (path.groups.len() - 1) as f32;
    variants
        .into_iter()
        .map(|(text, pieces)| Candidate::new(text, pieces, Route::Split, spaces, &model.words))
        .collect()
}

fn likely_spellings(words: &WordList, group: WordId) -> impl Iterator<Item = WordId> {
    let rarest = words.entry(group).cost() + RAREST_MARKS;
    words.members(group).filter(move |&id| words.entry(id).listing().is_standard() && words.entry(id).cost() < rarest)
}

fn best_path(typed: &Typed, model: &Model) -> Option<Path> {
    if !(3..=LONGEST).contains(&typed.letters) {
        return None;
    }
    let (codes, nodes) = (model.customs.alphabet.codes(&typed.bare), &*model.words.trie.0);
    let (letters, start) = (&codes[1..codes.len() - 1], nodes.first()?.child(EDGE, nodes)?);
    let mut best: SmallVec<[Option<Path>; 16]> = SmallVec::from_elem(None, letters.len() + 1);
    best[0] = Some(Path::default());
    for from in 0..letters.len() {
        let Some(path) = best[from].clone().filter(|path| path.groups.len() < MOST_WORDS) else { continue };
        let below =
            letters[from..].iter().scan(start, |node, &code| node.child(code, nodes).inspect(|next| *node = *next));
        for (length, node) in (1..letters.len()).zip(below) {
            let longer = node.child(EDGE, nodes).and_then(|leaf| extended(&path, leaf.target(), length, model));
            if let Some(longer) = longer.filter(|it| best[from + length].as_ref().is_none_or(|old| it.cost < old.cost))
            {
                best[from + length] = Some(longer);
            }
        }
    }
    best.pop().flatten()
}

fn extended(path: &Path, group: WordId, letters: usize, model: &Model) -> Option<Path> {
    let entry = model.words.entry(group);
    if !entry.listing().is_standard() || entry.cost() > ONE_LETTER + PER_LETTER * (letters - 1) as f32 {
        return None;
    }
    let link = path
        .groups
        .last()
        .map_or(0.0, |&last| model.bigrams.link(model.words.unigram(last), model.words.unigram(group)));
    let groups = path.groups.iter().copied().chain([group]).collect();
    Some(Path { cost: path.cost + entry.cost() - link + SPACE, groups })
}
