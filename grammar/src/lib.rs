//! Compiles the YAML grammars of tamiz to its rule model, and writes them as Hunspell files.

/// Compiles the grammar and lexicon in a language's source folder.
pub fn read(_folder: &std::path::Path) -> tamiz_source::Result<tamiz_rules::Rules> {
    Ok(Default::default())
}
