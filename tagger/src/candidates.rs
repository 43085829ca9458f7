//! Gathers the candidates of a word, with the evidence for each.

use std::sync::Arc;

use compact_str::CompactString;
use smallvec::SmallVec;
use tamiz_analyzer::{Morph, Origin, Tag, Word};
use tamiz_lexer::Kind;
use tamiz_morph::bare;

use crate::features::{self, OwnFeatures, hash, mix};
use crate::label::{Label, Labels};
use crate::script::Spellings;
use crate::shape::{self, Case};
use crate::slot::{Candidate, Clues, Role, Slot};
use crate::tables::{Key, Observation, Tables};

pub(crate) const LONGEST_ENDING: usize = 6;
const MOST_CANDIDATES: usize = 12;
/// From this count on, the treebank has shown what a form can be in edited text.
const FAMILIAR: u32 = 12;
/// Below this count, the ending is worth a look as well.
const RARE: u32 = 3;
/// A reading this much costlier than the cheapest is not worth weighing.
const WIDEST_GAP: f32 = 11.0;

/// A word as the analyser left it.
#[derive(Clone)]
pub(crate) struct Analysed {
    pub form: CompactString,
    pub kind: Kind,
    pub value: Option<CompactString>,
    pub role: Role,
    /// Whether its analyses are those of another spelling, which the normalizer did not dare to put in its place.
    pub lacks_accent: bool,
    /// Cheapest first.
    pub analyses: Vec<Analysis>,
}

impl Analysed {
    /// Whether the dictionary lists it with a part of speech, and not as a name.
    fn is_only_a_common_word(&self) -> bool {
        let is_common = |it: &Analysis| it.origin == Origin::Known && !matches!(it.word.tag.upos(), "" | "PROPN");
        !self.analyses.is_empty() && self.analyses.iter().all(is_common)
    }

    /// A lemma of the treebank's, with the accent of the dictionary's if a slip has left that out.
    fn accented(&self, lemma: CompactString, upos: &str) -> CompactString {
        let listed = || self.analyses.iter().filter(|it| it.origin == Origin::Known && it.word.tag.upos() == upos);
        let is_accented = |it: &&Analysis| it.word.lemma.len() > lemma.len() && bare(&it.word.lemma) == lemma;
        match listed().find(is_accented) {
            Some(analysis) if lemma != self.form && listed().all(|it| it.word.lemma != lemma) => {
                analysis.word.lemma.clone()
            }
            _ => lemma,
        }
    }
}

/// One word of one reading.
#[derive(Clone)]
pub(crate) struct Analysis {
    pub word: Word,
    pub origin: Origin,
    pub cost: f32,
    pub is_regional: bool,
    pub morphs: Option<Arc<Vec<Morph>>>,
}

/// Why a candidate is one. Shares run from 0 to 1.
#[derive(Clone, Copy, Default)]
pub(crate) struct Evidence {
    /// Its share of the form's occurrences in the treebank with the same letter case, and with any.
    pub same_case: f32,
    pub any_case: f32,
    /// How much costlier than the cheapest its analysis is.
    pub gap: Option<f32>,
    /// Whether the analyser itself gave this lemma and tag.
    pub is_direct: bool,
    /// Its share of the treebank's words with that analysis.
    pub by_analysis: f32,
    /// Its share of the treebank's rare words with that ending.
    pub by_ending: f32,
    /// A rough probability from all of those, which orders the candidates before any weight is known.
    strength: f32,
}

impl Evidence {
    fn weigh(&mut self) {
        let by_analyser = self.gap.map_or(0.0, |gap| self.by_analysis.max(0.3 * f32::from(self.is_direct)) / gap.exp());
        self.strength = 3.0 * self.same_case + self.any_case + by_analyser + 0.5 * self.by_ending;
    }
}

/// How well the model knows a word.
#[derive(Clone, Copy)]
pub(crate) struct Familiarity {
    /// Occurrences in the treebank.
    pub count: u32,
    /// The origin of the cheapest analysis.
    pub origin: Option<Origin>,
}

impl Familiarity {
    pub const LEVELS: usize = 20;

    pub fn level(self) -> usize {
        let seen = [1, RARE, FAMILIAR, 8 * FAMILIAR].iter().filter(|&&least| self.count >= least).count();
        seen * 4 + self.origin.map_or(3, |origin| origin as usize)
    }
}

/// Builds slots. It owns the buffers and the labels met so far.
#[derive(Default)]
pub(crate) struct Gatherer {
    labels: Labels,
    found: Vec<(Candidate, Evidence)>,
}

impl Gatherer {
    /// The slot of a word. `own` receives the features that do not depend on its neighbours.
    pub fn slot(&mut self, word: &Analysed, tables: &Tables, own: &mut OwnFeatures) -> Slot {
        let lower = shape::lower(&word.form);
        let case = Case::of(&word.form);
        let shape = shape::shape(&word.form, word.kind, case);
        let spellings = Spellings { typed: &word.form, lower: &lower, value: word.value.as_deref(), analysis: None };
        let mut search = Search { gatherer: self, tables, word, spellings, case };
        let familiarity = search.run(&shape);

        self.found.iter_mut().for_each(|(_, evidence)| evidence.weigh());
        self.found.sort_by(|(_, a), (_, b)| b.strength.total_cmp(&a.strength));
        self.found.truncate(MOST_CANDIDATES);
        let (best, _) = &self.found[0];
        let clues = Clues {
            word: mix(hash(&lower), word.role as u32),
            ending: hash(shape::ending(&lower, 3).unwrap_or(&lower)),
            shape: hash(&shape),
            options: self.options(),
            class: best.label.class,
            tag: best.label.id,
            lexeme: best.lexeme,
            family: best.label.family,
            case,
        };
        features::own(&lower, &clues, familiarity, &self.found, own);
        // These priors serve a pack without weights. Any other replaces them.
        let with_prior = |(candidate, evidence): (Candidate, Evidence)| Candidate {
            prior: -evidence.gap.unwrap_or(0.0),
            ..candidate
        };
        let candidates = self.found.drain(..).map(with_prior).collect();
        Slot { form: word.form.clone(), clues, candidates, familiarity, coverage: 1.0 }
    }

    /// A hash of the set of parts of speech that have some strength.
    fn options(&self) -> u32 {
        let least = self.found[0].1.strength / 60.0;
        let strong = self.found.iter().filter(|(_, evidence)| evidence.strength >= least);
        let mut options: SmallVec<[u32; MOST_CANDIDATES]> = strong.map(|(candidate, _)| candidate.label.upos).collect();
        options.sort_unstable();
        options.dedup();
        options.into_iter().fold(0, mix)
    }
}

/// The search for one word's candidates.
struct Search<'a> {
    gatherer: &'a mut Gatherer,
    tables: &'a Tables,
    word: &'a Analysed,
    spellings: Spellings<'a>,
    case: Case,
}

impl<'a> Search<'a> {
    fn run(&mut self, shape: &str) -> Familiarity {
        let (count, count_in_case) = self.add_seen_forms();
        let cheapest = self.word.analyses.first();
        for analysis in &self.word.analyses {
            let gap = analysis.cost - cheapest.map_or(0.0, |cheapest| cheapest.cost);
            if gap <= WIDEST_GAP && (analysis.origin == Origin::Known || count < RARE) {
                self.add_analysis(analysis, gap, count_in_case < FAMILIAR);
            }
        }
        let is_listed = cheapest.is_some_and(|first| first.origin == Origin::Known);
        let is_tagged = is_listed && self.gatherer.found.iter().any(|(_, evidence)| evidence.is_direct);
        if count_in_case < RARE && (!is_tagged || self.case.has_capital()) {
            self.add_endings(shape, if is_tagged { 0.2 } else { 0.02 });
        }
        // In text without capitals, any unlisted word may be a name.
        let is_explained = cheapest.is_some_and(|first| first.origin != Origin::Guessed);
        if count == 0 && !is_explained && self.case == Case::Lower && self.word.role != Role::Tail {
            self.add_endings(&shape::shape(&self.word.form, self.word.kind, Case::Capitalized), 0.4);
        }
        if self.gatherer.found.is_empty() {
            self.add_last_resort();
        }
        if !shape::is_lexical(self.word.kind) {
            self.gatherer.found.iter_mut().for_each(|(candidate, _)| candidate.origin = Origin::Known);
        }
        Familiarity { count, origin: cheapest.map(|analysis| analysis.origin) }
    }

    /// Returns how often the form was seen: in any letter case, and in this one.
    fn add_seen_forms(&mut self) -> (u32, u32) {
        let seen = self.observations(Key::Form(self.spellings.lower, self.word.role));
        let column = usize::from(self.case.has_capital());
        let total: u32 = seen.iter().map(Observation::total).sum();
        let total_in_case: u32 = seen.iter().map(|observation| u32::from(observation.counts[column])).sum();
        for observation in seen {
            let any_case = observation.total() as f32 / total as f32;
            let same_case = f32::from(observation.counts[column]) / total_in_case.max(1) as f32;
            // A common word is not taken for a name in lower case, nor given a tag that was a slip of the annotators.
            let is_ruled_out = same_case == 0.0
                && column == 0
                && (total_in_case >= RARE || self.word.is_only_a_common_word() && self.is_rare_name(observation));
            if is_ruled_out || same_case.max(any_case) < 0.0008 {
                continue;
            }
            if let Some((candidate, evidence)) = self.observed(observation, self.spellings) {
                candidate.origin = Origin::Known;
                evidence.any_case += any_case;
                evidence.same_case += same_case;
            }
        }
        (total, total_in_case)
    }

    /// Adds an analysis as it is, and as what the treebank has made of analyses with the same tag.
    fn add_analysis(&mut self, analysis: &'a Analysis, gap: f32, with_variants: bool) {
        let support = |(candidate, evidence): &mut (Candidate, Evidence)| {
            if evidence.gap.is_none() {
                evidence.gap = Some(gap);
                candidate.origin = if analysis.origin == Origin::Derived { analysis.origin } else { candidate.origin };
                candidate.origin = candidate.origin.min(analysis.origin);
                candidate.is_regional = analysis.is_regional;
                candidate.morphs = analysis.morphs.clone();
            }
        };
        let Word { lemma, tag, .. } = &analysis.word;
        let seen = self.observations(Key::Analysis(tag, self.case.has_capital()));
        let total: u32 = seen.iter().map(Observation::total).sum();
        let spellings = Spellings { analysis: Some(lemma), ..self.spellings };
        for observation in seen {
            let share = observation.total() as f32 / (total + 1) as f32;
            let is_wanted = share > 0.5 || with_variants && share / (1.0 + gap) > 0.015;
            let is_wanted = is_wanted && !(analysis.origin == Origin::Derived && self.drops_features(observation, tag));
            if let Some(found) = is_wanted.then(|| self.observed(observation, spellings)).flatten() {
                support(found);
                found.1.by_analysis = found.1.by_analysis.max(share);
            }
        }
        if !tag.upos().is_empty() {
            let label = self.gatherer.labels.of_tag(tag, self.tables);
            let found = self.candidate(lemma.clone(), label);
            support(found);
            found.0.is_listed |= analysis.origin == Origin::Known;
            found.1.is_direct = true;
        }
    }

    /// Adds what rare words with the same ending were. A longer ending counts for more, the more often it was seen.
    fn add_endings(&mut self, shape: &str, least_share: f32) {
        let mut shares: SmallVec<[(&Observation, f32); 32]> = SmallVec::new();
        let longest = if shape::is_lexical(self.word.kind) { LONGEST_ENDING } else { 0 };
        for ending in (0..=longest).map_while(|letters| shape::ending(self.spellings.lower, letters)) {
            let seen = self.observations(Key::Ending(shape, ending));
            let total = seen.iter().map(Observation::total).sum::<u32>() as f32;
            if seen.is_empty() {
                break;
            }
            let trust = if shares.is_empty() { 1.0 } else { total / (total + 6.0) };
            shares.iter_mut().for_each(|(_, share)| *share *= 1.0 - trust);
            for observation in seen {
                let gain = trust * observation.total() as f32 / total;
                match shares
                    .iter_mut()
                    .find(|(other, _)| (other.tag, other.script) == (observation.tag, observation.script))
                {
                    Some((_, share)) => *share += gain,
                    None => shares.push((observation, gain)),
                }
            }
        }
        for (observation, share) in shares.into_iter().filter(|(_, share)| *share >= least_share) {
            if let Some((_, evidence)) = self.observed(observation, self.spellings) {
                evidence.by_ending = evidence.by_ending.max(share);
            }
        }
    }

    /// For a dictionary without parts of speech, and for kinds of token that the treebank lacks.
    fn add_last_resort(&mut self) {
        let analysis = self.word.analyses.first();
        let signature = analysis.map_or("", |analysis| analysis.word.tag.xpos());
        let tag = Tag::new(shape::default_upos(self.word.kind), signature, "");
        let label = self.gatherer.labels.of_tag(&tag, self.tables);
        let lemma = analysis.map_or(&self.word.form, |analysis| &analysis.word.lemma);
        self.candidate(lemma.clone(), label).0.origin = analysis.map_or(Origin::Guessed, |analysis| analysis.origin);
    }

    /// Whether the treebank kept the part of speech and no feature, as some do inside set phrases. A coinage is in none.
    fn drops_features(&mut self, observation: &Observation, tag: &Tag) -> bool {
        let label = self.gatherer.labels.of_id(observation.tag, self.tables);
        label.tag.upos() == tag.upos() && label.tag.feats().is_empty() && !tag.feats().is_empty()
    }

    fn is_rare_name(&mut self, observation: &Observation) -> bool {
        observation.total() < FAMILIAR && self.gatherer.labels.of_id(observation.tag, self.tables).tag.upos() == "PROPN"
    }

    fn observations(&self, key: Key) -> &'a [Observation] {
        self.tables.get(key)
    }

    fn observed(&mut self, observation: &Observation, spellings: Spellings) -> Option<&mut (Candidate, Evidence)> {
        let lemma = self.tables.script(observation)?.apply(spellings)?;
        let label = self.gatherer.labels.of_id(observation.tag, self.tables);
        Some(self.candidate(self.word.accented(lemma, label.tag.upos()), label))
    }

    /// The candidate with this lemma and label, added if it is new.
    fn candidate(&mut self, lemma: CompactString, label: Arc<Label>) -> &mut (Candidate, Evidence) {
        let found = &mut self.gatherer.found;
        let position = found.iter().position(|(other, _)| other.label.id == label.id && other.lemma == lemma);
        let position = position.unwrap_or_else(|| {
            found.push((Candidate::new(lemma, label), Evidence::default()));
            found.len() - 1
        });
        &mut found[position]
    }
}
