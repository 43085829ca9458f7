//! From a token to the spellings that it may stand for, out of context.

pub mod candidate;
pub mod dictionary;
pub mod finder;
mod guards;
pub mod merge;
pub mod own_words;
pub mod reader;
mod search;
pub mod set;
pub mod shapes;
mod split;
pub mod typed;
mod variants;
