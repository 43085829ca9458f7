//! The regular expressions of a grammar: `match`, `unless` and rewrites.

use regex::Regex;
use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind};
use tamiz_rules::{CharSet, Side};
use tamiz_source::{Error, Result};

use crate::limits;
use crate::names::Table;
use crate::shape::{Shape, inward};

/// A regular expression that is anchored at one end of the word.
pub struct Pattern {
    regex: Regex,
    /// The same words as affix conditions, unless the expression is beyond them.
    shapes: Option<Vec<Shape>>,
}

impl Pattern {
    pub fn new(source: &str, side: Side) -> Result<Self> {
        let tree = parse(source)?;
        let regex = compile(&match side {
            Side::Prefix => format!("^(?:{source})"),
            Side::Suffix => format!("(?:{source})$"),
        })?;
        let to_shape = |sets: Vec<CharSet>| Shape(inward(sets.into_iter(), side));
        Ok(Self { regex, shapes: sequences(&tree).map(|all| all.into_iter().map(to_shape).collect()) })
    }

    pub fn matches(&self, word: &str) -> bool {
        self.regex.is_match(word)
    }

    pub fn shapes(&self) -> Result<&[Shape]> {
        self.shapes.as_deref().ok_or_else(|| {
            Error::new(
                "an affix can only match a short list of endings, made of letters, [sets], | and ?; \
                 for *, +, ^ or $, give the morpheme `level: 0`",
            )
        })
    }
}

/// Replacements, of which the first that matches is made.
pub struct Rewrite(pub Vec<(Regex, String)>);

impl Rewrite {
    pub fn step(source: &str, replacement: &str) -> Result<(Regex, String)> {
        parse(source)?;
        let regex = compile(source)?;
        // `regex` would read `$1a` as a group named `1a`.
        let mut pieces = replacement.split('$');
        let mut braced = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            match piece.chars().next().and_then(|c| c.to_digit(10)) {
                Some(group) if (group as usize) < regex.captures_len() => {
                    braced += &format!("${{{group}}}{}", &piece[1..]);
                }
                _ => return Err(Error::new(format!("in `{replacement}`, $ needs the number of a group, as in $1"))),
            }
        }
        Ok((regex, braced))
    }

    pub fn apply(&self, word: &mut String) {
        if let Some((regex, replacement)) = self.0.iter().find(|(regex, _)| regex.is_match(word)) {
            *word = regex.replace(word, replacement).into_owned();
        }
    }
}

/// Replaces each `<name>` with the pattern of that name.
pub fn expand(source: &str, patterns: &Table<String>) -> Result<String> {
    let mut expanded = String::new();
    expand_into(&mut expanded, source, patterns, 0)?;
    Ok(expanded)
}

fn expand_into(out: &mut String, mut source: &str, patterns: &Table<String>, depth: usize) -> Result<()> {
    limits::NESTING.check(depth)?;
    while let Some((before, (name, after))) = source.split_once('<').and_then(|(a, b)| Some((a, b.split_once('>')?))) {
        let named = patterns.get(name)?;
        *out += before;
        *out += "(?:";
        limits::PATTERN_BYTES.check(out.len())?;
        expand_into(out, &named.value, patterns, depth + 1).map_err(|error| named.place.locate(error))?;
        *out += ")";
        source = after;
    }
    *out += source;
    limits::PATTERN_BYTES.check(out.len())
}

pub fn parse(source: &str) -> Result<Hir> {
    regex_syntax::parse(source).map_err(|fault| {
        let cause = match &fault {
            regex_syntax::Error::Parse(fault) => fault.kind().to_string(),
            regex_syntax::Error::Translate(fault) => fault.kind().to_string(),
            other => other.to_string(),
        };
        Error::new(format!("`{source}` is not a regular expression: {cause}"))
    })
}

fn compile(source: &str) -> Result<Regex> {
    Regex::new(source).map_err(|cause| Error::new(format!("cannot use the pattern: {cause}")))
}

/// Every sequence of character sets that the expression matches, in reading order, if they are few.
fn sequences(tree: &Hir) -> Option<Vec<Vec<CharSet>>> {
    let found = match tree.kind() {
        HirKind::Empty => vec![Vec::new()],
        HirKind::Literal(bytes) => vec![Shape::literal(str::from_utf8(&bytes.0).ok()?, Side::Prefix).0],
        HirKind::Class(Class::Unicode(class)) => vec![vec![char_set(class)?]],
        HirKind::Capture(group) => sequences(&group.sub)?,
        HirKind::Alternation(options) => options.iter().map(sequences).collect::<Option<Vec<_>>>()?.concat(),
        HirKind::Concat(parts) => parts.iter().try_fold(vec![Vec::new()], |so_far, part| then(&so_far, part))?,
        HirKind::Repetition(repeat) => {
            let most = repeat.max.filter(|&most| most as usize <= limits::WORD_BYTES.most)?;
            let repeated = |times| (0..times).try_fold(vec![Vec::new()], |so_far, _| then(&so_far, &repeat.sub));
            (repeat.min..=most).map(repeated).collect::<Option<Vec<_>>>()?.concat()
        }
        HirKind::Class(Class::Bytes(_)) | HirKind::Look(_) => return None,
    };
    let short = found.iter().all(|sets| sets.len() <= limits::WORD_BYTES.most);
    (short && found.len() <= limits::CONDITIONS.most).then_some(found)
}

fn then(starts: &[Vec<CharSet>], tree: &Hir) -> Option<Vec<Vec<CharSet>>> {
    let ends = sequences(tree)?;
    limits::CONDITIONS.check(starts.len() * ends.len()).ok()?;
    Some(starts.iter().flat_map(|start| ends.iter().map(move |end| [&start[..], end].concat())).collect())
}

fn char_set(class: &ClassUnicode) -> Option<CharSet> {
    const MOST_LISTED: usize = 256;
    let listed = |class: &ClassUnicode| {
        let chars = class.iter().flat_map(|range| range.start()..=range.end()).filter(|&c| c != '\n');
        Some(chars.take(MOST_LISTED + 1).collect::<Vec<_>>()).filter(|chars| chars.len() <= MOST_LISTED)
    };
    let mut others = class.clone();
    others.negate();
    match listed(&others) {
        Some(chars) if chars.is_empty() => Some(CharSet::Any),
        Some(chars) => Some(CharSet::NoneOf(chars)),
        None => listed(class).map(CharSet::OneOf),
    }
}
