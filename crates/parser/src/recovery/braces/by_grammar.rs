//! Balances braces by parsing: it tries a patch where the parse first fails, and keeps the one
//! after which most of the file parses.

mod places;

use text_size::TextSize;

use super::errors::range_at;
use super::style::Style;
use crate::T;
use crate::brace::Brace;
use crate::cursor::{Action, Patch};
use crate::grammar::{self, Input};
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
            None if self.style.is_indented => outcome.failure > unpatched.failure,
            None if outcome.failure > self.next_line(unpatched.failure) => true,
            None => return self.lost_with_more(unpatched).or(Some(patches)),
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
}
