//! Spelling repair and language detection for tamiz.
//!
//! A [`Normalizer`] finds what each doubtful word may stand for, puts those candidates in a lattice, and takes the
//! path that its error model and its context model favour. A [`Detector`] tells which language a text is in.

mod candidates;
mod decisions;
mod detect;
mod knowledge;
mod lattice;
mod model;
mod normalizer;
mod options;
mod outcome;
mod sketch;
mod spelling;
mod suggest;
#[cfg(feature = "train")]
pub mod train;

use std::path::Path;

use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;

pub use detect::{Detection, Detector, Profile, UNDETERMINED};
pub use normalizer::{Normalizer, Worker};
pub use options::{Depth, Options};
pub use outcome::{Change, Kept, Outcome, Standing, Suggestion};

/// Adds this crate's sections, from a language's source folder.
pub fn compile(folder: &Path, _earlier: &Pack, writer: &mut PackWriter) -> Result<()> {
    tamiz_phonetic::compile(folder, writer)?;
    detect::compile(folder, writer)?;
    model::compile(folder, writer)
}
