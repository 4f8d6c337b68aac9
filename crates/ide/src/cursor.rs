//! Finding tokens by offset. rowan's own look-ups recurse, and scan the children of wide nodes.

use std::iter;

use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, TextRange, TextSize};

/// The token that holds the byte at `offset`.
pub(crate) fn token_after(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    if !root.text_range().contains(offset) {
        return None;
    }
    root.covering_element(TextRange::at(offset, 1.into())).into_token()
}

/// The token that holds the byte before `offset`.
pub(crate) fn token_before(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    token_after(root, offset.checked_sub(1.into())?)
}

/// The tokens that a cursor touches, the one after it first. Inside a token, both are the same.
pub(crate) fn touching(root: &SyntaxNode, offset: TextSize) -> impl Iterator<Item = SyntaxToken> {
    token_after(root, offset).into_iter().chain(token_before(root, offset))
}

/// The last token before `offset` that is not trivia.
pub(crate) fn code_token_before(root: &SyntaxNode, offset: TextSize) -> Option<SyntaxToken> {
    let previous = |token: &SyntaxToken| token_before(root, token.text_range().start());
    iter::successors(token_before(root, offset), previous).find(|token| !token.kind().is_trivia())
}

/// The last token before `token` that is not trivia.
pub(crate) fn previous(token: &SyntaxToken) -> Option<SyntaxToken> {
    code_token_before(&token.parent()?.tree_top(), token.text_range().start())
}

/// The nodes whose last token is `token`, innermost first.
pub(crate) fn ended_by(token: &SyntaxToken) -> impl Iterator<Item = SyntaxNode> + use<> {
    let end = token.text_range().end();
    token.parent_ancestors().take_while(move |node| node.text_range().end() == end)
}

/// The node that a token belongs to. The parser may have set it aside, as the last comma of `f(a, )`.
pub(crate) fn owner(token: &SyntaxToken) -> Option<SyntaxNode> {
    token.parent_ancestors().find(|node| node.kind() != SyntaxKind::Error)
}
