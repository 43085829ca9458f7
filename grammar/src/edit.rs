//! What a run of rules does to one end of a base that is not known yet.

use tamiz_rules::{CharSet, Side};
use tamiz_source::{Error, Result};

use crate::limits;
use crate::shape::{Shape, allows, inward};

/// Where the base has `shape`, take `strip` off and add `append`. Characters are counted inward, as in a [`Shape`].
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Edit {
    pub shape: Shape,
    pub strip: Vec<char>,
    pub append: Vec<char>,
    /// What the lemma has in place of `append`, once a rule has made a lemma of its own.
    pub lemma: Option<Vec<char>>,
}

impl Edit {
    /// This edit, for only the bases whose result has that shape.
    pub fn giving(&self, result: &Shape) -> Option<Self> {
        if !self.append.iter().zip(&result.0).all(|(&c, set)| allows(set, c)) {
            return None;
        }
        let mut of_base = vec![CharSet::Any; self.strip.len()];
        of_base.extend(result.0.iter().skip(self.append.len()).cloned());
        Some(Self { shape: self.shape.and(&Shape(of_base))?, ..self.clone() })
    }

    pub fn can_give(&self, result: &Shape) -> bool {
        result.0.is_empty() || self.giving(result).is_some()
    }

    /// Takes characters off the result. An affix names what it strips, so there is an edit for each possibility.
    pub fn clipped(self, count: usize) -> Result<Vec<Self>> {
        (0..count).try_fold(vec![self], |edits, _| {
            let clipped: Vec<Vec<Self>> = edits.into_iter().map(Self::clipped_once).collect::<Result<_>>()?;
            limits::CONDITIONS.check(clipped.iter().map(Vec::len).sum())?;
            Ok(clipped.concat())
        })
    }

    fn clipped_once(mut self) -> Result<Vec<Self>> {
        if !self.append.is_empty() {
            self.append.remove(0);
            return Ok(vec![self]);
        }
        let position = self.strip.len();
        let CharSet::OneOf(chars) = self.shape.at(position) else {
            return Err(Error::new("`clip` takes off a letter that `match` does not list; list it, as in [aeo]"));
        };
        let stripping = |&c: &char| {
            let mut edit = self.clone();
            edit.shape.0[position] = CharSet::OneOf(vec![c]);
            edit.strip.push(c);
            edit.lemma.iter_mut().for_each(|lemma| lemma.push(c));
            edit
        };
        Ok(chars.iter().map(stripping).collect())
    }

    pub fn add(&mut self, text: &str, side: Side) -> Result<()> {
        self.append.splice(..0, inward(text.chars(), side));
        limits::WORD_BYTES.check(self.append.iter().map(|c| c.len_utf8()).sum())
    }

    /// Stops stripping the letters that are only put back, so that equal rules look equal.
    pub fn simplified(mut self) -> Self {
        while !self.strip.is_empty() && self.append.last() == self.strip.last() {
            self.strip.pop();
            self.append.pop();
        }
        Self { lemma: None, ..self }
    }

    /// The value of the `lm:` field, which tells how to get the lemma from the result of a suffix.
    pub fn lemma_field(&self) -> Option<String> {
        let lemma = self.lemma.as_ref()?;
        if *lemma == self.append {
            return Some("form".to_owned());
        }
        let shared = lemma.iter().rev().zip(self.append.iter().rev()).take_while(|(a, b)| a == b).count();
        let ending = |text: &[char]| spelled(&text[..text.len() - shared], Side::Suffix);
        Some(format!("{}>{}", ending(&self.append), ending(lemma)))
    }
}

/// Characters that are counted inward, in reading order.
pub fn spelled(chars: &[char], side: Side) -> String {
    inward(chars.iter(), side).into_iter().collect()
}
