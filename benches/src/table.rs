//! The table, in Markdown.

use std::fmt;

pub const HEADER: &str = "| job | tamiz | peers | result | goal |\n| --- | --- | --- | --- | --- |";

pub struct Row {
    pub job: String,
    pub ours: String,
    pub peers: String,
    pub result: String,
    /// What it should reach, and whether it does.
    pub goal: Option<(String, bool)>,
}

impl Row {
    /// A race in words a second, to be won by `factor` against the fastest peer.
    pub fn race(job: &str, ours: f64, peers: &[(&str, f64)], factor: f64) -> Self {
        let (name, fastest) = peers.iter().copied().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or(("", f64::NAN));
        Self {
            job: job.to_owned(),
            ours: format!("{} words/s", count(ours)),
            peers: peers.iter().map(|&(name, rate)| format!("{name} {}", count(rate))).collect::<Vec<_>>().join(", "),
            result: format!("{:.1}× {name}", ours / fastest),
            goal: Some((format!("≥ {factor}×"), ours / fastest >= factor)),
        }
    }
}

impl fmt::Display for Row {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let goal =
            self.goal.as_ref().map(|(goal, is_met)| format!("{goal}: {}", if *is_met { "met" } else { "**missed**" }));
        write!(
            out,
            "| {} | {} | {} | {} | {} |",
            self.job,
            self.ours,
            self.peers,
            self.result,
            goal.unwrap_or_default()
        )
    }
}

fn count(number: f64) -> String {
    match number {
        1e6.. => format!("{:.2}M", number / 1e6),
        1e5.. => format!("{:.0}k", number / 1e3),
        1e3.. => format!("{:.1}k", number / 1e3),
        _ => format!("{number:.0}"),
    }
}

pub fn hardware() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    format!("{}, {cores} cores.", model.map_or(std::env::consts::ARCH, |(_, model)| model))
}
