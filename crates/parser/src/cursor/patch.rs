//! How recovery changes the tokens that the grammar sees. The text and the tree keep every byte.

use text_size::TextSize;

use crate::SyntaxKind;
use crate::diagnostic::SyntaxError;

/// A change to one token.
#[derive(Clone, Debug)]
pub(crate) struct Patch {
    /// The start of the token that this applies to.
    pub(crate) at: TextSize,
    pub(crate) action: Action,
    /// Reported when the parser gets there.
    pub(crate) error: Option<Box<SyntaxError>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    /// Inserts a token before this one. An `Eof` ends the list element here, however unfinished.
    Insert(SyntaxKind),
    /// Skips the tokens that start before `end`.
    Delete { end: TextSize },
    /// Takes this token for another.
    Replace(SyntaxKind),
    /// Marks a brace as having no partner. If it is a `{`, the indentation ends it at `close_at`.
    Unpaired { close_at: Option<TextSize> },
    /// Goes from this `{` straight to its `}`, so that a trial does not read the body again.
    SkipBody { close: TextSize },
}

/// All the changes to the tokens of a text.
#[derive(Clone, Default)]
pub(crate) struct Patches {
    /// Sorted by offset. At one offset, insertions come first, in the order of their tokens.
    pub(crate) sorted: Vec<Patch>,
    /// The starts of the tokens before which anything may be missing, as in `if (a. {`.
    pub(crate) lenient_at: Vec<TextSize>,
}

impl Patch {
    pub(crate) fn new(at: TextSize, action: Action) -> Patch {
        Patch { at, action, error: None }
    }

    pub(crate) fn reporting(self, error: SyntaxError) -> Patch {
        Patch { error: Some(Box::new(error)), ..self }
    }

    pub(crate) fn without_error(&self) -> Patch {
        Patch::new(self.at, self.action)
    }

    pub(crate) fn is_insertion(&self) -> bool {
        matches!(self.action, Action::Insert(_))
    }

    /// Adds the patch to a sorted list. An insertion goes after the others at its offset, and any
    /// other patch takes the place of the token's earlier one.
    pub(crate) fn add_to(self, patches: &mut Vec<Patch>) {
        self.add_after(usize::MAX, patches);
    }

    /// The same, but an insertion goes after at most `count` of the insertions at its offset.
    pub(crate) fn add_after(self, count: usize, patches: &mut Vec<Patch>) {
        let first = patches.partition_point(|patch| patch.at < self.at);
        let here = patches[first..].iter().take_while(|patch| patch.at == self.at);
        let insertions = here.clone().take_while(|patch| patch.is_insertion()).count();
        let end = first + here.count();
        if self.is_insertion() {
            patches.insert(first + count.min(insertions), self);
        } else {
            patches.splice(first + insertions..end, [self]);
        }
    }
}

impl From<Vec<Patch>> for Patches {
    fn from(sorted: Vec<Patch>) -> Patches {
        Patches { sorted, lenient_at: Vec::new() }
    }
}
