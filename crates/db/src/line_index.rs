//! Converts between offsets and lines with columns.

use std::ops::Range;

use nova_java_syntax::{TextEdit, TextRange, TextSize};

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnUnit {
    /// Bytes.
    Utf8,
    /// UTF-16 code units, as Java and JavaScript count.
    Utf16,
    /// Code points.
    Utf32,
}

impl ColumnUnit {
    /// The columns taken by a character of so many bytes.
    fn width(self, bytes: u32) -> u32 {
        match self {
            Self::Utf8 => bytes,
            Self::Utf16 if bytes == 4 => 2,
            Self::Utf16 | Self::Utf32 => 1,
        }
    }
}

/// A line and a column, both counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    /// The number of line ends before this place.
    pub line: u32,
    /// The distance from the start of the line, in some [`ColumnUnit`].
    pub column: u32,
}

/// The lines of a text, which end with LF, CR or CRLF. Each look-up takes logarithmic time.
///
/// ```
/// use nova_java_db::{ColumnUnit, LineIndex, Position};
///
/// let lines = LineIndex::new("a\r\n😀b");
/// let position = Position { line: 1, column: 2 };
/// assert_eq!(lines.position(7.into(), ColumnUnit::Utf16), position);
/// assert_eq!(lines.offset(position, ColumnUnit::Utf16), 7.into());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LineIndex {
    length: u32,
    /// The last byte of each line end.
    line_ends: Offsets,
    /// The CR of each CRLF.
    crlfs: Offsets,
    /// The first byte of each character of two, three and four bytes.
    wide: [Offsets; 3],
}

impl LineIndex {
    /// Indexes a text of less than 4 GiB.
    pub fn new(text: &str) -> Self {
        let mut index = Self { length: TextSize::of(text).into(), ..Self::default() };
        index.scan(text.as_bytes(), 0..index.length);
        index
    }

    /// The number of lines. What follows the last line end is a line, even if it is empty.
    pub fn line_count(&self) -> u32 {
        self.line_ends.0.len() as u32 + 1
    }

    /// The range of a line without its line end, if there is such a line.
    pub fn line_range(&self, line: u32) -> Option<TextRange> {
        (line < self.line_count()).then(|| {
            let Range { start, end } = self.line(line);
            TextRange::new(start.into(), end.into())
        })
    }

    /// The position of an offset.
    ///
    /// An offset inside a character or a CRLF counts as its start, and one past the end as the end.
    pub fn position(&self, offset: TextSize, unit: ColumnUnit) -> Position {
        let line = self.line_ends.count_before(offset.into()) as u32;
        let Range { start, end } = self.line(line);
        Position { line, column: self.columns(start, end.min(offset.into()), unit) }
    }

    /// The offset of a position.
    ///
    /// A column inside a character counts as its start, a column past the end of its line as that
    /// end, and a line past the last as the end of the text.
    pub fn offset(&self, position: Position, unit: ColumnUnit) -> TextSize {
        if position.line >= self.line_count() {
            return self.length.into();
        }
        let Range { start, end } = self.line(position.line);
        // No character has fewer bytes than columns, and in ASCII this guess is the answer.
        let mut low = start.saturating_add(position.column).min(end);
        let mut high = end.min(start.saturating_add(position.column.saturating_mul(4)));
        if self.wide.iter().any(|wide| wide.count_before(start) < wide.count_before(end)) {
            while low < high {
                let middle = high - (high - low) / 2;
                if self.columns(start, middle, unit) <= position.column {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
        }
        self.character_start(low).into()
    }

    /// The index of `new_text`, which `edit` made of this index's text. Only the edit is scanned.
    pub(crate) fn edited(&self, edit: &TextEdit, new_text: &str) -> Self {
        let mut index = Self { length: TextSize::of(new_text).into(), ..Self::default() };
        let (mut old_at, mut new_at) = (0, 0);
        for replacement in edit.replacements() {
            let untouched = u32::from(replacement.range.start()) - old_at;
            // What a CR means depends on the byte after it, so one more byte is scanned.
            let kept = untouched.saturating_sub(1);
            let new_end = new_at + untouched + u32::from(TextSize::of(&*replacement.text));
            index.copy(self, old_at..old_at + kept, new_at);
            index.scan(new_text.as_bytes(), new_at + kept..new_end);
            (old_at, new_at) = (replacement.range.end().into(), new_end);
        }
        index.copy(self, old_at..self.length, new_at);
        index
    }

    fn scan(&mut self, text: &[u8], range: Range<u32>) {
        let part = &text[range.start as usize..range.end as usize];
        for found in memchr::memchr2_iter(b'\n', b'\r', part) {
            let offset = range.start + found as u32;
            let is_crlf = text[offset as usize..].starts_with(b"\r\n");
            if is_crlf { &mut self.crlfs } else { &mut self.line_ends }.0.push(offset);
        }
        if !part.is_ascii() {
            for (byte, offset) in part.iter().zip(range) {
                if let length @ 2.. = byte.leading_ones() {
                    self.wide[length as usize - 2].0.push(offset);
                }
            }
        }
    }

    fn copy(&mut self, old: &Self, range: Range<u32>, new_start: u32) {
        self.line_ends.copy(&old.line_ends, &range, new_start);
        self.crlfs.copy(&old.crlfs, &range, new_start);
        for (wide, old_wide) in self.wide.iter_mut().zip(&old.wide) {
            wide.copy(old_wide, &range, new_start);
        }
    }

    fn line(&self, line: u32) -> Range<u32> {
        let start = line.checked_sub(1).map_or(0, |above| self.line_ends.0[above as usize] + 1);
        let end = match self.line_ends.0.get(line as usize) {
            Some(&end) => self.crlfs.last_before(end).filter(|cr| cr + 1 == end).unwrap_or(end),
            None => self.length,
        };
        start..end
    }

    fn columns(&self, line_start: u32, offset: u32, unit: ColumnUnit) -> u32 {
        let offset = self.character_start(offset);
        let spare_bytes = self.wide.iter().zip(2..).map(|(wide, bytes)| {
            let characters = wide.count_before(offset) - wide.count_before(line_start);
            characters as u32 * (bytes - unit.width(bytes))
        });
        offset - line_start - spare_bytes.sum::<u32>()
    }

    fn character_start(&self, offset: u32) -> u32 {
        let around = |(wide, bytes): (&Offsets, u32)| {
            wide.last_before(offset).filter(|start| offset - start < bytes)
        };
        self.wide.iter().zip(2..).find_map(around).unwrap_or(offset)
    }
}

/// Offsets in ascending order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Offsets(Vec<u32>);

impl Offsets {
    fn count_before(&self, offset: u32) -> usize {
        self.0.partition_point(|&it| it < offset)
    }

    fn last_before(&self, offset: u32) -> Option<u32> {
        self.0[..self.count_before(offset)].last().copied()
    }

    /// Appends the offsets of `old` in a range that has moved to `new_start`.
    fn copy(&mut self, old: &Self, range: &Range<u32>, new_start: u32) {
        let moved = &old.0[old.count_before(range.start)..old.count_before(range.end)];
        self.0.extend(moved.iter().map(|offset| offset - range.start + new_start));
    }
}
