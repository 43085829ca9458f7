//! How to get a lemma from a word. A script carries over to words that the treebank never saw.

use compact_str::{CompactString, format_compact};

/// What a script starts from. Among equally short scripts the earlier base is taken.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Base {
    /// The lemma that the analyser found.
    Analysis,
    /// The value that the lexer found.
    Value,
    Lower,
    Typed,
    Capitalized,
}

const BASES: [Base; 5] = [Base::Analysis, Base::Value, Base::Lower, Base::Typed, Base::Capitalized];

/// The spellings of one word that a script may start from.
#[derive(Clone, Copy)]
pub(crate) struct Spellings<'a> {
    pub typed: &'a str,
    pub lower: &'a str,
    pub value: Option<&'a str>,
    pub analysis: Option<&'a str>,
}

impl Spellings<'_> {
    fn get(&self, base: Base) -> Option<CompactString> {
        match base {
            Base::Analysis => self.analysis.map(Into::into),
            Base::Value => self.value.map(Into::into),
            Base::Lower => Some(self.lower.into()),
            Base::Typed => Some(self.typed.into()),
            Base::Capitalized => Some(capitalize(self.lower)),
        }
    }
}

/// Takes an ending off a base and puts another on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Script<'a> {
    base: Base,
    strip: &'a str,
    append: &'a str,
}

impl<'a> Script<'a> {
    /// The shortest script that makes `lemma`, in the form that [`Script::decode`] reads.
    pub fn encode_shortest(word: Spellings, lemma: &str) -> CompactString {
        let edits = BASES.into_iter().filter_map(|base| {
            let start = word.get(base)?;
            let shared = shared_start(&start, lemma);
            Some(format_compact!("{}{}\t{}", base as u8, &start[shared..], &lemma[shared..]))
        });
        edits.min_by_key(CompactString::len).unwrap_or_default()
    }

    pub fn decode(text: &'a str) -> Option<Self> {
        let base = *BASES.get(usize::from(text.bytes().next()?.wrapping_sub(b'0')))?;
        let tab = text.bytes().position(|byte| byte == b'\t')?;
        Some(Self { base, strip: &text[1..tab], append: &text[tab + 1..] })
    }

    /// The lemma, if the word has this script's base and ending.
    pub fn apply(&self, word: Spellings) -> Option<CompactString> {
        let mut lemma = word.get(self.base)?;
        lemma.truncate(lemma.strip_suffix(self.strip)?.len());
        lemma.push_str(self.append);
        (!lemma.is_empty()).then_some(lemma)
    }
}

/// The length of the letters that two words start with alike.
pub(crate) fn shared_start(a: &str, b: &str) -> usize {
    a.chars().zip(b.chars()).take_while(|(a, b)| a == b).map(|(letter, _)| letter.len_utf8()).sum()
}

pub(crate) fn capitalize(word: &str) -> CompactString {
    let mut letters = word.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn word<'a>(typed: &'a str, lower: &'a str) -> Spellings<'a> {
        Spellings { typed, lower, value: None, analysis: None }
    }

    #[test]
    fn a_script_carries_over_to_words_with_the_same_ending() {
        let encoded = Script::encode_shortest(word("Canciones", "canciones"), "canción");
        let script = Script::decode(&encoded).unwrap();
        assert_eq!(script.apply(word("NACIONES", "naciones")).unwrap(), "nación");
        assert_eq!(script.apply(word("casas", "casas")), None);
    }

    #[test]
    fn names_keep_their_capitals() {
        let encoded = Script::encode_shortest(word("Ruiz", "ruiz"), "Ruiz");
        assert_eq!(Script::decode(&encoded).unwrap().apply(word("McCain", "mccain")).unwrap(), "McCain");
    }
}
