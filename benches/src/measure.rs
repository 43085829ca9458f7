//! Timing, of this process and of others.

use std::fs::File;
use std::hint::black_box;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use cpu_time::ThreadTime;

use crate::{Bench, Result};

/// The processor seconds of `job`, and its result.
pub fn timed<T>(job: impl FnOnce() -> T) -> (f64, T) {
    let start = ThreadTime::now();
    let result = black_box(job());
    (start.elapsed().as_secs_f64(), result)
}

/// The processor seconds of the fastest of several rounds.
pub fn fastest<T>(rounds: usize, mut job: impl FnMut() -> T) -> f64 {
    (0..rounds).map(|_| timed(&mut job).0).fold(f64::INFINITY, f64::min)
}

/// What a program took.
pub struct Usage {
    pub processor: f64,
    pub clock: f64,
    pub peak_megabytes: f64,
}

impl Usage {
    pub fn mean(runs: &[Self]) -> Self {
        let mean = |part: fn(&Self) -> f64| runs.iter().map(part).sum::<f64>() / runs.len() as f64;
        Self {
            processor: mean(|run| run.processor),
            clock: mean(|run| run.clock),
            peak_megabytes: mean(|run| run.peak_megabytes),
        }
    }
}

impl Bench {
    /// Runs a line of shell, in which `$1` is `input` and `$2` is tamiz. The output is thrown away.
    pub fn shell(&self, line: &str, input: &Path) -> Result<Usage> {
        let report = input.with_extension("usage");
        let mut command = Command::new("/usr/bin/time");
        command.args(["-f", "%U %S %M", "-o"]).arg(&report).args(["bash", "-o", "pipefail", "-c", line, "bench"]);
        let start = Instant::now();
        let status = command.arg(input).arg(self.programs.join("tamiz")).stdout(Stdio::null()).status()?;
        let clock = start.elapsed().as_secs_f64();
        match numbers(&std::fs::read_to_string(report)?)[..] {
            [user, system, peak] if status.success() => {
                Ok(Usage { processor: user + system, clock, peak_megabytes: peak / 1024.0 })
            }
            _ => Err(format!("`{line}` failed").into()),
        }
    }

    /// The processor seconds of loading and of the fastest round, for a job of `peers.cpp`.
    pub fn peer(&self, job: &str, dictionary: &Path, words: &[&str], rounds: usize) -> Result<(f64, f64)> {
        let words = self.file("words", &words.join("\n"))?;
        let output = Command::new(self.programs.join("peers"))
            .arg(job)
            .arg(dictionary)
            .arg(words)
            .arg(rounds.to_string())
            .output()?;
        match numbers(&String::from_utf8_lossy(&output.stdout))[..] {
            [loading, round, answers] if answers > 0.0 => Ok((loading, round)),
            _ => Err(format!("{job} failed: {}", String::from_utf8_lossy(&output.stderr)).into()),
        }
    }
}

/// The median seconds, by the clock, from starting a program to its end.
pub fn median_run(command: &mut Command, input: &Path) -> Result<f64> {
    let mut once = || -> Result<f64> {
        let start = Instant::now();
        let status = command.stdin(File::open(input)?).stdout(Stdio::null()).status()?;
        if status.success() { Ok(start.elapsed().as_secs_f64()) } else { Err(format!("{command:?} failed").into()) }
    };
    Ok(percentile((0..31).map(|_| once()).collect::<Result<_>>()?, 50))
}

pub fn percentile(mut values: Vec<f64>, percent: usize) -> f64 {
    values.sort_by(f64::total_cmp);
    values.get(values.len() * percent / 100).copied().unwrap_or(f64::NAN)
}

fn numbers(text: &str) -> Vec<f64> {
    text.split_whitespace().filter_map(|number| number.parse().ok()).collect()
}
