use std::fmt;
use std::str::FromStr;

use crate::{Error, Locale};

/// The language of the text.
///
/// It parses from a name with any region, but keeps none except that of `es-AR`. A [`Locale`] keeps them all.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lang {
    /// Spanish.
    #[default]
    Es,
    /// Spanish in the [region](crate::Builder::region) `AR`, which prefers the verb forms of *vos*.
    EsAr,
    /// English.
    En,
    /// Hungarian. It needs the Hunspell dictionary `hu_HU` to be installed.
    Hu,
    /// Whichever of these each line is in.
    Auto,
}

impl Lang {
    pub(crate) const ALL: [Self; 5] = [Self::Es, Self::EsAr, Self::En, Self::Hu, Self::Auto];

    /// The name that [`FromStr`] reads: `es`, `es-AR`, `en`, `hu` or `auto`.
    pub fn code(self) -> &'static str {
        match self {
            Self::Es => "es",
            Self::EsAr => "es-AR",
            Self::En => "en",
            Self::Hu => "hu",
            Self::Auto => "auto",
        }
    }
}

impl fmt::Display for Lang {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.code())
    }
}

impl FromStr for Lang {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let locale: Locale = name.parse()?;
        Ok(if locale == Self::EsAr.into() { Self::EsAr } else { locale.lang() })
    }
}
