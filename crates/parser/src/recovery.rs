//! Recovery, in three stages, each for what the one before cannot do.
//!
//! 1. [`balance`] pairs the braces before parsing, so that no error reaches beyond its body.
//! 2. [`Recovery`] parses a broken list element again with small changes to its tokens, and keeps
//!    the change that parses furthest.
//! 3. Failing that, the grammar runs on in spite of errors, and skips what it cannot place.

mod braces;
mod budget;
mod candidates;
mod explain;
mod lookback;
mod mentions;
mod mistakes;
mod repair;
mod rivals;
mod search;
mod spelling;
mod trial;

use std::cell::Cell;

pub(crate) use self::braces::balance;
use self::budget::Budget;
use self::search::Verdict;
use self::trial::Trial;
use crate::brace::Brace;
use crate::diagnostic::{Rule, SyntaxError};
use crate::grammar::lists;
use crate::list::List;
use crate::parser::{Checkpoint, Drive, Halt, Mode, OpenList, Parser, RepairElement};
use crate::{SyntaxKind, layout};

/// How many repairs one element may have before it is parsed tolerantly.
const MAX_REPAIRS_PER_ELEMENT: usize = 4;

/// Repairs the list elements of one text.
pub(crate) struct Recovery<'a> {
    braces: &'a [Brace],
    budget: Budget,
    bytes_lexed: Cell<usize>,
}

/// The attempts to parse one element.
struct Attempts {
    start: Checkpoint,
    was_quiet: bool,
    /// Whether the last repair is so sure that an error right after the element is a new one.
    is_surely_repaired: bool,
}

/// What to do after an attempt.
enum Next {
    Accept,
    Retry,
    ParseTolerantly,
    ParseIn(List, Rule),
    RestartList,
}

impl RepairElement for Recovery<'_> {
    fn element<'t>(&'t self, p: &mut Parser<'t>, open: &OpenList) -> Option<SyntaxKind> {
        let outer = p.state_mut().suspicious_token.take();
        let kind = self.parse_with_repairs(p, open);
        p.state_mut().suspicious_token = outer;
        kind
    }
}

impl<'a> Recovery<'a> {
    pub(crate) fn new(text: &str, braces: &'a [Brace]) -> Recovery<'a> {
        Recovery { braces, budget: Budget::new(text.len()), bytes_lexed: Cell::new(0) }
    }

    /// How many bytes the trials have lexed.
    pub(crate) fn bytes_lexed(&self) -> usize {
        self.bytes_lexed.get()
    }

    /// This is on the stack at each level of nesting, so the work is left to other functions.
    #[inline]
    fn parse_with_repairs<'t>(&'t self, p: &mut Parser<'t>, open: &OpenList) -> Option<SyntaxKind> {
        let (start, was_quiet) = (p.state().checkpoint(), p.is_quiet());
        let mut attempts = Attempts { start, was_quiet, is_surely_repaired: false };
        for _ in 0..MAX_REPAIRS_PER_ELEMENT {
            if self.budget.is_spent() {
                break;
            }
            p.state_mut().mode = Mode::Strict(self);
            let kind = lists::element(p, open.list);
            match self.review(p, open, &mut attempts) {
                Next::Accept => return kind,
                Next::Retry => {}
                Next::ParseTolerantly => break,
                Next::ParseIn(home, rule) => return self.parse_misplaced(p, home, rule),
                Next::RestartList => return None,
            }
        }
        p.state_mut().mode = Mode::Tolerant(self);
        lists::element(p, open.list)
    }

    /// Looks at how an attempt went. Unless it is accepted, goes back to the element's start.
    #[inline(never)]
    fn review(&self, p: &mut Parser<'_>, open: &OpenList, attempts: &mut Attempts) -> Next {
        let state = p.state_mut();
        let failure = state.failure().map(|failure| failure.token);
        let suspicious = state.suspicious_token.take().filter(|_| state.halt.is_none());
        let verdict = failure.or(suspicious).and_then(|it| self.search(p, open, attempts, it));
        if verdict.is_none() && failure.is_none() {
            if attempts.is_surely_repaired && !attempts.was_quiet && !p.at_cut() {
                p.state_mut().report.end_quiet();
            }
            return Next::Accept;
        }
        p.state_mut().rewind(&attempts.start);
        match verdict {
            Some(Verdict::Patched { is_sure }) => {
                attempts.is_surely_repaired = is_sure;
                Next::Retry
            }
            Some(Verdict::PatchedEarlier) => {
                p.state_mut().stop(Halt::ListPatched);
                Next::RestartList
            }
            Some(Verdict::Misplaced(home, rule)) => Next::ParseIn(home, rule),
            None => Next::ParseTolerantly,
        }
    }

    /// Seeks a repair for the error at the token with index `error`.
    #[cold]
    fn search(
        &self,
        p: &mut Parser<'_>,
        open: &OpenList,
        attempts: &Attempts,
        error: usize,
    ) -> Option<Verdict> {
        let element = attempts.start.position..error;
        self.budget.spend(p.state().start_of(error) - p.state().start_of(element.start));
        let mut trial = Trial::new(p, open, element.clone());
        let verdict = search::repair(p, &mut trial, open, element, self.braces, &self.budget);
        self.bytes_lexed.update(|bytes| bytes + trial.bytes_lexed());
        // Lookahead can take one trial to the end of the file, which counts as several searches.
        self.budget.spend_searches((trial.tokens_read() / trial::MAX_TOKENS).saturating_sub(1));
        verdict
    }

    /// Parses an element that would be right in the list `home`, and reports that it breaks `rule`.
    #[cold]
    fn parse_misplaced<'t>(
        &'t self,
        p: &mut Parser<'t>,
        home: List,
        rule: Rule,
    ) -> Option<SyntaxKind> {
        let node = p.start();
        p.state_mut().mode = Mode::Tolerant(self);
        let is_reported = p.report_parse_error(SyntaxError::new(p.range(), rule));
        let error_count = p.state().report.errors().len();
        p.nested(|p| lists::element(p, home));
        if is_reported {
            let range = layout::first_line(p.text(), p.range_from(node));
            p.state_mut().report.error_mut(error_count - 1).range = range;
        }
        if rule != Rule::MethodInMethod {
            node.complete(p, SyntaxKind::Error);
        }
        None
    }
}
