//! A spelling that the writer may have meant, with the evidence for it that holds in any sentence.

use compact_str::CompactString;
use smallvec::SmallVec;

use super::typed::{Typed, UNSEEN};
use crate::model::Model;
use crate::model::bigrams::Unigram;
use crate::model::class::Class;
use crate::model::features::{Feature, Features};
use crate::model::key::Key;
use crate::model::term::Term;
use crate::model::words::{Entry, Listing, WordId, WordList};
use crate::spelling::{self, MarkErrors, bare, base_letter, distance, lower, squeezed};

/// One word of a candidate.
#[derive(Debug, Clone, Copy)]
pub struct Piece {
    /// That of its group, so that it is the same with and without accents.
    pub entry: Entry,
    /// Its group and its own number, if it is listed.
    pub place: Option<(WordId, WordId)>,
}

impl Piece {
    pub fn listed(words: &WordList, group: WordId, id: WordId) -> Self {
        Self { entry: words.entry(group), place: Some((group, id)) }
    }

    pub fn unlisted(word: &str, class: Class, cost: f32) -> Self {
        Self { entry: Entry::new(Key::of(word).hash(), class, cost), place: None }
    }

    /// The class and the cost of its own spelling.
    pub fn own_entry(self, words: &WordList) -> Entry {
        self.place.map_or(self.entry, |(_, id)| words.entry(id))
    }

    /// Its term, given its lower-case spelling.
    pub fn term(self, word: &str, model: &Model) -> Term {
        let entry = self.own_entry(&model.words);
        model.vocabulary.term(word, entry.class, entry.cost())
    }
}

/// How the letters of a candidate come from those typed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Route {
    /// Only a table says so.
    Table,
    /// They are the same, but for marks.
    Marks,
    Edits,
    Digits,
    Laughter,
    Split,
    /// Other letters for the same sounds.
    Homophone,
}

pub type Pieces = SmallVec<[Piece; 1]>;

#[derive(Debug, Clone)]
pub struct Candidate {
    /// In lower case, unless a user's file has it otherwise.
    pub text: CompactString,
    /// One for each word.
    pub pieces: Pieces,
    /// Why it is a word. None if only the dictionary has it.
    pub listing: Option<Listing>,
    pub route: Route,
    /// The cost of the edits on that route.
    pub edits: f32,
    /// Its place among the meanings in the chat table.
    pub chat_rank: Option<u8>,
    /// How often labelled messages had it for this word.
    pub times_seen: u32,
    /// Whether it is one of the user's words.
    pub is_own: bool,
    /// Whether the standard no longer asks for its accent.
    pub is_optional: bool,
}

impl Candidate {
    pub fn new(text: CompactString, pieces: Pieces, route: Route, edits: f32, words: &WordList) -> Self {
        let listing = pieces.last().and_then(|piece| piece.place).map(|(_, id)| words.entry(id).listing());
        Self { text, pieces, listing, route, edits, chat_rank: None, times_seen: 0, is_own: false, is_optional: false }
    }

    /// The cost of its words, whatever their marks.
    pub fn cost(&self, model: &Model) -> f32 {
        self.pieces.iter().map(|piece| piece.entry.cost()).sum::<f32>() - self.inner_links(model).sum::<f32>()
    }

    fn inner_links(&self, model: &Model) -> impl Iterator<Item = f32> {
        let unigrams = self.text.split(' ').zip(&self.pieces).map(|(word, piece)| {
            let entry = piece.own_entry(&model.words);
            Unigram::new(word, entry.class, entry.cost())
        });
        let pairs = unigrams.clone().zip(unigrams.skip(1)).take(self.pieces.len() - 1);
        pairs.map(|(a, b)| model.bigrams.link(a, b))
    }

    pub fn terms(&self, model: &Model) -> SmallVec<[Term; 2]> {
        lower(&self.text).split(' ').zip(&self.pieces).map(|(word, piece)| piece.term(word, model)).collect()
    }

    /// A rough cost that orders candidates before a scorer does.
    pub fn rough_cost(&self, model: &Model) -> f32 {
        let listed = self.chat_rank.is_some() || self.times_seen > 0;
        self.cost(model) * 0.6 + if listed { 0.0 } else { self.edits }
    }

    /// The logarithm of the share that its marks have in their groups, out of context.
    pub fn usual_fit(&self, words: &WordList) -> f32 {
        let places = self.pieces.iter().filter_map(|piece| piece.place);
        places.map(|(group, id)| words.entry(group).cost() - words.entry(id).cost()).sum()
    }

    pub fn describe(&self, typed: &Typed, model: &Model, out: &mut Features) {
        self.describe_route(typed, model, out);
        let cost = self.cost(model);
        out.put(Feature::Cost, (cost.min(35.0) - 11.0) / 4.0);
        out.put(Feature::Gain, ((typed.at_home - cost) / 5.0).max(-2.0));
        if let Some(own) = model.profiles.own.as_ref().filter(|_| self.route == Route::Marks) {
            out.put(Feature::SpellingGain, (typed.at_home - own.listed_cost(&self.text).unwrap_or(UNSEEN)) / 2.0);
        }
        out.put(Feature::Fit, self.usual_fit(&model.words).max(-12.0) / 3.0);
        out.flag(Feature::Unlisted, self.listing.is_none());
        out.flag(Feature::MeantName, self.listing == Some(Listing::Name));
        out.flag(Feature::MeantAttested, self.listing == Some(Listing::Attested));

        out.put(Feature::MoreWords, self.pieces.len().saturating_sub(1).min(3) as f32);
        out.put(Feature::InnerLink, self.inner_links(model).reduce(f32::min).map_or(0.0, |link| link / 3.0));
        let marks = MarkErrors::between(&typed.word, &self.text);
        let keyed = marks.missing.iter().filter(|&&mark| model.customs.keyed.contains(mark)).count();
        out.flag(Feature::MissingKeyedMarks, keyed > 0);
        out.flag(Feature::MissingMarks, marks.missing.len() > keyed);
        out.flag(Feature::StrayMarks, marks.stray > 0);
        if marks.stray > 0 {
            let marked_letters = |word| spelling::marks(word).map(base_letter);
            out.flag(Feature::DropsMarks, marked_letters(&self.text).next().is_none());
            out.flag(Feature::OtherMarks, marked_letters(&self.text).eq(marked_letters(&typed.word)));
        }
    }

    fn describe_route(&self, typed: &Typed, model: &Model, out: &mut Features) {
        match self.route {
            Route::Table => {}
            Route::Marks => out.put(Feature::OnlyMarks, 1.0),
            Route::Edits => self.describe_likeness(typed, model, out),
            Route::Digits => out.put(Feature::FromDigits, 1.0),
            Route::Laughter => out.put(Feature::Laughter, 1.0),
            Route::Split => out.put(Feature::Split, 1.0),
            Route::Homophone => out.put(Feature::Homophone, 1.0),
        }
        out.put(Feature::Edits, self.edits / 4.0);
        out.put(Feature::EditsPerLetter, self.edits / typed.letters.max(2) as f32);
        if let Some(rank) = self.chat_rank {
            out.put(Feature::FromChat, 1.0);
            out.flag(Feature::ChatRank, rank > 0);
        }
        if self.times_seen > 0 {
            let total: u32 = model.seen.meanings(&typed.word).map(|(_, count)| count).sum();
            out.put(Feature::TimesSeen, (self.times_seen as f32).ln_1p() / 2.0);
            out.put(Feature::ShareSeen, self.times_seen as f32 / (total as f32 + 0.5));
        }
    }

    fn describe_likeness(&self, typed: &Typed, model: &Model, out: &mut Features) {
        let meant = bare(&self.text);
        let (a, b) = (squeezed(&typed.bare, 1), squeezed(&meant, 1));
        let shared = a.chars().zip(b.chars()).take_while(|(a, b)| a == b).count();
        let is_consonant = |letter: &char| !model.customs.vowels.contains(*letter);
        let longer = b.len() as f32 - a.len() as f32;
        out.put(Feature::Searched, 1.0);
        out.flag(Feature::Unstretched, a == b && typed.bare.len() > meant.len());
        out.flag(Feature::SameStart, shared > 0);
        out.put(Feature::SharedStart, shared as f32 / b.len().max(1) as f32);
        out.flag(Feature::SameEnd, a.chars().next_back() == b.chars().next_back());
        out.flag(Feature::SameConsonants, a.chars().filter(is_consonant).eq(b.chars().filter(is_consonant)));
        out.put(Feature::Longer, longer.clamp(0.0, 4.0) / 2.0);
        out.put(Feature::Shorter, (-longer).clamp(0.0, 4.0) / 2.0);
        out.put(Feature::Distance, distance(&a, &b).min(5) as f32 / 2.0);
    }
}
