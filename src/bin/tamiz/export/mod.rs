//! Messages in exports: one column of a table, or one field of JSON Lines. The other data is kept byte for byte.

mod dialect;
mod records;
mod table;

pub use dialect::Dialect;
use tamiz_source::Result;

use crate::stream::Stream;

/// Where in an export the text is.
#[derive(clap::Args)]
#[command(next_help_heading = "Input and output")]
pub struct Export {
    /// Read CSV or TSV, and add columns that answer this one
    #[arg(long, value_name = "NAME", conflicts_with_all = ["field", "input"])]
    column: Option<String>,

    /// Read JSON Lines, and add fields that answer this one; `a.b` is `b` inside `a`
    #[arg(long, value_name = "NAME", conflicts_with = "input")]
    field: Option<String>,
}

/// A column or field that a command adds.
#[derive(Clone, Copy)]
pub enum Added {
    /// Plain text, under the source's name with this ending.
    Text(&'static str),
    /// A JSON value, which a table holds as text.
    Json(&'static str),
}

impl Added {
    /// `text_norm`, or `text_norm_2` and so on if that is taken.
    fn name(self, source: &str, is_taken: impl Fn(&str) -> bool) -> String {
        let (Self::Text(ending) | Self::Json(ending)) = self;
        let numbered = (2..usize::MAX).map(|number| format!("{source}_{ending}_{number}"));
        std::iter::once(format!("{source}_{ending}")).chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
    }
}

impl Export {
    pub fn is_chosen(&self) -> bool {
        self.column.is_some() || self.field.is_some()
    }

    pub fn is_json(&self) -> bool {
        self.field.is_some()
    }

    /// Copies the export, and adds to each record what `answer` writes for its text: a string for each of `added`.
    pub fn run<W>(
        &self,
        stream: &Stream,
        added: &[Added],
        new_worker: impl Fn() -> W + Sync,
        answer: impl Fn(&mut W, &str, &mut [String]) + Sync,
    ) -> Result<()> {
        match (&self.column, &self.field) {
            (Some(column), _) => table::run(stream, column, added, new_worker, answer),
            (None, field) => records::run(stream, field.as_deref().unwrap_or_default(), added, new_worker, answer),
        }
    }
}
