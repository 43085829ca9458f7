//! Spelling repair and language detection for tamiz.

mod options;
mod outcome;

pub use options::{Depth, Options};
pub use outcome::{Change, Kept, Outcome, Standing, Suggestion};

/// Adds this crate's sections, from a language's source folder and the sections of the earlier stages.
pub fn compile(
    folder: &std::path::Path,
    _earlier: &tamiz_pack::Pack,
    writer: &mut tamiz_pack::PackWriter,
) -> tamiz_source::Result<()> {
    tamiz_phonetic::compile(folder, writer)
}
