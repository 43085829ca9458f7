//! Counts a raw corpus for the guesser: `train_guesser FOLDER DICTIONARY CORPUS` writes FOLDER/guesser.tsv.
//!
//! The corpus is CoNLL-U, of which only the forms are read.

mod common;

use std::path::Path;

use tamiz_analyzer::Evidence;
use tamiz_source::{Error, Result, read_text};

fn main() -> std::process::ExitCode {
    common::run("train_guesser FOLDER DICTIONARY CORPUS", train)
}

fn train([folder, dictionary, corpus]: [String; 3]) -> Result<()> {
    let analyzer = common::analyzer(Path::new(&folder), &dictionary, &Evidence::default())?;
    let corpus = read_text(Path::new(&corpus))?;
    let evidence = Evidence::gather(&analyzer, common::words(&corpus).map(|columns| columns[0]));
    let output = Path::new(&folder).join("guesser.tsv");
    std::fs::write(&output, evidence.to_string()).map_err(|cause| Error::new(cause).in_file(&output))
}
