//! `--field`: JSON Lines.

use std::collections::BTreeMap;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::Deserializer;
use serde_json::value::RawValue;
use tamiz::format::json;
use tamiz_source::{Result, warn};

use super::Added;
use crate::stream::{Stream, Unit};

/// An object whose values are left unread, so that nothing in them can fail or be rewritten.
type Object<'a> = BTreeMap<String, &'a RawValue>;

pub fn run<W>(
    stream: &Stream,
    field: &str,
    added: &[Added],
    new_worker: impl Fn() -> W + Sync,
    answer: impl Fn(&mut W, &str, &mut [String]) + Sync,
) -> Result<()> {
    let (seen, lacking) = (AtomicBool::new(false), OnceLock::new());
    let (cutter, sink) = stream.open(Unit::Record)?;
    let new_worker = || (new_worker(), vec![String::new(); added.len()]);
    let sink = stream.drive(cutter, sink, new_worker, |(worker, values), chunk, out| {
        for line in chunk.lines() {
            if line.text.trim().is_empty() {
                out.text.extend([line.text, line.ending]);
                continue;
            }
            let object: Object =
                serde_json::from_str(line.text).map_err(|fault| chunk.error(line.number, describe(&fault)))?;
            let value = lookup(&object, field);
            let text = value.and_then(text_of);
            seen.fetch_or(value.is_some(), Ordering::Relaxed);
            if text.is_none() && value.is_none_or(|value| value.get() != "null") {
                lacking
                    .get_or_init(|| chunk.error(line.number, format!("the record has no text in a field `{field}`")));
            }
            values.iter_mut().for_each(String::clear);
            text.iter().for_each(|text| answer(worker, text, values));
            let (open, close) = line.text.split_at(line.text.rfind('}').unwrap_or_default());
            out.text.push_str(open);
            push_fields(&mut out.text, &object, field, added, text.map(|_| &**values));
            out.text.extend([close, line.ending]);
        }
        Ok(())
    })?;
    match lacking.into_inner() {
        Some(error) if !seen.into_inner() => return Err(error),
        Some(error) => warn(&error),
        None => {}
    }
    sink.finish()
}

/// With no `values`, the new fields are null.
fn push_fields(out: &mut String, object: &Object, field: &str, added: &[Added], values: Option<&[String]>) {
    for (index, kind) in added.iter().enumerate() {
        if index > 0 || !object.is_empty() {
            out.push(',');
        }
        json::string(out, &kind.name(field, |name| object.contains_key(name)));
        out.push(':');
        match (values, kind) {
            (None, _) => out.push_str("null"),
            (Some(values), Added::Text(_)) => json::string(out, &values[index]),
            (Some(values), Added::Json(_)) => out.push_str(&values[index]),
        }
    }
}

fn lookup<'a>(object: &Object<'a>, path: &str) -> Option<&'a RawValue> {
    object.get(path).copied().or_else(|| {
        let (outer, inner) = path.split_once('.')?;
        lookup(&serde_json::from_str(object.get(outer)?.get()).ok()?, inner)
    })
}

/// A string's text. Half a surrogate pair, which a truncated message may end in, becomes U+FFFD.
fn text_of(value: &RawValue) -> Option<String> {
    struct Lossy;
    impl serde::de::Visitor<'_> for Lossy {
        type Value = String;

        fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            out.write_str("a string")
        }

        fn visit_bytes<E>(self, bytes: &[u8]) -> Result<String, E> {
            Ok(String::from_utf8_lossy(bytes).replace("\u{fffd}\u{fffd}\u{fffd}", "\u{fffd}"))
        }
    }
    serde_json::Deserializer::from_str(value.get()).deserialize_bytes(Lossy).ok()
}

fn describe(fault: &serde_json::Error) -> String {
    let message = fault.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    format!("expected one JSON object on each line: {cause}, at column {}", fault.column())
}
