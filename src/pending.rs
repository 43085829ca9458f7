//! Stands in for the normalizer until it exists.
#![allow(missing_docs)]
use std::path::Path;
use tamiz_normalizer::{Options, Outcome, Suggestion};
use tamiz_source::Result;
#[derive(Clone)]
pub struct Normalizer;
pub struct Worker;
#[derive(Clone)]
pub struct Detector;
pub struct Detection {
    pub language: &'static str,
    pub confidence: f32,
}
impl Normalizer {
    pub fn with_words<T>(&self, _: T) -> Self {
        Self
    }
    pub fn open(_: &tamiz_pack::Pack, _: tamiz_analyzer::Analyzer) -> Result<Self> {
        Ok(Self)
    }
    pub fn worker(&self) -> Worker {
        Worker
    }
    pub fn with_chat(&self, _: &Path) -> Result<Self> {
        Ok(Self)
    }
}
impl Worker {
    pub fn normalize(&mut self, _: &str, _: &[tamiz_lexer::Token], _: &Options, out: &mut Outcome) {
        out.changes.clear()
    }
    pub fn suggest(&mut self, _: &str, _: usize, _: &Options) -> Vec<Suggestion> {
        Vec::new()
    }
}
impl Detector {
    pub fn open(_: &[tamiz_pack::Pack]) -> Result<Self> {
        Ok(Self)
    }
    pub fn with_profile(&self, _: &Path) -> Result<Self> {
        Ok(Self)
    }
    pub fn detect(&self, _: &str) -> Detection {
        Detection { language: "und", confidence: 0.0 }
    }
}
