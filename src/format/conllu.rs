//! Sentences as CoNLL-U.

use super::{may_break, push_inline, push_number};
use crate::{Sentence, Token, Word};

/// Appends a sentence, from its `# text` line to the blank line after it. `input` is the text that it came from.
pub fn sentence(out: &mut String, sentence: &Sentence, input: &str) {
    out.push_str("# text = ");
    let push_text = if may_break(sentence.text()) { push_inline } else { String::push_str };
    push_text(out, sentence.text());
    out.push('\n');
    let mut id = 1;
    for token in sentence.tokens() {
        let words = token.words();
        push_number(out, id);
        if words.len() > 1 {
            out.push('-');
            push_number(out, id + words.len() - 1);
        }
        out.push('\t');
        push_text(out, token.text());
        match words {
            [word] => tags(out, word),
            _ => out.push_str("\t_\t_\t_\t_"),
        }
        out.push_str("\t_\t_\t_\t");
        misc(out, token, input);
        if words.len() > 1 {
            (id..).zip(words).for_each(|(id, word)| part(out, id, word));
        }
        id += words.len().max(1);
    }
    out.push('\n');
}

/// Appends the columns LEMMA, UPOS, XPOS and FEATS, each after a tab.
pub fn tags(out: &mut String, word: &Word) {
    let mut push = |column: &str| {
        out.push('\t');
        out.push_str(if column.is_empty() { "_" } else { column });
    };
    push(word.lemma());
    let tag = word.0.tag();
    if !tag.has_both_parts_of_speech() {
        [tag.upos(), tag.xpos(), tag.feats()].into_iter().for_each(push);
    } else {
        push(tag.columns());
        if tag.columns().ends_with('\t') {
            out.push('_');
        }
    }
}

/// The line of one word of a multiword token.
fn part(out: &mut String, id: usize, word: &Word) {
    push_number(out, id);
    out.push('\t');
    out.push_str(word.form());
    tags(out, word);
    out.push_str("\t_\t_\t_\t_\n");
}

fn misc(out: &mut String, token: &Token, input: &str) {
    let corrected = token.rare.is_some() && token.norm() != token.text() && !token.norm().is_empty();
    if corrected {
        out.push_str("CorrectForm=");
        out.push_str(token.norm());
    }
    let glued = input.get(token.bytes().end..).is_some_and(|rest| rest.starts_with(|c: char| !c.is_whitespace()));
    out.push_str(match (corrected, glued) {
        (true, true) => "|SpaceAfter=No\n",
        (true, false) => "\n",
        (false, true) => "SpaceAfter=No\n",
        (false, false) => "_\n",
    });
}
