//! A brace with its place in its line.

use std::cell::OnceCell;

use text_size::TextSize;

use super::header::Header;
use super::style::Style;
use crate::brace::Brace;
use crate::grammar::CLAUSE_KEYWORDS;
use crate::layout::{self, Indent};
use crate::lexer::plain;
use crate::offsets::offset;

pub(super) struct PlacedBrace {
    pub(super) start: TextSize,
    pub(super) opens: bool,
    pub(super) line_start: TextSize,
    pub(super) indent: Indent,
    /// Whether it stands where a block's brace does: a `{` last in its line, or a `}` first.
    pub(super) is_at_edge: bool,
    /// Whether it opens a type whose methods start at column 0.
    pub(super) has_flush_members: bool,
    line_text_start: TextSize,
    /// Found on demand, since that is slow and few braces need it.
    header: OnceCell<Box<Header>>,
}

impl PlacedBrace {
    pub(super) fn all(style: Style<'_>, braces: &[Brace]) -> Vec<PlacedBrace> {
        let text = style.text;
        let (mut searched_to, mut line_start) = (0, TextSize::new(0));
        let (mut indent, mut first) = style.measure(line_start);
        let place = |brace: &Brace| {
            let (start, opens) = (brace.start(), brace.opens());
            if let Some(found) = plain::last_line_end(&text.as_bytes()[searched_to..start.into()]) {
                line_start = offset(searched_to + found + 1);
                (indent, first) = style.measure(line_start);
            }
            searched_to = start.into();
            let is_at_edge = if opens {
                layout::ends_line(text, start + TextSize::new(1))
            } else {
                first == start
            };
            PlacedBrace {
                start,
                opens,
                line_start,
                indent,
                is_at_edge,
                has_flush_members: false,
                line_text_start: first,
                header: OnceCell::new(),
            }
        };
        let mut placed: Vec<_> = braces.iter().map(place).collect();
        let is_flush_method =
            |it: &PlacedBrace| it.opens && it.indent == 0 && it.header(style).declares_method(text);
        if style.is_indented && placed.iter().any(is_flush_method) {
            for index in 0..placed.len() {
                placed[index].has_flush_members =
                    placed[index].starts_flush(style, &placed[index + 1..]);
            }
        }
        placed
    }

    /// Whether this opens a type that is at column 0, or whose first inner body is.
    fn starts_flush(&self, style: Style<'_>, later: &[PlacedBrace]) -> bool {
        self.opens
            && self.header(style).declares_type(style.text)
            && (self.header_indent(style) == 0
                || later.first().is_some_and(|next| next.opens && next.header_indent(style) == 0))
    }

    pub(super) fn starts_line(&self) -> bool {
        self.line_text_start == self.start
    }

    pub(super) fn header(&self, style: Style<'_>) -> Header {
        **self.header.get_or_init(|| Box::new(Header::of(style, self.start)))
    }

    /// The indentation of the header of this `{`, or of this `}` itself.
    pub(super) fn header_indent(&self, style: Style<'_>) -> Indent {
        if self.opens { self.header(style).indent } else { self.indent }
    }

    /// Whether a line with this indentation is inside the body of this `{` by the file's style,
    /// although it is no deeper than the header.
    pub(super) fn holds_flush(&self, indent: Indent) -> bool {
        self.has_flush_members && indent == 0
    }

    /// Whether a `}` with this indentation lines up with this `{` or with its header.
    pub(super) fn lines_up_with(&self, style: Style<'_>, indent: Indent) -> bool {
        let is_continuation =
            || self.line_starts_with(style, &["implements ", "extends ", "throws "]);
        indent == self.indent && !is_continuation()
            // Even where other braces are offset, those of an array need not be.
            || indent + style.brace_offset == self.indent && !self.starts_line() && style.brace_offset > 0
            || indent < self.indent && self.header(style).has_line_at(indent)
            || self.is_clause_without_brace(style, indent)
    }

    /// Whether its line is `} else {` or the like at this indentation, with the `}` deleted. The
    /// space after the `}` is left, so the line seems one or two columns deeper.
    pub(super) fn is_clause_without_brace(&self, style: Style<'_>, indent: Indent) -> bool {
        (indent + 1..=indent + 2).contains(&self.indent)
            && starts_with_clause(&style.text.as_bytes()[self.line_text_start.into()..])
            && {
                let before = style.text[..self.line_start.into()].trim_ascii_end();
                !before.ends_with('}') || style.indent_of_line(TextSize::of(before)) > self.indent
            }
    }

    /// Whether its line starts with a switch label, which many styles do not indent.
    #[inline]
    pub(super) fn is_on_label_line(&self, style: Style<'_>) -> bool {
        let mut line = self.line_text_start;
        if self.opens && self.starts_line() {
            // The label is the line above.
            let end = TextSize::of(style.text[..self.start.into()].trim_ascii_end());
            line = layout::line_start(style.text, end);
        }
        let line = layout::after_blanks(style.text, line);
        line.starts_with(b"case ")
            || line.starts_with(b"default:")
            || line.starts_with(b"default ->")
    }

    fn line_starts_with(&self, style: Style<'_>, words: &[&str]) -> bool {
        let line = &style.text.as_bytes()[self.line_text_start.into()..];
        words.iter().any(|word| line.starts_with(word.as_bytes()))
    }
}

/// Whether a text starts with `else`, `catch` or `finally`.
pub(super) fn starts_with_clause(text: &[u8]) -> bool {
    let mut words = CLAUSE_KEYWORDS.iter().filter_map(|keyword| keyword.text());
    words.any(|word| text.starts_with(word.as_bytes()))
}
