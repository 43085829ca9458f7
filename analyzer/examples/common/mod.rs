//! What the guesser's trainer and its comparison share.

use std::path::Path;
use std::process::ExitCode;

use tamiz_analyzer::{Analyzer, Evidence};
use tamiz_morph::Dictionary;
use tamiz_pack::PackWriter;
use tamiz_source::{Error, Result};

pub fn run<const N: usize>(usage: &str, main: impl FnOnce([String; N]) -> Result<()>) -> ExitCode {
    let arguments = std::env::args().skip(1).collect::<Vec<_>>().try_into();
    let done = arguments.map_err(|_| Error::new(format!("usage: {usage}"))).and_then(main);
    done.inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::from(2), |()| ExitCode::SUCCESS)
}

/// The analyzer of a language's folder and a Hunspell dictionary, with other evidence than the folder's.
pub fn analyzer(folder: &Path, dictionary: &str, evidence: &Evidence) -> Result<Analyzer> {
    let mut writer = PackWriter::default();
    tamiz_analyzer::compile(folder, &PackWriter::default().finish(), &mut writer)?;
    evidence.write(&mut writer);
    Analyzer::open(&writer.finish(), Dictionary::load(dictionary)?)
}

/// The columns of each word of a treebank, from its form on.
pub fn words(conllu: &str) -> impl Iterator<Item = Vec<&str>> {
    let rows = conllu.lines().filter(|line| line.starts_with(|first: char| first.is_ascii_digit()));
    rows.map(|row| row.split('\t').skip(1).collect::<Vec<_>>()).filter(|columns| columns.len() == 9)
}
