use tamiz_grammar::Settings;

use crate::compile_with;
use crate::notation::NOUNS;

/// The error, with only the name of its file.
fn fault(grammar: &str, lexicon: &str) -> String {
    let error = compile_with(grammar, lexicon, &Settings::default()).map(drop).unwrap_err();
    let file = error.file().and_then(|path| path.file_name()).unwrap_or_default();
    format!("{}:{}: {}", file.display(), error.line().unwrap_or(0), error.cause())
}

#[track_caller]
fn assert_starts(message: &str, start: &str) {
    assert!(message.starts_with(start), "{message}");
}

#[test]
fn a_fault_in_a_rule_gets_its_line_and_a_hint() {
    let cases = [
        ("ad: s", "unknown key `ad`; did you mean `add`?"),
        ("next: plurl", "unknown morpheme `plurl`; did you mean `plural`?"),
        ("if: '!strng'", "unknown mark `strng`; did you mean `strong`?"),
        ("feats: number=Plur", "unknown feature `number`; did you mean `Number`?"),
        ("feats: Number=Dual", "unknown value of Number `Dual`; expected one of Sing, Plur"),
        ("feats: Plur", "`Plur` is no feature; write it as in Number=Plur"),
        ("upos: NOUM", "unknown part of speech `NOUM`; did you mean `NOUN`?"),
        ("usage: old", "unknown usage label `old`; declare it in the grammar"),
        ("use: both", "unknown macro `both`; expected one of one"),
        ("match: <C>y", "unknown pattern `C`; declare it in the grammar"),
        ("match: '[a'", "`[a` is not a regular expression: unclosed character class"),
        ("match: a+", "an affix can only match a short list of endings"),
        ("clip: 1", "`clip` takes off a letter that `match` does not list"),
        ("cost: -1", "`-1` is no cost"),
        ("words: lo/él", "`lo/él` is no word"),
        ("add: a/b", "the affix `a/b` cannot hold a slash"),
        ("level: 2", "`level`, `side`, `choose` and `rules` belong to a morpheme"),
        ("{cells: one one, add: s}", "`add` has 1 endings for 2 cells"),
    ];
    for (rule, cause) in cases {
        let grammar = format!(
            "features: {{Number: Sing Plur}}\nmarks: strong\nmacros: {{one: {{}}}}\nmorphemes:\n  \
             noun: {{level: 0, next: end plural}}\n  plural:\n    rules:\n      - add: s\n      - {rule}"
        );
        assert_starts(&fault(&grammar, "cat\tnoun"), &format!("grammar.yaml:9: {cause}"));
    }
}

#[test]
fn a_fault_in_the_lexicon_gets_its_line_and_a_hint() {
    let cases = [
        ("dog", "`dog` has no class"),
        ("dog\tnuon", "unknown morpheme `nuon`; did you mean `noun`?"),
        ("dog\tnoun regulr", "unknown mark or macro `regulr`; did you mean `regular`?"),
        ("dog\tnoun plurl=dogs", "unknown key `plurl`; did you mean `plural`?"),
        ("dog\tnoun Case=Acc", "unknown feature `Case`"),
        ("dog\tnoun\t99999999999", "99999999999 is no frequency"),
        ("dog\tnoun\t90.000", "90.000 is no frequency"),
        ("dog\0\tnoun", "`dog\0` is no word"),
        ("dog\tnoun noun=dogs", "`dog` cannot spell out `noun`"),
    ];
    for (line, cause) in cases {
        assert_starts(&fault(NOUNS, &format!("cat\tnoun\n\n{line}")), &format!("words.tsv:3: {cause}"));
    }
    let verbs = "morphemes: {verb: {level: 0, match: ar}}";
    assert_starts(&fault(verbs, "casa\tverb"), "words.tsv:1: no rule of `verb` fits `casa`");
}

#[test]
fn a_fault_in_the_declarations_gets_its_line() {
    let cases = [
        ("morfemes: {}", "unknown key `morfemes`; did you mean `morphemes`?"),
        ("include: [nowhere.yaml]", "cannot read nowhere.yaml"),
        ("include: [grammar.yaml]", "grammar.yaml is already part of the grammar"),
        ("marks: a b a", "the mark `a` is already declared"),
        ("morphemes: {end: {}}", "`end` stands for the end of the word"),
        ("macros: {a: {use: b}, b: {use: a}}", "the macro `a` uses itself"),
        ("patterns: {a: x<a>}", "more than 32 macros or patterns inside one another"),
        ("rewrites: {a: [[x, $1]]}", "in `$1`, $ needs the number of a group"),
        ("attributes: {sense: po}", "the attribute `sense` needs a name and a two-letter field"),
        ("filters: {a: {marks: b, defaults: [{add: s}]}}", "a filter only sets marks"),
    ];
    for (line, cause) in cases {
        assert_starts(&fault(&format!("\n{line}"), ""), &format!("grammar.yaml:2: {cause}"));
    }
}

#[test]
fn a_third_suffix_is_refused_with_the_remedy() {
    let grammar = "morphemes:
  word: {level: 0, next: a}
  a: {level: 1, add: a, next: end b}
  b: {level: 2, add: b, next: end c}
  c: {level: 3, add: c}";
    assert_starts(&fault(grammar, "x\tword"), "grammar.yaml:5: a word has room for two suffixes");
}

#[test]
fn a_grammar_that_expands_without_end_meets_a_limit() {
    let chain = |level: u8, adds: &str| {
        let link = |at: usize| format!("  m{at}: {{level: {level}, add: {adds}, next: m{}}}\n", at + 1);
        format!("morphemes:\n  word: {{level: 0, next: m0}}\n{}  m30: {{}}", (0..30).map(link).collect::<String>())
    };
    let doubling = |kind: &str, first: &str, twice: &dyn Fn(usize) -> String| {
        format!(
            "{kind}:\n  n0: {first}\n{}",
            (1..30).map(|at| format!("  n{at}: {}\n", twice(at - 1))).collect::<String>()
        )
    };
    let cases = [
        ("morphemes: {word: {level: 0, next: end word}}".to_owned(), "morphemes in one word"),
        ("morphemes: {word: {level: 0, next: a}, a: {add: a, next: end a}}".to_owned(), "morphemes in one word"),
        (chain(0, "a b c"), "rule applications for one entry"),
        (chain(1, "a b c"), "affix rules"),
        (doubling("patterns", "x", &|at| format!("<n{at}><n{at}>")), "bytes in a pattern"),
        (doubling("macros", "{words: a/a/X//}", &|at| format!("{{use: n{at} n{at}}}")), "in one rule"),
    ];
    for (grammar, limit) in cases {
        let message = fault(&grammar, "x\tword");
        assert!(message.contains(limit) && message.ends_with("which is the limit"), "{message}");
    }
    assert_starts(&fault(NOUNS, &format!("{}\tnoun", "a".repeat(9999))), "words.tsv:1: more than 255 bytes");
}
