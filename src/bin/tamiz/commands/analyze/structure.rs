//! Analyses in a dictionary's own terms: members, stems, affixes and fields.

use tamiz::format::json;
use tamiz_morph::{Affix, Analysis, Dictionary, Form, Mode};

use super::rows::{self, Tags};
use crate::options::Format;

pub fn write(out: &mut String, dictionary: &Dictionary, word: &str, mode: Mode, format: Format) {
    let analyses = dictionary.analyses(word, mode);
    if format == Format::Jsonl {
        return rows::object(out, word, "analyses", |out| {
            json::list(out, &analyses, |out, analysis| analysis_object(out, dictionary, analysis));
        });
    }
    let mut answer = |stem: &str, parts: &str, fields: &str| match format {
        Format::Table => rows::row(out, [word, stem, parts, fields]),
        _ => {
            let misc = if parts.is_empty() { String::new() } else { format!("Parts={parts}") };
            rows::sentence(out, word, &[Tags { xpos: &fields.replace(' ', "+"), ..Tags::untagged(word, stem) }], &misc);
        }
    };
    for analysis in &analyses {
        let fields = dictionary.notation(analysis).split_whitespace().collect::<Vec<_>>().join(" ");
        answer(&dictionary.stem_of(analysis), &dictionary.convert_output(&parts(analysis)), &fields);
    }
    if analyses.is_empty() {
        answer(dictionary.word_stems(word).first().map_or("", |stem| stem), "", "");
    }
}

/// `un+drink+able+s`, with `#` between the members of a compound.
fn parts(analysis: &Analysis) -> String {
    let of_member = |form: &Form| {
        let (prefixes, suffixes) =
            (form.affixes.prefixes().rev().map(Affix::append), form.affixes.suffixes().map(Affix::append));
        prefixes.chain([form.stem.text()]).chain(suffixes).filter(|part| !part.is_empty()).collect::<Vec<_>>().join("+")
    };
    analysis.forms().map(of_member).collect::<Vec<_>>().join("#")
}

fn analysis_object(out: &mut String, dictionary: &Dictionary, analysis: &Analysis) {
    out.push('{');
    rows::members(out, [("stem", &*dictionary.stem_of(analysis))]);
    out.push_str(",\"members\":");
    json::list(out, analysis.forms(), |out, form| {
        out.push('{');
        let (text, stem) = (form.spelling(), form.stem.text());
        rows::members(out, [("text", &*dictionary.convert_output(&text)), ("stem", &dictionary.convert_output(stem))]);
        fields(out, form.stem.fields());
        out.push_str(",\"prefixes\":");
        json::list(out, form.affixes.prefixes().rev(), |out, affix| affix_object(out, dictionary, affix));
        out.push_str(",\"suffixes\":");
        json::list(out, form.affixes.suffixes(), |out, affix| affix_object(out, dictionary, affix));
        out.push('}');
    });
    out.push('}');
}

fn affix_object(out: &mut String, dictionary: &Dictionary, affix: Affix) {
    out.push('{');
    let flag = dictionary.options().flag_style.spell(affix.flag());
    rows::members(out, [("flag", &*flag), ("strip", affix.strip()), ("append", affix.append())]);
    fields(out, affix.fields());
    out.push('}');
}

fn fields(out: &mut String, fields: &str) {
    out.push_str(",\"fields\":");
    json::list(out, fields.split_whitespace(), json::string);
}
