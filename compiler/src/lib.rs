//! Builds a tamiz language pack from its source folder.

use std::path::Path;

use tamiz_grammar::Settings;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Error, Result};

/// Compiles a language's source folder. The same files always give the same bytes.
pub fn compile(folder: &Path) -> Result<Pack> {
    compile_with(folder, &Settings::default())
}

/// Compiles a language's source folder, with the part of its grammar that `settings` select.
pub fn compile_with(folder: &Path, settings: &Settings) -> Result<Pack> {
    std::fs::read_dir(folder).map_err(|cause| Error::new(cause).in_file(folder))?;
    let mut writer = PackWriter::default();
    tamiz_lexer::compile(folder, &mut writer)?;
    tamiz_region::compile(folder, &mut writer)?;
    if folder.join("grammar.yaml").exists() {
        tamiz_morph::compile(&tamiz_grammar::read_with(folder, settings)?, &mut writer)?;
    }
    let stages = [tamiz_analyzer::compile, tamiz_normalizer::compile, tamiz_spans::compile, tamiz_tagger::compile];
    stages.iter().try_fold(writer.finish(), |earlier, stage| {
        let mut writer = PackWriter::extending(&earlier);
        stage(folder, &earlier, &mut writer)?;
        Ok(writer.finish())
    })
}

/// The build script of a data crate: compiles the crate's folder to `language.pack` in cargo's output folder.
pub fn build_script() {
    println!("cargo::rerun-if-changed=.");
    let output = Path::new(&std::env::var_os("OUT_DIR").unwrap_or_default()).join("language.pack");
    let write =
        |pack: Pack| std::fs::write(&output, pack.as_bytes()).map_err(|cause| Error::new(cause).in_file(&output));
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    if let Err(error) = compile(Path::new(&folder)).and_then(write) {
        println!("cargo::error={error}");
    }
}
