//! Numbers for values that come up again and again.

use std::hash::Hash;
use std::ops::Deref;

use foldhash::HashMap;

/// Distinct values, numbered in the order they first came.
pub struct Interner<T> {
    numbers: HashMap<T, usize>,
    values: Vec<T>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self { numbers: HashMap::default(), values: Vec::new() }
    }
}

impl<T: Clone + Eq + Hash> Interner<T> {
    pub fn add(&mut self, value: T) -> usize {
        *self.numbers.entry(value).or_insert_with_key(|value| {
            self.values.push(value.clone());
            self.values.len() - 1
        })
    }
}

impl<T> Deref for Interner<T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        &self.values
    }
}
