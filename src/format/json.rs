//! Sentences and changes as JSON.

use std::fmt::Write;
use std::ops::Range;

use super::push_number;
use crate::{Change, Morph, Normalized, Reading, Sentence, Span, Status, Token, Word};

/// Where the text that a worker was given stands in a longer input. Offsets are written as counted from its start.
#[derive(Debug, Clone, Copy, Default)]
pub struct Origin<'a> {
    /// The UTF-8 bytes before it.
    pub bytes: usize,
    /// The code points before it.
    pub chars: usize,
    /// The input's name, if there are several.
    pub file: Option<&'a str>,
}

/// Appends a sentence as one object. Tokens that were not tagged get only their place, kind and value.
pub fn sentence(out: &mut String, sentence: &Sentence, origin: Origin) {
    open_with_place(out, sentence.text(), sentence.bytes(), sentence.chars(), origin);
    optional(out, r#","file":"#, origin.file);
    field(out, r#","lang":"#, sentence.lang());
    out.push_str(r#","tokens":"#);
    let tagged = sentence.tokens().iter().any(|token| !token.words().is_empty());
    list(out, sentence.tokens(), |out, item| token(out, item, origin, tagged));
    if tagged {
        out.push_str(r#","spans":"#);
        list(out, sentence.spans(), span);
    }
    out.push('}');
}

/// Appends sentences as one array.
pub fn sentences<'t>(out: &mut String, all: impl IntoIterator<Item = Sentence<'t>>) {
    list(out, all, |out, item| sentence(out, &item, Origin::default()));
}

/// Appends `{"text": the mended text, "changes": […]}`.
pub fn normalized(out: &mut String, normalized: &Normalized, origin: Origin) {
    field(out, r#"{"text":"#, &normalized.to_string());
    optional(out, r#","file":"#, origin.file);
    out.push_str(r#","changes":"#);
    changes(out, normalized.changes(), origin);
    out.push('}');
}

/// Appends changes as one array.
pub fn changes(out: &mut String, changes: &[Change], origin: Origin) {
    list(out, changes, |out, change| {
        open_with_place(out, change.text(), change.bytes(), change.chars(), origin);
        field(out, r#","norm":"#, change.norm());
        probability(out, r#","confidence":"#, change.confidence());
        alternatives(out, change.alternatives());
        out.push('}');
    });
}

fn token(out: &mut String, token: &Token, origin: Origin, tagged: bool) {
    open_with_place(out, token.text(), token.bytes(), token.chars(), origin);
    name(out, r#","kind":""#, token.kind().as_str());
    optional(out, r#","value":"#, token.value());
    if tagged {
        field(out, r#","norm":"#, token.norm());
        name(out, r#","status":""#, token.status().as_str());
        probability(out, r#","confidence":"#, token.confidence());
        if token.status() == Status::Corrected {
            alternatives(out, token.alternatives());
        }
        words(out, token.words());
    }
    if !token.readings().is_empty() {
        out.push_str(r#","readings":"#);
        list(out, token.readings(), reading);
    }
    out.push('}');
}

fn reading(out: &mut String, reading: &Reading) {
    field(out, r#"{"norm":"#, reading.norm());
    name(out, r#","status":""#, reading.status().as_str());
    probability(out, r#","score":"#, reading.score());
    words(out, reading.words());
    out.push('}');
}

fn words(out: &mut String, words: &[Word]) {
    out.push_str(r#","words":"#);
    list(out, words, |out, word| {
        field(out, r#"{"form":"#, word.form());
        field(out, r#","lemma":"#, word.lemma());
        field(out, r#","upos":"#, word.upos());
        field(out, r#","xpos":"#, word.xpos());
        field(out, r#","feats":"#, word.feats());
        if word.morphs().len() > 0 {
            out.push_str(r#","morphs":"#);
            list(out, word.morphs(), morph);
        }
        out.push('}');
    });
}

fn morph(out: &mut String, morph: Morph) {
    field(out, r#"{"text":"#, morph.text());
    name(out, r#","role":""#, morph.role());
    optional(out, r#","gloss":"#, Some(morph.gloss()).filter(|gloss| !gloss.is_empty()));
    out.push('}');
}

fn span(out: &mut String, span: &Span) {
    field(out, r#"{"text":"#, span.text());
    name(out, r#","kind":""#, span.kind().as_str());
    pair(out, r#","tokens":["#, span.tokens(), 0);
    optional(out, r#","value":"#, span.value());
    out.push('}');
}

fn alternatives(out: &mut String, spellings: &[String]) {
    out.push_str(r#","alternatives":"#);
    list(out, spellings, |out, spelling| string(out, spelling));
}

fn open_with_place(out: &mut String, text: &str, bytes: Range<usize>, chars: Range<usize>, origin: Origin) {
    field(out, r#"{"text":"#, text);
    pair(out, r#","bytes":["#, bytes, origin.bytes);
    pair(out, r#","chars":["#, chars, origin.chars);
}

#[inline]
fn pair(out: &mut String, key: &str, range: Range<usize>, shift: usize) {
    out.push_str(key);
    push_number(out, range.start + shift);
    out.push(',');
    push_number(out, range.end + shift);
    out.push(']');
}

/// Three decimals at most.
#[inline]
fn probability(out: &mut String, key: &str, probability: f32) {
    out.push_str(key);
    match (probability * 1000.0 + 0.5) as u32 {
        1000.. => out.push_str("1.0"),
        thousandths => {
            let digits = [thousandths / 100, thousandths / 10 % 10, thousandths % 10];
            let significant = digits.iter().rposition(|&digit| digit != 0).unwrap_or_default();
            out.push_str("0.");
            out.extend(digits[..=significant].iter().map(|&digit| char::from(b'0' + digit as u8)));
        }
    }
}

/// A value of our own, which needs no escapes. The key holds its opening quote.
#[inline]
fn name(out: &mut String, key: &str, value: &'static str) {
    out.push_str(key);
    out.push_str(value);
    out.push('"');
}

#[inline]
fn field(out: &mut String, key: &str, value: &str) {
    out.push_str(key);
    string(out, value);
}

#[inline]
fn optional(out: &mut String, key: &str, value: Option<&str>) {
    if let Some(value) = value {
        field(out, key, value);
    }
}

/// Appends an array, whose items `write` appends.
pub fn list<T>(out: &mut String, items: impl IntoIterator<Item = T>, mut write: impl FnMut(&mut String, T)) {
    out.push('[');
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.push(',');
        }
        write(out, item);
    }
    out.push(']');
}

/// Appends a string. Whatever any language's `splitlines` would break at is escaped.
pub fn string(out: &mut String, text: &str) {
    out.push('"');
    // 0xC2 and 0xE2 begin the C1 controls and the line and paragraph separators.
    if text.bytes().fold(false, |found, byte| found | matches!(byte, ..b' ' | b'"' | b'\\' | 0xc2 | 0xe2)) {
        text.chars().for_each(|c| escape(out, c));
    } else {
        out.push_str(text);
    }
    out.push('"');
}

fn escape(out: &mut String, c: char) {
    match c {
        '"' | '\\' => out.extend(['\\', c]),
        '\n' => out.push_str("\\n"),
        '\t' => out.push_str("\\t"),
        ..' ' | '\u{80}'..='\u{9f}' | '\u{2028}' | '\u{2029}' => _ = write!(out, "\\u{:04x}", c as u32),
        _ => out.push(c),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_string_reads_back_and_stays_on_its_line() {
        let text = "a\"\\\n\r\0\u{1b}\u{85}\u{2028}¿ñ…😂";
        let mut out = String::new();
        string(&mut out, text);
        assert_eq!(serde_json::from_str::<String>(&out).unwrap(), text);
        assert!(!out.contains(|c: char| c.is_control() || c == '\u{2028}'));
    }

    #[test]
    fn probabilities_are_short() {
        for (value, written) in [(0.0, "0.0"), (0.05, "0.05"), (0.9704, "0.97"), (0.9999, "1.0"), (f32::NAN, "0.0")] {
            let mut out = String::new();
            probability(&mut out, "", value);
            assert_eq!(out, written);
        }
    }
}
