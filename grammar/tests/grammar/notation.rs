use std::collections::HashSet;

use tamiz_morph::Dictionary;

use crate::{compile, fields, words};

/// The plural of the hunlex paper: allomorphs by shape and by mark, and a filter that gives the usual mark.
pub const NOUNS: &str = r#"
features: {Number: Sing Plur}
usages: rare slang
patterns: {V: '[aeiou]', C: '[^aeiouy]', Cy: <C>y}
filters:
  plural-kind:
    marks: regular ves
    defaults: [{match: ife, set: ves}, {set: regular}]
morphemes:
  noun: {level: 0, filter: plural-kind, upos: NOUN, xpos: NN, feats: Number=Sing, next: end plural owner}
  plural:
    choose: first
    feats: Number=Plur
    xpos: ..S
    next: end owner
    rules:
      - {if: ves, strip: f fe, add: ves}
      - {match: <Cy>, clip: 1, add: ies}
      - {match: '[sx]|[cs]h', add: es}
      - {add: s}
  owner:
    level: 2
    rules:
      - {match: s, add: "'", usage: rare}
      - {unless: s, add: "'s"}
"#;

#[test]
fn the_first_rule_that_fits_gives_the_allomorph() {
    let rules = compile(NOUNS, "body\tnoun\nday\tnoun\nbox\tnoun\nwife\tnoun\nfife\tnoun regular\nleaf\tnoun ves");
    let plurals: Vec<String> =
        words(&rules).split(' ').filter(|word| word.ends_with('s') && !word.contains('\'')).map(String::from).collect();
    assert_eq!(plurals, ["bodies", "boxes", "days", "fifes", "leaves", "wives"]);
}

#[test]
fn a_regular_word_is_one_stem_with_its_tags_and_frequency() {
    let rules = compile(NOUNS, "# A comment\n\ncat\tnoun\t1200\n");
    assert_eq!(words(&rules), "cat cat's cats cats'");
    assert_eq!(rules.stems.len(), 1);
    assert_eq!(rules.stems[0].frequency, 1200);
    assert_eq!(fields(&rules, "cats"), ["po:NOUN is:Number=Sing xp:NN is:Number=Plur xp:..S"]);
}

#[test]
fn an_entry_spells_out_forms_in_place_of_a_morpheme() {
    let rules = compile(NOUNS, "ox\tnoun plural=oxen\nrice\tnoun plural=\nfish\tnoun plural=fish,fishes");
    assert_eq!(words(&rules), "fish fish's fishes fishes' ox ox's oxen oxen's rice rice's");
    assert_eq!(fields(&rules, "oxen"), ["st:ox po:NOUN is:Number=Plur xp:NNS"]);
}

#[test]
fn an_entry_overrides_the_tags_of_its_class() {
    let grammar = format!("{NOUNS}attributes: {{sense: sn}}\nmacros: {{name: {{upos: PROPN, set: regular}}}}");
    let rules = compile(&grammar, "Fife\tnoun name lemma=fife Number=Plur usage=slang cost=1.5 sense=2");
    assert_eq!(fields(&rules, "Fife"), ["st:fife po:PROPN is:Number=Plur xp:NN us:slang fq:15 sn:2"]);
    assert!(words(&rules).contains("Fifes"));
}

#[test]
fn a_lexicon_may_be_saved_with_spaces_a_byte_order_mark_and_windows_line_ends() {
    let saved = compile(NOUNS, "\u{feff}leaf   noun ves  70 \r\ncafe\u{301}\tnoun\t\r\n");
    assert_eq!(saved.stems, compile(NOUNS, "leaf\tnoun ves\t70\ncafé\tnoun").stems);
}

#[test]
fn a_lexicon_may_come_from_a_spreadsheet() {
    let saved = compile(NOUNS, "\"leaf\"\t\"noun ves\"\t\"7.0E+01\"\n\"cat\"\t\"noun\"\t\"\"\ndog\tnoun\t5.0");
    assert_eq!(saved.stems, compile(NOUNS, "leaf\tnoun ves\t70\ncat\tnoun\ndog\tnoun\t5").stems);
}

#[test]
fn a_table_gives_each_ending_the_macro_of_its_cell() {
    let grammar = "
features: {Person: 1 2 3}
macros:
  first: {feats: Person=1, cost: 1}
  second: {feats: Person=2}
  third: {feats: Person=3}
  persons: {cells: first second third}
morphemes:
  verb: {level: 0, next: present}
  present: {use: persons, strip: er ir, add: o - 0, cost: 0.5}";
    let rules = compile(grammar, "comer\tverb\nvivir\tverb");
    assert_eq!(words(&rules), "com como viv vivo");
    assert_eq!(fields(&rules, "vivo"), ["is:Person=1 fq:15"]);
}

#[test]
fn a_rewrite_makes_a_stem_that_is_no_word_by_itself() {
    let grammar = "
marks: strong
rewrites: {umlaut: [['a([^aeiou]+)$', ä$1], ['u([^aeiou]+)$', ü$1]]}
morphemes:
  noun:
    level: 0
    rules: [{}, {if: strong, rewrite: umlaut, next: plural}, {if: '!strong', next: plural}]
  plural: {add: e}";
    let rules = compile(grammar, "Gast\tnoun strong\nFluss\tnoun strong\nTag\tnoun");
    assert_eq!(words(&rules), "Fluss Flüsse Gast Gäste Tag Tage");
    assert_eq!(fields(&rules, "Gäste"), ["st:Gast"]);
}

#[test]
fn marks_pass_through_affixes_until_a_rule_changes_them() {
    let grammar = "
marks: back front
morphemes:
  noun: {level: 0, next: end small case}
  small: {add: cik, unset: back, set: front, next: end case}
  case:
    level: 2
    rules: [{if: back, add: da}, {if: front, add: de}]";
    assert_eq!(words(&compile(grammar, "kol\tnoun back")), "kol kolcik kolcikde kolda");
}

#[test]
fn a_merged_rule_may_strip_what_the_one_before_added_and_more() {
    let grammar = "
morphemes:
  word: {level: 0, next: one}
  one: {strip: c, add: x, next: two}
  two: {match: '[ab]x', clip: 2, add: y}";
    let rules = compile(grammar, "tac\tword\nobc\tword\nzzc\tword");
    assert_eq!(words(&rules), "oy ty");
    assert_eq!(Vec::from_iter(rules.affixes.iter().map(|affix| &*affix.strip)), ["ac", "bc"]);
}

#[test]
fn a_derivation_makes_a_lemma_that_later_endings_leave_alone() {
    let grammar = "
morphemes:
  verb: {level: 0, next: agent}
  agent: {strip: r, add: dor, lemma: form, derivation: agent, next: end plural}
  plural: {add: es}";
    let rules = compile(grammar, "nadar\tverb");
    assert_eq!(fields(&rules, "nadador"), ["ds:agent lm:form"]);
    assert_eq!(fields(&rules, "nadadores"), ["ds:agent lm:es>"]);
}

#[test]
fn the_halves_of_a_circumfix_never_come_alone() {
    let grammar = "
morphemes:
  verb: {level: 0, next: end participle}
  participle: {circumfix: ge, strip: en, add: t, next: end agreement}
  agreement: {level: 2, add: e}";
    let rules = compile(grammar, "machen\tverb");
    assert_eq!(words(&rules), "gemacht gemachte machen");
    let dictionary = Dictionary::from_rules(&rules).unwrap();
    assert!(["gemachen", "macht", "machte"].iter().all(|word| !dictionary.check(word)));
}

#[test]
fn prefixes_and_suffixes_combine_only_where_the_grammar_says() {
    let grammar = "
morphemes:
  verb: {level: 0, next: end able re past}
  able: {add: able, next: end un}
  un: {level: 2, side: prefix, add: un}
  re: {side: prefix, unless: r, add: re, next: end ing}
  ing: {level: 2, add: ing}
  past: {add: ed}";
    let rules = compile(grammar, "lock\tverb");
    assert_eq!(words(&rules), "lock lockable locked relock relocking unlockable");
    let dictionary = Dictionary::from_rules(&rules).unwrap();
    assert!(["unlock", "relocked", "locking", "relockable"].iter().all(|word| !dictionary.check(word)));
}

#[test]
fn no_rule_or_stem_is_written_twice() {
    let grammar = "
morphemes:
  noun: {level: 0, next: end plural}
  verb: {level: 0, next: end third past}
  plural: {add: s}
  third: {add: s}
  past: {add: ed}";
    let rules = compile(grammar, "cat\tnoun\nwalk\tnoun\nwalk\tverb\nwalk\tverb");
    assert_eq!(HashSet::from_iter(rules.affixes.iter().map(|affix| &*affix.append)), HashSet::from(["s", "ed"]));
    assert_eq!((rules.affixes.len(), rules.stems.len()), (2, 2));
    assert_eq!(words(&rules), "cat cats walk walked walks");
}

#[test]
fn a_usage_label_can_keep_a_word_out_of_suggestions() {
    let rules = compile(&format!("{NOUNS}never-suggest: slang"), "crap\tnoun usage=slang\ncrab\tnoun");
    let dictionary = Dictionary::from_rules(&rules).unwrap();
    assert_eq!(["crap", "crab"].map(|word| dictionary.lookup(word)[0].is_suggestible()), [false, true]);
}

#[test]
fn the_hunspell_files_read_back_as_the_same_dictionary() {
    let grammar = format!("{NOUNS}spelling: {{input: [[’, \"'\"]], confusions: [[f, ph]], related: [s ss]}}");
    let rules = compile(&grammar, "body\tnoun\nox\tnoun plural=oxen\nkm/h\tnoun");
    let files = tamiz_grammar::to_hunspell(&rules).unwrap();
    let read =
        tamiz_rules::parse_hunspell(files.affixes.as_bytes(), files.stems.as_bytes(), &mut Default::default()).unwrap();
    assert_eq!(words(&read), words(&rules));
    assert_eq!(fields(&read, "oxen's"), fields(&rules, "oxen's"));
    assert_eq!(read.options.suggesting.related, [["s", "ss"]]);
    assert!(Dictionary::from_rules(&read).unwrap().check("body’s"));
}
