//! The main job: from text to tagged sentences.

use std::fmt;
use std::sync::Arc;

use crate::batch::Batch;
use crate::detection::LazyDetector;
use crate::language::{Language, Personal};
use crate::output::Placer;
use crate::stages::Stages;
use crate::{Builder, Error, Lang, Normalized, Options, Sentence};

/// Everything that is known about a language. It is immutable, cheap to open and to clone, and `Send + Sync`.
#[derive(Clone)]
pub struct Pipeline {
    /// With [`Lang::Auto`], the language for what has no line to detect it from.
    pub(crate) language: Arc<Language>,
    /// The language without what is `personal`.
    pub(crate) plain: Arc<Language>,
    pub(crate) lang: Lang,
    pub(crate) detector: Arc<LazyDetector>,
    pub(crate) personal: Arc<Personal>,
    pub(crate) options: Options,
}

impl Pipeline {
    /// Opens a language that comes with tamiz.
    pub fn new(lang: Lang) -> Result<Self, Error> {
        Self::builder(lang).build()
    }

    /// Starts a pipeline with another dictionary or pack, the user's own words, or options.
    pub fn builder(lang: Lang) -> Builder {
        Builder::new(lang)
    }

    /// The same pipeline with more words of the user's own, written as for [`Builder::words`]. Nothing is loaded again.
    pub fn with_words(&self, words: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, Error> {
        let personal = Arc::new(self.personal.with_words(words)?);
        Ok(Self { language: Arc::new(self.plain.personalized(&personal)?), personal, ..self.clone() })
    }

    /// A worker for one thread. Keep it: it gets faster as its caches fill, and they are bounded.
    pub fn worker(&self) -> Worker {
        Worker {
            stages: vec![Stages::new(self.language.clone())],
            options: self.options.clone(),
            pipeline: self.clone(),
        }
    }

    #[doc(hidden)]
    pub fn language(&self) -> &Language {
        &self.language
    }
}

impl fmt::Debug for Pipeline {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Pipeline").field("lang", &self.lang).field("options", &self.options).finish_non_exhaustive()
    }
}

/// The buffers and caches of one thread. Its answers never depend on what it was asked before.
pub struct Worker {
    pub(crate) pipeline: Pipeline,
    pub(crate) options: Options,
    /// The pipeline's language, and then those that detection has called for.
    pub(crate) stages: Vec<Stages>,
}

impl Worker {
    /// Splits a text into sentences and tokens, and gives each token its standard spelling, lemmas and tags.
    pub fn tag<'t>(&mut self, text: &'t str) -> Vec<Sentence<'t>> {
        let mut sentences = Vec::new();
        self.tag_each(text, |sentence| sentences.push(sentence));
        sentences
    }

    /// As [`Self::tag`], but hands over the sentences one by one, in order. For a long text that is faster and takes
    /// less memory.
    pub fn tag_each<'t>(&mut self, text: &'t str, mut visit: impl FnMut(Sentence<'t>)) {
        let (mut batch, options) = (Batch::new(text), self.options.clone());
        self.each_sentence(text, |languages, at, passage, tokens| {
            batch.push(languages, at, passage, tokens, &options);
            if batch.is_full() {
                batch.finish(languages, &options, &mut visit);
            }
        });
        batch.finish(&mut self.stages, &options, &mut visit);
    }

    /// Splits a text into sentences and tokens, with their kinds and values. It consults no dictionary.
    pub fn tokenize<'t>(&mut self, text: &'t str) -> Vec<Sentence<'t>> {
        let (mut placer, mut sentences) = (Placer::new(text), Vec::new());
        self.each_sentence(text, |languages, at, passage, tokens| {
            sentences.push(languages[at].sentence(passage, tokens, &mut placer))
        });
        sentences
    }

    /// Mends the spelling of a text, and leaves all else as it is.
    pub fn normalize<'t>(&mut self, text: &'t str) -> Normalized<'t> {
        let (mut placer, mut changes, options) = (Placer::new(text), Vec::new(), self.options.clone());
        self.each_sentence(text, |languages, at, passage, tokens| {
            languages[at].repair(passage.text, tokens, &options);
            changes.extend(languages[at].changes(passage, tokens, &mut placer));
        });
        Normalized { original: text, changes }
    }

    /// The options in force. They start as the pipeline's.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Sets the options for the calls that follow.
    pub fn set_options(&mut self, options: Options) {
        self.options = options;
    }
}

impl fmt::Debug for Worker {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Worker")
            .field("lang", &self.pipeline.lang)
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}
