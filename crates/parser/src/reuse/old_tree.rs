//! What reuse can ask about the parse before an edit.

use text_size::{TextRange, TextSize};

use crate::SyntaxKind;
use crate::list::Owner;
use crate::record::Record;

/// The tree before an edit.
pub trait OldTree {
    /// Finds the outermost node below the root that starts at `offset`, and calls `visit` with its
    /// parent and with the kinds and lengths of it and its later siblings.
    fn siblings_at(&self, offset: TextSize, visit: &mut SiblingVisitor<'_>);

    /// The kind and end of the last node that ends by `offset`, among the node that `siblings_at`
    /// finds at `start` and its later siblings.
    fn last_sibling_by(&self, start: TextSize, offset: TextSize) -> Option<(SyntaxKind, TextSize)>;

    /// The token that holds the byte at `offset`.
    fn token_at(&self, offset: TextSize) -> Option<(SyntaxKind, TextRange)>;
}

/// See [`OldTree::siblings_at`].
pub type SiblingVisitor<'a> =
    dyn FnMut(Parent, &mut dyn Iterator<Item = (SyntaxKind, TextSize)>) + 'a;

/// The old node whose children are offered for reuse.
#[derive(Clone, Copy)]
pub struct Parent {
    /// Its kind.
    pub kind: SyntaxKind,
    /// Where it starts.
    pub start: TextSize,
    /// The kind of its own parent.
    pub parent_kind: Option<SyntaxKind>,
    /// How many nodes lie on the path from the root to it, both included.
    pub depth: u32,
}

#[derive(Clone, Copy)]
pub(super) struct OldParse<'a> {
    pub(super) record: &'a Record,
    pub(super) tree: &'a dyn OldTree,
}

impl OldParse<'_> {
    /// The start of the token that holds the byte at `offset`, or `offset` itself at the end.
    pub(super) fn token_start(self, offset: TextSize) -> TextSize {
        self.tree.token_at(offset).map_or(offset, |(_, range)| range.start())
    }

    /// The owner of the members of the body that starts at `start`.
    pub(super) fn owner_at(self, start: TextSize) -> Option<Owner> {
        let after = self.record.bodies.partition_point(|body| body.start <= start);
        Some(self.record.bodies[after.checked_sub(1)?].owner)
    }
}
