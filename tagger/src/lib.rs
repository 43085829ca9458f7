//! The choice of a reading in context for tamiz, and its trainer.

/// Adds this crate's sections, from a language's source folder and the sections of the earlier stages.
pub fn compile(
    _folder: &std::path::Path,
    _earlier: &tamiz_pack::Pack,
    _writer: &mut tamiz_pack::PackWriter,
) -> tamiz_source::Result<()> {
    Ok(())
}
