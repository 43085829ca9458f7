use std::fs::File;
use std::path::Path;

use bytemuck::Pod;
use bytes::Bytes;
use serde::de::DeserializeOwned;
use tamiz_source::{Error, Result};

use crate::layout::{CHECKED_FROM, FORMAT, Header, MAGIC, Section, aligned};
use crate::{Aligned, Array, Index, Strings};

/// The sections of a pack, viewed in place. Cheap to clone.
#[derive(Clone)]
pub struct Pack {
    bytes: Bytes,
    sections: usize,
}

impl Pack {
    pub(crate) fn sealed(bytes: Bytes, sections: usize) -> Self {
        Self { bytes, sections }
    }

    /// Views a pack that is part of the program. Its checksum is not read: that would page all of it in.
    pub fn embedded(bytes: &'static Aligned<[u8]>) -> Result<Self> {
        Self::view(Bytes::from_static(&bytes.0)).map(|(pack, _)| pack)
    }

    /// Maps a pack file and verifies it.
    pub fn open(path: &Path) -> Result<Self> {
        let file = File::open(path).map_err(|cause| Error::new(cause).in_file(path))?;
        // SAFETY: the map is private to this process and never written. As with any map, the file must not be
        // changed in place while it is open; tamiz's own commands replace packs by renaming.
        #[allow(unsafe_code)]
        match unsafe { memmap2::Mmap::map(&file) } {
            Ok(map) => Self::verified(Bytes::from_owner(map)),
            // Pipes and some file systems cannot be mapped.
            Err(_) => Self::copied(&tamiz_source::read_bytes(path)?),
        }
        .map_err(|error| error.in_file(path))
    }

    /// Copies a pack from memory and verifies it.
    pub fn copied(bytes: &[u8]) -> Result<Self> {
        Self::verified(aligned(bytes.len(), |out| out.copy_from_slice(bytes)))
    }

    fn verified(bytes: Bytes) -> Result<Self> {
        let (pack, header) = Self::view(bytes)?;
        if crc32fast::hash(&pack.bytes[CHECKED_FROM..]) != header.checksum {
            return Err(Error::new("the pack is corrupt: its checksum does not match; copy or compile it again"));
        }
        Ok(pack)
    }

    fn view(bytes: Bytes) -> Result<(Self, Header)> {
        if !bytes.starts_with(&MAGIC) {
            return Err(Error::new("not a tamiz pack"));
        }
        let header = bytes.get(..size_of::<Header>()).ok_or_else(|| Error::new("the pack is truncated"))?;
        let header: Header = bytemuck::pod_read_unaligned(header);
        let (expected, found) = (header.length, bytes.len() as u64);
        let fault = if header.format > FORMAT {
            format!("the pack has format {}, and this tamiz reads up to {FORMAT}: upgrade tamiz", header.format)
        } else if found < expected {
            format!("the pack is truncated: expected {expected} bytes, found {found}")
        } else if found > expected || header.format == 0 || header.sections > found / size_of::<Section>() as u64 {
            "the pack is corrupt: its header does not match its contents".to_owned()
        } else {
            return Ok((Self::sealed(bytes, header.sections as usize), header));
        };
        Err(Error::new(fault))
    }

    /// The whole pack, as it is stored in a file.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Each section's name and bytes, sorted by name.
    pub fn sections(&self) -> impl Iterator<Item = (&str, &[u8])> {
        self.table().iter().filter_map(|entry| Some((std::str::from_utf8(entry.name()).ok()?, self.contents(entry)?)))
    }

    /// Whether there is a section of this name.
    pub fn has(&self, name: &str) -> bool {
        self.section(name).is_ok()
    }

    /// A section of fixed-size elements.
    pub fn array<T: Pod>(&self, name: &str) -> Result<Array<T>> {
        Array::new(self.bytes.slice_ref(self.section(name)?))
            .ok_or_else(|| Error::new(format!("the pack's section `{name}` has the wrong size")))
    }

    /// A list of strings.
    pub fn strings(&self, name: &str) -> Result<Strings> {
        Ok(Strings { text: self.array(&format!("{name}.text"))?, starts: self.array(&format!("{name}.starts"))? })
    }

    /// A list of strings that can be searched.
    pub fn index(&self, name: &str) -> Result<Index> {
        Ok(Index { keys: self.strings(name)?, slots: self.array(&format!("{name}.slots"))? })
    }

    /// A small record. This alone is parsed, so tables belong in the other kinds of section.
    pub fn settings<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        serde_json::from_slice(self.section(name)?)
            .map_err(|cause| Error::new(format!("the pack's section `{name}` is unreadable: {cause}")))
    }

    fn table(&self) -> &[Section] {
        let table = self.bytes[size_of::<Header>()..].get(..self.sections * size_of::<Section>());
        table.and_then(|table| bytemuck::try_cast_slice(table).ok()).unwrap_or_default()
    }

    fn contents(&self, entry: &Section) -> Option<&[u8]> {
        self.bytes.get(usize::try_from(entry.offset).ok()?..)?.get(..usize::try_from(entry.length).ok()?)
    }

    fn section(&self, name: &str) -> Result<&[u8]> {
        let table = self.table();
        let found = table.binary_search_by(|entry| entry.name().cmp(name.as_bytes())).ok();
        found
            .and_then(|at| self.contents(&table[at]))
            .ok_or_else(|| Error::new(format!("the pack has no section `{name}`")))
    }
}
