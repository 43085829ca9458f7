//! The flat tables of a dictionary. Each module writes its sections of a pack, and views them in place.

pub(crate) mod affixes;
mod condition;
pub(crate) mod flags;
pub(crate) mod hash;
pub(crate) mod index;
pub(crate) mod lexicon;
pub(crate) mod stem_writer;
pub(crate) mod tree;
pub(crate) mod trie;

use std::hash::Hash;
use std::ops::Range;
use std::sync::OnceLock;

use bytemuck::{Pod, Zeroable};
use foldhash::HashMap;
pub(crate) use tamiz_pack::as_text as text;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::Result;

/// A stretch of another section.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Span {
    start: u32,
    end: u32,
}

impl Span {
    /// Appends `items` to `pool`, and says where they are.
    pub fn store<T>(pool: &mut Vec<T>, items: impl IntoIterator<Item = T>) -> Self {
        let start = pool.len() as u32;
        pool.extend(items);
        Self { start, end: pool.len() as u32 }
    }

    #[inline]
    pub fn of<T>(self, pool: &[T]) -> &[T] {
        pool.get(self.range()).unwrap_or_default()
    }

    #[inline]
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Numbers distinct lists in the order that they first come. The empty list has the number 0.
pub(crate) struct Interner<T: ?Sized>(HashMap<Box<T>, u32>);

impl<T: ?Sized> Default for Interner<T> {
    fn default() -> Self {
        Self(HashMap::default())
    }
}

impl<T: ?Sized + Eq + Hash> Interner<T>
where
    for<'a> &'a T: Default + Into<Box<T>>,
{
    pub fn number(&mut self, list: &T) -> u32 {
        if size_of_val(list) == 0 {
            return 0;
        }
        self.0.get(list).copied().unwrap_or_else(|| {
            let number = self.0.len() as u32 + 1;
            self.0.insert(list.into(), number);
            number
        })
    }

    /// The lists, by number.
    pub fn lists(&self) -> Vec<&T> {
        let mut lists = vec![<&T>::default(); self.0.len() + 1];
        self.0.iter().for_each(|(list, &number)| lists[number as usize] = list);
        lists
    }
}

/// A table that packs store, and that a dictionary read from its source builds when it is first needed.
pub(crate) struct Deferred<T>(OnceLock<T>);

impl<T> Deferred<T> {
    pub fn stored(pack: &Pack, open: impl FnOnce(&Pack) -> Result<T>) -> Self {
        Self(open(pack).map_or_else(|_| OnceLock::new(), OnceLock::from))
    }

    #[inline]
    pub fn get(&self, write: impl FnOnce(&mut PackWriter), open: impl FnOnce(&Pack) -> Result<T>) -> &T {
        self.0.get_or_init(|| fresh(write, open))
    }
}

/// Writes sections and views them at once.
pub(crate) fn fresh<T>(write: impl FnOnce(&mut PackWriter), open: impl FnOnce(&Pack) -> Result<T>) -> T {
    let mut writer = PackWriter::default();
    write(&mut writer);
    open(&writer.finish()).expect("sections that were just written are there")
}
