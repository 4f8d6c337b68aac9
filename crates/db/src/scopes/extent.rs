//! How far a node reaches for a cursor.
//!
//! No node ends with whitespace, yet a cursor after `x -> ` or in a block that is never closed is
//! inside it. So a node that has no closing token reaches to the next token.

use nova_java_syntax::{Direction, NodeOrToken, SyntaxKind, SyntaxNode, T, TextRange, TextSize};

pub(super) fn extent(node: &SyntaxNode) -> TextRange {
    rest_of(node, node.text_range().start())
}

/// From `start` to where `node` stops reaching.
pub(super) fn rest_of(node: &SyntaxNode, start: TextSize) -> TextRange {
    let end = if is_closed(node) { node.text_range().end() } else { open_end(node) };
    TextRange::new(start.min(end), end)
}

pub(crate) fn covers(node: &SyntaxNode, offset: TextSize) -> bool {
    node.text_range().contains(offset) || extent(node).contains(offset)
}

/// The child node that reaches `offset`.
pub(crate) fn child_at(parent: &SyntaxNode, offset: TextSize) -> Option<SyntaxNode> {
    let nearest = if offset < parent.text_range().end() {
        parent.child_or_token_at_range(TextRange::at(offset, 1.into()))?
    } else {
        parent.last_child_or_token()?
    };
    let child = match nearest {
        NodeOrToken::Node(node) => node,
        NodeOrToken::Token(token) => {
            token.siblings_with_tokens(Direction::Prev).find_map(NodeOrToken::into_node)?
        }
    };
    covers(&child, offset).then_some(child)
}

fn is_closed(node: &SyntaxNode) -> bool {
    use SyntaxKind::{Block, ClassBody, EnumBody, SwitchBlock};
    let mut node = node.clone();
    loop {
        let needs_brace = matches!(node.kind(), Block | ClassBody | EnumBody | SwitchBlock);
        match node.last_child_or_token() {
            Some(NodeOrToken::Node(last)) if !needs_brace => node = last,
            Some(NodeOrToken::Token(last)) if last.kind() == T!['}'] => return true,
            last => return !needs_brace && last.is_some_and(|last| last.kind() == T![;]),
        }
    }
}

fn open_end(node: &SyntaxNode) -> TextSize {
    let mut following =
        node.ancestors().flat_map(|it| it.siblings_with_tokens(Direction::Next).skip(1));
    match following.find(|element| !element.kind().is_trivia()) {
        Some(NodeOrToken::Node(next)) => next.text_range().start(),
        // A cursor just before the `)` of `f(x -> )` is still inside.
        Some(NodeOrToken::Token(next)) => next.text_range().start() + TextSize::from(1),
        None => u32::MAX.into(),
    }
}
