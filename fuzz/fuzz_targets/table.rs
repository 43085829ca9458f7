//! Cells cover their row, and a cell that is written reads back.

#![no_main]

#[path = "../../src/bin/tamiz/export/dialect.rs"]
mod dialect;

use dialect::{Dialect, unquote};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for dialect in Dialect::USUAL.into_iter().chain([Dialect::ONE_COLUMN]) {
        if let Some(length) = dialect.row_length(text, true) {
            let row = text[..length].trim_end_matches(['\n', '\r']);
            assert_eq!(dialect.cells(row).map(|cell| cell.len() + 1).sum::<usize>(), row.len() + 1);
        }
        let mut row = String::new();
        dialect.push_cell(&mut row, text);
        let cells: Vec<_> = dialect.cells(&row).map(unquote).collect();
        assert!(cells.len() == 2 && (cells[1] == text || cells[1].strip_prefix('\'') == Some(text)));
        assert!(!cells[1].starts_with(['=', '+', '-', '@']));
    }
});
