//! The output formats, shared by the command line, the server and the Python package.
//!
//! Each writer appends to a string and allocates nothing for a token.

pub mod conllu;
pub mod json;
pub mod table;

/// Appends a whole number, several times faster than `write!` does.
#[inline]
pub fn push_number(out: &mut String, number: usize) {
    // Most are a word's number, for which even a call to copy bytes is slow.
    match u8::try_from(number) {
        Ok(small @ ..100) => {
            out.extend((small >= 10).then_some(char::from(b'0' + small / 10)));
            out.push(char::from(b'0' + small % 10));
        }
        _ => out.push_str(itoa::Buffer::new().format(number)),
    }
}

/// The control characters, and a seldom seen byte of each of the three line breaks beyond ASCII.
static MAY_BE_IN_BREAK: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < 256 {
        table[byte] = matches!(byte, ..0x20 | 0x85 | 0xe2);
        byte += 1;
    }
    table
};

/// Appends text that must stay on its line and in its column, with spaces for line breaks and tabs.
fn push_inline(out: &mut String, text: &str) {
    let breaks = |c: char| c.is_whitespace() && (c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'));
    if text.bytes().any(|byte| MAY_BE_IN_BREAK[usize::from(byte)]) {
        out.extend(text.chars().map(|c| if breaks(c) { ' ' } else { c }));
    } else {
        out.push_str(text);
    }
}
