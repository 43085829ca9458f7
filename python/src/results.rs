//! Results as Python objects. They are built without the GIL, and have the fields of the JSON format.

use std::ops::Range;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyType};
use serde::{Deserialize, Serialize};

use crate::text::Text;

type Offsets = (usize, usize);

/// Defines an immutable class that compares by value, can be pickled, and shows the fields listed in its `repr`.
macro_rules! result_class {
    ($(#[$doc:meta])* struct $name:ident $fields:tt repr $shown:expr; $($methods:tt)*) => {
        $(#[$doc])*
        #[pyclass(frozen, eq, get_all, module = "tamiz")]
        #[derive(Clone, PartialEq, Serialize, Deserialize)]
        pub struct $name $fields

        #[pymethods]
        impl $name {
            /// The same data as dictionaries and lists, in the shape of the JSON format.
            fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
                Ok(py.import("json")?.call_method1("loads", (to_json(self)?,))?.cast_into()?)
            }

            #[classmethod]
            fn _from_json(_class: &Bound<PyType>, json: &str) -> PyResult<Self> {
                serde_json::from_str(json).map_err(|cause| PyValueError::new_err(cause.to_string()))
            }

            fn __reduce__<'py>(this: &Bound<'py, Self>) -> PyResult<(Bound<'py, PyAny>, (String,))> {
                Ok((this.get_type().getattr("_from_json")?, (to_json(this.get())?,)))
            }

            fn __repr__(this: &Bound<Self>) -> PyResult<String> {
                represent(this.as_any(), &$shown)
            }

            $($methods)*
        }
    };
}

result_class! {
    /// A sentence, with its tokens and the spans among them.
    struct Sentence { text: Text, bytes: Offsets, chars: Offsets, lang: Text, tokens: Vec<Token>, spans: Vec<Span> }
    repr ["text", "lang"];

    fn _repr_html_<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
        this.py().import("tamiz._html")?.call_method1("table", ([this],))
    }
}

result_class! {
    /// A token, with its standard spelling and its words.
    struct Token {
        text: Text,
        bytes: Offsets,
        chars: Offsets,
        kind: Text,
        #[serde(skip_serializing_if = "Option::is_none")]
        value: Option<Text>,
        norm: Text,
        status: Text,
        confidence: f64,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        alternatives: Vec<String>,
        words: Vec<Word>,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        readings: Vec<Reading>,
    }
    repr ["text", "norm", "lemma", "upos"];

    /// The lemma of its first word.
    #[getter]
    fn lemma(&self) -> Option<&Text> {
        self.words.first().map(|word| &word.lemma)
    }

    /// The part of speech of its first word.
    #[getter]
    fn upos(&self) -> Option<&Text> {
        self.words.first().map(|word| &word.upos)
    }

    /// The features of its first word.
    #[getter]
    fn feats(&self) -> Option<&Text> {
        self.words.first().map(|word| &word.feats)
    }
}

result_class! {
    /// A syntactic word, with its lemma and tag.
    struct Word {
        form: Text,
        lemma: Text,
        upos: Text,
        xpos: Text,
        feats: Text,
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        morphs: Vec<Morph>,
    }
    repr ["form", "lemma", "upos", "feats"];
}

result_class! {
    /// A part of a derived word.
    struct Morph {
        text: Text,
        role: Text,
        #[serde(skip_serializing_if = "Option::is_none")]
        gloss: Option<Text>,
    }
    repr ["text", "role", "gloss"];
}

result_class! {
    /// One way to understand a token.
    struct Reading { norm: Text, status: Text, score: f64, words: Vec<Word> }
    repr ["norm", "status", "score", "words"];
}

result_class! {
    /// A locution, a number, a date or a name.
    struct Span {
        text: Text,
        kind: Text,
        tokens: Offsets,
        #[serde(skip_serializing_if = "Option::is_none")]
        value: Option<Text>,
    }
    repr ["text", "kind", "value"];
}

result_class! {
    /// One repair.
    struct Change { text: Text, bytes: Offsets, chars: Offsets, norm: Text, confidence: f64, alternatives: Vec<String> }
    repr ["text", "norm", "chars", "confidence"];
}

fn to_json(value: &impl Serialize) -> PyResult<String> {
    serde_json::to_string(value).map_err(|cause| PyValueError::new_err(cause.to_string()))
}

fn represent(object: &Bound<PyAny>, fields: &[&str]) -> PyResult<String> {
    let fields = fields.iter().map(|name| Ok(format!("{name}={}", object.getattr(name)?.repr()?)));
    Ok(format!("{}({})", object.get_type().name()?, fields.collect::<PyResult<Vec<_>>>()?.join(", ")))
}

pub fn convert<'a, A, B: From<&'a A>>(items: &'a [A]) -> Vec<B> {
    items.iter().map(B::from).collect()
}

/// To three decimals, as in the JSON format.
pub fn rounded(probability: f32) -> f64 {
    f64::from((probability * 1000.0 + 0.5) as u32) / 1000.0
}

fn offsets(range: Range<usize>) -> Offsets {
    (range.start, range.end)
}

impl From<&tamiz::Sentence<'_>> for Sentence {
    fn from(sentence: &tamiz::Sentence) -> Self {
        Self {
            text: sentence.text().into(),
            bytes: offsets(sentence.bytes()),
            chars: offsets(sentence.chars()),
            lang: sentence.lang().into(),
            tokens: convert(sentence.tokens()),
            spans: convert(sentence.spans()),
        }
    }
}

impl From<&tamiz::Token<'_>> for Token {
    fn from(token: &tamiz::Token) -> Self {
        Self {
            text: token.text().into(),
            bytes: offsets(token.bytes()),
            chars: offsets(token.chars()),
            kind: token.kind().as_str().into(),
            value: token.value().map(Text::from),
            norm: token.norm().into(),
            status: token.status().as_str().into(),
            confidence: rounded(token.confidence()),
            alternatives: token.alternatives().to_vec(),
            words: convert(token.words()),
            readings: convert(token.readings()),
        }
    }
}

impl From<&tamiz::Word> for Word {
    fn from(word: &tamiz::Word) -> Self {
        let [form, lemma, upos, xpos, feats] =
            [word.form(), word.lemma(), word.upos(), word.xpos(), word.feats()].map(Text::from);
        let morphs = word.morphs().map(|morph| Morph {
            text: morph.text().into(),
            role: morph.role().into(),
            gloss: Some(morph.gloss()).filter(|gloss| !gloss.is_empty()).map(Text::from),
        });
        Self { form, lemma, upos, xpos, feats, morphs: morphs.collect() }
    }
}

impl From<&tamiz::Reading> for Reading {
    fn from(reading: &tamiz::Reading) -> Self {
        Self {
            norm: reading.norm().into(),
            status: reading.status().as_str().into(),
            score: rounded(reading.score()),
            words: convert(reading.words()),
        }
    }
}

impl From<&tamiz::Span<'_>> for Span {
    fn from(span: &tamiz::Span) -> Self {
        Self {
            text: span.text().into(),
            kind: span.kind().as_str().into(),
            tokens: offsets(span.tokens()),
            value: span.value().map(Text::from),
        }
    }
}

impl From<&tamiz::Change<'_>> for Change {
    fn from(change: &tamiz::Change) -> Self {
        Self {
            text: change.text().into(),
            bytes: offsets(change.bytes()),
            chars: offsets(change.chars()),
            norm: change.norm().into(),
            confidence: rounded(change.confidence()),
            alternatives: change.alternatives().to_vec(),
        }
    }
}
