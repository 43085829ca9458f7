use tamiz_morph::Dictionary;
use tamiz_pack::{Array, Pack};
use tamiz_region::Regions;
use tamiz_source::{Error, Result};

use crate::Worker;
use crate::calibration::Knot;
use crate::frequent::Frequent;
use crate::gate::Gate;
use crate::tables::Tables;
use crate::weights::Weights;

pub(crate) const VERSION_SECTION: &str = "tagger.version";
pub(crate) const WEIGHTS_SECTION: &str = "tagger.weights";
pub(crate) const COVERAGE_SECTION: &str = "tagger.coverage";
pub(crate) const CALIBRATION_SECTION: &str = "tagger.calibration";
pub(crate) const HOPELESS_SECTION: &str = "tagger.hopeless";
pub(crate) const GATE_SECTION: &str = "tagger.gate";

/// The version of the features and tables. Weights mean nothing under another.
pub(crate) const VERSION: u32 = 1;

/// A trained tagger. Without training it takes each word's cheapest reading. Cheap to clone.
#[derive(Clone, Default)]
pub struct Tagger {
    pub(crate) tables: Tables,
    pub(crate) weights: Array<i8>,
    /// For each level of familiarity, the share of words whose right reading is among their candidates.
    pub(crate) coverage: Array<f32>,
    pub(crate) calibration: Array<Knot>,
    /// The candidates that training showed never to win, by their sorted identities.
    pub(crate) hopeless: Array<u32>,
    pub(crate) gate: Gate,
    pub(crate) frequent: Frequent,
    pub(crate) regions: Regions,
}

impl Tagger {
    /// Views the tagger of a pack, which may have none, for use with a dictionary that may be another. `regions`
    /// tell which readings are regional.
    pub fn open(pack: &Pack, dictionary: &Dictionary, regions: &Regions) -> Result<Self> {
        let regions = regions.clone();
        if !pack.has(VERSION_SECTION) {
            return Ok(Self { regions, ..Self::default() });
        }
        let version: u32 = pack.settings(VERSION_SECTION)?;
        if version != VERSION {
            let cause =
                format!("the pack's tagger has version {version}, and this tamiz reads {VERSION}: upgrade tamiz");
            return Err(Error::new(cause));
        }
        let weights = pack.array(WEIGHTS_SECTION)?;
        Weights::new(&weights).ok_or_else(|| Error::new("the pack's tagger has the wrong number of weights"))?;
        let (coverage, calibration) = (pack.array(COVERAGE_SECTION)?, pack.array(CALIBRATION_SECTION)?);
        let (tables, hopeless) = (Tables::open(pack)?, pack.array(HOPELESS_SECTION)?);
        let gate = if pack.has(GATE_SECTION) { Gate(pack.array(GATE_SECTION)?) } else { Gate::default() };
        // Another dictionary, or the user's words, may give a frequent form other readings.
        let frequent = if dictionary.is_just_that_of(pack) { Frequent::open(pack)? } else { Frequent::default() };
        Ok(Self { tables, weights, coverage, calibration, hopeless, gate, frequent, regions })
    }

    /// The buffers and cache of one thread.
    pub fn worker(&self) -> Worker {
        Worker::new(self.clone())
    }
}
