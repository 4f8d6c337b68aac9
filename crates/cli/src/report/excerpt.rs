//! The few lines of a file that one problem needs, made short and safe enough to show.
//!
//! The renderer takes time for all of the text that it is given, knows no line end but LF, and
//! lets some control characters through. So it never sees the file itself.

use std::ops::Range;

use super::Lines;
use crate::terminal::printable;

/// How many bytes of a line are kept on either side of a mark. This is far wider than a terminal,
/// so the renderer trims again, and says with `...` that it did.
const REACH: usize = 600;

#[derive(Debug)]
pub(super) struct Excerpt {
    pub(super) text: String,
    pub(super) first_line: usize,
    /// Where in `text` each mark is. One that lies far along the line of an earlier one is left out.
    pub(super) marks: Vec<Option<Range<usize>>>,
}

impl Excerpt {
    /// Cuts out the lines on which `marks` start. There must be at least one mark.
    pub(super) fn new(lines: &Lines<'_>, marks: &[Range<usize>]) -> Excerpt {
        let mark_lines: Vec<usize> = marks.iter().map(|mark| lines.line_of(mark.start)).collect();
        let first_line = mark_lines.iter().copied().min().unwrap_or(1);
        let last_line = mark_lines.iter().copied().max().unwrap_or(1);
        let mut excerpt =
            Excerpt { text: String::new(), first_line, marks: vec![None; marks.len()] };
        for line in first_line..=last_line {
            let here: Vec<usize> = (0..marks.len()).filter(|&i| mark_lines[i] == line).collect();
            if let Some(&leading) = here.first() {
                let kept = surroundings(lines, line, marks[leading].start);
                for &index in &here {
                    excerpt.marks[index] = excerpt.place(lines, line, &kept, &marks[index]);
                }
                excerpt.text += &printable(&lines.text()[kept]);
            } else if mark_lines.contains(&(line - 1)) {
                // The renderer shows a gap of one line, and folds a longer one away.
                let kept = surroundings(lines, line, lines.range(line).start);
                excerpt.text += &printable(&lines.text()[kept]);
            }
            excerpt.text.push('\n');
        }
        excerpt
    }

    /// Where `mark` will be once the part `kept` of `line` is appended.
    fn place(
        &self,
        lines: &Lines<'_>,
        line: usize,
        kept: &Range<usize>,
        mark: &Range<usize>,
    ) -> Option<Range<usize>> {
        let whole = lines.range(line);
        let start = mark.start.clamp(whole.start, whole.end);
        let shown = |offset: usize| {
            self.text.len() + printable(&lines.text()[kept.start..offset.min(kept.end)]).len()
        };
        (kept.start..=kept.end).contains(&start).then(|| shown(start)..shown(mark.end.max(start)))
    }
}

fn surroundings(lines: &Lines<'_>, line: usize, offset: usize) -> Range<usize> {
    let (text, whole) = (lines.text(), lines.range(line));
    let start = text.floor_char_boundary(offset.saturating_sub(REACH)).max(whole.start);
    start..text.ceil_char_boundary(offset + REACH).min(whole.end)
}
