//! Narrows the search for an unmatched brace. A pair that lines up, and holds only such pairs at a
//! deeper indentation, is surely a pair. Dropping those leaves few braces in all but garbage.

use super::fit;
use super::placed::PlacedBrace;
use super::style::Style;
use crate::layout::Indent;

/// A brace that may be unmatched.
pub(super) struct Candidate<'a> {
    /// Its index among all the braces.
    pub(super) index: usize,
    pub(super) brace: &'a PlacedBrace,
    /// The least indented of the sure pairs between it and the next candidate.
    pub(super) leftmost: Leftmost,
    /// How many of all those pairs are too far left to be inside it.
    outdented: usize,
}

/// The least indentation of some pairs, and how many have it.
#[derive(Clone, Copy)]
pub(super) struct Leftmost {
    pub(super) indent: Indent,
    pub(super) count: usize,
}

/// The candidates in order, and how many pairs line up but hold a body that is too far left.
pub(super) fn find<'a>(style: Style<'_>, braces: &'a [PlacedBrace]) -> (Vec<Candidate<'a>>, usize) {
    let mut candidates: Vec<Candidate<'_>> = Vec::new();
    let mut untidy_pairs = 0;
    for (index, brace) in braces.iter().enumerate() {
        if let [.., parent, open] = &mut candidates[..]
            && open.brace.opens
            && !brace.opens
            && fit::is_tidy_pair(style, open.brace, brace)
            // At the level of its `switch`, a label's `{` lines up with either `}`.
            && !(open.brace.indent == parent.brace.indent && open.brace.is_on_label_line(style))
        {
            untidy_pairs += usize::from(open.outdented > 0);
            if open.outdented == 0 {
                parent.add_sure_pair(style, open.brace, brace);
                candidates.pop();
                continue;
            }
        }
        let leftmost = Leftmost { indent: Indent::MAX, count: 0 };
        candidates.push(Candidate { index, brace, leftmost, outdented: 0 });
    }
    (candidates, untidy_pairs)
}

impl Candidate<'_> {
    #[inline]
    fn add_sure_pair(&mut self, style: Style<'_>, open: &PlacedBrace, close: &PlacedBrace) {
        self.outdented +=
            usize::from(self.brace.opens && fit::is_outdented(style, self.brace, open, close));
        if close.indent <= self.leftmost.indent
            && open.line_start != self.brace.line_start
            && !open.is_on_label_line(style)
        {
            let count = if close.indent == self.leftmost.indent { self.leftmost.count } else { 0 };
            self.leftmost = Leftmost { indent: close.indent, count: count + 1 };
        }
    }
}
