//! Clears the pairs that line up and hold only such pairs, which leaves few braces to weigh.

use super::fit;
use super::lines::Placed;
use crate::layout::Indent;

/// A brace that may be without a partner.
pub(super) struct Suspect<'a> {
    /// Its index among all the braces.
    pub(super) index: usize,
    pub(super) brace: &'a Placed,
    /// The pairs that were cleared between it and the next suspect.
    pub(super) cleared: Cleared,
    /// How many of those are too far left to be inside it.
    outdented: usize,
}

/// The least indentation of some pairs, and how many have it.
#[derive(Clone, Copy)]
pub(super) struct Cleared {
    pub(super) indent: Indent,
    pub(super) count: usize,
}

/// The suspects in order, and how many cleared pairs are too far left for the pair around them.
pub(super) fn sift<'a>(text: &str, braces: &'a [Placed]) -> (Vec<Suspect<'a>>, usize) {
    let mut suspects: Vec<Suspect<'_>> = Vec::new();
    let mut odd_pairs = 0;
    for (index, brace) in braces.iter().enumerate() {
        if let [.., parent, open] = &mut suspects[..]
            && open.brace.opens
            && !brace.opens
            && fit::is_tidy(text, open.brace, brace)
            // At the level of its `switch`, a label's `{` lines up with either `}`.
            && !(open.brace.indent == parent.brace.indent && open.brace.is_on_label_line(text))
        {
            odd_pairs += open.outdented;
            if open.outdented == 0 {
                parent.note_cleared(text, open.brace, brace);
                suspects.pop();
                continue;
            }
        }
        let cleared = Cleared { indent: Indent::MAX, count: 0 };
        suspects.push(Suspect { index, brace, cleared, outdented: 0 });
    }
    (suspects, odd_pairs)
}

impl Suspect<'_> {
    #[inline]
    fn note_cleared(&mut self, text: &str, open: &Placed, close: &Placed) {
        self.outdented +=
            usize::from(self.brace.opens && fit::is_outdented(text, self.brace, open, close));
        if close.indent <= self.cleared.indent
            && open.line_start != self.brace.line_start
            && !open.is_on_label_line(text)
        {
            let count = if close.indent == self.cleared.indent { self.cleared.count } else { 0 };
            self.cleared = Cleared { indent: close.indent, count: count + 1 };
        }
    }
}
