//! The rule model of tamiz, with its Hunspell and Ispell readers.

mod charset;
mod hunspell;
mod ispell;
mod limits;
mod locate;
mod model;
mod options;
mod personal;
mod warnings;

pub use charset::Charset;
pub use limits::{MAX_COMPOUND_MEMBERS, MAX_WORD_BYTES};
pub use locate::{Location, StemSink, installed, load, search_path};
pub use model::{Affix, CharSet, Condition, Flag, Rules, Side, Stem};
pub use options::{
    CompoundPattern, CompoundRule, Compounding, FlagStyle, Options, Repeat, Replacement, Suggesting, SyllableLimit,
};
pub use personal::{PersonalWord, parse_words, read_words};
pub use warnings::Warnings;

/// Reads a Hunspell dictionary, or an Ispell one, from the bytes of its two files. Errors and warnings name them `aff`
/// and `dic`.
pub fn parse_hunspell(aff: &[u8], dic: &[u8], warnings: &mut Warnings) -> tamiz_source::Result<Rules> {
    let (aff, dic) = (locate::File::named("aff", aff), [locate::File::named("dic", dic)]);
    locate::collected(|sink| locate::parse(&aff, &dic, sink, warnings))
}
