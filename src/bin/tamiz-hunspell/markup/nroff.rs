//! nroff and troff.

use super::{Prose, run};

pub fn read(line: &mut Prose) {
    if line.rest.starts_with(['.', '\'']) {
        line.hide(1 + run(&line.rest[1..], u8::is_ascii_alphanumeric));
    }
    while let Some(next) = line.next() {
        if next == '\\' { escape(line) } else { line.keep_one() }
    }
}

fn escape(line: &mut Prose) {
    line.hide_one();
    match line.next() {
        Some('"' | '#') => line.hide(line.rest.len()),
        Some('f' | '*' | 'n') => {
            line.hide_one();
            name(line);
        }
        Some('s') => line.hide(1 + run(&line.rest[1..], |byte| b"+-0123456789".contains(byte))),
        _ => name(line),
    }
}

/// One character, `(xx` or `[name]`.
fn name(line: &mut Prose) {
    match line.next() {
        Some('(') => (0..3).for_each(|_| line.hide_one()),
        Some('[') => drop(line.hide_through("]")),
        _ => line.hide_one(),
    }
}
