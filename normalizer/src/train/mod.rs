//! The trainers. Each reads a language's folder as it stands, and writes one or two of its files.
//!
//! They run in this order: words, edits, context, rankers. All are deterministic.

mod accents;
mod context;
mod corpus;
mod edits;
mod examples;
mod fit;
mod messages;
mod network;
mod rankers;
mod spoiler;
mod stand_ins;
mod words;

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
pub use corpus::{Corpus, Quality};
pub use messages::Labelled;
pub use rankers::Lessons;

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
        crate::compile(&self.folder, &self.pack, &mut writer)?;
        Normalizer::open(&writer.finish(), self.analyzer.clone())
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

/// The rows of a file of two columns.
fn read_pairs(path: &Path) -> Result<Vec<(String, String)>> {
    let pair = |(number, line): (usize, &str)| match line.split_once('\t') {
        Some((a, b)) => Ok((a.to_owned(), b.to_owned())),
        None => Err(Error::new("expected two columns").in_file(path).at_line(number)),
    };
    tamiz_source::rows(&tamiz_source::read_text(path)?).map(pair).collect()
}
