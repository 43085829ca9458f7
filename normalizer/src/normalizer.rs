//! The shared model, and the workers that normalize sentences with it.

use std::path::Path;
use std::sync::Arc;

use tamiz_analyzer::Analyzer;
use tamiz_lexer::{Kind, Token};
use tamiz_pack::Pack;
use tamiz_region::{Region, Regions};
use tamiz_source::Result;

use crate::candidates::own_words::OwnWords;
use crate::candidates::reader::{CACHE_SLOTS, Reader};
use crate::decisions::Decoded;
use crate::knowledge::Knowledge;
use crate::lattice::sentence::{Sentence, Source};
use crate::lattice::{BEAM, Input, Lattice};
use crate::model::table::{self, Table};
use crate::model::{self, Model};
use crate::{Depth, Options, Outcome};

/// A speaker's name has at most this many tokens, with any time or bracket before it.
const LONGEST_SPEAKER: usize = 8;

/// Mends the spelling of one language. Immutable, and cheap to clone.
#[derive(Clone)]
pub struct Normalizer {
    pub(crate) knowledge: Arc<Knowledge>,
    analyzer: Analyzer,
}

impl Normalizer {
    /// Views a pack's model. If it has none, the dictionary alone gives a few cautious repairs.
    pub fn open(pack: &Pack, analyzer: Analyzer) -> Result<Self> {
        Self::open_with(pack, analyzer, |_| None)
    }

    /// The same, but a pack with words and no error model takes its models of text from the pack that `built_in` gives
    /// for its language's code. Packs and folders from before the lattice are such.
    pub fn open_with(pack: &Pack, analyzer: Analyzer, built_in: impl FnOnce(&str) -> Option<Pack>) -> Result<Self> {
        let lender = model::awaited_language(pack).and_then(|code| built_in(&code));
        let dictionary = analyzer.dictionary();
        let knowledge = Knowledge {
            model: Model::open(pack, lender.as_ref())?,
            regions: Regions::open(pack)?,
            region: None,
            own_words: OwnWords::default(),
            own_chat: Table::default(),
            struck_out: dictionary.personal_words().iter().any(|word| word.forbidden).then(|| dictionary.clone()),
        };
        Ok(Self { knowledge: Arc::new(knowledge), analyzer })
    }

    /// Sets the regions of the language, and the one that its texts are from.
    #[must_use]
    pub fn with_regions(mut self, regions: Regions, region: Option<Region>) -> Self {
        let knowledge = Arc::make_mut(&mut self.knowledge);
        (knowledge.regions, knowledge.region) = (regions, region);
        self
    }

    /// Adds words that are never changed, and that attract their own misspellings.
    #[must_use]
    pub fn with_words(mut self, words: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let knowledge = Arc::make_mut(&mut self.knowledge);
        knowledge.own_words = knowledge.own_words.extended(words, &knowledge.model.customs.alphabet);
        self
    }

    /// Adds a YAML table of chat spellings. Its entries replace the language's own.
    pub fn with_chat(mut self, path: &Path) -> Result<Self> {
        let knowledge = Arc::make_mut(&mut self.knowledge);
        let mut meanings = knowledge.own_chat.to_meanings();
        meanings.extend(table::read_chat(path)?);
        knowledge.own_chat = Table::new(&meanings)?;
        Ok(self)
    }

    /// The buffers and cache of one thread.
    pub fn worker(&self) -> Worker {
        self.worker_with(CACHE_SLOTS)
    }

    pub(crate) fn worker_with(&self, cache_slots: usize) -> Worker {
        let (knowledge, reader) = (Arc::clone(&self.knowledge), Reader::new(&self.analyzer, cache_slots));
        Worker { knowledge, reader, sentence: Sentence::default(), lattice: Lattice::default() }
    }
}

/// Normalizes sentences, one at a time. No answer depends on an earlier one.
pub struct Worker {
    pub(crate) knowledge: Arc<Knowledge>,
    pub(crate) reader: Reader,
    pub(crate) sentence: Sentence,
    pub(crate) lattice: Lattice,
}

impl Worker {
    /// Replaces `out` with the decisions on one sentence, whose `tokens` are in `text`.
    pub fn normalize(&mut self, text: &str, tokens: &[Token], options: &Options, out: &mut Outcome) {
        out.clear();
        // A speaker's name says nothing of the message, and can only lack its accents.
        let (speaker, message) = tokens.split_at(speaker_length(Source { text, tokens }));
        if !speaker.is_empty() {
            let options = Options { depth: options.depth.min(Depth::AccentBlind), ..*options };
            self.mend(Source { text, tokens: speaker }, &options, 0, out);
        }
        self.mend(Source { text, tokens: message }, options, speaker.len(), out);
    }

    fn mend(&mut self, source: Source, options: &Options, offset: usize, out: &mut Outcome) {
        let Self { knowledge, reader, sentence, lattice } = self;
        sentence.read(source, knowledge, reader, knowledge.prefers_regional());
        lattice.build(Input { source, sentence, knowledge, options }, BEAM);
        lattice.decode(sentence, &knowledge.model);
        Decoded { source, sentence, lattice, knowledge }.report(options, offset, out);
    }

    /// The analyser that it asks. Whoever asks next about the same words finds some answers ready.
    pub fn analyzer(&mut self) -> &mut tamiz_analyzer::Worker {
        &mut self.reader.lookup.analyzer
    }
}

/// How many tokens name who is speaking, as `Ana Ruiz:` does. 0 if none do.
fn speaker_length(source: Source) -> usize {
    let typed = |at: usize| source.typed(at..at + 1);
    let is_name = |&at: &usize| source.tokens[at].kind != Kind::Word || !typed(at).starts_with(char::is_lowercase);
    let mut start = (0..source.tokens.len().min(LONGEST_SPEAKER)).take_while(is_name);
    start.find(|&at| typed(at) == ":").map_or(0, |colon| colon + 1)
}
