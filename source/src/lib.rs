//! Reads the files that people give tamiz: encodings, YAML, and errors that name file and line.

mod error;
mod text;
mod yaml;

pub use error::{Error, Result};
pub use text::{read_bytes, read_text, rows};
pub use yaml::{parse_yaml, read_yaml};
