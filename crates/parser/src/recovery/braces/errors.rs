//! The errors for unmatched braces, with fixes in the layout of the file.

use text_size::{TextRange, TextSize};

use super::header::Header;
use super::style::Style;
use crate::diagnostic::{Excerpt, Problem, SyntaxError};
use crate::{T, code_units, layout};

/// The range of the brace at `start`, which may be a Unicode escape.
pub(super) fn range_at(text: &str, start: TextSize) -> TextRange {
    code_units(&text[start.into()..]).next().map_or(TextRange::default(), |(range, _)| range)
        + start
}

/// The `{` at `open` should be closed at `after`, which is the end of the token before `next`.
pub(in crate::recovery) fn missing_close(
    style: Style<'_>,
    open: TextRange,
    after: TextSize,
    next: TextSize,
) -> SyntaxError {
    let text = style.text;
    let ends_line = next == TextSize::of(text) || layout::starts_line(text, next);
    let fix = if ends_line && layout::ends_line(text, open.end()) {
        let line = layout::line_start_if_first(text, open.start())
            .unwrap_or_else(|| Header::of(style, open.start()).range.start());
        let indentation = &text[TextRange::new(line, style.measure(line).1)];
        format!("{}{indentation}}}", layout::line_end_after(text, open.end()))
    } else {
        "}".to_owned()
    };
    let at = TextRange::empty(after);
    SyntaxError::new(at, Problem::Unclosed(T!['{'])).with_related(open).with_fix(at, fix)
}

/// The `}` at `close` should be opened at `after`.
pub(in crate::recovery) fn missing_open(
    text: &str,
    after: TextSize,
    close: TextSize,
) -> SyntaxError {
    let error = SyntaxError::new(TextRange::empty(after), Problem::MissingOpeningBrace);
    error.with_related(range_at(text, close)).replaced_by(" {")
}

/// The brace at `range` should not be there.
pub(super) fn stray(range: TextRange, opens: bool) -> SyntaxError {
    let problem =
        if opens { Problem::Unexpected(Excerpt::new("{")) } else { Problem::Unopened(T!['}']) };
    SyntaxError::new(range, problem).replaced_by(" ")
}
