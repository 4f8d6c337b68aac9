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
mod outcome;
mod placed;
mod style;
mod typo;
mod unmatched;

pub(super) use self::errors::{missing_close, missing_open};
use self::placed::PlacedBrace;
pub(super) use self::style::Style;
use crate::brace::{Brace, depths};
use crate::cursor::Patch;
use crate::grammar::Input;

/// For braces that do not balance, the patches after which each that the grammar sees has a partner.
pub(crate) fn balance(input: Input<'_>, braces: &[Brace], bytes_lexed: &mut usize) -> Vec<Patch> {
    let (depth, lowest) = depths(braces);
    if depth.abs() == 1
        && lowest == depth.min(0)
        && let Some(patch) = typo::find(input, depth, bytes_lexed)
    {
        return vec![patch];
    }
    let style = Style::learn(input.text, braces);
    let placed = PlacedBrace::all(style, braces);
    let unmatched = unmatched::find(style, &placed);
    let search = by_layout::Search {
        style,
        level: input.level,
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
    let search = by_grammar::Search { input, style, braces, surplus: depth };
    search.patches(rival, bytes_lexed).unwrap_or(by_layout)
}
