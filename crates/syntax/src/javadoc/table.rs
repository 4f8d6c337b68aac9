//! Lays out a table in Markdown, where no cell spans rows or columns.

use super::html::{Element, HtmlTag};
use super::writer::Style;

/// Spans count only in this many columns, or the output could be quadratic.
const MAX_SPANNED_COLUMNS: usize = 16;

#[derive(Default)]
pub(super) struct Table {
    rows: Vec<Vec<String>>,
    is_row_open: bool,
    has_header: bool,
    /// For each column, how many rows the cells so far reach down.
    covered: [usize; MAX_SPANNED_COLUMNS],
}

impl Table {
    pub(super) fn end_row(&mut self) {
        self.is_row_open = false;
    }

    /// Adds a cell, after an empty one for each place that an earlier cell spans.
    pub(super) fn begin_cell(&mut self, cell: &HtmlTag) {
        if !self.is_row_open {
            self.rows.push(Vec::new());
            self.is_row_open = true;
        }
        let index = self.rows.len() - 1;
        if index == 0 {
            self.has_header = cell.element == Element::HeaderCell;
        }
        let row = &mut self.rows[index];
        while self.covered.get(row.len()).is_some_and(|&rows| rows > index) {
            row.push(String::new());
        }
        let spanned = self.covered.iter_mut().skip(row.len()).take(cell.columns.into());
        spanned.for_each(|rows| *rows = index + usize::from(cell.rows));
        row.push(String::new());
    }

    /// Gives the last cell its text.
    pub(super) fn fill_cell(&mut self, text: String) {
        if let Some(cell) = self.rows.last_mut().and_then(|row| row.last_mut()) {
            *cell = text;
        }
    }

    pub(super) fn lines(mut self, style: Style) -> Vec<String> {
        if style == Style::PlainText {
            return self.rows.iter().map(|row| row.join(" | ")).collect();
        }
        let width = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        if !self.has_header {
            self.rows.insert(0, Vec::new());
        }
        self.rows[0].resize(width, String::new());
        self.rows.insert(1, vec!["---".to_owned(); width]);
        self.rows.iter().map(|row| format!("| {} |", row.join(" | "))).collect()
    }
}
