//! What a worker returns.
//!
//! Offsets are half-open and count from the start of the text that the worker was given. They always slice back.

mod normalized;
mod place;
mod sentence;
mod token;
mod word;

pub use normalized::{Change, Normalized};
pub(crate) use place::{Place, Placer};
pub use sentence::{Sentence, Span};
pub use token::{Status, Token};
pub use word::{Morph, Reading, Word};
