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
            if small >= 10 {
                out.push(char::from(b'0' + small / 10));
            }
            out.push(char::from(b'0' + small % 10));
        }
        _ => out.push_str(itoa::Buffer::new().format(number)),
    }
}

/// Appends text that must stay on its line and in its column, with spaces for line breaks and tabs.
fn push_inline(out: &mut String, text: &str) {
    let breaks = |c: char| c.is_whitespace() && (c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'));
    if may_break(text) {
        out.extend(text.chars().map(|c| if breaks(c) { ' ' } else { c }));
    } else {
        out.push_str(text);
    }
}

/// Whether a text has a control character, or a seldom seen byte of one of the three line breaks beyond ASCII.
fn may_break(text: &str) -> bool {
    // With no branches, so that it runs in vectors.
    text.bytes().fold(false, |found, byte| found | (byte < 0x20) | (byte == 0x85) | (byte == 0xe2))
}
