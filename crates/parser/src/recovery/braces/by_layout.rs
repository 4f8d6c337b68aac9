//! Finds, by indentation, where the partner of an unmatched brace belongs.

mod closing;
mod opening;

use text_size::{TextRange, TextSize};

use super::placed::PlacedBrace;
use super::style::Style;
use crate::cursor::{Action, Patch};
use crate::lexer::Lexer;
use crate::limits::MAX_NESTING;
use crate::{LanguageLevel, SyntaxKind, T};

/// Each search may read the whole file. Past this many, the other bodies close at its end.
const MAX_SEARCHES: usize = 32;

/// The braces of a file, of which some are known to be unmatched.
pub(super) struct Search<'a> {
    pub(super) style: Style<'a>,
    pub(super) level: LanguageLevel,
    pub(super) braces: &'a [PlacedBrace],
    /// Sorted indices into `braces`.
    pub(super) unmatched: &'a [usize],
}

/// The whole bodies that lie inside the body of an unmatched brace. Both fields index the braces.
struct InnerBodies {
    /// The far brace of the last of them, or the unmatched brace itself if there are none.
    last: usize,
    /// The first brace beyond the body, unless the file ends there.
    beyond: Option<usize>,
}

impl Search<'_> {
    /// A patch for each unmatched brace, in order.
    pub(super) fn patches(&self, bytes_lexed: &mut usize) -> Vec<Patch> {
        // With more of them than can nest, the text is garbage and no place is worth finding.
        let searches = if self.unmatched.len() > MAX_NESTING as usize { 0 } else { MAX_SEARCHES };
        let end = TextSize::of(self.style.text);
        let mut patches = Vec::new();
        // Inner bodies come first, since they close first.
        for (count, &index) in self.unmatched.iter().rev().enumerate() {
            let brace = &self.braces[index];
            let stray = || Patch::new(brace.start, Action::Unpaired { close_at: None });
            patches.push(match (brace.opens, count < searches) {
                (true, true) => self.close_body(index, bytes_lexed),
                (true, false) => Patch::new(end, Action::Insert(T!['}'])),
                (false, true) => self.open_body(index, bytes_lexed).unwrap_or_else(stray),
                (false, false) => stray(),
            });
        }
        patches.sort_by_key(|patch| {
            (patch.at, !patch.is_insertion(), patch.action != Action::Insert(T!['}']))
        });
        patches
    }

    /// Goes from an unmatched brace into its body: forwards from a `{`, and backwards from a `}`.
    /// `is_inside` judges each further body by the brace of it that is met first.
    fn inner_bodies(&self, index: usize, is_inside: impl Fn(&PlacedBrace) -> bool) -> InnerBodies {
        let brace = &self.braces[index];
        let step = |at: &usize| match brace.opens {
            true => Some(at + 1).filter(|it| *it < self.braces.len()),
            false => at.checked_sub(1),
        };
        let matched = std::iter::successors(step(&index), step)
            .filter(|it| self.unmatched.binary_search(it).is_err());
        let (mut last, mut depth) = (index, 0_usize);
        for next in matched {
            let other = &self.braces[next];
            let enters = other.opens == brace.opens;
            if depth == 0 && !(enters && (other.line_start == brace.line_start || is_inside(other)))
            {
                return InnerBodies { last, beyond: Some(next) };
            }
            depth = if enters { depth + 1 } else { depth - 1 };
            if depth == 0 {
                last = next;
            }
        }
        InnerBodies { last, beyond: None }
    }

    fn tokens(&self, from: TextSize) -> impl Iterator<Item = (SyntaxKind, TextRange)> {
        Lexer::new(self.style.text, self.level, from.into()).significant()
    }
}
