//! Strings on their way between Python and Rust.

use std::borrow::Cow;
use std::convert::Infallible;

use compact_str::CompactString;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString};
use serde::{Deserialize, Serialize};

/// The text of a Python string. Each lone surrogate becomes one U+FFFD, so that offsets still index the string.
pub fn borrow<'a>(string: &'a Bound<PyString>) -> PyResult<Cow<'a, str>> {
    string.to_str().map(Cow::Borrowed).or_else(|_| {
        let encoded = string.call_method1("encode", ("utf-32-le", "surrogatepass"))?;
        let (code_points, _) = encoded.cast::<PyBytes>()?.as_bytes().as_chunks();
        let character = |bytes: &[u8; 4]| char::from_u32(u32::from_le_bytes(*bytes));
        Ok(code_points.iter().map(|bytes| character(bytes).unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
    })
}

/// A string in a result. Most need no allocation, and none becomes a Python object until it is read.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub struct Text(CompactString);

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self(text.into())
    }
}

impl From<Text> for String {
    fn from(text: Text) -> Self {
        text.0.into()
    }
}

impl<'py> IntoPyObject<'py> for &Text {
    type Target = PyString;
    type Output = Bound<'py, PyString>;
    type Error = Infallible;

    fn into_pyobject(self, py: Python<'py>) -> Result<Self::Output, Infallible> {
        Ok(PyString::new(py, &self.0))
    }
}
