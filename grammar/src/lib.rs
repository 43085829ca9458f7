//! Compiles the YAML grammars of tamiz to its rule model, and writes them as Hunspell files.
//!
//! A grammar is a graph of morphemes, and each lexicon entry names the morpheme that it starts at. The compiler follows
//! every path. Morphemes of level 0 are applied to the entry's own spelling, and give stems. The others are applied to
//! an unknown base, and give affix rules; neighbours of one level merge into a single rule.

mod affixes;
mod assemble;
mod edit;
mod grammar;
mod hunspell;
mod interner;
mod lexicon;
mod limits;
mod marks;
mod names;
mod pattern;
mod resolve;
mod rule;
mod settings;
mod shape;
mod sources;
mod stems;
mod syntax;
mod tags;

use std::path::Path;

use tamiz_rules::Rules;
use tamiz_source::Result;

pub use hunspell::{HunspellFiles, to_hunspell};
pub use settings::{Purpose, Settings};

use crate::grammar::Grammar;
use crate::sources::Sources;

/// Compiles the grammar and lexicon in a language's source folder.
pub fn read(folder: &Path) -> Result<Rules> {
    read_with(folder, &Settings::default())
}

/// Compiles the part of a grammar that the settings select, tuned as they ask.
pub fn read_with(folder: &Path, settings: &Settings) -> Result<Rules> {
    let sources = Sources::read(folder)?;
    let grammar = Grammar::new(&sources, settings)?;
    let mut stems = stems::Builder::new(&grammar);
    for lexicon in &sources.lexicons {
        lexicon::read(lexicon, &grammar, |entry| stems.add(entry))?;
    }
    Ok(assemble::rules(&grammar, stems.finish()))
}
