use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use tamiz_pack::{Pack, PackWriter};
use tamiz_rules::{Flag, Location, MAX_WORD_BYTES, Options, PersonalWord, Replacement, Rules, Side, Warnings};
use tamiz_source::{Error, Result};

use crate::faults::Faults;
use crate::suggest::Sounds;
use crate::tables::affixes::AffixTable;
use crate::tables::fresh;
use crate::tables::lexicon::Lexicon;
use crate::tables::stem_writer::StemWriter;
use crate::text::Conversions;
use crate::{Affix, AffixId, Casing, Stem, StemId};

const OPTIONS: &str = "morph.options";

/// Adds the sections of a dictionary.
pub fn compile(rules: &Rules, writer: &mut PackWriter) -> Result<()> {
    let dictionary = Dictionary::from_rules(rules)?;
    write_essentials(rules, StemWriter::of(&rules.stems), writer);
    dictionary.lexicon().write_deferred(writer);
    dictionary.affix_table().write_deferred(writer);
    Ok(())
}

fn write_essentials(rules: &Rules, stems: StemWriter, writer: &mut PackWriter) {
    writer.settings(OPTIONS, &rules.options);
    stems.finish(&rules.options, writer);
    AffixTable::write(&rules.affixes, &rules.options, writer);
}

/// Stems and affix rules, ready to check, analyse and generate words. It is immutable and cheap to clone.
#[derive(Clone)]
pub struct Dictionary {
    core: Arc<Core>,
    personal: Option<Arc<Personal>>,
}

struct Core {
    options: Options,
    casing: Casing,
    lexicon: Lexicon,
    affixes: AffixTable,
    input: Conversions,
    ignored: Conversions,
    output: Conversions,
    faults: OnceLock<Faults>,
    sounds: OnceLock<Sounds>,
}

struct Personal {
    words: Vec<PersonalWord>,
    forbids_any: bool,
    lexicon: Lexicon,
}

/// A dictionary with no words.
impl Default for Dictionary {
    fn default() -> Self {
        fresh(|writer| write_essentials(&Rules::default(), StemWriter::default(), writer), Self::open)
    }
}

impl Dictionary {
    /// Views the dictionary of a pack, which is empty if the pack has none.
    pub fn open(pack: &Pack) -> Result<Self> {
        if !pack.has(OPTIONS) {
            return Ok(Self::default());
        }
        let options: Options = pack.settings(OPTIONS)?;
        let dropped = |c: char| Replacement { from: c.into(), ..Replacement::default() };
        let core = Core {
            casing: Casing::of(&options),
            lexicon: Lexicon::open(pack, 0)?,
            affixes: AffixTable::open(pack, &options)?,
            input: Conversions::new(options.input_conversions.iter().cloned()),
            ignored: Conversions::new(options.ignore.chars().map(dropped)),
            output: Conversions::new(options.output_conversions.iter().cloned()),
            faults: OnceLock::new(),
            sounds: OnceLock::new(),
            options,
        };
        Ok(Self { core: Arc::new(core), personal: None })
    }

    /// Compiles rules in memory. The tables for searching and for accent-blind analysis are built on first use.
    pub fn from_rules(rules: &Rules) -> Result<Self> {
        let affixes = rules.affixes.iter().flat_map(|affix| [&affix.strip, &affix.append]);
        if let Some(long) = rules.stems.iter().map(|stem| &stem.text).chain(affixes).find(|t| t.len() > MAX_WORD_BYTES)
        {
            let start: String = long.chars().take(20).collect();
            return Err(Error::new(format!("`{start}…` is longer than the limit of {MAX_WORD_BYTES} bytes")));
        }
        Ok(fresh(|writer| write_essentials(rules, StemWriter::of(&rules.stems), writer), Self::open))
    }

    /// Reads and compiles the Hunspell or Ispell dictionary of a name, such as `es_ES`, or of a path.
    pub fn load(name_or_path: impl AsRef<std::path::Path>) -> Result<Self> {
        Self::read(&Location::find(name_or_path)?, &mut Warnings::default())
    }

    /// Reads and compiles the files of a dictionary.
    pub fn read(location: &Location, warnings: &mut Warnings) -> Result<Self> {
        let mut stems = StemWriter::default();
        let rules = location.stream(&mut |stem| stems.add(stem), warnings)?;
        Ok(fresh(move |writer| write_essentials(&rules, stems, writer), Self::open))
    }

    /// This dictionary with more personal words. Where a word is both added and forbidden, the later one counts.
    ///
    /// It takes time in proportion to all the personal words, so add many at once.
    #[must_use]
    pub fn with_words(&self, added: &[PersonalWord]) -> Self {
        let mut words = self.personal_words().to_vec();
        words.extend(added.iter().filter(|word| word.text.len() <= MAX_WORD_BYTES).cloned());
        if words.is_empty() {
            return self.clone();
        }
        let stems = crate::personal::stems(&Self { core: self.core.clone(), personal: None }, &words);
        let lexicon = fresh(
            |writer| StemWriter::of(&stems).finish(self.options(), writer),
            |pack| Lexicon::open(pack, self.lexicon().end().max(1)),
        );
        let personal = Personal { forbids_any: words.iter().any(|word| word.forbidden), words, lexicon };
        Self { core: self.core.clone(), personal: Some(Arc::new(personal)) }
    }

    /// The words that [`Self::with_words`] has added.
    pub fn personal_words(&self) -> &[PersonalWord] {
        self.personal.as_ref().map_or(&[], |personal| &personal.words)
    }

    /// Whether it was opened from this very pack, and has no personal words.
    pub fn is_just_that_of(&self, pack: &Pack) -> bool {
        self.personal.is_none() && self.lexicon().is_in(pack)
    }

    /// Whether it has no stems.
    pub fn is_empty(&self) -> bool {
        self.stems().next().is_none()
    }

    /// The directives that it was compiled with.
    #[inline]
    pub fn options(&self) -> &Options {
        &self.core.options
    }

    /// Its way between capitals and small letters.
    #[inline]
    pub fn casing(&self) -> Casing {
        self.core.casing
    }

    /// Every stem, with homonyms in a row.
    pub fn stems(&self) -> impl Iterator<Item = Stem<'_>> {
        self.lexicons().flat_map(Lexicon::stems)
    }

    /// The stem of a number.
    #[inline]
    pub fn stem(&self, id: StemId) -> Option<Stem<'_>> {
        self.lexicon().stem(id).or_else(|| self.personal()?.stem(id))
    }

    /// Every affix rule, in the order of the source.
    pub fn affixes(&self) -> impl ExactSizeIterator<Item = Affix<'_>> {
        self.core.affixes.iter()
    }

    /// The affix rule of a number.
    #[inline]
    pub fn affix(&self, id: AffixId) -> Option<Affix<'_>> {
        self.core.affixes.get(id.0)
    }

    /// The affix rules of a class.
    pub fn class(&self, flag: Flag) -> impl Iterator<Item = Affix<'_>> {
        [Side::Prefix, Side::Suffix].into_iter().flat_map(move |side| self.core.affixes.class_on(side, flag))
    }

    /// A word as it is looked up: after the input conversions, and without the characters that are ignored.
    #[inline]
    pub fn convert_input<'w>(&self, word: &'w str) -> Cow<'w, str> {
        match self.core.input.apply(word) {
            Cow::Borrowed(word) => self.core.ignored.apply(word),
            Cow::Owned(word) => Cow::Owned(self.core.ignored.apply(&word).into_owned()),
        }
    }

    /// A word as it is shown: after the output conversions.
    pub fn convert_output<'w>(&self, word: &'w str) -> Cow<'w, str> {
        self.core.output.apply(word)
    }

    #[inline]
    pub(crate) fn lexicon(&self) -> &Lexicon {
        &self.core.lexicon
    }

    #[inline]
    pub(crate) fn personal(&self) -> Option<&Lexicon> {
        self.personal.as_ref().map(|personal| &personal.lexicon)
    }

    /// Whether the personal list forbids any word.
    #[inline]
    pub(crate) fn strikes_out(&self) -> bool {
        self.personal.as_ref().is_some_and(|personal| personal.forbids_any)
    }

    pub(crate) fn lexicons(&self) -> impl Iterator<Item = &Lexicon> {
        std::iter::once(self.lexicon()).chain(self.personal())
    }

    #[inline]
    pub(crate) fn affix_table(&self) -> &AffixTable {
        &self.core.affixes
    }

    /// The `PHONE` table, if there is one.
    pub(crate) fn sounds(&self) -> Option<&Sounds> {
        let table = &self.options().suggesting.phonetic;
        (!table.is_empty()).then(|| self.core.sounds.get_or_init(|| Sounds::new(table, self.casing(), self.lexicon())))
    }

    pub(crate) fn faults(&self) -> &Faults {
        self.core.faults.get_or_init(|| Faults::gather(self.options(), self.lexicon()))
    }
}
