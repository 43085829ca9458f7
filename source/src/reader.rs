use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use crate::decoder::Decoder;
use crate::text::GZIP_MAGIC;
use crate::{Encoding, Error, Result, warn};

const BUFFER_BYTES: usize = 1 << 16;

/// Decodes a stream of text, gzipped or not, in bounded memory. It drops a byte-order mark and changes nothing else.
///
/// Guessed encodings and damaged bytes are reported through [`warn`].
pub struct TextReader<'a> {
    bytes: Box<dyn BufRead + Send + 'a>,
    name: PathBuf,
    decoder: Decoder,
    ended: bool,
}

impl<'a> TextReader<'a> {
    /// Waits for the first bytes of `source`. Messages call it `name`. With no `encoding`, it is detected.
    pub fn new(source: impl Read + Send + 'a, name: &Path, encoding: Option<Encoding>) -> Result<Self> {
        let mut source = BufReader::with_capacity(BUFFER_BYTES, source);
        let head = fill(&mut source).map_err(|cause| Error::new(cause).in_file(name))?;
        let ended = head.is_empty();
        let bytes: Box<dyn BufRead + Send> = if head.starts_with(&GZIP_MAGIC) {
            Box::new(BufReader::with_capacity(BUFFER_BYTES, flate2::bufread::MultiGzDecoder::new(source)))
        } else {
            Box::new(source)
        };
        Ok(Self { bytes, name: name.to_owned(), decoder: Decoder::new(encoding, Encoding::legacy()), ended })
    }

    /// Reads once, and appends every line that is then complete. Returns `false` when nothing is left.
    pub fn read(&mut self, text: &mut String) -> Result<bool> {
        if !self.ended {
            let bytes = fill(&mut self.bytes).map_err(|cause| Error::new(cause).in_file(&self.name))?;
            let length = bytes.len();
            self.decoder.push(bytes, text).map_err(|error| error.in_file(&self.name))?;
            self.bytes.consume(length);
            self.ended = length == 0;
            self.decoder.warnings.drain(..).for_each(|warning| warn(&warning.in_file(&self.name)));
        }
        Ok(!self.ended)
    }
}

fn fill(source: &mut impl BufRead) -> io::Result<&[u8]> {
    loop {
        match source.fill_buf() {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
            // Asking again would wait for a second end of input on a terminal.
            Ok([]) => return Ok(&[]),
            Ok(_) => return source.fill_buf(),
        }
    }
}
