//! The files of a command, opened one after another, and the progress bar over them.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use tamiz_source::{Encoding, Error, Result, TextReader};

use super::chunk::{Position, STANDARD_INPUT};

/// Less than this is over before a bar could be read.
const LONG_BYTES: u64 = 4 << 20;

pub struct Input {
    paths: Vec<PathBuf>,
    opened: usize,
    encoding: Option<Encoding>,
    progress: ProgressBar,
}

impl Input {
    /// Fails at once if any file is missing, before any output is written.
    pub fn new(files: &[PathBuf], encoding: Option<Encoding>) -> Result<Self> {
        let paths = if files.is_empty() { vec![STANDARD_INPUT.into()] } else { files.to_vec() };
        let mut total = 0;
        for path in paths.iter().filter(|path| *path != Path::new(STANDARD_INPUT)) {
            let metadata = path.metadata().map_err(|cause| Error::new(cause).in_file(path))?;
            if metadata.is_dir() {
                return Err(Error::new("this is a folder: name the files in it").in_file(path));
            }
            total += metadata.len();
        }
        let progress = ProgressBar::with_draw_target(Some(total), ProgressDrawTarget::hidden());
        Ok(Self { paths, opened: 0, encoding, progress: progress.with_finish(ProgressFinish::AndClear) })
    }

    pub fn paths(&self) -> &[PathBuf] {
        &self.paths
    }

    pub fn show_progress(&self) {
        if self.progress.length() >= Some(LONG_BYTES) && io::stderr().is_terminal() {
            let style = ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {eta} left");
            self.progress.set_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
            self.progress.set_draw_target(ProgressDrawTarget::stderr());
        }
    }

    /// Opens the next file.
    pub fn next_file(&mut self) -> Result<Option<(TextReader<'static>, Position)>> {
        let Some(path) = self.paths.get(self.opened) else { return Ok(None) };
        self.opened += 1;
        let source: Box<dyn Read + Send> = if path == Path::new(STANDARD_INPUT) {
            Box::new(io::stdin())
        } else {
            Box::new(self.progress.wrap_read(File::open(path).map_err(|cause| Error::new(cause).in_file(path))?))
        };
        let start = Position {
            file: path.to_string_lossy().into(),
            among_several: self.paths.len() > 1,
            ..Position::default()
        };
        Ok(Some((TextReader::new(source, Path::new(start.label()), self.encoding)?, start)))
    }
}
