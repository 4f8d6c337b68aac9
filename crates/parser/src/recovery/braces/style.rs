//! How a file is indented, as learned from its own braces.

use memchr::memchr;
use text_size::TextSize;

use super::header::Header;
use crate::brace::Brace;
use crate::layout::{self, DEFAULT_TAB_WIDTH, Indent};

/// How many braces are looked at to learn a style.
const SAMPLE_LEN: usize = 64;

/// A text, and what it takes to compare the indentation of its lines.
#[derive(Clone, Copy)]
pub(in crate::recovery) struct Style<'t> {
    pub(super) text: &'t str,
    tab_width: Indent,
    /// How much deeper than its header a brace on a line of its own stands. It is 0 in most styles,
    /// and more in the GNU and Whitesmiths styles.
    pub(super) brace_offset: Indent,
    /// Whether any body is indented at all.
    pub(super) is_indented: bool,
}

impl<'t> Style<'t> {
    pub(in crate::recovery) fn learn(text: &'t str, braces: &[Brace]) -> Style<'t> {
        let sample = &braces[..braces.len().min(SAMPLE_LEN)];
        let opens = sample.iter().filter(|it| it.opens()).map(|it| it.start());
        let bodies: Vec<_> = opens.filter(|at| layout::ends_line(text, *at + ONE)).collect();
        let plain =
            Style { text, tab_width: DEFAULT_TAB_WIDTH, brace_offset: 0, is_indented: false };
        // Old Unix editors indent by four spaces, and write each eight as a tab.
        let wide = Style { tab_width: 8, ..plain };
        let has_tabs = memchr(b'\t', &text.as_bytes()[..sample_end(text, sample)]).is_some();
        let by_plain = plain.count_indented(&bodies);
        let by_wide = if has_tabs { wide.count_indented(&bodies) } else { by_plain };
        let mut style = if by_wide > by_plain { wide } else { plain };
        style.is_indented = by_plain.max(by_wide) > 0;
        style.brace_offset = style.usual_brace_offset(&bodies);
        style
    }

    /// How many of these bodies start with a line that is indented deeper than their header.
    fn count_indented(self, bodies: &[TextSize]) -> usize {
        let is_indented = |open: &&TextSize| {
            let first_line = layout::next_text_line(self.text, **open);
            first_line.is_some_and(|line| self.measure(line).0 > Header::of(self, **open).indent)
        };
        bodies.iter().filter(is_indented).count()
    }

    /// The offset that most of these braces have from their headers.
    fn usual_brace_offset(self, bodies: &[TextSize]) -> Indent {
        let offset = |open: &TextSize| {
            let indent = self.indent_if_first(*open);
            indent.map_or(0, |indent| indent.saturating_sub(Header::of(self, *open).indent))
        };
        let mut offsets: Vec<_> = bodies.iter().map(offset).collect();
        offsets.sort_unstable();
        offsets.get(offsets.len().saturating_sub(1) / 2).copied().unwrap_or(0)
    }

    /// The indentation of the line at `line_start`, and the offset of its first text. A brace on a
    /// line of its own counts as level with its header, whatever the style.
    #[inline(always)]
    pub(super) fn measure(self, line_start: TextSize) -> (Indent, TextSize) {
        let (indent, first) = layout::measure(self.text, line_start, self.tab_width);
        let is_offset = self.brace_offset > 0
            && match self.text.as_bytes().get(usize::from(first)) {
                Some(b'{') => layout::ends_line(self.text, first + ONE),
                next => next == Some(&b'}'),
            };
        (if is_offset { indent.saturating_sub(self.brace_offset) } else { indent }, first)
    }

    pub(super) fn indent_of_line(self, at: TextSize) -> Indent {
        self.measure(layout::line_start(self.text, at)).0
    }

    /// The indentation of the line, if nothing else comes before `at` in it.
    pub(super) fn indent_if_first(self, at: TextSize) -> Option<Indent> {
        Some(self.measure(layout::line_start_if_first(self.text, at)?).0)
    }
}

const ONE: TextSize = TextSize::new(1);

/// The end of the text in which the bodies of these braces start.
fn sample_end(text: &str, sample: &[Brace]) -> usize {
    let last = sample.last().map_or(0.into(), |brace| brace.start());
    text.len().min(usize::from(last) + 2 * layout::MAX_LINE_LEN as usize)
}
