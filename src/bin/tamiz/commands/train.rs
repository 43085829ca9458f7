//! `tamiz train`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// Train a pack on a treebank
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`train` is not written yet"))
}
