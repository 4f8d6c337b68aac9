//! Indexes into a text as offsets and ranges.

use text_size::{TextRange, TextSize};

/// An index as an offset. Texts past 4 GiB, which nothing parses, saturate.
#[inline]
pub(crate) fn offset(index: usize) -> TextSize {
    TextSize::new(u32::try_from(index).unwrap_or(u32::MAX))
}

#[inline]
pub(crate) fn range(start: usize, end: usize) -> TextRange {
    TextRange::new(offset(start), offset(end))
}

/// The items of a sorted list whose offsets lie in `range`.
pub(crate) fn within<T>(items: &[T], range: TextRange, offset: impl Fn(&T) -> TextSize) -> &[T] {
    let rest = &items[items.partition_point(|item| offset(item) < range.start())..];
    &rest[..rest.partition_point(|item| offset(item) < range.end())]
}
