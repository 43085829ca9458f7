//! The entity model's weights: a file of sorted rows, and in the pack a hash table of them.

use std::path::Path;

use bytemuck::{Pod, Zeroable};
use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_source::{Error, Result, read_bytes};

use super::features::Feature;

const MAGIC: &[u8; 7] = b"TAMIZNE";
/// The version of the features that the weights belong to. The section's name carries it too.
const VERSION: u8 = 1;
const SECTION: &str = "spans.entities.1";

/// A feature and what it adds to each answer. In the table, feature 0 marks a free slot.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Row {
    pub feature: u32,
    pub weights: [i8; 4],
}

#[derive(Default)]
pub(super) struct Weights {
    /// A power of two of them.
    slots: Array<Row>,
}

impl Weights {
    pub fn open(pack: &Pack) -> Result<Self> {
        Ok(Self { slots: if pack.has(SECTION) { pack.array(SECTION)? } else { Array::default() } })
    }

    pub fn is_empty(&self) -> bool {
        self.slots.is_empty()
    }

    pub fn scores(&self, features: &[Feature]) -> [i32; 4] {
        let (slots, mut scores) = (&*self.slots, [0; 4]);
        for &Feature(feature) in features {
            let mut probed = probes(feature, slots.len()).map(|at| &slots[at]).take_while(|row| row.feature != 0);
            if let Some(row) = probed.find(|row| row.feature == feature) {
                scores.iter_mut().zip(row.weights).for_each(|(score, weight)| *score += i32::from(weight));
            }
        }
        scores
    }
}

#[inline]
fn probes(feature: u32, slots: usize) -> impl Iterator<Item = usize> {
    (0..slots).map(move |step| ((feature >> 2) as usize + step) & (slots - 1))
}

/// The contents of `entities.bin`.
pub(super) fn file(rows: &[Row]) -> Vec<u8> {
    [&MAGIC[..], &[VERSION], bytemuck::cast_slice(rows)].concat()
}

pub(super) fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    let path = folder.join("entities.bin");
    if !path.exists() {
        return Ok(());
    }
    let rows = parse(&read_bytes(&path)?).map_err(|error| error.in_file(&path))?;
    let mut slots = vec![Row::zeroed(); (rows.len() * 2 + 1).next_power_of_two()];
    for row in rows {
        if let Some(free) = probes(row.feature, slots.len()).find(|&at| slots[at].feature == 0) {
            slots[free] = row;
        }
    }
    writer.array(SECTION, &slots);
    Ok(())
}

fn parse(bytes: &[u8]) -> Result<Vec<Row>> {
    match bytes.strip_prefix(MAGIC) {
        Some([VERSION, rows @ ..]) if rows.len().is_multiple_of(size_of::<Row>()) => {
            Ok(rows.chunks_exact(size_of::<Row>()).map(bytemuck::pod_read_unaligned).collect())
        }
        Some([VERSION, ..] | []) => Err(Error::new("the entity weights are truncated")),
        Some([version, ..]) => {
            Err(Error::new(format!("the entity weights have version {version}, and this tamiz reads {VERSION}")))
        }
        None => Err(Error::new("not a file of entity weights")),
    }
}
