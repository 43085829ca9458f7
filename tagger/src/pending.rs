//! Stands in for the analyser until it exists.
#![allow(missing_docs)]
use tamiz_analyzer::{Reading, Word};
#[derive(Clone)]
pub struct Dictionary;
impl Dictionary {
    pub fn open(_: &tamiz_pack::Pack) -> tamiz_source::Result<Self> {
        Ok(Self)
    }
    pub fn check(&self, _: &str) -> bool {
        true
    }
}
#[derive(Clone)]
pub struct Analyzer;
pub struct Worker;
impl Analyzer {
    pub fn open(_: &tamiz_pack::Pack, _: Dictionary) -> tamiz_source::Result<Self> {
        Ok(Self)
    }
    pub fn worker(&self) -> Worker {
        Worker
    }
}
impl Worker {
    pub fn known(&mut self, _: &str, _: &mut Vec<Reading>) {}
    pub fn accent_blind(&mut self, _: &str, _: &mut Vec<Reading>) {}
    pub fn derived(&mut self, _: &str, _: &mut Vec<Reading>) {}
    pub fn guessed(&mut self, _: &str, _: &mut Vec<Reading>) {}
    pub fn generate(&mut self, _: &str, _: &str) -> Vec<Word> {
        Vec::new()
    }
}
