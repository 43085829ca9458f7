//! What the entity model sees. Stored weights depend on every line here: a change needs a new `weights::VERSION`.

use std::cell::OnceCell;
use std::ops::Range;

use compact_str::CompactString;
use tamiz_lexer::Kind;
use tamiz_pack::stable_hash;

use super::Question;
use super::gazetteer::{Gazetteer, Labels, fold_into};
use crate::Input;

/// How far on each side the topic of a sentence is sampled.
const TOPIC_WINDOW: usize = 5;

/// A hashed fact about a question. Never 0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Feature(pub u32);

impl Feature {
    /// Whether it names a word of the entity itself. Training hides these at times, to prepare for unseen names.
    pub fn is_lexical(self) -> bool {
        self.0 & 1 == 1
    }
}

/// The facts about one token, as hashes. Past the ends of the sentence all are 0.
#[derive(Clone, Copy, Default)]
pub(super) struct Cue {
    word: u64,
    /// The lemma of a verb or noun, else the word.
    sense: u64,
    /// The part of speech, with all that looks like a name in one class.
    class: u64,
    shape: u64,
    /// The gazetteer's labels, hashed together and as a set.
    labels: u64,
    label_set: Labels,
    prefix: u64,
    suffixes: [u64; 2],
    is_content: bool,
}

pub(super) struct Sentence<'a> {
    pub tokens: &'a [Input<'a>],
    gazetteer: &'a Gazetteer,
    /// Filled on demand, since most tokens are far from any name.
    cues: &'a [OnceCell<Cue>],
    /// Whether capitals mean anything here. They do not in a shouted message.
    is_cased: bool,
}

impl<'a> Sentence<'a> {
    pub fn new(tokens: &'a [Input<'a>], gazetteer: &'a Gazetteer, cues: &'a [OnceCell<Cue>]) -> Self {
        let is_cased = tokens.iter().any(|token| token.text.contains(char::is_lowercase));
        Self { tokens, gazetteer, cues, is_cased }
    }

    pub fn looks_named(&self, at: usize) -> bool {
        let token = &self.tokens[at];
        let is_wordlike = matches!(token.kind, Kind::Word | Kind::Abbreviation | Kind::Roman | Kind::Other);
        is_wordlike && (token.upos == "PROPN" || self.is_cased && token.text.starts_with(char::is_uppercase))
    }

    pub fn describe(&self, question: &Question, out: &mut Vec<Feature>) {
        match question {
            Question::Starts(at) => self.start(*at, Sink { out, template: 1000 }),
            Question::IsTitle(quoted) => self.title(quoted, Sink { out, template: 2000 }),
            Question::Reaches(name, next) => self.link(name, *next, Sink { out, template: 3000 }),
            Question::Class(name) => {
                self.name(name, Sink { out, template: 4000 });
                self.surroundings(name, Sink { out, template: 5000 });
            }
        }
    }

    fn start(&self, at: usize, mut sink: Sink) {
        let (before, this, after) = (self.before(at, 1), self.cue(at), self.cue(at + 1));
        let opens = u64::from(self.tokens[..at].last().is_none_or(|token| token.kind == Kind::Punct));
        let upos = stable_hash(self.tokens[at].upos);
        sink.general(&[&[opens], &[opens, upos], &[opens, this.shape], &[opens, this.labels], &[before.word]]);
        sink.general(&[&[before.word, upos], &[opens, after.class], &[opens, after.word], &[opens, this.suffixes[0]]]);
        sink.general(&[&[opens, upos, after.class], &[after.labels, after.shape], &[upos, self.cue(at + 2).class]]);
        sink.lexical(&[&[this.word], &[opens, this.word], &[this.word, after.class], &[this.word, after.word]]);
        if self.tokens.len() > at + 1 && self.looks_named(at + 1) {
            sink.general(&[&[self.phrase_labels(&(at..at + 2))]]);
        }
    }

    fn title(&self, quoted: &Range<usize>, mut sink: Sink) {
        let (first, last) = (self.cue(quoted.start), self.cue(quoted.end - 1));
        let (before, after) = (self.before(quoted.start, 2), self.cue(quoted.end + 1));
        sink.general(&[&[], &[quoted.len() as u64], &[first.word], &[last.class], &[before.sense], &[before.class]]);
        sink.general(&[&[after.word], &[after.class], &[self.before(quoted.start, 3).sense], &[first.labels]]);
        sink.each(quoted.clone().map(|at| self.cue(at).class), Sink::GENERAL);
    }

    fn link(&self, name: &Range<usize>, next: usize, mut sink: Sink) {
        let link = mix_all((name.end..next).map(|at| self.cue(at).word));
        let classes = mix_all((name.end..next).map(|at| self.cue(at).class));
        let (first, last, new) = (self.cue(name.start), self.cue(name.end - 1), self.cue(next));
        let (before, after) = (self.before(name.start, 1), self.cue(next + 1));
        let listed = |tokens: Range<usize>| self.phrase_labels(&tokens);
        let is_linked = u64::from(name.clone().any(|at| !self.looks_named(at)));
        sink.general(&[&[link], &[classes], &[classes, new.shape], &[link, first.labels], &[link, last.labels]]);
        sink.general(&[&[link, new.labels], &[link, first.labels, new.labels], &[link, last.shape, new.shape]]);
        sink.general(&[&[link, name.len().min(4) as u64, is_linked], &[link, before.word], &[link, after.class]]);
        sink.general(&[&[link, last.suffixes[0]], &[link, new.suffixes[0]], &[link, after.word]]);
        sink.general(&[&[listed(name.start..next + 1)], &[link, listed(name.clone())]]);
        sink.general(&[&[link, new.labels, after.labels, after.shape], &[link, before.class, first.labels]]);
        sink.lexical(&[&[link, first.word], &[link, last.word], &[link, new.word], &[last.word, new.word]]);
        sink.lexical(&[&[classes, first.word], &[link, first.word, new.labels], &[link, first.labels, new.word]]);
    }

    fn name(&self, name: &Range<usize>, mut sink: Sink) {
        let (first, last) = (self.cue(name.start), self.cue(name.end - 1));
        let cues = || name.clone().map(|at| self.cue(at));
        let (whole, length) = (mix_all(cues().map(|cue| cue.word)), name.len().min(4) as u64);
        let (before, listed) = (self.before(name.start, 1), self.phrase_labels(name));
        let shapes = mix_all(cues().take(4).map(|cue| cue.shape));
        sink.general(&[
            &[],
            &[length],
            &[shapes],
            &[listed],
            &[length.min(2), first.labels],
            &[length.min(2), last.labels],
        ]);
        sink.general(&[&[mix_all(cues().take(3).map(|cue| cue.labels))], &[first.prefix], &[first.suffixes[0]]]);
        sink.general(&[&[first.suffixes[1]], &[last.suffixes[0]], &[last.suffixes[1]], &[before.word, shapes]]);
        sink.general(&[&[before.word, listed], &[self.before(name.start, 2).sense, before.word, listed]]);
        sink.general(&[&[self.cue(name.end).class, before.class, listed], &[before.word, first.labels]]);
        sink.each(self.gazetteer.each(first.label_set).map(|label| mix(label, length.min(2))), Sink::GENERAL);
        sink.each(cues().skip(1).flat_map(|cue| self.gazetteer.each(cue.label_set)), Sink::GENERAL);
        sink.lexical(&[&[whole], &[first.word], &[last.word], &[before.word, whole], &[length.min(2), first.word]]);
        sink.each(cues().map(|cue| cue.word), Sink::LEXICAL);
    }

    fn surroundings(&self, name: &Range<usize>, mut sink: Sink) {
        let [a, b, c] = [1, 2, 3].map(|distance| self.before(name.start, distance));
        let [x, y, z] = [0, 1, 2].map(|distance| self.cue(name.end + distance));
        sink.general(&[&[a.word], &[b.sense], &[c.sense], &[b.sense, a.word], &[c.sense, b.word, a.word]]);
        sink.general(&[&[x.sense], &[y.sense], &[x.word, y.word], &[x.word, y.word, z.sense], &[a.word, x.word]]);
        sink.general(&[&[a.class, x.class], &[b.class, a.word], &[x.class, y.class], &[a.word, x.class]]);
        sink.general(&[
            &[a.labels],
            &[b.labels, a.word],
            &[x.labels],
            &[x.word, y.labels],
            &[x.word, y.word, z.labels],
        ]);
        sink.general(&[&[a.suffixes[0]], &[b.class, b.suffixes[0], a.word], &[a.word, x.word, y.shape]]);
        let window = name.start.saturating_sub(TOPIC_WINDOW)..name.end + TOPIC_WINDOW;
        let topics = window.filter(|at| !name.contains(at)).map(|at| self.cue(at)).filter(|cue| cue.is_content);
        sink.each(topics.map(|cue| cue.sense), Sink::GENERAL);
    }

    fn phrase_labels(&self, tokens: &Range<usize>) -> u64 {
        if tokens.len() == 1 {
            return self.cue(tokens.start).labels;
        }
        let mut key = CompactString::default();
        for token in &self.tokens[tokens.clone()] {
            fold_into(&mut key, token.norm);
            key.push(' ');
        }
        self.gazetteer.hash(self.gazetteer.labels(key.trim_end()))
    }

    fn before(&self, at: usize, distance: usize) -> Cue {
        at.checked_sub(distance).map(|at| self.cue(at)).unwrap_or_default()
    }

    fn cue(&self, at: usize) -> Cue {
        self.cues.get(at).map(|cell| *cell.get_or_init(|| self.read_cue(at))).unwrap_or_default()
    }

    fn read_cue(&self, at: usize) -> Cue {
        let (token, is_named) = (&self.tokens[at], self.looks_named(at));
        let mut word = CompactString::default();
        fold_into(&mut word, if token.kind == Kind::Number { "0" } else { token.norm });
        let has_lemma = !is_named && matches!(token.upos, "VERB" | "AUX" | "NOUN" | "ADJ");
        let (bytes, hash) = (word.as_bytes(), stable_hash(&word));
        let packed = |bytes: &[u8]| bytes.iter().fold(1, |packed, &byte| packed << 8 | u64::from(byte));
        let label_set = if is_named || has_lemma { self.gazetteer.labels(&word) } else { 0 };
        Cue {
            word: hash,
            sense: if has_lemma { stable_hash(token.lemma) } else { hash },
            class: packed(if is_named { b"PROPN" } else { token.upos.as_bytes() }),
            shape: if is_named { shape(token.text) } else { 1 },
            labels: self.gazetteer.hash(label_set),
            label_set,
            prefix: packed(&bytes[..bytes.len().min(4)]),
            suffixes: [2, 4].map(|length| packed(&bytes[bytes.len().saturating_sub(length)..])),
            is_content: has_lemma || is_named,
        }
    }
}

/// The pattern of capitals, digits and marks in a name. Its first letter counts as a capital, however it was typed.
fn shape(text: &str) -> u64 {
    let class = |c: char| match c {
        _ if c.is_uppercase() => 'X',
        _ if c.is_alphabetic() => 'x',
        _ if c.is_numeric() => '0',
        _ => c,
    };
    let runs =
        text.chars().skip(1).map(class).scan(' ', |last, class| Some((std::mem::replace(last, class) != class, class)));
    mix_all(runs.filter(|&(is_new, _)| is_new).map(|(_, class)| class.into()))
}

#[inline]
fn mix(state: u64, value: u64) -> u64 {
    (state.rotate_left(26) ^ value).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

fn mix_all(values: impl Iterator<Item = u64>) -> u64 {
    values.fold(2, mix)
}

/// Collects features, and numbers their templates in the order in which they come.
struct Sink<'a> {
    out: &'a mut Vec<Feature>,
    template: u64,
}

impl Sink<'_> {
    const GENERAL: u32 = 2;
    const LEXICAL: u32 = 3;

    /// One feature for each conjunction of facts.
    #[inline]
    fn general(&mut self, conjunctions: &[&[u64]]) {
        conjunctions.iter().for_each(|facts| self.each([mix_all(facts.iter().copied())], Self::GENERAL));
    }

    #[inline]
    fn lexical(&mut self, conjunctions: &[&[u64]]) {
        conjunctions.iter().for_each(|facts| self.each([mix_all(facts.iter().copied())], Self::LEXICAL));
    }

    /// Any number of features that share a template.
    #[inline]
    fn each(&mut self, facts: impl IntoIterator<Item = u64>, sort: u32) {
        self.template += 1;
        let template = mix(3, self.template);
        self.out.extend(facts.into_iter().map(|fact| Feature((mix(template, fact) >> 32) as u32 & !3 | sort)));
    }
}
