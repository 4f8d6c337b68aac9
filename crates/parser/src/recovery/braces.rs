//! Pairs the braces of a file before it is parsed.
//!
//! When braces do not balance, the parser would notice only much later, often at the end of the
//! file. So the culprit is found first, by indentation or else by the grammar, and patched.

mod by_grammar;
mod culprits;
mod fit;
mod lines;
mod partners;
mod suspects;

use text_size::{TextRange, TextSize};

use self::lines::Placed;
use crate::diagnostic::{Problem, SyntaxError};
use crate::driver::Source;
use crate::patch::Patch;
use crate::{SyntaxKind, T, layout};

/// A brace of a file: its offset, and in the lowest bit whether it opens.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Brace(u32);

impl Brace {
    #[inline]
    pub(crate) fn new(kind: SyntaxKind, range: TextRange) -> Option<Brace> {
        let is_brace = kind == T!['{'] || kind == T!['}'];
        is_brace.then(|| Brace(u32::from(range.start()) << 1 | u32::from(kind == T!['{'])))
    }

    pub(crate) fn start(self) -> TextSize {
        TextSize::new(self.0 >> 1)
    }

    fn opens(self) -> bool {
        self.0 & 1 == 1
    }

    /// The brace after the text at offset `from` has moved to offset `to`.
    #[inline]
    pub(crate) fn moved(self, from: TextSize, to: TextSize) -> Brace {
        Brace(self.0 + (u32::from(to) << 1) - (u32::from(from) << 1))
    }
}

/// The patches after which every brace that the grammar sees has a partner.
pub(crate) fn balance(source: Source<'_>, braces: &[Brace], bytes_lexed: &mut usize) -> Vec<Patch> {
    let (mut depth, mut lowest) = (0_i32, 0);
    for brace in braces {
        depth += if brace.opens() { 1 } else { -1 };
        lowest = lowest.min(depth);
    }
    if depth == 0 && lowest == 0 {
        return Vec::new();
    }
    let placed = Placed::all(source.text, braces);
    let culprits = culprits::find(source.text, &placed);
    let by_layout = partners::place(source, &placed, &culprits.indices, bytes_lexed);
    if culprits.are_certain || lowest != depth.min(0) {
        return by_layout;
    }
    let by_layout_first = culprits.has_layout.then_some(&by_layout[..]);
    by_grammar::balance(source, braces, depth, by_layout_first, bytes_lexed).unwrap_or(by_layout)
}

/// The range of the brace at `start`, which may be a Unicode escape.
fn range_at(text: &str, start: TextSize) -> TextRange {
    crate::code_units(&text[start.into()..]).next().map_or(TextRange::default(), |(range, _)| range)
        + start
}

/// The `{` at `open` should be closed at `after`, which is the end of the token before `next`.
pub(super) fn missing_close(
    text: &str,
    open: TextRange,
    after: TextSize,
    next: TextSize,
) -> SyntaxError {
    let at = TextRange::empty(after);
    let mut fix = "}".to_owned();
    let header = lines::header_start(text, open.start());
    let ends_line = next == TextSize::of(text) || layout::indent_if_first(text, next).is_some();
    if ends_line && layout::ends_line(text, open.end()) {
        let indentation = &text[TextRange::new(header, layout::measure(text, header).1)];
        let line_end = if text[..header.into()].ends_with("\r\n")
            || text[open.end().into()..].starts_with("\r\n")
        {
            "\r\n"
        } else {
            "\n"
        };
        fix = format!("{line_end}{indentation}}}");
    }
    SyntaxError::new(at, Problem::Unclosed(T!['{'])).with_related(open).with_fix(at, fix)
}

/// The `}` at `close` should be opened at `after`.
pub(super) fn missing_open(text: &str, after: TextSize, close: TextSize) -> SyntaxError {
    let diagnostic = SyntaxError::new(TextRange::empty(after), Problem::MissingOpeningBrace);
    diagnostic.with_related(range_at(text, close)).replaced_by(" {")
}
