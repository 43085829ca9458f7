//! From `regions.yaml` to its sections in a pack.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde_saphyr::Spanned;
use tamiz_pack::PackWriter;
use tamiz_source::{Error, Result};
use unicode_normalization::UnicodeNormalization;

use crate::regions::{HABITS, Habits, WORD_CODES, WORDS};
use crate::{Code, DateOrder};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Source {
    code: Spanned<String>,
    #[serde(default)]
    usage: Vec<Spanned<String>>,
    decimal_mark: Option<DecimalMark>,
    date_order: Option<DateOrder>,
    #[serde(default)]
    words: Vec<Spanned<String>>,
}

#[derive(Clone, Copy, Deserialize)]
#[repr(u8)]
enum DecimalMark {
    #[serde(rename = ".")]
    Point = b'.',
    #[serde(rename = ",")]
    Comma = b',',
}

/// Adds the regions' sections, from `regions.yaml` in a language's source folder, if there is one.
pub fn compile(folder: &Path, writer: &mut PackWriter) -> Result<()> {
    let path = folder.join("regions.yaml");
    if !path.exists() {
        return Ok(());
    }
    write(&tamiz_source::read_yaml::<Vec<Source>>(&path)?, writer).map_err(|error| error.in_file(&path))
}

fn write(sources: &[Source], writer: &mut PackWriter) -> Result<()> {
    let (mut habits, mut words) = (Vec::<Habits>::new(), BTreeMap::<String, Vec<String>>::new());
    for source in sources {
        let code = read(&source.code, |text| new_code(text, &habits))?;
        for word in &source.words {
            words.entry(read(word, small_word)?).or_default().push(code.clone());
        }
        habits.push(Habits {
            code,
            usage: source.usage.iter().map(|label| read(label, one_word)).collect::<Result<_>>()?,
            decimal_mark: source.decimal_mark.map(|mark| char::from(mark as u8)),
            date_order: source.date_order,
        });
    }
    writer.settings(HABITS, &habits);
    writer.index(WORDS, &words.keys().collect::<Vec<_>>());
    writer.strings(WORD_CODES, words.values().map(|codes| codes.join(" ")));
    Ok(())
}

/// Converts a value, and gives any error its line.
fn read(text: &Spanned<String>, convert: impl FnOnce(&str) -> Result<String>) -> Result<String> {
    convert(&text.value).map_err(|error| error.at_line(text.referenced.line() as usize))
}

fn new_code(text: &str, earlier: &[Habits]) -> Result<String> {
    let code = text.parse::<Code>()?.as_str().to_owned();
    if earlier.iter().any(|region| region.code == code) {
        return Err(Error::new(format!("the region {code} is listed twice")));
    }
    Ok(code)
}

fn one_word(text: &str) -> Result<String> {
    if text.is_empty() || text.contains(char::is_whitespace) {
        return Err(Error::new(format!("`{text}` is not one word: is a comma missing?")));
    }
    Ok(text.to_owned())
}

fn small_word(text: &str) -> Result<String> {
    if text.contains(char::is_uppercase) {
        return Err(Error::new(format!("write `{text}` in small letters")));
    }
    Ok(one_word(text)?.nfc().collect())
}
