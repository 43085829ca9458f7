//! Hunspell's flags. They follow no convention that a parser of options knows: `-vv` is not `-v` twice.

use std::ffi::OsString;
use std::path::PathBuf;

use tamiz_rules::Charset;
use tamiz_source::{Error, Result};

use crate::markup::Markup;

pub const HELP: &str = "\
Usage: tamiz-hunspell [OPTION]... [FILE]...
Check the spelling of each FILE, or of standard input, as hunspell does.

  -d NAME[,NAME]...  the dictionaries; one without an affix file adds words to the one before it
  -p FILE            the personal word list
  -i ENCODING        the encoding of input and output
  -a                 speak Ispell's pipe protocol
  -l                 print the misspelled words
  -L, -w             print the lines that have a misspelled word
  -G                 print the correct words, or lines, instead
  -m                 analyse the words
  -s                 stem the words
  -r                 also refuse rare words that are often misspellings
  -1                 check only the first of the fields that tabs separate
  -H, -X, -O         the input is HTML, XML or flat OpenDocument
  -t                 the input is TeX or LaTeX
  -n                 the input is nroff or troff
  --check-url        check addresses and paths too
  --check-apostrophe refuse ASCII apostrophes, and suggest typographic ones
  --warnings         list the harmless faults of the dictionaries
  -D                 show the search path, and the available and loaded dictionaries
  -v, --version      print the version
  -vv                print the version as Ispell does
  -h, --help         print this help

Examples:
  tamiz-hunspell -d en_US -l letter.txt
  tamiz-hunspell -d en_US,en_med -p words.txt -a";

#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    /// With no flag: like the pipe, but with no commands, and naming stems.
    Talk,
    Pipe,
    Words,
    Lines,
    Analyze,
    Stem,
    Help,
    Version,
    IspellVersion,
}

pub struct Args {
    pub job: Job,
    pub prints_correct: bool,
    pub dictionaries: Vec<String>,
    pub personal: Option<PathBuf>,
    /// The encoding of `-i`, or of a locale that is not in UTF-8.
    pub charset: Option<Charset>,
    pub markup: Option<Markup>,
    pub first_field_only: bool,
    pub refuses_rare: bool,
    pub checks_addresses: bool,
    pub checks_apostrophes: bool,
    pub shows_dictionaries: bool,
    pub shows_warnings: bool,
    pub files: Vec<PathBuf>,
}

impl Args {
    pub fn parse(words: impl Iterator<Item = OsString>) -> Result<Self> {
        let mut args = Self::from_environment();
        // Emacs passes an empty argument.
        let mut words = words.filter(|word| !word.is_empty());
        while let Some(word) = words.next() {
            match word.to_str().filter(|word| word.starts_with('-')) {
                None => args.files.push(word.into()),
                Some("--") => args.files.extend(words.by_ref().map(PathBuf::from)),
                Some(flag) if flag.starts_with("--") || flag == "-vv" => args.switch(flag)?,
                Some(cluster) => args.cluster(&cluster[1..], &mut words)?,
            }
        }
        if args.prints_correct && args.job == Job::Talk {
            args.job = Job::Words;
        }
        Ok(args)
    }

    fn from_environment() -> Self {
        let variable = |name: &str| std::env::var(name).ok().filter(|value| !value.is_empty());
        let locale = |category| ["LC_ALL", category, "LANG"].into_iter().find_map(variable).unwrap_or_default();
        let language = match locale("LC_MESSAGES").split(['.', '@']).next() {
            None | Some("" | "C" | "POSIX") => "en_US".to_owned(),
            Some(language) => language.to_owned(),
        };
        Self {
            job: Job::Talk,
            prints_correct: false,
            dictionaries: names(&variable("DICTIONARY").unwrap_or(language)),
            personal: variable("WORDLIST").map(PathBuf::from),
            charset: locale("LC_CTYPE")
                .split(['.', '@'])
                .nth(1)
                .and_then(Charset::named)
                .filter(|charset| *charset != Charset::Utf8),
            markup: None,
            first_field_only: false,
            refuses_rare: false,
            checks_addresses: false,
            checks_apostrophes: false,
            shows_dictionaries: false,
            shows_warnings: false,
            files: Vec::new(),
        }
    }

    /// One-letter flags. The value of the last may be the rest of the cluster, or the next word.
    fn cluster(&mut self, letters: &str, words: &mut impl Iterator<Item = OsString>) -> Result<()> {
        for (at, letter) in letters.char_indices() {
            if !"dpi".contains(letter) {
                self.switch(&format!("-{letter}"))?;
                continue;
            }
            let attached = Some(&letters[at + 1..]).filter(|rest| !rest.is_empty()).map(OsString::from);
            let value =
                attached.or_else(|| words.next()).ok_or_else(|| Error::new(format!("-{letter} needs a value")))?;
            let text = value.to_string_lossy();
            match letter {
                'd' => self.dictionaries = names(&text),
                'p' => self.personal = Some(PathBuf::from(&value)),
                _ => {
                    self.charset = Some(
                        Charset::named(&text).ok_or_else(|| Error::new(format!("-i: unknown encoding `{text}`")))?,
                    )
                }
            }
            break;
        }
        Ok(())
    }

    fn switch(&mut self, flag: &str) -> Result<()> {
        match flag {
            "-a" => self.job = Job::Pipe,
            // Ispell's clients pass `-m` along with `-a`, with another meaning.
            "-l" | "-L" | "-w" | "-m" | "-s" if self.job == Job::Pipe => {}
            "-l" => self.job = Job::Words,
            "-L" | "-w" => self.job = Job::Lines,
            "-m" => self.job = Job::Analyze,
            "-s" => self.job = Job::Stem,
            "-h" | "--help" => self.job = Job::Help,
            "-v" | "--version" => self.job = Job::Version,
            "-vv" => self.job = Job::IspellVersion,
            "-G" => self.prints_correct = true,
            "-H" => self.markup = Some(Markup::html()),
            "-X" | "-O" => self.markup = Some(Markup::xml()),
            "-t" => self.markup = Some(Markup::tex()),
            "-n" => self.markup = Some(Markup::Nroff),
            "-1" => self.first_field_only = true,
            "-r" => self.refuses_rare = true,
            "-D" => self.shows_dictionaries = true,
            "--check-url" => self.checks_addresses = true,
            "--check-apostrophe" => self.checks_apostrophes = true,
            "--warnings" => self.shows_warnings = true,
            // Ispell's flags for run-together words and sorting, which clients pass and Hunspell ignores.
            "-B" | "-C" | "-S" => {}
            _ => return Err(Error::new(format!("unknown option `{flag}`; see --help"))),
        }
        Ok(())
    }
}

fn names(list: &str) -> Vec<String> {
    list.split(',').filter(|name| !name.is_empty()).map(String::from).collect()
}
