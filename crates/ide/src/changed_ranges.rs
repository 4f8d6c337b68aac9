//! What an edit changed in the tree.

use nova_java_db::FileId;
use nova_java_syntax::{TextRange, TextSize};

use crate::{Analysis, QueryResult};

impl Analysis {
    /// The ranges of the present text whose syntax the last edit changed, sorted and apart, so
    /// that a host can repaint just those. A deletion may leave an empty range.
    ///
    /// Edits with no question about the file between them count as one. If there is no earlier
    /// tree to compare with, the answer is the whole file.
    pub fn changed_ranges(&self, file: FileId) -> QueryResult<Vec<TextRange>> {
        self.query(|db| {
            let Some(changes) = db.last_changes(file)? else {
                return Ok(vec![TextRange::up_to(TextSize::of(db.text(file)?))]);
            };
            let mut ranges: Vec<TextRange> = Vec::new();
            for range in changes.into_iter().map(|change| change.new_range) {
                match ranges.last_mut() {
                    Some(last) if range.start() <= last.end() => *last = last.cover(range),
                    _ => ranges.push(range),
                }
            }
            Ok(ranges)
        })
    }
}
