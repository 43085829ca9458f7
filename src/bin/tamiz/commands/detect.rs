//! `tamiz detect`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Name the language of each line
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`detect` is not written yet"))
}
