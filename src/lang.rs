use std::fmt;
use std::str::FromStr;

use crate::Error;

/// The language of the text.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lang {
    /// Spanish.
    #[default]
    Es,
    /// Spanish, preferring the readings of voseo.
    EsAr,
    /// English.
    En,
    /// Hungarian. It needs the Hunspell dictionary `hu_HU` to be installed.
    Hu,
    /// Whichever of these each line is in.
    Auto,
}

impl Lang {
    const ALL: [Self; 5] = [Self::Es, Self::EsAr, Self::En, Self::Hu, Self::Auto];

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
        let code = name.replace('_', "-");
        Self::ALL.into_iter().find(|lang| lang.code().eq_ignore_ascii_case(&code)).ok_or_else(|| {
            Error::new(format!("unknown language `{name}`: expected one of {}", Self::ALL.map(Self::code).join(", ")))
        })
    }
}
