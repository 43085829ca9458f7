//! `tamiz compile`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Build a pack from a language's source folder
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`compile` is not written yet"))
}
