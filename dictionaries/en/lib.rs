//! The English language pack of tamiz.

use tamiz_pack::Aligned;

/// The pack, compiled from the files in this folder.
pub static PACK: &Aligned<[u8]> = &Aligned(*include_bytes!(concat!(env!("OUT_DIR"), "/language.pack")));
