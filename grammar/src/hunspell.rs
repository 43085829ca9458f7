//! Writes compiled rules as the two files of a Hunspell dictionary.

use tamiz_rules::{Affix, CharSet, Condition, Flag, Options, Replacement, Rules, Side, Stem};
use tamiz_source::{Error, Result};

/// The highest number that Hunspell takes as a flag.
const LAST_FLAG: u32 = 65_000;

/// The text of a Hunspell dictionary, in UTF-8.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct HunspellFiles {
    /// The `.aff` file.
    pub affixes: String,
    /// The `.dic` file.
    pub stems: String,
}

/// Writes the rules that a grammar compiled to. Compile with [`list_lemmas`](crate::Settings::list_lemmas), or Hunspell
/// will give the lemma of the base for a derived word.
pub fn to_hunspell(rules: &Rules) -> Result<HunspellFiles> {
    if rules.affixes.iter().any(|affix| affix.flag.0 > LAST_FLAG) {
        return Err(Error::new(format!("the grammar needs more than the {LAST_FLAG} flags that Hunspell has")));
    }
    let mut affixes = header(&rules.options);
    for class in rules.affixes.chunk_by(|a, b| a.flag == b.flag) {
        affixes += &format!("\n{} {} Y {}\n", keyword(&class[0]), class[0].flag.0, class.len());
        affixes.extend(class.iter().map(affix_line));
    }
    let mut stems = format!("{}\n", rules.stems.len());
    stems.extend(rules.stems.iter().map(stem_line));
    Ok(HunspellFiles { affixes, stems })
}

fn header(options: &Options) -> String {
    let mut header = "SET UTF-8\nFLAG num\nFULLSTRIP\n".to_owned();
    for (name, flag) in [("NEEDAFFIX", options.need_affix), ("NOSUGGEST", options.no_suggest)] {
        header.extend(flag.map(|flag| format!("{name} {}\n", flag.0)));
    }
    for (name, chars) in [("TRY", &options.suggesting.letters), ("WORDCHARS", &options.word_chars)] {
        if !chars.is_empty() {
            header += &format!("{name} {chars}\n");
        }
    }
    let pair = |pair: &Replacement| format!("{} {}", pair.from, pair.to);
    let group = |spellings: &Vec<String>| spellings.iter().map(|spelling| format!("({spelling})")).collect();
    let tables: [(&str, Vec<String>); 3] = [
        ("ICONV", options.input_conversions.iter().map(pair).collect()),
        ("REP", options.suggesting.replacements.iter().map(pair).collect()),
        ("MAP", options.suggesting.related.iter().map(group).collect()),
    ];
    for (name, rows) in tables.iter().filter(|(_, rows)| !rows.is_empty()) {
        header += &format!("\n{name} {}\n", rows.len());
        header.extend(rows.iter().map(|row| format!("{name} {row}\n")));
    }
    header
}

fn keyword(affix: &Affix) -> &'static str {
    match affix.side {
        Side::Prefix => "PFX",
        Side::Suffix => "SFX",
    }
}

fn affix_line(affix: &Affix) -> String {
    let [strip, append] = [&affix.strip, &affix.append].map(|text| if text.is_empty() { "0" } else { text });
    let (flags, condition) = (flag_list(&affix.continuation), condition(&affix.condition));
    let line = format!("{} {} {strip} {append}{flags} {condition} {}", keyword(affix), affix.flag.0, affix.fields);
    format!("{}\n", line.trim_end())
}

fn stem_line(stem: &Stem) -> String {
    let line = format!("{}{}\t{}", stem.text.replace('/', "\\/"), flag_list(&stem.flags), stem.fields);
    format!("{}\n", line.trim_end())
}

fn flag_list(flags: &[Flag]) -> String {
    flags.iter().enumerate().map(|(at, flag)| format!("{}{}", if at == 0 { '/' } else { ',' }, flag.0)).collect()
}

fn condition(condition: &Condition) -> String {
    let position = |set: &CharSet| match set {
        CharSet::Any => ".".to_owned(),
        CharSet::OneOf(chars) if chars.len() == 1 && chars[0] != '.' => chars[0].to_string(),
        CharSet::OneOf(chars) => format!("[{}]", String::from_iter(chars)),
        CharSet::NoneOf(chars) => format!("[^{}]", String::from_iter(chars)),
    };
    if condition.0.is_empty() { ".".to_owned() } else { condition.0.iter().map(position).collect() }
}
