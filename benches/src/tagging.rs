//! The rows about whole texts: tag, tokenize, start-up, memory, threads and scaling.

use std::path::Path;
use std::process::Command;

use crate::corpus::{non_words, repeated};
use crate::measure::{Usage, fastest, median_run, percentile, timed};
use crate::table::Row;
use crate::{Bench, Result};

const MEGABYTE: usize = 1_000_000;
const TAG: &str = r#""$2" tag --format conllu --threads 1 "$1""#;
const APERTIUM: &str = r#"data=/usr/share/apertium/apertium-eng-spa/spa-eng
    lt-proc $data.automorf.bin <"$1" | apertium-tagger -g $data.prob"#;

pub fn tag(bench: &Bench) -> Result<Vec<Row>> {
    let race = |input: &str, text: &str, rounds| -> Result<Row> {
        let (plain, escaped) = (bench.file("plain", text)?, bench.scratch.path().join("plain.escaped"));
        bench.shell(r#"apertium-destxt <"$1" >"$1.escaped""#, &plain)?;
        // In turns, so that a slow spell of the machine falls on both.
        let round = |_| Ok((bench.shell(TAG, &plain)?.processor, bench.shell(APERTIUM, &escaped)?.processor));
        let (ours, theirs) = (0..rounds).map(round).collect::<Result<(Vec<_>, Vec<_>)>>()?;
        let rate = |seconds| text.split_whitespace().count() as f64 / percentile(seconds, 50);
        Ok(Row::race(&format!("`tag` to CoNLL-U, {input}"), rate(ours), &[("Apertium", rate(theirs))], 5.0))
    };
    let reviews = repeated(&bench.corpus.reviews()?, 10 * MEGABYTE);
    let mut rows = vec![
        race("10 MB of film reviews", &reviews, 5)?,
        race("0.5 MB of unseen text with typos", &bench.corpus.unseen()?, 5)?,
    ];
    let path = bench.file("reviews", &reviews)?;
    let peak = |line| bench.shell(line, &path).map(|usage| usage.peak_megabytes);
    let (one, all) = (peak(TAG)?, peak(r#""$2" tag --format conllu "$1""#)?);
    rows.push(Row {
        job: "peak memory, tagging 10 MB".to_owned(),
        ours: format!("{one:.1} MB on one core; {all:.1} MB on all"),
        peers: String::new(),
        result: String::new(),
        goal: Some(("≤ 40 MB on one".to_owned(), one <= 40.0)),
    });
    Ok(rows)
}

pub fn tokenize(bench: &Bench) -> Result<Vec<Row>> {
    let text = repeated(&bench.corpus.reviews()?, 50 * MEGABYTE);
    let path = bench.file("long", &text)?;
    let rate = |seconds: f64| text.len() as f64 / MEGABYTE as f64 / seconds;
    let pipeline = tamiz::Pipeline::new(tamiz::Lang::Es)?;
    let mut tokens = Vec::new();
    let lexer =
        rate(fastest(2, || text.lines().for_each(|line| pipeline.language().lexer.tokenize(line, &mut tokens))));
    let command = rate(bench.shell(r#""$2" tokenize --format conllu --threads 1 "$1""#, &path)?.processor);
    let wc = rate(bench.shell(r#"wc -w "$1""#, &path)?.processor);
    Ok(vec![Row {
        job: "tokenize".to_owned(),
        ours: format!("{lexer:.0} MB/s; {command:.0} MB/s to CoNLL-U"),
        peers: format!("`wc -w` {wc:.0} MB/s"),
        result: format!("{:.2}× `wc -w`", lexer / wc),
        goal: None,
    }])
}

pub fn start(bench: &Bench) -> Result<Vec<Row>> {
    let line = bench.file("line", "ola q tal, mañana te llamo sin falta\n")?;
    let ours = median_run(Command::new(bench.programs.join("tamiz")).arg("tag"), &line)?;
    let hunspell = median_run(Command::new("hunspell").args(["-l", "-d", "es_ES"]), &line)?;
    Ok(vec![Row {
        job: "start, and tag one line".to_owned(),
        ours: format!("{:.1} ms", ours * 1e3),
        peers: format!("Hunspell {:.1} ms", hunspell * 1e3),
        result: format!("{:.2} of Hunspell's", ours / hunspell),
        goal: Some(("≤ 0.25".to_owned(), ours <= hunspell / 4.0)),
    }])
}

/// Each message comes once, to a worker whose caches start empty.
pub fn latency(bench: &Bench) -> Result<Vec<Row>> {
    let mut worker = tamiz::Pipeline::new(tamiz::Lang::Es)?.worker();
    let times: Vec<_> =
        bench.corpus.messages()?.iter().map(|message| timed(|| worker.tag(message).len()).0 * 1e3).collect();
    let (median, slow) = (percentile(times.clone(), 50), percentile(times, 99));
    Ok(vec![Row {
        job: "one chat message, 99th percentile".to_owned(),
        ours: format!("{slow:.2} ms; median {median:.2} ms"),
        peers: String::new(),
        result: String::new(),
        goal: Some(("< 1 ms".to_owned(), slow < 1.0)),
    }])
}

pub fn threads(bench: &Bench) -> Result<Vec<Row>> {
    let path = bench.file("reviews", &repeated(&bench.corpus.reviews()?, 10 * MEGABYTE))?;
    let tag = |threads: usize| format!(r#""$2" tag --format conllu --threads {threads} "$1""#);
    let clock = |threads| -> Result<f64> {
        Ok(bench.shell(&tag(threads), &path)?.clock.min(bench.shell(&tag(threads), &path)?.clock))
    };
    let (one, two) = (clock(1)?, clock(2)?);
    let is_same = bench.shell(&format!("cmp <({}) <({})", tag(1), tag(2)), &path).is_ok();
    Ok(vec![Row {
        job: "`tag` on two cores".to_owned(),
        ours: format!("{two:.2} s; {one:.2} s on one"),
        peers: String::new(),
        result: format!("{:.2}×, {} output", one / two, if is_same { "the same" } else { "**different**" }),
        goal: Some(("≥ 1.8×".to_owned(), one / two >= 1.8 && is_same)),
    }])
}

/// Ten times the input should take ten times as long, in the same memory.
pub fn scale(bench: &Bench) -> Result<Vec<Row>> {
    let reviews = bench.corpus.reviews()?;
    let row = |input: &str, quick: usize, make: &dyn Fn(usize) -> String| -> Result<Row> {
        let bytes = if bench.is_full { 10 * MEGABYTE } else { quick };
        let (short, long) = (bench.file("short", &make(bytes))?, bench.file("long", &make(10 * bytes))?);
        // Ten short runs share a core with the long one, so that a slow spell of the machine falls on both.
        let run = |path: &Path| bench.shell(&format!("taskset -c 0 {TAG}"), path).map_err(|error| error.to_string());
        let (small, large) = std::thread::scope(|scope| {
            let large = scope.spawn(|| run(&long));
            let small: std::result::Result<Vec<_>, _> = (0..10).map(|_| run(&short)).collect();
            (small, large.join())
        });
        let (small, large) = (Usage::mean(&small?), large.map_err(|_| "the long run panicked")??);
        let (time, memory) = (large.processor / small.processor, large.peak_megabytes / small.peak_megabytes);
        let megabytes = bytes as f64 / MEGABYTE as f64;
        Ok(Row {
            job: format!("`tag`, {megabytes} MB and {} MB, {input}", 10.0 * megabytes),
            ours: format!(
                "{:.1} s in {:.0} MB; {:.1} s in {:.0} MB",
                small.processor, small.peak_megabytes, large.processor, large.peak_megabytes
            ),
            peers: String::new(),
            result: format!("{time:.1}× the time, {memory:.2}× the memory"),
            goal: Some(("about 10× and 1×".to_owned(), time <= 11.0 && memory <= 1.15)),
        })
    };
    Ok(vec![
        row("in lines", 5 * MEGABYTE, &|bytes| repeated(&reviews, bytes))?,
        row("in one line", 5 * MEGABYTE, &|bytes| repeated(&reviews.replace('\n', " "), bytes))?,
        row("of distinct non-words", MEGABYTE / 2, &non_words)?,
    ])
}
