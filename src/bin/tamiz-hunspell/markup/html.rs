//! HTML and XML.

use unicode_normalization::char::compose;

use super::{Prose, run};

/// Elements of HTML whose content is not prose.
const VERBATIM: [&str; 7] = ["script", "style", "code", "samp", "kbd", "var", "listing"];
/// The attribute whose value is prose.
const DESCRIPTION: &str = "alt";
const ACCENTS: [(&str, char); 8] = [
    ("grave", '\u{300}'),
    ("acute", '\u{301}'),
    ("circ", '\u{302}'),
    ("tilde", '\u{303}'),
    ("uml", '\u{308}'),
    ("ring", '\u{30A}'),
    ("caron", '\u{30C}'),
    ("cedil", '\u{327}'),
];
const LETTERS: [(&str, char); 9] = [
    ("szlig", 'ß'),
    ("aelig", 'æ'),
    ("AElig", 'Æ'),
    ("oelig", 'œ'),
    ("OElig", 'Œ'),
    ("oslash", 'ø'),
    ("Oslash", 'Ø'),
    ("apos", '\''),
    ("rsquo", '’'),
];

#[derive(Clone, Default)]
pub struct State {
    is_html: bool,
    place: Place,
    /// The name of the verbatim element that is open.
    verbatim: Option<&'static str>,
}

#[derive(Clone, Copy, Default)]
enum Place {
    #[default]
    Text,
    Comment,
    Tag,
    /// In the value of an attribute, until this quote.
    Value {
        quote: char,
        is_prose: bool,
    },
}

impl State {
    pub fn html() -> Self {
        Self { is_html: true, ..Self::default() }
    }

    pub fn read(&mut self, line: &mut Prose) {
        let mut attribute = "";
        while let Some(next) = line.next() {
            match (self.place, next) {
                (Place::Text, '<') => self.open(line),
                (Place::Text, _) if self.verbatim.is_some() => line.hide_one(),
                (Place::Text, ']') if line.rest.starts_with("]]>") => line.hide(3),
                (Place::Comment, _) => self.place = if line.hide_through("-->") { Place::Text } else { Place::Comment },
                (Place::Value { quote, .. }, _) if next == quote => self.pass(line, Place::Tag),
                (Place::Text | Place::Value { is_prose: true, .. }, '&') => entity(line),
                (Place::Text | Place::Value { is_prose: true, .. }, _) => line.keep_one(),
                (Place::Tag, '>') => self.pass(line, Place::Text),
                (Place::Tag, quote @ ('"' | '\'')) => {
                    self.pass(
                        line,
                        Place::Value { quote, is_prose: self.is_html && attribute.eq_ignore_ascii_case(DESCRIPTION) },
                    );
                }
                (Place::Tag, 'a'..='z' | 'A'..='Z') => {
                    attribute = &line.rest[..run(line.rest, |&byte| byte.is_ascii_alphanumeric() || byte == b'-')];
                    line.hide(attribute.len());
                }
                _ => line.hide_one(),
            }
        }
    }

    fn pass(&mut self, line: &mut Prose, place: Place) {
        line.hide_one();
        self.place = place;
    }

    /// Reads a `<`, which may also be just that.
    fn open(&mut self, line: &mut Prose) {
        let after = &line.rest[1..];
        let closing = after.strip_prefix('/');
        let name = closing.unwrap_or(after);
        let name = &name[..run(name, u8::is_ascii_alphanumeric)];
        let is_named = |element: &&str| element.eq_ignore_ascii_case(name);
        match self.verbatim {
            Some(element) if closing.is_none() || !is_named(&element) => line.hide_one(),
            _ if after.starts_with("!--") => self.pass(line, Place::Comment),
            _ if after.starts_with("![CDATA[") => line.hide("<![CDATA[".len()),
            _ if name.is_empty() && !after.starts_with(['!', '?']) => line.keep_one(),
            _ => {
                let is_empty = || after.split_once('>').is_some_and(|(tag, _)| tag.ends_with('/'));
                self.verbatim =
                    VERBATIM.into_iter().find(is_named).filter(|_| self.is_html && closing.is_none() && !is_empty());
                self.pass(line, Place::Tag);
            }
        }
    }
}

fn entity(line: &mut Prose) {
    let name = &line.rest[1..][..run(&line.rest[1..], |&byte| byte.is_ascii_alphanumeric() || byte == b'#')];
    match letter(name) {
        _ if !line.rest[1 + name.len()..].starts_with(';') => line.keep_one(),
        None if name != "shy" => line.hide(name.len() + 2),
        letter => line.unescape(letter, name.len() + 2),
    }
}

fn letter(name: &str) -> Option<char> {
    if let Some(number) = name.strip_prefix('#') {
        let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |digits| (digits, 16));
        return char::from_u32(u32::from_str_radix(digits, radix).ok()?)
            .filter(|&c| c.is_alphabetic() || "'’".contains(c));
    }
    let accented = ACCENTS.iter().find(|accent| name.get(1..) == Some(accent.0));
    let accented = accented.and_then(|accent| compose(name.chars().next()?, accent.1));
    accented.or_else(|| LETTERS.iter().find(|letter| letter.0 == name).map(|letter| letter.1))
}
