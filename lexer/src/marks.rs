//! Punctuation, signs, emoji and emoticons.

use compact_str::CompactString;
use logos::Logos;
use unicode_properties::{EmojiStatus, GeneralCategory, GeneralCategoryGroup, UnicodeEmoji, UnicodeGeneralCategory};
use unicode_segmentation::UnicodeSegmentation;

use crate::Kind;
use crate::chars::{self, is_letter_or_digit, starts_with};
use crate::scan::{Found, Place};

const MAX_EMOTICON_BYTES: usize = 64;
const EMOJI_STYLE: char = '\u{fe0f}';
const KEYCAP: char = '\u{20e3}';

#[derive(Logos, PartialEq)]
enum Face {
    /// Nothing else looks like these.
    #[regex(r">?[:;=]['’]?-?\)+|\^[-_.]*\^|¬_*¬|-[_.]+-['u]?|>[_.]+<|\*[-_.]+\*|;_+;|\._+\.|\\o/")]
    #[token(r"¯\_(ツ)_/¯")]
    Plain,
    /// These could begin a word, a number, a path or a remark in brackets.
    #[regex(r">?[:;=]['’]?-?(\(+|D+|[Pp]+)|:-?([Oo]+|[Ss]+|[vVcC3$@|/\\\]]|\*+)|=[/S\]]")]
    #[regex(r"[xX][dD]+|[oO0][_.][oO]|[oO]_0|T[_.]T|u[_.]u|U_U|n[_.]n|[xX]_[xX]|[uU]w[uU]")]
    Open,
    #[regex("</?3+")]
    Heart,
}

pub(crate) fn emoticon(place: Place) -> Option<Found> {
    let mut faces = Face::lexer(chars::window(place.rest, MAX_EMOTICON_BYTES));
    let face = faces.next()?.ok()?;
    let (text, after) = place.rest.split_at(faces.span().end);
    let goes_on = starts_with(after, |c| is_letter_or_digit(c) || chars::clings(c) && c < '\u{2000}' || c == '/')
        || (after.starts_with(['.', ',']) && starts_with(&after[1..], |c| c.is_ascii_digit()));
    let ends_in_digit = text.ends_with(|c: char| c.is_ascii_digit());
    let after_digit = place.before.ends_with(|c: char| c.is_ascii_digit());
    let fits = match face {
        Face::Plain => true,
        Face::Open => !(goes_on || (after_digit && ends_in_digit)),
        // `x<3` compares.
        Face::Heart => !goes_on && !after_digit && chars::last_word(place.before).len() != 1,
    };
    fits.then(|| Found::new(text.len(), Kind::Emoticon))
}

/// A digit, `#` or `*` drawn as a key.
pub(crate) fn keycap(place: Place) -> Option<Found> {
    let after = &place.rest[1..];
    let after = after.strip_prefix(EMOJI_STYLE).unwrap_or(after).strip_prefix(KEYCAP)?;
    Some(Found::new(place.rest.len() - after.len(), Kind::Emoji))
}

/// Whatever is no letter or digit: one character, one emoji sequence, or a run of the same mark.
pub(crate) fn mark(place: Place) -> Found {
    let text = place.rest;
    let (c, length) = chars::first(text).unwrap_or_default();
    if !c.is_ascii() && c.is_emoji_char_or_emoji_component() {
        let is_misread = length != c.len_utf8();
        let cluster = if is_misread { &text[..length] } else { text.graphemes(true).next().unwrap_or(text) };
        if is_drawn_as_emoji(c) || cluster.contains(EMOJI_STYLE) {
            return Found::new(cluster.len(), Kind::Emoji);
        }
    }
    if let Some(operator) = ["<=", ">=", "!=", "->", "=>", "<-", "+/-"].iter().find(|sign| text.starts_with(**sign)) {
        return Found::new(operator.len(), Kind::Symbol);
    }
    if let Some(scale) = degrees(place) {
        return scale;
    }
    let repeats = ".!?¡¿…,-_*=+~$<>/\\#\u{fffd}\0".contains(c);
    let run = chars::run(text, |next| (repeats && next == c) || (is_digit(c) && is_digit(next)));
    Found::with_value(run.max(length), kind(c), fraction(c))
}

/// A decimal digit of any script.
fn is_digit(c: char) -> bool {
    c > '\u{600}' && c.general_category() == GeneralCategory::DecimalNumber
}

/// `°C` and `°F`, also with the ordinal sign that keyboards offer instead.
pub(crate) fn degrees(place: Place) -> Option<Found> {
    let scale = place.rest.strip_prefix(['°', 'º'])?;
    matches!(chars::leading_letters(scale), "C" | "F").then(|| Found::new("°C".len(), Kind::Symbol))
}

/// Arrows, `©` and the like are signs unless a selector asks for the picture.
fn is_drawn_as_emoji(c: char) -> bool {
    use EmojiStatus::{EmojiPresentation, EmojiPresentationAndModifierBase};
    (c >= '☀' && c.is_emoji_char()) || matches!(c.emoji_status(), EmojiPresentation | EmojiPresentationAndModifierBase)
}

fn kind(c: char) -> Kind {
    match c {
        '.' | ',' | '!' | '?' | '"' | '(' | ')' | '`' | '´' => Kind::Punct,
        '%' | '‰' | '&' | '#' | '@' | '*' | '§' | '¶' | '\\' => Kind::Symbol,
        _ => match c.general_category_group() {
            GeneralCategoryGroup::Punctuation => Kind::Punct,
            GeneralCategoryGroup::Symbol if c != char::REPLACEMENT_CHARACTER => Kind::Symbol,
            GeneralCategoryGroup::Number => Kind::Number,
            // Pictures newer than our tables.
            _ if ('\u{1f000}'..='\u{1faff}').contains(&c) => Kind::Emoji,
            _ => Kind::Other,
        },
    }
}

fn fraction(c: char) -> Option<CompactString> {
    match c {
        '¼' => Some("0.25".into()),
        '½' => Some("0.5".into()),
        '¾' => Some("0.75".into()),
        _ => None,
    }
}
