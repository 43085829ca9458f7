//! `tamiz man`

use std::path::PathBuf;
use std::process::ExitCode;

use clap::CommandFactory;
use tamiz_source::{Error, Result};

use crate::stream::write_output;

const EXAMPLES: &str = "\
Examples:
  tamiz man | man -l -
  tamiz man --folder ~/.local/share/man/man1";

/// Print the manual page
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Save it in this folder instead, with a page for each command
    #[arg(long, value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    folder: Option<PathBuf>,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let command = crate::Cli::command().disable_help_subcommand(true);
    if let Some(folder) = args.folder {
        let saved = std::fs::create_dir_all(&folder).and_then(|()| clap_mangen::generate_to(command, &folder));
        saved.map_err(|cause| Error::new(cause).in_file(folder))?;
    } else {
        let mut page = Vec::new();
        clap_mangen::Man::new(command).render(&mut page).map_err(Error::new)?;
        write_output(&String::from_utf8_lossy(&page))?;
    }
    Ok(ExitCode::SUCCESS)
}
