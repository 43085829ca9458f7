//! The pipeline. Every method releases the GIL while it works.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyString;
use tamiz::format::json::{self, Origin};
use tamiz::{Builder, Depth, Locale, Options, Pool, Worker};

use crate::results::{Change, Reading, Sentence, Word, convert, rounded};
use crate::{batch, python_error, text};

type Texts<'py> = Vec<Bound<'py, PyString>>;
type Threads = Option<NonZeroUsize>;

/// The attributes of `tamiz._pipeline.Settings`.
#[derive(FromPyObject)]
struct Settings {
    lang: String,
    dictionary: Option<PathBuf>,
    pack: Option<PathBuf>,
    words: Vec<String>,
    chat: Option<PathBuf>,
    depth: String,
    keep_known: bool,
    min_confidence: Option<f32>,
    all_readings: bool,
    wrapped: bool,
}

impl Settings {
    fn options(&self) -> PyResult<Options> {
        let depth = match &*self.depth {
            "exact" => Depth::Exact,
            "accent-blind" => Depth::AccentBlind,
            "derived" => Depth::Derived,
            "corrected" => Depth::Corrected,
            "guessed" => Depth::Guessed,
            _ => return Err(PyValueError::new_err("depth must be exact, accent-blind, derived, corrected or guessed")),
        };
        if self.min_confidence.is_some_and(|confidence| !(0.0..=1.0).contains(&confidence)) {
            return Err(PyValueError::new_err("min_confidence must be from 0 to 1"));
        }
        let options = Options::default().depth(depth).keep_known(self.keep_known);
        let options = options.all_readings(self.all_readings).wrapped(self.wrapped);
        Ok(self.min_confidence.into_iter().fold(options, Options::min_confidence))
    }
}

#[pyclass(frozen, module = "tamiz._native")]
pub struct Engine(Pool);

#[pymethods]
impl Engine {
    #[new]
    fn new(py: Python, settings: Settings) -> PyResult<Self> {
        let builder = settings.lang.parse::<Locale>().map_err(python_error)?.builder();
        let builder = builder.options(settings.options()?).words(settings.words);
        let builder = settings.dictionary.into_iter().fold(builder, Builder::dictionary);
        let builder = settings.pack.into_iter().fold(builder, Builder::pack);
        let builder = settings.chat.into_iter().fold(builder, Builder::chat_file);
        Ok(Self(Pool::new(py.detach(|| builder.build()).map_err(python_error)?)))
    }

    fn tag(&self, py: Python, texts: Texts, threads: Threads) -> PyResult<Vec<Vec<Sentence>>> {
        self.map(py, &texts, threads, |worker, text| convert(&worker.tag(text)))
    }

    fn normalize(&self, py: Python, texts: Texts, threads: Threads) -> PyResult<Vec<(String, Vec<Change>)>> {
        self.map(py, &texts, threads, |worker, text| {
            let normalized = worker.normalize(text);
            (normalized.to_string(), convert(normalized.changes()))
        })
    }

    fn suggest(&self, py: Python, words: Texts, threads: Threads, limit: usize) -> PyResult<Vec<Vec<String>>> {
        self.map(py, &words, threads, |worker, word| worker.suggest(word, limit))
    }

    fn analyze(&self, py: Python, words: Texts, threads: Threads) -> PyResult<Vec<Vec<Reading>>> {
        self.map(py, &words, threads, |worker, word| convert(&worker.analyze(word)))
    }

    fn generate(&self, py: Python, lemmas: Texts, threads: Threads, feats: &str) -> PyResult<Vec<Vec<Word>>> {
        self.map(py, &lemmas, threads, |worker, lemma| convert(&worker.generate(lemma, feats)))
    }

    fn detect(&self, py: Python, texts: Texts, threads: Threads) -> PyResult<Vec<(String, f64)>> {
        self.map(py, &texts, threads, |_, text| {
            let detection = self.0.pipeline().detect(text);
            (detection.lang().to_owned(), rounded(detection.confidence()))
        })
    }

    /// A line of JSON for each text, which Arrow reads with no Python object for a token.
    fn json_lines(&self, py: Python, texts: Texts, tagged: bool) -> PyResult<Vec<u8>> {
        let lines = self.map(py, &texts, Some(NonZeroUsize::MIN), |worker, text| {
            let mut line = String::new();
            if tagged {
                line.push_str(r#"{"sentences":"#);
                json::sentences(&mut line, worker.tag(text));
                line.push('}');
            } else {
                json::normalized(&mut line, &worker.normalize(text), Origin::default());
            }
            line + "\n"
        })?;
        Ok(lines.concat().into_bytes())
    }
}

impl Engine {
    fn map<T: Default + Send>(
        &self,
        py: Python,
        texts: &Texts,
        threads: Threads,
        answer: impl Fn(&mut Worker, &str) -> T + Sync + Send,
    ) -> PyResult<Vec<T>> {
        let texts = texts.iter().map(text::borrow).collect::<PyResult<Vec<_>>>()?;
        Ok(py.detach(|| batch::map(&self.0, &texts, threads, answer)))
    }
}
