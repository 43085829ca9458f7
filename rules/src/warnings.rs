use std::fmt::Display;
use std::path::Path;

use tamiz_source::Error;

const KEPT: usize = 1000;

/// The harmless faults of a dictionary that loaded all the same.
#[derive(Debug, Default)]
pub struct Warnings {
    kept: Vec<Error>,
    total: usize,
}

impl Warnings {
    pub(crate) fn add(&mut self, file: &Path, line: usize, cause: impl Display) {
        self.total += 1;
        if self.kept.len() < KEPT {
            self.kept.push(Error::new(cause).in_file(file).at_line(line));
        }
    }

    /// The first thousand of them.
    pub fn iter(&self) -> impl Iterator<Item = &Error> {
        self.kept.iter()
    }

    /// How many there were.
    pub fn total(&self) -> usize {
        self.total
    }
}
