//! One token a line, with a blank line between messages.

use tamiz::{GivenToken, Worker};
use tamiz_lexer::MAX_SENTENCE_TOKENS;
use tamiz_source::Result;

use crate::stream::{Chunk, Output};

/// Writes `raw<TAB>normalized` for each token. Anything after a tab in the input is ignored.
pub fn normalize(worker: &mut Worker, chunk: &Chunk, out: &mut Output) -> Result<()> {
    let mut message = Vec::new();
    for line in chunk.lines() {
        let is_blank = line.text.trim().is_empty();
        if !is_blank {
            let token = line.text.split('\t').next().filter(|token| !token.is_empty());
            message.push(token.ok_or_else(|| chunk.error(line.number, "expected a token before the tab"))?);
        }
        if is_blank || message.len() == MAX_SENTENCE_TOKENS {
            answer(worker, &message, &mut out.text)?;
            message.clear();
        }
        if is_blank {
            out.text.push('\n');
        }
    }
    answer(worker, &message, &mut out.text)
}

/// A word typed apart is written whole beside its first token, and the others get an empty answer.
fn answer(worker: &mut Worker, tokens: &[&str], out: &mut String) -> Result<()> {
    let text = tokens.join(" ");
    let places = tokens.iter().scan(0, |next, token| {
        let start = std::mem::replace(next, *next + token.len() + 1);
        Some(start..start + token.len())
    });
    let normalized = worker.normalize_tokens(&text, &places.clone().map(GivenToken::new).collect::<Vec<_>>())?;
    let mut changes = normalized.changes().iter().peekable();
    for (token, place) in tokens.iter().zip(places) {
        changes.next_if(|change| change.bytes().end <= place.start);
        let norm = match changes.peek() {
            Some(change) if change.bytes().start == place.start => change.norm(),
            Some(change) if change.bytes().start < place.start => "",
            _ => token,
        };
        out.extend([token, "\t", norm, "\n"]);
    }
    Ok(())
}
