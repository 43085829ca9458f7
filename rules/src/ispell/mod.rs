//! The reader of Ispell's affix files and word lists, as `man 5 ispell` describes them.
//!
//! It also reads the annotations of Hohendahl and Zelasco's analyzer: `#GR` and `#GP` comments on rules, and the tag
//! and the semantic code after a word's flags, as in `amar/VXYLHp/VMN/3M2R`.

mod affixes;
mod letters;
mod tokens;

use std::collections::HashMap;

use tamiz_source::{Error, Result};

use self::affixes::Reader;
use self::letters::Letters;
use crate::locate::File;
use crate::{Flag, MAX_WORD_BYTES, Rules, Stem, Warnings};

// Ispell's own flags are bytes, so these are free.
const COMPOUNDS: Flag = Flag(0x100);
const AT_JOINTS: Flag = Flag(0x101);
const INSIDE_COMPOUNDS: Flag = Flag(0x102);

/// Whether an affix file is Ispell's. Its keywords are in small letters, and Hunspell's in capitals.
pub(crate) fn is_ispell(aff: &File) -> bool {
    let keywords =
        aff.lines().filter_map(|(_, line)| line.split(u8::is_ascii_whitespace).find(|word| !word.is_empty()));
    let mut verdicts = keywords.filter_map(|keyword| match keyword {
        b"prefixes" | b"suffixes" | b"flag" | b"wordchars" | b"defstringtype" => Some(true),
        b"PFX" | b"SFX" | b"SET" | b"TRY" | b"FLAG" => Some(false),
        _ => None,
    });
    verdicts.next().unwrap_or(false)
}

pub(crate) fn parse(aff: &File, word_lists: &[File], warnings: &mut Warnings) -> Result<Rules> {
    let letters = Letters::declared(aff, word_lists);
    let mut reader = Reader::new(&letters);
    let mut last = 1;
    for (number, line) in tokens::lines(aff) {
        reader.read(&line).map_err(|cause| Error::new(cause).in_file(&aff.path).at_line(number))?;
        last = number;
    }
    if reader.is_in_a_rule() {
        return Err(Error::new("the file ends in the middle of a rule").in_file(&aff.path).at_line(last));
    }
    let mut rules = reader.rules;
    for file in word_lists {
        for (number, line) in file.lines() {
            match entry(line.trim_ascii(), reader.marker, &letters) {
                Some(stem) if stem.text.len() > MAX_WORD_BYTES => {
                    warnings.add(
                        &file.path,
                        number,
                        format!("the word has more than {MAX_WORD_BYTES} bytes; it is left out"),
                    );
                }
                Some(count) if number == 1 && count.text.bytes().all(|byte| byte.is_ascii_digit()) => {}
                stem => rules.stems.extend(stem),
            }
        }
    }
    share_flags(&mut rules.stems);
    allow_compounds(&mut rules);
    Ok(rules)
}

/// `word/FLAGS/TAG/SEMANTICS`
fn entry(line: &[u8], marker: u8, letters: &Letters) -> Option<Stem> {
    let mut parts = line.split(|&byte| byte == marker);
    let text = letters.text(parts.next().filter(|word| !word.is_empty() && !word.starts_with(b"#"))?);
    let flags = parts.next().unwrap_or_default().iter().map(|&byte| Flag(byte.into())).collect();
    let tagged =
        ["xp", "se"].into_iter().chain(std::iter::repeat("se")).zip(parts).filter(|(_, value)| !value.is_empty());
    let fields: Vec<_> =
        tagged.map(|(name, value)| format!("{name}:{}", letters.text(value).replace(' ', "_"))).collect();
    Some(Stem { text, flags, fields: fields.join(" "), frequency: 0 })
}

/// Ispell keeps one set of flags for a word, in whatever capitals it is listed. Tagged homonyms stay apart.
fn share_flags(stems: &mut Vec<Stem>) {
    let mut shared: HashMap<String, (usize, Vec<Flag>)> = HashMap::new();
    for stem in stems.iter().filter(|stem| stem.fields.is_empty()) {
        let (count, flags) = shared.entry(stem.text.to_lowercase()).or_default();
        *count += 1;
        flags.extend(&stem.flags);
        flags.sort_unstable();
        flags.dedup();
    }
    for stem in stems.iter_mut().filter(|stem| stem.fields.is_empty()) {
        if let Some((2.., flags)) = shared.get(&stem.text.to_lowercase()) {
            stem.flags.clone_from(flags);
        }
    }
    stems.dedup();
}

/// An Ispell compound is any two words, inflected or not.
fn allow_compounds(rules: &mut Rules) {
    let compounding = &mut rules.options.compounding;
    compounding.only = Some(INSIDE_COMPOUNDS);
    compounding.permit = Some(AT_JOINTS);
    compounding.max_members = Some(2);
    if compounding.anywhere == Some(COMPOUNDS) {
        rules.stems.iter_mut().for_each(|stem| stem.flags.push(COMPOUNDS));
    }
}
