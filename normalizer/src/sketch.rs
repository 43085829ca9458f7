//! A table from hashes to bytes that keeps no keys, and the unit in which costs are stored.

use tamiz_pack::{Array, probes};

/// Costs are negative natural logarithms of probabilities. They are stored in eighths.
pub const STEPS_PER_NAT: f32 = 8.0;

pub fn to_steps(nats: f32) -> u8 {
    (nats * STEPS_PER_NAT).round() as u8
}

pub fn to_nats(steps: impl Into<f32>) -> f32 {
    steps.into() / STEPS_PER_NAT
}

/// The hash of a hash followed by one more value. Stored tables depend on it.
#[inline]
pub fn mix(hash: u64, next: impl Into<u64>) -> u64 {
    let mixed = (hash.rotate_left(26) ^ next.into()).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    mixed ^ (mixed >> 29)
}

/// Two bytes of fingerprint and the value. All zeros when free.
type Slot = [u8; 3];

/// About one absent key in 10,000 is answered with the value of another.
#[derive(Clone, Default)]
pub struct Sketch(pub Array<Slot>);

impl Sketch {
    /// Lays out the slots. Earlier entries are found sooner, and win any clash.
    pub fn build(entries: &[(u64, u8)]) -> Vec<Slot> {
        let mut slots = vec![[0; 3]; entries.len() * 3 / 2 + 1];
        for &(hash, value) in entries {
            let [low, high] = fingerprint(hash);
            if let Some(free) = probes(hash, slots.len()).find(|&at| slots[at] == [0; 3]) {
                slots[free] = [low, high, value];
            }
        }
        slots
    }

    #[inline]
    pub fn get(&self, hash: u64) -> Option<u8> {
        let (slots, wanted) = (&*self.0, fingerprint(hash));
        for at in probes(hash, slots.len()) {
            match slots[at] {
                [low, high, value] if [low, high] == wanted => return Some(value),
                [0, 0, _] => break,
                _ => {}
            }
        }
        None
    }
}

fn fingerprint(hash: u64) -> [u8; 2] {
    (hash as u16).max(1).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use tamiz_pack::PackWriter;

    use super::*;

    #[test]
    fn stored_keys_are_found_and_others_seldom() {
        let entries: Vec<_> = (0..1000u32).map(|n| (mix(7, n), n as u8)).collect();
        let mut writer = PackWriter::default();
        writer.array("sketch", &Sketch::build(&entries));
        let sketch = Sketch(writer.finish().array("sketch").unwrap());
        assert!(entries.iter().all(|&(hash, value)| sketch.get(hash) == Some(value)));
        assert!((0..10_000u32).filter_map(|n| sketch.get(mix(8, n))).count() < 5);
        assert_eq!(Sketch::default().get(1), None);
    }
}
