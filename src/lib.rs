//! A robust tokenizer, normalizer and morphological tagger for noisy text.
//!
//! Open a [`Pipeline`] once and share it between threads. Each thread takes a [`Worker`], which owns the buffers.
//!
//! ```
//! let pipeline = tamiz::Pipeline::new(tamiz::Lang::Es)?;
//! let mut worker = pipeline.worker();
//!
//! for sentence in worker.tag("damelo mañana xfa") {
//!     for token in sentence.tokens() {
//!         let lemmas: Vec<&str> = token.words().iter().map(|word| word.lemma()).collect();
//!         println!("{} {} {lemmas:?} {:.2}", token.text(), token.norm(), token.confidence());
//!     }
//! }
//! # Ok::<(), tamiz::Error>(())
//! ```

mod batch;
mod builder;
mod detection;
#[doc(hidden)]
pub mod format;
mod given;
mod lang;
mod language;
mod locale;
mod options;
mod output;
mod passages;
mod pipeline;
mod pool;
mod queries;
mod stages;

pub use builder::Builder;
pub use given::GivenToken;
pub use lang::Lang;
pub use locale::Locale;
pub use options::Options;
pub use output::{Change, Morph, Normalized, Reading, Sentence, Span, Status, Token, Word};
pub use pipeline::{Pipeline, Worker};
pub use queries::Detection;
pub use tamiz_lexer::Kind;
pub use tamiz_normalizer::Depth;
pub use tamiz_source::Error;
pub use tamiz_spans::SpanKind;

/// What tamiz's own commands need of a pipeline. It is no part of the stable interface.
#[doc(hidden)]
pub use language::Language;
#[doc(hidden)]
pub use pool::Pool;

/// Runs the examples of the manual as tests.
#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct Manual;
