//! Finds, by indentation, where the missing partner of a brace belongs.

use text_size::{TextRange, TextSize};

use super::lines::Placed;
use super::{missing_close, missing_open, range_at};
use crate::SyntaxKind::{self, Identifier};
use crate::T;
use crate::driver::Source;
use crate::grammar::LITERALS;
use crate::layout::{self, Indent};
use crate::lexer::Lexer;
use crate::limits::MAX_NESTING;
use crate::patch::{Action, Patch};
use crate::syntax_kind::TokenSet;

/// Each search may read the whole file, so past this many the rest go to its end.
const MAX_SEARCHES: usize = 32;

/// A line that starts with one of these continues the line above.
const CONTINUATIONS: TokenSet = TokenSet::new(&[
    T![throws],
    T![extends],
    T![implements],
    T![permits],
    T![.],
    T![,],
    T![')'],
    T![&&],
    T![||],
    T![+],
    T![?],
    T![:],
    T![|],
    T![&],
    T![=],
    T![==],
    T![!=],
    T![->],
    T![instanceof],
]);

/// The patches for the braces at the indices `culprits`.
pub(super) fn place(
    source: Source<'_>,
    braces: &[Placed],
    culprits: &[usize],
    bytes_lexed: &mut usize,
) -> Vec<Patch> {
    let search = Search { source, braces, culprits };
    // More than can nest are no slips, and have no place worth finding.
    let searches = if culprits.len() > MAX_NESTING as usize { 0 } else { MAX_SEARCHES };
    let mut patches = Vec::new();
    // Inner bodies come first, since they close first.
    for (count, &index) in culprits.iter().rev().enumerate() {
        let brace = &braces[index];
        let unpaired = |close_at| Patch::new(brace.start, Action::Unpaired { close_at });
        patches.push(match (brace.opens, count < searches) {
            (true, true) => search.close(index, bytes_lexed),
            (true, false) => Patch::new(TextSize::of(source.text), Action::Insert(T!['}'])),
            (false, true) => search.open(index, bytes_lexed).unwrap_or_else(|| unpaired(None)),
            (false, false) => unpaired(None),
        });
    }
    patches.sort_by_key(|patch| {
        (patch.at, !patch.is_insertion(), patch.action != Action::Insert(T!['}']))
    });
    patches
}

struct Search<'a> {
    source: Source<'a>,
    braces: &'a [Placed],
    culprits: &'a [usize],
}

/// The first token of a line.
#[derive(Clone, Copy)]
struct Line {
    kind: SyntaxKind,
    start: TextSize,
    indent: Indent,
    previous_kind: SyntaxKind,
    previous_end: TextSize,
    /// How many more brackets have been opened than closed since the start of the search.
    depth: i32,
    /// Whether a `switch` comes earlier in the search.
    follows_switch: bool,
}

impl Search<'_> {
    /// Walks from the brace at `index` over the whole bodies that are indented inside its own.
    /// Returns the last brace passed, and the one that stopped the walk.
    fn walk(&self, index: usize) -> (usize, Option<usize>) {
        let (text, brace) = (self.source.text, &self.braces[index]);
        let (indent, is_forward) = (brace.owner_indent(text), brace.opens);
        let step = |at: &usize| {
            if is_forward {
                Some(at + 1).filter(|it| *it < self.braces.len())
            } else {
                at.checked_sub(1)
            }
        };
        let (mut passed, mut depth) = (index, 0_usize);
        for next in std::iter::successors(step(&index), step)
            .filter(|it| self.culprits.binary_search(it).is_err())
        {
            let other = &self.braces[next];
            if other.opens == is_forward {
                let is_inside = || {
                    if other.line_start == brace.line_start {
                        true
                    } else if is_forward {
                        other.owner_indent(text) > indent && !other.has_lost_close(text, indent)
                            || other.is_on_label_line(text) && self.is_switch(brace)
                            || other.starts_line() && other.indent == indent && self.is_array(brace)
                    } else {
                        brace.is_at_edge && other.indent > indent
                    }
                };
                if depth == 0 && !is_inside() {
                    return (passed, Some(next));
                }
                depth += 1;
            } else if depth == 0 {
                return (passed, Some(next));
            } else {
                depth -= 1;
                passed = if depth == 0 { next } else { passed };
            }
        }
        (passed, None)
    }

    fn is_switch(&self, open: &Placed) -> bool {
        open.header_text(self.source.text).contains("switch")
    }

    fn is_array(&self, open: &Placed) -> bool {
        open.header_text(self.source.text).trim_end().ends_with(['=', ']', ','])
    }

    fn tokens(&self, from: TextSize) -> impl Iterator<Item = (SyntaxKind, TextRange)> {
        Lexer::new(self.source.text, self.source.level, from.into()).significant()
    }

    /// A body without its `}` ends at the first line that is not indented inside it.
    fn close(&self, index: usize, bytes_lexed: &mut usize) -> Patch {
        let (text, open) = (self.source.text, &self.braces[index]);
        let (passed, stop) = self.walk(index);
        let end = stop.map_or(TextSize::of(text), |stop| self.braces[stop].start);
        let indent = open.owner_indent(text);
        let is_array = self.is_array(open);
        let (mut found, mut depth) = (None, 0_u32);
        let mut last_two = [(T!['{'], range_at(text, open.start)); 2];
        for (count, (kind, range)) in self.tokens(self.braces[passed].start).enumerate() {
            let line = layout::indent_if_first(text, range.start());
            let is_outside = line.is_some_and(|line| match kind {
                T![case] | T![default] if self.is_switch(open) => line < indent,
                T![else] | T![catch] | T![finally]
                    if last_two[1].0 != T!['}']
                        || layout::indent_of_line(text, last_two[1].1.start()) > line =>
                {
                    line <= indent + 2
                }
                // Long tables often leave their elements unindented.
                _ if is_array && LITERALS.contains(kind) => line < indent,
                _ => line <= indent,
            });
            let ends_body = kind == T![')'] && depth == 0 || kind == T![;] && is_array;
            if count > 0 && (range.start() >= end || ends_body) {
                found.get_or_insert((range.start(), last_two));
                break;
            } else if count > 0 && is_outside {
                found.get_or_insert((range.start(), last_two));
            } else if last_two[1].0 == T![;]
                && depth == 0
                && line.is_some()
                && !open.is_on_label_line(text)
            {
                // A later statement is indented inside after all, so that was only untidy.
                found = None;
            }
            depth = (depth + u32::from(kind == T!['('])).saturating_sub(u32::from(kind == T![')']));
            last_two = [last_two[1], (kind, range)];
        }
        let (next, [(_, before_last), (last_kind, last)]) = found.unwrap_or((end, last_two));
        // The comma after a row of an array separates it from the next row.
        let ends_row = last_kind == T![,] && !open.is_at_edge;
        let (previous_end, next) =
            if ends_row { (before_last.end(), last.start()) } else { (last.end(), next) };
        *bytes_lexed += usize::from(end - self.braces[passed].start);
        let range = range_at(text, open.start);
        let precedes_body = self.braces.get(index + 1).is_some_and(|it| {
            it.opens && it.is_at_edge && it.line_start == open.line_start && passed > index
        });
        let is_cut_off = next == TextSize::of(text) && !precedes_body;
        if open.is_at_edge && previous_end > range.end() || is_cut_off {
            Patch::new(next, Action::Insert(T!['}'])).reporting(missing_close(
                text,
                range,
                previous_end,
                next,
            ))
        } else {
            // It may as well be a stray, which only the grammar can tell.
            Patch::new(open.start, Action::Unpaired { close_at: Some(next) })
        }
    }

    /// A body without its `{` starts at the first line that is indented as its content.
    fn open(&self, index: usize, bytes_lexed: &mut usize) -> Option<Patch> {
        let (text, close) = (self.source.text, &self.braces[index]);
        let follower = self.tokens(close.start).nth(1);
        let is_stray = follower.is_some_and(|(kind, range)| {
            layout::indent_if_first(text, range.start()).is_none()
                && !matches!(
                    kind,
                    T![else]
                        | T![catch]
                        | T![finally]
                        | T![while]
                        | T![')']
                        | T![;]
                        | T![,]
                        | T![.]
                        | T!['}']
                )
        });
        let follows_statement =
            !close.is_at_edge && text[..close.start.into()].trim_ascii_end().ends_with(';');
        if is_stray || follows_statement {
            return None;
        }
        let (passed, stop) = self.walk(index);
        let span = TextRange::new(
            stop.map_or(0.into(), |stop| self.braces[stop].start),
            self.braces[passed].start,
        );
        *bytes_lexed += usize::from(span.len());
        let (after, next) = if close.is_at_edge {
            let (lines, final_depth) = self.lines(span, passed != index);
            let line = first_body_line(&lines, close.indent, final_depth)?;
            if let Some(early) = self.empty_body_before(line.start) {
                return Some(Patch::new(early, Action::Unpaired { close_at: None }));
            }
            (line.previous_end, line.start)
        } else {
            self.first_array_element(span, passed == index)?
        };
        Some(Patch::new(next, Action::Insert(T!['{'])).reporting(missing_open(
            text,
            after,
            close.start,
        )))
    }

    /// The `}` of a `{}` that is the last code before `at`, where the body's own `{` should be.
    fn empty_body_before(&self, at: TextSize) -> Option<TextSize> {
        let earlier = &self.braces[..self.braces.partition_point(|brace| brace.start < at)];
        let [.., open, close] = earlier else { return None };
        let kinds = self.tokens(open.start).take_while(|(_, range)| range.start() < at);
        let is_empty_body = kinds.map(|(kind, _)| kind).eq([T!['{'], T!['}']]);
        (is_empty_body && open.line_start == close.line_start).then_some(close.start)
    }

    /// If `span` ends in the elements of an array, the end of the token before them and their start.
    fn first_array_element(
        &self,
        span: TextRange,
        may_be_row: bool,
    ) -> Option<(TextSize, TextSize)> {
        let tokens = self.tokens(span.start()).take_while(|(_, range)| range.start() <= span.end());
        let tokens: Vec<_> = tokens.collect();
        let last = tokens.iter().rposition(|(kind, _)| matches!(kind, T![;] | T![=] | T![']']));
        let kind = |index: usize| tokens.get(index).map(|(kind, _)| *kind);
        let is_new = |index: usize| {
            let mut type_tokens = tokens[..index].iter().rev().map(|(kind, _)| *kind);
            type_tokens.find(|kind| matches!(kind, T![new] | T![;] | T![=])) == Some(T![new])
        };
        let before = match last.map(|index| (index, tokens[index].0)) {
            Some((index, T![']']))
                if kind(index.checked_sub(1)?) == Some(T!['[']) && is_new(index) =>
            {
                index
            }
            Some((index, T![=]))
                if tokens[index.saturating_sub(2)..index].iter().any(|it| it.0 == T![']']) =>
            {
                index
            }
            None if may_be_row && kind(0) == Some(T!['}']) && kind(1) == Some(T![,]) => 1,
            _ => return None,
        };
        let count = |wanted| tokens[before..].iter().filter(|(kind, _)| *kind == wanted).count();
        let next = tokens.get(before + 1).filter(|_| count(T!['(']) == count(T![')']))?;
        Some((tokens[before].1.end(), next.1.start()))
    }

    /// The lines that start in `span`, and the depth of brackets at its end.
    fn lines(&self, span: TextRange, includes_end: bool) -> (Vec<Line>, i32) {
        let (mut lines, mut follows_switch) = (Vec::new(), false);
        let (mut previous_kind, mut previous_end, mut depth) = (Identifier, span.start(), 0);
        let is_in_span = |start| start < span.end() || includes_end && start == span.end();
        for (kind, range) in
            self.tokens(span.start()).take_while(|(_, range)| is_in_span(range.start()))
        {
            if let Some(indent) = layout::indent_if_first(self.source.text, range.start()) {
                lines.push(Line {
                    kind,
                    start: range.start(),
                    indent,
                    previous_kind,
                    previous_end,
                    depth,
                    follows_switch,
                });
            }
            depth += i32::from(kind == T!['(']) - i32::from(kind == T![')']);
            (previous_kind, previous_end) = (kind, range.end());
            follows_switch |= kind == T![switch];
        }
        (lines, depth)
    }
}

/// The line that starts the body of a `}` with this indentation.
fn first_body_line(lines: &[Line], indent: Indent, final_depth: i32) -> Option<Line> {
    let is_label = |line: &Line| line.follows_switch && matches!(line.kind, T![case] | T![default]);
    let header = lines
        .iter()
        .rposition(|line| line.indent < indent || line.indent == indent && !is_label(line));
    let after_header = &lines[header.map_or(0, |header| header + 1)..];
    // A bracket that is closed later belongs to the header. One that never is was cut off with the `{`.
    let fitting = after_header
        .iter()
        .filter(|line| !CONTINUATIONS.contains(line.kind) && line.depth <= final_depth.max(0));
    let least = fitting.clone().map(|line| line.indent).min()?;
    let mut outermost = fitting.filter(|line| line.indent == least);
    let first = outermost.next()?;
    // In a list of exceptions or interfaces, the line after the last comma is still the header.
    let next = outermost
        .next()
        .filter(|next| first.previous_kind == T![,] && next.previous_kind == Identifier);
    Some(*next.unwrap_or(first))
}
