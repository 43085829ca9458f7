//! The driver that every streaming command shares: decode, cut in chunks, work on all cores, write in order.
//!
//! A chunk holds whole units (lines, paragraphs or records), and a job answers each unit on its own. So the output
//! does not depend on the number of threads, or on how the input happened to arrive.

mod chunk;
mod cutter;
mod input;
mod parallel;
mod sink;

use std::num::NonZeroUsize;
use std::path::PathBuf;

pub use chunk::{Chunk, Line};
pub use cutter::{Cutter, Unit};
pub use sink::{Output, Sink, protect_inputs, write_output};
use tamiz_source::{Encoding, Result};

/// The options of a command that reads text.
#[derive(clap::Args)]
#[command(next_help_heading = "Input and output")]
pub struct Stream {
    /// Text files, perhaps gzipped [default: standard input, which is also `-`]
    #[arg(value_name = "FILE", value_hint = clap::ValueHint::FilePath, help_heading = "Arguments")]
    pub files: Vec<PathBuf>,

    /// Write to this file, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,

    /// The input's encoding, such as utf-8, utf-16, windows-1252 or latin-2 [default: detected]
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<Encoding>,

    /// How many threads may work [default: one for each core]
    #[arg(long, value_name = "N")]
    pub threads: Option<NonZeroUsize>,
}

impl Stream {
    /// Answers the input a chunk at a time. Each thread makes its own state with `new_worker`.
    pub fn run<W>(
        &self,
        unit: Unit,
        new_worker: impl Fn() -> W + Sync,
        job: impl Fn(&mut W, &Chunk, &mut Output) -> Result<()> + Sync,
    ) -> Result<()> {
        let (cutter, sink) = self.open(unit)?;
        self.drive(cutter, sink, new_worker, job)?.finish()
    }

    /// Answers each line, which comes without its ending. Of an overlong line, only the first part is answered.
    pub fn each_line<W>(
        &self,
        new_worker: impl Fn() -> W + Sync,
        job: impl Fn(&mut W, &str, &mut String) + Sync,
    ) -> Result<()> {
        self.run(Unit::Line, new_worker, |worker, chunk, out| {
            chunk.lines().filter(|line| line.column == 0).for_each(|line| job(worker, line.text, &mut out.text));
            Ok(())
        })
    }

    /// The two ends of the stream, for a command that reads a header before it calls [`Self::drive`].
    pub fn open(&self, unit: Unit) -> Result<(Cutter, Sink)> {
        let input = input::Input::new(&self.files, self.encoding)?;
        let sink = Sink::create(self.output.as_deref(), input.paths())?;
        if !sink.is_terminal() {
            input.show_progress();
        }
        Ok((Cutter::new(input, unit), sink))
    }

    /// Answers the rest of the input. The caller finishes the sink.
    pub fn drive<W>(
        &self,
        cutter: Cutter,
        sink: Sink,
        new_worker: impl Fn() -> W + Sync,
        job: impl Fn(&mut W, &Chunk, &mut Output) -> Result<()> + Sync,
    ) -> Result<Sink> {
        parallel::run(cutter, sink, || crate::options::thread_count(self.threads), new_worker, job)
    }
}
