//! Finds a brace that was typed into the middle of other code, as in `a{.b()`.
//!
//! The parser fails at such a brace itself. After an edit it gets there at once by reusing nodes,
//! so this is much faster than looking at the layout of every brace.

use text_size::{TextRange, TextSize};

use super::errors::{range_at, stray};
use super::outcome::{NO_FAILURE, Outcome};
use crate::cursor::{Action, Patch};
use crate::grammar::Input;
use crate::layout;

/// The deletion of the one brace too many, if the parse fails at it and succeeds without it.
/// `surplus` is 1 for a `{`, and -1 for a `}`.
pub(super) fn find(input: Input<'_>, surplus: i32, bytes_lexed: &mut usize) -> Option<Patch> {
    let (text, opens) = (input.text, surplus > 0);
    let Outcome { failure, element, .. } = Outcome::of(input, &[], bytes_lexed);
    let (before, rest) = text.split_at_checked(failure.into())?;
    // Anywhere else, it may have been typed in the place of a name.
    let follows_operand = before.ends_with(|it: char| it.is_alphanumeric() || "_)\"".contains(it));
    if !rest.starts_with(if opens { '{' } else { '}' })
        || !follows_operand
        || !opens && may_end_array(text, TextRange::new(element.min(failure), failure))
    {
        return None;
    }
    let range = range_at(text, failure);
    let deletion = Patch::new(failure, Action::Delete { end: range.end() });
    let outcome = Outcome::of(input, std::slice::from_ref(&deletion), bytes_lexed);
    let is_mended = outcome.progress() == NO_FAILURE && !outcome.has_violations;
    let precedes_word = rest[1..].starts_with(|it: char| it.is_alphanumeric() || it == '_');
    let error = stray(range, opens).replaced_by(if precedes_word { " " } else { "" });
    is_mended.then(|| deletion.reporting(error))
}

/// Whether the code before a `}` may be an array that has lost its `{`, as in `int[] a = 1}`.
fn may_end_array(text: &str, element: TextRange) -> bool {
    let is_last = layout::after_blanks(text, element.end() + TextSize::new(1)).first();
    matches!(is_last, Some(b';' | b')' | b',')) && text[element].contains([']', '@'])
}
