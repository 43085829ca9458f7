//! Where results go: standard output, or a file that appears only when it is whole.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use same_file::Handle;
use tamiz_source::{Error, Result};
use tempfile::NamedTempFile;

use super::chunk::STANDARD_INPUT;

const STANDARD_OUTPUT: &str = "standard output";
/// Numbered output is copied, and written in parts of this size.
const NUMBERED_BYTES: usize = 48 << 10;

/// A job's answer to one chunk.
#[derive(Default)]
pub struct Output {
    pub text: String,
    /// Where serial numbers go. Only the writer knows how many came before.
    serials: Vec<usize>,
}

impl Output {
    /// Appends the next of the numbers 1, 2, 3… that run through the whole output.
    pub fn push_serial(&mut self) {
        self.serials.push(self.text.len());
    }
}

enum Target {
    Standard,
    /// A device or a named pipe, which cannot be replaced.
    Direct(File),
    /// Renamed to the path when it is whole, and deleted otherwise.
    Draft(NamedTempFile, PathBuf),
}

pub struct Sink {
    target: Target,
    name: PathBuf,
    serial: usize,
    numbered: String,
}

impl Sink {
    /// Standard output, or the file at `path`, which must not be one of `inputs`.
    pub fn create(path: Option<&Path>, inputs: &[PathBuf]) -> Result<Self> {
        let path = path.filter(|path| *path != Path::new("-"));
        let name = path.unwrap_or(Path::new(STANDARD_OUTPUT));
        protect_inputs(path, inputs)?;
        let target = path.map_or(Ok(Target::Standard), open).map_err(|cause| Error::new(cause).in_file(name))?;
        Ok(Self { target, name: name.to_owned(), serial: 0, numbered: String::new() })
    }

    pub fn is_terminal(&self) -> bool {
        matches!(self.target, Target::Standard) && io::stdout().is_terminal()
    }

    /// Writes and empties `output`.
    pub fn write(&mut self, output: &mut Output) -> Result<()> {
        let (mut numbered, mut copied) = (std::mem::take(&mut self.numbered), 0);
        numbered.clear();
        for at in output.serials.drain(..) {
            self.serial += 1;
            numbered.push_str(&output.text[std::mem::replace(&mut copied, at)..at]);
            tamiz::format::push_number(&mut numbered, self.serial);
            if numbered.len() >= NUMBERED_BYTES {
                self.write_text(&numbered)?;
                numbered.clear();
            }
        }
        self.write_text(&numbered)?;
        self.write_text(&output.text[copied..])?;
        self.numbered = numbered;
        output.text.clear();
        Ok(())
    }

    pub fn write_text(&mut self, text: &str) -> Result<()> {
        self.write_bytes(text.as_bytes())
    }

    /// Writes at once. If the reader has gone, as `head` does, the program ends quietly.
    pub fn write_bytes(&mut self, bytes: &[u8]) -> Result<()> {
        let written = match &mut self.target {
            Target::Standard => io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()),
            Target::Direct(file) => file.write_all(bytes),
            Target::Draft(draft, _) => draft.as_file_mut().write_all(bytes),
        };
        match written {
            Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => std::process::exit(0),
            _ => written.map_err(|cause| Error::new(cause).in_file(&self.name)),
        }
    }

    pub fn finish(self) -> Result<()> {
        let Target::Draft(draft, path) = self.target else { return Ok(()) };
        let saved = draft.as_file().sync_all().and_then(|()| draft.persist(path).map_err(|failure| failure.error));
        saved.map(drop).map_err(|cause| Error::new(cause).in_file(self.name))
    }
}

/// Writes `text` to standard output. Unlike `print!`, it does not panic on a closed pipe.
pub fn write_output(text: &str) -> Result<()> {
    Sink::create(None, &[])?.write_text(text)
}

/// Fails if the output is an ordinary file that is also read, by any name or link.
pub fn protect_inputs(output: Option<&Path>, inputs: &[PathBuf]) -> Result<()> {
    let handle = |path: Option<&Path>, standard: fn() -> io::Result<Handle>| match path {
        // Opening a named pipe would wait for its other end.
        Some(path) => path.is_file().then(|| Handle::from_path(path).ok())?,
        None => standard().ok().filter(|handle| handle.as_file().metadata().is_ok_and(|found| found.is_file())),
    };
    let Some(written) = handle(output, Handle::stdout) else { return Ok(()) };
    let inputs = inputs.iter().map(|path| Some(&**path).filter(|path| *path != Path::new(STANDARD_INPUT)));
    if inputs.filter_map(|path| handle(path, Handle::stdin)).any(|input| input == written) {
        let name = output.unwrap_or(Path::new(STANDARD_OUTPUT));
        return Err(Error::new("this is also an input: choose another file for the output").in_file(name));
    }
    Ok(())
}

fn open(path: &Path) -> io::Result<Target> {
    let existing = path.metadata().ok();
    if existing.as_ref().is_some_and(|found| !found.is_file()) {
        return File::options().write(true).open(path).map(Target::Direct);
    }
    // Through a symbolic link, it is the file that is replaced.
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let create = |draft: &Path| File::options().write(true).create_new(true).open(draft);
    let draft = tempfile::Builder::new().prefix(".tamiz-").make_in(path.parent().unwrap_or(&path), create)?;
    if let Some(existing) = existing {
        draft.as_file().set_permissions(existing.permissions())?;
    }
    Ok(Target::Draft(draft, path))
}
