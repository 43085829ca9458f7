//! The output formats, shared by the command line, the server and the Python package.
//!
//! Each writer appends to a string and allocates nothing for a token.

pub mod conllu;
pub mod json;
pub mod table;

/// Appends a whole number, several times faster than `write!` does.
pub fn push_number(out: &mut String, number: usize) {
    out.push_str(itoa::Buffer::new().format(number));
}

/// Appends text that must stay on its line and in its column, with spaces for line breaks and tabs.
fn push_inline(out: &mut String, text: &str) {
    let breaks = |c: char| c.is_whitespace() && (c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'));
    if text.bytes().fold(false, |found, byte| found | matches!(byte, ..b' ' | 0x85 | 0xa8 | 0xa9)) {
        out.extend(text.chars().map(|c| if breaks(c) { ' ' } else { c }));
    } else {
        out.push_str(text);
    }
}
