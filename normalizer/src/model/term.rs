//! Tokens and candidates as the context model sees them, and the rows that they have in its embedding tables.

use tamiz_lexer::Kind;
use tamiz_pack::{Index, Pack, stable_hash};
use tamiz_source::Result;

use super::bigrams::{Bigrams, Unigram};
use super::class::Class;

pub const VOCABULARY: &str = "context.vocabulary";

/// The number of a row in an embedding table.
pub type Row = u16;
/// The rows that are summed for one input. Those left over are [`NO_ROW`].
pub type Rows = [Row; 5];

// The tables' layout. Stored weights depend on it.
/// All zeros.
pub const NO_ROW: Row = 0;
const RARE_FORM: Row = 1;
const CAPITAL: Row = 2;
const LETTER: Row = 3;
const CODE: Row = 4;
const PARTS_OF_SPEECH: Row = 16;
/// The facts about a window.
pub const FACTS: Row = 32;
const ENDINGS: Row = 128;
const CLASSES: Row = ENDINGS + 2048;
pub const FORMS: Row = CLASSES + Class::DETAILS;

const ENDING_LETTERS: usize = 3;
const FREQUENT: f32 = 9.0;
const SIGN_COST: f32 = 4.0;

/// What a token does to its clause.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Punctuation {
    None,
    /// A comma, a bracket or another sign, after which the clause goes on.
    Pause,
    /// The start or the end of the sentence, an emoji, a mention, a link or the start of a quotation.
    Boundary,
    Opening,
    Stop,
    Question,
    Exclamation,
}

impl Punctuation {
    pub fn ends_clause(self) -> bool {
        !matches!(self, Self::None | Self::Pause)
    }
}

/// One token.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Term {
    pub unigram: Unigram,
    form: Row,
    ending: Row,
    pub punctuation: Punctuation,
    /// Whether it has a capital that neither its place nor shouting explains.
    pub is_capitalized: bool,
}

impl Term {
    pub fn boundary() -> Self {
        Self::sign("", Class::PUNCTUATION, Punctuation::Boundary)
    }

    /// A token that is no word.
    pub fn of_other(kind: Kind, text: &str, follows_space: bool) -> Self {
        let mark = |text, punctuation| Self::sign(text, Class::PUNCTUATION, punctuation);
        match kind {
            _ if text.chars().all(is_quote) && follows_space => mark("«", Punctuation::Boundary),
            _ if text.chars().all(is_quote) => mark("»", Punctuation::Pause),
            Kind::Punct if text.contains('?') => mark("?", Punctuation::Question),
            Kind::Punct if text.starts_with('!') => mark("!", Punctuation::Exclamation),
            Kind::Punct if text == "." => mark(".", Punctuation::Stop),
            Kind::Punct if text.starts_with(['.', '…']) => mark("…", Punctuation::Stop),
            Kind::Punct if text.starts_with('¿') => mark("¿", Punctuation::Opening),
            Kind::Punct if text.starts_with('¡') => mark("¡", Punctuation::Opening),
            Kind::Punct | Kind::Symbol => mark(text, Punctuation::Pause),
            Kind::Emoji | Kind::Emoticon | Kind::Mention | Kind::Hashtag | Kind::Url => Self::boundary(),
            Kind::Abbreviation | Kind::Email | Kind::Other => Self::sign(kind.as_str(), Class::NAME, Punctuation::None),
            _ => Self::sign(kind.as_str(), Class::NUMBER, Punctuation::None),
        }
    }

    fn sign(name: &str, class: Class, punctuation: Punctuation) -> Self {
        let mut unigram = Unigram::new(name, class, SIGN_COST);
        // The name of a kind may be a word too.
        unigram.hash = !unigram.hash;
        Self { unigram, form: NO_ROW, ending: ending_row(unigram.hash.into()), punctuation, is_capitalized: false }
    }

    pub fn is_word(self) -> bool {
        self.punctuation == Punctuation::None
    }

    /// The one row that says most of it.
    #[inline]
    pub fn main_row(self) -> Row {
        match self.form {
            NO_ROW => self.ending,
            form if self.unigram.cost() < FREQUENT => form,
            _ => CLASSES + self.unigram.class.detail(),
        }
    }

    #[inline]
    pub fn rows(self) -> Rows {
        let (class, capital) = (self.unigram.class, if self.is_capitalized { CAPITAL } else { NO_ROW });
        [self.form, self.ending, CLASSES + class.detail(), PARTS_OF_SPEECH + class.coarse(), capital]
    }
}

pub fn is_quote(sign: char) -> bool {
    matches!(sign, '"' | '“' | '”' | '«' | '»' | '\'' | '‘' | '’')
}

fn ending_row(hash: u64) -> Row {
    ENDINGS + (hash % u64::from(CLASSES - ENDINGS)) as Row
}

/// The words of an edge. Only the outer ones meet the rest of the sentence.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Phrase {
    pub first: Term,
    pub last: Term,
    /// Its own row, if it has several words and is in the vocabulary.
    pub row: Row,
    /// Out of context, in nats.
    pub cost: f32,
}

impl From<Term> for Phrase {
    fn from(term: Term) -> Self {
        Self { first: term, last: term, row: NO_ROW, cost: term.unigram.cost() }
    }
}

/// The spellings and phrases that have a row of their own.
#[derive(Clone, Default)]
pub struct Vocabulary(pub Index);

impl Vocabulary {
    pub fn open(pack: &Pack) -> Result<Self> {
        let is_there = pack.has(&format!("{VOCABULARY}.slots"));
        Ok(if is_there { Self(pack.index(VOCABULARY)?) } else { Self::default() })
    }

    /// The term of a lower-case word.
    pub fn term(&self, word: &str, class: Class, cost: f32) -> Term {
        let ending = match word.char_indices().rev().take(ENDING_LETTERS).last() {
            _ if word.bytes().any(|byte| byte.is_ascii_digit()) => CODE,
            Some((start, first)) if word.len() > first.len_utf8() => ending_row(stable_hash(&word[start..])),
            _ => LETTER,
        };
        let (unigram, form) = (Unigram::new(word, class, cost), self.row(word).unwrap_or(RARE_FORM));
        Term { unigram, form, ending, punctuation: Punctuation::None, is_capitalized: false }
    }

    /// The phrase of some terms, which spell `text`. There is at least one.
    pub fn phrase(&self, text: &str, terms: &[Term], bigrams: &Bigrams) -> Phrase {
        let mut phrase = Phrase::from(terms[0]);
        for &next in &terms[1..] {
            phrase.cost += next.unigram.cost() - bigrams.link(phrase.last.unigram, next.unigram);
            (phrase.last, phrase.row) = (next, self.row(text).unwrap_or(NO_ROW));
        }
        phrase
    }

    fn row(&self, text: &str) -> Option<Row> {
        Row::try_from(self.0.find(text)?).ok()?.checked_add(FORMS)
    }
}
