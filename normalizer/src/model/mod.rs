//! Everything that the normalizer knows of a language, and how it gets into a pack.

pub mod alphabet;
pub mod bigrams;
pub mod class;
pub mod edits;
pub mod features;
pub mod key;
pub mod network;
pub mod noise;
mod products;
pub mod scorer;
pub mod table;
pub mod term;
pub mod trie;
pub mod window;
pub mod words;

use std::path::Path;

use serde::{Deserialize, Serialize};
use tamiz_pack::{Pack, PackWriter};
use tamiz_phonetic::Phonetics;
use tamiz_source::{Error, Result, read_bytes};

use crate::detect::Profiles;
use bigrams::Bigrams;
use edits::{Edit, Rules};
use network::Network;
use noise::{Customs, Noise};
use scorer::{ERROR_LANES, SUGGESTION_LANES, Scorer};
use table::Table;
use term::Vocabulary;
use words::WordList;

/// Raised whenever stored weights would mean something else.
const VERSION: u32 = 2;

// What the trainers write in a language's folder.
pub const WORDS_FILE: &str = "normalizer/words.tsv.gz";
pub const EDITS_FILE: &str = "normalizer/edits.tsv";
pub const CONFUSIONS_FILE: &str = "normalizer/confusions.tsv.gz";
pub const BIGRAMS_FILE: &str = "normalizer/bigrams.pack.gz";
pub const NETWORK_FILE: &str = "normalizer/network.pack.gz";
pub const SEEN_FILE: &str = "normalizer/replacements.tsv";
pub const ERROR_MODEL_FILE: &str = "normalizer/error-model.tsv";
pub const WORD_RANKER_FILE: &str = "normalizer/word-ranker.tsv";

const SETTINGS: &str = "normalizer.settings";
const CHAT: &str = "normalizer.chat";
const LOANS: &str = "normalizer.loans";
const SEEN: &str = "normalizer.seen";
const CONFUSIONS: &str = "normalizer.confusions";
const ERROR_MODEL: &str = "normalizer.errors";
const WORD_RANKER: &str = "normalizer.ranker.word";
/// The start of the name of each section of the context model.
const CONTEXT: &str = "context.";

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
    /// Brands, acronyms and loans, which stay as they are typed.
    pub loans: Table,
    /// What labelled messages made of each word.
    pub seen: Table,
    /// By the unaccented letters of a word, or of two: what else they may stand for, with the cost of the slip in steps.
    /// That is 0 for what sounds the same.
    pub confusions: Table,
    pub vocabulary: Vocabulary,
    pub bigrams: Bigrams,
    pub network: Network,
    /// How likely a candidate is to be typed so, against the typed word's being right.
    pub errors: Scorer<ERROR_LANES>,
    /// For a word on its own that is taken to be wrong.
    pub word_ranker: Scorer<SUGGESTION_LANES>,
    pub profiles: Profiles,
    pub phonetics: Phonetics,
}

impl Model {
    /// Views a pack's own words, tables and rules. The models of text come from the `lender`, if there is one.
    pub fn open(pack: &Pack, lender: Option<&Pack>) -> Result<Self> {
        let trained = lender.unwrap_or(pack);
        let own = if pack.has(SETTINGS) { pack.clone() } else { untrained() };
        let Settings { version, mut customs } = own.settings(SETTINGS)?;
        if version > VERSION {
            return Err(Error::new("the pack's normalizer is newer than this tamiz: upgrade tamiz"));
        }
        if customs.inclusive.is_empty() && lender.is_some() {
            customs.inclusive = trained.settings::<Settings>(SETTINGS)?.customs.inclusive;
        }
        Ok(Self {
            customs,
            words: WordList::open(pack)?,
            rules: Rules::open(&own)?,
            chat: Table::open(pack, CHAT)?,
            loans: Table::open(if pack.has(LOANS) { pack } else { trained }, LOANS)?,
            seen: Table::open(pack, SEEN)?,
            confusions: Table::open(trained, CONFUSIONS)?,
            vocabulary: Vocabulary::open(trained)?,
            bigrams: Bigrams::open(trained)?,
            network: Network::open(trained)?,
            errors: match trained.has(ERROR_MODEL) {
                true => Scorer::open(trained, ERROR_MODEL)?,
                false => Scorer::of(&scorer::cautious())?,
            },
            word_ranker: Scorer::open(&own, WORD_RANKER)?,
            profiles: Profiles::open(pack)?,
            phonetics: Phonetics::open(pack)?,
        })
    }
}

/// The language of a pack that lists words, but has no models of text for them.
pub fn awaited_language(pack: &Pack) -> Option<String> {
    let is_waiting = !pack.has(ERROR_MODEL) && !WordList::open(pack).ok()?.is_empty();
    Some(is_waiting.then(|| Profiles::open(pack).ok()?.own)??.language().to_owned())
}

pub fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    let noise = Noise::in_folder(folder)?;
    write_essentials(&noise, &edits::in_folder(folder, &noise)?, writer);
    let file = |name: &str| Some(folder.join(name)).filter(|path| path.exists());
    if let Some(path) = file("chat.yaml") {
        Table::write(&table::read_chat(&path)?, CHAT, writer);
    }
    if let Some(path) = file("loans.txt") {
        Table::write(&table::read_list(&path)?, LOANS, writer);
    }
    if let Some(path) = file(SEEN_FILE) {
        Table::write(&table::read_counts(&path)?, SEEN, writer);
    }
    if let Some(path) = file(CONFUSIONS_FILE) {
        Table::write(&table::by_letters(table::read_counts(&path)?), CONFUSIONS, writer);
    }
    if let Some(path) = file(WORDS_FILE) {
        WordList::write(&words::read_rows(&path)?, &noise.customs().alphabet, writer);
    }
    for path in [BIGRAMS_FILE, NETWORK_FILE].into_iter().filter_map(file) {
        let trained = Pack::copied(&read_bytes(&path)?).map_err(|error| error.in_file(&path))?;
        let sections = trained.sections().filter(|(name, _)| name.starts_with(CONTEXT));
        sections.for_each(|(name, bytes)| writer.array(name, bytes));
    }
    if let Some(path) = file(ERROR_MODEL_FILE) {
        writer.array(ERROR_MODEL, &scorer::read_rows::<ERROR_LANES>(&path)?);
    }
    if let Some(path) = file(WORD_RANKER_FILE) {
        writer.array(WORD_RANKER, &scorer::read_rows::<SUGGESTION_LANES>(&path)?);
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
    writer.array(WORD_RANKER, &scorer::cautious::<SUGGESTION_LANES>());
}
