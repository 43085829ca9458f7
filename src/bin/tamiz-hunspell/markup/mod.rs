//! Hides the markup of a document, so that only its prose is checked.

mod html;
mod nroff;
mod tex;

use std::borrow::Cow;
use std::path::Path;

/// Fills the bytes of an escape that its letter does not need, so that every word keeps its place in the line.
pub const PADDING: char = '\u{1}';

/// A format, with what it remembers from the lines before.
#[derive(Clone, Default)]
pub enum Markup {
    #[default]
    Plain,
    Html(html::State),
    Tex(tex::State),
    Nroff,
}

impl Markup {
    pub fn html() -> Self {
        Self::Html(html::State::html())
    }

    pub fn xml() -> Self {
        Self::Html(html::State::default())
    }

    pub fn tex() -> Self {
        Self::Tex(tex::State::default())
    }

    pub fn is_tex(&self) -> bool {
        matches!(self, Self::Tex(_))
    }

    /// The format of a name or of a file extension.
    pub fn named(name: &str) -> Self {
        match name.to_ascii_lowercase().as_str() {
            "tex" | "latex" | "ltx" => Self::tex(),
            "html" | "htm" | "xhtml" | "sgml" => Self::html(),
            "xml" | "fodt" | "fods" | "fodp" => Self::xml(),
            "nroff" | "troff" | "man" | "ms" | "mm" | "me" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" => {
                Self::Nroff
            }
            _ => Self::Plain,
        }
    }

    pub fn of_file(path: &Path) -> Self {
        Self::named(&path.extension().unwrap_or_default().to_string_lossy())
    }

    /// The line with spaces for its markup. It has the same length in bytes.
    pub fn prose<'a>(&mut self, line: &'a str) -> Cow<'a, str> {
        let mut prose = Prose { rest: line, text: String::new() };
        match self {
            Self::Plain => return line.into(),
            Self::Html(state) => state.read(&mut prose),
            Self::Tex(state) => state.read(&mut prose),
            Self::Nroff => nroff::read(&mut prose),
        }
        prose.text.into()
    }
}

/// A line on its way to prose. Lengths are in bytes.
pub struct Prose<'a> {
    rest: &'a str,
    text: String,
}

impl Prose<'_> {
    fn next(&self) -> Option<char> {
        self.rest.chars().next()
    }

    fn keep_one(&mut self) {
        let length = self.next().map_or(0, char::len_utf8);
        self.put(&self.rest[..length], length, ' ');
    }

    fn hide_one(&mut self) {
        self.hide(self.next().map_or(0, char::len_utf8));
    }

    fn hide(&mut self, length: usize) {
        self.put("", length, ' ');
    }

    /// Hides all up to the end of `close`, and says whether that came on this line.
    fn hide_through(&mut self, close: &str) -> bool {
        let found = self.rest.find(close);
        self.hide(found.map_or(self.rest.len(), |at| at + close.len()));
        found.is_some()
    }

    /// Puts the letter that an escape stands for in its place. With none, the escape is an invisible part of a word.
    fn unescape(&mut self, letter: Option<char>, length: usize) {
        let letter = letter.filter(|letter| letter.len_utf8() <= length).map(String::from).unwrap_or_default();
        self.put(&letter, length, PADDING);
    }

    fn put(&mut self, text: &str, length: usize, filler: char) {
        self.text.push_str(text);
        self.text.extend(std::iter::repeat_n(filler, length - text.len()));
        self.rest = &self.rest[length..];
    }
}

/// The length of the run of ASCII characters that `text` starts with.
fn run(text: &str, is_part: impl Fn(&u8) -> bool) -> usize {
    text.bytes().take_while(is_part).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn words(mut markup: Markup, document: &str) -> String {
        let prose = document.lines().map(|line| {
            let prose = markup.prose(line);
            assert_eq!(prose.len(), line.len());
            prose.replace(PADDING, "")
        });
        prose.collect::<Vec<_>>().join(" ").split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn html_keeps_text_and_descriptions() {
        let page = "<p class='a>b'\n id=c>caf&eacute; &amp; t&#233;<img alt=\"a cat\" src=\"x\"><!-- no\nno --><SCRIPT>\nif (a<b) no</Script> 1 < 2";
        assert_eq!(words(Markup::html(), page), "café té a cat 1 < 2");
        assert_eq!(words(Markup::xml(), "<code>yes</code><![CDATA[too]]>"), "yes too");
    }

    #[test]
    fn tex_keeps_text_and_the_arguments_that_are_text() {
        let paper = "\\section{Caf\\'e} \\cite[p. 1]{no} $no$ 5\\% hy\\-ph % no\n\\begin{equation}\nno\n\\end{equation}\\href{no}{na\\\"{i}ve} \\verb|no|";
        assert_eq!(words(Markup::tex(), paper), "Café 5 hyph naïve");
    }

    #[test]
    fn nroff_keeps_text_and_the_arguments_of_macros() {
        assert_eq!(words(Markup::Nroff, ".\\\" no\n.SH NAME\n\\fBbold\\fP \\(em \\*[no]end \\\" no"), "NAME bold end");
    }
}
