//! `tamiz-hunspell`: a stand-in for the `hunspell` program, with its flags and its pipe protocol.

mod args;
mod markup;
mod session;
mod speller;

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use tamiz_source::{Error, Result};

use crate::args::{Args, Job};
use crate::markup::Markup;
use crate::session::Session;
use crate::speller::Speller;

/// Clients read the second number to learn which flags they may use.
const BANNER: &str = "@(#) International Ispell Version 3.2.06 (but really Hunspell 1.7.1)";
const VERSION: &str = concat!("tamiz-hunspell ", env!("CARGO_PKG_VERSION"));

/// A longer line is answered in parts, cut at a space.
const MAX_LINE_BYTES: usize = 1 << 20;
const BYTE_ORDER_MARK: &[u8] = "\u{FEFF}".as_bytes();

/// Why the program stops early.
enum Stop {
    Failed(Error),
    /// Nobody reads the output any more, which is no fault.
    Unread,
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// A fault in writing the output.
impl From<io::Error> for Stop {
    fn from(cause: io::Error) -> Self {
        match cause.kind() {
            io::ErrorKind::BrokenPipe => Self::Unread,
            _ => Self::Failed(Error::new(cause).in_file("standard output")),
        }
    }
}

fn main() -> ExitCode {
    tamiz_source::set_warning_handler(complain);
    match run() {
        Ok(()) | Err(Stop::Unread) => ExitCode::SUCCESS,
        Err(Stop::Failed(error)) => {
            complain(&error);
            ExitCode::from(2)
        }
    }
}

fn complain(error: &Error) {
    let _ = writeln!(io::stderr(), "tamiz-hunspell: {error}");
}

fn run() -> Result<(), Stop> {
    let args = Args::parse(std::env::args_os().skip(1))?;
    let mut out = BufWriter::new(io::stdout().lock());
    match args.job {
        Job::Help => writeln!(out, "{}", args::HELP)?,
        Job::Version => {
            writeln!(out, "{BANNER}\n\n{VERSION}, which stands in for Hunspell. Licence: MIT OR Apache-2.0.")?
        }
        Job::IspellVersion => writeln!(out, "{BANNER}")?,
        _ => check(&args, &mut out)?,
    }
    Ok(out.flush()?)
}

fn check(args: &Args, out: &mut impl Write) -> Result<(), Stop> {
    if args.shows_dictionaries {
        speller::show_available();
    }
    let speller = Speller::open(args)?;
    if args.shows_dictionaries && args.files.is_empty() && args.job == Job::Talk {
        return Ok(());
    }
    match args.job {
        Job::Pipe => writeln!(out, "{BANNER}")?,
        Job::Talk => writeln!(out, "Hunspell 1.7.1 ({VERSION})")?,
        _ => {}
    }
    let mut session = Session::new(args, speller);
    if args.files.is_empty() {
        answer(&mut session, args, io::stdin(), Path::new("standard input"), out)?;
    }
    for path in &args.files {
        session.markup = args.markup.clone().unwrap_or_else(|| Markup::of_file(path));
        answer(&mut session, args, File::open(path).map_err(|cause| Error::new(cause).in_file(path))?, path, out)?;
    }
    Ok(())
}

/// Answers each line, and writes the answers out whenever it has to wait for more.
fn answer(session: &mut Session, args: &Args, input: impl Read, name: &Path, out: &mut impl Write) -> Result<(), Stop> {
    let mut input = BufReader::with_capacity(1 << 16, input);
    let (mut line, mut answer, mut is_first) = (Vec::new(), String::new(), true);
    loop {
        if !input.buffer().contains(&b'\n') {
            out.flush()?;
        }
        let read = input.by_ref().take(MAX_LINE_BYTES as u64).read_until(b'\n', &mut line);
        let is_overlong =
            read.map_err(|cause| Error::new(cause).in_file(name))? == MAX_LINE_BYTES && !line.ends_with(b"\n");
        if line.is_empty() {
            return Ok(());
        }
        let end = line.iter().rposition(|&byte| byte == b' ').filter(|_| is_overlong).map_or(line.len(), |at| at + 1);
        let bytes = line[..end].strip_prefix(BYTE_ORDER_MARK).filter(|_| is_first).unwrap_or(&line[..end]);
        session.answer(args.charset.decode(bytes).trim_end_matches(['\n', '\r']), &mut answer);
        out.write_all(&args.charset.encode(&answer))?;
        answer.clear();
        line.drain(..end);
        is_first = false;
    }
}
