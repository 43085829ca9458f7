use std::path::PathBuf;
use std::sync::Arc;

use crate::detection::LazyDetector;
use crate::language::{Language, Personal};
use crate::{Error, Lang, Locale, Options, Pipeline};

/// Opens a [`Pipeline`] with another dictionary or pack, the user's own words, or options.
///
/// ```
/// let pipeline = tamiz::Pipeline::builder(tamiz::Lang::Es).words(["Bizum"]).build()?;
/// # Ok::<(), tamiz::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use]
pub struct Builder {
    lang: Lang,
    region: Option<String>,
    dictionary: Option<PathBuf>,
    pack: Option<PathBuf>,
    words: Vec<String>,
    word_files: Vec<PathBuf>,
    chat_files: Vec<PathBuf>,
    profile_files: Vec<PathBuf>,
    options: Options,
}

impl Builder {
    pub(crate) fn new(lang: Lang) -> Self {
        Self {
            lang,
            region: None,
            dictionary: None,
            pack: None,
            words: Vec::new(),
            word_files: Vec::new(),
            chat_files: Vec::new(),
            profile_files: Vec::new(),
            options: Options::default(),
        }
    }

    /// Reads the text as that of a region, such as `MX` or `419`, in any letter case. One that the language does not
    /// list is the plain language.
    pub fn region(mut self, code: impl AsRef<str>) -> Self {
        self.region = Some(code.as_ref().to_owned());
        self
    }

    /// Uses a Hunspell or Ispell dictionary in place of the language's pack: a name such as `fr_FR`, which is looked
    /// for in `DICPATH` and the system's folders, or a path without its extension.
    ///
    /// With [`Lang::Hu`] or a [`pack`](Self::pack) it replaces only the dictionary, and the trained models stay.
    pub fn dictionary(mut self, name_or_path: impl Into<PathBuf>) -> Self {
        self.dictionary = Some(name_or_path.into());
        self
    }

    /// Uses a pack made by `tamiz compile` or `tamiz train` in place of the language's.
    pub fn pack(mut self, path: impl Into<PathBuf>) -> Self {
        self.pack = Some(path.into());
        self
    }

    /// Adds words of the user's own, which are never corrected and attract their own misspellings. `word/model`
    /// inflects like `model`, and `*word` is forbidden.
    pub fn words(mut self, words: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.words.extend(words.into_iter().map(|word| word.as_ref().to_owned()));
        self
    }

    /// Adds a file of such [`words`](Self::words), one a line.
    pub fn words_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.word_files.push(path.into());
        self
    }

    /// Adds a YAML file of chat abbreviations.
    pub fn chat_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.chat_files.push(path.into());
        self
    }

    /// Adds a language to those that can be detected, from a file made by `tamiz detect --train`.
    pub fn profile_file(mut self, path: impl Into<PathBuf>) -> Self {
        self.profile_files.push(path.into());
        self
    }

    /// Sets the options that workers start with.
    pub fn options(mut self, options: Options) -> Self {
        self.options = options;
        self
    }

    /// Opens the files. An error names the file, the line and the cause.
    pub fn build(self) -> Result<Pipeline, Error> {
        if self.lang == Lang::Auto && (self.pack.is_some() || self.dictionary.is_some()) {
            return Err(Error::new(
                "language `auto` chooses among the built-in packs, so it takes no pack or dictionary",
            ));
        }
        let locale = self.region.as_deref().into_iter().try_fold(self.lang.into(), Locale::in_region)?;
        let personal = Personal::read(&self.word_files, self.chat_files)?.with_words(&self.words)?;
        let language = Language::open(locale, self.pack.as_deref(), self.dictionary.as_deref())?;
        Ok(Pipeline {
            language: Arc::new(language.personalized(&personal)?),
            plain: Arc::new(language),
            lang: self.lang,
            detector: Arc::new(LazyDetector::new(&self.profile_files)?),
            personal: Arc::new(personal),
            options: self.options,
        })
    }
}
