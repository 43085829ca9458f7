//! The morphological engine of tamiz: checking, analysis, generation and search.

/// Adds the sections of a dictionary.
pub fn compile(_rules: &tamiz_rules::Rules, _writer: &mut tamiz_pack::PackWriter) -> tamiz_source::Result<()> {
    Ok(())
}
