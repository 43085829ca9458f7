//! `tamiz generate`

use std::process::ExitCode;

use tamiz_source::{Error, Result};

/// List a lemma's forms
#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<ExitCode> {
    Err(Error::new("`generate` is not written yet"))
}
