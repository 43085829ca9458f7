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
        token.text = token.text.to_lowercase();
        let bare = unaccented(&token.text);
        // A missing accent that makes another word is the normalizer's to mend, before the tagger sees it.
        let drops_accent = drops_accents && bare != token.text && token.words.len() == 1 && !is_word(&bare);
        if drops_accent {
            token.text = bare;
        }
        for word in &mut token.words {
            word.form = if drops_accent { token.text.clone() } else { word.form.to_lowercase() };
        }
    }
    tokens
}

fn unaccented(word: &str) -> CompactString {
    word.nfd().filter(|&c| !is_combining_mark(c)).nfc().collect()
}
