//! Bounds what recovery spends on one file, so that garbage parses in linear time.

use std::cell::Cell;

use text_size::TextSize;

const MAX_SEARCHES: usize = 400;

/// Only broken elements spend this, and those are never reused, so a reparse spends the same.
pub(super) struct Budget {
    searches: Cell<usize>,
    bytes_to_parse_again: Cell<usize>,
}

impl Budget {
    pub(super) fn new(text_len: usize) -> Budget {
        let bytes_to_parse_again = Cell::new(4 * text_len + (1 << 16));
        Budget { searches: Cell::new(MAX_SEARCHES), bytes_to_parse_again }
    }

    pub(super) fn is_spent(&self) -> bool {
        self.searches.get() == 0 || self.bytes_to_parse_again.get() == 0
    }

    pub(super) fn spend_searches(&self, count: usize) {
        self.searches.update(|left| left.saturating_sub(count));
    }

    /// Spends one search, after which so many bytes are parsed again.
    pub(super) fn spend(&self, bytes: TextSize) {
        self.spend_searches(1);
        self.bytes_to_parse_again.update(|left| left.saturating_sub(bytes.into()));
    }
}
