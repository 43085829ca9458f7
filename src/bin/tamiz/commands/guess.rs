//! `tamiz guess`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Guess the readings of each word from its ending
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`guess` is not written yet"))
}
