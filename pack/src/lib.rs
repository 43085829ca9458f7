//! The container of tamiz's language packs: versioned, checksummed and read in place.
//!
//! A [`PackWriter`] collects named sections and a [`Pack`] views them, so bytes that were just built, embedded in
//! the program or mapped from a file all take the same path.

#[cfg(target_endian = "big")]
compile_error!("packs are little-endian and read in place");

mod array;
mod index;
mod layout;
mod prefetch;
mod reader;
mod strings;
mod writer;

pub use array::Array;
pub use index::{Index, free_place, probes, same_bytes, stable_hash};
pub use layout::FORMAT;
pub use prefetch::prefetch;
pub use reader::Pack;
pub use strings::{Strings, as_text};
pub use writer::PackWriter;

/// Gives embedded bytes the alignment that [`Pack::embedded`] needs.
#[repr(C, align(64))]
pub struct Aligned<T: ?Sized>(pub T);
