//! How a file is laid out: its line ends, its indentation, and the comments that go with a node.

use std::collections::BTreeMap;

use super::Code;
use crate::{Direction, SyntaxElement, SyntaxKind, SyntaxNode, T, TextRange, TextSize};

const WHITESPACE: [char; 5] = [' ', '\t', '\u{c}', '\n', '\r'];

pub(super) struct Layout<'a> {
    pub(super) text: &'a str,
    pub(super) line_end: &'static str,
    /// One level of indentation.
    pub(super) step: &'a str,
}

impl<'a> Layout<'a> {
    pub(super) fn of(text: &'a str) -> Layout<'a> {
        let line_end = match text.find(['\n', '\r']).map(|at| &text.as_bytes()[at..]) {
            Some([b'\r', b'\n', ..]) => "\r\n",
            Some([b'\r', ..]) => "\r",
            _ => "\n",
        };
        Layout { text, line_end, step: indentation_step(text).unwrap_or("    ") }
    }

    pub(super) fn before(&self, offset: TextSize) -> &'a str {
        &self.text[..offset.into()]
    }

    pub(super) fn after(&self, offset: TextSize) -> &'a str {
        &self.text[offset.into()..]
    }

    pub(super) fn space_before(&self, offset: TextSize) -> TextRange {
        TextRange::new(TextSize::of(self.before(offset).trim_end_matches(WHITESPACE)), offset)
    }

    pub(super) fn space_after(&self, offset: TextSize) -> TextRange {
        let rest = self.after(offset).trim_start_matches(WHITESPACE);
        TextRange::new(offset, TextSize::of(self.text) - TextSize::of(rest))
    }

    pub(super) fn line_ends_in(&self, range: TextRange) -> usize {
        let text = &self.text[range];
        text.matches(['\n', '\r']).count() - text.matches("\r\n").count()
    }

    pub(super) fn starts_line(&self, offset: TextSize) -> bool {
        let space = self.space_before(offset);
        space.start() == 0.into() || self.line_ends_in(space) > 0
    }

    pub(super) fn ends_line(&self, offset: TextSize) -> bool {
        let space = self.space_after(offset);
        space.end() == TextSize::of(self.text) || self.line_ends_in(space) > 0
    }

    pub(super) fn line_start(&self, offset: TextSize) -> TextSize {
        TextSize::of(self.before(offset).trim_end_matches(|it| it != '\n' && it != '\r'))
    }

    /// The indentation of the line that holds `offset`.
    pub(super) fn indentation(&self, offset: TextSize) -> &'a str {
        indentation_of(self.after(self.line_start(offset)))
    }

    /// A line end and this indentation.
    pub(super) fn new_line(&self, indentation: &str) -> String {
        format!("{}{indentation}", self.line_end)
    }

    /// Code that more may follow on its line.
    pub(super) fn inline(&self, code: &Code, indentation: &str) -> String {
        let end = if code.ends_in_line_comment() { self.new_line(indentation) } else { "".into() };
        code.laid_out(self, indentation) + &end
    }

    /// Code for the place just before `next`, where the line may end anyway.
    pub(super) fn followed_by(&self, code: &Code, indentation: &str, next: TextSize) -> String {
        match self.ends_line(next) {
            true => code.laid_out(self, indentation),
            false => self.inline(code, indentation),
        }
    }

    /// Where a node starts, with the comments on the lines right above it. Those that open the file
    /// are its header, and are left out.
    pub(super) fn start_with_comments(&self, node: &SyntaxNode) -> TextSize {
        let own_start = node.text_range().start();
        let mut start = own_start;
        let before = node.siblings_with_tokens(Direction::Prev).skip(1);
        for trivia in before.take_while(|it| it.kind().is_trivia()) {
            let range = trivia.text_range();
            if trivia.kind() == SyntaxKind::Whitespace {
                if self.line_ends_in(range) > 1 {
                    break;
                }
            } else if self.before(range.start()).trim_start_matches('\u{feff}').is_empty() {
                return own_start;
            } else if self.starts_line(range.start()) {
                start = range.start();
            }
        }
        start
    }

    /// Where a node ends, with the comments that end its line, even after a comma.
    pub(super) fn end_with_comments(&self, node: &SyntaxNode) -> TextSize {
        let is_on_line = |it: &SyntaxElement| match it.kind() {
            SyntaxKind::Whitespace => self.line_ends_in(it.text_range()) == 0,
            kind => kind.is_trivia() || kind == T![,],
        };
        // Trivia lies beside the outermost node that ends here.
        let outermost = node.ancestors().find(|it| it.next_sibling_or_token().is_some());
        let after = outermost.iter().flat_map(|it| it.siblings_with_tokens(Direction::Next));
        let after = after.skip(1).take_while(is_on_line);
        let comments = after.filter(|it| !matches!(it.kind(), SyntaxKind::Whitespace | T![,]));
        let end = comments.last().map(|comment| comment.text_range().end());
        end.filter(|&end| self.ends_line(end)).unwrap_or(node.text_range().end())
    }
}

pub(super) fn indentation_of(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// What is most often added to the indentation after a line that ends with `{`.
pub(super) fn indentation_step(text: &str) -> Option<&str> {
    let lines = || text.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    let mut counts = BTreeMap::<&str, usize>::new();
    for (line, next) in lines().zip(lines().skip(1)) {
        let step = indentation_of(next).strip_prefix(indentation_of(line));
        if let Some(step) = step.filter(|step| !step.is_empty() && line.trim_end().ends_with('{')) {
            *counts.entry(step).or_default() += 1;
        }
    }
    counts.into_iter().rev().max_by_key(|&(_, count)| count).map(|(step, _)| step)
}

/// The first element beside a node, in this direction, that is not trivia.
pub(super) fn neighbor(node: &SyntaxNode, direction: Direction) -> Option<SyntaxElement> {
    node.siblings_with_tokens(direction).skip(1).find(|it| !it.kind().is_trivia())
}

/// The first token of this kind among the children of a node.
pub(super) fn token_in(node: &SyntaxNode, kind: SyntaxKind) -> Option<TextRange> {
    node.children_with_tokens().find(|it| it.kind() == kind).map(|it| it.text_range())
}
