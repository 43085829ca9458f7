//! The choice of a reading in context for tamiz, and its trainer.
//!
//! Each word becomes a slot of candidates: the analyser's readings, and what the treebank did with the same form, the
//! same analysis or the same ending. A linear-chain conditional random field then gives each candidate a probability.
//! Nothing here knows a language, so the same code learns from any Universal Dependencies treebank.

mod cache;
mod calibration;
mod candidates;
mod choice;
mod features;
mod label;
mod lattice;
mod model;
mod script;
mod shape;
mod slot;
mod split;
mod tables;
mod train;
mod treebank;
mod weights;
mod worker;

use std::path::Path;

use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;

pub use choice::Choice;
pub use model::Tagger;
pub use train::{Training, train};
pub use treebank::{GoldSentence, GoldToken, GoldWord, read_treebank};
pub use worker::{Input, Variety, Worker};

/// The file of a language's source folder that holds its trained tagger: a gzipped pack of the tagger's sections.
pub const MODEL_FILE: &str = "tagger.pack.gz";

/// Adds the trained tagger of a language's source folder, if it has one.
pub fn compile(folder: &Path, _earlier: &Pack, writer: &mut PackWriter) -> Result<()> {
    let path = folder.join(MODEL_FILE);
    if path.exists() {
        writer.include(&Pack::copied(&tamiz_source::read_bytes(&path)?).map_err(|error| error.in_file(&path))?);
    }
    Ok(())
}
