//! `tamiz expand`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// List all the forms of a dictionary
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`expand` is not written yet"))
}
