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
mod frequent;
mod gate;
mod label;
mod lanes;
mod lattice;
mod model;
mod preparer;
mod record;
mod script;
mod shape;
mod slot;
mod solver;
mod split;
mod tables;
mod train;
mod transitions;
mod treebank;
mod weights;
mod worker;

use std::path::Path;

use tamiz_analyzer::Analyzer;
use tamiz_morph::Dictionary;
use tamiz_pack::{Pack, PackWriter};
use tamiz_region::Regions;
use tamiz_source::Result;

pub use choice::Choice;
pub use model::Tagger;
pub use train::{Training, train};
pub use treebank::{GoldSentence, GoldToken, GoldWord, read_treebank};
pub use worker::{Input, Variety, Worker};

/// The file of a language's source folder that holds its trained tagger: a gzipped pack of the tagger's sections.
pub const MODEL_FILE: &str = "tagger.pack.gz";

/// The file of a source folder that lists, one a line and gzipped, the forms whose finished slots a pack holds.
const FREQUENT_FILE: &str = "frequent-forms.txt.gz";

/// Adds the trained tagger of a language's source folder, if it has one.
pub fn compile(folder: &Path, earlier: &Pack, writer: &mut PackWriter) -> Result<()> {
    let path = folder.join(MODEL_FILE);
    if !path.exists() {
        return Ok(());
    }
    let model = Pack::copied(&tamiz_source::read_bytes(&path)?).map_err(|error| error.in_file(&path))?;
    install(&model, Some(folder), earlier, writer)
}

/// Adds a trained tagger to the `earlier` sections, with the frequent forms that a source folder lists.
pub fn install(model: &Pack, folder: Option<&Path>, earlier: &Pack, writer: &mut PackWriter) -> Result<()> {
    writer.include(model);
    if let Some(path) = folder.map(|folder| folder.join(FREQUENT_FILE)).filter(|path| path.exists()) {
        let (dictionary, list) = (Dictionary::open(earlier)?, tamiz_source::read_text(&path)?);
        let forms: Vec<_> = tamiz_source::rows(&list).map(|(_, form)| form).collect();
        let tagger = Tagger::open(model, &dictionary, &Regions::open(earlier)?)?;
        frequent::write(&forms, &tagger, &mut Analyzer::open(earlier, dictionary)?.worker(), writer);
    }
    Ok(())
}
