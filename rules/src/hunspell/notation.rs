//! How one dictionary writes its text, its flags and its fields.

use std::cell::Cell;

use tamiz_source::{Error, Result};

use crate::limits::MAX_ALIAS_GROWTH;
use crate::locate::File;
use crate::{Charset, Flag, FlagStyle, Options};

/// The rest of a line, taken word by word.
#[derive(Clone)]
pub(super) struct Words<'a>(pub &'a [u8]);

impl<'a> Iterator for Words<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let rest = self.0.trim_ascii_start();
        let (word, rest) = rest.split_at(rest.iter().position(u8::is_ascii_whitespace).unwrap_or(rest.len()));
        self.0 = rest;
        (!word.is_empty()).then_some(word)
    }
}

impl Words<'_> {
    /// Whether nothing is left but a comment.
    pub fn is_spent(&self) -> bool {
        self.clone().next().is_none_or(|word| word.starts_with(b"#"))
    }

    /// Whether what is left is a count, as in the first line of a table.
    pub fn is_count(&self) -> bool {
        let mut rest = self.clone();
        rest.next().is_some_and(|word| word.iter().all(u8::is_ascii_digit)) && rest.is_spent()
    }
}

/// The number that `text` starts with.
pub(super) fn number(text: &[u8]) -> Option<usize> {
    let mut digits = text.iter().take_while(|byte| byte.is_ascii_digit()).map(|digit| usize::from(digit - b'0'));
    let first = digits.next()?;
    Some(digits.fold(first, |sum, digit| sum.saturating_mul(10).saturating_add(digit)))
}

pub(super) struct Notation {
    pub charset: Charset,
    pub flag_style: FlagStyle,
    /// The characters of `IGNORE`.
    pub ignored: Vec<char>,
    flag_aliases: Option<Vec<Vec<Flag>>>,
    field_aliases: Option<Vec<String>>,
    /// How many more bytes aliases may unfold to.
    allowance: Cell<usize>,
}

impl Notation {
    /// Finds `SET` and `FLAG`, which govern even the lines before them.
    pub fn declared(aff: &File, word_lists: &[File], options: &mut Options) -> Result<Self> {
        let files = || std::iter::once(aff).chain(word_lists);
        let (mut charset, mut flag_style) = (None, FlagStyle::Byte);
        for (number, line) in aff.lines().filter(|(_, line)| !line.starts_with(b"SFX")) {
            let mut words = Words(line);
            let Some(name @ (b"SET" | b"FLAG")) = words.next() else { continue };
            let value = String::from_utf8_lossy(words.next().unwrap_or_default());
            let unknown =
                |what: &str| Error::new(format!("`{value}` is not {what}")).in_file(&aff.path).at_line(number);
            if name == b"FLAG" {
                flag_style = style_named(&value).ok_or_else(|| unknown("a flag type: write long, num or UTF-8"))?;
            } else if charset.is_none() {
                charset = Some(Charset::named(&value).ok_or_else(|| unknown("an encoding that tamiz knows"))?);
                options.encoding = value.into_owned();
            }
        }
        let is_utf8 = || files().all(|file| std::str::from_utf8(&file.bytes).is_ok());
        let charset = match charset {
            Some(Charset::Legacy(_)) if aff.marked && is_utf8() => Charset::Utf8,
            Some(declared) => declared,
            None if is_utf8() => Charset::Utf8,
            None => {
                options.encoding = "ISO8859-1".to_owned();
                Charset::latin1()
            }
        };
        if charset == Charset::Utf8 {
            options.encoding.clear();
        }
        options.flag_style = flag_style;
        let size: usize = files().map(|file| file.bytes.len()).sum();
        let allowance = Cell::new(size.max(1 << 16).saturating_mul(MAX_ALIAS_GROWTH));
        Ok(Self { charset, flag_style, ignored: Vec::new(), flag_aliases: None, field_aliases: None, allowance })
    }

    pub fn text(&self, bytes: &[u8]) -> String {
        self.charset.decode(bytes).into_owned()
    }

    pub fn flag(&self, bytes: &[u8]) -> Option<Flag> {
        self.flags(bytes).first().copied()
    }

    pub fn drop_ignored(&self, text: &mut String) {
        if !self.ignored.is_empty() {
            text.retain(|c| !self.ignored.contains(&c));
        }
    }

    /// Flags that are written out.
    pub fn flags(&self, bytes: &[u8]) -> Vec<Flag> {
        let mut flags = Vec::new();
        self.push_flags(bytes, &mut flags);
        flags
    }

    fn push_flags(&self, bytes: &[u8], flags: &mut Vec<Flag>) {
        match self.flag_style {
            FlagStyle::Byte => flags.extend(bytes.iter().map(|&byte| Flag(byte.into()))),
            FlagStyle::Long if bytes.len() == 1 => flags.push(Flag(u32::from(bytes[0]) << 8)),
            FlagStyle::Long => {
                flags.extend(bytes.as_chunks().0.iter().map(|&pair| Flag(u16::from_be_bytes(pair).into())))
            }
            FlagStyle::Number => {
                let numbers = bytes.split(|&byte| byte == b',').filter_map(number);
                flags.extend(numbers.map(|number| Flag(number.min(i32::MAX as usize) as u32)));
            }
            FlagStyle::Unicode => {
                // The variation selector is a part of the emoji before it.
                flags.extend(Charset::Utf8.decode(bytes).chars().filter(|&c| c != '\u{FE0F}').map(|c| Flag(c.into())));
            }
        }
    }

    /// Replaces `flags` with those after a slash, which are an alias if the dictionary has aliases.
    pub fn read_flags(
        &self,
        bytes: Option<&[u8]>,
        flags: &mut Vec<Flag>,
        warn: &mut dyn FnMut(String),
    ) -> Result<(), String> {
        flags.clear();
        match (bytes, self.flag_aliases.as_ref().filter(|aliases| !aliases.is_empty())) {
            (None, _) => {}
            (Some([]), _) => warn("no flags follow the slash".to_owned()),
            (Some(bytes), None) => self.push_flags(bytes, flags),
            (Some(name), Some(aliases)) => match alias(aliases, name) {
                Some(listed) => self.spend(size_of_val(&listed[..])).map(|()| flags.extend(listed))?,
                None => warn(format!("there is no flag alias `{}`", self.text(name))),
            },
        }
        Ok(())
    }

    /// Replaces `fields` with morphological fields, which may be an alias.
    pub fn read_fields(&self, bytes: &[u8], fields: &mut String) -> Result<(), String> {
        fields.clear();
        match self.field_aliases.as_ref().and_then(|aliases| alias(aliases, bytes.trim_ascii_start())) {
            Some(listed) => self.spend(listed.len()).map(|()| fields.push_str(listed))?,
            None => self.push_fields(bytes, fields),
        }
        Ok(())
    }

    fn push_fields(&self, bytes: &[u8], fields: &mut String) {
        for word in Words(bytes).take_while(|word| !word.starts_with(b"#")) {
            if !fields.is_empty() {
                fields.push(' ');
            }
            fields.push_str(&self.charset.decode(word));
        }
    }

    pub fn add_flag_alias(&mut self, mut words: Words) {
        let flags = self.flags(words.next().unwrap_or_default());
        add_row(&mut self.flag_aliases, flags);
    }

    pub fn add_field_alias(&mut self, words: Words) {
        let mut fields = String::with_capacity(words.0.len());
        self.push_fields(words.0, &mut fields);
        add_row(&mut self.field_aliases, fields);
    }

    fn spend(&self, bytes: usize) -> Result<(), String> {
        let left = self.allowance.get().checked_sub(bytes);
        left.map(|left| self.allowance.set(left))
            .ok_or_else(|| format!("the aliases unfold to more than {MAX_ALIAS_GROWTH} times the size of the files"))
    }
}

fn style_named(name: &str) -> Option<FlagStyle> {
    match name.to_ascii_lowercase().as_str() {
        "char" => Some(FlagStyle::Byte),
        "long" => Some(FlagStyle::Long),
        "num" => Some(FlagStyle::Number),
        "utf-8" | "utf8" => Some(FlagStyle::Unicode),
        _ => None,
    }
}

/// The first line of a table is its count, which is often wrong and never needed.
fn add_row<T>(table: &mut Option<Vec<T>>, row: T) {
    match table {
        Some(rows) => rows.push(row),
        None => *table = Some(Vec::new()),
    }
}

fn alias<'a, T>(aliases: &'a [T], name: &[u8]) -> Option<&'a T> {
    aliases.get(number(name)?.checked_sub(1)?)
}
