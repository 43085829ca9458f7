//! `tamiz stem`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Show the stems of each word
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`stem` is not written yet"))
}
