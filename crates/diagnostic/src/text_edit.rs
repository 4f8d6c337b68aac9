//! Changes to a text.

mod between;
mod compose;

use std::fmt;

use text_size::{TextRange, TextSize};

/// A change to a text, in one place or in several at once. All offsets are in the old text.
///
/// ```
/// # use nova_java_diagnostic::TextEdit;
/// let edit = TextEdit::insert(5.into(), " = 1");
/// assert_eq!(edit.apply("int a;")?, "int a = 1;");
/// assert_eq!(edit, TextEdit::between("int a;", "int a = 1;"));
/// # Ok::<(), nova_java_diagnostic::EditError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct TextEdit {
    replacements: Vec<Replacement>,
}

/// One place that a [`TextEdit`] changes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Replacement {
    /// What is removed from the old text.
    pub range: TextRange,
    /// What takes its place.
    pub text: String,
}

/// Why an edit does not fit a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum EditError {
    /// This offset is past the end of the text.
    OutOfRange(TextSize),
    /// This offset is inside a character.
    SplitsCharacter(TextSize),
    /// Two replacements overlap at this offset.
    Overlap(TextSize),
}

impl TextEdit {
    /// Replaces a range.
    pub fn replace(range: TextRange, text: impl Into<String>) -> TextEdit {
        let mut edit = TextEdit::default();
        edit.push(range, text.into());
        edit
    }

    /// Inserts at an offset.
    pub fn insert(offset: TextSize, text: impl Into<String>) -> TextEdit {
        TextEdit::replace(TextRange::empty(offset), text)
    }

    /// Deletes a range.
    pub fn delete(range: TextRange) -> TextEdit {
        TextEdit::replace(range, "")
    }

    /// Changes several places at once, given in any order. Insertions at one offset keep theirs.
    ///
    /// # Errors
    ///
    /// If two ranges overlap.
    pub fn from_replacements<S: Into<String>>(
        replacements: impl IntoIterator<Item = (TextRange, S)>,
    ) -> Result<TextEdit, EditError> {
        let mut sorted: Vec<_> = replacements.into_iter().collect();
        sorted.sort_by_key(|(range, _)| (range.start(), range.end()));
        let mut edit = TextEdit::default();
        for (range, text) in sorted {
            if edit.replacements.last().is_some_and(|last| range.start() < last.range.end()) {
                return Err(EditError::Overlap(range.start()));
            }
            edit.push(range, text.into());
        }
        Ok(edit)
    }

    /// The places that change, in order. No two overlap or touch.
    pub fn replacements(&self) -> &[Replacement] {
        &self.replacements
    }

    /// Whether the edit neither removes nor inserts anything.
    pub fn is_empty(&self) -> bool {
        self.replacements.iter().all(|it| it.range.is_empty() && it.text.is_empty())
    }

    /// The text after the edit.
    ///
    /// # Errors
    ///
    /// If a range is out of bounds or splits a character.
    pub fn apply(&self, old: &str) -> Result<String, EditError> {
        let mut new_len = old.len();
        for Replacement { range, text } in &self.replacements {
            for offset in [range.start(), range.end()] {
                if usize::from(offset) > old.len() {
                    return Err(EditError::OutOfRange(offset));
                } else if !old.is_char_boundary(offset.into()) {
                    return Err(EditError::SplitsCharacter(offset));
                }
            }
            new_len = new_len + text.len() - usize::from(range.len());
        }
        let mut new = String::with_capacity(new_len);
        let mut copied = 0;
        for Replacement { range, text } in &self.replacements {
            new.push_str(&old[copied..range.start().into()]);
            new.push_str(text);
            copied = range.end().into();
        }
        new.push_str(&old[copied..]);
        Ok(new)
    }

    /// Adds a replacement that starts at or after the end of the last one.
    fn push(&mut self, range: TextRange, text: String) {
        match self.replacements.last_mut() {
            Some(last) if last.range.end() == range.start() => {
                last.range = last.range.cover(range);
                last.text.push_str(&text);
            }
            _ => self.replacements.push(Replacement { range, text }),
        }
    }
}

impl fmt::Display for EditError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            EditError::OutOfRange(at) => write!(f, "offset {at:?} is past the end of the text"),
            EditError::SplitsCharacter(at) => write!(f, "offset {at:?} is inside a character"),
            EditError::Overlap(at) => write!(f, "two replacements overlap at offset {at:?}"),
        }
    }
}

impl std::error::Error for EditError {}

/// Offsets past 4 GiB saturate.
fn range(start: usize, end: usize) -> TextRange {
    let [start, end] = [start, end].map(|it| TextSize::try_from(it).unwrap_or(u32::MAX.into()));
    TextRange::new(start, end)
}
