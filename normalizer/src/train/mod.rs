//! The trainers. Each reads a language's folder as it stands, and writes one or two of its files.
//!
//! They run in this order: words, edits, bigrams, confusions, network, word ranker, error model. All are deterministic.

mod adam;
mod bigrams;
mod confusions;
mod context;
mod corpus;
mod edits;
mod errors;
mod examples;
mod fit;
mod messages;
mod network;
mod spoiler;
mod suggestions;
mod words;
mod writers;

use std::io::Write;
use std::path::{Path, PathBuf};

use flate2::Compression;
use flate2::write::GzEncoder;
use tamiz_analyzer::Analyzer;
use tamiz_lexer::Lexer;
use tamiz_morph::Dictionary;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Error, Result};

use crate::Normalizer;
use crate::candidates::candidate::Piece;
use crate::model::table::{self, Meanings};
use crate::model::term::{Phrase, Term};
use crate::model::{CONFUSIONS_FILE, Model};
pub use corpus::Corpus;
pub use errors::Lessons;
pub use messages::Labelled;

/// Enough slots for a worker to remember nearly every word of the corpora.
const LARGE_CACHE: usize = 1 << 20;

/// A language under training.
pub struct Trainer {
    folder: PathBuf,
    pack: Pack,
    lexer: Lexer,
    analyzer: Analyzer,
}

impl Trainer {
    /// `pack` was compiled from `folder`, and gives the lexer and the dictionary.
    pub fn new(folder: &Path, pack: Pack) -> Result<Self> {
        let analyzer = Analyzer::open(&pack, Dictionary::open(&pack)?)?;
        Ok(Self { folder: folder.to_owned(), lexer: Lexer::open(&pack)?, analyzer, pack })
    }

    /// A normalizer from the folder's files as they are now.
    fn normalizer(&self) -> Result<Normalizer> {
        let mut writer = PackWriter::default();
        tamiz_region::compile(&self.folder, &mut writer)?;
        crate::compile(&self.folder, &self.pack, &mut writer)?;
        Normalizer::open(&writer.finish(), self.analyzer.clone())
    }

    /// The confusion sets as they were derived, with their spaces and marks.
    fn confusion_rows(&self) -> Result<Meanings> {
        table::read_counts(&self.folder.join(CONFUSIONS_FILE))
    }

    fn save_table(&self, name: &str, heading: &str, table: &Meanings) -> Result<()> {
        let rows =
            table.iter().flat_map(|(typed, all)| all.iter().map(move |it| format!("{typed}\t{}\t{}\n", it.0, it.1)));
        self.save(name, format!("# {heading}\n{}", rows.collect::<String>()).as_bytes())
    }

    /// Writes a file of the folder, gzipped if its name says so.
    fn save(&self, name: &str, bytes: &[u8]) -> Result<()> {
        let path = self.folder.join(name);
        let write = || {
            std::fs::create_dir_all(path.parent().unwrap_or(&self.folder))?;
            if !name.ends_with(".gz") {
                return std::fs::write(&path, bytes);
            }
            let mut encoder = GzEncoder::new(std::fs::File::create(&path)?, Compression::best());
            encoder.write_all(bytes)?;
            encoder.finish().map(drop)
        };
        write().map_err(|cause| Error::new(cause).in_file(&path))
    }
}

/// The term of a listed word.
fn listed_term(word: &str, model: &Model) -> Option<Term> {
    model.words.find(word).map(|(group, id)| Piece::listed(&model.words, group, id).term(word, model))
}

/// The phrase of some listed words.
fn listed_phrase(text: &str, model: &Model) -> Option<Phrase> {
    let terms = text.split(' ').map(|word| listed_term(word, model)).collect::<Option<Vec<_>>>()?;
    Some(model.vocabulary.phrase(text, &terms, &model.bigrams))
}

/// The rows of a file of two columns.
fn read_pairs(path: &Path) -> Result<Vec<(String, String)>> {
    let pair = |(number, line): (usize, &str)| match line.split_once('\t') {
        Some((a, b)) => Ok((a.to_owned(), b.to_owned())),
        None => Err(Error::new("expected two columns").in_file(path).at_line(number)),
    };
    tamiz_source::rows(&tamiz_source::read_text(path)?).map(pair).collect()
}
