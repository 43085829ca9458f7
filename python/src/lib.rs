//! `tamiz._native`. The Python files beside it are the interface that users see.

mod batch;
mod engine;
mod results;
mod text;

use pyo3::exceptions::{PyUnicodeWarning, PyValueError};
use pyo3::prelude::*;

pyo3::create_exception!(tamiz, Error, PyValueError, "A fault in a language, dictionary, pack or word list.");

fn python_error(error: tamiz::Error) -> PyErr {
    Error::new_err(error.to_string())
}

fn warn(warning: &tamiz::Error) {
    Python::attach(|py| {
        let arguments = (warning.to_string(), py.get_type::<PyUnicodeWarning>());
        if let Err(raised) = py.import("warnings").and_then(|warnings| warnings.call_method1("warn", arguments)) {
            raised.write_unraisable(py, None);
        }
    });
}

#[pymodule]
mod _native {
    use std::path::PathBuf;

    use pyo3::prelude::*;

    #[pymodule_export]
    use super::Error;
    #[pymodule_export]
    use super::engine::Engine;
    #[pymodule_export]
    use super::results::{Change, Morph, Reading, Sentence, Span, Token, Word};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    /// A word list in any encoding.
    #[pyfunction]
    fn read_text(path: PathBuf) -> PyResult<String> {
        tamiz_source::read_text(&path).map_err(super::python_error)
    }

    #[pymodule_init]
    fn init(_module: &Bound<'_, PyModule>) -> PyResult<()> {
        tamiz_source::set_warning_handler(super::warn);
        Ok(())
    }
}
