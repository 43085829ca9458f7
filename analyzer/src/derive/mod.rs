//! Words that no dictionary lists, but that are made of known parts.

mod hyphen;
mod listed;
mod source;
mod split;
mod stress;
mod table;

use compact_str::CompactString;
use tamiz_morph::{Affixes, Case, Stem};
use tamiz_pack::same_bytes;

pub(crate) use self::listed::explain;
pub(crate) use self::source::compile;
use self::split::{Beginnings, Part, Path, SHORTEST_BASE, Splitter, base_cost, cheapest, shortness};
pub(crate) use self::stress::unstressed;
pub(crate) use self::table::{Classes, Morphemes};
use self::table::{Morpheme, Role};
use crate::guess::LETTER_COST;
use crate::interpret::{Interpreter, Parse};
use crate::known::{lemma_cost, reading_of};
use crate::reading::settle;
use crate::{Analyzer, Morph, MorphRole, Origin, Reading, Worker};

/// In bytes. The longest words of medicine have about 45 letters.
const WORD_LENGTHS: std::ops::RangeInclusive<usize> = 5..=64;
/// What any word pays for not being listed.
const DERIVATION_COST: f32 = 6.0;
/// For a word whose accent is missing or misplaced.
const ACCENT_COST: f32 = 3.0;
/// For a part that is not spelled as it should be after a vowel.
const JUNCTION_COST: f32 = 6.0;
/// Combining forms seldom go on verbs.
const ROOT_ON_VERB_COST: f32 = 2.5;
/// For a base that is read as a noun where it could be an adjective.
const HOMONYM_COST: f32 = 1.5;
/// A reading this much costlier than the cheapest is dropped.
const WIDEST_GAP: f32 = 7.0;

impl Worker {
    /// The readings of a word as productive affixes and combining forms around a listed base, or as listed words with
    /// hyphens between them. If it was typed with no accent and needs one, [`Reading::spelling`] has it.
    pub fn derived(&mut self, word: &str, out: &mut Vec<Reading>) {
        if let Some(readings) = self.lately_derived.get(word) {
            return out.extend_from_slice(readings);
        }
        let first = out.len();
        self.derive(word, out);
        self.lately_derived.add(word, &out[first..]);
    }

    fn derive(&mut self, word: &str, out: &mut Vec<Reading>) {
        let first = out.len();
        if word.contains('-') {
            self.hyphenated(word, out);
        } else if WORD_LENGTHS.contains(&word.len()) && !self.analyzer.tables.morphemes.is_empty() {
            Derivation::new(&self.analyzer, &mut self.interpreter, word, out).run();
        }
        share_finest_morphs(&mut out[first..]);
        settle(out, first);
        if let Some(best) = out.get(first).cloned() {
            let is_kept =
                |reading: &Reading| reading.cost <= best.cost + WIDEST_GAP && reading.spelling == best.spelling;
            let rest = out.split_off(first);
            out.extend(rest.into_iter().filter(is_kept));
        }
    }
}

/// Of two ways to the same reading, the cheaper sets its cost and the one with more combining forms explains it.
fn share_finest_morphs(readings: &mut [Reading]) {
    let roots = |reading: &Reading| reading.morphs.iter().filter(|morph| morph.role == MorphRole::Root).count();
    for at in 0..readings.len() {
        let own = &readings[at];
        let rivals = readings.iter().filter(|other| other.words == own.words && other.cost < own.cost + WIDEST_GAP);
        let finer = rivals.filter(|other| roots(other) > roots(own).max(1)).min_by(|a, b| a.cost.total_cmp(&b.cost));
        if let Some(finer) = finer {
            readings[at].morphs = finer.morphs.clone();
        }
    }
}

/// A noun that is spelled like an adjective is mostly that adjective in a special sense, which its derivatives lack.
fn favour_adjectives(readings: &mut [Reading]) {
    let is = |reading: &Reading, upos: &str| reading.words[0].tag.upos() == upos;
    if readings.iter().any(|reading| is(reading, "ADJ")) {
        readings.iter_mut().filter(|reading| is(reading, "NOUN")).for_each(|noun| noun.cost += HOMONYM_COST);
    }
}

/// A new lemma, with its accents, and the listed one that it inflects like.
struct DerivedStem<'a> {
    text: CompactString,
    model: Stem<'a>,
    path: Path<'a>,
}

/// The search for the derived readings of one word.
struct Derivation<'a> {
    analyzer: &'a Analyzer,
    interpreter: &'a mut Interpreter,
    splitter: Splitter<'a>,
    typed: &'a str,
    lower: CompactString,
    plain: CompactString,
    out: &'a mut Vec<Reading>,
}

impl<'a> Derivation<'a> {
    fn new(
        analyzer: &'a Analyzer,
        interpreter: &'a mut Interpreter,
        typed: &'a str,
        out: &'a mut Vec<Reading>,
    ) -> Self {
        let lower = analyzer.dictionary.casing().lower(typed);
        let plain = unstressed(&lower);
        let splitter =
            Splitter::new(&analyzer.tables.morphemes, &analyzer.dictionary, &plain, Beginnings::MorphemesAndWords);
        Self { analyzer, interpreter, splitter, typed, lower, plain, out }
    }

    fn run(mut self) {
        let mut ends: Vec<_> = self.splitter.openings.iter().skip(1).map(Path::end).collect();
        ends.retain(|&at| self.plain.is_char_boundary(at));
        ends.sort_unstable();
        ends.dedup();
        for at in ends {
            for (_, base) in self.splitter.continuations(&self.plain, at) {
                self.on_listed_word(at, &base);
            }
        }
        let (analyzer, lower) = (self.analyzer, self.lower.clone());
        let mut stems = vec![(lower.clone(), self.derived_stems(&lower))];
        self.inflect(&stems[0].1, Affixes::default());
        analyzer.dictionary.deflect(&lower, |deflection| {
            // Many rules lead to the same stem.
            let met = stems.iter().rposition(|(text, _)| same_bytes(text.as_bytes(), deflection.stem.as_bytes()));
            if met.is_none() {
                let plain = unstressed(deflection.stem);
                if self.endings(&plain).next().is_none() || !deflection.is_possible() {
                    return;
                }
                stems.push((deflection.stem.into(), self.derived_stems(deflection.stem)));
            }
            let (_, derived) = &stems[met.unwrap_or(stems.len() - 1)];
            if !derived.is_empty() {
                let flags = derived.iter().map(|stem| stem.model.flag_digest()).collect();
                deflection.each(flags, |affixes| self.inflect(derived, affixes));
            }
        });
    }

    /// Readings as an opening that ends at `at`, and then a form of a listed word.
    fn on_listed_word(&mut self, at: usize, base: &str) {
        if base.len() < SHORTEST_BASE {
            return;
        }
        let analyzer = self.analyzer;
        let spelling = &analyzer.tables.morphemes.spelling;
        let is_misspelled = self.plain[..at].ends_with(|letter| spelling.is_vowel(letter))
            && self.plain[at..] == *base
            && spelling.never_after_vowels.iter().any(|start| base.starts_with(start));
        let junction_cost = shortness(base) + if is_misspelled { JUNCTION_COST } else { 0.0 };
        let first = self.out.len();
        analyzer.dictionary.analyze_accent_blind(base, |analysis| {
            let mut reading = reading_of(analyzer, self.interpreter, analysis, &analysis.spelling());
            let Some(opening) = self.opening_for(at, &reading) else { return };
            let lemma = analysis.stem().lemma();
            // After a root, `logo` and `metro` are finals, with their own stress and gloss.
            if opening.last_role() != Some(MorphRole::Prefix) && analyzer.tables.morphemes.is_final(&unstressed(lemma))
            {
                return;
            }
            if lemma.len() >= SHORTEST_BASE && unstressed(&reading.spelling) == base {
                reading.cost += junction_cost + base_cost(lemma_cost(analysis.stem())) - lemma_cost(analysis.stem());
                self.prepend(at, base, &mut reading);
                self.finish(reading, &self.with_parts_of(opening, base, lemma));
            }
        });
        favour_adjectives(&mut self.out[first..]);
    }

    fn opening_for(&self, at: usize, base: &Reading) -> Option<Path<'a>> {
        let tag = &base.words[0].tag;
        let upos = if tag.feats().contains("VerbForm=Part") { "ADJ" } else { tag.upos() };
        let fit = self.splitter.openings.iter().filter(|path| path.end() == at && path.to.has(upos));
        cheapest(fit.map(|path| {
            let is_unusual = path.last_role() == Some(MorphRole::Root) && upos == "VERB";
            Path { cost: path.cost + if is_unusual { ROOT_ON_VERB_COST } else { 0.0 }, ..path.clone() }
        }))
    }

    /// Puts the opening before the spelling, the first word and the lemma of a base's reading.
    fn prepend(&self, at: usize, base: &str, reading: &mut Reading) {
        let (opening, written) = self.plain.split_at(at);
        let shared = written.bytes().rev().zip(base.bytes().rev()).take_while(|(a, b)| a == b).count();
        let (added, dropped) = (written.get(..written.len() - shared), base.get(..base.len() - shared));
        let word = &mut reading.words[0];
        for text in [&mut reading.spelling, &mut word.form, &mut word.lemma] {
            let rest = text.strip_prefix(dropped.unwrap_or("")).unwrap_or(text);
            *text = [opening, added.unwrap_or(""), rest].into_iter().collect();
        }
    }

    /// Ends a path with a listed word, in its combining forms if it is made of them.
    fn with_parts_of(&self, opening: Path<'a>, base: &str, lemma: &str) -> Path<'a> {
        let Some(inner) = listed::classical(self.analyzer, lemma) else {
            return opening.then(0, MorphRole::Base, "", 0.0);
        };
        let start = self.plain.len().saturating_sub(base.len());
        inner.parts.iter().fold(opening, |path, part| path.then(start + part.end, part.role, part.gloss, 0.0))
    }

    /// The ways to read a stem as ending in a final or a suffix.
    fn derived_stems(&self, stem: &str) -> Vec<DerivedStem<'a>> {
        let Analyzer { dictionary, tables } = self.analyzer;
        let derived = |(trunk, ending): (&str, Morpheme<'a>)| {
            let path = self.splitter.complete(trunk, &ending, 1)?;
            // Where the accent falls before the suffix, the writer knows better than the rule: proteínico, terapéutico.
            let is_stressed =
                ending.form.strip_prefix('\'').and_then(|form| stem.strip_suffix(form)).is_some_and(|own| own != trunk);
            let text = if is_stressed { stem.into() } else { tables.morphemes.spelling.join(trunk, ending.form) };
            Some(DerivedStem { text, model: ending.model(dictionary)?, path })
        };
        self.endings(&unstressed(stem)).filter_map(derived).collect()
    }

    /// The finals and suffixes of an unstressed stem that leave a trunk which the word has too.
    fn endings<'s>(&'s self, stem: &'s str) -> impl Iterator<Item = (&'s str, Morpheme<'a>)> {
        let shared = stem.bytes().zip(self.plain.bytes()).take_while(|(a, b)| a == b).count();
        split::endings(&self.analyzer.tables.morphemes, stem).filter(move |(trunk, _)| trunk.len() <= shared)
    }

    fn inflect(&mut self, stems: &[DerivedStem<'a>], affixes: Affixes<'a>) {
        for DerivedStem { text, model, path } in stems.iter().filter(|stem| affixes.are_licensed_by(stem.model)) {
            if let Some(spelling) = affixes.spell(text) {
                let parse = Parse { model: *model, stem: text, lemma: text, affixes };
                let reading = self.interpreter.reading(self.analyzer, &parse, &spelling, Origin::Derived);
                self.finish(reading, path);
            }
        }
    }

    /// Gives a reading in lower case its full cost, its morphs and the letter case of the token.
    fn finish(&mut self, mut reading: Reading, path: &Path) {
        let (casing, case) = (self.analyzer.dictionary.casing(), Case::of(self.typed));
        let is_as_typed = reading.spelling == self.lower;
        reading.origin = Origin::Derived;
        reading.cost += DERIVATION_COST + path.cost + if is_as_typed { 0.0 } else { ACCENT_COST };
        if !is_credible(reading.cost, self.plain.chars().count(), is_as_typed) {
            return;
        }
        // An accent that is there was put on purpose, and stays.
        let is_kept = is_as_typed || self.lower != self.plain;
        reading.spelling = if is_kept { self.typed.into() } else { casing.apply(case, &reading.spelling) };
        let is_alone = reading.words.len() == 1;
        for (at, word) in reading.words.iter_mut().enumerate().filter(|&(at, _)| at == 0 || case == Case::Upper) {
            word.form = if is_alone && at == 0 { reading.spelling.clone() } else { casing.apply(case, &word.form) };
        }
        reading.morphs = morphs(&reading.words[0].form, &self.plain, &path.parts);
        self.out.push(reading);
    }
}

/// Enough short morphemes can spell anything. A derivation must explain a word better than its letters alone do, and
/// only a long one is believed against the accents that were typed.
fn is_credible(cost: f32, letters: usize, is_as_typed: bool) -> bool {
    const SHORTEST_RESPELLED: usize = 8;
    cost < 2.0 * DERIVATION_COST + 0.75 * LETTER_COST * letters as f32 && (is_as_typed || letters >= SHORTEST_RESPELLED)
}

/// Cuts a word where the parts of its plain spelling end. The last morph takes the inflection too.
fn morphs(word: &str, plain: &str, parts: &[Part]) -> Vec<Morph> {
    let (mut letters, mut taken) = (word.chars(), 0);
    let mut morph = |(at, part): (usize, &Part)| {
        let end = if at + 1 == parts.len() {
            usize::MAX
        } else {
            plain.char_indices().take_while(|&(at, _)| at < part.end).count()
        };
        let text = letters.by_ref().take(end.saturating_sub(std::mem::replace(&mut taken, end))).collect();
        Morph { text, role: part.role, gloss: part.gloss.into() }
    };
    parts.iter().enumerate().map(&mut morph).filter(|morph| !morph.text.is_empty()).collect()
}

/// The role and gloss of a text that is one prefix, or one root with its link.
fn opening_of<'a>(analyzer: &'a Analyzer, text: &str) -> Option<(MorphRole, &'a str)> {
    let (morphemes, plain) = (&analyzer.tables.morphemes, unstressed(&analyzer.dictionary.casing().lower(text)));
    let find = |form: &str, role| morphemes.starts.get(form)?.find(|morpheme| morpheme.role == role);
    let root = || morphemes.spelling.links.iter().find_map(|link| find(plain.strip_suffix(link.as_str())?, Role::Root));
    let prefix = find(&plain, Role::Prefix).map(|prefix| (MorphRole::Prefix, prefix.gloss));
    prefix.or_else(|| Some((MorphRole::Root, root()?.gloss)))
}
