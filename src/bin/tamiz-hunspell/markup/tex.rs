//! TeX and LaTeX.

use unicode_normalization::char::compose;

use super::{Prose, run};

/// Commands whose first argument is a name, not prose. Any command that has `cite` or ends in `ref` is one too.
const NAMING: [&str; 24] = [
    "addbibresource",
    "bibitem",
    "bibliography",
    "bibliographystyle",
    "color",
    "documentclass",
    "documentstyle",
    "hspace",
    "hypersetup",
    "include",
    "includegraphics",
    "includeonly",
    "input",
    "label",
    "newcommand",
    "newcounter",
    "newtheorem",
    "pagestyle",
    "setcounter",
    "setlength",
    "textcolor",
    "url",
    "usepackage",
    "vspace",
];
/// Environments whose content is not prose.
const VERBATIM: [&str; 12] = [
    "align",
    "alignat",
    "displaymath",
    "eqnarray",
    "equation",
    "gather",
    "lstlisting",
    "math",
    "minted",
    "multline",
    "tikzpicture",
    "verbatim",
];
/// Environments whose first argument lays out their columns.
const TABLES: [&str; 3] = ["array", "longtable", "tabular"];
const ACCENTS: [(&str, char); 11] = [
    ("`", '\u{300}'),
    ("'", '\u{301}'),
    ("^", '\u{302}'),
    ("~", '\u{303}'),
    ("=", '\u{304}'),
    ("u", '\u{306}'),
    ("\"", '\u{308}'),
    ("r", '\u{30A}'),
    ("H", '\u{30B}'),
    ("v", '\u{30C}'),
    ("c", '\u{327}'),
];

#[derive(Clone, Default)]
pub struct State {
    /// What ends the formula or the verbatim text that is open.
    closer: Option<String>,
    /// How many brackets are open in an argument that is not prose.
    depth: usize,
    /// Whether the next argument in braces is not prose.
    expects_name: bool,
}

impl State {
    pub fn read(&mut self, line: &mut Prose) {
        // A formula ends with its paragraph at the latest, so a stray dollar hides no more than that.
        if line.rest.trim().is_empty() {
            *self = Self { closer: self.closer.take().filter(|closer| closer.starts_with("\\end")), ..Self::default() };
        }
        while let Some(next) = line.next() {
            match (&self.closer, next) {
                (Some(closer), _) if line.rest.starts_with(closer) => {
                    line.hide(closer.len());
                    self.closer = None;
                }
                (Some(_), '\\') if line.rest.starts_with("\\$") => line.hide(2),
                (Some(_), _) => line.hide_one(),
                (None, '%') => line.hide(line.rest.len()),
                (None, _) if self.depth > 0 || self.expects_name && matches!(next, '{' | '[' | '*') => {
                    self.argument(line, next)
                }
                (None, _) => {
                    self.expects_name = false;
                    self.text(line, next);
                }
            }
        }
    }

    fn argument(&mut self, line: &mut Prose, next: char) {
        line.hide_one();
        match next {
            '{' | '[' => self.depth += 1,
            '}' | ']' => self.depth -= 1,
            _ => {}
        }
        self.expects_name &= self.depth > 0 || next != '}';
    }

    fn text(&mut self, line: &mut Prose, next: char) {
        match next {
            '\\' => self.command(line),
            '$' if line.rest.starts_with("$$") => self.open(line, 2, "$$"),
            '$' => self.open(line, 1, "$"),
            '{' | '}' | '~' => line.hide_one(),
            '\'' if line.rest.starts_with("''") => line.hide(2),
            '-' if line.rest.starts_with("--") => line.hide(run(line.rest, |&byte| byte == b'-')),
            _ => line.keep_one(),
        }
    }

    fn open(&mut self, line: &mut Prose, length: usize, closer: &str) {
        line.hide(length);
        self.closer = Some(closer.to_owned());
    }

    fn command(&mut self, line: &mut Prose) {
        let after = &line.rest[1..];
        let symbol = after.chars().next().map_or(0, char::len_utf8);
        let (name, rest) = after.split_at(run(after, u8::is_ascii_alphabetic).max(symbol));
        let length = 1 + name.len();
        if let Some((letter, argument)) = accented(name, rest) {
            return line.unescape(Some(letter), length + argument);
        }
        let environment = rest.strip_prefix('{').map(|rest| &rest[..run(rest, u8::is_ascii_alphabetic)]);
        match (name, environment, rest.chars().next()) {
            ("-" | "/", ..) => line.unescape(None, length),
            ("(", ..) => self.open(line, length, "\\)"),
            ("[", ..) => self.open(line, length, "\\]"),
            ("verb", _, Some(mark)) => self.open(line, length + mark.len_utf8(), &mark.to_string()),
            ("begin", Some(environment), _) if VERBATIM.contains(&environment) => {
                let star = if rest[1 + environment.len()..].starts_with('*') { "*" } else { "" };
                self.open(line, length, &format!("\\end{{{environment}{star}}}"));
            }
            ("begin" | "end", Some(environment), _) => {
                line.hide_through("}");
                self.expects_name = name == "begin" && (TABLES.contains(&environment) || line.rest.starts_with('['));
            }
            _ => {
                line.hide(length);
                self.expects_name = NAMING.contains(&name) || name.contains("cite") || name.ends_with("ref");
            }
        }
    }
}

/// The letter of `\'e`, `\"{o}` or `\'{\i}`, and the length of what follows the command's name.
fn accented(name: &str, rest: &str) -> Option<(char, usize)> {
    let accent = ACCENTS.iter().find(|accent| accent.0 == name)?.1;
    let braced = rest.strip_prefix('{');
    let mut letters = braced.unwrap_or(rest).strip_prefix('\\').or(braced).unwrap_or(rest).chars();
    let letter = compose(letters.next()?, accent)?;
    let after = if braced.is_some() { letters.as_str().strip_prefix('}')? } else { letters.as_str() };
    Some((letter, rest.len() - after.len()))
}
