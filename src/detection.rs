//! The language detector, opened when it is first asked. Most runs never ask, and it touches every built-in pack.

use std::path::PathBuf;
use std::sync::OnceLock;

use tamiz_normalizer::{Detector, Profile};
use tamiz_pack::Pack;

use crate::Error;

pub(crate) struct LazyDetector {
    /// The user's.
    profiles: Vec<Profile>,
    detector: OnceLock<Detector>,
}

impl LazyDetector {
    /// Reads the user's profiles at once, so that a bad file is an error here.
    pub fn new(profile_files: &[PathBuf]) -> Result<Self, Error> {
        let profiles = profile_files.iter().map(|path| Profile::read(path)).collect::<Result<_, _>>()?;
        Ok(Self { profiles, detector: OnceLock::new() })
    }

    pub fn get(&self) -> &Detector {
        // The built-in packs are written by this same build, so they open.
        self.detector.get_or_init(|| self.profiles.iter().cloned().fold(built_in().unwrap_or_default(), Detector::with))
    }
}

fn built_in() -> Result<Detector, Error> {
    Detector::open(&[Pack::embedded(tamiz_es::PACK)?, Pack::embedded(tamiz_en::PACK)?, Pack::embedded(tamiz_hu::PACK)?])
}
