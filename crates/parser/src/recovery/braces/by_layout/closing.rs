//! Where a lost `}` belongs: before the first line that is not indented inside its body.

use text_size::{TextRange, TextSize};

use super::super::errors::{missing_close, range_at};
use super::super::header::MEMBER_MODIFIERS;
use super::super::placed::PlacedBrace;
use super::{InnerBodies, Search};
use crate::cursor::{Action, Patch};
use crate::grammar::{CLAUSE_KEYWORDS, LITERALS};
use crate::layout::Indent;
use crate::{SyntaxKind, T};

/// A body that lacks its `}`.
struct OpenBody<'a> {
    open: &'a PlacedBrace,
    /// That of its header.
    indent: Indent,
    is_switch: bool,
    is_array: bool,
    is_do: bool,
    /// Whether it is that of a method at column 0. The fields and types after such a method are
    /// indented like its statements.
    is_flush_method: bool,
}

/// A place between two tokens.
#[derive(Clone, Copy)]
struct Boundary {
    /// The two tokens before it, in order.
    before: [(SyntaxKind, TextRange); 2],
    /// The start of the token after it.
    next: TextSize,
}

impl Search<'_> {
    /// The patch for the unmatched `{` at `index`.
    pub(super) fn close_body(&self, index: usize, bytes_lexed: &mut usize) -> Patch {
        let (text, open) = (self.style.text, &self.braces[index]);
        let header = open.header(self.style);
        let (is_switch, is_array) = (header.is_switch(text), header.is_array(text));
        let is_flush_method = header.indent == 0 && header.declares_method(text);
        let (indent, is_do) = (header.indent, header.is_do(text));
        let body = OpenBody { open, indent, is_switch, is_array, is_do, is_flush_method };

        let InnerBodies { last, beyond } = self.inner_bodies(index, |it| self.holds(&body, it));
        let end = beyond.map_or(TextSize::of(text), |beyond| self.braces[beyond].start);
        let rest = TextRange::new(self.braces[last].start, end);
        *bytes_lexed += usize::from(rest.len());
        let Boundary { before: [(_, second_last), (last_kind, last_token)], next } =
            self.end_of(&body, rest);
        // The comma after a row of an array separates it from the next row.
        let (after, next) = match last_kind == T![,] && !open.is_at_edge {
            true => (second_last.end(), last_token.start()),
            false => (last_token.end(), next),
        };

        let range = range_at(text, open.start);
        let has_content = open.is_at_edge && after > range.end();
        let precedes_body = last > index
            && self
                .braces
                .get(index + 1)
                .is_some_and(|it| it.opens && it.is_at_edge && it.line_start == open.line_start);
        if has_content || next == TextSize::of(text) && !precedes_body {
            let error = missing_close(self.style, range, after, next);
            Patch::new(next, Action::Insert(T!['}'])).reporting(error)
        } else {
            // It may as well be a stray, which only the grammar can tell.
            Patch::new(open.start, Action::Unpaired { close_at: Some(next) })
        }
    }

    /// Whether the body that `inner` opens is inside `body`.
    fn holds(&self, body: &OpenBody<'_>, inner: &PlacedBrace) -> bool {
        let indent = inner.header_indent(self.style);
        if body.is_flush_method && inner.header(self.style).has_member_modifier(self.style.text) {
            return false;
        }
        indent > body.indent && !inner.is_clause_without_brace(self.style, body.indent)
            || body.open.holds_flush(indent)
            || body.is_switch && inner.is_on_label_line(self.style)
            || body.is_array && inner.starts_line() && inner.indent == body.indent
    }

    /// Where the body ends within `rest`, which starts at a brace and holds no other.
    fn end_of(&self, body: &OpenBody<'_>, rest: TextRange) -> Boundary {
        let mut before = [(T!['{'], range_at(self.style.text, rest.start())); 2];
        let (mut found, mut parentheses) = (None, 0_u32);
        let mut tokens = self.tokens(rest.start());
        before[1] = tokens.next().unwrap_or(before[1]);
        let mut statement_start = None;
        for (kind, range) in tokens {
            let here = Boundary { before, next: range.start() };
            if matches!(before[1].0, T![;] | T!['{'] | T!['}']) {
                statement_start = Some(here);
            }
            if body.is_flush_method && MEMBER_MODIFIERS.contains(&kind) {
                return found.or(statement_start).unwrap_or(here);
            }
            let must_end = kind == T![')'] && parentheses == 0 || kind == T![;] && body.is_array;
            if must_end || range.start() >= rest.end() {
                return found.unwrap_or(here);
            }
            if let Some(indent) = self.style.indent_if_first(range.start()) {
                let starts_statement = before[1].0 == T![;] && parentheses == 0;
                if self.is_line_outside(body, kind, indent, before[1]) {
                    found.get_or_insert(here);
                } else if starts_statement && !body.open.is_on_label_line(self.style) {
                    // A later statement is indented inside after all, so that was only untidy.
                    found = None;
                }
            }
            parentheses += u32::from(kind == T!['(']);
            parentheses = parentheses.saturating_sub(u32::from(kind == T![')']));
            before = [before[1], (kind, range)];
        }
        found.unwrap_or(Boundary { before, next: rest.end() })
    }

    /// Whether a line that starts with `first` is too far left to be inside the body.
    fn is_line_outside(
        &self,
        body: &OpenBody<'_>,
        first: SyntaxKind,
        indent: Indent,
        (previous_kind, previous): (SyntaxKind, TextRange),
    ) -> bool {
        let previous_indent = || self.style.indent_of_line(previous.start());
        let follows_own_block = || previous_kind == T!['}'] && previous_indent() <= indent;
        match first {
            T![case] | T![default] if body.is_switch => indent < body.indent,
            // Deleting the `}` of `} else` or `};` leaves the rest a column or two deeper.
            _ if CLAUSE_KEYWORDS.contains(&first) && !follows_own_block() => {
                indent <= body.indent + 2
            }
            T![while] if body.is_do => {
                indent <= body.indent + 1 || indent == body.indent + 2 && previous_indent() > indent
            }
            T![;] | T![,] => indent <= body.indent + 1,
            // Long tables often leave their elements unindented.
            _ if body.is_array && LITERALS.contains(first) => indent < body.indent,
            _ => indent <= body.indent && !body.open.holds_flush(indent),
        }
    }
}
