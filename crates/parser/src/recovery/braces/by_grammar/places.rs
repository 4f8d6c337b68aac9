//! Where a brace may be lost or stray, given where the parse of a file fails.

use text_size::TextSize;

use super::super::errors::{missing_close, missing_open, range_at, stray};
use super::super::header::Header;
use super::super::outcome::Outcome;
use super::Search;
use crate::brace::Brace;
use crate::cursor::{Action, Patch};
use crate::diagnostic::{Excerpt, Expected, Problem, SyntaxError};
use crate::lexer::Lexer;
use crate::{T, layout};

/// How many braces before a failure a body without braces is sought, and how many are tried.
const MAX_BRACES_BACK: usize = 12;
const MAX_BODIES: usize = 2;

impl Search<'_> {
    /// The patches that may mend the failure of a parse with `patches`, the likeliest first.
    pub(super) fn candidates(
        &self,
        patches: &[Patch],
        outcome: Outcome,
        has_layout: bool,
    ) -> Vec<Patch> {
        if outcome.failure > TextSize::of(self.style.text) {
            return Vec::new();
        }
        let mut candidates = if self.surplus > 0 {
            self.closings(patches, outcome, has_layout)
        } else {
            self.openings(patches, outcome, has_layout)
        };
        let before = self.braces_before(outcome.failure + TextSize::new(1), patches);
        let nearest = before.filter(|it| it.opens() == (self.surplus > 0)).take(2);
        candidates.extend(nearest.map(|brace| self.deletion(brace, outcome)));
        if !has_layout {
            let places = [outcome.failure, outcome.element];
            candidates.extend(places.into_iter().filter_map(|at| self.replacement(at, patches)));
        }
        candidates
    }

    /// If no brace gets the parse past its failure, the brace was likely lost there together with
    /// other code. It is put at the start of a line, and the rest is left to the element's repair.
    pub(super) fn lost_with_more(&self, outcome: Outcome) -> Option<Vec<Patch>> {
        let text = self.style.text;
        if self.surplus.abs() > 1 || outcome.failure >= TextSize::of(text) {
            return None;
        }
        let is_rest_of_line = outcome.element < outcome.failure || self.surplus > 0;
        let at = match is_rest_of_line && layout::starts_line(text, outcome.failure) {
            true => outcome.failure,
            false => self.next_line(outcome.failure),
        };
        let Patch { at, action, error } = match self.surplus {
            1 => self.closing(&[], at)?,
            _ => self.opening(&[], at)?,
        };
        Some(vec![Patch::new(at, action).reporting(error?.without_fix())])
    }

    /// The start of the first token on a later line than the token at `at`, if that is near.
    pub(super) fn next_line(&self, at: TextSize) -> TextSize {
        let (text, limit) = (self.style.text, TextSize::new(layout::MAX_LINE_LEN));
        let from = at.min(TextSize::of(text));
        let starts = self.lexer(from).significant().skip(1).map(|(_, range)| range.start());
        let mut near =
            starts.take_while(|start| *start - from < limit || layout::starts_line(text, *start));
        near.find(|start| layout::starts_line(text, *start)).unwrap_or(at)
    }

    /// A `}` before the element that failed, or before the token at which it did.
    fn closings(&self, patches: &[Patch], outcome: Outcome, has_layout: bool) -> Vec<Patch> {
        let text = self.style.text;
        let mut places = [outcome.element, outcome.failure];
        // At the end of the file, the element that failed is the whole class.
        if outcome.failure == TextSize::of(text) {
            places.reverse();
        }
        let closing = |at: TextSize| {
            let mut patch = self.closing(patches, at)?;
            if !has_layout && self.could_close_sooner(self.open_at(patches, at)?, at) {
                patch.error = patch.error.map(|error| Box::new(error.without_fix()));
            }
            Some(patch)
        };
        places.into_iter().filter_map(closing).collect()
    }

    /// A `}` before the token at `at`.
    fn closing(&self, patches: &[Patch], at: TextSize) -> Option<Patch> {
        let open = range_at(self.style.text, self.open_at(patches, at)?.start());
        let error = missing_close(self.style, open, self.end_before(at, patches), at);
        Some(Patch::new(at, Action::Insert(T!['}'])).reporting(error))
    }

    /// The innermost `{` that is open at `at`.
    fn open_at(&self, patches: &[Patch], at: TextSize) -> Option<Brace> {
        let inserted = patches.iter().filter(|it| it.at <= at && it.is_insertion()).count();
        first_unbalanced(self.braces_before(at, patches), true, inserted)
    }

    /// Whether the lost `}` may as well be that of a body between `open` and `at`. If the last
    /// statements of a block belong to the one around it, the grammar cannot tell.
    fn could_close_sooner(&self, open: Brace, at: TextSize) -> bool {
        let is_type =
            |open: &Brace| Header::of(self.style, open.start()).declares_type(self.style.text);
        let later = &self.braces[self.braces.partition_point(|it| it.start() <= open.start())..];
        let mut inner = later.iter().take_while(|it| it.start() < at).filter(|it| it.opens());
        if is_type(&open) { inner.any(is_type) } else { inner.next().is_some() }
    }

    /// A `{` after a header that has none, the deletion of a `}` that closed a class too early, or
    /// a `{` where the parse failed.
    fn openings(&self, patches: &[Patch], outcome: Outcome, has_layout: bool) -> Vec<Patch> {
        let mut candidates = Vec::new();
        if !has_layout
            && layout::starts_line(self.style.text, outcome.element.min(outcome.progress()))
        {
            // The body may have been meant to have no braces, so there is no fix.
            for at in self.bodies_without_braces(outcome.progress()) {
                let error = self.opening(patches, at).and_then(|patch| patch.error);
                let patch = Patch::new(at, Action::Insert(T!['{']));
                candidates.extend(error.map(|error| patch.reporting(error.without_fix())));
            }
        }
        let early_close = outcome
            .stranded_member
            .and_then(|member| self.braces_before(member, patches).find(|it| !it.opens()));
        candidates.extend(early_close.map(|close| self.deletion(close, outcome)));

        // The body of a lambda or an array fails only at its first `;` or `,`.
        let tokens = self.lexer(outcome.element).significant();
        let tokens: Vec<_> = tokens.take_while(|it| it.1.start() <= outcome.failure).collect();
        let body = tokens
            .windows(2)
            .rfind(|pair| matches!(pair[0].0, T![->] | T![=]) && pair[1].0 != T![new]);
        let places = [outcome.failure].into_iter().chain(body.map(|pair| pair[1].1.start()));
        candidates.extend(places.filter_map(|at| self.opening(patches, at)));
        candidates
    }

    /// A `{` before the token at `at`.
    fn opening(&self, patches: &[Patch], at: TextSize) -> Option<Patch> {
        let later = self.braces.iter().copied().filter(|it| it.start() >= at);
        let close = first_unbalanced(later, false, 0)?;
        let after = self.end_before(at, patches);
        let mut error = missing_open(self.style.text, after, close.start());
        // With no header before it, the `{` was lost from some earlier `if` or loop.
        if self.style.text[..after.into()].ends_with([';', '{', '}']) {
            error = error.without_fix();
        }
        Some(Patch::new(at, Action::Insert(T!['{'])).reporting(error))
    }

    /// The starts of the last few lines before `end` that are the body of an `if`, `else` or loop
    /// and have no `{`, the nearest first.
    fn bodies_without_braces(&self, end: TextSize) -> Vec<TextSize> {
        let from = self.braces_before(end, &[]).take(MAX_BRACES_BACK).last();
        let tokens = self.lexer(from.map_or(end, Brace::start)).significant();
        // For each `(` that is open, whether it follows a keyword that has a body.
        let (mut parentheses, mut bodies) = (Vec::new(), Vec::new());
        let (mut previous, mut follows_header) = (T![;], false);
        for (kind, range) in tokens.take_while(|(_, range)| range.start() < end) {
            if follows_header
                && kind != T!['{']
                && layout::starts_line(self.style.text, range.start())
            {
                bodies.push(range.start());
            }
            if kind == T!['('] {
                parentheses.push(matches!(previous, T![if] | T![for] | T![while]));
            }
            follows_header = kind == T![else] || kind == T![')'] && parentheses.pop() == Some(true);
            previous = kind;
        }
        bodies.into_iter().rev().take(MAX_BODIES).collect()
    }

    /// The lost brace in the place of the token at `at`, if that is the last in its line.
    fn replacement(&self, at: TextSize, patches: &[Patch]) -> Option<Patch> {
        let (kind, range) = self.lexer(at).significant().next()?;
        let brace = if self.surplus > 0 { T!['}'] } else { T!['{'] };
        let (found, expected) = (Excerpt::new(&self.style.text[range]), Expected::Token(brace));
        let is_free = Brace::new(kind, range).is_none() && patches.iter().all(|it| it.at != at);
        let patch = Patch::new(at, Action::Replace(brace));
        (is_free && layout::ends_line(self.style.text, range.end()))
            .then(|| patch.reporting(SyntaxError::new(range, Problem::Wrong { found, expected })))
    }

    /// Unless the parse failed at this very brace, a lost partner is as likely, and there is no fix.
    fn deletion(&self, brace: Brace, outcome: Outcome) -> Patch {
        let range = range_at(self.style.text, brace.start());
        let error = stray(range, brace.opens());
        let is_clear = brace.start() == outcome.failure && outcome.stranded_member.is_none();
        Patch::new(range.start(), Action::Delete { end: range.end() }).reporting(if is_clear {
            error
        } else {
            error.without_fix()
        })
    }

    /// The braces before `at` that no patch deletes, the nearest first.
    fn braces_before(&self, at: TextSize, patches: &[Patch]) -> impl Iterator<Item = Brace> {
        let before = &self.braces[..self.braces.partition_point(|it| it.start() < at)];
        let is_kept =
            |brace: &Brace| patches.iter().all(|it| it.at != brace.start() || it.is_insertion());
        before.iter().rev().copied().filter(is_kept)
    }

    /// The end of the last token before `at`.
    fn end_before(&self, at: TextSize, patches: &[Patch]) -> TextSize {
        let from = self.braces_before(at, patches).next().map_or(0.into(), Brace::start);
        let tokens = self.lexer(from).significant().take_while(|(_, range)| range.start() < at);
        tokens.last().map_or(at, |(_, range)| range.end())
    }

    fn lexer(&self, from: TextSize) -> Lexer<'_> {
        Lexer::new(self.style.text, self.input.level, from.into())
    }
}

/// The first brace that `opens`, or closes, and has no partner among those before it. `depth`
/// partners are taken to come before them all.
fn first_unbalanced(
    mut braces: impl Iterator<Item = Brace>,
    opens: bool,
    mut depth: usize,
) -> Option<Brace> {
    braces.find(|brace| {
        let is_wanted = brace.opens() == opens;
        if is_wanted && depth == 0 {
            return true;
        }
        depth = if is_wanted { depth - 1 } else { depth + 1 };
        false
    })
}
