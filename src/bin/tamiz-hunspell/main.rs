//! `tamiz-hunspell`: a stand-in for the `hunspell` program, with its flags and its pipe protocol.

mod args;
mod markup;
mod session;
mod speller;

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use tamiz_rules::Charset;
use tamiz_source::{Error, Result, TextReader};

use crate::args::{Args, Job};
use crate::markup::Markup;
use crate::session::Session;
use crate::speller::Speller;

/// Clients read the second number to learn which flags they may use.
const BANNER: &str = "@(#) International Ispell Version 3.2.06 (but really Hunspell 1.7.1)";
const VERSION: &str = concat!("tamiz-hunspell ", env!("CARGO_PKG_VERSION"));

/// A longer line is answered in parts, cut at a space.
const MAX_LINE_BYTES: usize = 1 << 20;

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
fn answer(
    session: &mut Session,
    args: &Args,
    source: impl Read + Send,
    name: &Path,
    out: &mut impl Write,
) -> Result<(), Stop> {
    // A client waits for the banner before it writes.
    out.flush()?;
    let mut input = Input::new(source, name, args)?;
    let (mut text, mut answers) = (String::new(), String::new());
    loop {
        let has_more = input.read(&mut text)?;
        let end = if has_more { answerable(&text) } else { text.len() };
        text[..end].lines().for_each(|line| session.answer(line, &mut answers));
        out.write_all(&args.charset.as_ref().unwrap_or(&Charset::Utf8).encode(&answers))?;
        out.flush()?;
        answers.clear();
        text.drain(..end);
        if !has_more {
            return Ok(());
        }
    }
}

/// How much of the text so far is whole lines, or a part of an overlong one.
fn answerable(text: &str) -> usize {
    match text.rfind('\n') {
        Some(at) => at + 1,
        None if text.len() > MAX_LINE_BYTES => text.rfind(' ').map_or(text.len(), |at| at + 1),
        None => 0,
    }
}

/// Text that arrives a piece at a time.
enum Input<'a, R> {
    /// In UTF-8, or in whatever else it turns out to be if no encoding was named.
    Unicode(Box<TextReader<'a>>),
    Legacy(BufReader<R>, &'a Charset, &'a Path),
}

impl<'a, R: Read + Send + 'a> Input<'a, R> {
    fn new(source: R, name: &'a Path, args: &'a Args) -> Result<Self> {
        match &args.charset {
            Some(charset @ Charset::Legacy(_)) => Ok(Self::Legacy(BufReader::new(source), charset, name)),
            stated => {
                let encoding = stated.as_ref().and_then(|_| "utf-8".parse().ok());
                TextReader::new(source, name, encoding).map(|reader| Self::Unicode(Box::new(reader)))
            }
        }
    }

    /// Appends what has arrived, and says whether more may come.
    fn read(&mut self, text: &mut String) -> Result<bool> {
        match self {
            Self::Unicode(reader) => reader.read(text),
            Self::Legacy(reader, charset, name) => {
                let bytes = reader.fill_buf().map_err(|cause| Error::new(cause).in_file(name))?;
                let length = bytes.len();
                text.push_str(&charset.decode(bytes));
                reader.consume(length);
                Ok(length > 0)
            }
        }
    }
}
