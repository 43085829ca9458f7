//! Locutions and abbreviations of several words: the longest listed phrase wins.

use crate::vocabulary::{BY_LEMMA, Entry, Role, Vocabulary, extend_key};
use crate::{Input, Span, SpanKind};

/// Finds listed phrases at the start of a run of tokens. Spans count from that start.
pub(crate) struct Phrases<'a> {
    pub vocabulary: &'a Vocabulary,
    pub key: &'a mut String,
}

impl Phrases<'_> {
    /// An abbreviation, in one token or in several. `first` is the entry of the first token.
    pub fn abbreviation(&mut self, tokens: &[Input], first: Entry) -> Option<Span> {
        let has_dot = |token: &Input| token.text.ends_with('.');
        let longer = (first.is(Role::Opening) && tokens.iter().take(2).any(has_dot))
            .then(|| self.longest("", tokens[0].norm, tokens, Role::Abbreviation));
        let (length, entry) = longer.flatten().or(first.is(Role::Abbreviation).then_some((1, first)))?;
        Some(Span { tokens: 0..length, kind: entry.kind(), value: Some(self.vocabulary.expansion(entry).into()) })
    }

    /// A listed name that was typed in small letters, where the entity model would not look.
    pub fn uncapitalized_name(&mut self, tokens: &[Input], first: Entry) -> Option<Span> {
        if !first.is(Role::NameOpening) || !tokens[0].text.starts_with(char::is_lowercase) {
            return None;
        }
        let (length, entry) = self.longest("", tokens[0].norm, tokens, Role::Name)?;
        Some(Span { tokens: 0..length, kind: entry.kind(), value: None })
    }

    /// A locution as it is listed, or with its first word inflected.
    pub fn locution(&mut self, tokens: &[Input], first: Entry) -> Option<Span> {
        let head = tokens.first()?;
        let fixed = first.is(Role::Opening).then(|| self.longest("", head.norm, tokens, Role::Locution));
        let inflected = matches!(head.upos, "VERB" | "AUX" | "NOUN")
            .then(|| self.longest(BY_LEMMA.encode_utf8(&mut [0; 4]), head.lemma, tokens, Role::Locution));
        let length = [fixed, inflected].into_iter().flatten().flatten().map(|(length, _)| length).max()?;
        Some(Span { tokens: 0..length, kind: SpanKind::Locution, value: None })
    }

    /// The longest phrase of two or more tokens in a role, reading `head` for the first token.
    fn longest(&mut self, mark: &str, head: &str, tokens: &[Input], role: Role) -> Option<(usize, Entry)> {
        self.key.clear();
        self.key.push_str(mark);
        extend_key(self.key, head);
        let mut longest = None;
        for (length, token) in (2..).zip(&tokens[1..]) {
            extend_key(self.key, token.norm);
            let entry = self.vocabulary.entry(self.key);
            if entry.is(role) {
                longest = Some((length, entry));
            }
            if !entry.is(Role::Opening) {
                break;
            }
        }
        longest
    }
}
