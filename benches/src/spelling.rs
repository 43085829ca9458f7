//! The rows about single words: check, analyze and suggest.

use std::collections::HashMap;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use symspell::{SymSpell, UnicodeStringStrategy, Verbosity};
use tamiz_morph::{Checker, Dictionary};

use crate::corpus::{distinct_words, first_column, words};
use crate::measure::fastest;
use crate::table::Row;
use crate::{Bench, Result};

/// With all the forms of `es_ES`, symspell needs well over a gigabyte.
const SYMSPELL_FORMS: usize = 300_000;
const ROUNDS: usize = 3;
const RUNNING_WORDS: usize = 1_000_000;

fn path(dictionary: &str) -> PathBuf {
    Path::new("/usr/share/hunspell").join(dictionary)
}

pub fn check_running_text(bench: &Bench) -> Result<Vec<Row>> {
    let text = bench.corpus.reviews()?;
    let words: Vec<_> = words(&text).into_iter().take(RUNNING_WORDS).collect();
    let [race, _] = check(bench, "es_ES", "running text", &words, 4.0)?;
    Ok(vec![race])
}

pub fn check_distinct_words(bench: &Bench) -> Result<Vec<Row>> {
    let (mut races, mut loads) = (Vec::new(), Vec::new());
    for name in ["es_ES", "en_US", "de_DE", "hu_HU"] {
        let [race, load] = check(bench, name, "distinct words", &distinct_words(&bench.corpus.text_for(name)?), 1.0)?;
        races.push(race);
        loads.push(load);
    }
    races.append(&mut loads);
    Ok(races)
}

/// A row for checking the words, and one for loading the dictionary.
fn check(bench: &Bench, name: &str, input: &str, words: &[&str], factor: f64) -> Result<[Row; 2]> {
    let rate = |seconds: f64| words.len() as f64 / seconds;
    // A short list takes milliseconds, which one interruption would spoil.
    let rounds = if words.len() < RUNNING_WORDS / 10 { 2 * ROUNDS } else { ROUNDS };
    let dictionary = Dictionary::load(path(name))?;
    // Some tables are built for the first word.
    let loading = fastest(ROUNDS, || Dictionary::load(path(name)).map(|dictionary| dictionary.check("qqqq")));
    let ours = fastest(rounds, || {
        let mut checker = Checker::new(dictionary.clone());
        words.iter().filter(|word| checker.check(word)).count()
    });
    let (hunspell_loading, hunspell) = bench.peer("hunspell-check", &path(name), words, rounds)?;
    let (nuspell_loading, nuspell) = bench.peer("nuspell-check", &path(name), words, rounds)?;
    let mut peers = vec![("Nuspell", rate(nuspell)), ("Hunspell", rate(hunspell))];
    peers.extend(
        spellbook(name)
            .map(|peer| ("spellbook", rate(fastest(rounds, || words.iter().filter(|word| peer.check(word)).count())))),
    );
    let load = Row {
        job: format!("load `{name}`"),
        ours: format!("{:.0} ms", loading * 1e3),
        peers: format!("Nuspell {:.0} ms, Hunspell {:.0} ms", nuspell_loading * 1e3, hunspell_loading * 1e3),
        result: format!("{:.2} of Hunspell's", loading / hunspell_loading),
        goal: None,
    };
    Ok([Row::race(&format!("check, {input}, `{name}`"), rate(ours), &peers, factor), load])
}

/// spellbook reads only UTF-8, so it has no result for `hu_HU`, whose flags are other bytes.
fn spellbook(name: &str) -> Option<spellbook::Dictionary> {
    let [aff, dic] = ["aff", "dic"].map(|extension| std::fs::read_to_string(path(name).with_extension(extension)));
    spellbook::Dictionary::new(&aff.ok()?, &dic.ok()?).ok()
}

pub fn analyze(bench: &Bench) -> Result<Vec<Row>> {
    let text = bench.corpus.reviews()?;
    let dictionary = Dictionary::load(path("es_ES"))?;
    let race = |input: &str, words: &[&str], factor| -> Result<Row> {
        let ours = fastest(ROUNDS, || {
            let (mut checker, mut letters) = (Checker::new(dictionary.clone()), 0);
            for word in words {
                checker.analyze(word, |analysis| letters += analysis.stem().text().len());
            }
            letters
        });
        let (_, hunspell) = bench.peer("hunspell-analyze", &path("es_ES"), words, 2)?;
        let count = words.len() as f64;
        Ok(Row::race(&format!("analyze, {input}, `es_ES`"), count / ours, &[("Hunspell", count / hunspell)], factor))
    };
    let running: Vec<_> = words(&text).into_iter().take(RUNNING_WORDS / 2).collect();
    Ok(vec![
        race("running text", &running, 15.0)?,
        Row { goal: None, ..race("distinct words", &distinct_words(&text), 1.0)? },
    ])
}

pub fn suggest(bench: &Bench) -> Result<Vec<Row>> {
    let table = bench.corpus.read("es/misspellings.tsv")?;
    let typos = first_column(&table).collect::<Vec<_>>().join(" ");
    let typos = distinct_words(&typos);
    let sample = |step: usize| typos.iter().copied().step_by(typos.len().div_ceil(step)).collect::<Vec<_>>();
    let (typos, few) = (sample(2000), sample(150));
    let pipeline = tamiz::Pipeline::new(tamiz::Lang::Es)?;
    let ours = fastest(ROUNDS, || {
        let mut worker = pipeline.worker();
        typos.iter().map(|typo| worker.suggest(typo, 5).len()).sum::<usize>()
    });
    let dictionary = Dictionary::load(path("es_ES"))?;
    let plain = fastest(2, || few.iter().map(|typo| dictionary.suggest(typo).len()).sum::<usize>());
    let symspell = symspell(&dictionary, &bench.corpus.reviews()?);
    let symspell =
        fastest(ROUNDS, || typos.iter().map(|typo| symspell.lookup(typo, Verbosity::All, 2).len()).sum::<usize>());
    let aspell =
        bench.shell(r#"aspell -a -l es --encoding=utf-8 <"$1""#, &bench.file("typos", &typos.join("\n"))?)?.processor;
    let hunspell = ("Hunspell", few.len() as f64 / bench.peer("hunspell-suggest", &path("es_ES"), &few, 1)?.1);
    let count = typos.len() as f64;
    Ok(vec![
        Row::race(
            "suggest, five ranked",
            count / ours,
            &[("symspell", count / symspell), ("Aspell", count / aspell), hunspell],
            4.0,
        ),
        Row { goal: None, ..Row::race("suggest, `es_ES` alone", few.len() as f64 / plain, &[hunspell], 1.0) },
    ])
}

/// symspell with the forms of the dictionary that are most frequent in `text`, and then the shortest.
fn symspell(dictionary: &Dictionary, text: &str) -> SymSpell<UnicodeStringStrategy> {
    let mut counts: HashMap<String, usize> = HashMap::new();
    let _ = dictionary.expand(|word, _| {
        counts.insert(word.to_owned(), 1);
        ControlFlow::<()>::Continue(())
    });
    for word in words(text) {
        if let Some(count) = counts.get_mut(word) {
            *count += 1;
        }
    }
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_unstable_by(|a, b| (b.1, a.0.len(), &a.0).cmp(&(a.1, b.0.len(), &b.0)));
    let mut symspell = SymSpell::default();
    for (word, count) in counts.into_iter().take(SYMSPELL_FORMS) {
        symspell.load_dictionary_line(&format!("{word}\t{count}"), 0, 1, "\t");
    }
    symspell
}
