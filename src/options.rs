use tamiz_normalizer::Depth;

/// How a [`Worker`](crate::Worker) treats text. Options need no loading, so they may change from call to call.
///
/// ```
/// let careful = tamiz::Options::default().keep_known(true).min_confidence(0.9);
/// ```
#[derive(Debug, Clone, Default)]
pub struct Options {
    pub(crate) repair: tamiz_normalizer::Options,
    pub(crate) all_readings: bool,
    pub(crate) skips_spans: bool,
    pub(crate) wrapped: bool,
}

impl Options {
    /// Never re-accents or replaces a correctly spelled word. Chat abbreviations of two letters or more are still expanded.
    #[must_use]
    pub fn keep_known(mut self, keep: bool) -> Self {
        self.repair.keep_known = keep;
        self
    }

    /// Makes only the changes that have at least this confidence, from 0 to 1.
    #[must_use]
    pub fn min_confidence(mut self, confidence: f32) -> Self {
        self.repair.min_confidence = confidence;
        self
    }

    /// How far to go with a word that the dictionary does not list. The default is [`Depth::Guessed`].
    #[must_use]
    pub fn depth(mut self, depth: Depth) -> Self {
        self.repair.depth = depth;
        self
    }

    /// Fills in [`Token::readings`](crate::Token::readings).
    #[must_use]
    pub fn all_readings(mut self, all: bool) -> Self {
        self.all_readings = all;
        self
    }

    /// Fills in [`Sentence::spans`](crate::Sentence::spans), which is the default. Tagging is faster without.
    #[must_use]
    pub fn spans(mut self, find: bool) -> Self {
        self.skips_spans = !find;
        self
    }

    /// Reads a single line break as a space, so that only a blank line ends a paragraph. By default every line break
    /// ends a sentence, as it does in chat.
    #[must_use]
    pub fn wrapped(mut self, wrapped: bool) -> Self {
        self.wrapped = wrapped;
        self
    }
}
