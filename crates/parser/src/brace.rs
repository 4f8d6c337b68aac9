//! An entry of the table of a file's braces, which reuse keeps current and recovery reads.

use text_size::{TextRange, TextSize};

use crate::{SyntaxKind, T};

/// A brace of a file: its offset, and in the lowest bit whether it opens.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Brace(u32);

impl Brace {
    /// `None` if the token is no brace.
    #[inline]
    pub(crate) fn new(kind: SyntaxKind, range: TextRange) -> Option<Brace> {
        let is_brace = kind == T!['{'] || kind == T!['}'];
        is_brace.then(|| Brace(u32::from(range.start()) << 1 | u32::from(kind == T!['{'])))
    }

    pub(crate) fn start(self) -> TextSize {
        TextSize::new(self.0 >> 1)
    }

    pub(crate) fn opens(self) -> bool {
        self.0 & 1 == 1
    }

    /// The brace after the text at offset `from` has moved to offset `to`.
    #[inline]
    pub(crate) fn moved(self, from: TextSize, to: TextSize) -> Brace {
        Brace(self.0 + (u32::from(to) << 1) - (u32::from(from) << 1))
    }
}
