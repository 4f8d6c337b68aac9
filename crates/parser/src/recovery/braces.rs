//! Balances the braces of a file before it is parsed.
//!
//! A parser notices a lost brace much too late, often at the end of the file. So the unmatched
//! brace is found first, by indentation in the file's own style. Unless the file then parses,
//! the result is weighed against other patches by how much of the file then parses.

mod by_grammar;
mod by_layout;
mod candidates;
mod errors;
mod fit;
mod header;
mod placed;
mod style;
mod unmatched;

use text_size::{TextRange, TextSize};

pub(super) use self::errors::{missing_close, missing_open};
use self::placed::PlacedBrace;
pub(super) use self::style::Style;
use crate::driver::Source;
use crate::patch::Patch;
use crate::{SyntaxKind, T};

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

    pub(crate) fn opens(self) -> bool {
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
    let style = Style::learn(source.text, braces);
    let placed = PlacedBrace::all(style, braces);
    let unmatched = unmatched::find(style, &placed);
    let search = by_layout::Search {
        style,
        level: source.level,
        braces: &placed,
        unmatched: &unmatched.indices,
    };
    let by_layout = search.patches(bytes_lexed);
    // The grammar can add or drop only one kind of brace.
    let lacks_both_kinds = lowest != depth.min(0);
    if lacks_both_kinds {
        return by_layout;
    }
    let rival = unmatched.is_credible.then_some(&by_layout[..]);
    let search = by_grammar::Search { source, style, braces, surplus: depth };
    search.patches(rival, bytes_lexed).unwrap_or(by_layout)
}
