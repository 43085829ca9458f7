//! `tamiz eval`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Measure a pack against a treebank
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`eval` is not written yet"))
}
