//! Tokens, kinds, values and sentences for tamiz.

/// Adds the lexer's sections, from a language's source folder.
pub fn compile(_folder: &std::path::Path, _writer: &mut tamiz_pack::PackWriter) -> tamiz_source::Result<()> {
    Ok(())
}
