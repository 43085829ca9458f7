//! Makes edited text look like chat.

use compact_str::CompactString;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::{GoldSentence, GoldToken};

/// The sentence without capitals, and perhaps without accents or without the marks that open and close it.
pub(super) fn careless(
    sentence: &GoldSentence,
    random: &mut fastrand::Rng,
    mut is_word: impl FnMut(&str) -> bool,
) -> GoldSentence {
    let is_mark = |token: &GoldToken| token.words.iter().all(|word| word.tag.upos() == "PUNCT");
    let mut tokens = sentence.clone();
    if tokens.len() > 2 && random.f32() < 0.7 {
        tokens.pop_if(|last| is_mark(last));
        if is_mark(&tokens[0]) {
            tokens.remove(0);
        }
    }
    let drops_accents = random.bool();
    for token in &mut tokens {
        let forms = token.words.iter_mut().map(|word| &mut word.form);
        forms.chain([&mut token.text]).for_each(|text| *text = text.to_lowercase());
        // A missing accent that makes another word is the normalizer's to mend, before the tagger sees it.
        if drops_accents && !token.text.is_ascii() && !is_word(&unaccented(&token.text)) {
            token.make_careless();
        }
    }
    tokens
}

impl GoldToken {
    /// Takes the capitals and accents out of the token and its words, and leaves the labels.
    pub fn make_careless(&mut self) {
        let forms = self.words.iter_mut().map(|word| &mut word.form);
        forms.chain([&mut self.text]).for_each(|text| *text = unaccented(&text.to_lowercase()));
    }
}

fn unaccented(word: &str) -> CompactString {
    word.nfd().filter(|&c| !is_combining_mark(c)).nfc().collect()
}
