//! The morphological engine of tamiz: checking, analysis, generation and search.
//!
//! A [`Dictionary`] views flat tables, which come from a pack or are compiled from [`tamiz_rules::Rules`].
//!
//! ```
//! use tamiz_morph::{Dictionary, Mode};
//!
//! let (aff, dic) = (b"SFX S Y 1\nSFX S y ies [^aeiou]y is:plural", b"1\ncity/S po:noun");
//! let dictionary = Dictionary::from_rules(&tamiz_rules::parse_hunspell(aff, dic, &mut Default::default())?)?;
//! assert!(dictionary.check("Cities"));
//! let analyses = dictionary.analyses("cities", Mode::All);
//! assert_eq!(analyses[0].stem().text(), "city");
//! assert_eq!(analyses[0].head.fields().collect::<Vec<_>>(), ["po:noun", "is:plural"]);
//! # Ok::<(), tamiz_source::Error>(())
//! ```

mod analogy;
mod analysis;
mod analyze;
mod breaks;
mod check;
mod checker;
mod compound;
mod deflect;
mod dictionary;
mod explain;
mod faults;
mod fields;
mod finder;
mod form;
mod generate;
mod near;
mod peel;
mod personal;
mod search;
mod stemming;
mod suggest;
mod tables;
mod text;
mod variants;
mod words;

pub use analysis::{Analysis, Member, Mode};
pub use check::Verdict;
pub use checker::Checker;
pub use deflect::Deflection;
pub use dictionary::{Dictionary, compile};
pub use explain::NearMiss;
pub use fields::field;
pub use form::{Affixes, Form, Refusal};
pub use near::{Costs, Near, UnitCosts};
pub use tables::affixes::{Affix, AffixId};
pub use tables::flags::FlagDigest;
pub use tables::lexicon::{Stem, StemId};
pub use tables::tree::Cursor;
pub use tamiz_rules::{Flag, PersonalWord, Side};
pub use text::{Accents, Case, Casing, bare, bare_letter};
pub use words::WordFinder;
