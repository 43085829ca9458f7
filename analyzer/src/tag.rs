use std::sync::Arc;

/// A part of speech with its features. Cheap to clone.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(Arc<Parts>);

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Parts {
    upos: Box<str>,
    xpos: Box<str>,
    feats: Box<str>,
}

impl Tag {
    /// A tag from its parts. An absent part is empty.
    pub fn new(upos: &str, xpos: &str, feats: &str) -> Self {
        Self(Arc::new(Parts { upos: upos.into(), xpos: xpos.into(), feats: feats.into() }))
    }

    /// The universal part of speech: `VERB`.
    pub fn upos(&self) -> &str {
        &self.0.upos
    }

    /// The tag in the language's own tag set: `VMM02S0`.
    pub fn xpos(&self) -> &str {
        &self.0.xpos
    }

    /// The universal features, sorted by name: `Mood=Imp|Number=Sing`.
    pub fn feats(&self) -> &str {
        &self.0.feats
    }
}
