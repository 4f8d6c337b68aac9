//! How well a `{` and a `}` go together, by their layout and by the characters beside them.

use text_size::TextSize;

use super::placed::{PlacedBrace, starts_with_clause};
use super::style::Style;
use crate::layout;

/// The cost of pairing two braces that plainly do not line up. Other costs are set against it.
pub(super) const MISALIGNED: i32 = 6;

/// The cost of pairing two braces, by their columns alone. It is 0 if they line up.
#[inline]
pub(super) fn alignment_cost(style: Style<'_>, open: &PlacedBrace, close: &PlacedBrace) -> i32 {
    let is_mid_line = i32::from(!open.is_at_edge);
    if open.line_start == close.line_start {
        0
    } else if close.indent > open.indent + 1 {
        // Nearly every pair that is tried ends here, without the cost of finding a header.
        if close.is_at_edge { MISALIGNED } else { MISALIGNED / 2 - is_mid_line }
    } else if open.lines_up_with(style, close.indent) {
        is_mid_line + i32::from(!close.is_at_edge)
    } else if !close.is_at_edge && close.indent > open.header_indent(style) {
        // The end of an array initializer often trails its last element.
        MISALIGNED / 2 - is_mid_line
    } else if open.header_indent(style).abs_diff(close.indent) == 1 {
        MISALIGNED / 2
    } else {
        MISALIGNED
    }
}

/// Whether two braces line up, and neither looks typed into other code.
#[inline]
pub(super) fn is_tidy_pair(style: Style<'_>, open: &PlacedBrace, close: &PlacedBrace) -> bool {
    alignment_cost(style, open, close) == 0 && !cannot_be_body(style, open, close) && {
        let rest = text_after(style, close);
        !rest.first().is_some_and(u8::is_ascii_alphabetic)
            || starts_with_clause(rest)
            || rest.starts_with(b"while")
    }
}

/// Whether the characters beside two braces show that they make no body, as in `{ = a }`.
#[inline]
pub(super) fn cannot_be_body(style: Style<'_>, open: &PlacedBrace, close: &PlacedBrace) -> bool {
    let cannot_start = || {
        matches!(
            text_after(style, open),
            [b')' | b']' | b'[' | b'=' | b'?' | b':' | b';' | b',' | b'&' | b'|', ..]
                | [b'!', b'=', ..]
                | [b'.', b'A'..=b'z', ..]
        )
    };
    let cannot_end = || match byte_before(style, close) {
        Some(b';' | b'{' | b'}' | b':' | b'/') | None => false,
        Some(b'(' | b'[' | b'=' | b'<' | b'?' | b'@' | b'!' | b'&' | b'|') => true,
        // An expression can end only an array, an enum or a default value.
        Some(_) => {
            let header = || &style.text[open.header(style).range];
            byte_before(style, open).is_some_and(|it| it == b')' || it.is_ascii_alphabetic())
                && !["enum ", "default"].iter().any(|it| header().contains(it))
        }
    };
    !open.is_at_edge && cannot_start() || !close.is_at_edge && cannot_end()
}

/// Whether the body from `open` to `close` is too far left to be inside the body of `outer`.
#[inline]
pub(super) fn is_outdented(
    style: Style<'_>,
    outer: &PlacedBrace,
    open: &PlacedBrace,
    close: &PlacedBrace,
) -> bool {
    // Finding the header is slow, and needless where the two braces line up.
    let indent = if open.indent == close.indent { open.indent } else { open.header_indent(style) };
    open.is_clause_without_brace(style, outer.indent)
        || indent <= outer.indent
            && !outer.holds_flush(indent)
            && open.line_start != outer.line_start
            && indent <= outer.header_indent(style)
            && !open.is_on_label_line(style)
}

/// The last byte before a brace that is no whitespace.
fn byte_before(style: Style<'_>, brace: &PlacedBrace) -> Option<u8> {
    style.text[..brace.start.into()].trim_ascii_end().bytes().next_back()
}

/// The text after a brace and the blanks that follow it.
#[inline]
fn text_after<'t>(style: Style<'t>, brace: &PlacedBrace) -> &'t [u8] {
    layout::after_blanks(style.text, brace.start + TextSize::new(1))
}
