//! Places in a grammar's files, and the tables of what they declare.

use std::fmt::Display;
use std::path::Path;
use std::rc::Rc;

use foldhash::HashMap;
use serde_saphyr::Spanned;
use tamiz_source::{Error, Result};

/// A line of a file.
#[derive(Clone)]
pub struct Place {
    pub file: Rc<Path>,
    pub line: usize,
}

impl Place {
    pub fn of<T>(file: &Rc<Path>, value: &Spanned<T>) -> Self {
        Self { file: file.clone(), line: value.referenced.line() as usize }
    }

    /// Puts an error here, unless it has a place already.
    pub fn locate(&self, error: Error) -> Error {
        match error.file() {
            Some(_) => error,
            None => error.in_file(&self.file).at_line(self.line),
        }
    }

    pub fn error(&self, cause: impl Display) -> Error {
        self.locate(Error::new(cause))
    }
}

/// The declarations of one kind, numbered in order.
pub struct Table<T> {
    kind: &'static str,
    numbers: HashMap<String, usize>,
    items: Vec<Declared<T>>,
}

pub struct Declared<T> {
    pub name: String,
    pub place: Place,
    pub value: T,
}

impl<T> Table<T> {
    pub fn new(kind: &'static str) -> Self {
        Self { kind, numbers: HashMap::default(), items: Vec::new() }
    }

    pub fn declare(&mut self, name: &str, place: Place, value: T) -> Result<()> {
        let kind = self.kind;
        if name.is_empty() || name.contains(|c: char| c.is_whitespace() || "!|=<>,".contains(c)) {
            return Err(place.error(format!("`{name}` cannot name a {kind}: leave out spaces and any of ! | = < > ,")));
        }
        if let Some(first) = self.find(name).map(|number| &self.items[number].place) {
            let (file, line) = (first.file.display(), first.line);
            return Err(place.error(format!("the {kind} `{name}` is already declared at {file}:{line}")));
        }
        self.numbers.insert(name.to_owned(), self.items.len());
        self.items.push(Declared { name: name.to_owned(), place, value });
        Ok(())
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.numbers.get(name).copied()
    }

    /// The number of a name, or an error with a hint.
    pub fn number(&self, name: &str) -> Result<usize> {
        self.find(name).ok_or_else(|| unknown(self.kind, name, self.names()))
    }

    pub fn get(&self, name: &str) -> Result<&Declared<T>> {
        Ok(&self.items[self.number(name)?])
    }

    pub fn items(&self) -> &[Declared<T>] {
        &self.items
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.items.iter().map(|item| &*item.name)
    }
}

/// The error for a name that is not declared. It points to the likeliest one that is.
pub fn unknown<'a>(kind: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Error {
    const FEW: usize = 30;
    let known: Vec<&str> = known.into_iter().collect();
    let name: String = name.chars().take(60).collect();
    let distance = |other: &str| strsim::damerau_levenshtein(&name.to_lowercase(), &other.to_lowercase());
    let nearest = known.iter().min_by_key(|other| distance(other));
    let hint = match nearest.filter(|other| distance(other) <= name.chars().count().div_ceil(3)) {
        Some(other) => format!("did you mean `{other}`?"),
        None if (1..=FEW).contains(&known.len()) => format!("expected one of {}", known.join(", ")),
        None => "declare it in the grammar".to_owned(),
    };
    Error::new(format!("unknown {kind} `{name}`; {hint}"))
}
