//! What the engine does to letters: case, accents and conversion tables.

mod accents;
mod case;
mod convert;

pub use accents::{Accents, bare, bare_letter};
pub(crate) use accents::{matches_bare, unmarked};
pub use case::{Case, Casing};
pub(crate) use convert::Conversions;

/// A word in the making, which stays off the heap.
pub(crate) type Bytes = smallvec::SmallVec<[u8; 64]>;
/// An affix, or a part of one.
pub(crate) type ShortBytes = smallvec::SmallVec<[u8; 16]>;
