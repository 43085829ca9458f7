use std::fmt;
use std::path::{Path, PathBuf};

/// A result whose error says where the input went wrong.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A fault in some input. It displays as one line: `file:line: cause`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error {
    file: Option<PathBuf>,
    line: Option<usize>,
    cause: String,
}

impl Error {
    /// An error with no place yet.
    #[doc(hidden)]
    pub fn new(cause: impl fmt::Display) -> Self {
        Self { file: None, line: None, cause: cause.to_string() }
    }

    /// Names the file, unless a closer caller already has.
    #[must_use]
    #[doc(hidden)]
    pub fn in_file(mut self, file: impl AsRef<Path>) -> Self {
        self.file.get_or_insert_with(|| file.as_ref().to_owned());
        self
    }

    /// Names the line, counted from 1, unless a closer caller already has.
    #[must_use]
    #[doc(hidden)]
    pub fn at_line(mut self, line: usize) -> Self {
        self.line.get_or_insert(line);
        self
    }

    /// The file at fault.
    pub fn file(&self) -> Option<&Path> {
        self.file.as_deref()
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What is wrong, without the place.
    pub fn cause(&self) -> &str {
        &self.cause
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = match (&self.file, self.line) {
            (Some(file), Some(line)) => format!("{}:{line}: ", file.display()),
            (Some(file), None) => format!("{}: ", file.display()),
            (None, Some(line)) => format!("line {line}: "),
            (None, None) => String::new(),
        };
        // Causes quote users' text, which must neither break the line nor drive the terminal.
        place.chars().chain(self.cause.chars()).try_for_each(|c| match c.is_control() {
            true => write!(out, "{}", c.escape_default()),
            false => write!(out, "{c}"),
        })
    }
}

impl std::error::Error for Error {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_closest_place_wins_and_the_message_stays_on_one_line() {
        let error = Error::new("bad\nflag").at_line(3).in_file("a.aff").at_line(9).in_file("b.aff");
        assert_eq!(error.to_string(), "a.aff:3: bad\\nflag");
    }
}
