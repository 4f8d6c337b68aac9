//! How well braces go together, by their layout and by the characters beside them.

use text_size::TextSize;

use super::lines::Placed;
use crate::layout;

/// The misfit of a brace that plainly does not line up.
pub(super) const MISALIGNED: i32 = 6;

/// How unlikely it is that two braces are partners.
#[inline]
pub(super) fn misfit(text: &str, open: &Placed, close: &Placed) -> i32 {
    let is_hanging = i32::from(!open.is_at_edge);
    if open.line_start == close.line_start {
        0
    } else if close.indent > open.indent + 1 {
        // Nearly every pair that is tried ends here, without the cost of finding a header.
        if close.is_at_edge { MISALIGNED } else { MISALIGNED / 2 - is_hanging }
    } else if open.lines_up_with(text, close.indent) {
        is_hanging + i32::from(!close.is_at_edge)
    } else if !close.is_at_edge && close.indent > open.owner_indent(text) {
        // The end of an array initializer often trails its last element.
        MISALIGNED / 2 - is_hanging
    } else if open.owner_indent(text).abs_diff(close.indent) == 1 {
        MISALIGNED / 2
    } else {
        MISALIGNED
    }
}

/// Whether two braces line up, and neither looks typed into other code.
#[inline]
pub(super) fn is_tidy(text: &str, open: &Placed, close: &Placed) -> bool {
    misfit(text, open, close) == 0 && !clash(text, open, close) && {
        let rest = after(text, close);
        !rest.first().is_some_and(u8::is_ascii_alphabetic)
            || ["else", "catch", "finally", "while"]
                .iter()
                .any(|it| rest.starts_with(it.as_bytes()))
    }
}

/// Whether the code beside two braces shows that they make no body, or hardly.
#[inline]
pub(super) fn clash(text: &str, open: &Placed, close: &Placed) -> bool {
    let cannot_start = || {
        matches!(
            after(text, open),
            [b')' | b']' | b'[' | b'=' | b'?' | b':' | b';' | b',' | b'&' | b'|', ..]
                | [b'!', b'=', ..]
                | [b'.', b'A'..=b'z', ..]
        )
    };
    let cannot_end = || match before(text, close) {
        Some(b';' | b'{' | b'}' | b':' | b'/') | None => false,
        Some(b'(' | b'[' | b'=' | b'<' | b'?' | b'@' | b'!' | b'&' | b'|') => true,
        // An expression can end only an array or an enum.
        Some(_) => {
            before(text, open).is_some_and(|it| it == b')' || it.is_ascii_alphabetic())
                && !["enum ", "default"].iter().any(|it| open.header_text(text).contains(it))
        }
    };
    !open.is_at_edge && cannot_start() || !close.is_at_edge && cannot_end()
}

/// The last byte before a brace that is no space.
fn before(text: &str, brace: &Placed) -> Option<u8> {
    text[..brace.start.into()].trim_ascii_end().bytes().next_back()
}

/// The text after a brace and the spaces that follow it.
#[inline]
fn after<'t>(text: &'t str, brace: &Placed) -> &'t [u8] {
    layout::after_blanks(text, brace.start + TextSize::new(1))
}

/// Whether the pair of `inner` and `partner` is too far left to be inside the body of `outer`.
#[inline]
pub(super) fn is_outdented(text: &str, outer: &Placed, inner: &Placed, partner: &Placed) -> bool {
    // Finding the header is slow, and needless where the two braces line up.
    let indent =
        if inner.indent == partner.indent { inner.indent } else { inner.owner_indent(text) };
    let is_clause = inner.opens && inner.has_lost_close(text, outer.indent);
    is_clause
        || indent <= outer.indent
            && inner.line_start != outer.line_start
            && (outer.opens || outer.is_at_edge)
            && indent <= outer.owner_indent(text)
            && !(if inner.opens { inner } else { partner }).is_on_label_line(text)
}
