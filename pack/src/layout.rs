//! The bytes of a pack: a header, a table of sections, and the sections themselves.

use bytemuck::{Pod, Zeroable};

/// The format that this release writes, and the newest that it reads.
pub const FORMAT: u32 = 1;

pub(crate) const MAGIC: [u8; 8] = *b"TAMIZPAK";

/// Sections start on a cache line, which also suits every element type.
pub(crate) const ALIGNMENT: usize = 64;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    pub magic: [u8; 8],
    pub format: u32,
    /// CRC-32 of everything after this field.
    pub checksum: u32,
    pub length: u64,
    pub sections: u64,
}

pub(crate) const CHECKED_FROM: usize = std::mem::offset_of!(Header, length);

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Section {
    /// Padded with zeros.
    pub name: [u8; 48],
    pub offset: u64,
    pub length: u64,
}

impl Section {
    pub fn name(&self) -> &[u8] {
        self.name.split(|&byte| byte == 0).next().unwrap_or_default()
    }
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C, align(64))]
struct Line([u8; ALIGNMENT]);

struct Lines(Vec<Line>);

impl AsRef<[u8]> for Lines {
    fn as_ref(&self) -> &[u8] {
        bytemuck::cast_slice(&self.0)
    }
}

/// Allocates `length` aligned zeros, lets `fill` write them, and freezes them.
pub(crate) fn aligned(length: usize, fill: impl FnOnce(&mut [u8])) -> bytes::Bytes {
    let mut lines = vec![Line::zeroed(); length.div_ceil(ALIGNMENT).max(1)];
    fill(&mut bytemuck::cast_slice_mut(&mut lines)[..length]);
    let mut bytes = bytes::Bytes::from_owner(Lines(lines));
    bytes.truncate(length);
    bytes
}
