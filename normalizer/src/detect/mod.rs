//! The language estimator.

mod profile;

use std::path::Path;

use smallvec::SmallVec;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Error, Result};

use crate::spelling::{Case, lower, squeezed};
pub use profile::Profile;
pub(crate) use profile::{HISTORY, WORD_EDGE};

/// The code for a language that the detector does not know, and for text with no words.
pub const UNDETERMINED: &str = "und";

const OWN: &str = "detector.own";
/// The head start of the languages that can be named, in nats.
const NAMED_PRIOR: f32 = 4.0;
/// No word counts for more than this against a language: it may be a name, a loan or a slip.
const WORST_WORD: f32 = 12.0;
/// Capitalized words are often names, which say little about the text around them.
const WORST_NAME: f32 = 5.0;
/// The cost for each letter of a word in a language that no profile describes.
const ANY_LETTER: f32 = 3.3;
/// The lead after which the rest of the text is not read.
const DECISIVE: f32 = 40.0;
const MOST_WORDS: usize = 200;

/// Adds `detector/own.profile`, and the other profiles beside it.
pub(crate) fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    let folder = folder.join("detector");
    let Ok(listing) = std::fs::read_dir(&folder) else { return Ok(()) };
    let mut others = Vec::new();
    for entry in listing {
        let path = entry.map_err(|cause| Error::new(cause).in_file(&folder))?.path();
        if path.ends_with("own.profile") {
            Profile::read(&path)?.write(OWN, writer);
        } else if path.extension().is_some_and(|extension| extension == "profile") {
            others.push(Profile::read(&path)?);
        }
    }
    others.sort_by(|a, b| b.size().cmp(&a.size()).then(a.language().cmp(b.language())));
    others.iter().enumerate().for_each(|(number, other)| other.write(&other_section(number), writer));
    Ok(())
}

fn other_section(number: usize) -> String {
    format!("detector.other{number}")
}

/// The profiles in one pack.
#[derive(Clone, Default)]
pub(crate) struct Profiles {
    pub own: Option<Profile>,
    /// Languages that it borrows from or may be taken for, the largest profile first.
    pub others: Vec<Profile>,
}

impl Profiles {
    pub fn open(pack: &Pack) -> Result<Self> {
        let others = (0..).map(other_section).take_while(|name| pack.has(name));
        Ok(Self {
            own: pack.has(OWN).then(|| Profile::open(pack, OWN)).transpose()?,
            others: others.map(|name| Profile::open(pack, &name)).collect::<Result<_>>()?,
        })
    }
}

/// The language of a text.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Detection<'a> {
    /// Its code, or [`UNDETERMINED`].
    pub language: &'a str,
    /// The probability that this is right. It is 0 for a text with no words.
    pub confidence: f32,
}

/// Tells which language a text is in. Cheap to clone.
#[derive(Clone, Default)]
pub struct Detector {
    named: Vec<Profile>,
    /// Languages that are modelled only so that they are not taken for a named one.
    others: Vec<Profile>,
}

impl Detector {
    /// A detector for the languages of these packs.
    pub fn open(packs: &[Pack]) -> Result<Self> {
        let profiles = packs.iter().map(Profiles::open).collect::<Result<Vec<_>>>()?;
        let others = profiles.iter().flat_map(|profiles| profiles.others.clone()).collect();
        let own = profiles.into_iter().filter_map(|profiles| profiles.own);
        Ok(own.fold(Self { named: Vec::new(), others }, Self::with))
    }

    /// Adds a language, or replaces it.
    #[must_use]
    pub fn with(mut self, profile: Profile) -> Self {
        self.others.retain(|other| other.language() != profile.language());
        self.named.retain(|other| other.language() != profile.language());
        self.named.push(profile);
        self
    }

    /// The most probable language of `text`. Links, mentions, hashtags and numbers do not count.
    pub fn detect(&self, text: &str) -> Detection<'_> {
        let mut words = Profile::words_of(text).take(MOST_WORDS).peekable();
        if words.peek().is_none() {
            return Detection { language: UNDETERMINED, confidence: 0.0 };
        }
        // The named languages, the others, and last a language that no profile describes.
        let mut totals = Costs::from_elem(NAMED_PRIOR, self.named.len() + self.others.len() + 1);
        totals[..self.named.len()].fill(0.0);
        for word in words {
            let costs = self.costs(word);
            let worst = least(&costs) + if Case::of(word) == Case::Capital { WORST_NAME } else { WORST_WORD };
            totals.iter_mut().zip(costs).for_each(|(total, cost)| *total += cost.min(worst));
            let close = least(&totals) + DECISIVE;
            if totals.iter().filter(|&&total| total < close).count() == 1 {
                break;
            }
        }
        self.verdict(&totals)
    }

    fn costs(&self, word: &str) -> Costs {
        let word = squeezed(&lower(word), 2);
        let undescribed = ANY_LETTER * (word.chars().count() + 2) as f32;
        self.named.iter().chain(&self.others).map(|profile| profile.cost(&word)).chain([undescribed]).collect()
    }

    fn verdict(&self, totals: &[f32]) -> Detection<'_> {
        let best = least(totals);
        let weights: Costs = totals.iter().map(|total| (best - total).exp()).collect();
        let (named, others) = weights.split_at(self.named.len());
        let answers = self.named.iter().map(Profile::language).zip(named.iter().copied());
        let undetermined = (UNDETERMINED, others.iter().sum());
        let (language, weight) = answers.fold(undetermined, |best, next| if next.1 > best.1 { next } else { best });
        Detection { language, confidence: weight / weights.iter().sum::<f32>() }
    }
}

type Costs = SmallVec<[f32; 32]>;

fn least(costs: &[f32]) -> f32 {
    costs.iter().copied().fold(f32::INFINITY, f32::min)
}
