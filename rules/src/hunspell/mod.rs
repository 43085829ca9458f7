//! The reader of Hunspell's `.aff` and `.dic` files, as `man 5 hunspell` describes them.

mod affixes;
mod directives;
mod notation;
mod word_list;

use tamiz_source::{Error, Result};

use self::affixes::AffixReader;
use self::directives::Outcome;
use self::notation::{Notation, Words};
use crate::locate::{File, StemSink};
use crate::{Options, Rules, Side, Warnings};

pub(crate) fn parse(aff: &File, word_lists: &[File], sink: &mut StemSink, warnings: &mut Warnings) -> Result<Rules> {
    let mut rules = Rules::default();
    let mut notation = Notation::declared(aff, word_lists, &mut rules.options)?;
    let mut affixes = AffixReader::default();
    for (number, line) in aff.lines() {
        let mut warn = |cause: String| warnings.add(&aff.path, number, cause);
        read_line(line, &mut notation, &mut rules.options, &mut affixes, &mut warn)
            .map_err(|cause| Error::new(cause).in_file(&aff.path).at_line(number))?;
    }
    rules.affixes = affixes.finish(|cause| warnings.add(&aff.path, aff.lines().count(), cause));
    notation.ignored = rules.options.ignore.chars().collect();
    rules.affixes.iter_mut().for_each(|affix| notation.drop_ignored(&mut affix.append));
    for file in word_lists {
        word_list::read(file, &notation, sink, warnings)?;
    }
    Ok(rules)
}

fn read_line(
    line: &[u8],
    notation: &mut Notation,
    options: &mut Options,
    affixes: &mut AffixReader,
    warn: &mut dyn FnMut(String),
) -> Result<(), String> {
    let mut words = Words(line);
    match words.next().unwrap_or_default() {
        b"PFX" => affixes.read(Side::Prefix, words, notation, warn)?,
        b"SFX" => affixes.read(Side::Suffix, words, notation, warn)?,
        b"AF" => notation.add_flag_alias(words),
        b"AM" => notation.add_field_alias(words),
        [] | [b'#', ..] => {}
        name => {
            let name = String::from_utf8_lossy(name);
            match directives::read(&name, words, notation, options)? {
                Outcome::Read => {}
                Outcome::Unknown => warn(format!("`{name}` is no directive; the line is ignored")),
                Outcome::Incomplete => warn(format!("{name} lacks its value; the line is ignored")),
            }
        }
    }
    Ok(())
}
