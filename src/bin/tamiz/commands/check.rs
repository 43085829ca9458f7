//! `tamiz check`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// List misspelled words, with file, line and column
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`check` is not written yet"))
}
