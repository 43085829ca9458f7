//! Everything that the normalizer knows of a language, and how it gets into a pack.

pub mod alphabet;
pub mod class;
pub mod context;
pub mod edits;
pub mod features;
pub mod key;
pub mod network;
pub mod noise;
pub mod ranker;
pub mod scene;
pub mod table;
pub mod trie;
pub mod words;

use std::path::Path;

use serde::{Deserialize, Serialize};
use tamiz_pack::{Pack, PackWriter};
use tamiz_phonetic::Phonetics;
use tamiz_source::{Error, Result, read_bytes};

use crate::detect::Profiles;
use context::Context;
use edits::{Edit, Rules};
use noise::{Customs, Noise};
use ranker::Ranker;
use table::Table;
use words::WordList;

/// Raised whenever stored weights would mean something else.
const VERSION: u32 = 1;

// What the trainers write in a language's folder.
pub const WORDS_FILE: &str = "normalizer/words.tsv.gz";
pub const CONTEXT_FILE: &str = "normalizer/context.pack.gz";
pub const EDITS_FILE: &str = "normalizer/edits.tsv";
pub const SEEN_FILE: &str = "normalizer/replacements.tsv";
pub const TEXT_RANKER_FILE: &str = "normalizer/text-ranker.tsv";
pub const WORD_RANKER_FILE: &str = "normalizer/word-ranker.tsv";

const SETTINGS: &str = "normalizer.settings";
const CHAT: &str = "normalizer.chat";
const SEEN: &str = "normalizer.seen";
const TEXT_RANKER: &str = "normalizer.ranker.text";
const WORD_RANKER: &str = "normalizer.ranker.word";

#[derive(Serialize, Deserialize)]
struct Settings {
    version: u32,
    customs: Customs,
}

#[derive(Clone)]
pub struct Model {
    pub customs: Customs,
    pub words: WordList,
    pub rules: Rules,
    pub chat: Table,
    /// What labelled messages made of each word.
    pub seen: Table,
    pub context: Context,
    /// For a word in a sentence, against leaving it.
    pub text_ranker: Ranker,
    /// For a word on its own that is taken to be wrong.
    pub word_ranker: Ranker,
    pub profiles: Profiles,
    pub phonetics: Phonetics,
}

impl Model {
    pub fn open(pack: &Pack) -> Result<Self> {
        let own = if pack.has(SETTINGS) { pack.clone() } else { untrained() };
        let settings: Settings = own.settings(SETTINGS)?;
        if settings.version > VERSION {
            return Err(Error::new("the pack's normalizer is newer than this tamiz: upgrade tamiz"));
        }
        Ok(Self {
            customs: settings.customs,
            words: WordList::open(pack)?,
            rules: Rules::open(&own)?,
            chat: Table::open(pack, CHAT)?,
            seen: Table::open(pack, SEEN)?,
            context: Context::open(pack)?,
            text_ranker: Ranker::open(&own, TEXT_RANKER)?,
            word_ranker: Ranker::open(&own, WORD_RANKER)?,
            profiles: Profiles::open(pack)?,
            phonetics: Phonetics::open(pack)?,
        })
    }
}

pub fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    let noise = Noise::in_folder(folder)?;
    write_essentials(&noise, &edits::in_folder(folder, &noise)?, writer);
    let file = |name: &str| Some(folder.join(name)).filter(|path| path.exists());
    if let Some(path) = file("chat.yaml") {
        Table::write(&table::read_chat(&path)?, CHAT, writer);
    }
    if let Some(path) = file(SEEN_FILE) {
        Table::write(&table::read_counts(&path)?, SEEN, writer);
    }
    if let Some(path) = file(WORDS_FILE) {
        WordList::write(&words::read_rows(&path)?, &noise.customs().alphabet, writer);
    }
    if let Some(path) = file(CONTEXT_FILE) {
        let trained = Pack::copied(&read_bytes(&path)?).map_err(|error| error.in_file(&path))?;
        let sections = trained.sections().filter(|(name, _)| name.starts_with(context::SETTINGS));
        sections.for_each(|(name, bytes)| writer.array(name, bytes));
    }
    for (name, section) in [(TEXT_RANKER_FILE, TEXT_RANKER), (WORD_RANKER_FILE, WORD_RANKER)] {
        if let Some(path) = file(name) {
            writer.array(section, &ranker::read_rows(&path)?);
        }
    }
    Ok(())
}

/// The sections that a language with no files of its own gets.
fn untrained() -> Pack {
    let (noise, mut writer) = (Noise::default(), PackWriter::default());
    write_essentials(&noise, &edits::slips(&noise), &mut writer);
    writer.finish()
}

fn write_essentials(noise: &Noise, edits: &[Edit], writer: &mut PackWriter) {
    let customs = noise.customs();
    Rules::write(edits, &customs.alphabet, writer);
    writer.settings(SETTINGS, &Settings { version: VERSION, customs });
    writer.array(TEXT_RANKER, &ranker::cautious());
    writer.array(WORD_RANKER, &ranker::cautious());
}
