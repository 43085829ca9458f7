//! `tamiz search`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Find stems by wildcard, without accents or by sound
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`search` is not written yet"))
}
