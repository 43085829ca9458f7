//! Splits a word into morphemes: prefixes and roots from its start, a final or a suffix from its end.
//!
//! All text here is in lower case and unstressed, and all places are byte offsets in it.

use compact_str::CompactString;
use smallvec::SmallVec;
use tamiz_morph::Dictionary;

use super::table::{Classes, Morpheme, Morphemes, Role};
use crate::MorphRole;
use crate::known::lemma_cost;
use crate::meaning::upos;

/// Shorter words and stubs of words turn up by chance inside typing errors.
pub(super) const SHORTEST_BASE: usize = 4;
const SHORTEST_TRUNK: usize = 3;
/// What a word with no listed base pays in its stead.
const BASELESS_COST: f32 = 1.0;
/// For a listed word that serves as a combining form: lacrimo-, ureteral > uretero-.
const LINKED_WORD_COST: f32 = 4.0;
/// For any link but the first in the language's list.
const RARE_LINK_COST: f32 = 2.0;
/// A root of fewer letters needs its link before a listed word, or `te amo` and `mi amor` would have roots.
const SHORTEST_FREE_ROOT: usize = 5;

/// A morph, which starts where the one before it ends.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub end: usize,
    pub role: MorphRole,
    pub gloss: &'a str,
}

/// The morphs from the start of a word up to some place.
#[derive(Clone, Default)]
pub(super) struct Path<'a> {
    pub parts: SmallVec<[Part<'a>; 4]>,
    pub cost: f32,
    /// The classes of the listed words that may come next.
    pub to: Classes,
}

impl<'a> Path<'a> {
    pub fn end(&self) -> usize {
        self.parts.last().map_or(0, |part| part.end)
    }

    pub fn last_role(&self) -> Option<MorphRole> {
        self.parts.last().map(|part| part.role)
    }

    pub fn then(&self, end: usize, role: MorphRole, gloss: &'a str, cost: f32) -> Self {
        let mut longer = Self { cost: self.cost + cost, ..self.clone() };
        longer.parts.push(Part { end, role, gloss });
        longer
    }
}

pub(super) struct Splitter<'a> {
    morphemes: &'a Morphemes,
    dictionary: &'a Dictionary,
    /// The ways to begin the word with prefixes and roots. The first is the empty one.
    pub openings: Vec<Path<'a>>,
}

/// What a word may begin with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Beginnings {
    Morphemes,
    MorphemesAndWords,
}

impl<'a> Splitter<'a> {
    pub fn new(morphemes: &'a Morphemes, dictionary: &'a Dictionary, word: &str, beginnings: Beginnings) -> Self {
        let mut splitter = Self { morphemes, dictionary, openings: vec![Path::default()] };
        if beginnings == Beginnings::MorphemesAndWords {
            splitter.add_linked_words(word);
        }
        let mut next = Some(Path::default());
        while let Some(path) = next.filter(|path| path.end() < word.len()) {
            if word.is_char_boundary(path.end()) {
                for (start, rest) in splitter.continuations(word, path.end()) {
                    splitter.add_morphemes(&path, start, &rest);
                }
            }
            let longer = splitter.openings.iter().filter(|other| other.end() > path.end());
            next = longer.min_by(|a, b| a.end().cmp(&b.end()).then(a.cost.total_cmp(&b.cost))).cloned();
        }
        splitter
    }

    /// The ways to read the word from a place on, each with where it would start if it were spelled out.
    ///
    /// Beside the rest as it stands, those are the spellings that change after a vowel, as in anti·rrobo.
    pub fn continuations(&self, word: &str, at: usize) -> SmallVec<[(usize, CompactString); 2]> {
        let (spelling, (before, rest)) = (&self.morphemes.spelling, word.split_at_checked(at).unwrap_or((word, "")));
        let mut found = SmallVec::new();
        let follows_vowel = before.ends_with(|letter| spelling.is_vowel(letter));
        for (written, alone) in spelling.after_vowels.iter().filter(|_| follows_vowel) {
            if let (Some(after), Some(start)) =
                (rest.strip_prefix(written), (at + written.len()).checked_sub(alone.len()))
            {
                found.push((start, [alone, after].into_iter().collect()));
            }
        }
        found.push((at, rest.into()));
        found
    }

    fn add_morphemes(&mut self, path: &Path<'a>, start: usize, rest: &str) {
        for (length, _) in rest.char_indices().skip(1) {
            let Some(morphemes) = self.morphemes.starts.get(&rest[..length]) else { return };
            for morpheme in morphemes.filter(|_| start + length > path.end()) {
                match morpheme.role {
                    Role::Prefix if morpheme.may_precede(&rest[length..]) => {
                        let longer = path.then(start + length, MorphRole::Prefix, morpheme.gloss, morpheme.cost);
                        self.openings.push(Path { to: morpheme.to, ..longer });
                    }
                    Role::Root => self.add_root(path, start + length, &morpheme, &rest[length..]),
                    _ => {}
                }
            }
        }
    }

    fn add_root(&mut self, path: &Path<'a>, end: usize, root: &Morpheme<'a>, rest: &str) {
        let spelling = &self.morphemes.spelling;
        let cost = root.cost + shortness(root.form);
        let with = |end, cost, to| Path { to, ..path.then(end, MorphRole::Root, root.gloss, cost) };
        for (rank, link) in spelling.links.iter().enumerate().filter(|(_, link)| rest.starts_with(*link)) {
            self.openings.push(with(end + link.len(), cost + RARE_LINK_COST * rank.min(1) as f32, Classes::COMMON));
        }
        let is_free = root.form.len() >= SHORTEST_FREE_ROOT;
        let is_vowel = |letter| spelling.is_vowel(letter);
        if rest.starts_with(is_vowel) || root.form.ends_with(is_vowel) && root.form.len() > SHORTEST_TRUNK {
            self.openings.push(with(end, cost, if is_free { Classes::NOMINAL } else { Classes::default() }));
        }
    }

    fn add_linked_words(&mut self, word: &str) {
        let spelling = &self.morphemes.spelling;
        let Some(link) = spelling.links.first() else { return };
        for (at, _) in word.match_indices(link.as_str()) {
            let end = at + link.len();
            if at > SHORTEST_BASE && word.len() > end + SHORTEST_BASE {
                let lemmas = spelling.link_replaces.iter().map(|ending| [&word[..at], ending].into_iter().collect());
                if let Some(cost) = self.listed_cost(lemmas, Classes::NOMINAL) {
                    let path = Path::default().then(end, MorphRole::Base, "", cost + LINKED_WORD_COST);
                    self.openings.push(Path { to: Classes::NOMINAL, ..path });
                }
            }
        }
    }

    /// The cheapest morphs of a stem that is `trunk` and then `ending`. The last morph's end is the trunk's.
    pub fn complete(&self, trunk: &str, ending: &Morpheme<'a>, depth: usize) -> Option<Path<'a>> {
        let is_bound = |path: &&Path| match ending.role {
            Role::Final => !path.parts.is_empty(),
            Role::SuffixOfRoots => path.last_role() == Some(MorphRole::Root),
            _ => false,
        };
        let bound = self.openings.iter().filter(|path| path.end() == trunk.len()).filter(is_bound);
        let bound = bound.map(|path| Path { cost: path.cost + BASELESS_COST, ..path.clone() });
        let leaves_base = |path: &&Path| ending.role != Role::Final && path.end() < trunk.len();
        let openings = self.openings.iter().filter(leaves_base);
        let based = openings.filter_map(|path| self.with_base(path, trunk, ending, depth));
        let role = if ending.role == Role::Final { MorphRole::Root } else { MorphRole::Suffix };
        Some(cheapest(bound.chain(based))?.then(trunk.len(), role, ending.gloss, ending.cost))
    }

    /// Goes on from an opening to the end of the trunk, through the suffix's partner and a base.
    fn with_base(&self, opening: &Path<'a>, trunk: &str, suffix: &Morpheme<'a>, depth: usize) -> Option<Path<'a>> {
        let is_first = opening.parts.is_empty();
        if !is_first && !opening.to.has(suffix.upos()) {
            return None;
        }
        let rest = trunk.get(opening.end()..)?.strip_prefix(suffix.partner).filter(|rest| suffix.may_precede(rest))?;
        let start = trunk.len() - rest.len();
        let path = match suffix.partner {
            "" => opening.clone(),
            _ => opening.then(start, MorphRole::Prefix, suffix.partner_gloss, 0.0),
        };
        let stubs = self.continuations(trunk, start).into_iter().filter(|(_, stub)| stub.len() >= SHORTEST_TRUNK);
        let listed = stubs.filter_map(|(_, stub)| {
            let cost = self.listed_cost(self.lemmas(&stub, suffix), suffix.to)?;
            Some(path.then(trunk.len(), MorphRole::Base, "", cost + shortness(&stub)))
        });
        let is_nestable = is_first && suffix.partner.is_empty() && depth > 0;
        cheapest(listed).or_else(|| is_nestable.then(|| self.derived_base(trunk, suffix, depth - 1))?)
    }

    /// A base that is itself derived: tunel·iz·able.
    fn derived_base(&self, trunk: &str, suffix: &Morpheme<'a>, depth: usize) -> Option<Path<'a>> {
        let mut path = cheapest(self.lemmas(trunk, suffix).filter_map(|lemma| {
            let is_fit = |(inner, ending): &(&str, Morpheme)| suffix.to.has(ending.upos()) && inner.len() < trunk.len();
            cheapest(
                endings(self.morphemes, &lemma)
                    .filter(is_fit)
                    .filter_map(|(inner, ending)| self.complete(inner, &ending, depth)),
            )
        }))?;
        path.parts.last_mut()?.end = trunk.len();
        Some(path)
    }

    /// The lemmas that could have become `stub` before a suffix.
    fn lemmas<'s>(&'s self, stub: &'s str, suffix: &Morpheme<'a>) -> impl Iterator<Item = CompactString> + use<'a, 's> {
        let changes = self.morphemes.spelling.before_suffixes.iter();
        let changed = changes.filter_map(|(written, alone)| Some([stub.strip_suffix(written)?, alone.as_str()]));
        let replaces = suffix.replaces;
        std::iter::once([stub, ""]).chain(changed).flat_map(move |[kept, end]| {
            replaces.split(',').map(move |ending| [kept, end, ending].into_iter().collect())
        })
    }

    /// The cost of the commonest of these lemmas that is listed in one of these classes, with any accents.
    fn listed_cost(&self, lemmas: impl Iterator<Item = CompactString>, classes: Classes) -> Option<f32> {
        let with_names = classes.has("PROPN");
        let spellings = lemmas.filter(|lemma| lemma.len() >= SHORTEST_BASE).flat_map(|lemma| {
            let name = with_names.then(|| self.dictionary.casing().capitalized(&lemma));
            std::iter::once(lemma).chain(name)
        });
        let stems = spellings.flat_map(|lemma| self.dictionary.lookup_accent_blind(&lemma));
        let fit = stems.filter(|&stem| upos(stem).is_some_and(|upos| classes.has(upos)) && stem.lemma() == stem.text());
        fit.map(|stem| base_cost(lemma_cost(stem))).min_by(f32::total_cmp)
    }
}

/// Each final or suffix that a stem ends with, and what is left of the stem.
pub(super) fn endings<'a, 's>(
    morphemes: &'a Morphemes,
    stem: &'s str,
) -> impl Iterator<Item = (&'s str, Morpheme<'a>)> {
    let cuts = stem.char_indices().rev().take_while(|&(at, _)| at > 1);
    let matches = cuts.map_while(move |(at, _)| Some((&stem[..at], morphemes.ends.get(&stem[at..])?)));
    matches.flat_map(|(trunk, morphemes)| morphemes.map(move |morpheme| (trunk, morpheme)))
}

/// A derivative's frequency grows about as the square root of its base's, until the base is a very common word.
pub(super) fn base_cost(cost_alone: f32) -> f32 {
    cost_alone.max(9.0) / 2.0
}

/// The shorter a part, the likelier it matches by chance.
pub(super) fn shortness(part: &str) -> f32 {
    match part.len() {
        ..=2 => 3.0,
        3 => 2.0,
        4 => 1.5,
        _ => 0.0,
    }
}

pub(super) fn cheapest<'a>(paths: impl Iterator<Item = Path<'a>>) -> Option<Path<'a>> {
    paths.min_by(|a, b| a.cost.total_cmp(&b.cost))
}
