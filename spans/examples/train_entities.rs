//! Trains a language's named entities: `train_entities FOLDER TRAIN.tsv [HELD-OUT.tsv]` writes FOLDER/entities.bin.
//!
//! A row of the tables is form, lemma, universal part of speech and label, and a blank line ends a sentence. The label
//! is `O`, `I` inside a name, and at its start `person`, `location`, `organization`, `other`, or `?` for no known class.

use std::path::Path;
use std::process::ExitCode;

use tamiz_lexer::Lexer;
use tamiz_pack::{Pack, PackWriter};
use tamiz_source::{Error, Result, read_text};
use tamiz_spans::{Example, Input, Span, SpanKind, Spanner};

const CLASSES: [SpanKind; 4] = [SpanKind::Person, SpanKind::Location, SpanKind::Organization, SpanKind::Other];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let done = match &arguments[..] {
        [folder, train, held_out @ ..] => run(Path::new(folder), Path::new(train), held_out),
        _ => Err(Error::new("usage: train_entities FOLDER TRAIN.tsv [HELD-OUT.tsv]")),
    };
    done.inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::from(2), |()| ExitCode::SUCCESS)
}

fn run(folder: &Path, train: &Path, held_out: &[String]) -> Result<()> {
    let (pack, text) = (compile(folder)?, read_text(train)?);
    let lexer = Lexer::open(&pack)?;
    let weights = tamiz_spans::train(&pack, &examples(&text, &lexer).map_err(|error| error.in_file(train))?)?;
    let output = folder.join("entities.bin");
    std::fs::write(&output, weights).map_err(|cause| Error::new(cause).in_file(&output))?;
    for path in held_out {
        let text = read_text(Path::new(path))?;
        report(&Spanner::open(&compile(folder)?)?, &examples(&text, &lexer).map_err(|error| error.in_file(path))?);
    }
    Ok(())
}

fn compile(folder: &Path) -> Result<Pack> {
    let mut writer = PackWriter::default();
    tamiz_lexer::compile(folder, &mut writer)?;
    tamiz_spans::compile(folder, &PackWriter::default().finish(), &mut writer)?;
    Ok(writer.finish())
}

fn examples<'a>(text: &'a str, lexer: &Lexer) -> Result<Vec<Example<'a>>> {
    let (mut examples, mut tokens, mut names) = (Vec::new(), Vec::new(), Vec::<Span>::new());
    for (line, row) in (1..).zip(text.lines().chain([""])) {
        if row.is_empty() {
            examples.push(Example { tokens: std::mem::take(&mut tokens), names: std::mem::take(&mut names) });
            continue;
        }
        let [text, lemma, upos, label] = row.split('\t').collect::<Vec<_>>()[..] else {
            return Err(Error::new("expected form, lemma, part of speech and label").at_line(line));
        };
        let at = tokens.len();
        match (label, names.last_mut()) {
            ("O", _) => {}
            ("I", Some(name)) => name.tokens.end = at + 1,
            _ => {
                let kind = CLASSES.into_iter().find(|class| class.as_str() == label).unwrap_or(SpanKind::Locution);
                names.push(Span { tokens: at..at + 1, kind, value: None });
            }
        }
        tokens.push(Input { text, norm: text, lemma, kind: lexer.classify(text).0, value: None, upos });
    }
    Ok(examples)
}

fn report(spanner: &Spanner, examples: &[Example]) {
    let (mut worker, mut spans) = (spanner.worker(), Vec::new());
    let (mut total, mut placed, mut classed) = (0, 0, 0);
    for Example { tokens, names } in examples {
        spans.clear();
        worker.find(tokens, &mut spans);
        spans.retain(|span| CLASSES.contains(&span.kind));
        total += names.len() + spans.len();
        for span in &spans {
            let gold = names.iter().find(|name| name.tokens == span.tokens);
            placed += usize::from(gold.is_some());
            classed += usize::from(gold.is_some_and(|name| name.kind == span.kind));
        }
    }
    let f1 = |right: usize| 200.0 * right as f64 / total as f64;
    println!("F1 {:.2} with class, {:.2} without", f1(classed), f1(placed));
}
