//! `tamiz lexicon`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Find missing words, and add them by example
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`lexicon` is not written yet"))
}
