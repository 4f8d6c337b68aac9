//! How recovery changes the tokens that the grammar sees. The text and the tree keep every byte.

use text_size::TextSize;

use crate::SyntaxKind;
use crate::diagnostic::SyntaxError;

#[derive(Clone, Debug)]
pub(crate) struct Patch {
    /// The start of the token that this applies to.
    pub(crate) at: TextSize,
    pub(crate) action: Action,
    /// Reported when the parser gets there.
    pub(crate) diagnostic: Option<Box<SyntaxError>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    /// Assumes a token before this one. An `Eof` cuts the list element short, however unfinished.
    Insert(SyntaxKind),
    /// Skips the tokens that start before `end`.
    Delete { end: TextSize },
    /// Takes this token for another.
    Replace(SyntaxKind),
    /// This brace has no partner. If it is a `{`, layout would close it before `close_at`.
    Unpaired { close_at: Option<TextSize> },
    /// Goes from this `{` straight to its `}`, so that a trial does not read the body again.
    Hollow { close: TextSize },
}

impl Patch {
    pub(crate) fn new(at: TextSize, action: Action) -> Patch {
        Patch { at, action, diagnostic: None }
    }

    pub(crate) fn reporting(self, diagnostic: SyntaxError) -> Patch {
        Patch { diagnostic: Some(Box::new(diagnostic)), ..self }
    }

    pub(crate) fn is_insertion(&self) -> bool {
        matches!(self.action, Action::Insert(_))
    }

    /// Adds the patch to a sorted list. An insertion goes after the first `rank` insertions at its
    /// offset, and any other patch takes the place of the token's earlier one.
    pub(crate) fn add_to(self, patches: &mut Vec<Patch>, rank: usize) {
        let first = patches.partition_point(|patch| patch.at < self.at);
        let here = patches[first..].iter().take_while(|patch| patch.at == self.at);
        let insertions = here.clone().take_while(|patch| patch.is_insertion()).count();
        let end = first + here.count();
        if self.is_insertion() {
            patches.insert(first + rank.min(insertions), self);
        } else {
            patches.splice(first + insertions..end, [self]);
        }
    }
}
