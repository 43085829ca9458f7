//! The immutable stages of one language, and where they come from.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use compact_str::CompactString;
use tamiz_analyzer::Analyzer;
use tamiz_lexer::Lexer;
use tamiz_morph::Dictionary;
use tamiz_normalizer::Normalizer;
use tamiz_pack::{Pack, PackWriter};
use tamiz_region::{Region, Regions};
use tamiz_rules::PersonalWord;
use tamiz_source::{Error, Result};
use tamiz_spans::Spanner;
use tamiz_tagger::Tagger;

use crate::{Lang, Locale};

/// The code of a language that is not known.
const UNDETERMINED: &str = "und";

/// The stages of one language.
#[derive(Clone)]
#[allow(missing_docs)]
pub struct Language {
    pub code: CompactString,
    pub pack: Pack,
    pub regions: Regions,
    /// The one that was asked for, if it is listed.
    pub region: Option<Region>,
    pub dictionary: Dictionary,
    pub lexer: Lexer,
    pub analyzer: Analyzer,
    pub normalizer: Normalizer,
    pub tagger: Tagger,
    pub spanner: Spanner,
}

impl Language {
    pub(crate) fn open(locale: Locale, pack: Option<&Path>, dictionary: Option<&Path>) -> Result<Self> {
        let (lang, loaded) = (locale.lang(), dictionary.map(Dictionary::load).transpose()?);
        let open = |code, pack, dictionary| Self::in_locale(locale, code, pack, dictionary);
        match (pack, dictionary, lang) {
            (Some(path), _, _) => open(code_in(path), Pack::open(path)?, loaded).map_err(|it| it.in_file(path)),
            (None, _, Lang::Hu) => open("hu", built_in(lang)?, Some(loaded.map_or_else(hungarian_dictionary, Ok)?)),
            (None, Some(name), _) => open(code_in(name), PackWriter::default().finish(), loaded),
            (None, None, Lang::En) => open("en", built_in(lang)?, None),
            (None, None, _) => open("es", built_in(lang)?, None),
        }
    }

    /// The language that detection named. One that is not built in, or not installed, knows no words and mends none.
    pub(crate) fn detected(code: &str, personal: &Personal) -> Result<Self> {
        let built_in = code.parse().and_then(|locale| Self::open(locale, None, None)?.personalized(personal));
        built_in.or_else(|_| Self::new(code, PackWriter::default().finish(), None))
    }

    /// Opens every stage of a pack, with its own dictionary or another.
    pub fn new(code: &str, pack: Pack, dictionary: Option<Dictionary>) -> Result<Self> {
        Self::in_locale(Locale::default(), code, pack, dictionary)
    }

    fn in_locale(locale: Locale, code: &str, pack: Pack, dictionary: Option<Dictionary>) -> Result<Self> {
        let analyzer = Analyzer::open(&pack, dictionary.map_or_else(|| Dictionary::open(&pack), Ok)?)?;
        let regions = Self::regions_of(&pack, locale.lang())?;
        let region = locale.region().and_then(|code| regions.get(code));
        Self::around(analyzer, code, pack, regions, region)
    }

    fn around(analyzer: Analyzer, code: &str, pack: Pack, regions: Regions, region: Option<Region>) -> Result<Self> {
        Ok(Self {
            code: code.into(),
            dictionary: analyzer.dictionary().clone(),
            lexer: region.iter().fold(Lexer::open(&pack)?, Lexer::in_region),
            normalizer: Normalizer::open_with(&pack, analyzer.clone(), |code| built_in(code.parse().ok()?).ok())?
                .with_regions(regions.clone(), region.clone()),
            tagger: Tagger::open(&pack, analyzer.dictionary(), &regions)?,
            spanner: Spanner::open(&pack)?,
            analyzer,
            pack,
            regions,
            region,
        })
    }

    /// The regions of a pack. One that has none, such as a bare dictionary's, borrows those of the built-in language.
    /// Their words stay behind, since the pack may be of any language.
    pub fn regions_of(pack: &Pack, lang: Lang) -> Result<Regions> {
        let own = Regions::open(pack)?;
        Ok(if own.is_empty() { Regions::open(&built_in(lang)?)?.without_words() } else { own })
    }

    /// The same language with the user's words and abbreviations.
    pub(crate) fn personalized(&self, personal: &Personal) -> Result<Self> {
        let mut language = self.clone();
        if !personal.words.is_empty() {
            let analyzer = self.analyzer.with_words(&personal.words);
            language = Self::around(analyzer, &self.code, language.pack, language.regions, language.region)?;
            let allowed = personal.words.iter().filter(|word| !word.forbidden);
            language.normalizer = language.normalizer.with_words(allowed.map(|word| &word.text));
        }
        for path in &personal.chat_files {
            language.normalizer = language.normalizer.with_chat(path)?;
        }
        Ok(language)
    }
}

/// Even a look at a pack's header makes a block of it resident, so the others are left alone.
fn built_in(lang: Lang) -> Result<Pack> {
    Pack::embedded(match lang {
        Lang::Es | Lang::EsAr | Lang::Auto => tamiz_es::PACK,
        Lang::En => tamiz_en::PACK,
        Lang::Hu => tamiz_hu::PACK,
    })
}

/// The language that a file's name gives: `fr` for `fr_FR` or `fr.pack`.
fn code_in(path: &Path) -> &str {
    let name = path.file_name().and_then(|name| name.to_str()).unwrap_or_default();
    let code = name.split(['_', '-', '.']).next().unwrap_or_default();
    if (2..=3).contains(&code.len()) && code.bytes().all(|byte| byte.is_ascii_lowercase()) {
        code
    } else {
        UNDETERMINED
    }
}

/// The installed `hu_HU`, compiled once for the whole process.
fn hungarian_dictionary() -> Result<Dictionary> {
    const NAME: &str = "hu_HU";
    static LOADED: OnceLock<Dictionary> = OnceLock::new();
    if let Some(dictionary) = LOADED.get() {
        return Ok(dictionary.clone());
    }
    tamiz_rules::Location::find(NAME).map_err(|_| {
        Error::new(format!(
            "Hungarian needs the Hunspell dictionary {NAME}, which is not installed: run `apt install hunspell-hu`, \
             or put {NAME}.aff and {NAME}.dic in a folder named by DICPATH"
        ))
    })?;
    let dictionary = Dictionary::load(NAME)?;
    Ok(LOADED.get_or_init(|| dictionary).clone())
}

/// What the user adds to a language.
#[derive(Clone, Default)]
pub(crate) struct Personal {
    words: Vec<PersonalWord>,
    chat_files: Vec<PathBuf>,
}

impl Personal {
    pub fn read(word_files: &[PathBuf], chat_files: Vec<PathBuf>) -> Result<Self> {
        let lists = word_files.iter().map(|path| tamiz_rules::read_words(path)).collect::<Result<Vec<_>>>()?;
        Ok(Self { words: lists.concat(), chat_files })
    }

    pub fn with_words(&self, words: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let mut personal = self.clone();
        for line in words {
            personal.words.extend(tamiz_rules::parse_words(line.as_ref())?);
        }
        Ok(personal)
    }
}
