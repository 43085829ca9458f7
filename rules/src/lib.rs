//! The rule model of tamiz, with its Hunspell and Ispell readers.

mod model;

pub use model::{Affix, CharSet, Condition, Flag, Options, Rules, Side, Stem};
