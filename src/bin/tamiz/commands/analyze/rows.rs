//! The three formats, for the commands that answer single words.

use tamiz::Word;
use tamiz::format::json;

/// A word with its lemma and tags. What is not known is empty.
pub struct Tags<'a> {
    pub form: &'a str,
    pub lemma: &'a str,
    pub upos: &'a str,
    pub xpos: &'a str,
    pub feats: &'a str,
}

impl<'a> From<&'a Word> for Tags<'a> {
    fn from(word: &'a Word) -> Self {
        Self { form: word.form(), lemma: word.lemma(), upos: word.upos(), xpos: word.xpos(), feats: word.feats() }
    }
}

impl<'a> Tags<'a> {
    pub fn untagged(form: &'a str, lemma: &'a str) -> Self {
        Self { form, lemma, upos: "", xpos: "", feats: "" }
    }

    pub fn values(&self) -> [&'a str; 5] {
        [self.form, self.lemma, self.upos, self.xpos, self.feats]
    }

    /// The lemmas, parts of speech, tags and features of several words, each joined by `+`.
    pub fn columns(words: &[Self]) -> [String; 4] {
        [1, 2, 3, 4].map(|column| words.iter().map(|word| filled(word.values()[column])).collect::<Vec<_>>().join("+"))
    }

    pub fn members(&self, out: &mut String) {
        members(out, ["form", "lemma", "upos", "xpos", "feats"].into_iter().zip(self.values()));
    }
}

fn filled(cell: &str) -> &str {
    if cell.is_empty() { "_" } else { cell }
}

/// Appends a line of cells with tabs between them.
pub fn row<'a>(out: &mut String, cells: impl IntoIterator<Item = &'a str>) {
    for (column, cell) in cells.into_iter().enumerate() {
        out.push_str(if column > 0 { "\t" } else { "" });
        out.extend(filled(cell).chars().map(|c| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c }));
    }
    out.push('\n');
}

/// Appends one token as a sentence of CoNLL-U.
pub fn sentence(out: &mut String, token: &str, words: &[Tags], misc: &str) {
    out.push_str("# text = ");
    row(out, [token]);
    let is_multiword = words.len() > 1;
    if is_multiword {
        row(out, [&format!("1-{}", words.len()), token, "", "", "", "", "", "", "", misc]);
    }
    for (number, word) in (1..).zip(words) {
        let (form, misc) = if is_multiword { (word.form, "") } else { (token, misc) };
        row(out, [&number.to_string(), form, word.lemma, word.upos, word.xpos, word.feats, "", "", "", misc]);
    }
    out.push('\n');
}

/// Appends a line of JSON with the word and one more member, whose value `write` appends.
pub fn object(out: &mut String, word: &str, name: &str, write: impl FnOnce(&mut String)) {
    out.push('{');
    members(out, [("text", word)]);
    out.extend([",\"", name, "\":"]);
    write(out);
    out.push_str("}\n");
}

/// Appends an object whose values are strings.
pub fn flat_object<'a>(out: &mut String, pairs: impl IntoIterator<Item = (&'a str, &'a str)>) {
    out.push('{');
    members(out, pairs);
    out.push('}');
}

/// Appends members whose values are strings, with no braces around them.
pub fn members<'a>(out: &mut String, pairs: impl IntoIterator<Item = (&'a str, &'a str)>) {
    for (at, (name, value)) in pairs.into_iter().enumerate() {
        out.extend([if at > 0 { ",\"" } else { "\"" }, name, "\":"]);
        json::string(out, value);
    }
}
