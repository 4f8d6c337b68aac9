//! Lines and columns as people count them: from 1, in characters.

use std::cell::OnceCell;
use std::ops::Range;

use nova_java_ide::{ColumnUnit, LineIndex, TextSize};
use nova_java_project::files::BYTE_ORDER_MARK;
use serde::Serialize;

/// The lines of a text. They are looked for on first use, which a file without problems never has.
pub(crate) struct Lines<'a> {
    text: &'a str,
    index: OnceCell<LineIndex>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(crate) struct Position {
    pub(crate) line: usize,
    pub(crate) column: usize,
}

impl<'a> Lines<'a> {
    pub(crate) fn new(text: &'a str) -> Lines<'a> {
        Lines { text, index: OnceCell::new() }
    }

    pub(crate) fn text(&self) -> &'a str {
        self.text
    }

    pub(crate) fn line_of(&self, offset: usize) -> usize {
        self.position(offset).line
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let visible = TextSize::new(offset.saturating_sub(self.mark_length()) as u32);
        let position = self.index().position(visible, ColumnUnit::Utf32);
        Position { line: position.line as usize + 1, column: position.column as usize + 1 }
    }

    /// The visible part of `line`: no line end, and no byte-order mark.
    pub(crate) fn range(&self, line: usize) -> Range<usize> {
        let range = self.index().line_range(line as u32 - 1).expect("the line is in the text");
        (range + TextSize::new(self.mark_length() as u32)).into()
    }

    fn mark_length(&self) -> usize {
        if self.text.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len_utf8() } else { 0 }
    }

    fn index(&self) -> &LineIndex {
        self.index.get_or_init(|| LineIndex::new(&self.text[self.mark_length()..]))
    }
}
