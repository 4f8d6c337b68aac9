//! Shows the tree before an edit to the parser.

use nova_java_parser::{OldTree, Parent, SiblingVisitor};
use rowan::{Language, NodeOrToken, TextRange, TextSize};

use crate::{JavaLanguage, SyntaxElement, SyntaxNode};

pub(crate) struct Cursor {
    root: SyntaxNode,
}

impl Cursor {
    pub(crate) fn new(root: SyntaxNode) -> Cursor {
        Cursor { root }
    }

    /// The elements that hold the byte at `offset`, from the root's child down to a token.
    fn path(&self, offset: TextSize) -> impl Iterator<Item = SyntaxElement> {
        let byte = TextRange::at(offset, 1.into());
        let first = self
            .root
            .text_range()
            .contains_range(byte)
            .then(|| self.root.child_or_token_at_range(byte));
        std::iter::successors(first.flatten(), move |it| {
            it.as_node()?.child_or_token_at_range(byte)
        })
    }

    /// The outermost node below the root that starts at `offset`, with the depth of its parent.
    pub(crate) fn node_at(&self, offset: TextSize) -> Option<(SyntaxNode, u32)> {
        let (element, depth) =
            self.path(offset).zip(1..).find(|(it, _)| it.text_range().start() == offset)?;
        Some((element.into_node()?, depth))
    }
}

impl OldTree for Cursor {
    fn siblings_at(&self, offset: TextSize, visit: &mut SiblingVisitor<'_>) {
        let Some((node, depth)) = self.node_at(offset) else { return };
        let Some(parent) = node.parent() else { return };
        let mut siblings = parent.green().children().skip(node.index()).map(|sibling| {
            let (kind, len) = match sibling {
                NodeOrToken::Node(node) => (node.kind(), node.text_len()),
                NodeOrToken::Token(token) => (token.kind(), token.text_len()),
            };
            (JavaLanguage::kind_from_raw(kind), len)
        });
        let (start, parent_kind) =
            (parent.text_range().start(), parent.parent().map(|it| it.kind()));
        visit(Parent { kind: parent.kind(), start, parent_kind, depth }, &mut siblings);
    }

    fn token_start(&self, offset: TextSize) -> TextSize {
        self.path(offset).last().map_or(offset, |token| token.text_range().start())
    }
}
