//! Recovery, in three stages, each for what the one before cannot do.
//!
//! 1. [`balance`] pairs the braces before parsing, so that no slip can leave its body.
//! 2. [`element`] retries a broken list element with small changes to its tokens, and keeps the
//!    change that parses furthest.
//! 3. Failing that, the grammar runs tolerantly, and [skips](skip) what it cannot place.

mod braces;
mod candidates;
mod lookback;
mod mentions;
mod mistakes;
mod repair;
mod rivals;
mod skip;
mod spelling;
mod trial;

use text_size::TextSize;

pub(crate) use self::braces::{Brace, balance};
pub(crate) use self::skip::{body_ahead, find_body, headless_body, skip_junk, skip_to_close};
use self::trial::{Trial, Verdict};
use crate::diagnostic::{Rule, SyntaxError};
use crate::list::{List, Order};
use crate::parser::{Checkpoint, Halt, Mode, Parser};
use crate::{SyntaxKind, layout};

/// How many slips one element may have mended before it is parsed tolerantly.
const MAX_REPAIRS_PER_ELEMENT: usize = 4;

/// Bounds what recovery spends on one file, which keeps garbage linear.
///
/// Only broken elements spend it, and those are never reused, so a reparse spends the same.
pub(crate) struct Budget {
    searches: usize,
    bytes_to_parse_again: usize,
}

impl Budget {
    pub(crate) fn new(text_len: usize) -> Budget {
        Budget { searches: 400, bytes_to_parse_again: 4 * text_len + (1 << 16) }
    }

    fn is_spent(&self) -> bool {
        self.searches == 0 || self.bytes_to_parse_again == 0
    }

    fn spend_searches(&mut self, count: usize) {
        self.searches = self.searches.saturating_sub(count);
    }

    fn spend(&mut self, bytes: TextSize) {
        self.spend_searches(1);
        self.bytes_to_parse_again = self.bytes_to_parse_again.saturating_sub(bytes.into());
    }
}

/// Where in its list an element is.
#[derive(Clone, Copy)]
struct Position {
    list: List,
    order: Order,
    /// The index of the list's first token.
    list_start: usize,
    /// The index of the element's first token.
    start: usize,
}

/// Parses one element of `list`, mending its slips where a small change does.
pub(crate) fn element(
    p: &mut Parser<'_>,
    list: List,
    list_start: usize,
    order: &Order,
) -> Option<SyntaxKind> {
    let (checkpoint, was_quiet) = (p.checkpoint(), p.report.state.is_quiet);
    let mut is_mended = false;
    for _ in 0..MAX_REPAIRS_PER_ELEMENT {
        if p.budget.is_spent() {
            break;
        }
        p.mode = Mode::Strict;
        let outer = p.suspected.take();
        let kind = list.element(p);
        let suspected = std::mem::replace(&mut p.suspected, outer);
        let (failure, is_failure) = match (p.halt, suspected) {
            (Some(Halt::Failed(failure)), _) => (failure.token, true),
            (None, Some(token)) => (token, false),
            _ => (usize::MAX, false),
        };
        let verdict = (failure != usize::MAX)
            .then(|| search(p, &checkpoint, failure, is_failure, list, list_start, order))
            .flatten();
        if verdict.is_none() && !is_failure {
            p.report.state.is_quiet &= was_quiet || !is_mended || p.at_cut();
            return kind;
        }
        p.rewind(checkpoint);
        match verdict {
            Some(Verdict::Patched { is_sure }) => is_mended = is_sure,
            Some(Verdict::PatchedEarlier) => {
                p.stop(Halt::ListPatched);
                return None;
            }
            Some(Verdict::Misplaced(home, rule)) => return misplaced(p, home, rule),
            None => break,
        }
    }
    p.mode = Mode::Tolerant;
    let outer = p.suspected;
    let kind = list.element(p);
    p.suspected = outer;
    kind
}

/// Seeks a repair. This is a function apart so that
/// the trial's parser does not lie on the stack at every level of nesting.
#[cold]
#[inline(never)]
fn search(
    p: &mut Parser<'_>,
    checkpoint: &Checkpoint,
    token: usize,
    is_failure: bool,
    list: List,
    list_start: usize,
    order: &Order,
) -> Option<Verdict> {
    let start_of = |token: usize| p.input.tokens[token].range.start();
    p.budget.spend(start_of(token) - start_of(checkpoint.position));
    let position = Position { list, order: *order, list_start, start: checkpoint.position };
    Trial::new(p, position, token).search(p, is_failure)
}

/// An element that would be right in another kind of list.
fn misplaced(p: &mut Parser<'_>, home: List, rule: Rule) -> Option<SyntaxKind> {
    let node = p.start();
    p.mode = Mode::Tolerant;
    let is_reported = p.report_slip(SyntaxError::new(p.range(), rule));
    let entry = p.report.entries.len().wrapping_sub(1);
    let outer = p.suspected;
    p.nested(|p| home.element(p));
    p.suspected = outer;
    if is_reported {
        p.report.entries[entry].1.range = layout::first_line(p.text, p.range_from(node));
    }
    if rule != Rule::MethodInMethod {
        node.complete(p, SyntaxKind::Error);
    }
    None
}
