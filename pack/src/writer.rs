use std::collections::BTreeMap;

use bytemuck::{Pod, Zeroable};
use serde::Serialize;

use crate::layout::{ALIGNMENT, CHECKED_FROM, FORMAT, Header, MAGIC, Section, aligned};
use crate::{Pack, index};

/// Collects the sections of a pack. The same sections give the same bytes, in whatever order they come.
///
/// Section names are the program's own, of at most 40 bytes. A repeated name replaces the earlier section.
#[derive(Default)]
pub struct PackWriter {
    sections: BTreeMap<String, Vec<u8>>,
}

impl PackWriter {
    /// Starts from the sections of `pack`, to add to them or replace some.
    pub fn extending(pack: &Pack) -> Self {
        let mut writer = Self::default();
        writer.include(pack);
        writer
    }

    /// Adds every section of `pack`.
    pub fn include(&mut self, pack: &Pack) {
        self.sections.extend(pack.sections().map(|(name, bytes)| (name.to_owned(), bytes.to_vec())));
    }

    /// Adds what [`Pack::array`] reads.
    pub fn array<T: Pod>(&mut self, name: &str, elements: &[T]) {
        self.sections.insert(name.to_owned(), bytemuck::cast_slice(elements).to_vec());
    }

    /// Adds what [`Pack::strings`] reads.
    pub fn strings(&mut self, name: &str, strings: impl IntoIterator<Item = impl AsRef<str>>) {
        let (mut text, mut starts) = (Vec::new(), vec![0u32]);
        for string in strings {
            text.extend_from_slice(string.as_ref().as_bytes());
            starts.push(text.len() as u32);
        }
        self.array(&format!("{name}.starts"), &starts);
        self.sections.insert(format!("{name}.text"), text);
    }

    /// Adds what [`Pack::index`] reads. Keys are numbered in the order given.
    pub fn index(&mut self, name: &str, keys: &[impl AsRef<str>]) {
        self.strings(name, keys);
        self.array(&format!("{name}.slots"), &index::slots(keys));
    }

    /// Adds what [`Pack::settings`] reads: a small record, kept as JSON so that later releases can add fields.
    pub fn settings(&mut self, name: &str, settings: &impl Serialize) {
        let json = serde_json::to_vec(settings).expect("settings are plain data with string keys");
        self.sections.insert(name.to_owned(), json);
    }

    /// Lays the sections out and seals them.
    pub fn finish(self) -> Pack {
        let mut end = size_of::<Header>() + self.sections.len() * size_of::<Section>();
        let mut table = Vec::new();
        for (name, bytes) in &self.sections {
            let offset = end.next_multiple_of(ALIGNMENT);
            let mut section = Section { offset: offset as u64, length: bytes.len() as u64, ..Section::zeroed() };
            section.name[..name.len()].copy_from_slice(name.as_bytes());
            table.push(section);
            end = offset + bytes.len();
        }
        let bytes = aligned(end, |out| {
            let mut put = |at: usize, bytes: &[u8]| out[at..][..bytes.len()].copy_from_slice(bytes);
            let header =
                Header { magic: MAGIC, format: FORMAT, checksum: 0, length: end as u64, sections: table.len() as u64 };
            put(0, bytemuck::bytes_of(&header));
            put(size_of::<Header>(), bytemuck::cast_slice(&table));
            for (section, bytes) in table.iter().zip(self.sections.into_values()) {
                put(section.offset as usize, &bytes);
            }
            let checksum = crc32fast::hash(&out[CHECKED_FROM..]);
            out[..size_of::<Header>()].copy_from_slice(bytemuck::bytes_of(&Header { checksum, ..header }));
        });
        Pack::sealed(bytes, table.len())
    }
}
