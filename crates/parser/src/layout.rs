//! Lines and indentation. Only recovery may ask: valid code never depends on layout.

use memchr::memchr2;
use text_size::{TextRange, TextSize};

use crate::lexer::plain;
use crate::offsets::offset;

/// A longer line says nothing about structure, and searching it would make recovery quadratic.
pub(crate) const MAX_LINE_LEN: u32 = 400;

/// The width of a line's leading whitespace.
pub(crate) type Indent = u32;

pub(crate) fn line_start(text: &str, at: TextSize) -> TextSize {
    let (at, bytes) = (usize::from(at), text.as_bytes());
    let from = text.ceil_char_boundary(at.saturating_sub(MAX_LINE_LEN as usize));
    offset(plain::last_line_end(&bytes[from..at]).map_or(from, |found| from + found + 1))
}

/// The indentation of the line that starts at `start`, and the offset of its first text.
#[inline(always)]
pub(crate) fn measure(text: &str, start: TextSize) -> (Indent, TextSize) {
    let spaces = offset(plain::spaces_len(&text.as_bytes()[start.into()..]));
    let (mut indent, mut at) = (spaces.into(), start + spaces);
    for byte in &text.as_bytes()[at.into()..] {
        indent += match byte {
            b' ' => 1,
            b'\t' => 4 - indent % 4,
            _ => break,
        };
        at += TextSize::new(1);
    }
    (indent, at)
}

pub(crate) fn indent_of_line(text: &str, at: TextSize) -> Indent {
    measure(text, line_start(text, at)).0
}

/// The indentation of the line, if nothing else comes before `at` in it.
pub(crate) fn indent_if_first(text: &str, at: TextSize) -> Option<Indent> {
    let blank =
        text.as_bytes()[..at.into()].iter().rev().take_while(|it| matches!(it, b' ' | b'\t'));
    let start = usize::from(at) - blank.take(MAX_LINE_LEN as usize).count();
    let is_first = start == 0 || matches!(text.as_bytes()[start - 1], b'\n' | b'\r');
    is_first.then(|| measure(text, offset(start)).0)
}

/// The text from `at` on, without the spaces and tabs that start it.
#[inline]
pub(crate) fn after_blanks(text: &str, at: TextSize) -> &[u8] {
    let mut rest = &text.as_bytes()[at.into()..];
    while let [b' ' | b'\t', after @ ..] = rest {
        rest = after;
    }
    rest
}

/// Whether only whitespace or a comment follows `at` in its line.
pub(crate) fn ends_line(text: &str, at: TextSize) -> bool {
    matches!(after_blanks(text, at), [] | [b'\n' | b'\r', ..] | [b'/', b'/' | b'*', ..])
}

/// The part of `range` in its first line.
pub(crate) fn first_line(text: &str, range: TextRange) -> TextRange {
    let content = &text[range];
    let line = &content[..memchr2(b'\n', b'\r', content.as_bytes()).unwrap_or(content.len())];
    TextRange::at(range.start(), TextSize::of(line.trim_end()))
}
