//! Chooses which braces lack a partner, so that all the others fit together best.
//!
//! Pair the braces naively, and an outermost `{` is left over. Blaming an inner `{` instead hands
//! its `}` to its parent, the parent's to the grandparent, and so on outwards. So the gain for
//! each `{` is its parent's gain plus one term, and one pass finds the best. For a surplus `}` the
//! same pass runs backwards.

use std::iter::successors;

use super::fit::{self, MISALIGNED};
use super::lines::Placed;
use super::suspects::{Suspect, sift};

/// Each round is a pass over the suspects, so past this many the naive pairing stands.
const MAX_ROUNDS: usize = 16;

/// Nor do the rounds together weigh more suspects than this, but for the first.
const MAX_WEIGHED: usize = 1 << 15;

/// How many levels outwards a brace is tried with a new partner.
const MAX_LEVELS: usize = 8;

/// How many of the suspects inside a pair are looked at.
const MAX_CONTENT: usize = 24;

/// Past this many, more outdented bodies inside a pair make it no worse.
const MAX_OUTDENTED: usize = 5;

pub(super) struct Culprits {
    /// Sorted indices of the braces without a partner.
    pub(super) indices: Vec<usize>,
    /// Whether most of the file is indented by its braces.
    pub(super) has_layout: bool,
    /// Whether indentation also singles out these braces.
    pub(super) are_certain: bool,
}

pub(super) fn find(text: &str, braces: &[Placed]) -> Culprits {
    let (suspects, odd_pairs) = sift(text, braces);
    let is_blamed = vec![false; suspects.len()];
    let mut pass = Pass { text, suspects: &suspects, is_blamed, links: Vec::new() };
    let (mut is_clear, rounds) = (true, (MAX_WEIGHED / suspects.len()).clamp(1, MAX_ROUNDS));
    for opens in [true, false] {
        let (mut unpaired, mut stands_out) = (pass.pair(opens), true);
        for _ in 0..rounds.min(unpaired.len()) {
            let culprit;
            // What ties in an earlier round is usually blamed in a later one.
            (culprit, stands_out) = pass.best(unpaired.len().min(MAX_LEVELS));
            pass.is_blamed[culprit] = true;
            unpaired = pass.pair(opens);
        }
        is_clear &= stands_out;
        unpaired.into_iter().for_each(|suspect| pass.is_blamed[suspect] = true);
    }
    let blamed = suspects.iter().zip(&pass.is_blamed).filter(|(_, is_blamed)| **is_blamed);
    let indices: Vec<_> = blamed.map(|(suspect, _)| suspect.index).collect();
    let pairs = (braces.len() - indices.len()) / 2;
    let has_layout = is_indented(text, braces) && 4 * (odd_pairs + pass.odd_pairs()) <= pairs;
    Culprits { indices, has_layout, are_certain: has_layout && is_clear }
}

fn is_indented(text: &str, braces: &[Placed]) -> bool {
    let first = &braces[0];
    let mut next_lines =
        text[first.start.into()..].split(['\n', '\r']).skip(1).filter(|it| !it.is_empty());
    braces.iter().any(|brace| brace.indent > first.indent)
        || next_lines.next().is_some_and(|line| line.starts_with([' ', '\t']))
}

/// In here, a brace is named by its index among the suspects.
struct Pass<'a> {
    text: &'a str,
    suspects: &'a [Suspect<'a>],
    is_blamed: Vec<bool>,
    /// One for each brace that starts a pair in the direction of the pass, in that direction.
    links: Vec<Link>,
}

struct Link {
    brace: usize,
    partner: Option<usize>,
    /// The index of the enclosing link.
    parent: Option<usize>,
}

impl Pass<'_> {
    /// Pairs naively: forwards from each `{`, or backwards from each `}`. Returns those left over.
    fn pair(&mut self, opens: bool) -> Vec<usize> {
        self.links.clear();
        let mut stack = Vec::new();
        let count = self.suspects.len();
        let indices = (0..count).map(|step| if opens { step } else { count - 1 - step });
        for brace in indices.filter(|brace| !self.is_blamed[*brace]) {
            if self.suspects[brace].brace.opens == opens {
                self.links.push(Link { brace, partner: None, parent: stack.last().copied() });
                stack.push(self.links.len() - 1);
            } else if let Some(link) = stack.pop() {
                self.links[link].partner = Some(brace);
            }
        }
        stack.into_iter().map(|link| self.links[link].brace).collect()
    }

    /// The brace to blame, of `surplus` in all, and whether none on another line is as likely.
    fn best(&self, surplus: usize) -> (usize, bool) {
        let mut costs: Vec<Option<i32>> = Vec::with_capacity(self.links.len());
        let mut best = (i32::MAX, &self.links[0], true);
        for link in &self.links {
            let cost = match (link.partner, link.parent) {
                (None, _) => Some(0),
                (Some(_), None) => None,
                (Some(partner), Some(parent)) => costs[parent].and_then(|above| {
                    // Each brace that is blamed moves the partner out by one level.
                    let outwards = successors(Some(parent), |link| self.links[*link].parent);
                    let moved = outwards.map(|outer| self.cost(self.links[outer].brace, partner));
                    Some(above + moved.take(surplus).min()? - self.cost(link.brace, partner))
                }),
            };
            costs.push(cost);
            // A brace in the middle of a line is the likelier stray.
            let brace = self.brace(link.brace);
            let Some(cost) = cost.map(|it| it + i32::from(brace.is_at_edge)) else { continue };
            if cost < best.0 {
                best = (cost, link, true);
            } else if cost == best.0 {
                let is_same_line = brace.line_start == self.brace(best.1.brace).line_start;
                let are_both_left_over = link.partner.is_none() && best.1.partner.is_none();
                best.2 &= is_same_line || are_both_left_over;
            }
        }
        (best.1.brace, best.2)
    }

    fn brace(&self, suspect: usize) -> &Placed {
        self.suspects[suspect].brace
    }

    /// How unlikely it is that two braces are partners, given also what would lie between them.
    fn cost(&self, a: usize, b: usize) -> i32 {
        let (first, last) = (a.min(b), a.max(b));
        let (text, open, close) = (self.text, self.brace(first), self.brace(last));
        let indent = open.owner_indent(text).max(if close.is_at_edge { close.indent } else { 0 });
        let content = self.suspects[first..last].iter().take(MAX_CONTENT);
        let outdented = content.map(|Suspect { brace, cleared, .. }| {
            let is_outdented = brace.opens
                && brace.is_at_edge
                && brace.line_start != open.line_start
                && !brace.is_on_label_line(text)
                && (brace.owner_indent(text) <= indent || brace.has_lost_close(text, indent));
            usize::from(is_outdented) + if cleared.indent <= indent { cleared.count } else { 0 }
        });
        let outdented = outdented.sum::<usize>().min(MAX_OUTDENTED) as i32;
        let clashes = if fit::clash(text, open, close) { MAX_OUTDENTED as i32 } else { 0 };
        fit::misfit(text, open, close) + MISALIGNED * (outdented + clashes)
    }

    /// How many of the remaining pairs go against the layout.
    fn odd_pairs(&mut self) -> usize {
        self.pair(true);
        let is_odd = |link: &&Link| {
            let open = self.brace(link.brace);
            let close = link.partner.map_or(open, |partner| self.brace(partner));
            let parent = link.parent.map(|parent| self.brace(self.links[parent].brace));
            parent.is_some_and(|parent| fit::is_outdented(self.text, parent, open, close))
                || fit::misfit(self.text, open, close) == MISALIGNED
        };
        self.links.iter().filter(is_odd).count()
    }
}
