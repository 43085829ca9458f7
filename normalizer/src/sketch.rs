//! A table from hashes to bytes that keeps no keys, and the unit in which costs are stored.

use tamiz_pack::{Array, free_place, prefetch, probes};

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

const SLOT_BITS: usize = 8 * size_of::<Slot>();
const AT_ONCE: usize = u128::BITS as usize / SLOT_BITS;
/// The lowest bit of each of so many slots.
const EACH_SLOT: u128 = ((1 << (AT_ONCE * SLOT_BITS)) - 1) / ((1 << SLOT_BITS) - 1);

/// About one absent key in 10,000 is answered with the value of another.
#[derive(Clone, Default)]
pub struct Sketch(pub Array<Slot>);

impl Sketch {
    /// Lays out the slots. Earlier entries are found sooner, and win any clash.
    pub fn build(entries: &[(u64, u8)]) -> Vec<Slot> {
        let mut slots = vec![[0; 3]; entries.len() * 3 / 2 + 1];
        for &(hash, value) in entries {
            let [low, high] = fingerprint(hash);
            if let Some(free) = free_place(hash, &mut slots) {
                *free = [low, high, value];
            }
        }
        slots
    }

    #[inline]
    pub fn get(&self, hash: u64) -> Option<u8> {
        let (slots, wanted) = (&*self.0, fingerprint(hash));
        let mut at = probes(hash, slots.len()).next()?;
        // Five slots at once. Most keys are absent, and a loop over single slots would mispredict its end.
        while let Some(&bytes) = slots.as_flattened().get(size_of::<Slot>() * at..).and_then(<[u8]>::first_chunk) {
            let five = u128::from_le_bytes(bytes);
            let ends = with_no_fingerprint(five)
                | with_no_fingerprint(five ^ (EACH_SLOT * u128::from(u16::from_le_bytes(wanted))));
            if ends != 0 {
                let [low, high, value] = slots[at + ends.trailing_zeros() as usize / SLOT_BITS];
                return ([low, high] == wanted).then_some(value);
            }
            at += AT_ONCE;
        }
        let mut taken = slots[at..].iter().chain(slots).take_while(|slot| slot[..2] != [0; 2]);
        taken.find(|slot| slot[..2] == wanted).map(|slot| slot[2])
    }

    /// Starts to load what [`Self::get`] will read.
    #[inline]
    pub fn prefetch(&self, hash: u64) {
        probes(hash, self.0.len()).next().inspect(|&at| prefetch(&self.0[at]));
    }
}

/// A bit in each of five slots whose fingerprint is 0.
#[inline]
fn with_no_fingerprint(slots: u128) -> u128 {
    const FINGERPRINTS: u128 = EACH_SLOT * 0xffff;
    !((slots & FINGERPRINTS) + FINGERPRINTS) & EACH_SLOT << 16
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
