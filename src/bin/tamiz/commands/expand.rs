//! `tamiz expand`

use std::ops::ControlFlow::{Break, Continue};
use std::path::PathBuf;
use std::process::ExitCode;

use compact_str::CompactString;
use foldhash::HashSet;
use tamiz::Options;
use tamiz_source::Result;

use super::analyze::{one_language, rows};
use crate::options::Language;
use crate::stream::Sink;

const EXAMPLES: &str = "\
Examples:
  tamiz expand -d en_US | sort -u > words.txt
  tamiz expand --analyses | grep Mood=Imp";

const BUFFER_BYTES: usize = 1 << 16;
/// How many forms of one stem are remembered, to leave out repeats.
const MAX_REMEMBERED: usize = 1 << 16;

/// List every word of a dictionary that is not a compound
///
/// The words come stem by stem, so one that two stems make comes twice.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Give each form its lemma and fields, and a line for each way to make it
    #[arg(long)]
    analyses: bool,

    /// Write to this file, whole or not at all
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,

    #[command(flatten)]
    language: Language,
}

pub fn run(args: Args) -> Result<ExitCode> {
    let pipeline = one_language(&args.language, Options::default())?;
    let dictionary = &pipeline.language().dictionary;
    let mut sink = Sink::create(args.output.as_deref(), &inputs(&args.language))?;
    let (mut out, mut seen, mut stem) = (String::new(), HashSet::<CompactString>::default(), "");
    let stopped = dictionary.expand(|word, form| {
        if std::mem::replace(&mut stem, form.stem.text()) != stem || seen.len() == MAX_REMEMBERED {
            seen.clear();
        }
        // What the output conversions make of a word need not be a word on its way back in.
        let shown = Some(dictionary.convert_output(word)).filter(|shown| shown == word || dictionary.check(shown));
        let shown = shown.as_deref().unwrap_or(word);
        if args.analyses {
            let fields = form.fields().collect::<Vec<_>>().join(" ");
            rows::row(&mut out, [shown, &dictionary.convert_output(form.stem.lemma()), &fields]);
        } else if seen.insert(word.into()) {
            out.extend([shown, "\n"]);
        }
        if out.len() < BUFFER_BYTES {
            Continue(())
        } else {
            sink.write_text(&std::mem::take(&mut out)).map_or_else(Break, Continue)
        }
    });
    stopped.break_value().map_or_else(|| sink.write_text(&out), Err)?;
    sink.finish().map(|()| ExitCode::SUCCESS)
}

/// The files that the output must not replace.
fn inputs(language: &Language) -> Vec<PathBuf> {
    let location = language.dictionary.iter().flat_map(tamiz_rules::Location::find);
    let files = location.flat_map(|location| location.word_lists.into_iter().chain([location.affixes]));
    files.chain(language.words.iter().chain(&language.pack).cloned()).collect()
}
