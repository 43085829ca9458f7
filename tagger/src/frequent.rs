//! The records of a language's frequent forms, which spare most words of a text their analysis.

use tamiz_lexer::Kind;
use tamiz_pack::{Array, Pack, PackWriter};
use tamiz_source::Result;

use crate::preparer::Preparer;
use crate::record::{self, Catalogue, Key, Shelf, Stored};
use crate::split::Splitter;
use crate::{Input, Tagger};

const PLACES: &str = "tagger.frequent.places";
const ENTRIES: &str = "tagger.frequent.entries";

#[derive(Clone, Default)]
pub(crate) struct Frequent {
    pub records: Shelf<Array<u32>, Array<u8>>,
    pub catalogue: Stored,
}

impl Frequent {
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(PLACES) {
            return Ok(Self::default());
        }
        let records = Shelf { places: pack.array(PLACES)?, entries: pack.array(ENTRIES)? };
        Ok(Self { records, catalogue: Stored::open(pack)? })
    }
}

/// Adds the records of `forms`, in their order. With the commonest first, those share the processor's cache lines.
pub(crate) fn write(forms: &[&str], tagger: &Tagger, analyzer: &mut tamiz_analyzer::Worker, writer: &mut PackWriter) {
    let (mut preparer, mut shelf) = (Preparer::new(tagger.clone()), Shelf::with_room_for(forms.len()));
    let (mut catalogue, mut record) = (Catalogue::new(Stored::default(), tagger.tables.clone()), Vec::new());
    for &text in forms {
        // A pack without regions borrows some when it is opened, so it is too soon to say which labels are regional.
        if tagger.regions.is_empty() && (Splitter { analyzer, regions: &tagger.regions }).has_usage(text) {
            continue;
        }
        record.clear();
        let token = Input { text, kind: Kind::Word, value: None, words: &[] };
        record::write(text, preparer.slots(&token, analyzer), &mut catalogue, &mut record);
        shelf.insert(Key::new(text, Key::PLAIN_WORD), &record);
    }
    writer.array(PLACES, &shelf.places);
    writer.array(ENTRIES, &shelf.entries);
    catalogue.write(writer);
}
