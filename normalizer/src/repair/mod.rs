//! From a word to its repairs: what it is as typed, what it may stand for, and which of those the sentence calls for.

pub mod candidate;
pub mod choice;
pub mod dictionary;
pub mod doubt;
pub mod examiner;
pub mod finder;
pub mod glance;
pub mod hyphenated;
pub mod leanings;
pub mod merge;
pub mod own_words;
mod search;
pub mod sentence;
pub mod shapes;
mod sighting;
mod split;
pub mod typed;
mod variants;
