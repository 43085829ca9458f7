//! `tamiz completions`

use std::process::ExitCode;

use clap::CommandFactory;
use tamiz_source::Result;

use crate::stream::write_output;

const EXAMPLES: &str = "\
Examples:
  source <(tamiz completions bash)
  tamiz completions zsh > ~/.zfunc/_tamiz
  tamiz completions fish > ~/.config/fish/completions/tamiz.fish";

/// Print a completion script for a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The shell that will read it
    shell: clap_complete::Shell,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut crate::Cli::command(), "tamiz", &mut script);
    write_output(&String::from_utf8_lossy(&script)).map(|()| ExitCode::SUCCESS)
}
