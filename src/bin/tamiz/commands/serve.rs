//! `tamiz serve`

use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::num::NonZeroUsize;
use std::process::ExitCode;
use std::time::Duration;

use tamiz_source::{Error, Result};

use crate::options::{Language, Repair};
use crate::server::{self, Limits, Service};

const EXAMPLES: &str = r#"Examples:
  tamiz serve --port 8080 --words products.txt
  curl localhost:8080/v1/normalize -d '{"text": "ola q tal"}'"#;

/// Answer over HTTP, with a page to try it on
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The address to listen on; 0.0.0.0 opens the server to other machines
    #[arg(long, value_name = "ADDRESS", default_value_t = Ipv4Addr::LOCALHOST.into())]
    host: IpAddr,

    /// The port to listen on, or 0 for any free one
    #[arg(short, long, value_name = "N", default_value_t = 8080)]
    port: u16,

    /// How many threads may work [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,

    /// The largest request body
    #[arg(long, value_name = "BYTES", default_value_t = 1 << 20, help_heading = "Limits")]
    max_body: usize,

    /// The most requests in progress at once
    #[arg(long, value_name = "N", default_value_t = 512, help_heading = "Limits")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..))]
    max_requests: u16,

    /// The time allowed for a request to arrive, and again for its answer
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds, help_heading = "Limits")]
    timeout: Duration,

    #[command(flatten)]
    language: Language,

    #[command(flatten)]
    repair: Repair,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=86_400.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("expected seconds, from 0.001 to 86400")
}

pub fn run(args: Args) -> Result<ExitCode> {
    let threads = crate::options::thread_count(args.threads);
    let limits = Limits { body: args.max_body, requests: args.max_requests.into(), time: args.timeout, threads };
    let service = Service::new(args.language, args.repair.options(), limits)?;
    let address = SocketAddr::new(args.host, args.port);
    server::run(address, service).map_err(|cause| Error::new(format!("cannot serve on {address}: {cause}")))?;
    Ok(ExitCode::SUCCESS)
}
