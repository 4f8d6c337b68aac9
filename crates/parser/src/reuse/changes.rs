//! Relates the offsets of a text to those before an edit.

use text_size::{TextRange, TextSize};

use crate::TextEdit;
use crate::offsets::{offset, range};

/// One replaced range, before and after.
#[derive(Clone, Copy)]
pub(super) struct Change {
    pub(super) old: TextRange,
    pub(super) new: TextRange,
}

pub(super) struct Changes {
    pub(super) sorted: Vec<Change>,
    old_len: TextSize,
}

impl Changes {
    /// `None` if `edit` cannot have made `text` of a text of this length.
    pub(super) fn new(old_len: usize, edit: &TextEdit, text: &str) -> Option<Changes> {
        let mut sorted = Vec::with_capacity(edit.replacements().len());
        let (mut old_end, mut new_end) = (0, 0);
        for replacement in edit.replacements() {
            let new_start = new_end + (usize::from(replacement.range.start()) - old_end);
            (old_end, new_end) =
                (replacement.range.end().into(), new_start + replacement.text.len());
            if text.get(new_start..new_end)? != replacement.text {
                return None;
            }
            sorted.push(Change { old: replacement.range, new: range(new_start, new_end) });
        }
        let fits = old_len.checked_sub(old_end) == Some(text.len() - new_end);
        fits.then(|| Changes { sorted, old_len: offset(old_len) })
    }

    /// The old range of the unchanged text that starts at a new offset.
    pub(super) fn unchanged_from(&self, new: TextSize) -> Option<TextRange> {
        let next = self.sorted.partition_point(|change| change.new.end() <= new);
        let start = match self.sorted[..next].last() {
            Some(last) => new - last.new.end() + last.old.end(),
            None => new,
        };
        let end = self.sorted.get(next).map_or(self.old_len, |change| change.old.start());
        (start < end).then(|| TextRange::new(start, end))
    }

    /// Whether a range of the new text is this range of the old one, unchanged.
    pub(super) fn is_same_text(&self, new: TextRange, old: TextRange) -> bool {
        let unchanged = self.unchanged_from(new.start());
        new.len() == old.len()
            && unchanged.is_some_and(|it| it.start() == old.start() && it.contains_range(old))
    }
}
