//! Several dictionaries and a personal word list, asked as one.

use std::io::Write;
use std::path::{Path, PathBuf};

use tamiz_morph::{Dictionary, PersonalWord, Verdict};
use tamiz_rules::{Location, Warnings};
use tamiz_source::{Error, Result};

use crate::args::Args;

pub struct Speller {
    /// Personal words are added to the first.
    pub dictionaries: Vec<Dictionary>,
    personal_file: PathBuf,
    /// Words for the personal file that are not in it yet.
    unsaved: Vec<PersonalWord>,
    /// Words that the first dictionary does not have yet. Clients send many in a row, and they are added at once.
    pending: Vec<PersonalWord>,
}

impl Speller {
    pub fn open(args: &Args) -> Result<Self> {
        let locations = locate(&args.dictionaries)?;
        let first = locations.first().ok_or_else(|| Error::new("-d needs the name of a dictionary"))?;
        let file_name = format!(".hunspell_{}", first.affixes.file_stem().unwrap_or_default().to_string_lossy());
        let at_home = std::env::home_dir().unwrap_or_default().join(&file_name);
        let personal_file = args.personal.clone().unwrap_or_else(|| at_home.clone());
        let mut lists = vec![PathBuf::from(file_name), at_home, personal_file.clone()];
        lists.dedup();
        let lists = lists.iter().filter(|path| path.exists()).map(|path| tamiz_rules::read_words(path));
        Ok(Self {
            pending: lists.collect::<Result<Vec<_>>>()?.concat(),
            dictionaries: locations.iter().map(|location| load(location, args)).collect::<Result<_>>()?,
            personal_file,
            unsaved: Vec::new(),
        })
    }

    /// Accepts a word until the program ends.
    pub fn accept(&mut self, line: &str) {
        self.pending.extend(PersonalWord::parse(line));
    }

    /// Accepts a word, and keeps it for the personal file.
    pub fn learn(&mut self, line: &str) {
        self.accept(line);
        self.unsaved.extend(PersonalWord::parse(line));
    }

    /// Takes in the words that were accepted since the last call.
    pub fn refresh(&mut self) {
        if !self.pending.is_empty() {
            self.dictionaries[0] = self.dictionaries[0].with_words(&std::mem::take(&mut self.pending));
        }
    }

    /// Adds the new words to the personal file, which is replaced whole or not at all.
    pub fn save(&mut self) -> Result<()> {
        if self.unsaved.is_empty() {
            return Ok(());
        }
        let path = self.personal_file.canonicalize().unwrap_or_else(|_| self.personal_file.clone());
        let mut text = if path.exists() { tamiz_source::read_text(&path)? } else { String::new() };
        if !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
        for word in self.unsaved.iter().map(PersonalWord::to_string) {
            if !text.lines().any(|line| line == word) {
                text += &(word + "\n");
            }
        }
        replace(&path, &text).map_err(|cause| Error::new(cause).in_file(&path))?;
        self.unsaved.clear();
        Ok(())
    }

    /// The verdict of the first dictionary that accepts the word, unless the user forbids it.
    pub fn verdict(&self, word: &str) -> Verdict<'_> {
        let first = self.dictionaries[0].verdict(word);
        let is_struck_out =
            || self.dictionaries[0].personal_words().iter().any(|own| own.forbidden && own.text == word);
        if first.is_correct() || first == Verdict::Forbidden && is_struck_out() {
            return first;
        }
        self.dictionaries[1..]
            .iter()
            .map(|other| other.verdict(word))
            .find(|verdict| verdict.is_correct())
            .unwrap_or(first)
    }

    /// The best of each dictionary first, then the second best of each, and so on.
    pub fn suggest(&self, word: &str) -> Vec<String> {
        let mut ranked: Vec<_> =
            self.dictionaries.iter().flat_map(|each| each.suggest(word).into_iter().enumerate()).collect();
        ranked.sort_by_key(|&(rank, _)| rank);
        let mut merged = Vec::new();
        for (_, suggestion) in ranked {
            if !merged.contains(&suggestion) {
                merged.push(suggestion);
            }
        }
        merged
    }
}

/// A name without an affix file is a further word list of the dictionary before it.
fn locate(names: &[String]) -> Result<Vec<Location>> {
    let mut locations: Vec<Location> = Vec::new();
    for name in names {
        match (Location::find(name), locations.last_mut()) {
            (Ok(location), _) => locations.push(location),
            (Err(_), Some(base)) => base.add_word_list(name)?,
            (Err(error), None) => return Err(error),
        }
    }
    Ok(locations)
}

fn load(location: &Location, args: &Args) -> Result<Dictionary> {
    let mut warnings = Warnings::default();
    let dictionary = Dictionary::read(location, &mut warnings)?;
    if args.shows_warnings {
        warnings.iter().for_each(tamiz_source::warn);
    }
    if args.shows_dictionaries {
        show("LOADED DICTIONARY:", std::iter::once(&location.affixes).chain(&location.word_lists));
    }
    Ok(dictionary)
}

pub fn show_available() {
    let folders: Vec<_> = tamiz_rules::search_path().iter().map(|folder| folder.display().to_string()).collect();
    show("SEARCH PATH:", [folders.join(":")]);
    show("AVAILABLE DICTIONARIES (path is not mandatory for -d option):", tamiz_rules::installed());
}

fn show(title: &str, paths: impl IntoIterator<Item = impl AsRef<Path>>) {
    let lines: String = paths.into_iter().map(|path| format!("{}\n", path.as_ref().display())).collect();
    let _ = write!(std::io::stderr(), "{title}\n{lines}");
}

fn replace(path: &Path, text: &str) -> std::io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut file = tempfile::NamedTempFile::new_in(folder)?;
    file.write_all(text.as_bytes())?;
    if let Ok(old) = path.metadata() {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    file.persist(path).map(drop).map_err(|failure| failure.error)
}
