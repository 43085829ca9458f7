use std::path::Path;

use serde::de::DeserializeOwned;

use crate::{Error, Result, read_text};

/// Reads a YAML file into `T`.
pub fn read_yaml<T: DeserializeOwned>(path: &Path) -> Result<T> {
    parse_yaml(&read_text(path)?).map_err(|error| error.in_file(path))
}

/// Parses YAML into `T`. An error names the line.
pub fn parse_yaml<T: DeserializeOwned>(text: &str) -> Result<T> {
    // `no`, `y` and `on` are words here, not booleans.
    let options = serde_saphyr::options! { strict_booleans: true };
    serde_saphyr::from_str_with_options(text, options).map_err(|fault| {
        let message = fault.without_snippet().to_string();
        let error = Error::new(message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause));
        match fault.location() {
            Some(location) => error.at_line(location.line() as usize),
            None => error,
        }
    })
}
