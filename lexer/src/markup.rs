//! Codes that exports and logs leave in text. Each is one token, so that its letters are never corrected.

use logos::Logos;

use crate::scan::{Found, Place};
use crate::{Kind, chars};

const MAX_CODE_BYTES: usize = 48;

#[derive(Logos)]
enum Code {
    #[regex("(?i-u)</?(a|b|br|code|div|em|h[1-6]|hr|i|li|ol|p|pre|s|span|strong|sub|sup|td|tr|u|ul)( ?/)?>")]
    Tag,
    #[regex("&(amp|apos|gt|lt|nbsp|quot|#[0-9]{2,6}|#x[0-9a-fA-F]{2,5});")]
    Entity,
    #[regex(r"\x1b\[[0-9;]*[a-zA-Z]")]
    Terminal,
}

pub(crate) fn code(place: Place) -> Option<Found> {
    let mut codes = Code::lexer(chars::window(place.rest, MAX_CODE_BYTES));
    codes.next()?.ok().map(|_| Found::new(codes.span().end, Kind::Other))
}
