//! Chooses which braces lack a partner, so that all the others line up best.
//!
//! Pair the braces naively, and an outermost `{` is left over. Blaming an inner `{` instead hands
//! its `}` to its parent, the parent's to the grandparent, and so on outwards. So the gain in
//! alignment for each `{` is its parent's gain plus one term, and one pass finds the best. For a
//! surplus `}` the same pass runs backwards.

use std::iter::successors;

use super::fit::{self, MISALIGNED};
use super::lines::Placed;

/// Each round is a pass over all braces, so past this many the naive pairing stands.
const MAX_ROUNDS: usize = 16;

pub(super) struct Culprits {
    /// Sorted indices of the braces without a partner.
    pub(super) indices: Vec<usize>,
    /// Whether most of the file is indented by its braces.
    pub(super) has_layout: bool,
    /// Whether indentation also singles out these braces.
    pub(super) are_certain: bool,
}

pub(super) fn find(text: &str, braces: &[Placed]) -> Culprits {
    let Sifted { suspects, odd_pairs } = sift(text, braces);
    let mut pass = Pass { text, braces, suspects, links: Vec::new() };
    let (mut indices, mut is_clear) = (Vec::new(), true);
    for opens in [true, false] {
        let (mut unpaired, mut stands_out) = (pass.pair(opens), true);
        for _ in 0..MAX_ROUNDS.min(unpaired.len()) {
            let culprit;
            // What ties in an earlier round is usually blamed in a later one.
            (culprit, stands_out) = pass.best(unpaired.len().min(MAX_ROUNDS));
            pass.suspects.retain(|brace| *brace != culprit);
            indices.push(culprit);
            unpaired = pass.pair(opens);
        }
        is_clear &= stands_out;
        indices.extend(unpaired);
        indices.sort_unstable();
        pass.suspects.retain(|brace| indices.binary_search(brace).is_err());
    }
    let pairs = (braces.len() - indices.len()) / 2;
    let has_layout = is_indented(text, braces) && 4 * (odd_pairs + pass.odd_pairs()) <= pairs;
    Culprits { indices, has_layout, are_certain: has_layout && is_clear }
}

struct Sifted {
    /// The indices of the braces that are not in a tidy pair.
    suspects: Vec<usize>,
    /// How many tidy pairs are too far left for the pair around them.
    odd_pairs: usize,
}

/// Clears the pairs that line up and hold only such pairs, which leaves few braces to weigh.
fn sift(text: &str, braces: &[Placed]) -> Sifted {
    // Each with the number of outdented pairs that were cleared after it.
    let mut suspects: Vec<(usize, usize)> = Vec::new();
    let mut odd_pairs = 0;
    for (index, close) in braces.iter().enumerate() {
        if let (false, [outer @ .., (open, outdented)]) = (close.opens, &mut suspects[..])
            && let open = &braces[*open]
            && open.opens
            && fit::is_tidy(text, open, close)
            && let Some((parent, outdented_in_parent)) = outer.last_mut()
            && let parent = &braces[*parent]
            // At the level of its `switch`, a label's `{` lines up with either `}`.
            && !(open.indent == parent.indent && open.is_on_label_line(text))
        {
            odd_pairs += *outdented;
            if *outdented == 0 {
                *outdented_in_parent +=
                    usize::from(parent.opens && fit::is_outdented(text, parent, open, close));
                suspects.pop();
                continue;
            }
        }
        suspects.push((index, 0));
    }
    Sifted { suspects: suspects.into_iter().map(|(index, _)| index).collect(), odd_pairs }
}

fn is_indented(text: &str, braces: &[Placed]) -> bool {
    let first = &braces[0];
    let mut next_lines =
        text[first.start.into()..].split(['\n', '\r']).skip(1).filter(|it| !it.is_empty());
    braces.iter().any(|brace| brace.indent > first.indent)
        || next_lines.next().is_some_and(|line| line.starts_with([' ', '\t']))
}

struct Pass<'a> {
    text: &'a str,
    braces: &'a [Placed],
    /// The indices of the braces that are neither cleared nor blamed.
    suspects: Vec<usize>,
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
        for step in 0..count {
            let brace = self.suspects[if opens { step } else { count - 1 - step }];
            if self.braces[brace].opens == opens {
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
                (Some(partner), Some(parent)) => costs[parent].map(|above| {
                    // Each brace that is blamed moves the partner out by one level.
                    let outwards = successors(Some(parent), |link| self.links[*link].parent);
                    let misfits =
                        outwards.map(|outer| self.misfit(self.links[outer].brace, partner));
                    let moved = misfits.take(surplus).min().unwrap_or(MISALIGNED);
                    above + moved - self.misfit(link.brace, partner)
                        + MISALIGNED * i32::from(self.is_outdented(link))
                }),
            };
            costs.push(cost);
            // A brace in the middle of a line is the likelier stray.
            let Some(cost) = cost.map(|it| it + i32::from(self.braces[link.brace].is_at_edge))
            else {
                continue;
            };
            if cost < best.0 {
                best = (cost, link, true);
            } else if cost == best.0 {
                let is_same_line =
                    self.braces[link.brace].line_start == self.braces[best.1.brace].line_start;
                let are_both_left_over = link.partner.is_none() && best.1.partner.is_none();
                best.2 &= is_same_line || are_both_left_over;
            }
        }
        (best.1.brace, best.2)
    }

    fn misfit(&self, a: usize, b: usize) -> i32 {
        fit::misfit(self.text, &self.braces[a.min(b)], &self.braces[a.max(b)])
    }

    fn is_outdented(&self, link: &Link) -> bool {
        let Some(parent) = link.parent else { return false };
        let (outer, inner) = (&self.braces[self.links[parent].brace], &self.braces[link.brace]);
        let partner = link.partner.map_or(inner, |partner| &self.braces[partner]);
        fit::is_outdented(self.text, outer, inner, partner)
    }

    /// How many of the remaining pairs go against the layout.
    fn odd_pairs(&mut self) -> usize {
        self.pair(true);
        let is_odd = |link: &&Link| {
            self.is_outdented(link)
                || link.partner.is_some_and(|it| self.misfit(link.brace, it) == MISALIGNED)
        };
        self.links.iter().filter(is_odd).count()
    }
}
