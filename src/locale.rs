use std::fmt;
use std::str::FromStr;

use tamiz_region::Code;

use crate::{Builder, Error, Lang, Pipeline};

/// A language, and perhaps a region of it: `es`, `es-MX`, `es_419`, `en_gb`.
///
/// ```
/// let pipeline = "es-MX".parse::<tamiz::Locale>()?.builder().build()?;
/// assert_eq!(pipeline.worker().tokenize("1,500")[0].tokens()[0].value(), Some("1500"));
/// # Ok::<(), tamiz::Error>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Locale {
    /// Never [`Lang::EsAr`], so that a locale has one form.
    lang: Lang,
    region: Option<Code>,
}

impl Locale {
    /// The plain language: [`Lang::Es`] for `es-MX`, and for `es-AR` too.
    pub fn lang(&self) -> Lang {
        self.lang
    }

    /// The region's code in capitals, whether or not the language lists it.
    pub fn region(&self) -> Option<&str> {
        self.region.as_ref().map(Code::as_str)
    }

    /// Starts a pipeline for this language and region.
    pub fn builder(self) -> Builder {
        self.region().into_iter().fold(Pipeline::builder(self.lang), Builder::region)
    }

    pub(crate) fn in_region(self, code: &str) -> Result<Self, Error> {
        if self.lang == Lang::Auto {
            return Err(Error::new("language `auto` takes no region"));
        }
        Ok(Self { region: Some(code.parse()?), ..self })
    }
}

impl From<Lang> for Locale {
    fn from(lang: Lang) -> Self {
        match lang {
            Lang::EsAr => Self { lang: Lang::Es, region: "AR".parse().ok() },
            _ => Self { lang, region: None },
        }
    }
}

impl fmt::Display for Locale {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.region() {
            Some(region) => out.pad(&format!("{}-{region}", self.lang)),
            None => self.lang.fmt(out),
        }
    }
}

impl FromStr for Locale {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let (code, region) = name.split_once(['-', '_']).map_or((name, None), |(code, region)| (code, Some(region)));
        let lang = Lang::ALL.into_iter().find(|lang| lang.code().eq_ignore_ascii_case(code)).ok_or_else(|| {
            let known = Lang::ALL.map(Lang::code).join(", ");
            Error::new(format!("unknown language `{name}`: expected one of {known}, or one with a region, as es-MX"))
        })?;
        let locale = region.into_iter().try_fold(lang.into(), Self::in_region);
        locale.map_err(|error| Error::new(format!("malformed language `{name}`: {error}")))
    }
}
