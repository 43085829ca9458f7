//! Gathers the declarations of `grammar.yaml` and of the files that it includes.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use serde_saphyr::Spanned;
use tamiz_rules::{Options, Replacement};
use tamiz_source::{Error, Result, read_yaml};

use crate::limits;
use crate::names::{Place, Table, unknown};
use crate::syntax::{Block, File, Filter, Named, Spelling, Words};

/// The name, in `next`, of the end of the word.
pub const END: &str = "end";

/// Everything that a grammar declares, not yet checked against each other.
pub struct Sources {
    pub lexicons: Vec<PathBuf>,
    pub features: Table<Words>,
    pub usages: Table<()>,
    pub never_suggest: Table<()>,
    pub attributes: Table<String>,
    pub marks: Table<()>,
    pub patterns: Table<String>,
    pub rewrites: Table<Vec<Spanned<(String, String)>>>,
    pub macros: Table<Block>,
    pub filters: Table<Filter>,
    pub morphemes: Table<Block>,
    /// What the `spelling` sections say.
    pub options: Options,
    files: Vec<PathBuf>,
}

impl Sources {
    pub fn read(folder: &Path) -> Result<Self> {
        let mut sources = Self {
            lexicons: Vec::new(),
            features: Table::new("feature"),
            usages: Table::new("usage label"),
            never_suggest: Table::new("usage label"),
            attributes: Table::new("attribute"),
            marks: Table::new("mark"),
            patterns: Table::new("pattern"),
            rewrites: Table::new("rewrite"),
            macros: Table::new("macro"),
            filters: Table::new("filter"),
            morphemes: Table::new("morpheme"),
            options: Options::default(),
            files: Vec::new(),
        };
        sources.add_file(&folder.join("grammar.yaml").into())?;
        sources.check()?;
        Ok(sources)
    }

    fn add_file(&mut self, path: &Rc<Path>) -> Result<()> {
        self.files.push(path.canonicalize().unwrap_or_default());
        let file: File = read_yaml(path).map_err(with_hint)?;
        declare_words(&mut self.usages, path, file.usages.as_ref())?;
        declare_words(&mut self.never_suggest, path, file.never_suggest.as_ref())?;
        declare_words(&mut self.marks, path, file.marks.as_ref())?;
        for filter in file.filters.values() {
            declare_words(&mut self.marks, path, Some(&filter.value.marks))?;
        }
        declare_all(&mut self.features, path, file.features)?;
        declare_all(&mut self.attributes, path, file.attributes)?;
        declare_all(&mut self.patterns, path, file.patterns)?;
        declare_all(&mut self.rewrites, path, file.rewrites)?;
        declare_all(&mut self.macros, path, file.macros)?;
        declare_all(&mut self.filters, path, file.filters)?;
        declare_all(&mut self.morphemes, path, file.morphemes)?;
        self.add_spelling(path, file.spelling)?;
        for name in &file.lexicons {
            let lexicon = self.claim(path, name)?;
            self.files.push(lexicon.canonicalize().unwrap_or_default());
            self.lexicons.push(lexicon);
        }
        for name in &file.include {
            self.add_file(&self.claim(path, name)?.into())?;
        }
        Ok(())
    }

    fn add_spelling(&mut self, path: &Rc<Path>, spelling: Spelling) -> Result<()> {
        let replacement = |pair: &Spanned<(String, String)>| {
            let (from, to) = pair.value.clone();
            match [&from, &to].iter().any(|text| text.is_empty() || text.contains(char::is_whitespace)) {
                true => Err(Place::of(path, pair).error("both spellings of a pair need letters, and no spaces")),
                false => Ok(Replacement { from, to, ..Replacement::default() }),
            }
        };
        let Options { input_conversions, suggesting, .. } = &mut self.options;
        for (list, pairs) in [(input_conversions, spelling.input), (&mut suggesting.replacements, spelling.confusions)]
        {
            list.extend(pairs.iter().map(replacement).collect::<Result<Vec<_>>>()?);
        }
        suggesting
            .related
            .extend(spelling.related.into_iter().map(|group| group.value.0).filter(|group| group.len() > 1));
        Ok(())
    }

    /// The path of a file that `from` names, which must exist and be new.
    fn claim(&self, from: &Rc<Path>, name: &Spanned<String>) -> Result<PathBuf> {
        let place = Place::of(from, name);
        let path = from.parent().unwrap_or(from).join(&name.value);
        let real = path.canonicalize().map_err(|cause| place.error(format!("cannot read {}: {cause}", name.value)))?;
        if !real.is_file() {
            return Err(place.error(format!("`{}` is not a file", name.value)));
        }
        if self.files.contains(&real) {
            return Err(place.error(format!("{} is already part of the grammar; name each file once", name.value)));
        }
        limits::FILES.check(self.files.len() + 1).map_err(|error| place.locate(error))?;
        Ok(path)
    }

    fn check(&self) -> Result<()> {
        if let Ok(end) = self.morphemes.get(END) {
            return Err(end.place.error("`end` stands for the end of the word; give the morpheme another name"));
        }
        if let Some(last) = self.marks.items().last() {
            limits::MARKS.check(self.marks.items().len()).map_err(|error| last.place.locate(error))?;
        }
        for label in self.never_suggest.items() {
            self.usages.number(&label.name).map_err(|error| label.place.locate(error))?;
        }
        Ok(())
    }
}

/// Turns the YAML reader's list of every key into a pointer to the nearest.
fn with_hint(error: Error) -> Error {
    let listed = error.cause().strip_prefix("unknown field `").and_then(|rest| rest.split_once("`, expected one of "));
    match (listed, error.file(), error.line()) {
        (Some((key, known)), Some(file), Some(line)) => {
            unknown("key", key, known.split(", ").map(|key| key.trim_matches('`'))).in_file(file).at_line(line)
        }
        _ => error,
    }
}

fn declare_all<T>(table: &mut Table<T>, file: &Rc<Path>, items: Named<T>) -> Result<()> {
    items.into_iter().try_for_each(|(name, item)| table.declare(&name, Place::of(file, &item), item.value))
}

fn declare_words(table: &mut Table<()>, file: &Rc<Path>, words: Option<&Spanned<Words>>) -> Result<()> {
    let Some(words) = words else { return Ok(()) };
    words.value.0.iter().try_for_each(|name| table.declare(name, Place::of(file, words), ()))
}
