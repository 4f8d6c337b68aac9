//! Decides by layout which braces are the unmatched ones.
//!
//! Pairing with a stack always leaves the outermost `{` over, wherever the `}` was lost:
//!
//! ```text
//! class A {          left over
//!     void f() {     paired with the last line, which does not line up with it
//!         if (a) {   paired with the line below, which does not either
//!     }
//! }
//! ```
//!
//! If an inner `{` is taken to be unmatched instead, its `}` goes to its parent, the parent's to
//! the grandparent, and so on outwards. Each pair has a cost, which is 0 if it lines up. The total
//! for a `{` is its parent's total plus the change for one `}`, so one pass finds the cheapest.
//! For a `}` too many, the same pass runs from the end of the file.

use std::iter::successors;

use super::candidates::{self, Candidate};
use super::fit::{self, MISALIGNED};
use super::placed::PlacedBrace;
use super::style::Style;

/// Each pass picks one brace. After this many, what the stack leaves over is taken as unmatched.
const MAX_PASSES: usize = 16;

/// Where there are many candidates there are fewer passes, so that together they visit this many.
const MAX_VISITS: usize = 1 << 15;

/// With several braces lost, a `}` may move out by several levels. This many are tried.
const MAX_LEVELS: usize = 8;

/// How many of the candidates inside a pair count towards its cost.
const MAX_CONTENT: usize = 24;

/// Past this many, more outdented bodies inside a pair make it no worse.
const MAX_OUTDENTED: usize = 5;

pub(super) struct Unmatched {
    /// Sorted indices into the braces.
    pub(super) indices: Vec<usize>,
    /// Whether the file has enough of a layout for the indices to be more than a guess.
    pub(super) is_credible: bool,
}

pub(super) fn find(style: Style<'_>, braces: &[PlacedBrace]) -> Unmatched {
    let (candidates, untidy_pairs) = candidates::find(style, braces);
    let is_unmatched = vec![false; candidates.len()];
    let mut pairing =
        Pairing { style, braces, candidates: &candidates, is_unmatched, pairs: Vec::new() };
    let passes = (MAX_VISITS / candidates.len()).clamp(1, MAX_PASSES);
    for direction in [Direction::Forwards, Direction::Backwards] {
        pairing.pick_unmatched(direction, passes);
    }
    let picked = candidates.iter().zip(&pairing.is_unmatched).filter(|(_, is_picked)| **is_picked);
    let indices: Vec<_> = picked.map(|(candidate, _)| candidate.index).collect();

    let all_pairs = (braces.len() - indices.len()) / 2;
    let untidy_pairs = untidy_pairs + pairing.count_untidy_pairs();
    // Even without indentation, a brace in the middle of a line has its partner in that line.
    let is_mid_line =
        |brace: &PlacedBrace| !brace.is_at_edge && brace.line_start > braces[0].line_start;
    let is_credible = style.is_indented && 4 * untidy_pairs <= all_pairs
        || indices.iter().all(|index| is_mid_line(&braces[*index]));
    Unmatched { indices, is_credible }
}

/// Going forwards finds each `{` without a `}`, and going backwards each `}` without a `{`.
#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Forwards,
    Backwards,
}

/// In here, a brace is named by its index among the candidates.
struct Pairing<'a> {
    style: Style<'a>,
    braces: &'a [PlacedBrace],
    candidates: &'a [Candidate<'a>],
    is_unmatched: Vec<bool>,
    /// The pairs of the last pass, in the order in which it met them.
    pairs: Vec<Pair>,
}

struct Pair {
    /// The brace that the pass met first.
    first: usize,
    partner: Option<usize>,
    /// The index of the enclosing pair.
    parent: Option<usize>,
}

impl Pairing<'_> {
    /// Marks braces until the rest pair up.
    fn pick_unmatched(&mut self, direction: Direction, passes: usize) {
        let mut left_over = self.pair_with_stack(direction);
        for _ in 0..passes.min(left_over.len()) {
            let cheapest = self.cheapest(left_over.len().min(MAX_LEVELS));
            self.is_unmatched[cheapest] = true;
            left_over = self.pair_with_stack(direction);
        }
        left_over.into_iter().for_each(|brace| self.is_unmatched[brace] = true);
    }

    /// Pairs the braces that are not marked, and returns those that are left over.
    fn pair_with_stack(&mut self, direction: Direction) -> Vec<usize> {
        self.pairs.clear();
        let (count, is_forwards) = (self.candidates.len(), direction == Direction::Forwards);
        let indices = (0..count).map(|step| if is_forwards { step } else { count - 1 - step });
        let mut stack = Vec::new();
        for brace in indices.filter(|brace| !self.is_unmatched[*brace]) {
            if self.candidates[brace].brace.opens == is_forwards {
                self.pairs.push(Pair {
                    first: brace,
                    partner: None,
                    parent: stack.last().copied(),
                });
                stack.push(self.pairs.len() - 1);
            } else if let Some(pair) = stack.pop() {
                self.pairs[pair].partner = Some(brace);
            }
        }
        stack.into_iter().map(|pair| self.pairs[pair].first).collect()
    }

    /// The brace that is cheapest to leave unmatched. Of equals it is the outermost.
    fn cheapest(&self, levels: usize) -> usize {
        let mut totals: Vec<Option<i32>> = Vec::with_capacity(self.pairs.len());
        for pair in &self.pairs {
            totals.push(self.total_if_unmatched(pair, &totals, levels));
        }
        let costs = self.pairs.iter().zip(totals).filter_map(|(pair, total)| {
            // A brace in the middle of a line is the likelier stray.
            Some((pair.first, total? + i32::from(self.brace(pair.first).is_at_edge)))
        });
        costs.min_by_key(|(_, cost)| *cost).map_or(self.pairs[0].first, |(brace, _)| brace)
    }

    /// How the cost of the file changes if this pair's first brace is the unmatched one. It is
    /// `None` if no brace around it is left over, since its partner then has nowhere to go.
    fn total_if_unmatched(
        &self,
        pair: &Pair,
        totals: &[Option<i32>],
        levels: usize,
    ) -> Option<i32> {
        let Some(partner) = pair.partner else { return Some(0) };
        let parent_total = totals[pair.parent?]?;
        let outer = successors(pair.parent, |pair| self.pairs[*pair].parent).take(levels);
        let moved = outer.map(|outer| self.cost(self.pairs[outer].first, partner)).min()?;
        Some(parent_total + moved - self.cost(pair.first, partner))
    }

    /// The cost of pairing two braces, given also what would lie between them and after them.
    fn cost(&self, a: usize, b: usize) -> i32 {
        let (first, last) = (a.min(b), a.max(b));
        let (open, close) = (self.brace(first), self.brace(last));
        let mut misfits = self.count_outdented(first, last).min(MAX_OUTDENTED);
        if fit::cannot_be_body(self.style, open, close) {
            misfits += MAX_OUTDENTED;
        }
        misfits += usize::from(first == 0 && open.has_flush_members && self.strands_member(last));
        fit::alignment_cost(self.style, open, close) + MISALIGNED * misfits as i32
    }

    /// How many bodies between two braces are too far left to be inside them.
    fn count_outdented(&self, first: usize, last: usize) -> usize {
        let (style, open, close) = (self.style, self.brace(first), self.brace(last));
        let level = open.header_indent(style).max(if close.is_at_edge { close.indent } else { 0 });
        let is_outside = |indent| indent <= level && !open.holds_flush(indent);
        let count = |Candidate { brace, leftmost, .. }: &Candidate<'_>| {
            let is_outdented = brace.opens
                && brace.is_at_edge
                && brace.line_start != open.line_start
                && !brace.is_on_label_line(style)
                && (is_outside(brace.header_indent(style))
                    || brace.is_clause_without_brace(style, level));
            usize::from(is_outdented) + if is_outside(leftmost.indent) { leftmost.count } else { 0 }
        };
        self.candidates[first..last].iter().take(MAX_CONTENT).map(count).sum()
    }

    /// Whether a method would be left outside a top-level class that ended at this `}`.
    fn strands_member(&self, close: usize) -> bool {
        let next = self.braces.get(self.candidates[close].index + 1);
        next.is_some_and(|it| it.opens && it.header(self.style).declares_method(self.style.text))
    }

    /// How many of the remaining pairs go against the layout.
    fn count_untidy_pairs(&mut self) -> usize {
        self.pair_with_stack(Direction::Forwards);
        let is_untidy = |pair: &&Pair| {
            let open = self.brace(pair.first);
            let close = pair.partner.map_or(open, |partner| self.brace(partner));
            let parent = pair.parent.map(|parent| self.brace(self.pairs[parent].first));
            parent.is_some_and(|parent| fit::is_outdented(self.style, parent, open, close))
                || fit::alignment_cost(self.style, open, close) == MISALIGNED
        };
        self.pairs.iter().filter(is_untidy).count()
    }

    fn brace(&self, candidate: usize) -> &PlacedBrace {
        self.candidates[candidate].brace
    }
}
