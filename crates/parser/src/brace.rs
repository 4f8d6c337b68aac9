//! The table of a file's braces, which reuse keeps current and recovery reads.

use text_size::{TextRange, TextSize};

use crate::{SyntaxKind, T};

/// The braces of a file, in order.
#[derive(Clone, Default)]
pub(crate) struct Braces {
    pub(crate) all: Vec<Brace>,
    /// Whether each has a partner.
    pub(crate) are_balanced: bool,
}

impl Braces {
    pub(crate) fn new(all: Vec<Brace>) -> Braces {
        Braces { are_balanced: depths(&all) == (0, 0), all }
    }
}

/// The depth of nesting after the last of these braces, and the lowest depth on the way.
pub(crate) fn depths(braces: &[Brace]) -> (i32, i32) {
    braces.iter().fold((0, 0), |(depth, lowest), brace| {
        let depth = depth + 2 * i32::from(brace.opens()) - 1;
        (depth, lowest.min(depth))
    })
}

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
