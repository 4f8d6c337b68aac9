//! Lines and indentation. Only recovery may ask: valid code never depends on layout.

use memchr::memchr2;
use text_size::{TextRange, TextSize};

use crate::lexer::plain;
use crate::offsets::offset;

/// A longer line says nothing about structure, and searching it would make recovery quadratic.
pub(crate) const MAX_LINE_LEN: u32 = 400;

/// The width of a line's leading whitespace.
pub(crate) type Indent = u32;

pub(crate) const DEFAULT_TAB_WIDTH: Indent = 4;

pub(crate) fn line_start(text: &str, at: TextSize) -> TextSize {
    let (at, bytes) = (usize::from(at), text.as_bytes());
    let from = text.ceil_char_boundary(at.saturating_sub(MAX_LINE_LEN as usize));
    offset(plain::last_line_end(&bytes[from..at]).map_or(from, |found| from + found + 1))
}

/// The indentation of the line that starts at `start`, and the offset of its first text.
#[inline(always)]
pub(crate) fn measure(text: &str, start: TextSize, tab_width: Indent) -> (Indent, TextSize) {
    let spaces = offset(plain::spaces_len(&text.as_bytes()[start.into()..]));
    let (mut indent, mut at) = (spaces.into(), start + spaces);
    for byte in &text.as_bytes()[at.into()..] {
        indent += match byte {
            b' ' => 1,
            b'\t' => tab_width - indent % tab_width,
            _ => break,
        };
        at += TextSize::new(1);
    }
    (indent, at)
}

pub(crate) fn indent_of_line(text: &str, at: TextSize) -> Indent {
    measure(text, line_start(text, at), DEFAULT_TAB_WIDTH).0
}

/// The indentation of the line, if nothing else comes before `at` in it.
pub(crate) fn indent_if_first(text: &str, at: TextSize) -> Option<Indent> {
    Some(measure(text, line_start_if_first(text, at)?, DEFAULT_TAB_WIDTH).0)
}

/// Whether nothing else comes before `at` in its line.
pub(crate) fn starts_line(text: &str, at: TextSize) -> bool {
    line_start_if_first(text, at).is_some()
}

/// The start of the line, if nothing else comes before `at` in it.
pub(crate) fn line_start_if_first(text: &str, at: TextSize) -> Option<TextSize> {
    let blank =
        text.as_bytes()[..at.into()].iter().rev().take_while(|it| matches!(it, b' ' | b'\t'));
    let start = usize::from(at) - blank.take(MAX_LINE_LEN as usize).count();
    let is_first = start == 0 || matches!(text.as_bytes()[start - 1], b'\n' | b'\r');
    is_first.then(|| offset(start))
}

/// The start of the first line after that of `at` that is not blank, if it is near.
pub(crate) fn next_text_line(text: &str, at: TextSize) -> Option<TextSize> {
    let rest = near(text, at);
    let line_end = memchr2(b'\n', b'\r', rest)?;
    let blank = rest[line_end..].iter().position(|byte| !byte.is_ascii_whitespace())?;
    line_start_if_first(text, at + offset(line_end + blank))
}

/// The line break that ends the line of `at`.
pub(crate) fn line_end_after(text: &str, at: TextSize) -> &'static str {
    let rest = near(text, at);
    match memchr2(b'\n', b'\r', rest).map(|end| &rest[end..]) {
        Some([b'\r', b'\n', ..]) => "\r\n",
        Some([b'\r', ..]) => "\r",
        _ => "\n",
    }
}

/// How many line breaks of any kind there are near the start of `range`.
pub(crate) fn count_line_ends(text: &str, range: TextRange) -> usize {
    let bytes = near(&text[..range.end().into()], range.start());
    let ends_line = |at: &usize| bytes[*at] == b'\r' || *at == 0 || bytes[at - 1] != b'\r';
    memchr::memchr2_iter(b'\n', b'\r', bytes).filter(ends_line).count()
}

/// The text from `at` on, up to the length of a line.
fn near(text: &str, at: TextSize) -> &[u8] {
    let rest = &text.as_bytes()[at.into()..];
    &rest[..rest.len().min(MAX_LINE_LEN as usize)]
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
