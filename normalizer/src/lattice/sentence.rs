//! A sentence under repair: its words as typed, and the reading of it that the context model is shown.

use std::ops::Range;

use tamiz_lexer::{Kind, Token};

use super::care::Care;
use crate::Standing;
use crate::candidates::finder::Purpose;
use crate::candidates::reader::{Reader, Word};
use crate::knowledge::Knowledge;
use crate::model::bigrams::Unigram;
use crate::model::features::{Feature, Features};
use crate::model::term::{Punctuation, Term, is_quote};
use crate::model::window::Window;
use crate::spelling::Case;

/// In words.
const LONGEST_QUOTATION: usize = 200;

/// Some tokens, and the text that their offsets count in.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: &'a str,
    pub tokens: &'a [Token],
}

impl<'a> Source<'a> {
    /// The text of some tokens, of which there is at least one.
    pub fn typed(self, tokens: Range<usize>) -> &'a str {
        let bytes = self.tokens[tokens.start].bytes.start..self.tokens[tokens.end - 1].bytes.end;
        self.text.get(bytes).unwrap_or_default()
    }

    /// The text between a token and the next.
    pub fn gap(self, after: usize) -> Option<&'a str> {
        self.text.get(self.tokens.get(after)?.bytes.end..self.tokens.get(after + 1)?.bytes.start)
    }

    /// Whether a single quotation mark opens not long before a token, and the one after the token is the last to close.
    pub fn ends_single_quotation(self, at: usize) -> bool {
        const MARKS: [char; 3] = ['\'', '‘', '’'];
        let bytes = &self.tokens[at].bytes;
        let before = self.text.get(..bytes.start).unwrap_or_default().rsplit(' ');
        let after = self.text.get(bytes.end..).unwrap_or_default().split_whitespace().skip(1);
        let mut after = after.take(LONGEST_QUOTATION).take_while(|word| !word.starts_with(MARKS));
        before.take(LONGEST_QUOTATION).any(|word| word.starts_with(MARKS)) && !after.any(|word| word.ends_with(MARKS))
    }

    /// The characters that touch a token on each side, other than spaces.
    pub fn touching(self, at: usize) -> [Option<char>; 2] {
        let bytes = &self.tokens[at].bytes;
        let before = self.text.get(..bytes.start).and_then(|text| text.chars().next_back());
        let after = self.text.get(bytes.end..).and_then(|text| text.chars().next());
        [before, after].map(|sign| sign.filter(|sign| !sign.is_whitespace()))
    }
}

struct Position {
    /// None for a token that is no word.
    word: Option<Word>,
    /// None for a quotation mark round the whole sentence, which must change nothing.
    term: Option<Term>,
    starts_clause: bool,
    /// Where its terms start in the reading.
    start: usize,
}

#[derive(Default)]
pub struct Sentence {
    /// One for each token.
    positions: Vec<Position>,
    /// The terms of the reading that is shown.
    pub terms: Vec<Term>,
    pub care: Care,
}

impl Sentence {
    /// Looks up each token. At first a word is shown as it was typed, unless that is surely wrong.
    pub fn read(&mut self, source: Source, knowledge: &Knowledge, reader: &mut Reader, in_region: bool) {
        self.positions.clear();
        self.care = Care::new(in_region);
        let mut starts_clause = true;
        let is_word = |token: &Token| token.kind != Kind::Punct && token.kind != Kind::Symbol;
        let inside =
            source.tokens.iter().position(is_word).unwrap_or(0)..source.tokens.iter().rposition(is_word).unwrap_or(0);
        for (at, token) in source.tokens.iter().enumerate() {
            let typed = source.text.get(token.bytes.clone()).unwrap_or_default();
            let word = (token.kind == Kind::Word && !typed.is_empty()).then(|| {
                let is_name =
                    !starts_clause && typed.starts_with(char::is_uppercase) && Case::of(typed) == Case::Capital;
                reader.read(typed, if is_name { Purpose::Name } else { Purpose::Text }, knowledge)
            });
            let term = match &word {
                Some(word) => Some(word.term),
                None if !inside.contains(&at) && typed.chars().all(is_quote) => None,
                None => Some(Term::of_other(token.kind, typed, source.touching(at)[0].is_none())),
            };
            let punctuation = term.map(|term| term.punctuation);
            match &word {
                Some(word) => self.care.add_word(word),
                None => self.care.add_other(token.kind, punctuation.unwrap_or(Punctuation::None)),
            }
            self.positions.push(Position { word, term, starts_clause, start: 0 });
            starts_clause = punctuation.map_or(starts_clause, |it| it != Punctuation::None && typed != ",");
        }
        self.show(|_, word| word.candidates.as_ref()?.guess().map(|guess| guess.terms.clone()));
    }

    /// Shows another reading: the words as typed, except those that `respelled` has terms for.
    pub fn show<T: AsRef<[Term]>>(&mut self, mut respelled: impl FnMut(usize, &Word) -> Option<T>) {
        let is_shouted = self.care.is_shouted();
        self.terms.clear();
        for (at, position) in self.positions.iter_mut().enumerate() {
            position.start = self.terms.len();
            match position.word.as_ref().and_then(|word| respelled(at, word)) {
                Some(terms) => self.terms.extend_from_slice(terms.as_ref()),
                None => self.terms.extend(position.term),
            }
            if position.word.as_ref().is_some_and(|word| word.case != Case::Lower) {
                self.terms[position.start].is_capitalized = !position.starts_clause && !is_shouted;
            }
        }
    }

    #[inline]
    pub fn word(&self, at: usize) -> Option<&Word> {
        self.positions.get(at)?.word.as_ref()
    }

    /// Whether a word has a capital that neither its place nor shouting explains.
    pub fn is_capitalized(&self, at: usize) -> bool {
        self.terms[self.positions[at].start].is_capitalized
    }

    /// Where the terms of some tokens are in the reading.
    fn hole(&self, tokens: &Range<usize>) -> Range<usize> {
        self.positions[tokens.start].start..self.positions.get(tokens.end).map_or(self.terms.len(), |next| next.start)
    }

    /// What surrounds some words.
    pub fn window(&self, tokens: &Range<usize>) -> Window {
        Window::new(&self.terms, self.hole(tokens), self.care.is_cased())
    }

    /// What comes just before some words, and just after.
    pub fn neighbours(&self, tokens: &Range<usize>) -> [Unigram; 2] {
        let hole = self.hole(tokens);
        [hole.start.wrapping_sub(1), hole.end]
            .map(|at| self.terms.get(at).copied().unwrap_or_else(Term::boundary).unigram)
    }

    /// The features of the place of a word, and of the rest of the sentence.
    pub fn describe(&self, source: Source, at: usize, out: &mut Features) {
        let Some(word) = self.word(at) else { return };
        let (starts, shouted, hole) =
            (self.positions[at].starts_clause, self.care.is_shouted(), self.hole(&(at..at + 1)));
        self.care.describe(word, out);
        out.flag(Feature::StartsClause, starts);
        out.flag(Feature::EndsClause, self.terms.get(hole.end).is_none_or(|it| !it.is_word()));
        out.flag(Feature::MentionAfter, source.tokens.get(at + 1).is_some_and(|next| next.kind == Kind::Mention));
        out.flag(Feature::CapitalAtStart, word.case == Case::Capital && starts && !shouted);
        out.flag(Feature::CapitalInside, matches!(word.case, Case::Capital | Case::Mixed) && !starts && !shouted);
        out.flag(Feature::Acronym, word.case == Case::Upper && !shouted);
        for (near, number) in [(at.wrapping_sub(1), Feature::NumberBefore), (at + 1, Feature::NumberAfter)] {
            let Some((position, token)) = self.positions.get(near).zip(source.tokens.get(near)) else { continue };
            out.flag(number, matches!(token.kind, Kind::Number | Kind::Percent | Kind::Roman));
            if let Some(word) = &position.word {
                out.flag(Feature::CapitalsNear, word.case == Case::Capital && !position.starts_clause);
                out.flag(Feature::ForeignNear, word.standing == Standing::Foreign);
                out.flag(Feature::UnknownNear, matches!(word.standing, Standing::Unknown | Standing::Name));
            }
        }
        let touching = source.touching(at);
        out.flag(Feature::Quoted, self.terms.len() > 2 && touching.iter().all(|sign| sign.is_some_and(is_quote)));
        out.flag(Feature::Glued, touching.into_iter().flatten().any(is_joiner));
    }
}

/// Whether a sign makes one thing of what it touches, as prose's own punctuation does not.
pub fn is_joiner(sign: char) -> bool {
    sign.is_ascii_graphic() && !is_quote(sign) && !matches!(sign, ',' | '.' | ';' | ':' | '!' | '?' | '(' | ')')
}
