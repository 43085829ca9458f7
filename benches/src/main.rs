//! Runs tamiz and its peers on the same input, and prints a table of ratios. `benches/run` builds and starts it.

mod corpus;
mod measure;
mod spelling;
mod table;
mod tagging;

use std::error::Error;
use std::path::PathBuf;
use std::process::ExitCode;

use tempfile::TempDir;

use crate::corpus::Corpus;
use crate::table::Row;

type Result<T> = std::result::Result<T, Box<dyn Error>>;
type Job = fn(&Bench) -> Result<Vec<Row>>;

const JOBS: [(&str, Job); 10] = [
    ("check", spelling::check_running_text),
    ("distinct", spelling::check_distinct_words),
    ("analyze", spelling::analyze),
    ("suggest", spelling::suggest),
    ("tag", tagging::tag),
    ("tokenize", tagging::tokenize),
    ("start", tagging::start),
    ("latency", tagging::latency),
    ("threads", tagging::threads),
    ("scale", tagging::scale),
];

/// What every job needs.
struct Bench {
    corpus: Corpus,
    /// Where `tamiz` and `peers` are.
    programs: PathBuf,
    scratch: TempDir,
    /// Whether to scale up to 100 MB, which takes over half an hour.
    is_full: bool,
}

impl Bench {
    /// Writes a scratch file.
    fn file(&self, name: &str, text: &str) -> Result<PathBuf> {
        let path = self.scratch.path().join(name);
        std::fs::write(&path, text)?;
        Ok(path)
    }
}

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("benches: {error}");
            ExitCode::from(2)
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Result<()> {
    let (flags, wanted): (Vec<_>, Vec<_>) = std::env::args().skip(1).partition(|argument| argument == "--full");
    if let Some(unknown) = wanted.iter().find(|name| !JOBS.iter().any(|job| job.0 == *name)) {
        return Err(format!("no job `{unknown}`; there are {}", JOBS.map(|job| job.0).join(", ")).into());
    }
    let bench = Bench {
        corpus: Corpus::new(std::env::var_os("SHARED").ok_or("SHARED names no folder")?.as_ref()),
        programs: std::env::current_exe()?.with_file_name(""),
        scratch: TempDir::new()?,
        is_full: !flags.is_empty(),
    };
    println!("{}\n\n{}", table::hardware(), table::HEADER);
    for (_, job) in JOBS.iter().filter(|job| wanted.is_empty() || wanted.iter().any(|name| name == job.0)) {
        job(&bench)?.iter().for_each(|row| println!("{row}"));
    }
    Ok(())
}
