//! Lines and columns as people count them: from 1, in characters.

use std::cell::OnceCell;
use std::ops::Range;

use serde::Serialize;

use crate::input::BYTE_ORDER_MARK;

/// The lines of a text. They are looked for on first use, which a file without problems never has.
pub(crate) struct Lines<'a> {
    text: &'a str,
    starts: OnceCell<Vec<usize>>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(crate) struct Position {
    pub(crate) line: usize,
    pub(crate) column: usize,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(text: &'a str) -> Lines<'a> {
        Lines { text, starts: OnceCell::new() }
    }

    pub(crate) fn text(&self) -> &'a str {
        self.text
    }

    pub(crate) fn line_of(&self, offset: usize) -> usize {
        self.starts().partition_point(|&start| start <= offset).max(1)
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let line = self.line_of(offset);
        let start = self.range(line).start.min(offset);
        Position { line, column: self.text[start..offset].chars().count() + 1 }
    }

    /// The visible part of `line`: no line end, and no byte-order mark.
    pub(crate) fn range(&self, line: usize) -> Range<usize> {
        let start = self.starts()[line - 1];
        let end = self.starts().get(line).map_or(self.text.len(), |&next| next);
        start..start + self.text[start..end].trim_end_matches(['\r', '\n']).len()
    }

    fn starts(&self) -> &[usize] {
        self.starts.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let first = self.text.len() - self.text.trim_start_matches(BYTE_ORDER_MARK).len();
            let ends = memchr::memchr2_iter(b'\r', b'\n', bytes)
                .filter(|&at| !bytes[at..].starts_with(b"\r\n"));
            [first].into_iter().chain(ends.map(|at| at + 1)).collect()
        })
    }
}
