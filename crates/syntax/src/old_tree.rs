//! Shows the tree before an edit to the parser.

use std::cell::RefCell;
use std::ops::Range;

use nova_java_parser::{OldTree, Parent, SiblingVisitor};
use rowan::{Language, NodeOrToken, TextRange, TextSize};

use crate::{JavaLanguage, SyntaxElement, SyntaxKind, SyntaxNode, SyntaxToken};

pub(crate) struct Cursor {
    /// The nodes from the root to the last place that was asked about. The next is usually near.
    path: RefCell<Vec<SyntaxNode>>,
}

impl Cursor {
    pub(crate) fn new(root: SyntaxNode) -> Cursor {
        Cursor { path: RefCell::new(vec![root]) }
    }

    /// The outermost element below the root that holds the byte at `offset` and `is_wanted`, or
    /// else its token, with the depth of its parent.
    fn find(
        &self,
        offset: TextSize,
        is_wanted: impl Fn(&SyntaxNode) -> bool,
    ) -> Option<(SyntaxElement, u32)> {
        let (mut path, byte) = (self.path.borrow_mut(), TextRange::at(offset, 1.into()));
        if !path[0].text_range().contains_range(byte) {
            return None;
        }
        for depth in 1.. {
            if !path.get(depth).is_some_and(|known| known.text_range().contains_range(byte)) {
                path.truncate(depth);
                match path[depth - 1].child_or_token_at_range(byte)? {
                    NodeOrToken::Node(node) => path.push(node),
                    token => return Some((token, depth as u32)),
                }
            }
            if is_wanted(&path[depth]) {
                return Some((path[depth].clone().into(), depth as u32));
            }
        }
        None
    }

    /// The token that holds the byte at `offset`.
    pub(crate) fn token(&self, offset: TextSize) -> Option<SyntaxToken> {
        self.find(offset, |_| false)?.0.into_token()
    }

    /// The siblings that cover `range`, as their parent and their indices in it.
    pub(crate) fn siblings_in(&self, range: TextRange) -> Option<(SyntaxNode, Range<usize>)> {
        let (first, _) =
            self.find(range.start(), |node| range.contains_range(node.text_range()))?;
        let last_byte = TextRange::new(range.end().checked_sub(1.into())?, range.end());
        let parent = first.parent()?;
        let last = parent.child_or_token_at_range(last_byte)?;
        Some((parent, first.index()..last.index() + 1))
    }

    /// The outermost node below the root that starts at `offset`, with the depth of its parent.
    fn node_at(&self, offset: TextSize) -> Option<(SyntaxNode, u32)> {
        let (element, depth) = self.find(offset, |node| node.text_range().start() == offset)?;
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

    fn last_sibling_by(&self, start: TextSize, offset: TextSize) -> Option<(SyntaxKind, TextSize)> {
        let parent = self.node_at(start)?.0.parent()?;
        let last_byte = offset.min(parent.text_range().end()).checked_sub(1.into())?;
        let near = parent.child_or_token_at_range(TextRange::at(last_byte, 1.into()))?;
        let mut backwards = std::iter::successors(Some(near), SyntaxElement::prev_sibling_or_token)
            .take_while(|it| it.text_range().start() >= start);
        let last =
            backwards.find(|it| it.as_node().is_some() && it.text_range().end() <= offset)?;
        Some((last.kind(), last.text_range().end()))
    }

    fn token_at(&self, offset: TextSize) -> Option<(SyntaxKind, TextRange)> {
        self.token(offset).map(|token| (token.kind(), token.text_range()))
    }
}
