//! The `tamiz` command.

mod commands;
mod export;
mod given;
mod options;
mod sentences;
#[cfg(feature = "server")]
mod server;
mod stream;

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser};
use tamiz::{Lang, Locale};
use tamiz_source::{Encoding, Result};

const EXAMPLES: &str = "\
Examples:
  echo 'ola q tal' | tamiz normalize
  tamiz tag examples/chat-es.txt
  tamiz tag --lang en --format conllu tweets.txt
  tamiz normalize --column message --output clean.csv export.csv

Exit status: 0 on success, 1 when `check` finds a misspelling, 2 on an error.";

/// Tokenizes, normalizes and tags text as people type it
#[derive(Parser)]
#[command(name = "tamiz", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    let matches = Cli::command().get_matches();
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    tamiz_source::set_warning_handler(|warning| report(format_args!("warning: {warning}")));
    prepare_files(&matches).and_then(|()| cli.command.run()).unwrap_or_else(|error| {
        report(format_args!("{error}"));
        ExitCode::from(2)
    })
}

/// Unlike `eprintln!`, this does not panic on a closed pipe.
fn report(message: std::fmt::Arguments) {
    let _ = writeln!(std::io::stderr(), "tamiz: {message}");
}

/// Settles what concerns every file of the run, whichever command has the options.
fn prepare_files(matches: &ArgMatches) -> Result<()> {
    if let Some((_, inner)) = matches.subcommand() {
        return prepare_files(inner);
    }
    let paths = |name| matches.try_get_many::<PathBuf>(name).ok().flatten().into_iter().flatten();
    let is_hungarian = matches.try_get_one("lang").is_ok_and(|locale| locale.map(Locale::lang) == Some(Lang::Hu))
        || paths("dictionary").any(|name| name.ends_with("hu_HU"));
    let stated = matches.try_get_one::<Encoding>("encoding").ok().flatten().filter(|stated| stated.is_single_byte());
    if let Some(legacy) = stated.copied().or(is_hungarian.then_some(Encoding::WINDOWS_1250)) {
        tamiz_source::set_legacy_encoding(legacy);
    }
    let others = matches.ids().map(clap::Id::as_str).filter(|name| *name != "output");
    let inputs: Vec<PathBuf> = others.flat_map(paths).cloned().collect();
    paths("output").try_for_each(|output| stream::protect_inputs(Some(output), &inputs))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_options_are_consistent() {
        Cli::command().debug_assert();
    }
}
