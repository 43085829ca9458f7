//! What analysis finds.

use compact_str::CompactString;

use crate::{Affixes, Form, Stem};

/// How many analyses are wanted.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Mode {
    /// One.
    First,
    /// All the simple ones, or if there are none, all the compounds.
    #[default]
    SimpleFirst,
    /// All, simple and compound.
    All,
}

/// One way to make a word. That of a simple word holds nothing on the heap.
#[derive(Debug, Clone, PartialEq)]
pub struct Analysis<'d> {
    /// The members of a compound before its last, in order. Empty for a simple word.
    pub leading: Vec<Member<'d>>,
    /// The simple word, or the last member of the compound.
    pub head: Form<'d>,
}

/// A member of a compound, other than its last.
#[derive(Debug, Clone, PartialEq)]
pub struct Member<'d> {
    /// Its stem and affixes.
    pub form: Form<'d>,
    /// The letters of the word up to the next member, with any hyphen between them.
    pub text: CompactString,
}

impl<'d> Analysis<'d> {
    /// The stem of the word, or of its last member.
    pub fn stem(&self) -> Stem<'d> {
        self.head.stem
    }

    /// The affixes of the word, or of its last member.
    pub fn affixes(&self) -> Affixes<'d> {
        self.head.affixes
    }

    /// Whether it has several members.
    pub fn is_compound(&self) -> bool {
        !self.leading.is_empty()
    }

    /// The form of each member, in order.
    pub fn forms(&self) -> impl Iterator<Item = &Form<'d>> {
        self.leading.iter().map(|member| &member.form).chain([&self.head])
    }

    /// The word, as the dictionary spells it.
    pub fn spelling(&self) -> CompactString {
        self.after_leading(&self.head.spelling())
    }

    /// The lemma of the last member, after the other members as they stand.
    pub fn lemma(&self) -> CompactString {
        self.after_leading(self.head.stem.lemma())
    }

    /// Whether the word may be offered as a correction.
    pub fn is_suggestible(&self) -> bool {
        self.forms().all(Form::is_suggestible)
    }

    pub(crate) fn after_leading(&self, last: &str) -> CompactString {
        self.leading.iter().map(|member| member.text.as_str()).chain([last]).collect()
    }
}

impl<'d> From<Form<'d>> for Analysis<'d> {
    fn from(head: Form<'d>) -> Self {
        Self { leading: Vec::new(), head }
    }
}
