//! The choice among a word's candidates in its sentence.

use std::ops::Range;

use smallvec::SmallVec;
use tamiz_lexer::{Kind, Token};

use super::candidate::{Candidate, Piece, Route};
use super::doubt::Doubt;
use super::merge::{Merge, gap};
use super::own_words;
use super::sentence::Sentence;
use crate::model::class::Class;
use crate::model::context::{PerSpelling, log_softmax};
use crate::model::features::{Feature, Sink};
use crate::model::ranker::LANES;
use crate::model::scene::{Mood, Window};
use crate::model::words::WordId;
use crate::normalizer::Knowledge;
use crate::spelling::Case;
use crate::{Depth, Options, Standing};

/// The lead of a user's word over ordinary words that are no nearer.
const OWN_LEAD: f32 = 3.0;

/// A doubtful word in its sentence.
pub struct Choice<'a> {
    pub knowledge: &'a Knowledge,
    pub options: &'a Options,
    pub text: &'a str,
    pub tokens: &'a [Token],
    pub sentence: &'a Sentence,
    pub at: usize,
    pub doubt: &'a Doubt,
    pub merge: Option<&'a Merge>,
}

/// A candidate that the options allow, in its place.
pub struct Offer<'a> {
    pub candidate: &'a Candidate,
    /// Its number among the doubt's. A merge has none.
    pub number: Option<usize>,
    /// Those that it would replace.
    pub tokens: Range<usize>,
    /// How much better its marks fit than those typed, if both spellings are listed.
    pub fit_gain: Option<f32>,
}

/// A candidate with the tokens that it would replace, and its score or its probability.
pub struct Contender<'a, S> {
    pub candidate: &'a Candidate,
    pub tokens: Range<usize>,
    pub evidence: S,
}

pub type Contenders<'a, S> = SmallVec<[Contender<'a, S>; 2]>;

impl<'a> Choice<'a> {
    /// Each allowed candidate with its score. Leaving the word alone scores 0.
    pub fn scores(&self) -> Contenders<'a, f32> {
        let mut scores = Contenders::new();
        let Some(window) = self.open_window() else { return scores };
        self.describe_in(window, self.knowledge.model.text_ranker.tally([0.0; LANES]), |offer, tally| {
            let ranked = offer.number.map_or(tally, |number| tally.plus(&self.doubt.sums[number])).score();
            let evidence = self.adjusted(&offer, ranked);
            scores.push(Contender { candidate: offer.candidate, tokens: offer.tokens, evidence });
        });
        favour_own_words(&mut scores, self.doubt.typed.letters);
        scores
    }

    /// Gives `visit` the features of each allowed candidate, apart from those that the doubt holds under its number.
    #[cfg(feature = "train")]
    pub fn describe<S: Sink + Clone>(&self, place: S, visit: impl FnMut(Offer<'a>, S)) {
        if let Some(window) = self.open_window() {
            self.describe_in(window, place, visit);
        }
    }

    /// The word's surroundings, unless it is plain that it stays.
    #[inline]
    fn open_window(&self) -> Option<Window> {
        let may_be_settled = self.doubt.is_about_marks && self.merge.is_none() && !self.options.voseo;
        let may_be_settled = may_be_settled && !self.is_accidental_voseo();
        if may_be_settled && self.doubt.has_usual_marks && self.sentence.is_careful()
            || self.merge.is_none() && !self.doubt.candidates.iter().any(|it| self.allows(it))
        {
            return None;
        }
        let window = self.sentence.scene.window(self.at..self.at + 1, self.sentence.casing(self.at));
        let contrasts = self.doubt.contrasts.as_ref().filter(|_| may_be_settled);
        (!contrasts.is_some_and(|it| self.knowledge.model.context.is_plainly(it, &window))).then_some(window)
    }

    #[inline(never)]
    fn describe_in<S: Sink + Clone>(&self, window: Window, mut place: S, mut visit: impl FnMut(Offer<'a>, S)) {
        let (model, own_tokens, typed) = (&self.knowledge.model, self.at..self.at + 1, self.doubt.typed.piece);
        let allowed = self.doubt.candidates.iter().enumerate().filter(|(_, it)| self.allows(it));
        let mut fitter = Fitter { knowledge: self.knowledge, window, group: None, scores: PerSpelling::new() };
        self.prefetch_links();
        self.describe_place(&window, &mut place);
        let typed_fit = typed.place.map(|_| fitter.fit(&[typed]));
        for (number, candidate) in allowed {
            let mut out = place.clone();
            let (fit, typed_fit) =
                (fitter.fit(&candidate.pieces), typed_fit.filter(|_| candidate.route == Route::Marks));
            describe_fit(fit, typed_fit, &mut out);
            if candidate.route != Route::Marks {
                self.describe_links(candidate, own_tokens.clone(), &mut out);
            }
            let fit_gain = typed_fit.filter(|_| candidate.listing.is_some()).map(|typed_fit| fit - typed_fit);
            visit(Offer { candidate, number: Some(number), tokens: own_tokens.clone(), fit_gain }, out);
        }
        if let Some(Merge { tokens, candidate, lead }) = self.merge {
            self.doubt.typed.describe(model, &mut place);
            candidate.describe(&self.doubt.typed, model, &mut place);
            self.describe_links(candidate, tokens.clone(), &mut place);
            place.put(Feature::Ahead, (lead / 8.0).clamp(-2.0, 3.0));
            place.flag(Feature::MergesNonWord, self.sentence.slots[tokens.end - 1].is_odd());
            visit(Offer { candidate, number: None, tokens: tokens.clone(), fit_gain: None }, place);
        }
    }

    fn allows(&self, candidate: &Candidate) -> bool {
        // Every letter is a correctly spelled word: its own name.
        let (typed, is_expansion) = (&self.doubt.typed, self.doubt.is_abbreviation && candidate.chat_rank.is_some());
        let is_letter = typed.letters == 1 && !self.doubt.is_own_abbreviation;
        let is_kept = self.options.keep_known && (is_letter || (typed.standing == Standing::Known && !is_expansion));
        let is_kept = is_kept || (is_letter && self.follows_sign());
        let needs = if candidate.route == Route::Marks { Depth::AccentBlind } else { Depth::Corrected };
        self.options.depth >= needs && !is_kept && (!candidate.is_optional || self.sentence.is_unaccented_prose())
    }

    /// Whether the word is stuck to a sign that seldom comes before a clause, as the `s` of `Ocean?s` or `-s`.
    fn follows_sign(&self) -> bool {
        let before = self.text.get(..self.tokens[self.at].bytes.start).and_then(|text| text.chars().next_back());
        before.is_some_and(|sign| sign.is_ascii_punctuation() && !matches!(sign, ',' | '.' | '!' | '('))
    }

    fn describe_place(&self, window: &Window, out: &mut impl Sink) {
        let (sentence, at) = (self.sentence, self.at);
        let (starts, shouted, case) = (sentence.scene.starts_clause(at), sentence.is_shouted(), self.doubt.typed.case);
        sentence.describe_rest(at, out);
        out.flag(Feature::KeepKnown, self.options.keep_known);
        out.flag(Feature::Question, window.mood == Mood::Question);
        out.flag(Feature::StartsClause, starts);
        out.flag(Feature::EndsClause, window.after[0].class == Class::PUNCTUATION);
        out.flag(Feature::MentionAfter, self.tokens.get(at + 1).is_some_and(|next| next.kind == Kind::Mention));
        out.flag(Feature::CapitalAtStart, case == Case::Capital && starts && !shouted);
        out.flag(Feature::CapitalInside, matches!(case, Case::Capital | Case::Mixed) && !starts && !shouted);
        out.flag(Feature::Acronym, case == Case::Upper && !shouted);
        for (near, number) in [(at.wrapping_sub(1), Feature::NumberBefore), (at + 1, Feature::NumberAfter)] {
            let (Some(slot), Some(token)) = (sentence.slots.get(near), self.tokens.get(near)) else { continue };
            out.flag(number, matches!(token.kind, Kind::Number | Kind::Percent | Kind::Roman));
            out.flag(Feature::CapitalsNear, slot.case == Some(Case::Capital) && !sentence.scene.starts_clause(near));
            out.flag(Feature::ForeignNear, slot.standing() == Some(Standing::Foreign));
            out.flag(Feature::UnknownNear, matches!(slot.standing(), Some(Standing::Unknown | Standing::Name)));
            if gap(self.text, self.tokens, at.min(near)).is_some_and(str::is_empty) {
                let sign = self.text.get(token.bytes.clone()).unwrap_or_default();
                let is_quote = sign.starts_with(['"', '“', '”', '«', '»', '(', ')', '\'', '‘', '’']);
                let is_stop = sign.starts_with([',', '.', ';', ':', '!', '?', '¡', '¿', '…']);
                out.flag(Feature::Quoted, is_quote);
                out.flag(Feature::Glued, !is_quote && !is_stop && !matches!(token.kind, Kind::Emoji | Kind::Emoticon));
            }
        }
    }

    fn prefetch_links(&self) {
        let (context, scene) = (&self.knowledge.model.context, &self.sentence.scene);
        let mut respelled = self.doubt.candidates.iter().filter(|it| it.route != Route::Marks).peekable();
        let typed = respelled.peek().map(|_| &self.doubt.typed.piece);
        for piece in respelled.flat_map(|it| &it.pieces).chain(typed) {
            context.prefetch_link(scene.before(self.at), piece.entry);
            context.prefetch_link(piece.entry, scene.at(self.at + 1));
        }
    }

    fn describe_links(&self, candidate: &Candidate, tokens: Range<usize>, out: &mut impl Sink) {
        let (context, scene) = (&self.knowledge.model.context, &self.sentence.scene);
        let (before, after) = (scene.before(tokens.start), scene.at(tokens.end));
        let typed = |at| self.sentence.typed_entry(at);
        let (first, last) = (candidate.pieces[0].entry, candidate.pieces[candidate.pieces.len() - 1].entry);
        out.put(Feature::LinkBefore, (context.link(before, first) - context.link(before, typed(tokens.start))) / 3.0);
        out.put(Feature::LinkAfter, (context.link(last, after) - context.link(typed(tokens.end - 1), after)) / 3.0);
    }
}

/// The features of how well a candidate's marks fit, and how well the typed ones do if they are of its group.
pub fn describe_fit(fit: f32, typed_fit: Option<f32>, out: &mut impl Sink) {
    out.put(Feature::Fit, fit.max(-12.0) / 3.0);
    if let Some(gain) = typed_fit.map(|typed_fit| fit - typed_fit) {
        out.put(Feature::FitGain, gain.clamp(-16.0, 16.0) / 3.0);
        out.put(Feature::FitGainSign, gain / (1.0 + gain.abs()));
    }
}

/// A user's word wins over leaving the typed one if it is near enough, and over ordinary words that are no nearer.
pub fn favour_own_words(scores: &mut [Contender<'_, f32>], letters: usize) {
    for at in (0..scores.len()).filter(|&at| scores[at].candidate.is_own).collect::<SmallVec<[usize; 4]>>() {
        let edits = scores[at].candidate.edits;
        let rivals = scores.iter().filter(|it| !it.candidate.is_own && it.candidate.edits + 1.0 >= edits);
        let nearness = own_words::allowance(letters) - edits;
        let lead = rivals.map(|it| it.evidence + OWN_LEAD).fold(nearness, f32::max);
        scores[at].evidence = if nearness > 0.0 { lead + nearness / 8.0 } else { nearness };
    }
}

/// Asks the context model about marks, once for each group.
struct Fitter<'a> {
    knowledge: &'a Knowledge,
    window: Window,
    group: Option<WordId>,
    scores: PerSpelling,
}

impl Fitter<'_> {
    fn scores(&mut self, group: WordId) -> &PerSpelling {
        if self.group.replace(group) != Some(group) {
            self.scores = self.knowledge.model.context.scores(&self.knowledge.model.words, group, &self.window);
        }
        &self.scores
    }

    /// The logarithm of the probability of the marks of some words.
    fn fit(&mut self, pieces: &[Piece]) -> f32 {
        let model = &self.knowledge.model;
        let mut fit = |(at, piece): (usize, &Piece)| {
            let (group, id) = piece.place.filter(|&(group, _)| model.words.members(group).len() > 1)?;
            let window = || self.window.around(pieces.iter().map(|piece| piece.entry), at);
            let among_others = (pieces.len() > 1).then(|| model.context.scores(&model.words, group, &window()));
            let mut scores = among_others.unwrap_or_else(|| self.scores(group).clone());
            log_softmax(&mut scores);
            Some(scores[(id - group) as usize])
        };
        pieces.iter().enumerate().filter_map(&mut fit).sum()
    }
}
