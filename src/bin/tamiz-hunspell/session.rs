//! The answer to each line of input, and the state that the pipe protocol's commands change.

use std::borrow::Cow;
use std::path::Path;

use tamiz_morph::{Mode, Verdict, WordFinder};
use unicode_normalization::UnicodeNormalization;

use crate::args::{Args, Job};
use crate::markup::{Markup, PADDING};
use crate::speller::Speller;

pub struct Session<'a> {
    args: &'a Args,
    speller: Speller,
    finder: WordFinder,
    pub markup: Markup,
    /// Whether correct words go unanswered.
    is_terse: bool,
    /// Whether the answer for a correct word repeats it.
    is_verbose: bool,
}

/// A word of the input.
struct Word<'a> {
    /// As it stands there.
    typed: &'a str,
    /// With the escapes of the markup read.
    text: Cow<'a, str>,
    /// The characters before it in its line.
    offset: usize,
}

impl<'a> Session<'a> {
    pub fn new(args: &'a Args, speller: Speller) -> Self {
        let finder = WordFinder::new(&speller.dictionaries).with(PADDING);
        let finder = if args.checks_addresses { finder.including_addresses() } else { finder };
        Self {
            args,
            speller,
            finder,
            markup: args.markup.clone().unwrap_or_default(),
            is_terse: false,
            is_verbose: false,
        }
    }

    pub fn answer(&mut self, line: &str, out: &mut String) {
        let is_pipe = self.args.job == Job::Pipe;
        if is_pipe && self.obey(line) {
            return;
        }
        self.speller.refresh();
        let escaped = line.strip_prefix('^').filter(|_| is_pipe);
        let text = escaped.unwrap_or(line);
        let text = if self.args.first_field_only { text.split('\t').next().unwrap_or(text) } else { text };
        let prose = self.markup.prose(text);
        let mut words = self.words(text, &prose, escaped.map_or(0, |_| 1));
        match self.args.job {
            Job::Words => {
                let listed = words.filter(|word| self.verdict(word).is_correct() == self.args.prints_correct);
                listed.for_each(|word| out.extend([word.typed, "\n"]));
            }
            Job::Lines if words.all(|word| self.verdict(&word).is_correct()) != self.args.prints_correct => {}
            Job::Lines => out.extend([line, "\n"]),
            // Alone on its line, a word such as `10%` is taken whole, even if `WORDCHARS` would cut it.
            Job::Analyze | Job::Stem if self.is_one_compound(text) => {
                self.describe(&Word { typed: text, text: text.into(), offset: 0 }, out);
            }
            Job::Analyze | Job::Stem => words.for_each(|word| self.describe(&word, out)),
            _ => {
                words.for_each(|word| self.report(&word, out));
                out.push('\n');
            }
        }
    }

    /// Carries out the line if it is a command of the pipe protocol, and says whether it was one.
    fn obey(&mut self, line: &str) -> bool {
        let mut chars = line.chars();
        match (chars.next(), chars.as_str()) {
            (Some('*'), word) => self.speller.learn(word),
            (Some('&'), word) => self.speller.learn(&self.speller.dictionaries[0].casing().lower(word)),
            (Some('@'), word) => self.speller.accept(word),
            // The client goes on typing, so a list that cannot be saved must not end the session.
            (Some('#'), _) => self.speller.save().unwrap_or_else(|error| tamiz_source::warn(&error)),
            (Some('!'), _) => self.is_terse = true,
            (Some('%'), _) => (self.is_terse, self.is_verbose) = (false, false),
            (Some('`'), _) => self.is_verbose = true,
            (Some('+'), "") => self.markup = Markup::tex(),
            (Some('+'), name) => self.markup = Markup::named(name.trim()),
            (Some('-'), _) => {
                self.markup = self.args.markup.clone().filter(|markup| !markup.is_tex()).unwrap_or_default()
            }
            (Some('~'), name) if name.contains('.') => self.markup = Markup::of_file(Path::new(&format!("file{name}"))),
            (Some('~'), _) => {}
            _ => return false,
        }
        true
    }

    fn words<'t>(&'t self, line: &'t str, prose: &'t str, mut offset: usize) -> impl Iterator<Item = Word<'t>> {
        let mut counted = 0;
        self.finder.find(prose).filter_map(move |place| {
            let (typed, text) = (line.get(place.clone())?, &prose[place.clone()]);
            offset += line[std::mem::replace(&mut counted, place.start)..place.start].chars().count();
            let text =
                if text.as_bytes().contains(&(PADDING as u8)) { text.replace(PADDING, "").into() } else { text.into() };
            Some(Word { typed, text, offset })
        })
    }

    fn verdict(&self, word: &Word) -> Verdict<'_> {
        if self.args.checks_apostrophes && word.text.contains('\'') {
            return Verdict::Unknown;
        }
        match self.speller.verdict(&word.text) {
            // Most dictionaries list only one of the two apostrophes.
            Verdict::Unknown if word.text.contains('’') => self.speller.verdict(&word.text.replace('’', "'")),
            Verdict::Unknown if word.text.contains(|c| ('\u{300}'..='\u{36F}').contains(&c)) => {
                self.speller.verdict(&word.text.nfc().collect::<String>())
            }
            verdict if self.args.refuses_rare && verdict.is_rare() => Verdict::Forbidden,
            verdict => verdict,
        }
    }

    fn is_one_compound(&self, line: &str) -> bool {
        !line.contains(' ') && !line.ends_with('.') && matches!(self.speller.verdict(line), Verdict::Compound(_))
    }

    fn suggestions(&self, word: &Word) -> Vec<String> {
        let mut suggestions = self.speller.suggest(&word.text);
        if self.args.checks_apostrophes {
            suggestions.splice(..0, self.speller.verdict(&word.text).is_correct().then(|| word.text.to_string()));
            suggestions.iter_mut().for_each(|suggestion| *suggestion = suggestion.replace('\'', "’"));
        }
        suggestions
    }

    /// One line of Ispell's protocol.
    fn report(&self, word: &Word, out: &mut String) {
        let Word { typed, offset, .. } = word;
        let line = match self.verdict(word) {
            verdict if !verdict.is_correct() => match self.suggestions(word) {
                none if none.is_empty() => format!("# {typed} {offset}"),
                some => format!("& {typed} {} {offset}: {}", some.len(), some.join(", ")),
            },
            _ if self.is_terse => return,
            _ if self.is_verbose => format!("* {typed}"),
            Verdict::Affixed(stem) if self.args.job == Job::Talk => format!("+ {}", stem.text()),
            Verdict::Compound(_) | Verdict::Broken if self.args.job == Job::Talk => "-".to_owned(),
            _ => "*".to_owned(),
        };
        out.extend([&line, "\n"]);
    }

    /// A line for each analysis or stem, or the word alone if it has none, and then an empty line.
    fn describe(&self, word: &Word, out: &mut String) {
        let mut lines: Vec<String> = Vec::new();
        let mut add = |line: String| lines.extend((!lines.contains(&line)).then_some(line));
        for dictionary in &self.speller.dictionaries {
            match self.args.job {
                Job::Stem => dictionary.word_stems(&word.text).into_iter().for_each(|stem| add(stem.into())),
                _ => dictionary.analyze(&word.text, Mode::SimpleFirst, |analysis| add(dictionary.notation(analysis))),
            }
        }
        if lines.is_empty() {
            out.extend([word.typed, "\n"]);
        }
        lines.iter().for_each(|line| out.extend([word.typed, " ", line, "\n"]));
        out.push('\n');
    }
}
