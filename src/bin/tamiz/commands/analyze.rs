//! `tamiz analyze`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Show every reading of each word, out of context
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`analyze` is not written yet"))
}
