//! Where a lost `{` belongs: before the first line that is indented as the content of its body.

use text_size::{TextRange, TextSize};

use super::super::errors::missing_open;
use super::super::placed::PlacedBrace;
use super::{InnerBodies, Search};
use crate::SyntaxKind::{self, Identifier};
use crate::T;
use crate::cursor::{Action, Patch};
use crate::grammar::CLAUSE_KEYWORDS;
use crate::layout::Indent;
use crate::syntax_kind::TokenSet;

/// A line that starts with one of these continues the line above.
#[rustfmt::skip]
const CONTINUATIONS: TokenSet = TokenSet::new(&[
    T![throws], T![extends], T![implements], T![permits], T![instanceof], T![.], T![,], T![')'],
    T![&&], T![||], T![+], T![?], T![:], T![|], T![&], T![=], T![==], T![!=], T![->],
]);

/// What may follow the `}` of a body in the same line.
const AFTER_BODY: TokenSet =
    TokenSet::new(CLAUSE_KEYWORDS).with(&[T![while], T![')'], T![;], T![,], T![.], T!['}']]);

/// The first token of a line.
#[derive(Clone, Copy)]
struct Line {
    kind: SyntaxKind,
    start: TextSize,
    indent: Indent,
    previous_kind: SyntaxKind,
    previous_end: TextSize,
    /// How many parentheses are open, counted from the start of the search.
    parentheses: i32,
    /// Whether a `switch` comes earlier in the search.
    follows_switch: bool,
}

impl Search<'_> {
    /// The patch for the unmatched `}` at `index`, unless it looks like a stray.
    pub(super) fn open_body(&self, index: usize, bytes_lexed: &mut usize) -> Option<Patch> {
        let close = &self.braces[index];
        if self.is_inside_code(close) {
            return None;
        }
        let is_inside = |inner: &PlacedBrace| close.is_at_edge && inner.indent > close.indent;
        let InnerBodies { last, beyond } = self.inner_bodies(index, is_inside);
        // The `{` belongs in here, where there is no other brace.
        let start = beyond.map_or(0.into(), |beyond| self.braces[beyond].start);
        let span = TextRange::new(start, self.braces[last].start);
        *bytes_lexed += usize::from(span.len());
        let (after, next) = if close.is_at_edge {
            let (lines, parentheses) = self.lines(span, last != index);
            let line = first_body_line(&lines, close.indent, parentheses)?;
            if let Some(early) = self.empty_body_before(line.start) {
                return Some(Patch::new(early, Action::Unpaired { close_at: None }));
            }
            (line.previous_end, line.start)
        } else {
            self.start_of_array(span, last == index)?
        };
        let error = missing_open(self.style.text, after, close.start);
        Some(Patch::new(next, Action::Insert(T!['{'])).reporting(error))
    }

    /// Whether a `}` stands in a line where no body ends, as in `a = } b` or `a(); }`.
    fn is_inside_code(&self, close: &PlacedBrace) -> bool {
        let precedes_code = self.tokens(close.start).nth(1).is_some_and(|(kind, range)| {
            self.style.indent_if_first(range.start()).is_none() && !AFTER_BODY.contains(kind)
        });
        let before = &self.style.text[..close.start.into()];
        precedes_code || !close.is_at_edge && before.trim_ascii_end().ends_with(';')
    }

    /// The `}` of a `{}` that is the last code before `at`. It has closed the body too early.
    fn empty_body_before(&self, at: TextSize) -> Option<TextSize> {
        let earlier = &self.braces[..self.braces.partition_point(|brace| brace.start < at)];
        let [.., open, close] = earlier else { return None };
        let kinds = self.tokens(open.start).take_while(|(_, range)| range.start() < at);
        let is_empty_body = kinds.map(|(kind, _)| kind).eq([T!['{'], T!['}']]);
        (is_empty_body && open.line_start == close.line_start).then_some(close.start)
    }

    /// If `span` ends in the elements of an array, the end of the token before them and their
    /// start. They follow `new T[]` or `T[] a =`, or, if they `may_be_row`, the row before.
    fn start_of_array(&self, span: TextRange, may_be_row: bool) -> Option<(TextSize, TextSize)> {
        let tokens = self.tokens(span.start()).take_while(|(_, range)| range.start() <= span.end());
        let (kinds, ranges): (Vec<_>, Vec<_>) = tokens.unzip();
        let is_creation = |before: &[SyntaxKind]| {
            before.iter().rfind(|kind| matches!(kind, T![new] | T![;] | T![=])) == Some(&T![new])
        };
        let last = kinds.iter().rposition(|kind| matches!(kind, T![;] | T![=] | T![']']));
        let first = match last.map(|last| &kinds[..=last]) {
            Some(head @ [before @ .., T!['['], T![']']]) if is_creation(before) => head.len(),
            Some(head @ ([.., T![']'], T![=]] | [.., T![']'], _, T![=]])) => head.len(),
            None if may_be_row && kinds.starts_with(&[T!['}'], T![,]]) => 2,
            _ => return None,
        };
        let count = |wanted| kinds[first..].iter().filter(|kind| **kind == wanted).count();
        let next = ranges.get(first).filter(|_| count(T!['(']) == count(T![')']))?;
        Some((ranges[first - 1].end(), next.start()))
    }

    /// The lines that start in `span`, and how many parentheses are open at its end.
    fn lines(&self, span: TextRange, includes_end: bool) -> (Vec<Line>, i32) {
        let (mut lines, mut follows_switch, mut parentheses) = (Vec::new(), false, 0);
        let (mut previous_kind, mut previous_end) = (Identifier, span.start());
        let is_in_span = |start| start < span.end() || includes_end && start == span.end();
        for (kind, range) in self.tokens(span.start()).take_while(|it| is_in_span(it.1.start())) {
            let start = range.start();
            lines.extend(self.style.indent_if_first(start).map(|indent| Line {
                kind,
                start,
                indent,
                previous_kind,
                previous_end,
                parentheses,
                follows_switch,
            }));
            parentheses += i32::from(kind == T!['(']) - i32::from(kind == T![')']);
            (previous_kind, previous_end) = (kind, range.end());
            follows_switch |= kind == T![switch];
        }
        (lines, parentheses)
    }
}

/// The line that starts the body of a `}` with this indentation: the first of the least indented
/// lines after the header.
fn first_body_line(lines: &[Line], indent: Indent, final_parentheses: i32) -> Option<Line> {
    let is_label = |line: &Line| line.follows_switch && matches!(line.kind, T![case] | T![default]);
    let is_header = |line: &Line| line.indent < indent || line.indent == indent && !is_label(line);
    let after_header = &lines[lines.iter().rposition(is_header).map_or(0, |header| header + 1)..];
    // A `(` that is closed later belongs to the header. One that never is was cut off with the `{`.
    let statements = after_header.iter().filter(|line| {
        !CONTINUATIONS.contains(line.kind) && line.parentheses <= final_parentheses.max(0)
    });
    let least = statements.clone().map(|line| line.indent).min()?;
    let mut outermost = statements.filter(|line| line.indent == least);
    let first = outermost.next()?;
    // In a list of exceptions or interfaces, the line after the last comma is still the header.
    let second = outermost
        .next()
        .filter(|second| first.previous_kind == T![,] && second.previous_kind == Identifier);
    Some(*second.unwrap_or(first))
}
