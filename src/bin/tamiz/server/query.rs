//! What a request asks, and its answer.

use std::time::Instant;

use clap::ValueEnum;
use serde::Deserialize;
use tamiz::format::json::{self, Origin};
use tamiz::{Locale, Options, Worker};

use super::failure::Failure;
use crate::options::Depth;

const MAX_TEXTS: usize = 10_000;
const MAX_WORDS: usize = 10_000;
const MAX_SUGGESTIONS: usize = 50;
const USUAL_SUGGESTIONS: usize = 5;

/// A query this small is answered sooner than it could be handed to another thread.
const SMALL_BYTES: usize = 512;

#[derive(Clone, Copy)]
pub enum Task {
    Normalize,
    Tag,
    Suggest,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object with `text` or `texts`")]
struct Body {
    #[serde(alias = "word")]
    text: Option<Texts>,
    texts: Option<Vec<String>>,
    lang: Option<String>,
    words: Option<Vec<String>>,
    depth: Option<String>,
    keep_known: Option<bool>,
    min_confidence: Option<f32>,
    wrapped: Option<bool>,
    all: Option<bool>,
    limit: Option<usize>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "`text` must be a string or a list of strings")]
enum Texts {
    One(String),
    Batch(Vec<String>),
}

pub struct Query {
    pub lang: Option<Locale>,
    pub words: Vec<String>,
    task: Task,
    texts: Texts,
    options: Options,
    limit: usize,
}

impl Query {
    pub fn parse(task: Task, bytes: &[u8], defaults: &Options) -> Result<Self, Failure> {
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let body: Body =
            serde_json::from_slice(bytes).map_err(|fault| Failure::bad_request(format!("unreadable JSON: {fault}")))?;
        let options = body.options(defaults.clone())?;
        let texts = match (body.text, body.texts) {
            (Some(texts), None) => texts,
            (None, Some(texts)) => Texts::Batch(texts),
            _ => return Err(Failure::bad_request("give either `text` or `texts`")),
        };
        let (words, limit) = (body.words.unwrap_or_default(), body.limit.unwrap_or(USUAL_SUGGESTIONS));
        at_most("texts", if let Texts::Batch(texts) = &texts { texts.len() } else { 1 }, MAX_TEXTS)?;
        at_most("words", words.len(), MAX_WORDS)?;
        at_most("limit", limit, MAX_SUGGESTIONS)?;
        let lang = body.lang.map(|code| code.parse()).transpose().map_err(Failure::bad_request)?;
        Ok(Self { lang, words, task, texts, options, limit })
    }

    pub fn is_small(&self) -> bool {
        matches!(&self.texts, Texts::One(text) if text.len() <= SMALL_BYTES)
    }

    /// The JSON answer. A batch is given up when nobody waits for it any more.
    pub fn answer(&self, worker: &mut Worker, deadline: Instant) -> Result<String, Failure> {
        worker.set_options(self.options.clone());
        let mut out = String::new();
        match &self.texts {
            Texts::One(text) => self.answer_one(worker, text, &mut out),
            Texts::Batch(texts) => {
                let mut in_time = true;
                let texts = texts.iter().take_while(|_| {
                    in_time = Instant::now() < deadline;
                    in_time
                });
                out.push_str(r#"{"results":"#);
                json::list(&mut out, texts, |out, text| self.answer_one(worker, text, out));
                out.push('}');
                if !in_time {
                    return Err(Failure::too_slow());
                }
            }
        }
        Ok(out)
    }

    fn answer_one(&self, worker: &mut Worker, text: &str, out: &mut String) {
        match self.task {
            Task::Normalize => json::normalized(out, &worker.normalize(text), Origin::default()),
            Task::Tag => {
                out.push_str(r#"{"sentences":"#);
                json::sentences(out, worker.tag(text));
                out.push('}');
            }
            Task::Suggest => {
                out.push_str(r#"{"suggestions":"#);
                json::list(out, worker.suggest(text.trim(), self.limit), |out, spelling| json::string(out, &spelling));
                out.push('}');
            }
        }
    }
}

impl Body {
    fn options(&self, defaults: Options) -> Result<Options, Failure> {
        if self.min_confidence.is_some_and(|confidence| !(0.0..=1.0).contains(&confidence)) {
            return Err(Failure::bad_request("`min_confidence` must be from 0 to 1"));
        }
        let depth = self.depth.as_deref().map(|name| Depth::from_str(name, false)).transpose();
        let depth = depth
            .map_err(|_| Failure::bad_request("`depth` must be exact, accent-blind, derived, corrected or guessed"))?;
        let options = depth.map(Into::into).into_iter().fold(defaults, Options::depth);
        let options = self.keep_known.into_iter().fold(options, Options::keep_known);
        let options = self.min_confidence.into_iter().fold(options, Options::min_confidence);
        Ok(options.wrapped(self.wrapped == Some(true)).all_readings(self.all == Some(true)))
    }
}

fn at_most(name: &str, found: usize, limit: usize) -> Result<(), Failure> {
    if found <= limit {
        Ok(())
    } else {
        Err(Failure::bad_request(format!("`{name}` is {found}, and at most {limit} is allowed")))
    }
}
