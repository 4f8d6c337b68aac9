//! Gathers changes to the text, and settles the white space between them.

use super::TreeEditError;
use super::layout::Layout;
use crate::{SyntaxNode, TextEdit, TextRange, TextSize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Side {
    Before,
    After,
}

struct Splice {
    range: TextRange,
    text: String,
    /// Orders insertions at one offset: what follows an inner node, then what follows an outer one,
    /// then what precedes an outer node, then what precedes an inner one.
    order: isize,
}

#[derive(Default)]
pub(super) struct Splices {
    splices: Vec<Splice>,
    /// Tokens that go, each with the white space on one of its sides.
    deletions: Vec<TextRange>,
    /// Changes to white space that are given up where they would meet another change.
    cosmetics: Vec<(TextRange, String)>,
}

impl Splices {
    pub(super) fn replace(&mut self, range: TextRange, text: impl Into<String>) {
        self.splices.push(Splice { range, text: text.into(), order: 0 });
    }

    /// Inserts text that stands on this side of `node`.
    pub(super) fn insert(&mut self, side: Side, node: &SyntaxNode, at: TextSize, text: &str) {
        let depth = node.ancestors().count().cast_signed();
        let order = if side == Side::Before { depth } else { -depth };
        self.splices.push(Splice { range: TextRange::empty(at), text: text.to_owned(), order });
    }

    pub(super) fn parenthesize(&mut self, node: &SyntaxNode) {
        self.insert(Side::Before, node, node.text_range().start(), "(");
        self.insert(Side::After, node, node.text_range().end(), ")");
    }

    pub(super) fn delete(&mut self, tokens: TextRange) {
        self.deletions.push(tokens);
    }

    pub(super) fn respace(&mut self, space: TextRange, text: impl Into<String>) {
        self.cosmetics.push((space, text.into()));
    }

    pub(super) fn finish(mut self, layout: &Layout<'_>) -> Result<TextEdit, TreeEditError> {
        for run in runs(std::mem::take(&mut self.deletions), layout) {
            self.replace(with_space(run, layout), "");
        }
        self.sort();
        self.add_cosmetics();
        let mut joined: Vec<(TextRange, String)> = Vec::new();
        for Splice { range, text, .. } in self.splices {
            match joined.last_mut() {
                Some((last, _)) if range.start() < last.end() => {
                    return Err(TreeEditError::Overlap(range.start()));
                }
                Some((last, last_text)) if range.start() == last.end() => {
                    *last = last.cover(range);
                    last_text.extend([space_between(last_text, &text), &text]);
                }
                _ => joined.push((range, text)),
            }
        }
        let kept_apart = joined.into_iter().map(|(range, text)| {
            let (before, after) = (layout.before(range.start()), layout.after(range.end()));
            let left = space_between(before, if text.is_empty() { after } else { &text });
            (range, format!("{left}{text}{}", space_between(&text, after)))
        });
        Ok(TextEdit::from_replacements(kept_apart).expect("overlaps have been refused"))
    }

    fn sort(&mut self) {
        self.splices.sort_by_key(|it| (it.range.start(), it.range.end(), it.order));
    }

    fn add_cosmetics(&mut self) {
        let mut cosmetics = std::mem::take(&mut self.cosmetics);
        cosmetics.retain(|(space, _)| {
            let next = self.splices.partition_point(|it| it.range.end() <= space.start());
            self.splices.get(next).is_none_or(|it| it.range.start() >= space.end())
        });
        cosmetics.sort_by_key(|(space, _)| space.start());
        cosmetics.dedup_by_key(|(space, _)| space.start());
        for (space, text) in cosmetics {
            self.replace(space, text);
        }
        self.sort();
    }
}

/// Joins the deletions that only white space parts.
fn runs(mut deletions: Vec<TextRange>, layout: &Layout<'_>) -> Vec<TextRange> {
    deletions.sort_by_key(|range| range.start());
    deletions.dedup_by(|next, run| {
        let is_adjacent = next.start() <= layout.space_after(run.end()).end();
        if is_adjacent {
            *run = run.cover(*next);
        }
        is_adjacent
    });
    deletions
}

/// Extends a deletion over the white space on the side where it is no longer needed.
fn with_space(tokens: TextRange, layout: &Layout<'_>) -> TextRange {
    let (left, right) = (layout.space_before(tokens.start()), layout.space_after(tokens.end()));
    let (before, after) = (layout.before(left.start()), layout.after(right.end()));
    let is_first = before.is_empty() || before.ends_with(['{', '(', '<', '\u{feff}']);
    let is_last = after.is_empty() || after.starts_with(['}', ')', '>', ',', ';']);
    let (lines_above, lines_below) = (layout.line_ends_in(left), layout.line_ends_in(right));
    let starts_line = lines_above > 0 || matches!(before, "" | "\u{feff}");
    let may_follow_comment =
        || layout.text[layout.line_start(left.start()).into()..before.len()].contains("//");
    if before.ends_with('(') && after.starts_with(')') && !may_follow_comment() {
        left.cover(right)
    } else if lines_above > 0 && lines_below > 0 {
        // Whole lines go. Of the blank lines around them, the wider gap stays, but none at a brace.
        if is_first || (!is_last && lines_above >= lines_below) {
            TextRange::new(layout.line_start(tokens.start()), layout.line_start(right.end()))
        } else {
            left.cover(tokens)
        }
    } else if starts_line || (lines_below == 0 && (is_first || !(is_last || left.is_empty()))) {
        tokens.cover(right)
    } else {
        left.cover(tokens)
    }
}

/// A space, if the two texts would otherwise run together into one token, as `-` and `-a` do.
fn space_between(left: &str, right: &str) -> &'static str {
    let is_in_word = |it: char| it.is_alphanumeric() || matches!(it, '_' | '$' | '\\');
    match (left.chars().next_back(), right.chars().next()) {
        (Some('+'), Some('+')) | (Some('-'), Some('-')) | (Some('/'), Some('/' | '*')) => " ",
        (Some(left), Some(right)) if is_in_word(left) && is_in_word(right) => " ",
        _ => "",
    }
}
