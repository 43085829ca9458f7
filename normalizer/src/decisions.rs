//! From a decoded lattice to what the caller is told.

use crate::knowledge::Knowledge;
use crate::lattice::sentence::{Sentence, Source};
use crate::lattice::{Edge, Lattice};
use crate::spelling::Case;
use crate::{Change, Kept, Options, Outcome, Standing, Suggestion};

const MOST_ALTERNATIVES: usize = 4;
const LEAST_ALTERNATIVE: f32 = 0.005;

pub struct Decoded<'a> {
    pub source: Source<'a>,
    pub sentence: &'a Sentence,
    pub lattice: &'a Lattice,
    pub knowledge: &'a Knowledge,
}

impl Decoded<'_> {
    /// Adds the changes, and the doubtful words that stay. `out` counts `offset` more tokens before these.
    pub fn report(&self, options: &Options, offset: usize, out: &mut Outcome) {
        let (mut edges, mut at) = (&self.lattice.edges[..], 0);
        while at < self.source.tokens.len() {
            edges = &edges[edges.iter().take_while(|edge| edge.tokens.end <= at).count()..];
            let covering =
                || edges.iter().take_while(|edge| edge.tokens.start <= at).filter(|edge| edge.tokens.end > at);
            let leaving = (1.0 - covering().map(|edge| edge.confidence).sum::<f32>()).max(0.0);
            if let Some(edge) = covering().find(|edge| edge.is_chosen && edge.confidence >= options.min_confidence) {
                let change = self.change(edge, covering(), leaving);
                out.changes.push(Change { tokens: offset + at..offset + edge.tokens.end, ..change });
                at = edge.tokens.end;
                continue;
            }
            if let Some(word) = self.sentence.word(at).filter(|it| leaving < 1.0 || it.standing != Standing::Known) {
                out.kept.push(Kept { token: offset + at, standing: word.standing, confidence: leaving });
            }
            at += 1;
        }
        out.is_regional |= self.sentence.care.is_regional();
    }

    fn change<'e>(&self, edge: &Edge, rivals: impl Iterator<Item = &'e Edge>, leaving: f32) -> Change {
        let case = match self.sentence.word(edge.tokens.start).map_or(Case::Lower, |word| word.case) {
            Case::Capital if edge.set.letters == 1 && self.sentence.care.is_shouted() => Case::Upper,
            case => case,
        };
        let typed = self.source.typed(edge.tokens.clone());
        let written = |edge: &Edge| self.knowledge.written(&edge.alternative().candidate, case, typed);
        let is_listed = |it: &&Edge| !it.is_chosen && it.tokens == edge.tokens && it.confidence >= LEAST_ALTERNATIVE;
        let others = rivals.filter(is_listed).map(|it| Suggestion { text: written(it), confidence: it.confidence });
        let as_typed = (leaving >= LEAST_ALTERNATIVE).then(|| Suggestion { text: typed.into(), confidence: leaving });
        let mut alternatives: Vec<_> = others.chain(as_typed).collect();
        alternatives.sort_by(|a, b| b.confidence.total_cmp(&a.confidence));
        alternatives.truncate(MOST_ALTERNATIVES);
        Change { tokens: edge.tokens.clone(), text: written(edge), confidence: edge.confidence, alternatives }
    }
}
