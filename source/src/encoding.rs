use std::fmt;
use std::str::FromStr;
use std::sync::OnceLock;

use crate::Error;

static LEGACY: OnceLock<Encoding> = OnceLock::new();

/// A character encoding.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Encoding(pub(crate) &'static encoding_rs::Encoding);

impl Encoding {
    /// Western Europe's, which includes Latin-1.
    pub const WINDOWS_1252: Self = Self(&encoding_rs::WINDOWS_1252_INIT);
    /// Central Europe's, which has the Hungarian letters where Latin-2 has them.
    pub const WINDOWS_1250: Self = Self(&encoding_rs::WINDOWS_1250_INIT);

    /// Whether each byte is a character.
    pub fn is_single_byte(self) -> bool {
        self.0.is_single_byte()
    }

    pub(crate) fn legacy() -> Self {
        LEGACY.get().copied().unwrap_or(Self::WINDOWS_1252)
    }
}

/// Says how this process reads text that is not Unicode, instead of as Windows-1252. Only the first call counts.
pub fn set_legacy_encoding(encoding: Encoding) {
    LEGACY.get_or_init(|| encoding);
}

impl FromStr for Encoding {
    type Err = Error;

    /// Reads the labels of the Encoding Standard, and Python's spellings of them.
    fn from_str(name: &str) -> Result<Self, Error> {
        let label = name.to_ascii_lowercase().replace('_', "-");
        let label = label.trim_end_matches("-sig").replace("-le", "le").replace("-be", "be").replace("utf16", "utf-16");
        let spellings = [label.clone(), label.replace('-', ""), label.replace("-roman", "").replace("roman", "")];
        let found =
            spellings.iter().find_map(|label| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()));
        found.map(Self).ok_or_else(|| {
            Error::new(format!("unknown encoding `{name}`: try utf-8, utf-16, windows-1252, latin-1 or latin-2"))
        })
    }
}

impl fmt::Display for Encoding {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.0.name())
    }
}
