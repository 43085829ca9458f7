//! The regions of a language for tamiz: how each differs from the plain language, and its own words.

mod code;
mod compile;
mod regions;

pub use code::Code;
pub use compile::compile;
pub use regions::{DateOrder, Region, Regions};
