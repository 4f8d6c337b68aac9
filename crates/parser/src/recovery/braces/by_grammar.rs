//! Balances braces by parsing: it tries a patch where the parse first fails, and keeps the one
//! after which most of the file parses.

use text_size::TextSize;

use super::errors::{missing_close, missing_open, range_at, stray};
use super::header::Header;
use super::style::Style;
use crate::T;
use crate::brace::Brace;
use crate::cursor::{Action, Patch};
use crate::grammar::{self, Input};
use crate::lexer::Lexer;
use crate::parser::{Drive, ErrorKind, Halt, Mode};

/// Each unmatched brace costs a few parses of the file.
const MAX_UNMATCHED: u32 = 4;

/// To beat the layout, the parse must get this many bytes further: into other code than that
/// around the brace.
const MIN_LEAD: u32 = 40;

const NO_FAILURE: TextSize = TextSize::new(u32::MAX);

/// How far a parse of the file got.
#[derive(Clone, Copy)]
struct Outcome {
    /// The start of the token at which it failed.
    failure: TextSize,
    /// The start of the innermost list element around that token.
    element: TextSize,
    /// The first method or field after the end of a class, which may have been closed too early.
    stranded_member: Option<TextSize>,
    has_violations: bool,
}

impl Outcome {
    /// Where the first sign of a wrong brace is.
    fn progress(self) -> TextSize {
        self.stranded_member.map_or(self.failure, |member| member.min(self.failure))
    }
}

pub(super) struct Search<'a> {
    pub(super) input: Input<'a>,
    pub(super) style: Style<'a>,
    pub(super) braces: &'a [Brace],
    /// How many more `{` there are than `}`.
    pub(super) surplus: i32,
}

impl Search<'_> {
    /// The patches, if they do better than `by_layout`, or than none where the layout is no guide.
    pub(super) fn patches(
        &self,
        by_layout: Option<&[Patch]>,
        bytes_lexed: &mut usize,
    ) -> Option<Vec<Patch>> {
        if self.surplus.unsigned_abs() > MAX_UNMATCHED {
            return None;
        }
        let mut parse = |patches: &[Patch]| self.parse(patches, bytes_lexed);
        let rival = by_layout.map(|patches| self.best_outcome(patches, &mut parse));
        if rival.is_some_and(|rival| rival.progress() == NO_FAILURE) {
            return None;
        }
        let mut patches: Vec<Patch> = Vec::new();
        let unpatched = parse(&patches);
        let mut outcome = unpatched;
        for _ in 0..self.surplus.unsigned_abs() {
            let tried =
                self.candidates(&patches, outcome, rival.is_some()).into_iter().map(|patch| {
                    let mut patched = patches.clone();
                    patch.add_to(&mut patched);
                    (parse(&patched), patched)
                });
            let rank = |it: &(Outcome, _)| (it.0.progress(), it.0.failure);
            (outcome, patches) =
                tried.reduce(|best, next| if rank(&next) > rank(&best) { next } else { best })?;
        }
        let is_better = match rival {
            Some(rival) => {
                let lead = u32::from(outcome.progress()).saturating_sub(rival.progress().into());
                lead > MIN_LEAD && outcome.failure >= rival.failure && !outcome.has_violations
            }
            None => outcome.failure > unpatched.failure,
        };
        is_better.then_some(patches)
    }

    /// The outcome of the layout's patches. These may leave it to the repair of an element whether
    /// a brace is a stray or lacks its `}`, so both are tried.
    fn best_outcome(
        &self,
        patches: &[Patch],
        mut parse: impl FnMut(&[Patch]) -> Outcome,
    ) -> Outcome {
        let settled = |closes: bool| {
            let mut settled = Vec::new();
            for patch in patches.iter().take(MAX_UNMATCHED as usize) {
                let end = range_at(self.style.text, patch.at).end();
                let (at, action) = match patch.action {
                    Action::Unpaired { close_at: Some(at) } if closes => {
                        (at, Action::Insert(T!['}']))
                    }
                    Action::Unpaired { .. } => (patch.at, Action::Delete { end }),
                    action => (patch.at, action),
                };
                Patch::new(at, action).add_to(&mut settled);
            }
            settled
        };
        let deleted = parse(&settled(false));
        let may_close =
            patches.iter().any(|it| matches!(it.action, Action::Unpaired { close_at: Some(_) }));
        if deleted.progress() == NO_FAILURE || !may_close {
            return deleted;
        }
        std::cmp::max_by_key(deleted, parse(&settled(true)), |it| it.progress())
    }

    fn parse(&self, patches: &[Patch], bytes_lexed: &mut usize) -> Outcome {
        let mut p = self.input.parser(Mode::BraceTrial);
        *p.state_mut().cursor.patches_mut() = patches.to_vec().into();
        let stranded_member = grammar::whole_text(&mut p, self.input.entry).stranded_member();
        let state = p.state();
        *bytes_lexed += state.cursor.bytes_lexed();
        // A reused node does not tell the kind of its errors, but has no parse errors.
        let has_violations =
            state.report.errors().iter().any(|(kind, _)| *kind != ErrorKind::Parse);
        let (failure, element) = match state.halt {
            Some(Halt::Failed(failure)) => (state.start_of(failure.token), failure.element_start),
            Some(_) => (0.into(), None),
            None => (NO_FAILURE, None),
        };
        Outcome { failure, element: element.unwrap_or(failure), stranded_member, has_violations }
    }

    /// The patches that may mend the failure of a parse with `patches`, the likeliest first.
    fn candidates(&self, patches: &[Patch], outcome: Outcome, has_layout: bool) -> Vec<Patch> {
        if outcome.failure > TextSize::of(self.style.text) {
            return Vec::new();
        }
        let mut candidates = if self.surplus > 0 {
            self.closings(patches, outcome, has_layout)
        } else {
            self.openings(patches, outcome)
        };
        let before = self.braces_before(outcome.failure + TextSize::new(1), patches);
        let nearest = before.filter(|it| it.opens() == (self.surplus > 0)).take(2);
        candidates.extend(nearest.map(|brace| self.deletion(brace, outcome)));
        candidates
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
            let inserted = patches.iter().filter(|it| it.at <= at && it.is_insertion()).count();
            let open = first_unbalanced(self.braces_before(at, patches), true, inserted)?;
            let range = range_at(text, open.start());
            let mut error = missing_close(self.style, range, self.end_before(at, patches), at);
            if !has_layout && self.could_close_sooner(open, at) {
                error = error.without_fix();
            }
            Some(Patch::new(at, Action::Insert(T!['}'])).reporting(error))
        };
        places.into_iter().filter_map(closing).collect()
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

    /// The deletion of a `}` that closed a class too early, or a `{` where the parse failed.
    fn openings(&self, patches: &[Patch], outcome: Outcome) -> Vec<Patch> {
        let mut candidates = Vec::new();
        let early_close = outcome
            .stranded_member
            .and_then(|member| self.braces_before(member, patches).find(|it| !it.opens()));
        candidates.extend(early_close.map(|close| self.deletion(close, outcome)));

        let later = self.braces.iter().copied().filter(|it| it.start() >= outcome.failure);
        let Some(close) = first_unbalanced(later, false, 0) else { return candidates };
        // The body of a lambda or an array fails only at its first `;` or `,`.
        let tokens = self.lexer(outcome.element).significant();
        let tokens: Vec<_> = tokens.take_while(|it| it.1.start() <= outcome.failure).collect();
        let body = tokens
            .windows(2)
            .rfind(|pair| matches!(pair[0].0, T![->] | T![=]) && pair[1].0 != T![new]);
        for at in [outcome.failure].into_iter().chain(body.map(|pair| pair[1].1.start())) {
            let after = self.end_before(at, patches);
            let mut error = missing_open(self.style.text, after, close.start());
            // With no header before it, the `{` was lost from some earlier `if` or loop.
            if self.style.text[..after.into()].ends_with([';', '{', '}']) {
                error = error.without_fix();
            }
            candidates.push(Patch::new(at, Action::Insert(T!['{'])).reporting(error));
        }
        candidates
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
