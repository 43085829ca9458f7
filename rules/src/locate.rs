//! Finding a dictionary's files by name or path.

use std::path::{Path, PathBuf};

use tamiz_source::{Error, Result};

use crate::{Rules, Stem, Warnings, hunspell, ispell};

const SYSTEM_FOLDERS: [&str; 7] = [
    "/usr/share/hunspell",
    "/usr/local/share/hunspell",
    "/usr/share/myspell",
    "/usr/share/myspell/dicts",
    "/opt/homebrew/share/hunspell",
    "/Library/Spelling",
    "/usr/lib/ispell",
];
/// Where Debian keeps the word lists for the affix files of `/usr/lib/ispell`.
const ISPELL_WORD_LISTS: &str = "/usr/share/ispell";
const WORD_LIST_EXTENSIONS: [&str; 7] = ["dic", "dic.gz", "mwl", "mwl.gz", "dict", "words", "txt"];
const HOME_FOLDERS: [&str; 2] = [".local/share/hunspell", "Library/Spelling"];

/// Reads the dictionary of a name, such as `es_ES`, or of a path with or without its extension.
pub fn load(name_or_path: impl AsRef<Path>) -> Result<Rules> {
    Location::find(name_or_path)?.read(&mut Warnings::default())
}

/// The folders where a name is looked for, in order: the current one, those of `DICPATH`, the user's, the system's.
pub fn search_path() -> Vec<PathBuf> {
    let mut folders = vec![PathBuf::from(".")];
    folders.extend(std::env::var_os("DICPATH").iter().flat_map(std::env::split_paths));
    folders.extend(std::env::home_dir().iter().flat_map(|home| HOME_FOLDERS.map(|folder| home.join(folder))));
    folders.extend(SYSTEM_FOLDERS.map(PathBuf::from));
    folders
}

/// The Hunspell dictionaries on the search path, each as a path without its extension.
pub fn installed() -> Vec<PathBuf> {
    let in_folder = |folder: PathBuf| {
        let files = std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let is_pair = |path: &PathBuf| path.extension() == Some("dic".as_ref()) && path.with_extension("aff").is_file();
        let mut bases: Vec<_> = files.filter(is_pair).map(|path| path.with_extension("")).collect();
        bases.sort();
        bases
    };
    search_path().into_iter().flat_map(in_folder).collect()
}

/// The files of a dictionary.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Location {
    /// The affix file.
    pub affixes: PathBuf,
    /// The word lists that it governs.
    pub word_lists: Vec<PathBuf>,
}

impl Location {
    /// Finds the dictionary of a name or path.
    pub fn find(name_or_path: impl AsRef<Path>) -> Result<Self> {
        let name = name_or_path.as_ref();
        let Some(affixes) = find_file(name, "aff") else {
            let cause = match is_bare(name) {
                true => "no such dictionary here, in DICPATH or in the system's folders; install it, or give its path",
                false => "no such dictionary: its .aff file is missing",
            };
            return Err(Error::new(cause).in_file(name));
        };
        Ok(Self { word_lists: vec![word_list_for(&affixes)], affixes })
    }

    /// Adds a further word list, which has no affix file of its own.
    pub fn add_word_list(&mut self, name_or_path: impl AsRef<Path>) -> Result<()> {
        let name = name_or_path.as_ref();
        self.word_lists.push(find_file(name, "dic").ok_or_else(|| Error::new("no such dictionary").in_file(name))?);
        Ok(())
    }

    /// Reads the files.
    pub fn read(&self, warnings: &mut Warnings) -> Result<Rules> {
        collected(|sink| self.stream(sink, warnings))
    }

    /// Reads the files, and passes each stem to `sink` instead of keeping it in the rules.
    pub fn stream(&self, sink: &mut StemSink, warnings: &mut Warnings) -> Result<Rules> {
        let affixes = File::read(&self.affixes)?;
        let word_lists = self.word_lists.iter().map(|path| File::read(path)).collect::<Result<Vec<_>>>()?;
        parse(&affixes, &word_lists, sink, warnings)
    }
}

/// Receives the stems of a dictionary, one by one.
pub type StemSink<'a> = dyn FnMut(&Stem) + 'a;

pub(crate) fn collected(read: impl FnOnce(&mut StemSink) -> Result<Rules>) -> Result<Rules> {
    let mut stems = Vec::new();
    let rules = read(&mut |stem| stems.push(stem.clone()))?;
    Ok(Rules { stems, ..rules })
}

pub(crate) fn parse(
    affixes: &File,
    word_lists: &[File],
    sink: &mut StemSink,
    warnings: &mut Warnings,
) -> Result<Rules> {
    std::iter::once(affixes).chain(word_lists).try_for_each(File::require_text)?;
    if !ispell::is_ispell(affixes) {
        return hunspell::parse(affixes, word_lists, sink, warnings);
    }
    let mut rules = ispell::parse(affixes, word_lists, warnings)?;
    std::mem::take(&mut rules.stems).iter().for_each(sink);
    Ok(rules)
}

/// The first of the usual names that exists, or else the one that an error should name.
fn word_list_for(affixes: &Path) -> PathBuf {
    let target = affixes.canonicalize().unwrap_or_default();
    let shared = target
        .starts_with("/usr/lib/ispell")
        .then(|| Path::new(ISPELL_WORD_LISTS).join(target.file_name().unwrap_or_default()));
    let bases = [Some(affixes.to_owned()), shared].into_iter().flatten();
    let mut names = bases.flat_map(|base| WORD_LIST_EXTENSIONS.map(|extension| base.with_extension(extension)));
    names.find(|path| path.is_file()).unwrap_or_else(|| affixes.with_extension("dic"))
}

fn is_bare(name: &Path) -> bool {
    name.components().count() == 1
}

fn find_file(name: &Path, extension: &str) -> Option<PathBuf> {
    let has_extension = name.extension().is_some_and(|found| found == "aff" || found == "dic");
    let file = if has_extension { name.with_extension(extension) } else { with_suffix(name, extension) };
    let folders = if is_bare(name) { search_path() } else { vec![PathBuf::new()] };
    folders.iter().map(|folder| folder.join(&file)).find(|path| path.is_file())
}

/// Unlike `with_extension`, this keeps what follows a dot in the name.
fn with_suffix(name: &Path, extension: &str) -> PathBuf {
    let mut name = name.as_os_str().to_owned();
    name.push(format!(".{extension}"));
    name.into()
}

/// A dictionary file, not yet decoded: its flags are bytes, whatever its words are in.
pub(crate) struct File {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
    /// Whether a byte-order mark showed it to be Unicode. It is then in UTF-8 by now.
    pub marked: bool,
}

impl File {
    fn read(path: &Path) -> Result<Self> {
        Ok(Self::named(path, tamiz_source::read_bytes(path)?))
    }

    pub fn named(path: impl Into<PathBuf>, bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        let mark = encoding_rs::Encoding::for_bom(&bytes);
        let bytes = match mark {
            None => bytes,
            Some((encoding, length)) if encoding == encoding_rs::UTF_8 => bytes[length..].to_vec(),
            Some((encoding, _)) => encoding.decode(&bytes).0.into_owned().into_bytes(),
        };
        Self { path: path.into(), bytes, marked: mark.is_some() }
    }

    /// The lines with their numbers, however they end.
    pub fn lines(&self) -> impl Iterator<Item = (usize, &[u8])> {
        let mut rest = &self.bytes[..];
        (1..).zip(std::iter::from_fn(move || {
            let end = memchr::memchr2(b'\n', b'\r', rest).or((!rest.is_empty()).then_some(rest.len()))?;
            let (line, tail) = rest.split_at(end);
            rest = tail.strip_prefix(b"\r\n").or(tail.get(1..)).unwrap_or_default();
            Some(line)
        }))
    }

    /// Refuses a file that is not text at all, which would otherwise load as a dictionary of nonsense.
    fn require_text(&self) -> Result<()> {
        match self.lines().take(20).find(|(_, line)| line.contains(&0)) {
            Some((line, _)) => Err(Error::new("not a text file").in_file(&self.path).at_line(line)),
            None => Ok(()),
        }
    }
}
