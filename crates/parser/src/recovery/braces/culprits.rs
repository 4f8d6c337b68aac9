//! Chooses which braces lack a partner, so that all the others line up best.
//!
//! Pair the braces naively, and an outermost `{` is left over. Blaming an inner `{` instead hands
//! its `}` to its parent, the parent's to the grandparent, and so on outwards. So the gain in
//! alignment for each `{` is its parent's gain plus one term, and one pass finds the best. For a
//! surplus `}` the same pass runs backwards.

use super::lines::Placed;

/// Each round is a pass over all braces, so past this many the naive pairing stands.
const MAX_ROUNDS: usize = 16;

/// The cost of a brace that plainly does not line up.
const MISALIGNED: i32 = 6;

pub(super) struct Culprits {
    /// Sorted indices of the braces without a partner.
    pub(super) indices: Vec<usize>,
    /// Whether most of the file is indented by its braces.
    pub(super) has_layout: bool,
    /// Whether indentation also singles out these braces.
    pub(super) are_certain: bool,
}

pub(super) fn find(text: &str, braces: &[Placed]) -> Culprits {
    let mut pass = Pass { text, braces, is_blamed: vec![false; braces.len()], links: Vec::new() };
    let mut is_clear = true;
    for opens in [true, false] {
        let mut unpaired = pass.pair(opens);
        for _ in 0..MAX_ROUNDS.min(unpaired.len()) {
            let (culprit, stands_out) = pass.best();
            pass.is_blamed[culprit] = true;
            is_clear &= stands_out;
            unpaired = pass.pair(opens);
        }
        unpaired.into_iter().for_each(|index| pass.is_blamed[index] = true);
    }
    let has_layout = pass.has_layout();
    let indices = (0..braces.len()).filter(|index| pass.is_blamed[*index]).collect();
    Culprits { indices, has_layout, are_certain: has_layout && is_clear }
}

struct Pass<'a> {
    text: &'a str,
    braces: &'a [Placed],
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
        let count = self.braces.len();
        let indices = (0..count).map(|step| if opens { step } else { count - 1 - step });
        for brace in indices.filter(|brace| !self.is_blamed[*brace]) {
            if self.braces[brace].opens == opens {
                self.links.push(Link { brace, partner: None, parent: stack.last().copied() });
                stack.push(self.links.len() - 1);
            } else if let Some(link) = stack.pop() {
                self.links[link].partner = Some(brace);
            }
        }
        stack.into_iter().map(|link| self.links[link].brace).collect()
    }

    /// The brace to blame, and whether none on another line is as likely.
    fn best(&self) -> (usize, bool) {
        let mut costs: Vec<Option<i32>> = Vec::with_capacity(self.links.len());
        let mut best = (i32::MAX, &self.links[0], true);
        for link in &self.links {
            let cost = match (link.partner, link.parent) {
                (None, _) => Some(0),
                (Some(_), None) => None,
                (Some(partner), Some(parent)) => costs[parent].map(|above| {
                    let parent = self.links[parent].brace;

                    above + self.misfit(parent, partner) - self.misfit(link.brace, partner)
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

    /// How unlikely it is, by layout, that two braces are partners.
    fn misfit(&self, a: usize, b: usize) -> i32 {
        let (open, close) = (&self.braces[a.min(b)], &self.braces[a.max(b)]);
        let is_hanging = i32::from(!open.is_at_edge);
        if open.line_start == close.line_start {
            0
        } else if close.indent > open.indent + 1 {
            // Nearly every pair that is tried ends here, without the cost of finding a header.
            if close.is_at_edge { MISALIGNED } else { MISALIGNED / 2 - is_hanging }
        } else if open.lines_up_with(self.text, close.indent) {
            is_hanging + i32::from(!close.is_at_edge)
        } else if !close.is_at_edge && close.indent > open.owner_indent(self.text) {
            // The end of an array initializer often trails its last element.
            MISALIGNED / 2 - is_hanging
        } else if open.owner_indent(self.text).abs_diff(close.indent) == 1 {
            MISALIGNED / 2
        } else {
            MISALIGNED
        }
    }

    /// Whether a pair is too far left to be inside its parent.
    fn is_outdented(&self, link: &Link) -> bool {
        let Some(parent) = link.parent else { return false };
        let (outer, inner) = (&self.braces[self.links[parent].brace], &self.braces[link.brace]);
        let partner = link.partner.map_or(inner, |partner| &self.braces[partner]);
        // Finding the header is slow, and needless where the two braces line up.
        let indent = if inner.indent == partner.indent {
            inner.indent
        } else {
            inner.owner_indent(self.text)
        };
        let is_clause = inner.opens && inner.has_lost_close(self.text, outer.indent);
        is_clause
            || indent <= outer.indent
                && inner.line_start != outer.line_start
                && (outer.opens || outer.is_at_edge)
                && indent <= outer.owner_indent(self.text)
                && !(if inner.opens { inner } else { partner }).is_on_label_line(self.text)
    }

    fn has_layout(&mut self) -> bool {
        self.pair(true);
        let is_odd = |link: &&Link| {
            self.is_outdented(link)
                || link.partner.is_some_and(|it| self.misfit(link.brace, it) == MISALIGNED)
        };
        let first = &self.braces[0];
        let mut next_lines =
            self.text[first.start.into()..].split(['\n', '\r']).skip(1).filter(|it| !it.is_empty());
        let is_indented = self.braces.iter().any(|brace| brace.indent > first.indent)
            || next_lines.next().is_some_and(|line| line.starts_with([' ', '\t']));
        is_indented && 4 * self.links.iter().filter(is_odd).count() <= self.links.len()
    }
}
