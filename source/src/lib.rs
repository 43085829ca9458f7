//! Reads the files that people give tamiz: encodings, YAML, and errors that name file and line.

mod decoder;
mod encoding;
mod error;
mod reader;
mod text;
mod warning;
mod yaml;

pub use encoding::{Encoding, set_legacy_encoding};
pub use error::{Error, Result};
pub use reader::TextReader;
pub use text::{decode_text, read_bytes, read_text, rows};
pub use warning::{set_warning_handler, warn};
pub use yaml::{parse_yaml, read_yaml};
