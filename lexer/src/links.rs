//! Web and mail addresses, file names, mentions and hashtags.

use crate::chars::{self, clings, is_letter, is_letter_or_digit, starts_with};
use crate::language::Role;
use crate::scan::{Found, Place};
use crate::{Kind, numbers};

/// How far a name is followed in search of an `@`, a scheme or a domain.
const MAX_NAME_BYTES: usize = 96;

/// Top-level domains in use everywhere, that are no common words.
const DOMAINS: [&str; 14] =
    ["com", "org", "net", "edu", "gov", "info", "biz", "io", "app", "dev", "eu", "tv", "uk", "xyz"];

const FILE_TYPES: [&str; 28] = [
    "avi", "csv", "doc", "docx", "exe", "gif", "htm", "html", "jpeg", "jpg", "js", "json", "mov", "mp3", "mp4", "pdf",
    "php", "png", "ppt", "pptx", "py", "rar", "svg", "txt", "xls", "xlsx", "xml", "zip",
];

/// A URL, an email address or a file name.
pub(crate) fn address(place: Place) -> Option<Found> {
    let text = place.rest;
    let near = chars::window(text, MAX_NAME_BYTES);
    let name = chars::run(near, |c| is_name_part(c) || matches!(c, '.' | '+' | '%'));
    let after = &text[name..];
    if after.starts_with("://") || (after.starts_with(':') && text[..name].eq_ignore_ascii_case("mailto")) {
        // In `mira.http://…` the scheme is a later token.
        let is_scheme = text[..name].bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'+');
        return is_scheme.then(|| Found::new(url_end(text, name), Kind::Url)).filter(|url| url.length > name + 3);
    }
    if let Some(domain) = after.strip_prefix('@').and_then(|after| mail_domain(place, after)) {
        return Some(Found::new(name + 1 + domain, Kind::Email));
    }
    text[..name].trim_end_matches('.').contains('.').then(|| bare_name(place, host(near)))?
}

fn is_name_part(c: char) -> bool {
    is_letter_or_digit(c) || matches!(c, '-' | '_') || clings(c)
}

/// The labels with single dots between them at the start of `text`.
fn host(text: &str) -> &str {
    let mut end = chars::run(text, is_name_part);
    while text[end..].starts_with('.') && starts_with(&text[end + 1..], is_letter_or_digit) {
        end += 1 + chars::run(&text[end + 1..], is_name_part);
    }
    &text[..end]
}

/// `name`, then `name` without its last label, and so on, each with the label that it ends in.
fn shortenings(name: &str) -> impl Iterator<Item = (&str, &str)> {
    name.rmatch_indices('.').map(|(dot, _)| {
        let end = dot + 1 + chars::run(&name[dot + 1..], is_letter_or_digit);
        (&name[..end], &name[dot + 1..end])
    })
}

/// A capitalized label starts a sentence that lacks its space.
fn is_domain(place: Place, label: &str) -> bool {
    !chars::is_capitalized(label)
        && (DOMAINS.iter().any(|domain| label.eq_ignore_ascii_case(domain))
            || place.language.lists(label, Role::Domains))
}

fn mail_domain(place: Place, text: &str) -> Option<usize> {
    let name = host(chars::window(text, MAX_NAME_BYTES));
    // `amig@s.hola` is two words.
    let could_be_word = name.find('.')? < 2;
    let plausible = |label: &str| label.len() > 1 && label.chars().all(is_letter) && !chars::is_capitalized(label);
    let mut names = shortenings(name);
    let found = names.find(|(_, label)| is_domain(place, label) || (plausible(label) && !could_be_word));
    found.map(|(name, _)| name.len())
}

/// An address with no scheme, or a file name.
fn bare_name(place: Place, host: &str) -> Option<Found> {
    let text = place.rest;
    let is_web = host.get(..4).is_some_and(|start| start.eq_ignore_ascii_case("www."));
    shortenings(host).find_map(|(name, label)| {
        let after = &text[name.len()..];
        let has_path = after.strip_prefix('/').is_some_and(|path| starts_with(path, is_letter_or_digit));
        let is_country = label.len() == 2 && label.bytes().all(|byte| byte.is_ascii_lowercase());
        let is_named = name.len() > label.len() + 3 || label.len() > 2;
        if (is_web && !chars::is_capitalized(label))
            || (name.contains(is_letter) && ((is_named && is_domain(place, label)) || (is_country && has_path)))
        {
            let has_tail =
                after.starts_with(['/', '?', '#', ':']) && !after[1..].starts_with(['(', ')', '-', 'D', 'P']);
            Some(Found::new(if has_tail || has_path { url_end(text, name.len()) } else { name.len() }, Kind::Url))
        } else {
            FILE_TYPES
                .iter()
                .any(|known| label.eq_ignore_ascii_case(known))
                .then(|| Found::new(name.len(), Kind::Other))
        }
    })
}

/// Follows a URL from `start`. The sentence keeps its punctuation, and the brackets that the URL did not open.
fn url_end(text: &str, start: usize) -> usize {
    let (mut end, mut depth) = (start, 0usize);
    for (at, c) in text[start..].char_indices() {
        match c {
            '(' | '[' => depth += 1,
            ')' | ']' if depth > 0 => depth -= 1,
            ')' | ']' | '<' | '>' | '"' | '`' | '{' | '}' | '\\' | '^' => break,
            _ if c.is_ascii_graphic() || is_letter(c) || clings(c) => {}
            _ => break,
        }
        if !matches!(c, '.' | ',' | ';' | ':' | '!' | '?' | '\'' | '*' | '(' | '[' | '|') {
            end = start + at + c.len_utf8();
        }
    }
    end
}

fn is_handle_part(c: char) -> bool {
    is_letter_or_digit(c) || c == '_' || clings(c)
}

/// `@ana_22`, `@ana.gil`, `@ana@example.social`.
pub(crate) fn mention(place: Place) -> Option<Found> {
    let text = place.rest;
    let mut end = 1 + chars::run(&text[1..], is_handle_part);
    if !starts_with(&text[1..], |c| is_letter_or_digit(c) || c == '_') || text[1..end].bytes().all(|byte| byte == b'_')
    {
        return None;
    }
    while text[end..].starts_with('.') && starts_with(&text[end + 1..], |c| c.is_lowercase() || c.is_ascii_digit()) {
        end += 1 + chars::run(&text[end + 1..], is_handle_part);
    }
    let server = text[end..].strip_prefix('@').and_then(|after| mail_domain(place, after));
    Some(Found::new(end + server.map_or(0, |length| 1 + length), Kind::Mention))
}

/// A hashtag, or a colour such as `#00ff7f`. `#1` is a sign and a number.
pub(crate) fn hashtag(place: Place) -> Option<Found> {
    let name = &place.rest[1..];
    let name = &name[..chars::run(name, is_handle_part)];
    let is_hex = name.len() == 6 && name.bytes().all(|byte| byte.is_ascii_hexdigit());
    if is_hex && name.contains(|c: char| c.is_ascii_digit()) && (name.contains(is_letter) || name.starts_with('0')) {
        return Some(Found::with_value(1 + name.len(), Kind::Hex, numbers::hex_value(name)));
    }
    name.contains(is_letter).then(|| Found::new(1 + name.len(), Kind::Hashtag))
}
