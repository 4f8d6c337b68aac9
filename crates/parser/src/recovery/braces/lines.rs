//! How a brace stands in its line, and which lines make the header that it opens.

use std::cell::OnceCell;

use memchr::{memchr, memchr2};
use text_size::{TextRange, TextSize};

use super::Brace;
use crate::layout::{self, Indent};
use crate::lexer::plain;
use crate::offsets::offset;

/// How many lines a header may span.
const MAX_HEADER_LINES: usize = 16;

pub(super) struct Placed {
    pub(super) start: TextSize,
    pub(super) opens: bool,
    pub(super) line_start: TextSize,
    pub(super) indent: Indent,
    /// Whether it stands where a block's brace does: a `{` last in its line, or a `}` first.
    pub(super) is_at_edge: bool,
    line_text_start: TextSize,
    header: OnceCell<Box<Header>>,
}

#[derive(Clone, Copy)]
struct Header {
    start: TextSize,
    least_indent: Indent,
    /// A bit for the indentation of each of its lines.
    indents: u128,
}

impl Placed {
    pub(super) fn all(text: &str, braces: &[Brace]) -> Vec<Placed> {
        let (mut searched_to, mut line_start) = (0, TextSize::new(0));
        let (mut indent, mut first) = layout::measure(text, line_start);
        let place = |brace: &Brace| {
            let (start, opens) = (brace.start(), brace.opens());
            if let Some(found) = plain::last_line_end(&text.as_bytes()[searched_to..start.into()]) {
                line_start = offset(searched_to + found + 1);
                (indent, first) = layout::measure(text, line_start);
            }
            searched_to = start.into();
            let is_at_edge = if opens {
                layout::ends_line(text, start + TextSize::new(1))
            } else {
                first == start
            };
            Placed {
                start,
                opens,
                line_start,
                indent,
                is_at_edge,
                line_text_start: first,
                header: OnceCell::new(),
            }
        };
        braces.iter().map(place).collect()
    }

    pub(super) fn starts_line(&self) -> bool {
        self.line_text_start == self.start
    }

    /// Whether its line starts with one of these.
    fn line_starts_with(&self, text: &str, words: &[&str]) -> bool {
        words
            .iter()
            .any(|word| text.as_bytes()[self.line_text_start.into()..].starts_with(word.as_bytes()))
    }

    fn header(&self, text: &str) -> Header {
        **self.header.get_or_init(|| Box::new(header(text, self.start)))
    }

    /// The indentation of the construct that this `{` belongs to, or of this `}`.
    pub(super) fn owner_indent(&self, text: &str) -> Indent {
        if self.opens { self.header(text).least_indent } else { self.indent }
    }

    /// Whether a `}` with this indentation lines up with this `{` or with its header.
    pub(super) fn lines_up_with(&self, text: &str, indent: Indent) -> bool {
        indent == self.indent
            && !self.line_starts_with(text, &["implements ", "extends ", "throws "])
            || indent < self.indent && self.header(text).indents & bit(indent) != 0
            || self.has_lost_close(text, indent)
    }

    /// Whether its line starts like `} else`, of a block with this indentation, but for the `}`.
    pub(super) fn has_lost_close(&self, text: &str, indent: Indent) -> bool {
        (indent + 1..=indent + 2).contains(&self.indent) && is_loose_clause(text, self.line_start)
    }

    /// Whether its line starts with a switch label, which many styles do not indent.
    pub(super) fn is_on_label_line(&self, text: &str) -> bool {
        self.line_starts_with(text, &["case ", "default:", "default ->"])
    }

    pub(super) fn header_text<'t>(&self, text: &'t str) -> &'t str {
        &text[TextRange::new(self.header(text).start, self.start)]
    }
}

/// Whether a line starts with `else` or the like, and follows no `}` that could be its block's.
fn is_loose_clause(text: &str, line_start: TextSize) -> bool {
    let (indent, first) = layout::measure(text, line_start);
    let is_clause =
        ["else ", "catch ", "finally "].iter().any(|it| text[first.into()..].starts_with(it));
    is_clause && {
        let before = text[..line_start.into()].trim_ascii_end();
        !before.ends_with('}') || layout::indent_of_line(text, TextSize::of(before)) > indent
    }
}

/// The start of the least indented line of the header of the `{` at `open`.
pub(super) fn header_start(text: &str, open: TextSize) -> TextSize {
    header(text, open).start
}

/// Goes up from a `{` for as long as each line continues the one above. This reads raw text, so a
/// string or comment can mislead it, which costs no more than a worse guess.
fn header(text: &str, open: TextSize) -> Header {
    let mut line = TextRange::new(layout::line_start(text, open), open);
    let mut header = Header { start: line.start(), least_indent: Indent::MAX, indents: 0 };
    let mut unopened = 0_u32;
    for _ in 0..MAX_HEADER_LINES {
        let indent = layout::measure(text, line.start()).0;
        header.indents |= bit(indent);
        if indent < header.least_indent {
            (header.start, header.least_indent) = (line.start(), indent);
        }
        for byte in code(&text[line]).bytes().rev() {
            match byte {
                b')' => unopened += 1,
                b'(' => unopened = unopened.saturating_sub(1),
                _ => {}
            }
        }
        let before = &text[..line.start().into()];
        let above = before.strip_suffix("\r\n").or_else(|| before.strip_suffix(['\n', '\r']));
        let Some(above_end) = above.map(TextSize::of) else { break };
        let above = TextRange::new(layout::line_start(text, above_end), above_end);
        let above_code = code(&text[above]);
        let ends_element = above_code.is_empty()
            || above_code.ends_with([';', ':', '/'])
            || memchr2(b'{', b'}', above_code.as_bytes()).is_some()
            || above_code.contains("\\u007");
        if code(&text[line]).starts_with('}') || ends_element && unopened == 0 {
            break;
        }
        line = above;
    }
    header
}

fn code(line: &str) -> &str {
    let slash = memchr(b'/', line.as_bytes()).unwrap_or(line.len());
    let comment = line.as_bytes()[slash..].windows(2).position(|pair| pair == b"//");
    line[..comment.map_or(line.len(), |at| slash + at)].trim_ascii()
}

fn bit(indent: Indent) -> u128 {
    1_u128.checked_shl(indent).unwrap_or(0)
}
