//! Balances braces by parsing: it tries a patch where the parse first fails, and keeps the one
//! after which most of the file parses.

mod places;

use super::errors::range_at;
use super::outcome::{NO_FAILURE, Outcome};
use super::style::Style;
use crate::T;
use crate::brace::Brace;
use crate::cursor::{Action, Patch};
use crate::grammar::Input;

/// Each unmatched brace costs a few parses of the file.
const MAX_UNMATCHED: u32 = 4;

/// To beat the layout, the parse must get this many bytes further: into other code than that
/// around the brace.
const MIN_LEAD: u32 = 40;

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
        let mut parse = |patches: &[Patch]| Outcome::of(self.input, patches, bytes_lexed);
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
            None => {
                let is_stuck =
                    !self.style.is_indented && outcome.failure <= self.next_line(unpatched.failure);
                if is_stuck && let Some(patches) = self.lost_with_more(unpatched) {
                    return Some(patches);
                }
                outcome.failure > unpatched.failure
            }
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
}
