//! Turns the deltas of a text CRDT into [`TextEdit`]s.

use std::fmt;

use crate::{MAX_FILE_SIZE, TextEdit, TextRange, TextSize};

/// One step of a delta, which walks the old text from its start and keeps what it does not reach.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Delta {
    /// Keeps so many units.
    Retain(usize),
    /// Adds text.
    Insert(String),
    /// Removes so many units.
    Delete(usize),
}

/// What the lengths in a [`Delta`] count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DeltaUnit {
    /// Bytes of UTF-8.
    Bytes,
    /// UTF-16 code units, as JavaScript and Java count.
    Utf16,
    /// Unicode code points.
    CodePoints,
}

/// Why a delta does not fit a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DeltaError {
    /// A step reaches past the end of the text.
    PastEnd {
        /// The index of the step.
        step: usize,
    },
    /// A step ends inside a character.
    SplitsCharacter {
        /// The index of the step.
        step: usize,
    },
    /// The text, before or after the delta, is longer than [`MAX_FILE_SIZE`].
    TooLarge,
}

impl fmt::Display for DeltaError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::PastEnd { step } => {
                write!(f, "step {step} of the delta reaches past the end of the text")
            }
            Self::SplitsCharacter { step } => {
                write!(f, "step {step} of the delta ends inside a character")
            }
            Self::TooLarge => write!(f, "the text is longer than {MAX_FILE_SIZE} bytes"),
        }
    }
}

impl std::error::Error for DeltaError {}

/// The edit that `delta` makes to `old_text`.
///
/// ```
/// use nova_java_syntax::{Delta, DeltaUnit, edit_from_delta};
///
/// let old_text = "/* 😀 */ int a;";
/// let delta = [Delta::Retain(9), Delta::Delete(3), Delta::Insert("long".into())];
/// let edit = edit_from_delta(old_text, delta, DeltaUnit::Utf16)?;
/// assert_eq!(edit.apply(old_text)?, "/* 😀 */ long a;");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn edit_from_delta(
    old_text: &str,
    delta: impl IntoIterator<Item = Delta>,
    unit: DeltaUnit,
) -> Result<TextEdit, DeltaError> {
    if old_text.len() > MAX_FILE_SIZE {
        return Err(DeltaError::TooLarge);
    }
    let mut replacements: Vec<(TextRange, String)> = Vec::new();
    let mut offset = TextSize::new(0);
    let mut new_len = old_text.len();
    for (step, operation) in delta.into_iter().enumerate() {
        let rest = &old_text[offset.into()..];
        let (deleted, inserted) = match operation {
            Delta::Retain(count) => {
                offset += unit.measure(rest, count, step)?;
                continue;
            }
            Delta::Insert(text) => (TextSize::new(0), text),
            Delta::Delete(count) => (unit.measure(rest, count, step)?, String::new()),
        };
        new_len = new_len + inserted.len() - usize::from(deleted);
        let range = TextRange::at(offset, deleted);
        offset = range.end();
        match replacements.last_mut() {
            Some((previous, text)) if previous.end() == range.start() => {
                *previous = previous.cover(range);
                text.push_str(&inserted);
            }
            _ => replacements.push((range, inserted)),
        }
    }
    if new_len > MAX_FILE_SIZE {
        return Err(DeltaError::TooLarge);
    }
    replacements.retain(|(range, text)| !range.is_empty() || !text.is_empty());
    Ok(TextEdit::from_replacements(replacements).expect("the replacements never touch"))
}

impl DeltaUnit {
    /// The length in bytes of the first `count` units of `text`.
    fn measure(self, text: &str, count: usize, step: usize) -> Result<TextSize, DeltaError> {
        let bytes = match self {
            Self::Bytes => count,
            // The common case, which a vector scan settles.
            _ if text.get(..count).is_some_and(str::is_ascii) => count,
            Self::Utf16 => count_characters(text, count, char::len_utf16, step)?,
            Self::CodePoints => count_characters(text, count, |_| 1, step)?,
        };
        match text.get(..bytes) {
            Some(prefix) => Ok(TextSize::of(prefix)),
            None if bytes > text.len() => Err(DeltaError::PastEnd { step }),
            None => Err(DeltaError::SplitsCharacter { step }),
        }
    }
}

fn count_characters(
    text: &str,
    mut units: usize,
    width: impl Fn(char) -> usize,
    step: usize,
) -> Result<usize, DeltaError> {
    let mut characters = text.chars();
    while units > 0 {
        let character = characters.next().ok_or(DeltaError::PastEnd { step })?;
        units = units.checked_sub(width(character)).ok_or(DeltaError::SplitsCharacter { step })?;
    }
    Ok(text.len() - characters.as_str().len())
}

#[cfg(test)]
mod tests {
    use super::Delta::{Delete, Insert, Retain};
    use super::DeltaUnit::{Bytes, CodePoints, Utf16};
    use super::*;

    const TEXT: &str = "aé😀b";

    fn apply<const N: usize>(delta: [Delta; N], unit: DeltaUnit) -> Result<String, DeltaError> {
        Ok(edit_from_delta(TEXT, delta, unit)?.apply(TEXT).unwrap())
    }

    #[test]
    fn each_unit_counts_in_its_own_way() {
        for (unit, before, emoji) in [(Bytes, 3, 4), (Utf16, 2, 2), (CodePoints, 2, 1)] {
            let delta = [Retain(before), Delete(emoji), Retain(1), Insert("🎉".into())];
            assert_eq!(apply(delta, unit).unwrap(), "aéb🎉");
        }
    }

    #[test]
    fn neighbouring_steps_become_one_replacement() {
        let delta = [Insert("x".into()), Delete(1), Retain(0), Insert("y".into())];
        let expected = TextEdit::replace(TextRange::up_to(1.into()), "xy");
        assert_eq!(edit_from_delta(TEXT, delta, Bytes), Ok(expected));
    }

    #[test]
    fn steps_that_change_nothing_make_an_empty_edit() {
        let delta = [Delete(0), Retain(4), Insert(String::new())];
        assert!(edit_from_delta(TEXT, delta, CodePoints).unwrap().is_empty());
    }

    #[test]
    fn a_step_may_not_split_a_character() {
        let error = Err(DeltaError::SplitsCharacter { step: 1 });
        assert_eq!(apply([Retain(1), Delete(1)], Bytes), error);
        assert_eq!(apply([Retain(2), Retain(1)], Utf16), error);
    }

    #[test]
    fn a_step_may_not_pass_the_end() {
        for (unit, len) in [(Bytes, 8), (Utf16, 5), (CodePoints, 4)] {
            assert_eq!(apply([Retain(len), Delete(1)], unit), Err(DeltaError::PastEnd { step: 1 }));
            assert_eq!(apply([Retain(usize::MAX)], unit), Err(DeltaError::PastEnd { step: 0 }));
        }
    }

    #[test]
    fn the_result_must_fit_in_a_file() {
        assert_eq!(apply([Insert("x".repeat(MAX_FILE_SIZE))], Bytes), Err(DeltaError::TooLarge));
    }
}
